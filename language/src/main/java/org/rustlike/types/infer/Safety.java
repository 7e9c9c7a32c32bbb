package org.rustlike.types.infer;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** Keeps what Rust cannot check inside {@code unsafe} blocks and functions. */
final class Safety {
    private final Inference inference;
    private boolean inUnsafe;

    /** The expressions that name a place which is only written to, or only has its address taken. */
    private final Set<Expr> unread = Collections.newSetFromMap(new IdentityHashMap<>());

    Safety(Inference inference) {
        this.inference = inference;
    }

    TExpr block(Expr.UnsafeBlock block, @Nullable Ty hint) {
        boolean outer = inUnsafe;
        inUnsafe = true;
        TExpr value = inference.statements.block(block.block(), hint);
        inUnsafe = outer;
        return value;
    }

    /** {@code operation} starts the message: "calling this function". */
    void require(String operation, Span span) {
        if (!inUnsafe
                && !(inference.owner instanceof FnDef function
                        && function.item().isUnsafe())
                && !inference.context.crate().mayUseIntrinsics()) {
            inference.report(Diagnostic.error("E0133", operation + " is unsafe, and needs an `unsafe` block", span)
                    .help("make sure that it is sound, then put it in `unsafe { .. }`"));
        }
    }

    /** Checks a place that is not read, nor are the places that it is a field of. */
    TExpr withoutReading(Expr place, Supplier<TExpr> check) {
        for (Expr at = place;
                at != null;
                at = at instanceof Expr.Field field
                        ? field.base()
                        : at instanceof Expr.Paren paren ? paren.inner() : null) {
            unread.add(at);
        }
        return check.get();
    }

    boolean isRead(Expr place) {
        return !unread.contains(place);
    }
}
