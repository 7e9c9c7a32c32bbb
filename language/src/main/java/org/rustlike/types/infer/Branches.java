package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;

/** Brings the branches of an {@code if} or {@code match}, or the elements of an array, to one type. */
final class Branches {
    private final Inference inference;
    private final String rule;
    private final boolean dictated;
    private final List<TExpr> branches = new ArrayList<>();
    private @Nullable Ty merged;
    private @Nullable Span first;

    /** {@code rule} is the headline for branches that differ. */
    Branches(Inference inference, @Nullable Ty hint, String rule) {
        this.inference = inference;
        this.rule = rule;
        merged = inference.coercions.target(hint);
        dictated = merged != null;
    }

    /** The hint for the next branch: only what the surroundings dictate, since a later branch may widen the type. */
    @Nullable
    Ty hint() {
        return dictated ? merged : null;
    }

    void add(TExpr branch) {
        if (Types.shallow(branch.ty()) == Prim.NEVER) {
            branches.add(branch);
        } else if (merged == null) {
            merged = branch.ty();
            first = Coercions.valueSpan(branch);
            branches.add(branch);
        } else {
            branches.add(dictated ? inference.coercions.demand(branch, merged) : merge(branch, merged));
        }
    }

    private TExpr merge(TExpr branch, Ty soFar) {
        Coercions coercions = inference.coercions;
        TExpr coerced = coercions.coerce(branch, soFar);
        if (coerced != null) {
            return coerced;
        }
        // Different functions meet in a fn pointer; otherwise the earlier branches may coerce to this one.
        Ty earlier = Types.shallow(soFar);
        Ty wider = earlier instanceof Ty.FnItem || earlier instanceof Ty.Closure
                ? coercions.pointerTo(earlier, branch.span())
                : branch.ty();
        List<TExpr> all = Types.concat(branches, List.of(branch));
        for (int i = 0; i < all.size(); i++) {
            coerced = coercions.coerce(all.get(i), wider);
            if (coerced == null) {
                Diagnostic error = coercions.mismatch(rule, soFar, branch.ty(), Coercions.valueSpan(branch));
                merged = Prim.ERROR;
                return inference.fail(
                        first == null ? error : error.label(first, "this is " + TypePrinter.quote(soFar)),
                        soFar,
                        branch.ty());
            }
            if (i < branches.size()) {
                branches.set(i, coerced);
            }
        }
        merged = wider;
        return Objects.requireNonNull(coerced);
    }

    Ty type() {
        return merged == null ? Prim.NEVER : merged;
    }

    List<TExpr> results() {
        return branches.stream()
                .map(branch ->
                        Types.shallow(branch.ty()) == Prim.NEVER ? inference.coercions.demand(branch, type()) : branch)
                .toList();
    }
}
