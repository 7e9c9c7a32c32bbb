package org.rustlike.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** A statement. A stray {@code ;} leaves none. */
public sealed interface Stmt {
    Span span();

    List<Attribute> attributes();

    /** {@code let pat: type = init else { .. };}. */
    record Let(
            List<Attribute> attributes,
            Pat pat,
            @Nullable TypeExpr type,
            @Nullable Expr init,
            @Nullable Block otherwise,
            Span span)
            implements Stmt {}

    /** An expression; without a semicolon it is block-like, or ends a macro's expansion. */
    record Expression(List<Attribute> attributes, Expr expr, boolean semicolon, Span span) implements Stmt {}

    /** An item inside a block. */
    record Declaration(Item item) implements Stmt {
        @Override
        public Span span() {
            return item.span();
        }

        @Override
        public List<Attribute> attributes() {
            return item.attributes();
        }
    }

    /** A macro that is a whole statement, and may expand to several. */
    record Macro(List<Attribute> attributes, MacroCall call, boolean semicolon, Span span) implements Stmt {}
}
