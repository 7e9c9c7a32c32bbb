package org.rustlike.types.traits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.Members;
import org.rustlike.resolve.defs.OpaqueDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Instance;
import org.rustlike.types.Prim;
import org.rustlike.types.Program;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** Answers questions about types without parameters: what a call comes to, and what a type holds. */
public final class Instances {
    private final TypeContext context;
    private Solver solver;
    private final Span span;
    private final Map<Ty, Instance> resolved = new HashMap<>();

    public Instances(TypeContext context) {
        this.context = context;
        this.solver = newSolver();
        this.span = context.crate().root().span();
    }

    private Solver newSolver() {
        return Solver.revealing(context, this::reveal);
    }

    /** The type behind an {@code impl Trait}. */
    private Ty reveal(Ty.Opaque opaque) {
        FnDef function = opaque.def().function();
        Ty inImpl = function.parent() instanceof TraitDef ? hiddenInImpl(opaque) : null;
        if (inImpl != null) {
            return inImpl;
        }
        context.bodies().of(function);
        return Types.substitute(
                Objects.requireNonNullElse(context.bodies().hiddenType(opaque.def()), Prim.ERROR), opaque.args());
    }

    /** Forgets all proofs: after one was cut short, or when an interactive input has added impls. */
    public void forgetProofs() {
        solver = newSolver();
    }

    public Ty instantiate(Ty ty, List<Ty> args) {
        return ty instanceof Prim
                ? ty
                : Types.eraseAll(solver.normalizeNow(Types.substitute(Types.eraseAll(ty), args), span));
    }

    public Instance resolve(Ty.FnItem function) {
        Instance instance = resolved.get(function);
        if (instance == null) {
            instance = resolveAnew(function);
            resolved.put(function, instance);
        }
        return instance;
    }

    private Instance resolveAnew(Ty.FnItem function) {
        List<Ty> args = function.args();
        if (function.def() instanceof VariantDef variant) {
            return new Instance.Constructor(variant, new Ty.Adt(variant.adt(), args));
        }
        FnDef method = (FnDef) function.def();
        if (!(method.parent() instanceof TraitDef trait)) {
            return new Instance.Function(method, args);
        }
        Clause.Implements goal =
                new Clause.Implements(trait, args.subList(0, trait.generics().size()));
        switch (solver.select(goal, span)) {
            case Candidate.Impl(ImplDef impl)
            when impl.members().value(method.name()) instanceof FnDef own -> {
                return new Instance.Function(
                        own,
                        memberArguments(
                                own,
                                solver.implArguments(impl, goal, span),
                                args.subList(goal.args().size(), args.size())));
            }
            case Candidate.Assumed assumed
            when !ObjectSafety.isExcluded(method, context.items()) -> {
                return new Instance.Virtual(method, args);
            }
            case Candidate.Callable callable -> {
                return new Instance.Callable(Objects.requireNonNull(ClosureDef.Kind.of(trait)), goal.self());
            }
            case Candidate.BuiltIn builtIn
            when !method.hasBody() -> {
                return LangItem.CLONE.is(trait)
                        ? new Instance.BuiltInClone(goal.self())
                        : new Instance.Function((FnDef) context.item(LangItem.SHOW_OPAQUE), goal.args());
            }
            case Candidate.None none ->
                throw new IllegalStateException(
                        "no impl of " + TypePrinter.trait(goal) + " for " + TypePrinter.print(goal.self()));
            default -> {
                return new Instance.Function(method, args);
            }
        }
    }

    /** An impl's method may declare other lifetimes than the trait's, but the same type and const parameters. */
    public static List<Ty> memberArguments(Def member, List<Ty> implArgs, List<Ty> ownArgs) {
        Iterator<Ty> types =
                ownArgs.stream().filter(arg -> !(arg instanceof Region)).iterator();
        List<Ty> args = new ArrayList<>(Types.mapAll(implArgs, Types::eraseAll));
        for (ParamDef param : member.ownGenerics()) {
            args.add(param.isLifetime() ? Region.ERASED : types.next());
        }
        return args;
    }

    public Program.ConstInstance resolveConst(ConstDef def, List<Ty> args) {
        if (def.parent() instanceof TraitDef trait) {
            Clause.Implements goal = new Clause.Implements(trait, args);
            if (solver.select(goal, span) instanceof Candidate.Impl(ImplDef impl)
                    && impl.members().value(def.name()) instanceof ConstDef own) {
                return new Program.ConstInstance(
                        own, Types.mapAll(solver.implArguments(impl, goal, span), Types::eraseAll));
            }
        }
        return new Program.ConstInstance(def, args);
    }

    public Ty.FnPtr signature(Ty callable) {
        return (Ty.FnPtr) instantiate(solver.signature(callable), List.of());
    }

    public List<Ty> fieldTypes(Ty ty, int variant) {
        if (ty instanceof Ty.Adt adt) {
            return adt.def().variants().get(variant).fields().stream()
                    .map(field -> instantiate(context.items().type(field), adt.args()))
                    .toList();
        }
        return ty instanceof Ty.Closure closure
                ? closure.def().captures().stream()
                        .map(capture -> instantiate(capture.ty(), closure.args()))
                        .toList()
                : Types.parts(ty);
    }

    public boolean isCopy(Ty ty) {
        return solver.isCopy(ty, span);
    }

    public boolean holds(Clause clause) {
        return solver.evaluate(clause, span) == Solver.Answer.YES;
    }

    public Instance.@Nullable Function destructor(Ty ty) {
        if (!(ty instanceof Ty.Adt adt) || new DropFacts(context).destructor(adt.def()) == null) {
            return null;
        }
        return (Instance.Function)
                resolve(new Ty.FnItem(TypeContext.method(context.trait(LangItem.DROP), "drop"), List.of(ty)));
    }

    /** The methods without type parameters of a type's inherent impls and of the user's traits that it implements. */
    public Map<String, Ty.FnItem> methods(Ty ty) {
        Map<String, Ty.FnItem> methods = new LinkedHashMap<>();
        for (ImplDef impl : context.impls().inherent(ty, null)) {
            addMethods(impl, impl.members(), context.items().type(impl), ty, methods);
        }
        for (Def def : context.crate().defs()) {
            if (def instanceof TraitDef trait) {
                addMethods(trait, trait.members(), Types.of(trait.generics().getFirst()), ty, methods);
            }
        }
        return methods;
    }

    private void addMethods(Def holder, Members members, Ty self, Ty ty, Map<String, Ty.FnItem> methods) {
        List<Ty> fresh = solver.freshArguments(holder, List.of(), span);
        if (!solver.unify(Types.substitute(self, fresh), ty) || fresh.stream().anyMatch(Types::hasVariables)) {
            return;
        }
        for (Def member : members.all()) {
            if (!(member instanceof FnDef method)
                    || !method.hasSelf()
                    || !method.ownGenerics().stream().allMatch(ParamDef::isLifetime)
                    || (!context.isLocal(method) && method.visibleIn() != null)) {
                continue;
            }
            List<Ty> args = memberArguments(method, fresh, List.of());
            if (context.items().clauses(method).stream().allMatch(clause -> holds(clause.substitute(args)))) {
                methods.putIfAbsent(method.name(), new Ty.FnItem(method, args));
            }
        }
    }

    /** Script rule 2: strings are printed bare, and everything else as {@code {:?}} would. */
    public static Ty.FnItem printer(TypeContext context, Ty ty) {
        boolean text = Types.peelRefs(ty) == Prim.STR || Types.is(Types.peelRefs(ty), LangItem.STRING);
        return new Ty.FnItem(context.item(text ? LangItem.SHOW_TEXT : LangItem.SHOW_VALUE), List.of(ty));
    }

    /** What stands in the impl's method where the trait's has {@code opaque}; null if the default method is used. */
    private @Nullable Ty hiddenInImpl(Ty.Opaque opaque) {
        FnDef declared = opaque.def().function();
        Instance target = resolve(new Ty.FnItem(
                declared,
                Types.mapAll(opaque.args().subList(0, declared.generics().size()), Types::eraseAll)));
        if (!(target instanceof Instance.Function(FnDef method, List<Ty> args)) || method == declared) {
            return null;
        }
        return counterpart(
                context.items().signature(declared).result(),
                Types.substitute(context.items().signature(method).result(), args),
                opaque.def());
    }

    private static @Nullable Ty counterpart(Ty declared, Ty actual, OpaqueDef wanted) {
        if (declared instanceof Ty.Opaque opaque && opaque.def() == wanted) {
            return actual;
        }
        List<Ty> parts = Types.sameShape(declared, actual) ? Types.parts(declared) : List.of();
        for (int i = 0; i < parts.size(); i++) {
            Ty found = counterpart(parts.get(i), Types.parts(actual).get(i), wanted);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
