package org.rustlike.types.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.RustNames;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.types.Clause;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.items.EarlyLifetimes;
import org.rustlike.types.query.ItemTypes;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.DropFacts;
import org.rustlike.types.traits.Instances;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;
import org.rustlike.types.traits.TraitErrors;
import org.rustlike.types.traits.Unifier;
import org.rustlike.types.traits.WellFormed;

/** Checks that an impl gives what its trait asks for. */
record ImplChecks(TypeContext context, ImplDef impl, Solver solver) {
    void check() {
        Ty self = context.items().type(impl);
        Span selfSpan = impl.isDerived() && self instanceof Ty.Adt adt
                ? adt.def().span()
                : impl.item().selfType().span();
        WellFormed.require(self, selfSpan, solver, context);
        if (impl.item().isUnsafe() && impl.item().trait() == null) {
            context.error("E0197", "an impl without a trait cannot be `unsafe`", selfSpan);
        }
        Clause.Implements header = context.items().implTrait(impl);
        if (Types.hasError(self)
                || (header == null && impl.item().trait() != null)
                || impl.item().negative()) {
            return;
        }
        if (!impl.isTrusted()) {
            new Coherence(context, impl)
                    .check(
                            solver.normalizeNow(self, selfSpan),
                            header == null ? null : header.map(arg -> solver.normalizeNow(arg, selfSpan)));
        }
        if (header == null) {
            return;
        }
        TraitDef trait = header.trait();
        for (Clause clause :
                Types.concat(context.items().bounds(trait), context.items().ownClauses(trait))) {
            solver.require(clause.substitute(header.args()), new Obligation.Cause(selfSpan, trait, null));
        }
        List<String> missing = new ArrayList<>();
        for (Def declared : trait.members().all()) {
            Def given = impl.members().like(declared);
            boolean optional = declared instanceof FnDef function
                    ? function.hasBody()
                    : declared instanceof ConstDef constant && constant.item().value() != null;
            if (given == null && !optional) {
                missing.add("`" + declared + "`");
            }
            if (given != null && given.getClass() == declared.getClass() && !impl.isDerived()) {
                compare(declared, given, header);
            }
        }
        if (!missing.isEmpty()) {
            context.report(Diagnostic.error(
                            "E0046", "this impl of `" + trait + "` lacks " + String.join(", ", missing), impl.span())
                    .label("the trait has no default for " + (missing.size() == 1 ? "it" : "them")));
        }
        for (Def given : impl.members().all()) {
            Def declared = trait.members().like(given);
            if (declared != null && declared.getClass() == given.getClass()) {
                continue;
            }
            String code = given instanceof FnDef
                    ? (declared == null ? "E0407" : "E0324")
                    : given instanceof AliasDef ? "E0437" : declared == null ? "E0438" : "E0323";
            Diagnostic error = Diagnostic.error(
                            code, "the trait `" + trait + "` has no " + given.kind() + " `" + given + "`", given.span())
                    .help("items of the type's own go in an `impl` without a trait");
            context.report(
                    Objects.requireNonNullElse(RustNames.refusal(trait, new Ident(given.name(), given.span())), error));
        }
        if (!impl.isTrusted()) {
            checkBuiltInTrait(trait, self, selfSpan);
        }
    }

    private void checkBuiltInTrait(TraitDef trait, Ty self, Span span) {
        if (LangItem.SIZED.is(trait)) {
            context.error("E0322", "`Sized` cannot be implemented by hand", impl.span());
        }
        boolean needsUnsafe = trait.item().isUnsafe() || LangItem.SEND.is(trait) || LangItem.SYNC.is(trait);
        if (needsUnsafe && !impl.item().isUnsafe()) {
            context.error("E0200", "implementing `" + trait + "` needs `unsafe`", impl.span());
        }
        if (!needsUnsafe && impl.item().isUnsafe()) {
            context.error("E0199", "the trait `" + trait + "` is not unsafe, so its impl must not be", impl.span());
        }
        if (LangItem.isAutoTrait(trait) && !(self instanceof Ty.Adt) && !Types.hasError(self)) {
            context.error("E0321", "`" + trait + "` can be implemented only for a struct, enum or union", impl.span());
        }
        if (ClosureDef.Kind.of(trait) != null) {
            context.error("E0183", "the `Fn` traits cannot be implemented by hand", impl.span());
        }
        if (LangItem.DROP.is(trait) && !(self instanceof Ty.Adt adt && context.isLocal(adt.def()))) {
            context.error("E0120", "`Drop` can be implemented only for your own structs and enums", span);
        }
        if (LangItem.COPY.is(trait) && !(self instanceof Ty.Adt)) {
            context.error("E0206", "only a struct, enum or union can implement `Copy`", span);
        }
        if (!(self instanceof Ty.Adt adt)) {
            return;
        }
        if (LangItem.DROP.is(trait)
                && !adt.args().stream().allMatch(arg -> arg instanceof Ty.Param || arg instanceof Region)) {
            context.error("E0366", "`Drop` must be implemented for all of a generic type", impl.span());
        }
        if (LangItem.DROP.is(trait)) {
            Solver declared = new Solver(
                    context,
                    context.items().elaborate(context.items().clauses(adt.def())).stream()
                            .map(clause -> clause.substitute(adt.args()))
                            .toList());
            if (context.items().ownClauses(impl).stream()
                    .anyMatch(clause -> declared.evaluate(clause, span) == Solver.Answer.NO)) {
                context.error("E0367", "`Drop` cannot have bounds that the type itself lacks", impl.span());
            }
        }
        if (!LangItem.COPY.is(trait)) {
            return;
        }

        if (new DropFacts(context).destructor(adt.def()) != null) {
            context.error("E0184", "a type with `Drop` cannot be `Copy`", span);
        }
        adt.def().variants().stream()
                .flatMap(variant -> variant.fields().stream())
                .filter(field -> !solver.isCopy(context.items().fieldType(field, adt.args()), span))
                .findFirst()
                .ifPresent(
                        field -> context.report(Diagnostic.error("E0204", "`" + adt.def() + "` cannot be `Copy`", span)
                                .label(field.type().span(), "this field is not `Copy`")));
    }

    private void compare(Def declared, Def given, Clause.Implements header) {
        List<Ty> own = given.ownGenerics().stream()
                .filter(param -> !param.isLifetime())
                .map(Types::of)
                .toList();
        if (own.size()
                != declared.ownGenerics().stream()
                        .filter(param -> !param.isLifetime())
                        .count()) {
            context.error(
                    "E0049", "`" + given + "` has another number of type parameters than in the trait", given.span());
            return;
        }
        if (EarlyLifetimes.count(declared, context.items()) != EarlyLifetimes.count(given, context.items())) {
            context.error("E0195", "the lifetime parameters of `" + given + "` do not match the trait's", given.span());
            return;
        }
        if (declared.generics().stream()
                        .filter(param -> param.implTrait() != null)
                        .count()
                != given.generics().stream()
                        .filter(param -> param.implTrait() != null)
                        .count()) {
            context.error("E0643", "`" + given + "` must use `impl Trait` just where the trait does", given.span());
        }
        List<Ty> args = Instances.memberArguments(declared, header.args(), own);
        ItemTypes items = context.items();
        List<Clause> assumed = Types.concat(
                items.clauses(impl),
                items.ownClauses(declared).stream()
                        .map(clause -> clause.substitute(args))
                        .toList());
        Solver inside =
                new Solver(context, Solver.normalizeEnvironment(context, items.elaborate(assumed), given.span()));
        if (given instanceof AliasDef alias) {
            Span span = alias.item().type() == null
                    ? given.span()
                    : alias.item().type().span();
            if (!impl.isTrusted()) {
                checkExposure(alias, header);
            }
            for (Clause clause : items.bounds(declared)) {
                inside.require(clause.substitute(args), new Obligation.Cause(span, declared, null));
            }
        } else if (given instanceof ConstDef constant) {
            if (!same(inside, Types.substitute(items.type(declared), args), items.type(given))) {
                context.error(
                        "E0326",
                        "`" + given + "` has another type than in the trait",
                        constant.item().type().span());
            }
        } else if (compareSignatures((FnDef) declared, (FnDef) given, args, inside)) {
            for (Clause clause : items.ownClauses(given)) {
                if (inside.evaluate(clause, given.span()) == Solver.Answer.NO) {
                    context.error("E0276", "`" + given + "` has a bound that the trait does not", given.span());
                }
            }
        }
        inside.solvePending();
        TraitErrors.reportFailures(inside, context);
    }

    /** An associated type is part of the impl's interface, which is as visible as the least visible of its trait and types. */
    private void checkExposure(AliasDef alias, Clause.Implements header) {
        List<Def> parts = new ArrayList<>(List.of(header.trait()));
        header.args().forEach(arg -> parts.addAll(definitionsIn(arg)));
        for (Def named : definitionsIn(context.items().type(alias))) {
            ModuleDef limit = named.visibleIn();
            if (limit != null
                    && parts.stream()
                            .noneMatch(part ->
                                    part.visibleIn() != null && part.visibleIn().isWithin(limit))) {
                context.report(Diagnostic.error(
                                "E0446",
                                "the private " + named.kind() + " `" + named + "` is part of a more visible interface",
                                alias.span())
                        .label(named.span(), "declared here")
                        .help("make it as visible as the trait and the type of this impl"));
            }
        }
    }

    private List<Def> definitionsIn(Ty ty) {
        List<Def> defs = new ArrayList<>();
        Types.visit(ty, part -> {
            Def def = part instanceof Ty.Adt adt ? adt.def() : part instanceof Ty.Dyn dyn ? dyn.principal() : null;
            if (def != null && context.isLocal(def)) {
                defs.add(def);
            }
        });
        return defs;
    }

    private boolean compareSignatures(FnDef declared, FnDef given, List<Ty> args, Solver inside) {
        Item.Fn item = given.item();
        if (declared.hasSelf() != given.hasSelf()) {
            context.error(
                    given.hasSelf() ? "E0185" : "E0186",
                    "`" + given + "` takes `self` in the "
                            + (given.hasSelf() ? "impl, but not in the trait" : "trait, but not in the impl"),
                    item.headSpan());
            return false;
        }
        if (item.isUnsafe() && !declared.item().isUnsafe()) {
            context.error("E0053", "`" + given + "` is `unsafe` in the impl, but not in the trait", item.headSpan());
            return false;
        }
        Ty.FnPtr expected = context.items().signature(new Ty.FnItem(declared, args));
        List<Ty> wanted = Types.parts(expected);
        List<Ty> actual = Types.parts(context.items().signature(given));
        if (wanted.size() != actual.size()) {
            context.error(
                    "E0050",
                    "`" + given + "` has " + (actual.size() - 1) + " parameter(s), but " + (wanted.size() - 1)
                            + " in the trait",
                    given.span());
            return false;
        }
        List<Span> spans = new ArrayList<>();
        if (item.self() != null) {
            spans.add(item.self().span());
        }
        item.params().forEach(param -> spans.add(param.type().span()));
        spans.add(item.result() == null ? given.span() : item.result().span());
        for (int i = 0; i < wanted.size(); i++) {
            if (same(inside, openOpaques(wanted.get(i), declared, inside), actual.get(i))) {
                continue;
            }
            context.report(
                    Diagnostic.error("E0053", "`" + given + "` has another signature than in the trait", spans.get(i))
                            .label("expected " + TypePrinter.quote(inside.normalizeNow(wanted.get(i), given.span()))
                                    + ", found " + TypePrinter.quote(actual.get(i))));
            return false;
        }
        return true;
    }

    /** Where the trait's method returns {@code impl Trait}, the impl's may return any type with those bounds. */
    private Ty openOpaques(Ty ty, FnDef declared, Solver inside) {
        if (!(ty instanceof Ty.Opaque opaque && opaque.def().function() == declared)) {
            return Types.map(ty, part -> openOpaques(part, declared, inside));
        }
        Ty variable = Unifier.fresh(impl.span());
        for (Clause clause : context.items().bounds(opaque)) {
            inside.require(clause.map(part -> part.equals(opaque) ? variable : part), Obligation.Cause.at(impl.span()));
        }
        return variable;
    }

    private boolean same(Solver inside, Ty a, Ty b) {
        return inside.unify(inside.normalizeNow(a, impl.span()), inside.normalizeNow(b, impl.span()));
    }
}
