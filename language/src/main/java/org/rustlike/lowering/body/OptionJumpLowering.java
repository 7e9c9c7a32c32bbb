package org.rustlike.lowering.body;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Types;

/**
 * Lowers a {@code match} or {@code for} on the {@code Option} that an inlined call gives, such as {@code next}. Where
 * the call would build {@code None}, it jumps straight to the code for {@code None}, so no tag is stored and then
 * tested. Graal does not find that by itself.
 */
final class OptionJumpLowering {
    private static final int SOME = 1;

    private final BodyLowering code;

    OptionJumpLowering(BodyLowering code) {
        this.code = code;
    }

    /** Whether this expression is an inlined call that gives an {@code Option} whose content can be held in slots. */
    boolean suits(TExpr value) {
        Layout layout = code.layout(value.ty());
        return Types.is(layout.ty, LangItem.OPTION)
                && layout.form != Layout.Form.TAG
                && !layout.needsDrop()
                && (layout.field(SOME, 0).isSplittable()
                        || layout.field(SOME, 0).copier() == null)
                && value instanceof TExpr.Call call
                && code.calls.buildsInPlace(call);
    }

    /**
     * A destination for an {@code Option}. Writing {@code Some} there fills slots, and writing {@code None} jumps to
     * {@code none}.
     */
    PlaceRef room(Layout option, ControlFlowLowering.Target none, BlockBuilder steps) {
        return new PlaceRef.Split(
                option, new PlaceRef.Exit(none::jump), List.of(List.of(), List.of(steps.room(option.field(SOME, 0)))));
    }

    /**
     * Lowers the match with such a jump. Gives null unless it has exactly one arm for all of {@code Some} and one for
     * {@code None}, and its subject {@link #suits}.
     */
    @Nullable
    ExprNode match(TExpr.Match match, @Nullable PlaceRef destination) {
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
            ControlFlowLowering.Target failure = code.control.target();
            BlockBuilder steps = code.frame.open();
            PlaceRef room = room(code.layout(subject.ty()), failure, steps);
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
