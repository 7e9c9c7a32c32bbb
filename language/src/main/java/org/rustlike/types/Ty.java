package org.rustlike.types;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Span;
import org.rustlike.resolve.AdtDef;
import org.rustlike.resolve.AliasDef;
import org.rustlike.resolve.Def;
import org.rustlike.resolve.OpaqueDef;
import org.rustlike.resolve.ParamDef;
import org.rustlike.resolve.TraitDef;

/**
 * A type, or another generic argument: a {@link Region} or a {@link Const}.
 *
 * <p>An argument list follows {@code Def.generics()}: the parent's parameters first ({@code Self} leads a trait's),
 * lifetimes included. {@link Program#instantiate} leaves no {@link Param}, {@link Projection}, {@link Opaque} or {@link
 * Var} and erases all regions, so its results can be compared with {@code equals}.
 */
public sealed interface Ty
        permits Prim,
                Region,
                Ty.Adt,
                Ty.Ref,
                Ty.Tuple,
                Ty.Array,
                Ty.Slice,
                Ty.FnItem,
                Ty.FnPtr,
                Ty.Closure,
                Ty.Dyn,
                Ty.Param,
                Ty.Projection,
                Ty.Opaque,
                Ty.Const,
                Ty.Var {
    Tuple UNIT = new Tuple(List.of());

    /** A struct or an enum. */
    record Adt(AdtDef def, List<Ty> args) implements Ty {}

    record Ref(Region region, Ty target, boolean mutable) implements Ty {}

    record Tuple(List<Ty> elements) implements Ty {}

    record Array(Ty element, Ty length) implements Ty {}

    record Slice(Ty element) implements Ty {}

    /** The type of one function (a {@link FnDef}) or tuple constructor (a {@link VariantDef}). It holds no data. */
    record FnItem(Def def, List<Ty> args) implements Ty {}

    record FnPtr(List<Ty> params, Ty result) implements Ty {}

    /** A closure, with the generic arguments of the function around it. Its fields are its captures. */
    record Closure(ClosureDef def, List<Ty> args) implements Ty {
        public FnPtr signature() {
            return (FnPtr)
                    (isSpelledOut()
                            ? Types.shallow(args.get(args.size() - 2))
                            : Types.substitute(def.signature(), args));
        }

        public List<Ty> captureTypes() {
            return isSpelledOut()
                    ? Types.parts(Types.shallow(args.getLast()))
                    : def.captures().stream()
                            .map(capture -> Types.substitute(capture.ty(), args))
                            .toList();
        }

        /** Whether the signature and a tuple of the captures follow the arguments, as the borrow checker needs for their lifetimes. */
        public boolean isSpelledOut() {
            return args.size() > def.genericCount();
        }
    }

    /**
     * A trait object.
     *
     * @param principal null if it has auto traits alone
     * @param args the principal's arguments after {@code Self}
     * @param bindings its associated types, sorted by name
     * @param autoTraits sorted by name
     */
    record Dyn(
            @Nullable TraitDef principal,
            List<Ty> args,
            List<Binding> bindings,
            List<TraitDef> autoTraits,
            Region region)
            implements Ty {}

    record Binding(AliasDef associated, Ty value) {}

    /** A type or const parameter. */
    record Param(ParamDef def) implements Ty {}

    /** An associated type: {@code <args[0] as Trait<args[1..]>>::associated}. */
    record Projection(AliasDef associated, List<Ty> args) implements Ty {}

    /** An {@code impl Trait} in a return type, with its function's arguments. */
    record Opaque(OpaqueDef def, List<Ty> args) implements Ty {}

    /** An array length or a const argument; {@code bool} and {@code char} by their number. */
    record Const(BigInteger value) implements Ty {
        public static Const of(long value) {
            return new Const(BigInteger.valueOf(value));
        }
    }

    /** An inference variable. None is left in a finished tree. */
    final class Var implements Ty {
        /** What the variable may become. */
        public enum Sort {
            ANY,
            INTEGER,
            FLOAT
        }

        public final Sort sort;
        public final Span origin;
        public @Nullable Ty value;

        /** Roughly how many variables lead to this one; joining the lighter to the heavier keeps chains short. */
        public int weight = 1;

        public Var(Sort sort, Span origin) {
            this.sort = sort;
            this.origin = origin;
        }
    }
}
