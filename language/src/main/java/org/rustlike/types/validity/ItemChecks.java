package org.rustlike.types.validity;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Item;
import org.rustlike.types.Clause;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.items.BoundLowering;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;
import org.rustlike.types.traits.TraitErrors;
import org.rustlike.types.traits.WellFormed;

/** Checks the declaration of one item. */
public final class ItemChecks {
    private final TypeContext context;
    private final RecursiveTypes recursiveTypes;

    public ItemChecks(TypeContext context) {
        this.context = context;
        this.recursiveTypes = new RecursiveTypes(context.items());
    }

    public void check(Def def) {
        try {
            checkDeclaration(def);
        } catch (Solver.EndlessProof overflow) {
            context.report(overflow.diagnostic(def.span()));
        } catch (LimitExceeded limit) {
            throw limit.at(def.span());
        }
    }

    private void checkDeclaration(Def def) {
        if (!def.isTrusted()) {
            new FormRules(context, def).check();
        }
        Solver solver = new Solver(context, context.items().environment(def));
        if (!def.isTrusted()) {
            checkBounds(def);
        }
        switch (def) {
            case FnDef function -> function(function, solver);
            case AdtDef adt -> adt(adt, solver);
            case TraitDef trait -> {
                if (isOwnSupertrait(trait)
                        && !context.crate().diagnostics().errors().stream()
                                .anyMatch(error -> "E0391".equals(error.code()))) {
                    context.error("E0391", "the trait `" + trait + "` is its own supertrait", trait.span());
                }
                trait.members().all().forEach(this::check);
            }
            case ImplDef impl -> {
                new ImplChecks(context, impl, solver).check();
                impl.members().all().forEach(this::check);
            }
            case ConstDef constant -> {
                if (constant.item().value() != null) {
                    sized(context.items().type(def), constant.item().type().span(), solver);
                }
            }
            case StaticDef variable -> {
                Span span = variable.item().type().span();
                sized(context.items().type(def), span, solver);
                if (!variable.item().mutable()) {
                    solver.require(
                            Clause.Implements.of(
                                    context.trait(LangItem.SYNC),
                                    context.items().type(def)),
                            Obligation.Cause.saying(span, () -> "the type of a `static` must be `Sync`"));
                }
            }
            case AliasDef alias -> {
                if (alias.parent() instanceof TraitDef) {
                    context.items().bounds(alias);
                } else {
                    context.items().type(alias);
                }
            }
            default -> {}
        }
        solver.solvePending();
        TraitErrors.reportFailures(solver, context);
    }

    /** The types in an item's bounds must be well formed, and a bound on a type without parameters must hold. */
    private void checkBounds(Def def) {
        Solver assuming = new Solver(context, context.items().environment(def));
        Solver plain = new Solver(context, List.of());
        for (Clause clause : context.items().ownClauses(def)) {
            Ty all = new Ty.Tuple(clause.types());
            WellFormed.require(all, def.span(), assuming, context);
            if (!Types.contains(all, part -> part instanceof Ty.Param || part instanceof Region)) {
                plain.require(clause, Obligation.Cause.at(def.span()));
            } else if (def instanceof ImplDef impl
                    && clause instanceof Clause.Implements bound
                    && bound.trait() == context.items().traitOf(impl)) {
                // An impl that needs itself for a larger type overflows here, as in rustc, and not only at its first
                // use.
                plain.evaluate(clause, def.span());
            }
        }
        TraitErrors.reportFailures(assuming, context);
        TraitErrors.reportFailures(plain, context);
    }

    private void sized(Ty ty, Span span, Solver solver) {
        WellFormed.require(ty, span, solver, context);
        solver.require(Clause.Implements.of(context.trait(LangItem.SIZED), ty), Obligation.Cause.at(span));
    }

    private void function(FnDef function, Solver solver) {
        Item.Fn item = function.item();
        Ty.FnPtr signature = context.items().signature(function);
        int first = function.hasSelf() ? 1 : 0;
        for (int i = 0; i < item.params().size(); i++) {
            WellFormed.require(
                    signature.params().get(first + i),
                    item.params().get(i).type().span(),
                    solver,
                    context);
        }
        if (item.self() != null
                && function.isAssociated()
                && !isReceiver(signature.params().getFirst(), function)
                && !isReceiver(
                        solver.normalizeNow(
                                signature.params().getFirst(), item.self().span()),
                        function)) {
            context.error(
                    "E0307",
                    "`self` must be `Self`, or a reference, `Box`, `Rc`, `Arc` or `Pin` of it",
                    item.self().type().span());
        }
        if (item.isConst()
                && (function.parent() instanceof TraitDef
                        || (function.parent() instanceof ImplDef impl
                                && impl.item().trait() != null))) {
            context.error("E0379", "a function of a trait cannot be `const`", function.span());
        }
        if (item.result() == null) {
            return;
        }
        Span span = item.result().span();
        if (signature.result() instanceof Ty.Dyn) {
            context.report(Diagnostic.error("E0746", "a function cannot return a bare trait object", span)
                    .help("return `Box<dyn ..>`, or `impl ..` if it is always one type"));
        } else if (function.hasBody() && !function.isTrusted()) {
            sized(signature.result(), span, solver);
        }
    }

    private boolean isReceiver(Ty ty, FnDef method) {
        Ty self = method.parent() instanceof ImplDef impl
                ? context.items().type(impl)
                : Types.of(method.generics().getFirst());
        if (Types.hasError(ty) || Types.eraseAll(ty).equals(Types.eraseAll(self))) {
            return true;
        }
        return (ty instanceof Ty.Ref
                        || (ty instanceof Ty.Adt adt
                                && (adt.def().hasCompilerAttribute("coerce_unsized") || LangItem.PIN.is(adt.def()))
                                && !Types.isRawPointer(adt)))
                && isReceiver(Types.parts(ty).getLast(), method);
    }

    private static boolean isOwnSupertrait(TraitDef trait) {
        Set<TraitDef> seen = new HashSet<>();
        Deque<TraitDef> waiting = new ArrayDeque<>(List.of(trait));
        while (!waiting.isEmpty()) {
            BoundLowering.directSupertraits(waiting.remove()).stream()
                    .filter(seen::add)
                    .forEach(waiting::add);
        }
        return seen.contains(trait);
    }

    private void adt(AdtDef adt, Solver solver) {
        List<Ty> types = new ArrayList<>();
        Set<BigInteger> discriminants = new HashSet<>();
        for (VariantDef variant : adt.variants()) {
            BigInteger discriminant = context.constants().discriminant(variant);
            if (!discriminants.add(discriminant)) {
                context.report(
                        Diagnostic.error("E0081", "the discriminant " + discriminant + " is given twice", adt.span())
                                .label(variant.span(), "again here"));
            }
            for (FieldDef field : variant.fields()) {
                Ty ty = context.items().type(field);
                types.add(ty);
                Types.visit(ty, part -> requireStatic(part, adt, field.type().span()));
                if (adt.isEnum() || field != variant.fields().getLast()) {
                    sized(ty, field.type().span(), solver);
                } else {
                    WellFormed.require(ty, field.type().span(), solver, context);
                }
            }
        }
        if (adt.isTrusted() || types.stream().anyMatch(Types::hasError)) {
            return;
        }
        if (adt.isUnion()) {
            union(adt, solver);
        }
        if (recursiveTypes.isFirstOfCycle(adt)) {
            context.report(Diagnostic.error(
                            "E0072", "the type `" + adt + "` contains itself, so its size has no end", adt.span())
                    .help("put the inner `" + adt + "` in a `Box`"));
        }
        for (Clause clause : context.items().ownClauses(adt)) {
            if (clause instanceof Clause.Equals equals) {
                types.add(equals.value());
            }
        }
        for (ParamDef param : adt.generics()) {
            if (param.sort() != ParamDef.Sort.CONST && !Types.contains(new Ty.Tuple(types), Types.of(param)::equals)) {
                context.report(Diagnostic.error("E0392", "the parameter `" + param + "` is never used", param.span())
                        .help("remove it, or mention it in a `PhantomData` field"));
            }
        }
    }

    /** Nothing knows which field of a union holds a value, so none may need dropping. */
    private void union(AdtDef adt, Solver solver) {
        VariantDef only = adt.variants().getFirst();
        if (only.fields().isEmpty()) {
            context.error(null, "a union needs at least one field", adt.span());
        }
        for (FieldDef field : only.fields()) {
            if (!fitsUnion(context.items().type(field), field.span(), solver)) {
                context.report(Diagnostic.error("E0740", "a field of a union must be `Copy`", field.span())
                        .help("wrap it in `ManuallyDrop`"));
            }
        }
    }

    private static boolean fitsUnion(Ty ty, Span span, Solver solver) {
        if (ty instanceof Ty.Tuple || ty instanceof Ty.Array) {
            return Types.parts(ty).stream().allMatch(part -> part instanceof Ty.Const || fitsUnion(part, span, solver));
        }
        return ty instanceof Ty.Ref || Types.is(ty, LangItem.MANUALLY_DROP) || solver.isCopy(ty, span);
    }

    /** A type's fields imply that its parameters outlive its lifetimes, but never {@code 'static}. */
    private void requireStatic(Ty ty, AdtDef adt, Span span) {
        if (ty instanceof Ty.Ref ref && ref.region() == Region.STATIC) {
            Types.visit(ref.target(), part -> {
                if (part instanceof Ty.Param param
                        && param.def().sort() == ParamDef.Sort.TYPE
                        && !context.items().environment(adt).contains(new Clause.Outlives(part, Region.STATIC))) {
                    context.report(
                            Diagnostic.error("E0310", "the type `" + param.def() + "` may not live long enough", span)
                                    .help("add the bound `" + param.def() + ": 'static`"));
                }
            });
        }
    }
}
