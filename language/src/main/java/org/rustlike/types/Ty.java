package org.rustlike.types;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.OpaqueDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.source.Span;

/**
 * A type, or another generic argument: a {@link Region} or a {@link Const}.
 *
 * <p>An argument list follows {@code Def.generics()}: the parent's parameters first ({@code Self} leads a trait's),
 * lifetimes included. {@link Program#instantiate} leaves no {@link Param}, {@link Projection}, {@link Opaque} or
 * {@link Var} and erases all regions, so its results can be compared with {@code equals}.
 */
public sealed interface Ty permits Prim, Region, Ty.Compound, Ty.Param, Ty.Const, Ty.Var {
    Tuple UNIT = new Tuple(List.of());

    /**
     * A type with parts, which it may share with others. It works out its hash, size and flags once, from theirs. So a
     * type that doubles at each step is refused when it is made, before anything walks it.
     */
    abstract sealed class Compound implements Ty {
        final List<Ty> parts;
        final int size;
        final int flags;
        private final int hash;

        /** {@code head} tells this type from others of its class with the same parts. */
        Compound(int head, List<Ty> parts) {
            this.parts = List.copyOf(parts);
            int partCount = 1;
            int allFlags = TypeFlag.ofHead(this);
            int mixed = head;
            for (int i = 0; i < this.parts.size(); i++) {
                Ty part = this.parts.get(i);
                partCount += part instanceof Compound compound ? compound.size : 1;
                if (partCount > Types.MAX_PARTS) {
                    throw Types.tooLarge();
                }
                allFlags |= TypeFlag.of(part);
                mixed = Integer.rotateLeft((mixed * 31 + part.hashCode()) * 0x9E3779B1, 15);
            }
            size = partCount;
            flags = allFlags;
            hash = mixed;
        }

        @Override
        public final boolean equals(@Nullable Object other) {
            return this == other
                    || (other instanceof Compound that
                            && hash == that.hash
                            && Types.sameShape(this, that)
                            && parts.equals(that.parts));
        }

        @Override
        public final int hashCode() {
            return hash;
        }

        @Override
        public final String toString() {
            return TypePrinter.print(this);
        }
    }

    /** A struct or an enum. */
    final class Adt extends Compound {
        private final AdtDef def;

        public Adt(AdtDef def, List<Ty> args) {
            super(def.hashCode(), args);
            this.def = def;
        }

        public AdtDef def() {
            return def;
        }

        public List<Ty> args() {
            return parts;
        }
    }

    final class Ref extends Compound {
        private final boolean mutable;

        public Ref(Region region, Ty target, boolean mutable) {
            super(mutable ? 1 : 2, List.of(region, target));
            this.mutable = mutable;
        }

        public Region region() {
            return (Region) parts.get(0);
        }

        public Ty target() {
            return parts.get(1);
        }

        public boolean mutable() {
            return mutable;
        }
    }

    final class Tuple extends Compound {
        public Tuple(List<Ty> elements) {
            super(3, elements);
        }

        public List<Ty> elements() {
            return parts;
        }
    }

    final class Array extends Compound {
        public Array(Ty element, Ty length) {
            super(4, List.of(element, length));
        }

        public Ty element() {
            return parts.get(0);
        }

        public Ty length() {
            return parts.get(1);
        }
    }

    final class Slice extends Compound {
        public Slice(Ty element) {
            super(5, List.of(element));
        }

        public Ty element() {
            return parts.get(0);
        }
    }

    /** The type of one function (a {@link FnDef}) or tuple constructor (a {@link VariantDef}). It holds no data. */
    final class FnItem extends Compound {
        private final Def def;

        public FnItem(Def def, List<Ty> args) {
            super(def.hashCode(), args);
            this.def = def;
        }

        public Def def() {
            return def;
        }

        public List<Ty> args() {
            return parts;
        }
    }

    final class FnPtr extends Compound {
        private final List<Ty> params;

        private final boolean isUnsafe;

        public FnPtr(List<Ty> params, Ty result) {
            this(params, result, false);
        }

        public FnPtr(List<Ty> params, Ty result, boolean isUnsafe) {
            super(6, Types.concat(params, List.of(result)));
            this.params = List.copyOf(params);
            this.isUnsafe = isUnsafe;
        }

        public boolean isUnsafe() {
            return isUnsafe;
        }

        public FnPtr withSafety(boolean unsafe) {
            return unsafe == isUnsafe ? this : new FnPtr(params, result(), unsafe);
        }

        public List<Ty> params() {
            return params;
        }

        public Ty result() {
            return parts.getLast();
        }
    }

    /** A closure, with the generic arguments of the function around it. Its fields are its captures. */
    final class Closure extends Compound {
        private final ClosureDef def;

        public Closure(ClosureDef def, List<Ty> args) {
            super(def.hashCode(), args);
            this.def = def;
        }

        public ClosureDef def() {
            return def;
        }

        public List<Ty> args() {
            return parts;
        }

        public FnPtr signature() {
            return (FnPtr)
                    (isSpelledOut()
                            ? Types.shallow(parts.get(parts.size() - 2))
                            : Types.substitute(def.signature(), parts));
        }

        public List<Ty> captureTypes() {
            return isSpelledOut()
                    ? Types.parts(Types.shallow(parts.getLast()))
                    : def.captures().stream()
                            .map(capture -> Types.substitute(capture.ty(), parts))
                            .toList();
        }

        /** Whether the signature and a tuple of the captures follow the arguments, as the borrow checker needs for their lifetimes. */
        public boolean isSpelledOut() {
            return parts.size() > def.genericCount();
        }
    }

    /** A trait object. Its parts are its arguments, the values of its bindings, and its lifetime. */
    final class Dyn extends Compound {
        private final @Nullable TraitDef principal;
        private final List<Binding> bindings;
        private final List<TraitDef> autoTraits;

        public Dyn(
                @Nullable TraitDef principal,
                List<Ty> args,
                List<Binding> bindings,
                List<TraitDef> autoTraits,
                Region region) {
            super(
                    Objects.hashCode(principal),
                    Types.concat(
                            Types.concat(
                                    args, bindings.stream().map(Binding::value).toList()),
                            List.of(region)));
            this.principal = principal;
            this.bindings = bindings;
            this.autoTraits = autoTraits;
        }

        /** Null if it has auto traits alone. */
        public @Nullable TraitDef principal() {
            return principal;
        }

        /** The principal's arguments after {@code Self}. */
        public List<Ty> args() {
            return parts.subList(0, parts.size() - bindings.size() - 1);
        }

        /** Its associated types, sorted by name. */
        public List<Binding> bindings() {
            return bindings;
        }

        List<AliasDef> boundNames() {
            return bindings.stream().map(Binding::associated).toList();
        }

        /** Sorted by name. */
        public List<TraitDef> autoTraits() {
            return autoTraits;
        }

        public Region region() {
            return (Region) parts.getLast();
        }
    }

    record Binding(AliasDef associated, Ty value) {}

    /** A type or const parameter. */
    record Param(ParamDef def) implements Ty {}

    /** An associated type: {@code <args[0] as Trait<args[1..]>>::associated}. */
    final class Projection extends Compound {
        private final AliasDef associated;

        public Projection(AliasDef associated, List<Ty> args) {
            super(associated.hashCode(), args);
            this.associated = associated;
        }

        public AliasDef associated() {
            return associated;
        }

        public List<Ty> args() {
            return parts;
        }
    }

    /** An {@code impl Trait} in a return type, with its function's arguments. */
    final class Opaque extends Compound {
        private final OpaqueDef def;

        public Opaque(OpaqueDef def, List<Ty> args) {
            super(def.hashCode(), args);
            this.def = def;
        }

        public OpaqueDef def() {
            return def;
        }

        public List<Ty> args() {
            return parts;
        }
    }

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
