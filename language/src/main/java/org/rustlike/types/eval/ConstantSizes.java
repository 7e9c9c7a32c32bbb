package org.rustlike.types.eval;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rustlike.diagnostics.Fuel;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeFlag;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Instances;

/** Measures types for {@code size_of} and {@code align_of} in a constant. */
final class ConstantSizes implements NativeSize.Shapes {
    private static final int MAX_DEPTH = 256;

    private final TypeContext context;
    private final Instances instances;
    private final Span span;
    private final Map<Ty, NativeSize> measured = new HashMap<>();
    private final Fuel fuel = new Fuel("measuring this type");
    private int depth;

    ConstantSizes(TypeContext context, Instances instances, Span span) {
        this.context = context;
        this.instances = instances;
        this.span = span;
    }

    @Override
    public List<Ty> fieldTypes(Ty ty, int variant) {
        return instances.fieldTypes(ty, variant);
    }

    @Override
    public boolean isSized(Ty ty) {
        return instances.holds(Clause.Implements.of(context.trait(LangItem.SIZED), ty));
    }

    @Override
    public BigInteger discriminant(VariantDef variant) {
        return context.constants().discriminant(variant);
    }

    @Override
    public NativeSize remember(Ty ty, Supplier<NativeSize> measure) {
        fuel.spend();
        NativeSize size = measured.get(ty);
        if (size != null) {
            return size;
        }
        if (Types.hasError(ty)) {
            throw new EvalFailure(EvalFailure.Reason.REPORTED, "", span);
        }
        // A type that holds itself has its own error, which may not have been reported yet.
        if (++depth > MAX_DEPTH || Types.has(ty, TypeFlag.PARAMETER)) {
            throw EvalFailure.unknown(depth > MAX_DEPTH ? "the size of this type" : "generic parameters", span);
        }
        size = measure.get();
        depth--;
        measured.put(ty, size);
        return size;
    }
}
