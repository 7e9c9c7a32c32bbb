package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.expand.Macros;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Names;
import org.rustlike.resolve.names.Resolver;
import org.rustlike.source.Mark;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.tree.Fields;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.syntax.tree.Path;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Unifier;

/** Checks patterns against the type of what they match, and declares their variables. */
final class Patterns {
    /** The variables of one pattern, by name and hygiene. */
    private record Name(String text, @Nullable Mark mark) {}

    private final Inference inference;

    Patterns(Inference inference) {
        this.inference = inference;
    }

    /** Checks a whole pattern. {@code tolerant} marks those of {@code let} and parameters, for script rule 3. */
    Pattern declare(Pat pat, Ty ty, boolean tolerant) {
        Walk walk = new Walk();
        Pattern pattern = walk.check(pat, ty, Pattern.Mode.MOVE);
        for (Local local : walk.locals.values()) {
            if (tolerant && inference.context.crate().isScript()) {
                local.tolerateMutation();
            }
            local.setNumber(inference.declared.size());
            inference.declared.add(local.declaredIn(inference.scope));
            inference.variables.declare(new Ident(local.name(), local.span()), local, inference.scope);
        }
        return pattern;
    }

    private final class Walk {
        private final Map<Name, Local> locals = new LinkedHashMap<>();
        private final Map<Name, Pat.Binding> forms = new HashMap<>();
        private Set<Name> bound = new LinkedHashSet<>();

        /** {@code mode} is the default binding mode: how a plain name binds, given the references looked through. */
        Pattern check(Pat pat, Ty ty, Pattern.Mode mode) {
            Span span = pat.span();
            return switch (pat) {
                case Pat.Binding binding -> binding(binding, ty, mode);
                case Pat.Wild wild -> new Pattern.Wildcard(ty, span);
                case Pat.TupleStruct call ->
                    peel(ty, mode, span, (inner, innerMode) -> tupleStruct(call, inner, innerMode));
                case Pat.Struct struct -> peel(ty, mode, span, (inner, innerMode) -> struct(struct, inner, innerMode));
                case Pat.Tuple tuple -> peel(ty, mode, span, (inner, innerMode) -> tuple(tuple, inner, innerMode));
                case Pat.Slice slice -> peel(ty, mode, span, (inner, innerMode) -> slice(slice, inner, innerMode));
                case Pat.Range range ->
                    peel(ty, mode, span, (inner, innerMode) -> new ConstantPatterns(inference).range(range, inner));
                case Pat.Lit literal -> constant(inference.check(literal.value(), null), ty, mode);
                case Pat.Named named -> path(named.path(), ty, mode);
                case Pat.Ref ref -> reference(ref, ty);
                case Pat.Or or -> alternatives(or, ty, mode);
                case Pat.Macro macro -> {
                    Pat expanded = Macros.expand(
                            Macros.resolve(macro.call(), inference.scope),
                            macro.call(),
                            inference.scope,
                            Parser::parsePattern);
                    yield check(expanded == null ? new Pat.Error(span) : expanded, ty, mode);
                }
                case Pat.Rest rest ->
                    fail(
                            Diagnostic.error(null, "`..` can stand only once, in a tuple or slice pattern", span),
                            List.of());
                case Pat.Error error -> broken(List.of(), span);
            };
        }

        /** Looks through the references in {@code ty}, as every pattern that is no reference or binding does. */
        private Pattern peel(Ty ty, Pattern.Mode mode, Span span, BiFunction<Ty, Pattern.Mode, Pattern> inner) {
            if (!(inference.current(ty) instanceof Ty.Ref ref)) {
                return inner.apply(Types.shallow(ty), mode);
            }
            return new Pattern.Deref(
                    ty,
                    span,
                    peel(
                            ref.target(),
                            ref.mutable() && mode != Pattern.Mode.SHARED ? Pattern.Mode.MUTABLE : Pattern.Mode.SHARED,
                            span,
                            inner));
        }

        private Pattern binding(Pat.Binding binding, Ty ty, Pattern.Mode inherited) {
            Ident name = binding.name();
            Def item = Names.lexical(name.name(), inference.scope, Namespace.VALUE);
            boolean isConstant = item instanceof ConstDef
                    || item instanceof ParamDef
                    || (item instanceof VariantDef variant && variant.shape() == Fields.Shape.UNIT);
            if (isConstant && !binding.byRef() && !binding.mutable() && binding.sub() == null) {
                return path(Path.of(name), ty, inherited);
            }
            if (item != null && (isConstant || item instanceof StaticDef || item instanceof VariantDef)) {
                inference.fail(
                        "E0530",
                        "a variable cannot have the name of the " + item.kind() + " `" + name + "`",
                        name.span());
            }
            Pattern.Mode mode = binding.byRef()
                    ? (binding.mutable() ? Pattern.Mode.MUTABLE : Pattern.Mode.SHARED)
                    : binding.mutable() ? Pattern.Mode.MOVE : inherited;
            Ty variableType = mode == Pattern.Mode.MOVE ? ty : Types.ref(ty, mode == Pattern.Mode.MUTABLE);
            Name key = new Name(name.name(), name.span().mark());
            Local local = locals.computeIfAbsent(
                    key,
                    unused -> new Local(
                            name.name(),
                            name.span(),
                            variableType,
                            binding.mutable() && !binding.byRef(),
                            Local.Kind.VARIABLE));
            inference.observer.variable(name.span(), local);
            Pat.Binding first = forms.computeIfAbsent(key, unused -> binding);
            if (!bound.add(key)) {
                inference.fail("E0416", "`" + name + "` is bound twice in one pattern", name.span());
            } else if (first.byRef() != binding.byRef() || first.mutable() != binding.mutable()) {
                inference.fail("E0409", "`" + name + "` is bound in different ways by the alternatives", name.span());
            } else {
                inference.coercions.demandSame(local.ty(), variableType, name.span());
            }
            if (mode == Pattern.Mode.MOVE && !inference.context.crate().mayUseIntrinsics()) {
                inference.require(LangItem.SIZED, ty, name.span());
            }
            return new Pattern.Binding(
                    ty,
                    binding.span(),
                    local,
                    mode,
                    binding.sub() == null ? null : check(binding.sub(), ty, inherited));
        }

        private Pattern alternatives(Pat.Or or, Ty ty, Pattern.Mode mode) {
            Set<Name> before = bound;
            Set<Name> all = new LinkedHashSet<>();
            List<Set<Name>> each = new ArrayList<>();
            List<Pattern> alternatives = new ArrayList<>();
            for (Pat alternative : or.alternatives()) {
                bound = new LinkedHashSet<>(before);
                alternatives.add(check(alternative, ty, mode));
                each.add(bound);
                all.addAll(bound);
            }
            for (int i = 0; i < each.size(); i++) {
                for (Name name : all) {
                    if (!each.get(i).contains(name)) {
                        inference.fail(
                                "E0408",
                                "`" + name.text + "` is not bound in every alternative",
                                or.alternatives().get(i).span());
                    }
                }
            }
            bound = all;
            return new Pattern.Or(ty, or.span(), alternatives);
        }

        private Pattern reference(Pat.Ref ref, Ty ty) {
            Ty target = Unifier.fresh(ref.span());
            if (!same(inference.current(ty), Types.ref(target, ref.mutable()), ref.span())) {
                return broken(List.of(ref.target()), ref.span());
            }
            return new Pattern.Deref(ty, ref.span(), check(ref.target(), target, Pattern.Mode.MOVE));
        }

        private Pattern path(Path path, Ty ty, Pattern.Mode mode) {
            TExpr value = inference.paths.value(path, Resolver.Wanted.UNIT_PATTERN);
            if (value instanceof TExpr.Construct unit) {
                return peel(
                        ty,
                        mode,
                        path.span(),
                        (inner, innerMode) -> same(inner, unit.ty(), path.span())
                                ? new Pattern.Fields(inner, path.span(), unit.variant(), List.of())
                                : broken(List.of(), path.span()));
            }
            if (value instanceof TExpr.ConstRef || value instanceof TExpr.Invalid) {
                return constant(value, ty, mode);
            }
            Diagnostic error = Diagnostic.error(
                    value instanceof TExpr.ConstParam
                            ? "E0158"
                            : value instanceof TExpr.FnRef function
                                            && function.ty().def().isAssociated()
                                    ? "E0533"
                                    : "E0532",
                    "expected a unit struct, unit variant or constant, found `" + path + "`",
                    path.span());
            return fail(
                    value instanceof TExpr.FnRef
                            ? error.help("a tuple variant needs its fields: `" + path + "(..)`")
                            : error,
                    List.of());
        }

        private Pattern constant(TExpr value, Ty ty, Pattern.Mode mode) {
            Span span = value.span();
            if (!(Types.shallow(value.ty()) instanceof Ty.Ref)) {
                return peel(ty, mode, span, (inner, innerMode) -> new ConstantPatterns(inference).of(value, inner));
            }
            // A string matches a reference itself, so the last one stays.
            if (inference.current(ty) instanceof Ty.Ref ref && inference.current(ref.target()) instanceof Ty.Ref) {
                return new Pattern.Deref(ty, span, constant(value, ref.target(), mode));
            }
            return new ConstantPatterns(inference).of(value, Types.shallow(ty));
        }

        private Pattern tupleStruct(Pat.TupleStruct call, Ty ty, Pattern.Mode mode) {
            TExpr constructor = inference.paths.value(call.path(), Resolver.Wanted.TUPLE_PATTERN);
            if (!(constructor instanceof TExpr.FnRef function && function.ty().def() instanceof VariantDef variant)) {
                String code = constructor instanceof TExpr.FnRef function
                                && function.ty().def().isAssociated()
                        ? "E0164"
                        : "E0532";
                inference.fail(
                        code,
                        "expected a tuple struct or tuple variant, found `" + call.path() + "`",
                        call.path().span(),
                        constructor.ty());
                return broken(call.elements(), call.span());
            }
            Ty.Adt adt = new Ty.Adt(variant.adt(), function.ty().args());
            if (!same(ty, adt, call.span())) {
                return broken(call.elements(), call.span());
            }
            List<Pattern> fields =
                    positional(call.elements(), fieldTypes(variant, adt, call.span()), mode, call.span());
            if (fields != null) {
                return new Pattern.Fields(ty, call.span(), variant, fields);
            }
            Diagnostic error = Diagnostic.error(
                    "E0023",
                    "this pattern has " + call.elements().size() + " field(s), but `" + variant + "` has "
                            + variant.fields().size(),
                    call.span());
            return fail(error.help("write `_` for a field to ignore, or `..` for the rest"), call.elements());
        }

        private List<Ty> fieldTypes(VariantDef variant, Ty.Adt adt, Span span) {
            return variant.fields().stream()
                    .map(field -> inference.normalize(inference.items.fieldType(field, adt.args()), span))
                    .toList();
        }

        private Pattern tuple(Pat.Tuple tuple, Ty ty, Pattern.Mode mode) {
            Span span = tuple.span();
            List<Ty> fresh = tuple.elements().stream()
                    .filter(element -> !(element instanceof Pat.Rest))
                    .<Ty>map(element -> Unifier.fresh(element.span()))
                    .toList();
            Ty actual = fresh.size() < tuple.elements().size() ? inference.known(ty, span) : ty;
            if (!(actual instanceof Ty.Tuple) && !same(actual, new Ty.Tuple(fresh), span)) {
                return broken(tuple.elements(), span);
            }
            List<Pattern> fields = positional(tuple.elements(), Types.parts(Types.shallow(actual)), mode, span);
            if (fields != null) {
                return new Pattern.Fields(ty, span, null, fields);
            }
            same(actual, new Ty.Tuple(fresh), span);
            return broken(tuple.elements(), span);
        }

        /** A pattern for each field, with {@code ..} spelled out; null if the numbers differ. */
        private @Nullable List<Pattern> positional(List<Pat> elements, List<Ty> types, Pattern.Mode mode, Span span) {
            int rest = indexOfRest(elements);
            if (rest < 0 ? elements.size() != types.size() : elements.size() - 1 > types.size()) {
                return null;
            }
            List<Pattern> fields = new ArrayList<>();
            for (int i = 0; i < elements.size(); i++) {
                if (i != rest) {
                    fields.add(check(elements.get(i), types.get(fields.size()), mode));
                }
                while (i == rest && fields.size() < types.size() - (elements.size() - rest - 1)) {
                    fields.add(new Pattern.Wildcard(types.get(fields.size()), span));
                }
            }
            return fields;
        }

        private static int indexOfRest(List<Pat> elements) {
            for (int i = 0; i < elements.size(); i++) {
                if (elements.get(i) instanceof Pat.Rest
                        || (elements.get(i) instanceof Pat.Binding binding && binding.sub() instanceof Pat.Rest)) {
                    return i;
                }
            }
            return -1;
        }

        private Pattern struct(Pat.Struct struct, Ty ty, Pattern.Mode mode) {
            Span span = struct.span();
            ValuePaths.Variant target = inference.paths.struct(struct.path());
            if (target == null || !same(ty, target.ty(), span)) {
                return broken(struct.fields().stream().map(Pat.Field::pat).toList(), span);
            }
            VariantDef variant = target.def();
            if (!struct.hasRest() && variant.isNonExhaustiveFrom(inference.context.crate())) {
                inference.fail(
                        "E0638", "`" + variant + "` is `#[non_exhaustive]`, so its pattern must end in `..`", span);
            }
            List<Ty> types = fieldTypes(variant, target.ty(), span);
            List<Pattern> fields = new ArrayList<>(
                    types.stream().map(type -> new Pattern.Wildcard(type, span)).toList());
            boolean union = variant.adt().isUnion();
            if (union && (struct.fields().size() != 1 || struct.hasRest())) {
                inference.fail("E0784", "a union's pattern names exactly one of its fields", span);
            }
            if (union && struct.fields().stream().anyMatch(field -> !(field.pat() instanceof Pat.Wild))) {
                inference.safety.require("reading a field of a union", span);
            }
            Set<FieldDef> missing = new LinkedHashSet<>(struct.hasRest() || union ? List.of() : variant.fields());
            Set<FieldDef> seen = new HashSet<>();
            for (Pat.Field written : struct.fields()) {
                FieldDef field = variant.field(written.name().name());
                if (field == null) {
                    fail(
                            StructLiterals.noSuchField(
                                    variant.shape() == Fields.Shape.TUPLE ? "E0769" : "E0026", variant, written.name()),
                            List.of(written.pat()));
                    missing.clear();
                    continue;
                }
                inference.noteMeaning(written.name(), field);
                if (!seen.add(field)) {
                    inference.fail("E0025", "the field `" + field + "` is matched twice", written.span());
                }
                new StructLiterals(inference).requireVisible(field, written.span());
                missing.remove(field);
                fields.set(field.index(), check(written.pat(), types.get(field.index()), mode));
            }
            if (!missing.isEmpty()) {
                inference.fail(
                        Diagnostic.error("E0027", "the pattern leaves out " + StructLiterals.names(missing), span)
                                .help("end it with `..` to ignore the other fields"));
            }
            return new Pattern.Fields(ty, span, variant, fields);
        }

        private Pattern slice(Pat.Slice slice, Ty expected, Pattern.Mode mode) {
            Span span = slice.span();
            List<Pat> elements = slice.elements();
            int rest = indexOfRest(elements);
            int fixed = elements.size() - (rest < 0 ? 0 : 1);
            if (Types.isUnknown(expected) && rest < 0) {
                inference.solver.unify(expected, new Ty.Array(Unifier.fresh(span), Ty.Const.of(fixed)));
            }
            Ty ty = inference.known(expected, span);
            Ty middle = ty;
            if (ty instanceof Ty.Array array) {
                if (rest < 0 && Types.isUnknown(array.length())) {
                    inference.solver.unify(array.length(), Ty.Const.of(fixed));
                }
                if (!(Types.shallow(array.length()) instanceof Ty.Const length)) {
                    return fail(
                            Diagnostic.error("E0730", "cannot match an array whose length is not a known number", span),
                            elements);
                }
                long left = length.value().longValue() - fixed;
                if (rest < 0 ? left != 0 : left < 0) {
                    return fail(
                            Diagnostic.error(
                                    rest < 0 ? "E0527" : "E0528",
                                    "the pattern has " + fixed + " element(s), but the array has " + length.value(),
                                    span),
                            elements);
                }
                middle = new Ty.Array(array.element(), Ty.Const.of(left));
            } else if (!(ty instanceof Ty.Slice)) {
                Diagnostic error =
                        Diagnostic.error("E0529", "expected an array or slice, found " + TypePrinter.quote(ty), span);
                inference.fail(
                        Types.is(ty, LangItem.VEC) ? error.help("match its slice: `&v[..]` or `v.as_slice()`") : error,
                        ty);
                return broken(elements, span);
            }
            List<Pattern> all = new ArrayList<>();
            for (int i = 0; i < elements.size(); i++) {
                all.add(
                        i == rest
                                ? check(withoutRest(elements.get(i)), middle, mode)
                                : check(elements.get(i), Types.parts(ty).getFirst(), mode));
            }
            return rest < 0
                    ? new Pattern.Elements(ty, span, all, null, List.of())
                    : new Pattern.Elements(
                            ty, span, all.subList(0, rest), all.get(rest), all.subList(rest + 1, all.size()));
        }

        private static Pat withoutRest(Pat pat) {
            if (pat instanceof Pat.Binding binding && binding.sub() instanceof Pat.Rest) {
                return new Pat.Binding(binding.byRef(), binding.mutable(), binding.name(), null, pat.span());
            }
            return pat instanceof Pat.Rest ? new Pat.Wild(pat.span()) : pat;
        }

        private boolean same(Ty matched, Ty pattern, Span span) {
            return matched != Prim.ERROR && inference.coercions.demandSame(matched, pattern, span);
        }

        private Pattern fail(Diagnostic error, List<Pat> parts) {
            inference.fail(error);
            return broken(parts, error.span());
        }

        /** Stands for a pattern in error; its variables are still declared, so that their uses stay silent. */
        private Pattern broken(List<Pat> parts, Span span) {
            inference.invalid(span);
            for (Pat part : parts) {
                check(withoutRest(part), Prim.ERROR, Pattern.Mode.MOVE);
            }
            return new Pattern.Wildcard(Prim.ERROR, span);
        }
    }
}
