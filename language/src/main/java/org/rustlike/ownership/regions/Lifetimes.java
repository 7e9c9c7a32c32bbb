package org.rustlike.ownership.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.OpaqueDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeFlag;
import org.rustlike.types.Types;
import org.rustlike.types.query.ItemTypes;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;
import org.rustlike.types.traits.Unifier;

/** Gives the types of one body lifetime variables, and turns what the body does with them into constraints. */
public final class Lifetimes implements Unifier.Regions {
    /** {@code subject: region} for a type parameter or an associated type, which only assumptions can prove. */
    public record TypeTest(Ty subject, int region, Span span) {}

    /** A lifetime in the type behind an {@code impl Trait}, and those that the signature lets it be. */
    public record Hidden(int region, List<Region> allowed) {}

    public final TypeContext context;
    public final Def owner;
    public final OutlivesGraph constraints = new OutlivesGraph();
    public final UniversalRegions universals;
    public final List<TypeTest> typeTests = new ArrayList<>();
    public final List<Hidden> hidden = new ArrayList<>();
    private final Variances variances;
    private final Solver solver;
    private OutlivesGraph.Reason reason;

    public Lifetimes(TypeContext context, Variances variances, Def owner) {
        this.context = context;
        this.variances = variances;
        this.owner = owner;
        ItemTypes items = context.items();
        universals = new UniversalRegions(constraints, items);
        solver = new Solver(context, items.environment(owner), Solver.Mode.CHECKING, this);
        reason = new OutlivesGraph.Reason(OutlivesGraph.Origin.OTHER, owner.span());
        for (Clause clause : solver.environment()) {
            if (clause instanceof Clause.Outlives bound) {
                universals.assume(bound);
            }
        }
        if (owner instanceof FnDef) {
            Types.parts(items.signature(owner)).forEach(ty -> universals.assumeFrom(normalize(ty), false));
        }
        if (owner.parent() instanceof ImplDef impl) {
            Clause.Implements header = items.implTrait(impl);
            universals.assumeFrom(header != null ? new Ty.Tuple(header.args()) : items.type(impl), false);
        }
    }

    /** Says what the next constraints come from. */
    public Lifetimes because(OutlivesGraph.Origin origin, Span span) {
        reason = new OutlivesGraph.Reason(origin, span);
        return this;
    }

    @Override
    public Region fresh() {
        return new Region.Inferred(constraints.fresh());
    }

    @Override
    public void equate(Region a, Region b) {
        relate(a, b, Variances.Variance.INVARIANT);
    }

    @Override
    public void outlives(Clause.Outlives clause) {
        outlives(clause.subject(), clause.region(), true);
    }

    /** The lifetimes in a type, in order, but for those that it binds itself. */
    public static List<Region> regionsOf(Ty ty) {
        List<Region> regions = new ArrayList<>();
        Types.visit(ty, part -> {
            if (part instanceof Region region && !(region instanceof Region.Bound) && region != Region.ERASED) {
                regions.add(region);
            }
        });
        return regions;
    }

    /** Puts a new variable in the place of each erased lifetime. */
    public Ty renumber(Ty ty) {
        if (ty == Region.ERASED) {
            return fresh();
        }
        if (ty instanceof Ty.Closure closure && !closure.isSpelledOut()) {
            return renumber(new Ty.Closure(
                    closure.def(),
                    Types.concat(closure.args(), List.of(closure.signature(), new Ty.Tuple(closure.captureTypes())))));
        }
        return Types.map(ty, this::renumber);
    }

    public boolean isCopy(Ty ty) {
        return solver.isCopy(ty, reason.span());
    }

    public Ty normalize(Ty ty) {
        return renumber(solver.normalizeNow(ty, reason.span()));
    }

    /** A type worked out from declarations; should the solver have left it open, the inferred one stands in. */
    public Ty checked(Ty computed, Ty inferred) {
        return Types.hasVariables(computed) || Types.hasError(computed) ? renumber(inferred) : computed;
    }

    public void require(Clause clause) {
        boolean matters = clause instanceof Clause.Outlives
                || clause.types().stream().anyMatch(ty -> Types.has(ty, TypeFlag.REGION));
        if (!matters || (clause instanceof Clause.Implements bound && LangItem.SIZED.is(bound.trait()))) {
            return;
        }
        solver.require(clause, Obligation.Cause.at(reason.span()));
        solver.solvePending();
    }

    /** The signature of a callee for one call, with its bounds required. */
    public Ty.FnPtr signature(Ty callee) {
        Ty.FnPtr signature = (Ty.FnPtr) normalize(solver.signature(callee));
        Types.parts(signature)
                .forEach(ty -> UniversalRegions.impliedBy(
                        ty, context.items(), bound -> outlives(bound.subject(), bound.region(), false)));
        return signature;
    }

    /** Replaces each {@code impl Trait} of the function's own result by the type behind it. */
    public Ty openResult(Ty ty, FnDef function) {
        return openResult(ty, function, new HashMap<>());
    }

    private Ty openResult(Ty ty, FnDef function, Map<OpaqueDef, Ty> opened) {
        if (!(ty instanceof Ty.Opaque opaque && opaque.def().function() == function)) {
            return Types.map(ty, part -> openResult(part, function, opened));
        }
        Ty known = opened.get(opaque.def());
        if (known != null) {
            return known;
        }
        Ty actual = renumber(Objects.requireNonNull(context.bodies().hiddenType(opaque.def())));
        opened.put(opaque.def(), actual);
        for (Clause clause : context.items().bounds(opaque)) {
            because(OutlivesGraph.Origin.OTHER, opaque.def().span())
                    .require(clause.map(part -> openResult(part, function, opened)));
        }
        for (Region region : regionsOf(actual)) {
            constraints.add(universals.number(region), universals.callRegion, reason);
            hidden.add(new Hidden(universals.number(region), regionsOf(opaque)));
        }
        return actual;
    }

    /** A value of type {@code value} goes where {@code target} is expected. */
    public void flow(Ty value, Ty target) {
        relate(value, target, Variances.Variance.COVARIANT);
    }

    public void relate(Ty a, Ty b, Variances.Variance variance) {
        if (a == b) {
            return;
        }
        if (a instanceof Region first && b instanceof Region second) {
            if (variance != Variances.Variance.CONTRAVARIANT) {
                longer(first, second);
            }
            if (variance != Variances.Variance.COVARIANT) {
                longer(second, first);
            }
        } else if (Types.sameShape(a, b)) {
            List<Ty> left = Types.parts(a);
            List<Ty> right = Types.parts(b);
            for (int i = 0; i < left.size(); i++) {
                if (left.get(i) != right.get(i)) {
                    relate(left.get(i), right.get(i), variance.then(variances.of(a, i)));
                }
            }
        }
    }

    public void longer(Region longer, Region shorter) {
        int from = universals.number(longer);
        int to = universals.number(shorter);
        if (from >= 0 && to >= 0) {
            constraints.add(from, to, reason);
        }
    }

    /** Everything in {@code original} must outlive {@code region}; with {@code strict}, type parameters too. */
    public void outlives(Ty original, Region region, boolean strict) {
        Ty ty = Types.shallow(original);
        if (ty instanceof Region inner) {
            longer(inner, region);
        } else if (ty instanceof Ty.Param || ty instanceof Ty.Projection) {
            boolean isType = !(ty instanceof Ty.Param param && param.def().sort() == ParamDef.Sort.CONST);
            if (strict && isType && !isDeclaredStatic(ty) && universals.number(region) >= 0) {
                typeTests.add(new TypeTest(ty, universals.number(region), reason.span()));
            }
        } else if (ty instanceof Ty.Closure closure) {
            closure.captureTypes().forEach(capture -> outlives(capture, region, strict));
        } else if (!(ty instanceof Ty.FnItem) && !(ty instanceof Ty.Opaque && isDeclaredStatic(ty))) {
            Types.parts(ty).forEach(part -> outlives(part, region, strict));
        }
    }

    private boolean isDeclaredStatic(Ty ty) {
        return solver.paramEnv().about(ty).stream()
                .anyMatch(clause -> clause instanceof Clause.Outlives bound
                        && bound.region() == Region.STATIC
                        && Types.eraseAll(bound.subject()).equals(Types.eraseAll(ty)));
    }

    /** A pointer, or what it points at, is unsized or merely seen with other lifetimes. */
    public void unsize(Ty from, Ty to, Variances.Variance variance) {
        if (to instanceof Ty.Dyn object) {
            if (from instanceof Ty.Dyn source) {
                longer(source.region(), object.region());
            } else {
                outlives(from, object.region(), true);
            }
            solver.paramEnv().objectClauses(object, from).forEach(this::require);
        } else if (from instanceof Ty.Array array && to instanceof Ty.Slice slice) {
            relate(array.element(), slice.element(), variance);
        } else if (Types.sameShape(from, to) && (from instanceof Ty.Ref || from instanceof Ty.Adt)) {
            List<Ty> left = Types.parts(from);
            for (int i = 0; i < left.size(); i++) {
                Variances.Variance inner = variance.then(variances.of(from, i));
                if (i == left.size() - 1) {
                    unsize(left.get(i), Types.parts(to).get(i), inner);
                } else {
                    relate(left.get(i), Types.parts(to).get(i), inner);
                }
            }
        } else {
            relate(from, to, variance);
        }
    }
}
