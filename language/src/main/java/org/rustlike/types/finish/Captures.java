package org.rustlike.types.finish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.TreeRewriter;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.traits.DropFacts;
import org.rustlike.types.traits.Solver;

/** Finds the places that one closure captures, and rewrites its body to reach them through the closure. */
final class Captures {
    /** How a closure needs a place, from least to most. */
    private enum Need {
        SHARED,
        MUTABLE,
        OWNED
    }

    /** {@code path} runs from the variable to the captured place. */
    private record Use(List<Place> path, Need need, Span span) {
        Place place() {
            return path.getLast();
        }

        Local variable() {
            return ((Place.Variable) path.getFirst()).local();
        }

        int[] fields() {
            return path.stream()
                    .mapToInt(step -> step instanceof Place.Field field ? field.index() : 0)
                    .toArray();
        }
    }

    private final Solver solver;
    private final DropFacts drops;
    private final Ty.Closure closure;
    private final InferredBody draft;
    private final Set<Local> own = new HashSet<>();
    private final List<Use> uses = new ArrayList<>();
    private ClosureDef.Kind needed = ClosureDef.Kind.FN;

    Captures(Solver solver, DropFacts drops, Ty.Closure closure, InferredBody draft) {
        this.solver = solver;
        this.drops = drops;
        this.closure = closure;
        this.draft = draft;
    }

    /** Finishes the closure's definition, and gives the expression that makes it. */
    TExpr close(Body written, Ty.FnPtr signature) {
        NarrowScrutinees narrowing = new NarrowScrutinees();
        Body body = new Body(written.name(), written.span(), written.params(), written.result(), (TExpr.Block)
                narrowing.expr(written.value()));
        if (draft.itself() != null) {
            own.add(draft.itself());
        }
        Trees.visit(body.value(), this::inspect);
        // The order shows when they are dropped: variables as they are first used, and the parts of one as they are
        // declared.
        List<Local> variables = uses.stream().map(Use::variable).distinct().toList();
        uses.sort(Comparator.comparingInt((Use use) -> variables.indexOf(use.variable()))
                .thenComparing(Use::fields, Arrays::compare));
        ClosureDef.Kind kind = Objects.requireNonNullElse(closure.def().knownKind(), needed);
        List<ClosureDef.Capture> captures = new ArrayList<>();
        List<TExpr> values = new ArrayList<>();
        for (Use use : uses) {
            Place place = use.place();
            Ty.Ref ref = Types.ref(place.ty(), use.need == Need.MUTABLE);
            Span span = closure.def().span();
            TExpr value = use.need == Need.OWNED
                    ? new TExpr.Read(place.ty(), span, place, !solver.isCopy(place.ty(), span))
                    : new TExpr.Borrow(ref, span, place, false);
            values.add(value);
            captures.add(new ClosureDef.Capture(
                    describe(place), value.ty(), use.need == Need.OWNED, use.span, isMutable(place)));
        }
        closure.def()
                .finish(
                        signature,
                        kind,
                        captures,
                        narrowing.mentioned.stream()
                                .filter(place -> outerPath(place) != null)
                                .toList(),
                        rewrite(body, kind, captures));
        return new TExpr.Aggregate(closure, body.span(), values);
    }

    private void inspect(TExpr expr) {
        switch (expr) {
            case TExpr.Block block -> own.addAll(block.locals());
            case TExpr.Read read -> use(read.place(), read.move() ? Need.OWNED : Need.SHARED);
            case TExpr.Borrow borrow -> use(borrow.place(), borrow.ty().mutable() ? Need.MUTABLE : Need.SHARED);
            case TExpr.Assign assign -> use(assign.place(), Need.MUTABLE);
            case TExpr.CompoundAssign assign -> use(assign.place(), Need.MUTABLE);
            case TExpr.Let let when let.value() instanceof Place place -> use(place, need(List.of(let.pattern())));
            case TExpr.Match match -> {
                use(
                        match.scrutinee(),
                        need(match.arms().stream().map(TExpr.Arm::pattern).toList()));
                match.arms().forEach(arm -> own.addAll(arm.locals()));
            }
            case TExpr.For loop -> {
                own.add(loop.iterator());
                own.addAll(loop.arm().locals());
            }
            case Place.Temporary temporary -> own.add(temporary.local());
            default -> {}
        }
    }

    private static Need need(List<Pattern> patterns) {
        Set<Pattern.Mode> modes = EnumSet.noneOf(Pattern.Mode.class);
        patterns.forEach(pattern -> pattern.forEachBinding(binding -> modes.add(binding.mode())));
        return modes.contains(Pattern.Mode.MOVE)
                ? Need.OWNED
                : modes.contains(Pattern.Mode.MUTABLE) ? Need.MUTABLE : Need.SHARED;
    }

    /** The steps from an outer variable to a place, up to the first index; null if the place is the closure's own. */
    private @Nullable List<Place> outerPath(Place place) {
        List<Place> path = new ArrayList<>();
        for (Place at = place; at != null; at = Trees.base(at)) {
            if (at instanceof Place.Index) {
                path.clear();
            } else {
                path.addFirst(at);
            }
        }
        return path.getFirst() instanceof Place.Variable variable && !own.contains(variable.local()) ? path : null;
    }

    private void use(Place place, Need need) {
        List<Place> path = outerPath(place);
        if (path == null) {
            return;
        }
        ClosureDef.Kind kind = need == Need.OWNED
                ? ClosureDef.Kind.FN_ONCE
                : need == Need.MUTABLE ? ClosureDef.Kind.FN_MUT : ClosureDef.Kind.FN;
        if (kind.compareTo(needed) > 0) {
            needed = kind;
        }
        boolean byValue = draft.isMove() || need == Need.OWNED;
        int length = closure.def().isScriptFunction()
                        || !closure.def().span().edition().isAtLeast(Edition.E2021)
                ? 1
                : path.size();
        for (int at = length - 1; at > 0; at--) {
            Ty holder = path.get(at - 1).ty();
            boolean deref = path.get(at) instanceof Place.Deref;
            // Nothing moves out from behind a pointer, nor out of a type with a destructor.
            if (byValue
                    && (deref
                            || (holder instanceof Ty.Adt adt
                                    && drops.destructor(adt.def()) != null
                                    && !solver.isCopy(path.get(length - 1).ty(), place.span())))) {
                length = at;
            }
            // What lies behind a `&` is frozen anyway, so the whole of it will do.
            if (!byValue && deref && holder instanceof Ty.Ref ref && !ref.mutable()) {
                length = at + 1;
                break;
            }
        }
        add(new Use(path.subList(0, length), byValue ? Need.OWNED : need, place.span()));
    }

    /** Keeps the captures disjoint: a place takes in its parts, with the most that any of them needs. */
    private void add(Use use) {
        Use merged = use;
        int position = -1;
        for (int i = 0; i < uses.size(); i++) {
            Cancellation.check();
            Use other = uses.get(i);
            if (other.variable() == use.variable()) {
                position = i + 1;
            }
            if (!startsWith(merged.path, other.path) && !startsWith(other.path, merged.path)) {
                continue;
            }
            Use stronger = merged.need.compareTo(other.need) > 0 ? merged : other;
            merged = new Use(
                    merged.path.size() < other.path.size() ? merged.path : other.path, stronger.need, stronger.span);
            uses.remove(i);
            position = i--;
        }
        uses.add(position < 0 ? uses.size() : position, merged);
    }

    private static boolean startsWith(List<Place> path, List<Place> prefix) {
        if (prefix.size() > path.size()
                || ((Place.Variable) path.getFirst()).local() != ((Place.Variable) prefix.getFirst()).local()) {
            return false;
        }
        for (int at = 1; at < prefix.size(); at++) {
            if (path.get(at) instanceof Place.Field a
                    && prefix.get(at) instanceof Place.Field b
                    && a.index() != b.index()) {
                return false;
            }
        }
        return true;
    }

    private static boolean isMutable(Place place) {
        if (place instanceof Place.Variable variable) {
            return variable.local().isMutable() || variable.local().isMutationTolerated();
        }
        Place base = Objects.requireNonNull(Trees.base(place));
        if (!(place instanceof Place.Deref && base.ty() instanceof Ty.Ref)) {
            return isMutable(base);
        }
        for (Place at = place; at != null; at = Trees.base(at)) {
            if (at instanceof Place.Deref deref && deref.base().ty() instanceof Ty.Ref ref && !ref.mutable()) {
                return false;
            }
        }
        return true;
    }

    private static String describe(Place place) {
        if (place instanceof Place.Field field) {
            return describe(field.base()).replaceFirst("^\\*+", "") + "."
                    + Trees.fieldName(field.base().ty(), field.index());
        }
        return place instanceof Place.Deref deref
                ? "*" + describe(deref.base())
                : ((Place.Variable) place).local().name();
    }

    private Body rewrite(Body body, ClosureDef.Kind kind, List<ClosureDef.Capture> captures) {
        Span span = closure.def().span();
        Local self = Local.temporary(
                span, kind == ClosureDef.Kind.FN_ONCE ? closure : Types.ref(closure, kind == ClosureDef.Kind.FN_MUT));
        Place pointer = new Place.Variable(self.ty(), span, self);
        Place environment = kind == ClosureDef.Kind.FN_ONCE ? pointer : new Place.Deref(closure, span, pointer);
        TExpr.Block value = (TExpr.Block)
                new TreeRewriter() {

                    @Override
                    protected Place place(Place place) {
                        List<Place> path = outerPath(place);
                        for (int i = 0; path != null && path.getLast() == place && i < uses.size(); i++) {
                            if (path.size() != uses.get(i).path.size() || !startsWith(path, uses.get(i).path)) {
                                continue;
                            }
                            Place field = new Place.Field(captures.get(i).ty(), place.span(), environment, i);
                            return captures.get(i).byValue() ? field : new Place.Deref(place.ty(), place.span(), field);
                        }
                        return super.place(place);
                    }
                }.expr(body.value());
        List<Local> locals = Types.concat(List.of(self), value.locals());
        List<TExpr> statements = new ArrayList<>(value.statements());
        Local itself = draft.itself();
        if (itself != null) {
            locals.add(itself);
            TExpr function = new TExpr.Convert(
                    itself.ty(), span, TExpr.Conversion.FN_POINTER, new TExpr.Read(self.ty(), span, pointer, false));
            statements.add(new TExpr.Let(
                    Ty.UNIT,
                    span,
                    new Pattern.Binding(itself.ty(), span, itself, Pattern.Mode.COPY, null),
                    function,
                    List.of(),
                    null,
                    null));
        }
        return new Body(
                body.name(),
                body.span(),
                Types.concat(List.of(self), body.params()),
                body.result(),
                new TExpr.Block(value.ty(), value.span(), locals, statements, value.value(), value.end()));
    }
}
