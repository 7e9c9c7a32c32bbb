package org.rustlike.syntax.parser;

import java.util.List;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Fields;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Visibility;

/** Parses structs, unions and enums, from just after their keyword. */
final class AdtParser {
    private AdtParser() {}

    static Item struct(Cursor in, List<Attribute> attributes, Visibility visibility, boolean isUnion, Span start) {
        Ident name = in.name();
        List<GenericParams.Param> params = GenericsParser.params(in);
        Fields fields = in.at(Delimiter.PAREN) ? fields(in) : Fields.UNIT;
        GenericParams generics = GenericsParser.where(in, params);
        if (fields.shape() == Fields.Shape.UNIT && in.at(Delimiter.BRACE)) {
            fields = fields(in);
        } else {
            in.expectSemicolon();
        }
        return new Item.Struct(attributes, visibility, isUnion, name, generics, fields, in.since(start));
    }

    static Item enumeration(Cursor in, List<Attribute> attributes, Visibility visibility, Span start) {
        Ident name = in.name();
        GenericParams generics = GenericsParser.where(in, GenericsParser.params(in));
        List<Item.Variant> variants = in.enter(Delimiter.BRACE).commaSeparated(AdtParser::variant);
        return new Item.Enum(attributes, visibility, name, generics, variants, in.since(start));
    }

    private static Item.Variant variant(Cursor in) {
        List<Attribute> attributes = AttributeParser.outer(in);
        AttributeParser.forbid(in, AttributeParser.visibility(in), "variants are as visible as their enum");
        Ident name = in.name();
        Fields fields = fields(in);
        for (Fields.Field field : fields.list()) {
            AttributeParser.forbid(in, field.visibility(), "a variant's fields are as visible as their enum");
        }
        return new Item.Variant(
                attributes, name, fields, in.eat("=") ? ExprParser.expr(in) : null, in.since(name.span()));
    }

    private static Fields fields(Cursor in) {
        if (in.at(Delimiter.BRACE)) {
            return new Fields(
                    Fields.Shape.NAMED, in.enter(Delimiter.BRACE).commaSeparated(inner -> field(inner, true)));
        }
        if (in.at(Delimiter.PAREN)) {
            return new Fields(
                    Fields.Shape.TUPLE, in.enter(Delimiter.PAREN).commaSeparated(inner -> field(inner, false)));
        }
        return Fields.UNIT;
    }

    private static Fields.Field field(Cursor in, boolean named) {
        List<Attribute> attributes = AttributeParser.outer(in);
        Span start = in.span();
        Visibility visibility = AttributeParser.visibility(in);
        Ident name = named ? in.name() : null;
        if (named) {
            in.expect(":");
        }
        return new Fields.Field(attributes, visibility, name, TypeParser.type(in), in.since(start));
    }
}
