package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.NearNames;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Names;
import org.rustlike.resolve.names.RustNames;
import org.rustlike.resolve.names.Suggestions;
import org.rustlike.source.Edition;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.types.Clause;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.RustTypes;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeFlag;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;
import org.rustlike.types.traits.TraitErrors;

/** Finds the method or associated item that a name means on a type, in Rust's order. */
final class MethodLookup {
    /** A method, the arguments known so far, and the receiver as it takes it. */
    record Found(FnDef method, List<Ty> args, TExpr receiver) {}

    /** An item of an inherent impl, or of a trait. {@code self} is the type that a bound or trait object gives it to. */
    private record Candidate(Def item, @Nullable Ty self) {}

    private final Inference inference;
    private final Solver solver;
    private final Ident name;
    private final List<Candidate> inherent = new ArrayList<>();
    private final List<Candidate> extensions = new ArrayList<>();
    private @Nullable Def hidden;

    MethodLookup(Inference inference, Ident name) {
        this.inference = inference;
        this.solver = inference.solver;
        this.name = name;
        Set<TraitDef> traits = Names.traitsWith(name.name(), inference.scope);
        // Inside a trait or one of its impls, the trait is in scope.
        TraitDef implemented = inference.owner.parent() instanceof ImplDef impl ? inference.items.traitOf(impl) : null;
        if (implemented != null) {
            traits.add(implemented);
        }
        for (TraitDef trait : traits) {
            add(trait.members().value(name.name()), null, extensions);
        }
    }

    private void add(@Nullable Def item, @Nullable Ty self, List<Candidate> list) {
        if (item == null
                || (item.isHidden()
                        && !name.span().file().isInternal()
                        && !inference.context.isLocal(item)
                        && item.parent() instanceof ImplDef)) {
            return;
        }
        Candidate candidate = new Candidate(item, self);
        if (!item.isVisibleFrom(inference.scope.module())) {
            hidden = item.isInternal() ? hidden : item;
        } else if (!list.contains(candidate)) {
            list.add(candidate);
        }
    }

    private void gatherInherent(Ty ty) {
        if (ty instanceof Ty.Ref || ty instanceof Ty.Var) {
            return;
        }
        if (inference.context.crate().mayUseIntrinsics() && !(ty instanceof Prim) && solver.isNumber(ty)) {
            inference.context.impls().readNumbers(solver.isFloat(ty) ? Prim.F64 : Prim.I32);
        }
        boolean standsForAnother = ty instanceof Ty.Param || ty instanceof Ty.Projection || ty instanceof Ty.Opaque;
        if (!standsForAnother || solver.isNumber(ty)) {
            for (ImplDef impl : inference.context.impls().inherent(ty, name.name())) {
                add(impl.members().value(name.name()), null, inherent);
            }
        }
        if (!standsForAnother && !(ty instanceof Ty.Dyn)) {
            return;
        }
        for (Clause clause : solver.paramEnv().about(ty)) {
            Def item = clause instanceof Clause.Implements bound
                    ? bound.trait().members().value(name.name())
                    : null;
            if (item != null && solver.canUnify(clause.types().getFirst(), ty)) {
                add(item, ty, inherent);
            }
        }
    }

    /** Looks through the receiver's dereferences; at each, tries it by value, then by {@code &}, then by {@code &mut}. */
    @Nullable
    Found onReceiver(Place receiver, boolean report) {
        List<Place> steps = inference.places.steps(receiver);
        if (inference.known(steps.getLast().ty(), receiver.span()) == Prim.ERROR) {
            return null;
        }
        if (Types.isRawPointer(steps.getLast().ty())
                && inference.known(
                                Types.parts(Types.shallow(steps.getLast().ty())).getLast(), receiver.span())
                        == Prim.ERROR) {
            return null;
        }
        for (Place step : steps) {
            gatherInherent(Types.shallow(step.ty()));
        }
        Ty last = Types.shallow(steps.getLast().ty());
        Ty slice = last instanceof Ty.Array array ? new Ty.Slice(array.element()) : null;
        if (slice != null) {
            gatherInherent(slice);
        }
        for (int at = 0; at < steps.size() + (slice == null ? 0 : 1); at++) {
            Place step = steps.get(Math.min(at, steps.size() - 1));
            boolean unsized = slice != null && at == steps.size();
            Ty ty = slice != null && unsized ? slice : Types.shallow(step.ty());
            Candidate pick = unsized ? null : pick(ty, true);
            if (pick != null && !skipsByValue(pick, ty)) {
                return passesOverLibrary(pick, List.of(Types.peelRefs(ty))) ? null : confirm(pick, byValue(step, ty));
            }
            for (boolean mutable : new boolean[] {false, true}) {
                pick = pick(Types.ref(ty, mutable), true);
                if (pick == null) {
                    continue;
                }
                if (passesOverLibrary(pick, List.of(ty))) {
                    return null;
                }
                TExpr borrow = new TExpr.Borrow(Types.ref(step.ty(), mutable), receiver.span(), step, mutable);
                return confirm(
                        pick,
                        unsized
                                ? new TExpr.Convert(
                                        Types.ref(ty, mutable), receiver.span(), TExpr.Conversion.UNSIZE, borrow)
                                : borrow);
            }
        }
        if (Types.is(last, LangItem.MUT_POINTER)
                && new RawPointers(inference)
                                .coerce(
                                        steps.getLast(),
                                        inference.context.adt(
                                                LangItem.CONST_POINTER,
                                                Types.parts(last).getFirst()))
                        instanceof TExpr.Call constant) {
            return onReceiver(Inference.asPlace(constant), report);
        }
        if (report && last instanceof Ty.Var && inference.fallback.settleInScript(last)) {
            return onReceiver(receiver, true);
        }
        if (report) {
            inference.fail(notFound(steps.stream().map(TExpr::ty).toList(), true), receiver.ty());
        }
        return null;
    }

    /** Older editions keep {@code into_iter()} on an array or a boxed slice for references to its elements. */
    private boolean skipsByValue(Candidate pick, Ty ty) {
        Edition since = ty instanceof Ty.Array
                ? Edition.E2021
                : Types.is(ty, LangItem.BOX) && Types.shallow(Types.parts(ty).getFirst()) instanceof Ty.Slice
                        ? Edition.E2024
                        : Edition.E2015;
        return !name.span().edition().isAtLeast(since) && LangItem.INTO_ITERATOR.is(pick.item.parent());
    }

    private static TExpr byValue(Place step, Ty ty) {
        if (ty instanceof Ty.Ref ref && (ref.mutable() || !(step instanceof Place.Temporary))) {
            return new TExpr.Borrow(ref, step.span(), new Place.Deref(ref.target(), step.span(), step), ref.mutable());
        }
        return step instanceof Place.Temporary temporary ? temporary.value() : step;
    }

    private Found confirm(Candidate pick, TExpr receiver) {
        List<Ty> args = instantiate(pick);
        solver.unify(normalized(subject(pick, args, true)), receiver.ty());
        return new Found(
                (FnDef) pick.item, args.subList(0, pick.item.inheritedGenerics().size()), receiver);
    }

    /** The item that {@code Type::name} means, with the arguments of its impl or trait; null if an error is reported. */
    Ty.@Nullable FnItem onType(Ty ty) {
        gatherInherent(ty);
        Candidate pick = pick(ty, false);
        if (pick == null) {
            inference.fail(notFound(List.of(ty), false), ty);
            return null;
        }
        if (passesOverLibrary(pick, List.of(ty))) {
            return null;
        }
        List<Ty> args = instantiate(pick);
        solver.unify(normalized(subject(pick, args, false)), ty);
        return new Ty.FnItem(
                pick.item, args.subList(0, pick.item.inheritedGenerics().size()));
    }

    private @Nullable Candidate pick(Ty ty, boolean receiver) {
        List<Candidate> fitting = fitting(inherent, ty, receiver);
        if (fitting.size() > 1 && fitting.stream().anyMatch(candidate -> candidate.self == null)) {
            fitting.removeIf(candidate -> candidate.self != null);
        }
        // Only a type parameter's bounds count as its own. For an associated or opaque type, the traits in scope
        // decide.
        if (fitting.isEmpty()
                || (fitting.size() > 1
                        && fitting.stream()
                                .allMatch(candidate -> candidate.self instanceof Ty.Projection
                                        || candidate.self instanceof Ty.Opaque))) {
            fitting = fitting(extensions, ty, receiver);
        }
        if (fitting.size() > 1 && !inference.context.crate().mayUseIntrinsics()) {
            Diagnostic error = Diagnostic.error("E0034", "several items called `" + name + "` apply here", name.span());
            fitting.forEach(candidate -> error.note("one is `" + candidate.item.path() + "`"));
            inference.fail(error.help("choose one by its path, as in `Trait::" + name + "(..)`"), ty);
        }
        return fitting.isEmpty() ? null : fitting.getFirst();
    }

    private List<Candidate> fitting(List<Candidate> candidates, Ty ty, boolean receiver) {
        List<Candidate> fitting = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if ((!receiver || (candidate.item instanceof FnDef method && method.hasSelf()))
                    && fits(candidate, ty, receiver)) {
                fitting.add(candidate);
            }
        }
        return fitting;
    }

    private boolean fits(Candidate candidate, Ty ty, boolean receiver) {
        return solver.probe(() -> {
            List<Ty> args = instantiate(candidate);
            if (!solver.unify(normalized(subject(candidate, args, receiver)), ty)) {
                return false;
            }
            Def holder = Objects.requireNonNull(candidate.item.parent());
            List<Clause> clauses = holder instanceof TraitDef
                    ? inference.items.clauses(holder).subList(0, 1)
                    : inference.items.clauses(holder);
            return solver.evaluate(() -> clauses.forEach(
                            clause -> solver.require(clause.substitute(args), Obligation.Cause.at(name.span()))))
                    != Solver.Answer.NO;
        });
    }

    /** An impl's type may hold an associated type, as a parameter's default often is. */
    private Ty normalized(Ty subject) {
        return Types.has(subject, TypeFlag.PROJECTION) ? solver.normalize(subject, name.span()) : subject;
    }

    private List<Ty> instantiate(Candidate candidate) {
        return solver.freshArguments(
                candidate.item, candidate.self == null ? List.of() : List.of(candidate.self), name.span());
    }

    /** What the type in hand must be: the method's receiver, or the type that holds the item. */
    private Ty subject(Candidate candidate, List<Ty> args, boolean receiver) {
        if (receiver) {
            return Types.erase(Types.substitute(
                    inference.items.signature(candidate.item).params().getFirst(), args));
        }
        return candidate.item.parent() instanceof ImplDef impl
                ? Types.erase(Types.substitute(inference.items.type(impl), args))
                : args.getFirst();
    }

    /** The refusal for an item that Rust's library has on one of these types, or in one of their traits, and ours lacks. */
    private @Nullable Diagnostic missingFromLibrary(List<Ty> steps, boolean throughTraits) {
        for (Ty step : inference.context.crate().isTrusted() ? List.<Ty>of() : steps) {
            Diagnostic refusal = inference.context.impls().inherent(step, name.name()).stream()
                            .anyMatch(impl -> Objects.requireNonNull(
                                            impl.members().value(name.name()))
                                    .isVisibleFrom(inference.scope.module()))
                    ? null
                    : RustNames.refusal(RustTypes.keys(step), TypePrinter.print(step), name);
            if (refusal != null
                    && (throughTraits || Diagnostic.UNSUPPORTED.equals(refusal.code()))
                    && !(Types.shallow(step) instanceof Ty.Dyn && !throughTraits)) {
                return refusal;
            }
            for (TraitDef trait : throughTraits ? Names.traitsIn(inference.scope) : Set.<TraitDef>of()) {
                refusal = trait.members().value(name.name()) != null
                        ? TraitErrors.missingImpl(step, trait, name.span(), inference.context)
                        : implementsAny(step, trait) ? RustNames.refusal(trait, name) : null;
                if (refusal != null) {
                    return refusal;
                }
            }
        }
        return null;
    }

    private boolean implementsAny(Ty ty, TraitDef trait) {
        return solver.evaluate(
                        new Clause.Implements(trait, solver.freshArguments(trait, List.of(ty), name.span())),
                        name.span())
                != Solver.Answer.NO;
    }

    /** Rust would choose an inherent method of its library before another crate's trait, so ours must not be passed over. */
    private boolean passesOverLibrary(Candidate pick, List<Ty> steps) {
        Diagnostic refusal = pick.item.isStandard() || !(pick.item.parent() instanceof TraitDef)
                ? null
                : missingFromLibrary(steps, false);
        if (refusal != null) {
            inference.fail(refusal);
        }
        return refusal != null;
    }

    private Diagnostic notFound(List<Ty> steps, boolean method) {
        Diagnostic refusal = hidden != null ? null : missingFromLibrary(steps, true);
        if (refusal != null) {
            return refusal;
        }
        Ty ty = Types.shallow(steps.getFirst());
        String type = TypePrinter.quote(ty);
        if (hidden != null) {
            return Diagnostic.error("E0624", "the " + hidden.kind() + " `" + name + "` is private", name.span())
                    .label("private")
                    .label(hidden.span(), "defined here")
                    .help("mark it `pub`");
        }
        if (Types.shallow(steps.getLast()) instanceof Ty.Var number) {
            Prim example = number.sort == Ty.Var.Sort.FLOAT ? Prim.F64 : Prim.I32;
            if (!inference.context.impls().inherent(example, name.name()).isEmpty()
                    || Suggestions.importPath(
                                    inference.scope,
                                    Namespace.TYPE,
                                    def -> def instanceof TraitDef trait
                                            && trait.members().value(name.name()) != null)
                            != null) {
                return Diagnostic.error(
                                "E0689",
                                "cannot call `" + name + "` on a number whose type is not yet known",
                                name.span())
                        .help("give the number a type, such as `" + example.sourceName() + "`");
            }
        }
        String kind = method
                ? "method"
                : ty instanceof Ty.Adt adt && adt.def().isEnum()
                        ? "variant or associated item"
                        : "function or associated item";
        Diagnostic error = Diagnostic.error("E0599", "no " + kind + " `" + name + "` found for " + type, name.span())
                .label("not found in " + type);
        return inference.context.crate().isTrusted() ? error : withHelp(error, steps, method);
    }

    private boolean wouldSupply(Def def, List<Ty> steps) {
        Def item = def instanceof TraitDef trait ? trait.members().value(name.name()) : null;
        return item != null
                && !extensions.contains(new Candidate(item, null))
                && steps.stream().anyMatch(step -> fits(new Candidate(item, null), step, false));
    }

    private Diagnostic withHelp(Diagnostic error, List<Ty> steps, boolean method) {
        Ty self = Types.peelRefs(steps.getFirst());
        for (Candidate candidate : inherent) {
            if (method && !(candidate.item instanceof FnDef function && function.hasSelf())) {
                return error.help("it takes no `self`: call it as `" + candidate.item.path() + "(..)`");
            }
        }
        if (!inherent.isEmpty()) {
            return error.note("it exists, but the bounds of its impl do not hold for this type");
        }
        String path = Suggestions.importPath(inference.scope, Namespace.TYPE, def -> wouldSupply(def, steps));
        if (path != null) {
            return error.help("the trait that has it is not in scope: add `use " + path + ";`");
        }
        List<String> names = new ArrayList<>();
        for (Ty step : steps) {
            for (ImplDef impl : inference.context.impls().inherent(step, null)) {
                impl.members().all().stream()
                        .filter(item -> item.isVisibleFrom(inference.scope.module()))
                        .forEach(item -> names.add(item.name()));
            }
        }
        if (self instanceof Ty.Adt adt && !method) {
            adt.def().variants().forEach(variant -> names.add(variant.name()));
        }
        steps.forEach(step -> names.addAll(RustNames.members(RustTypes.keys(step))));
        for (TraitDef trait : Names.traitsIn(inference.scope)) {
            if (steps.stream().anyMatch(step -> implementsAny(step, trait))) {
                trait.members().all().stream().filter(item -> !item.isHidden()).forEach(item -> names.add(item.name()));
            }
        }
        String near = NearNames.closest(name.name(), names);
        if (self instanceof Ty.Adt adt
                && !adt.def().isEnum()
                && !adt.def().isInternal()
                && adt.def().variants().getFirst().field(name.name()) != null) {
            error.help("`" + name + "` is a field; if it holds a function, write `(value." + name + ")(..)`");
        } else if ((Types.is(self, LangItem.OPTION) || Types.is(self, LangItem.RESULT))
                && inference
                        .places
                        .steps(Inference.asPlace(
                                new TExpr.Invalid(Types.parts(self).getFirst(), name.span())))
                        .stream()
                        .anyMatch(step -> !inference
                                .context
                                .impls()
                                .inherent(step.ty(), name.name())
                                .isEmpty())) {
            return error.help("the value inside has it: get that out with `?`, `match` or `.unwrap()`");
        } else if (near != null && !near.equals(name.name())) {
            error.help("did you mean `" + near + "`?");
        } else if (!extensions.isEmpty() && extensions.getFirst().item.parent() instanceof TraitDef trait) {
            TraitErrors.suggestImpl(
                    error.note("the trait `" + trait + "` has it, but " + TypePrinter.quote(self)
                            + " does not implement that"),
                    self,
                    trait);
        }
        return error;
    }
}
