package org.rustlike.syntax.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.derive.DerivedType.Case;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Fields;
import org.rustlike.syntax.tree.Ident;

/** The statements of derived methods. What concerns one field is placed at that field, so that its errors are too. */
final class DerivedBodies {
    /** A field in a method's body: how to build it, and its place in {@code self} and in {@code other}. */
    private record Slot(String name, List<TokenTree> key, Span span, List<TokenTree> mine, List<TokenTree> theirs) {}

    private static final String TAG = "std::intrinsics::discriminant(self)";
    private static final String OTHER_TAG = "std::intrinsics::discriminant(__other)";
    private static final String EQUAL = "std::cmp::Ordering::Equal";

    private final DerivedType type;
    private final Span span;

    DerivedBodies(DerivedType type, Span span) {
        this.type = type;
        this.span = span;
    }

    Supplier<List<TokenTree>> of(String trait) {
        Case defaultCase = trait.equals("Default") ? defaultCase() : null;
        return () -> defaultCase != null
                ? construct(defaultCase, slot -> Quote.at(slot.span, "std::default::Default::default()"))
                : switch (trait) {
                    case "Debug" -> forEachCase(this::debug);
                    case "Clone" ->
                        type.isPlainCopy()
                                ? quote("*self")
                                : forEachCase(each -> construct(
                                        each, slot -> Quote.at(slot.span, "std::clone::Clone::clone(&#)", slot.mine)));
                    case "PartialEq" -> equality();
                    case "Eq" ->
                        forEachCase(each ->
                                join(each, slot -> Quote.at(slot.span, "std::cmp::assert_is_eq(&#);", slot.mine)));
                    case "PartialOrd" ->
                        ordering("std::cmp::PartialOrd::partial_cmp", "std::option::Option::Some(" + EQUAL + ")");
                    case "Ord" -> ordering("std::cmp::Ord::cmp", EQUAL);
                    case "Hash" -> hash();
                    default -> throw new IllegalArgumentException(trait);
                };
    }

    private Case defaultCase() {
        List<Case> marked = type.cases().stream().filter(Case::isDefault).toList();
        if (marked.size() != 1) {
            throw new SyntaxError(Diagnostic.error(
                            marked.isEmpty() ? "E0665" : null,
                            "to derive `Default`, an enum needs exactly one default variant",
                            span)
                    .help("put `#[default]` on one variant without fields"));
        }
        if (type.isEnum() && marked.getFirst().shape() != Fields.Shape.UNIT) {
            throw new SyntaxError(
                    "only a variant without fields can be the `#[default]`",
                    marked.getFirst().name().span());
        }
        return marked.getFirst();
    }

    private List<TokenTree> debug(Case each) {
        String name = "(\"" + each.name() + "\")";
        if (each.fields().isEmpty()) {
            return quote("__f.write_str" + name);
        }
        boolean named = each.shape() == Fields.Shape.NAMED;
        List<TokenTree> fields = join(
                each,
                slot -> Quote.at(
                        slot.span, "__out.field(" + (named ? "\"" + slot.name + "\", " : "") + "&&#);", slot.mine));
        return Quote.at(
                span,
                "let mut __out = __f." + (named ? "debug_struct" : "debug_tuple") + name + "; # __out.finish()",
                fields);
    }

    private List<TokenTree> equality() {
        return forEachPair(TAG + " == " + OTHER_TAG, "true", each -> {
            List<TokenTree> tests = join(each, slot -> Quote.at(slot.span, "&& # == #", slot.mine, slot.theirs));
            return tests.subList(1, tests.size());
        });
    }

    private List<TokenTree> ordering(String compare, String equal) {
        // The tag comes as a signed number, in which the largest unsigned ones would sort first.
        String cast = type.hasUnsignedTag() ? " as std::primitive::u64" : "";
        return forEachPair(compare + "(&(" + TAG + cast + "), &(" + OTHER_TAG + cast + "))", equal, each -> {
            List<TokenTree> out = new ArrayList<>();
            List<Slot> slots = slots(each);
            for (int index = 0; index < slots.size(); index++) {
                Slot slot = slots.get(index);
                String call = compare + "(&#, &#)";
                out.addAll(Quote.at(
                        slot.span,
                        index == slots.size() - 1
                                ? call
                                : "match " + call + " { " + equal + " => {} __unequal => return __unequal, }",
                        slot.mine,
                        slot.theirs));
            }
            return out;
        });
    }

    private List<TokenTree> hash() {
        List<TokenTree> fields = forEachCase(
                each -> join(each, slot -> Quote.at(slot.span, "std::hash::Hash::hash(&#, __state);", slot.mine)));
        if (!type.isEnum() || type.cases().size() < 2) {
            return fields;
        }
        boolean hasFields =
                type.cases().stream().anyMatch(each -> !each.fields().isEmpty());
        return Quote.at(span, "std::hash::Hash::hash(&" + TAG + ", __state); #", hasFields ? fields : List.of());
    }

    private List<TokenTree> forEachCase(Function<Case, List<TokenTree>> body) {
        if (!type.isEnum()) {
            return body.apply(type.cases().getFirst());
        }
        List<TokenTree> arms = new ArrayList<>();
        for (Case each : type.cases()) {
            arms.addAll(Quote.at(span, "# => { # }", pattern(each, Slot::mine), body.apply(each)));
        }
        return Quote.at(span, arms.isEmpty() ? "match *self { # }" : "match self { # }", arms);
    }

    /** {@code body} for two values of one case with fields; otherwise {@code byTag} for an enum and {@code empty} for a struct. */
    private List<TokenTree> forEachPair(String byTag, String empty, Function<Case, List<TokenTree>> body) {
        if (!type.isEnum()) {
            Case only = type.cases().getFirst();
            return only.fields().isEmpty() ? quote(empty) : body.apply(only);
        }
        List<TokenTree> arms = new ArrayList<>();
        for (Case each : type.cases()) {
            if (!each.fields().isEmpty()) {
                arms.addAll(Quote.at(
                        span,
                        "(#, #) => { # }",
                        pattern(each, Slot::mine),
                        pattern(each, Slot::theirs),
                        body.apply(each)));
            }
        }
        return arms.isEmpty()
                ? quote(byTag)
                : Quote.at(
                        span,
                        "match (self, __other) { # " + (type.cases().size() > 1 ? "_ => " + byTag : "") + " }",
                        arms);
    }

    /** A variant's field is the place behind the reference that its pattern binds, so the binding is that place's last token. */
    private List<TokenTree> pattern(Case each, Function<Slot, List<TokenTree>> place) {
        return construct(each, slot -> List.of(place.apply(slot).getLast()));
    }

    private List<TokenTree> construct(Case each, Function<Slot, List<TokenTree>> value) {
        List<TokenTree> fields = join(each, slot -> Quote.at(slot.span, "# : #,", slot.key, value.apply(slot)));
        return type.isEnum()
                ? Quote.at(span, "Self::# { # }", Quote.name(each.name()), fields)
                : Quote.at(span, "Self { # }", fields);
    }

    private List<TokenTree> join(Case each, Function<Slot, List<TokenTree>> part) {
        List<TokenTree> out = new ArrayList<>();
        for (Slot slot : slots(each)) {
            out.addAll(part.apply(slot));
        }
        return out;
    }

    private List<Slot> slots(Case each) {
        List<Slot> slots = new ArrayList<>();
        for (Fields.Field field : each.fields()) {
            // The derive's own mark keeps `self` and the other locals visible from here.
            Span at = field.span().withMark(span.mark());
            String index = String.valueOf(slots.size());
            Ident name = field.name();
            List<TokenTree> key = name == null ? Quote.at(at, index) : Quote.name(name);
            slots.add(new Slot(
                    name == null ? index : name.name(),
                    key,
                    at,
                    Quote.at(at, type.isEnum() ? "*__self_" + index : fieldOf("self"), key),
                    Quote.at(at, type.isEnum() ? "*__other_" + index : fieldOf("__other"), key)));
        }
        return slots;
    }

    private List<TokenTree> quote(String template) {
        return Quote.at(span, template);
    }

    /** A field of a packed struct cannot be borrowed, so it is copied. */
    private String fieldOf(String value) {
        return type.isPacked() ? "({ " + value + ".# })" : value + ".#";
    }
}
