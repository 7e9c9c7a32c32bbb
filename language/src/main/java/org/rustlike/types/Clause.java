package org.rustlike.types;

import java.util.List;
import java.util.function.UnaryOperator;
import org.rustlike.resolve.defs.TraitDef;

/** A requirement on generic arguments: one bound, wherever it was written. */
public sealed interface Clause {
    /** {@code args[0]: trait<args[1..]>}. */
    record Implements(TraitDef trait, List<Ty> args) implements Clause {
        public static Implements of(TraitDef trait, Ty... args) {
            return new Implements(trait, List.of(args));
        }

        public Ty self() {
            return args.getFirst();
        }

        @Override
        public Implements map(UnaryOperator<Ty> change) {
            return new Implements(trait, Types.mapAll(args, change));
        }

        @Override
        public List<Ty> types() {
            return args;
        }
    }

    /** {@code Trait<Name = value>}. */
    record Equals(Ty.Projection projection, Ty value) implements Clause {
        @Override
        public Equals map(UnaryOperator<Ty> change) {
            return new Equals(
                    new Ty.Projection(projection.associated(), Types.mapAll(projection.args(), change)),
                    change.apply(value));
        }

        @Override
        public List<Ty> types() {
            return Types.concat(projection.args(), List.of(value));
        }
    }

    /** {@code subject: 'region}, for a type or a lifetime. */
    record Outlives(Ty subject, Region region) implements Clause {
        @Override
        public Outlives map(UnaryOperator<Ty> change) {
            return new Outlives(change.apply(subject), (Region) change.apply(region));
        }

        @Override
        public List<Ty> types() {
            return List.of(subject, region);
        }
    }

    Clause map(UnaryOperator<Ty> change);

    /** The types that it mentions, its subject first. */
    List<Ty> types();

    default Clause substitute(List<Ty> args) {
        return map(ty -> Types.substitute(ty, args));
    }
}
