package org.rustlike.ownership.regions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.ItemTypes;

/** How subtyping passes through each parameter of a struct or enum. */
public final class Variances {
    /** Which way a part may differ where the whole is a subtype. */
    public enum Variance {
        UNUSED,
        COVARIANT,
        CONTRAVARIANT,
        INVARIANT;

        /** The variance of a part that has {@code inner} within something that has this one. */
        Variance then(Variance inner) {
            if (this == UNUSED || inner == UNUSED) {
                return UNUSED;
            }
            return this == INVARIANT || inner == INVARIANT ? INVARIANT : this == inner ? COVARIANT : CONTRAVARIANT;
        }

        Variance and(Variance other) {
            return this == UNUSED || this == other ? other : other == UNUSED ? this : INVARIANT;
        }
    }

    private final ItemTypes items;
    private final Map<AdtDef, Variance[]> known = new HashMap<>();

    public Variances(ItemTypes items) {
        this.items = items;
    }

    /** The variance of each of {@link Types#parts}. */
    Variance of(Ty ty, int part) {
        return switch (ty) {
            case Ty.Adt adt -> of(adt.def())[part];
            case Ty.Ref ref -> part == 1 && ref.mutable() ? Variance.INVARIANT : Variance.COVARIANT;
            case Ty.FnPtr pointer -> part < pointer.params().size() ? Variance.CONTRAVARIANT : Variance.COVARIANT;
            case Ty.Dyn dyn ->
                part == dyn.args().size() + dyn.bindings().size() ? Variance.COVARIANT : Variance.INVARIANT;
            default ->
                ty instanceof Ty.Tuple || ty instanceof Ty.Array || ty instanceof Ty.Slice
                        ? Variance.COVARIANT
                        : Variance.INVARIANT;
        };
    }

    private Variance[] of(AdtDef adt) {
        Variance[] variances = known.get(adt);
        if (variances != null) {
            return variances;
        }
        variances = new Variance[adt.generics().size()];
        // A recursive mention starts out covariant, as every parameter that no field mentions is.
        Arrays.fill(variances, Variance.COVARIANT);
        known.put(adt, variances);
        for (int round = 0; round < 2; round++) {
            Variance[] found = new Variance[variances.length];
            Arrays.fill(found, Variance.UNUSED);
            for (VariantDef variant : adt.variants()) {
                List<Ty> fields = variant.fields().stream().map(items::type).toList();
                boolean cell = adt.hasCompilerAttribute("invariant")
                        || (!LangItem.RC_BOX.is(adt)
                                && fields.stream().anyMatch(field -> Types.is(field, LangItem.INTERIOR)));
                for (Ty field : fields) {
                    collect(field, cell ? Variance.INVARIANT : Variance.COVARIANT, found);
                }
            }
            for (int i = 0; i < found.length; i++) {
                variances[i] = found[i] == Variance.UNUSED ? Variance.COVARIANT : found[i];
            }
        }
        return variances;
    }

    private void collect(Ty ty, Variance variance, Variance[] found) {
        int index = ty instanceof Ty.Param param
                ? param.def().index()
                : ty instanceof Region.Named named ? named.def().index() : -1;
        if (index >= 0) {
            found[index] = found[index].and(variance);
        }
        List<Ty> parts = Types.parts(ty);
        for (int i = 0; i < parts.size(); i++) {
            collect(parts.get(i), variance.then(of(ty, i)), found);
        }
    }
}
