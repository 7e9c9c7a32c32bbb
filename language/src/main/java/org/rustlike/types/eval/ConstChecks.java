package org.rustlike.types.eval;

import java.util.ArrayList;
import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.types.Body;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.ValueFacts;

/** What a constant, a static or a {@code const fn} may do: call only other {@code const fn}s. */
public final class ConstChecks {
    private ConstChecks() {}

    public static boolean isConstContext(Def def) {
        return !(def instanceof FnDef function) || function.item().isConst();
    }

    /** What the value of a constant or static borrows lives for ever, and so must not be open to change. */
    public static void checkValue(Body body, Def def, TypeContext context) {
        ValueFacts values = new ValueFacts(context);
        Trees.visit(body.value(), expr -> {
            if (!(expr instanceof TExpr.Borrow borrow
                            && borrow.place() instanceof Place.Temporary temporary
                            && temporary.local().kind() == Local.Kind.PROMOTED)
                    || def.isTrusted()) {
                return;
            }
            if (def instanceof StaticDef variable && variable.item().mutable()) {
                return;
            }
            if (borrow.ty().mutable()
                    && !(temporary.ty() instanceof Ty.Array array
                            && array.length().equals(Ty.Const.of(0)))) {
                context.error("E0764", "the value of a " + def.kind() + " cannot hold a `&mut`", expr.span());
            }
            if (values.mayHoldCell(temporary.value())) {
                context.error("E0492", "the value of a " + def.kind() + " cannot borrow a temporary cell", expr.span());
            }
        });
    }

    /** Says whether the body keeps to the rule. */
    public static boolean check(Body body, TypeContext context) {
        return check(body.value(), context);
    }

    static boolean check(TExpr value, TypeContext context) {
        List<Diagnostic> errors = new ArrayList<>();
        Trees.visit(value, expr -> {
            if (!(expr instanceof TExpr.Call call) || context.crate().isTrusted()) {
                return;
            }
            Def callee = call.callee().ty() instanceof Ty.FnItem item ? item.def() : null;
            boolean panics = callee != null
                    && callee.isStandard()
                    && (call.ty() == Prim.NEVER || LangItem.FORMAT_PIECES.holds(callee));
            if (panics || (callee != null && isConstContext(callee))) {
                return;
            }
            Diagnostic error = Diagnostic.error(
                    "E0015",
                    "a constant cannot call "
                            + (callee == null
                                    ? "a function value"
                                    : "`" + callee.path() + "`, which is not a `const fn`"),
                    call.span());
            errors.add(
                    callee instanceof FnDef && context.isLocal(callee)
                            ? error.help("declare it `const fn`")
                            : error.help("compute the value at run time, with `let` or `std::sync::LazyLock`"));
        });
        errors.forEach(context::report);
        return errors.isEmpty();
    }
}
