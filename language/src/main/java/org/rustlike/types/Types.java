package org.rustlike.types;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;

/** Structural operations on types. All of them look through inference variables that have a value. */
public final class Types {

    /** The most parts that the type of an expression or an alias may have. */
    private static final int MAX_WRITTEN_PARTS = 100_000;

    /** The most parts of any type, counting shared ones each time. The checker's own types wrap those of the source. */
    static final int MAX_PARTS = 10 * MAX_WRITTEN_PARTS;

    private static final int FOUND = -1;

    private Types() {}

    /** Follows inference variables at the top of a type. */
    public static Ty shallow(Ty ty) {
        Ty current = ty;
        while (current instanceof Ty.Var variable && variable.value != null) {
            current = variable.value;
        }
        return current;
    }

    /** Changes the direct parts of a type, regions included. An unchanged type is returned itself. */
    public static Ty map(Ty original, UnaryOperator<Ty> change) {
        Ty ty = shallow(original);
        List<Ty> parts = parts(ty);
        List<Ty> changed = mapAll(parts, change);
        return changed == parts ? ty : withParts(ty, changed);
    }

    public static List<Ty> mapAll(List<Ty> types, UnaryOperator<Ty> change) {
        Ty[] changed = null;
        for (int i = 0; i < types.size(); i++) {
            Ty next = change.apply(types.get(i));
            if (changed == null && next != types.get(i)) {
                changed = types.toArray(new Ty[0]);
            }
            if (changed != null) {
                changed[i] = next;
            }
        }
        return changed == null ? types : List.of(changed);
    }

    /** The direct parts of a type. Every walk over types comes through here, so each can be cancelled. */
    public static List<Ty> parts(Ty ty) {
        if (!(ty instanceof Ty.Compound compound)) {
            return List.of();
        }
        Cancellation.check();
        return compound.parts;
    }

    private static Ty withParts(Ty ty, List<Ty> parts) {
        return switch (ty) {
            case Ty.Adt adt -> new Ty.Adt(adt.def(), parts);
            case Ty.Ref ref -> new Ty.Ref((Region) parts.get(0), parts.get(1), ref.mutable());
            case Ty.Tuple tuple -> new Ty.Tuple(parts);
            case Ty.Slice slice -> new Ty.Slice(parts.get(0));
            case Ty.Array array -> new Ty.Array(parts.get(0), parts.get(1));
            case Ty.Projection projection -> new Ty.Projection(projection.associated(), parts);
            case Ty.FnItem item -> new Ty.FnItem(item.def(), parts);
            case Ty.Closure closure -> new Ty.Closure(closure.def(), parts);
            case Ty.FnPtr pointer ->
                new Ty.FnPtr(parts.subList(0, parts.size() - 1), parts.getLast(), pointer.isUnsafe());
            case Ty.Opaque opaque -> new Ty.Opaque(opaque.def(), parts);
            case Ty.Dyn dyn -> {
                int next = dyn.args().size();
                List<Ty.Binding> bindings = new ArrayList<>();
                for (Ty.Binding binding : dyn.bindings()) {
                    bindings.add(new Ty.Binding(binding.associated(), parts.get(next++)));
                }
                yield new Ty.Dyn(
                        dyn.principal(), parts.subList(0, dyn.args().size()), bindings, dyn.autoTraits(), (Region)
                                parts.getLast());
            }
            default -> ty;
        };
    }

    /** Whether two types are the same but for their parts, which are then as many. */
    public static boolean sameShape(Ty a, Ty b) {
        if (a == b) {
            return true;
        }
        return switch (a) {
            case Ty.Adt x -> b instanceof Ty.Adt y && x.def() == y.def();
            case Ty.Ref x -> b instanceof Ty.Ref y && x.mutable() == y.mutable();
            case Ty.Param x -> b instanceof Ty.Param y && x.def() == y.def();
            case Ty.Tuple x ->
                b instanceof Ty.Tuple y && x.elements().size() == y.elements().size();
            case Ty.Slice x -> b instanceof Ty.Slice;
            case Ty.Array x -> b instanceof Ty.Array;
            case Ty.Const x -> b instanceof Ty.Const y && x.value().equals(y.value());
            case Ty.Projection x -> b instanceof Ty.Projection y && x.associated() == y.associated();
            case Ty.FnItem x -> b instanceof Ty.FnItem y && x.def() == y.def();
            case Ty.Closure x ->
                b instanceof Ty.Closure y
                        && x.def() == y.def()
                        && x.args().size() == y.args().size();
            case Ty.FnPtr x ->
                b instanceof Ty.FnPtr y && x.params().size() == y.params().size() && x.isUnsafe() == y.isUnsafe();
            case Ty.Opaque x -> b instanceof Ty.Opaque y && x.def() == y.def();
            case Ty.Dyn x ->
                b instanceof Ty.Dyn y
                        && x.principal() == y.principal()
                        && x.autoTraits().equals(y.autoTraits())
                        && x.boundNames().equals(y.boundNames());
            default -> false;
        };
    }

    /** Replaces every inference variable that has a value. */
    public static Ty resolve(Ty ty) {
        return TypeFlag.VARIABLE.mayBeIn(ty) ? map(ty, Types::resolve) : ty;
    }

    /** Replaces each generic parameter by the argument at its index. */
    public static Ty substitute(Ty original, List<Ty> args) {
        Ty ty = shallow(original);
        if (ty instanceof Ty.Param param) {
            return args.get(param.def().index());
        }
        if (ty instanceof Region.Named named) {
            return named.def().index() == ParamDef.UNLISTED
                    ? ty
                    : args.get(named.def().index());
        }
        return TypeFlag.PARAMETER.mayBeIn(ty) ? map(ty, part -> substitute(part, args)) : ty;
    }

    public static Ty mapRegions(Ty ty, UnaryOperator<Region> change) {
        if (ty instanceof Region region) {
            return change.apply(region);
        }
        return TypeFlag.REGION.mayBeIn(ty) ? map(ty, part -> mapRegions(part, change)) : ty;
    }

    /** Erases every region, so that types which differ in lifetimes alone become equal. */
    public static Ty eraseAll(Ty ty) {
        return TypeFlag.UNERASED_REGION.mayBeIn(ty) ? mapRegions(ty, region -> Region.ERASED) : ty;
    }

    /** Erases all regions but those that a {@code fn} or {@code dyn} type inside this one binds. */
    public static Ty erase(Ty original) {
        Ty ty = shallow(original);
        if (!TypeFlag.UNERASED_REGION.mayBeIn(ty)) {
            return ty;
        }
        if (ty instanceof Region) {
            return Region.ERASED;
        }
        if (ty instanceof Ty.FnPtr || ty instanceof Ty.Dyn) {
            return mapRegions(ty, region -> region instanceof Region.Bound ? region : Region.ERASED);
        }
        return map(ty, Types::erase);
    }

    /** Gives a value to each {@code for<'a>} lifetime that is not bound by a type inside {@code ty}. */
    public static Ty instantiateBound(Ty original, Function<ParamDef, Region> value) {
        Ty ty = shallow(original);
        if (ty instanceof Region.Bound bound) {
            return value.apply(bound.def());
        }
        return ty instanceof Ty.FnPtr || ty instanceof Ty.Dyn || !TypeFlag.UNERASED_REGION.mayBeIn(ty)
                ? ty
                : map(ty, part -> instantiateBound(part, value));
    }

    /** Whether the type or any part of it passes the test. */
    public static boolean contains(Ty ty, Predicate<Ty> test) {
        return search(ty, test, MAX_PARTS) == FOUND;
    }

    /**
     * Gives {@link #FOUND}, or how much of {@code budget} is left. A type's size is checked when it is made, but it grows
     * when its variables get values.
     */
    private static int search(Ty original, Predicate<Ty> test, int budget) {
        Ty ty = shallow(original);
        if (test.test(ty)) {
            return FOUND;
        }
        if (budget == 0) {
            throw tooLarge();
        }
        int left = budget - 1;
        List<Ty> parts = parts(ty);
        for (int i = 0; i < parts.size() && left != FOUND; i++) {
            left = search(parts.get(i), test, left);
        }
        return left;
    }

    /** Whether the type has a part of this kind, or a variable whose value may. It walks nothing. */
    public static boolean mayHave(Ty ty, TypeFlag flag) {
        return flag.mayBeIn(ty);
    }

    /** Whether any part of the type is of this kind. Only a type with variables has to be walked for that. */
    public static boolean has(Ty ty, TypeFlag flag) {
        return TypeFlag.VARIABLE.isIn(ty)
                ? contains(
                        ty,
                        part -> !TypeFlag.VARIABLE.isIn(part)
                                ? flag.isIn(part)
                                : (flag.bit() & TypeFlag.ofHead(part)) != 0)
                : flag.isIn(ty);
    }

    /** Visits the type and all its parts. */
    public static void visit(Ty ty, Consumer<Ty> action) {
        contains(ty, part -> {
            action.accept(part);
            return false;
        });
    }

    /** Whether a type has more than {@code limit} parts. */
    public static boolean isLargerThan(int limit, Ty ty) {
        if (!TypeFlag.VARIABLE.isIn(ty)) {
            return ty instanceof Ty.Compound compound && compound.size > limit;
        }
        int[] size = {0};
        return contains(ty, part -> ++size[0] > limit);
    }

    public static boolean isHuge(Ty ty) {
        return isLargerThan(MAX_WRITTEN_PARTS, ty);
    }

    /** Refuses a type that doubles at each step, before anything tries to walk all of it. */
    public static void requireModest(Ty ty, Span span) {
        if (isHuge(ty)) {
            throw tooLarge().at(span);
        }
    }

    public static LimitExceeded tooLarge() {
        return new LimitExceeded(null, "this type is too large", MAX_WRITTEN_PARTS + " parts");
    }

    public static boolean hasError(Ty ty) {
        return has(ty, TypeFlag.ERROR);
    }

    public static boolean hasVariables(Ty ty) {
        return has(ty, TypeFlag.VARIABLE);
    }

    /** Whether nothing at all is known of the type yet. */
    public static boolean isUnknown(Ty ty) {
        return shallow(ty) instanceof Ty.Var variable && variable.sort == Ty.Var.Sort.ANY;
    }

    /** Whether the type is that struct or enum of the library. */
    public static boolean is(Ty ty, LangItem item) {
        return shallow(ty) instanceof Ty.Adt adt && item.is(adt.def());
    }

    /** Whether a function's parameters need {@code 'static} where those that it is to stand for may have any lifetime. */
    public static boolean asksForStatic(Ty function, Ty wanted) {
        if (shallow(function) instanceof Ty.FnPtr given && shallow(wanted) instanceof Ty.FnPtr any) {
            return asksForStatic(new Ty.Tuple(given.params()), new Ty.Tuple(any.params()));
        }
        if (shallow(function) instanceof Ty.Ref given && shallow(wanted) instanceof Ty.Ref any) {
            return given.region() == Region.STATIC && any.region() instanceof Region.Bound;
        }
        return shallow(function) instanceof Ty.Tuple given
                && shallow(wanted) instanceof Ty.Tuple any
                && given.elements().size() == any.elements().size()
                && IntStream.range(0, given.elements().size())
                        .anyMatch(i -> shallow(given.elements().get(i)) instanceof Ty.Ref
                                && asksForStatic(
                                        given.elements().get(i), any.elements().get(i)));
    }

    /** Whether the type is {@code *const T} or {@code *mut T}, which are two structs of the library. */
    public static boolean isRawPointer(Ty ty) {
        return is(ty, LangItem.CONST_POINTER) || is(ty, LangItem.MUT_POINTER);
    }

    public static boolean isUnit(Ty ty) {
        return shallow(ty) instanceof Ty.Tuple tuple && tuple.elements().isEmpty();
    }

    /** Whether the type is {@code str}, a slice or a trait object. */
    public static boolean isPlainlyUnsized(Ty original) {
        Ty ty = shallow(original);
        return ty == Prim.STR || ty instanceof Ty.Slice || ty instanceof Ty.Dyn;
    }

    public static Ty.Ref ref(Ty target, boolean mutable) {
        return new Ty.Ref(Region.ERASED, target, mutable);
    }

    /** The type behind any number of references. */
    public static Ty peelRefs(Ty ty) {
        return shallow(ty) instanceof Ty.Ref ref ? peelRefs(ref.target()) : shallow(ty);
    }

    /** A parameter as its own argument. */
    public static Ty of(ParamDef param) {
        return param.isLifetime() ? new Region.Named(param) : new Ty.Param(param);
    }

    /** The arguments with which an item names itself. */
    public static List<Ty> identity(Def def) {
        List<Ty> args = new ArrayList<>();
        for (ParamDef param : def.generics()) {
            args.add(of(param));
        }
        return args;
    }

    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> all = new ArrayList<>(first.size() + second.size());
        all.addAll(first);
        all.addAll(second);
        return all;
    }
}
