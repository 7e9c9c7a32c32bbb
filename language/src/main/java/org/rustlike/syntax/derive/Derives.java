package org.rustlike.syntax.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.Cfg;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.Lazy;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.LazyBlock;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.Visibility;

/** Writes the impls that {@code #[derive]} asks for. Their bodies are built on first use, by {@link DerivedBodies}. */
public final class Derives {
    /** A derivable trait's module, and the signature of its one method. */
    private record Derivable(String module, @Nullable String signature) {}

    private static final Map<String, Derivable> TRAITS = Map.of(
            "Debug", new Derivable("fmt", "fn fmt(&self, __f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result;"),
            "Clone", new Derivable("clone", "fn clone(&self) -> Self;"),
            "Copy", new Derivable("marker", null),
            "PartialEq", new Derivable("cmp", "fn eq(&self, __other: &Self) -> bool;"),
            "Eq", new Derivable("cmp", "fn assert_fields_are_eq(&self);"),
            "PartialOrd",
                    new Derivable(
                            "cmp", "fn partial_cmp(&self, __other: &Self) -> std::option::Option<std::cmp::Ordering>;"),
            "Ord", new Derivable("cmp", "fn cmp(&self, __other: &Self) -> std::cmp::Ordering;"),
            "Hash", new Derivable("hash", "fn hash<__H: std::hash::Hasher>(&self, __state: &mut __H);"),
            "Default", new Derivable("default", "fn default() -> Self;"));

    private Derives() {}

    public static boolean isDerivable(String traitName) {
        return TRAITS.containsKey(traitName);
    }

    /** The impl of {@code traitName} for {@code adt}, or null after reporting why there is none. */
    public static Item.@Nullable Impl derive(Item adt, String traitName, Span span, Cfg cfg, Diagnostics diagnostics) {
        try {
            Derivable trait = TRAITS.get(traitName);
            if (trait == null) {
                throw new SyntaxError(Diagnostic.error(null, "cannot find derive macro `" + traitName + "`", span)
                        .note("the derivable traits are " + String.join(", ", new TreeSet<>(TRAITS.keySet()))));
            }
            if (adt instanceof Item.Struct struct && struct.isUnion() && !traitName.matches("Copy|Clone|Eq")) {
                throw new SyntaxError("`" + traitName + "` cannot be derived for a union", span);
            }
            DerivedType type = DerivedType.of(adt, span, cfg, diagnostics);
            Path traitPath = path(span, Keywords.STD, trait.module, traitName);
            GenericParams generics =
                    type.genericsBoundedBy(traitName.equals("Default") && type.isEnum() ? null : traitPath);
            List<Item> items = trait.signature == null
                    ? List.of()
                    : List.of(method(trait.signature, new DerivedBodies(type, span).of(traitName), span));
            List<Attribute> attributes = List.of(new Attribute("automatically_derived", List.of(), false, span));
            return new Item.Impl(attributes, false, generics, false, traitPath, type.selfType(), items, span, span);
        } catch (SyntaxError error) {
            diagnostics.report(error.diagnostic());
            return null;
        }
    }

    private static Item method(String signature, Supplier<List<TokenTree>> body, Span span) {
        Item.Fn head = (Item.Fn) SyntaxError.trusted(diagnostics ->
                        Parser.parseAssociatedItems(Quote.at(span, signature), span, ParseSession.plain(diagnostics)))
                .getFirst();
        Lazy<Block> block = Lazy.deferred(() -> SyntaxError.trusted(
                diagnostics -> Parser.parseStatements(body.get(), span, ParseSession.plain(diagnostics))));
        return new Item.Fn(
                List.of(),
                Visibility.PRIVATE,
                false,
                false,
                head.name(),
                head.generics(),
                head.self(),
                head.params(),
                head.result(),
                new LazyBlock(block, span),
                span,
                span);
    }

    private static Path path(Span span, String... names) {
        List<Path.Segment> segments = new ArrayList<>();
        for (String name : names) {
            segments.add(new Path.Segment(new Ident(name, span), null));
        }
        return new Path(null, false, segments, span);
    }
}
