package org.rustlike.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.expand.Macros;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.types.Types;

/** The documentation of one item, whose lines start at {@code line} of {@code file}. */
public record DocComment(String item, String file, int line, String text) {
    static List<DocComment> allIn(Crate crate) {
        List<DocComment> comments = new ArrayList<>();
        add(crate.root(), comments);
        for (Def def : List.copyOf(crate.defs())) {
            add(def, comments);
            parts(def).forEach(part -> add(part, comments));
        }
        return comments;
    }

    private static List<? extends Def> parts(Def def) {
        return switch (def) {
            case ImplDef impl -> impl.members().all();
            case TraitDef trait -> trait.members().all();
            case AdtDef adt ->
                adt.variants().stream()
                        .flatMap(variant -> Stream.<Def>concat(
                                adt.isEnum() ? Stream.of(variant) : Stream.empty(), variant.fields().stream()))
                        .toList();
            default -> List.<Def>of();
        };
    }

    private static void add(Def def, List<DocComment> comments) {
        List<Attribute> all = def instanceof ModuleDef module
                ? Types.concat(def.attributes(), module.innerAttributes())
                : def.attributes();
        List<Attribute> lines =
                Objects.requireNonNullElse(def.crate().cfg().configure(all, new Diagnostics()), List.<Attribute>of())
                        .stream()
                        .filter(attribute -> attribute.name().equals("doc")
                                && !attribute.tokens().isEmpty()
                                && attribute.tokens().getFirst().is("="))
                        .toList();
        if (!lines.isEmpty()) {
            Span start = lines.getFirst().span();
            comments.add(new DocComment(
                    def.path(),
                    start.file().name(),
                    start.file().line(start.start()),
                    lines.stream().map(line -> text(line, def)).collect(Collectors.joining("\n"))));
        }
    }

    /** The value may be a call of a macro, such as {@code include_str!}. */
    private static String text(Attribute line, Def def) {
        String written = line.stringValue();
        if (written != null) {
            return written;
        }
        Expr value = Parser.parseExpr(
                line.tokens().subList(1, line.tokens().size()),
                line.span(),
                def.crate().parsing());
        return Macros.expandFully(value, def.parent() == null ? def.crate().rootScope() : def.outerScope())
                                instanceof Expr.Lit literal
                        && literal.value() instanceof Literal.Str text
                ? text.value()
                : "";
    }
}
