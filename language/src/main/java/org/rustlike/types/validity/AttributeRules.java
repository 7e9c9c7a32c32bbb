package org.rustlike.types.validity;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.InlineParts;

/** The forms that the built-in attributes of an item may take. */
record AttributeRules(TypeContext context, Def def) {
    private static final int MAX_ALIGNMENT = 1 << 29;

    void check() {
        List<Attribute> hints = new ArrayList<>();
        for (Attribute attribute : def.attributes()) {
            switch (attribute.name()) {
                case "derive" -> {
                    if (!(def instanceof AdtDef)) {
                        context.error("E0774", "`derive` applies only to structs and enums", attribute.span());
                    }
                }
                case "repr" -> {
                    if (!isList(attribute)) {
                        malformed(attribute);
                    }
                    hints.addAll(attribute.arguments());
                }
                case "inline" -> inline(attribute);
                case "deprecated" -> deprecated(attribute);
                case "non_exhaustive" -> {
                    if (!(def instanceof AdtDef)) {
                        context.error(
                                null, "`non_exhaustive` applies only to structs, enums and variants", attribute.span());
                    }
                }
                case "track_caller" -> {
                    if (!(def instanceof FnDef)) {
                        context.error(null, "`track_caller` applies only to functions", attribute.span());
                    }
                }
                case "export_name" -> {
                    if (String.valueOf(attribute.stringValue()).contains("\0")) {
                        context.error("E0648", "an exported name cannot hold a zero byte", attribute.span());
                    }
                }
                default -> {}
            }
        }
        hints.forEach(this::representation);
        if (def instanceof AdtDef adt && !hints.isEmpty()) {
            combined(adt, hints);
        }
    }

    private static boolean isList(Attribute attribute) {
        return attribute.tokens().size() == 1 && attribute.tokens().getFirst() instanceof TokenGroup;
    }

    private void malformed(Attribute attribute) {
        context.error("E0539", "this `" + attribute.name() + "` attribute is malformed", attribute.span());
    }

    private void inline(Attribute attribute) {
        if (!isList(attribute)) {
            return;
        }
        if (attribute.arguments().size() != 1) {
            context.error("E0805", "`inline(..)` takes exactly one of `always` and `never`", attribute.span());
        } else if (!attribute.arguments().getFirst().name().matches("always|never")) {
            malformed(attribute);
        }
    }

    private void deprecated(Attribute attribute) {
        if (!attribute.equals(Attribute.find(def.attributes(), "deprecated"))) {
            context.error(null, "an item can be `deprecated` only once", attribute.span());
        }
        Set<String> keys = new HashSet<>();
        for (Attribute entry : attribute.arguments()) {
            if (!entry.name().matches("since|note") || entry.stringValue() == null) {
                malformed(attribute);
            } else if (!keys.add(entry.name())) {
                context.error("E0538", "`" + entry.name() + "` is given twice", entry.span());
            }
        }
    }

    private void representation(Attribute hint) {
        boolean integer = Prim.namesInteger(hint.name());
        if (!integer && !hint.name().matches("C|Rust|transparent|packed|align")) {
            context.error(
                    hint.name().isEmpty() ? "E0565" : "E0552",
                    "unknown representation `" + hint.span().text() + "`",
                    hint.span());
        } else if (!(def instanceof AdtDef adt)
                || (integer && !adt.isEnum())
                || (adt.isEnum() && hint.name().equals("packed"))) {
            context.error("E0517", "this `repr` does not apply to " + def.kind() + "s", hint.span());
        } else if (adt.variants().isEmpty() && (integer || hint.name().equals("C"))) {
            context.error("E0084", "an enum without variants has no representation", hint.span());
        } else if ((hint.name().equals("align") || isList(hint)) && !isAlignment(hint)) {
            context.error("E0589", "an alignment must be a power of two, up to 2^29", hint.span());
        }
    }

    private static boolean isAlignment(Attribute hint) {
        BigInteger bytes = hint.intArgument();
        return bytes != null && bytes.bitCount() == 1 && bytes.compareTo(BigInteger.valueOf(MAX_ALIGNMENT)) <= 0;
    }

    private void combined(AdtDef adt, List<Attribute> hints) {
        Span span = hints.getFirst().span();
        if (hints.stream().map(Attribute::name).filter(Prim::namesInteger).count() > 1) {
            context.error("E0566", "an enum can have only one integer representation", span);
        }
        if (Attribute.has(hints, "packed") && Attribute.has(hints, "align")) {
            context.error("E0587", "a type cannot be both packed and aligned", adt.span());
        } else if (Attribute.has(hints, "packed") && holdsAlignedDirectly(adt)) {
            context.error("E0588", "a packed type cannot hold an aligned one", adt.span());
        }
        if (!Attribute.has(hints, "transparent")) {
            return;
        }
        if (hints.size() > 1) {
            context.error("E0692", "`transparent` goes with no other representation", span);
        } else if (adt.variants().size() != 1) {
            context.error("E0731", "a transparent enum needs exactly one variant", adt.span());
        } else if (InlineParts.of(context, context.items().type(adt)).stream()
                        .filter(this::mayHaveSize)
                        .count()
                > 1) {
            context.error("E0690", "a transparent type can have only one field with a size", adt.span());
        }
    }

    /** Like rustc, this looks at the fields as they are declared, and not through arrays or type arguments. */
    private boolean holdsAlignedDirectly(AdtDef adt) {
        Set<AdtDef> seen = new HashSet<>(List.of(adt));
        Deque<AdtDef> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            for (Ty field : InlineParts.of(context, context.items().type(waiting.remove()))) {
                if (field instanceof Ty.Adt inner && !inner.def().isEnum() && seen.add(inner.def())) {
                    waiting.add(inner.def());
                }
            }
        }
        return seen.stream().anyMatch(inner -> inner.hasRepr("align"));
    }

    private boolean mayHaveSize(Ty field) {
        return !(field instanceof Ty.Array array && array.length().equals(Ty.Const.of(0)))
                && InlineParts.any(
                        context,
                        field,
                        part -> !(part instanceof Ty.Tuple
                                || part instanceof Ty.Array
                                || part instanceof Ty.Const
                                || part == Prim.NEVER
                                || part == Prim.ERROR
                                || (part instanceof Ty.Adt adt
                                        && adt.def().variants().size() < 2
                                        && !adt.def().hasCompilerAttribute("coerce_unsized"))));
    }
}
