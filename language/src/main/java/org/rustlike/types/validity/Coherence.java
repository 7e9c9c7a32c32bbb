package org.rustlike.types.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Solver;
import org.rustlike.types.traits.Unifier;

/** Checks that an impl is its crate's to write, and that no other one applies to the same types. */
record Coherence(TypeContext context, ImplDef impl) {
    void check(Ty self, Clause.@Nullable Implements header) {
        Clause.Implements written = context.items().implTrait(impl);
        checkConstrained(written == null ? List.of(context.items().type(impl)) : written.args());
        if (header == null) {
            checkInherent(self);
        } else if (context.isLocal(header.trait()) || isOwn(header)) {
            checkOverlap(header);
        }
    }

    private void checkConstrained(List<Ty> header) {
        List<Ty> determined = new ArrayList<>(header);
        for (Clause clause : context.items().ownClauses(impl)) {
            if (clause instanceof Clause.Equals equals) {
                determined.add(equals.value());
            }
        }
        for (ParamDef param : impl.generics()) {
            // A lifetime may be left open, unless an associated type would then hand it out.
            boolean matters = !param.isLifetime()
                    || impl.members().all().stream()
                            .anyMatch(member -> member instanceof AliasDef
                                    && Types.contains(context.items().type(member), Types.of(param)::equals));
            if (matters
                    && !Types.contains(
                            new Ty.Tuple(determined), part -> part == Prim.ERROR || part.equals(Types.of(param)))) {
                context.report(Diagnostic.error(
                                "E0207",
                                "nothing in this impl's type or trait determines `" + param + "`",
                                param.span())
                        .help("declare it on the method that uses it"));
            }
        }
    }

    private void checkInherent(Ty self) {
        Def owner = self instanceof Ty.Adt adt ? adt.def() : self instanceof Ty.Dyn dyn ? dyn.principal() : null;
        if (owner == null || !context.isLocal(owner)) {
            String code =
                    owner != null && !Types.isRawPointer(self) ? "E0116" : self instanceof Ty.Param ? "E0118" : "E0390";
            context.report(Diagnostic.error(code, "only your own types can have an `impl` without a trait", impl.span())
                    .help("define a trait and implement that, or wrap the type in a struct"));
            return;
        }
        for (Def member : impl.members().all()) {
            for (ImplDef other : context.impls().inherent(self, member.name())) {
                if (other == impl) {
                    break;
                }
                if (!overlap(other, List.of(context.items().type(other)), List.of(self))) {
                    continue;
                }
                context.report(Diagnostic.error(
                                "E0592",
                                "`" + member + "` is defined twice for " + TypePrinter.quote(self),
                                Objects.requireNonNull(other.members().like(member))
                                        .span())
                        .label(member.span(), "also here"));
            }
        }
    }

    /** The orphan rule: some type of this crate must come before any bare parameter. */
    private boolean isOwn(Clause.Implements header) {
        for (Ty arg : header.args()) {
            if (isLocal(arg)) {
                return true;
            }
            if (core(arg) instanceof Ty.Param param && param.def().sort() == ParamDef.Sort.TYPE) {
                context.error(
                        "E0210",
                        "a trait of another crate cannot be implemented for every `" + param.def() + "`",
                        param.def().span());
                return false;
            }
        }
        context.report(
                Diagnostic.error("E0117", "either the trait or the type of an impl must be your own", impl.span())
                        .help("wrap the type in a struct of your own"));
        return false;
    }

    private static Ty core(Ty original) {
        Ty ty = Types.shallow(original);
        return ty instanceof Ty.Ref || Types.is(ty, LangItem.BOX)
                ? core(Types.parts(ty).getLast())
                : ty;
    }

    private boolean isLocal(Ty ty) {
        Ty core = core(ty);
        return core == Prim.ERROR
                || (core instanceof Ty.Adt adt && context.isLocal(adt.def()))
                || (core instanceof Ty.Dyn dyn && dyn.principal() != null && context.isLocal(dyn.principal()));
    }

    private void checkOverlap(Clause.Implements header) {
        List<Ty> pattern =
                Types.mapAll(header.args(), arg -> arg instanceof Ty.Param ? Unifier.fresh(impl.span()) : arg);
        for (ImplDef other : context.impls().ofTrait(header.trait(), pattern)) {
            // Of two of the user's, the later is blamed, and a derive counts as last.
            boolean earlier = !context.isLocal(other)
                    || (other.isDerived() == impl.isDerived()
                            ? context.crate().impls().indexOf(other)
                                    < context.crate().impls().indexOf(impl)
                            : impl.isDerived());
            if (other == impl
                    || !earlier
                    || !overlap(
                            other,
                            Objects.requireNonNull(context.items().implTrait(other))
                                    .args(),
                            header.args())) {
                continue;
            }
            Diagnostic error = Diagnostic.error(
                    "E0119",
                    "conflicting impls of `" + TypePrinter.trait(header) + "` for " + TypePrinter.quote(header.self()),
                    impl.span());
            context.report(
                    !context.isLocal(other)
                            ? error.note((other.isStandard()
                                            ? "the library"
                                            : "the crate `" + other.crate().name() + "`")
                                    + " has an impl that covers this")
                            : error.label(other.span(), "this one applies too"));
            return;
        }
    }

    private boolean overlap(ImplDef other, List<Ty> otherHeader, List<Ty> header) {
        Solver solver = new Solver(context, List.of());
        Span span = impl.span();
        List<Ty> args = solver.freshArguments(impl, List.of(), span);
        List<Ty> otherArgs = solver.freshArguments(other, List.of(), span);
        Ty mine = solver.normalize(Types.substitute(new Ty.Tuple(header), args), span);
        Ty theirs = solver.normalize(Types.substitute(new Ty.Tuple(otherHeader), otherArgs), span);
        if (Types.hasError(mine) || Types.hasError(theirs) || !solver.unify(mine, theirs)) {
            return false;
        }
        return Stream.concat(
                        context.items().ownClauses(impl).stream().map(clause -> clause.substitute(args)),
                        context.items().ownClauses(other).stream().map(clause -> clause.substitute(otherArgs)))
                .noneMatch(clause -> isSettled(clause) && solver.evaluate(clause, span) == Solver.Answer.NO);
    }

    /** Whether a clause that fails now must go on failing: another crate may add impls of its traits for types that are not ours. */
    private boolean isSettled(Clause clause) {
        return clause instanceof Clause.Implements bound
                && (context.isLocal(bound.trait())
                        || bound.trait().isHidden()
                        || LangItem.SIZED.is(bound.trait())
                        || ClosureDef.Kind.of(bound.trait()) != null
                        || bound.args().stream().anyMatch(this::isLocal));
    }
}
