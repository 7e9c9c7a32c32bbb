package org.rustlike.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ExprNode;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;

/**
 * Lowers the test of an {@code Option} that an inlined call gives, such as that of {@code next}. Where the call would
 * make {@code None} it jumps, so no tag is stored and tested again. The compiler does not find that by itself.
 */
final class Attempts {
    private static final int SOME = 1;

    private final Activation code;

    Attempts(Activation code) {
        this.code = code;
    }

    /** Whether {@link #room} can take the value of this expression. */
    boolean suits(TExpr value) {
        Layout layout = code.layout(value.ty());
        return Layouts.isLibrary(layout.ty, "Option")
                && layout.form != Layout.Form.TAG
                && !layout.needsDrop()
                && (layout.field(SOME, 0).isSplittable()
                        || layout.field(SOME, 0).copier() == null)
                && value instanceof TExpr.Call call
                && code.calls.isOpen(call);
    }

    /** Room for an {@code Option} that is {@code Some}. Storing {@code None} there jumps to {@code none}. */
    Location room(Layout option, Control.Target none, Sequence steps) {
        return new Location.Split(
                option, new Location.Exit(none::jump), List.of(List.of(), List.of(steps.room(option.field(SOME, 0)))));
    }

    /** Null unless the match has just an arm for every {@code Some} and one for {@code None}, and its subject suits. */
    @Nullable
    ExprNode match(TExpr.Match match, @Nullable Location destination) {
        if (match.arms().size() != 2
                || !(match.scrutinee() instanceof Place.Temporary subject)
                || !code.places.isPrivate(subject)) {
            return null;
        }
        boolean someFirst = takesEverySome(match.arms().getFirst().pattern());
        TExpr.Arm some = match.arms().get(someFirst ? 0 : 1);
        TExpr.Arm none = match.arms().get(someFirst ? 1 : 0);
        boolean takesNone = none.pattern() instanceof Pattern.Fields fields
                ? fields.fields().isEmpty()
                : someFirst && none.pattern() instanceof Pattern.Wildcard;
        if (!takesNone
                || !takesEverySome(some.pattern())
                || some.guard() != null
                || none.guard() != null
                || !suits(subject.value())) {
            return null;
        }
        return code.control.viaStatement(code.layout(match.ty()), destination, result -> {
            Control.Target failure = code.control.target();
            Sequence steps = code.frame.open();
            Location room = room(code.layout(subject.ty()), failure, steps);
            return steps.finish(failure.attempt(
                    code.lower(subject.value(), room),
                    code.matches.arm(some, some.pattern(), room, true, result),
                    code.matches.arm(none, none.pattern(), room, true, result)));
        });
    }

    private static boolean takesEverySome(Pattern pattern) {
        return pattern instanceof Pattern.Fields some
                && some.fields().size() == 1
                && cannotFail(some.fields().getFirst());
    }

    private static boolean cannotFail(Pattern pattern) {
        boolean plain = pattern instanceof Pattern.Fields fields
                ? fields.variant() == null || !fields.variant().adt().isEnum()
                : pattern instanceof Pattern.Binding
                        || pattern instanceof Pattern.Wildcard
                        || pattern instanceof Pattern.Deref;
        for (Pattern child : pattern.children()) {
            plain = plain && cannotFail(child);
        }
        return plain;
    }
}
