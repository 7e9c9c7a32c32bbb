package org.rustlike.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** The fields of a struct or of an enum's variant. */
public record Fields(Shape shape, List<Field> list) {
    public static final Fields UNIT = new Fields(Shape.UNIT, List.of());

    /** Braces, parentheses or nothing. */
    public enum Shape {
        NAMED,
        TUPLE,
        UNIT
    }

    /** One field; a tuple's has no name. */
    public record Field(
            List<Attribute> attributes,
            Visibility visibility,
            @Nullable Ident name,
            TypeExpr type,
            Span span) {}
}
