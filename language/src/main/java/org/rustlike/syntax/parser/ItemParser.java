package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.syntax.tree.UseTree;
import org.rustlike.syntax.tree.Visibility;

/** Parses items. After an error it resumes at the next item. */
final class ItemParser {
    /** What holds an item, which decides the kinds allowed and whether they need bodies. */
    enum Owner {
        MODULE,
        TRAIT,
        IMPL,
        EXTERN,
        /** A macro's expansion, whose caller knows which of the two it is in. */
        TRAIT_OR_IMPL;

        boolean needsDefinitions() {
            return this == MODULE || this == IMPL;
        }
    }

    private static final Set<String> STARTERS =
            Set.of("pub", "fn", "struct", "enum", "trait", "impl", "type", "static", "mod", "use", "extern");

    private static final Set<String> NAMED_KINDS =
            Set.of("fn", "struct", "enum", "union", "trait", "type", "const", "static", "mod");

    private final Cursor in;
    private final List<Attribute> attributes;
    private final Owner owner;
    private final Span start;
    private final Visibility visibility;

    private ItemParser(Cursor in, List<Attribute> attributes, Owner owner) {
        this.in = in;
        this.attributes = attributes;
        this.owner = owner;
        this.start = in.span();
        this.visibility = AttributeParser.visibility(in);
    }

    /** Whether an item other than a macro call starts here. */
    static boolean atItem(Cursor in) {
        if (!(in.peek() instanceof Token token)) {
            return in.at(Fragment.Kind.ITEM) || in.at(Fragment.Kind.VISIBILITY);
        }
        return token.kind() == Token.Kind.IDENT
                && switch (token.text()) {
                    case "const", "unsafe" -> !(in.peek(1) instanceof TokenGroup);
                    case "async" -> FnParser.atFunction(in);
                    case "union" -> Keywords.isName(in.peek(1));
                    case "macro_rules" -> in.peek(1).is("!") && !(in.peek(2) instanceof TokenGroup);
                    default -> STARTERS.contains(token.text());
                };
    }

    static List<Item> items(Cursor in, Owner owner) {
        List<Item> items = new ArrayList<>();
        if (owner != Owner.MODULE) {
            in.holdsMembers();
        }
        while (!in.atEnd()) {
            int start = in.position();
            int refusals = in.refusalCount();
            try {
                List<Attribute> attributes = AttributeParser.outer(in);
                Item item = in.nested(inner -> item(inner, attributes, owner));
                if (in.isEnabled(item.attributes(), refusals)) {
                    items.add(item);
                }
            } catch (SyntaxError error) {
                in.report(error.diagnostic());
                items.add(skipItem(in, start));
            }
        }
        return items;
    }

    /** Skips to the next item that follows a {@code ;} or a brace, or starts a line, and gives what stands for the broken one. */
    static Item skipItem(Cursor in, int start) {
        in.reset(start);
        Span first = in.span();
        Ident name = null;
        TokenTree skipped;
        do {
            skipped = in.next();
            if (name == null
                    && Keywords.isName(in.peek())
                    && skipped instanceof Token keyword
                    && NAMED_KINDS.contains(keyword.text())) {
                name = new Ident(((Token) in.peek()).text(), in.span());
            }
        } while (!in.atEnd()
                && !((skipped.is(";") || TokenGroup.isGroup(skipped, Delimiter.BRACE) || (name != null && in.atGap()))
                        && (AttributeParser.atAttribute(in) || atItem(in) || in.at("let"))));
        return new Item.Error(List.of(), name, in.since(first));
    }

    static Item item(Cursor in, List<Attribute> attributes, Owner owner) {
        if (in.at(Fragment.Kind.ITEM)) {
            return in.fragment(inner -> {
                List<Attribute> all = new ArrayList<>(attributes);
                all.addAll(AttributeParser.outer(inner));
                return item(inner, all, owner);
            });
        }
        return new ItemParser(in, attributes, owner).item();
    }

    private Item item() {
        if (visibility.kind() == Visibility.Kind.PUBLIC && in.at(Delimiter.PAREN)) {
            throw new SyntaxError(Diagnostic.error("E0704", "this is no visibility", in.span())
                    .help("write `pub(crate)`, `pub(super)`, `pub(self)` or `pub(in path)`"));
        }
        // Crates keep these behind a `cfg`, so they must parse.
        if (in.at("auto") && in.peek(1).is("trait")) {
            in.refuse("auto traits, which are not stable", in.next().span());
        }
        if (owner != Owner.MODULE && in.at("default") && in.peek(1) instanceof Token next && next.isWord()) {
            in.refuse("specialisation, which is not stable", in.next().span());
        }
        if (FnParser.atFunction(in)) {
            return FnParser.function(in, attributes, visibility, owner, start);
        } else if (owner != Owner.EXTERN && in.eat("const")) {
            return constant();
        } else if (owner != Owner.EXTERN && in.eat("type")) {
            return typeAlias();
        } else if ((owner == Owner.MODULE || owner == Owner.EXTERN) && in.eat("static")) {
            return staticItem();
        } else if (owner == Owner.MODULE && atItem(in)) {
            return moduleItem();
        } else if (StmtParser.atMacroCall(in)) {
            MacroCall call = PathParser.macroCall(in, PathParser.path(in, PathParser.Style.MODULE));
            endMacro(call.arguments());
            return new Item.Macro(attributes, call, span());
        }
        SyntaxError error = in.expected(
                owner == Owner.MODULE
                        ? "an item"
                        : owner == Owner.EXTERN ? "`fn` or `static`" : "`fn`, `const` or `type`");
        if (owner == Owner.MODULE && in.at("let")) {
            error.diagnostic().help("outside a function, declare a `const` or a `static`");
        }
        throw error;
    }

    private Item moduleItem() {
        boolean isUnsafe =
                (in.peek(1).is("impl") || in.peek(1).is("trait") || in.peek(1).is("extern")) && in.eatUnsafe();
        if (in.at("struct") || in.at("union")) {
            return AdtParser.struct(in, attributes, visibility, in.next().is("union"), start);
        } else if (in.eat("enum")) {
            return AdtParser.enumeration(in, attributes, visibility, start);
        } else if (in.eat("impl")) {
            return impl(isUnsafe);
        } else if (in.eat("trait")) {
            return trait(isUnsafe);
        } else if (in.eat("mod")) {
            return module();
        } else if (in.eat("use")) {
            UseTree tree = useTree(in);
            in.expectSemicolon();
            return new Item.Use(attributes, visibility, tree, span());
        } else if (in.eat("extern")) {
            return externBlock();
        } else if (in.eat("macro_rules")) {
            return macroRules();
        }
        throw in.expected("an item");
    }

    private Item constant() {
        Ident name = in.at("_") ? in.ident() : in.name();
        return new Item.Const(attributes, visibility, name, declaredType(name), value(name), span());
    }

    private Item staticItem() {
        boolean mutable = in.eat("mut");
        Ident name = in.name();
        return new Item.Static(attributes, visibility, mutable, name, declaredType(name), value(name), span());
    }

    private TypeExpr declaredType(Ident name) {
        if (in.at("=")) {
            in.report(Diagnostic.error(null, "`" + name + "` needs a type", name.span())
                    .help("write it after the name: `" + name + ": Type`"));
            return new TypeExpr.Error(name.span());
        }
        in.expect(":");
        return TypeParser.type(in);
    }

    private @Nullable Expr value(Ident name) {
        Expr value = owner != Owner.EXTERN && in.eat("=") ? ExprParser.expr(in) : null;
        in.expectSemicolon();
        if (value == null && owner.needsDefinitions()) {
            in.reject("`" + name + "` needs a value", span());
        }
        return value;
    }

    private Item typeAlias() {
        Ident name = in.name();
        List<GenericParams.Param> params = GenericsParser.params(in);
        List<TypeBound> bounds = GenericsParser.optionalBounds(in);
        GenericParams generics = GenericsParser.where(in, params);
        TypeExpr type = in.eat("=") ? TypeParser.type(in) : null;
        if (in.at("where")) {
            generics = GenericsParser.where(in, params);
        }
        in.expectSemicolon();
        if (type == null && owner.needsDefinitions()) {
            in.reject("`" + name + "` needs a definition", span());
        }
        return new Item.TypeAlias(attributes, visibility, name, generics, bounds, type, span());
    }

    private Item impl(boolean isUnsafe) {
        AttributeParser.forbid(in, visibility, "an impl is as visible as its type and trait");
        List<GenericParams.Param> params = atImplParameters() ? GenericsParser.params(in) : List.of();
        boolean negative = in.at("!") && PathParser.canStart(in.peek(1)) && in.eat("!");
        if (negative && !start.file().mayUseIntrinsics()) {
            in.reject(Diagnostic.error(
                    isUnsafe ? "E0198" : "E0658", "negative impls are not stable Rust", in.previousSpan()));
        }
        TypeExpr selfType = TypeParser.type(in);
        Path trait = null;
        if (in.eat("for")) {
            if (!(selfType instanceof TypeExpr.Named named)) {
                throw new SyntaxError("expected a trait, found a type", selfType.span());
            }
            trait = named.path();
            selfType = TypeParser.type(in);
        }
        Span head = span();
        GenericParams generics = GenericsParser.where(in, params);
        Cursor body = in.enter(Delimiter.BRACE);
        List<Attribute> all = AttributeParser.withInner(attributes, body);
        return new Item.Impl(
                all,
                isUnsafe,
                generics,
                negative,
                trait,
                selfType,
                trait == null ? items(body, Owner.IMPL) : traitItems(body, Owner.IMPL),
                head,
                span());
    }

    /** Tells {@code impl<T>} from an impl for a type that starts with an angle bracket, {@code impl <T as Tr>::Name}. */
    private boolean atImplParameters() {
        return !Keywords.isName(in.peek(1))
                || in.peek(2).is(">")
                || in.peek(2).is(",")
                || in.peek(2).is(":")
                || in.peek(2).is("=");
    }

    private Item trait(boolean isUnsafe) {
        Ident name = in.name();
        List<GenericParams.Param> params = GenericsParser.params(in);
        List<TypeBound> supertraits = GenericsParser.optionalBounds(in);
        GenericParams generics = GenericsParser.where(in, params);
        Cursor body = in.enter(Delimiter.BRACE);
        return new Item.Trait(
                AttributeParser.withInner(attributes, body),
                visibility,
                isUnsafe,
                name,
                generics,
                supertraits,
                traitItems(body, Owner.TRAIT),
                span());
    }

    private static List<Item> traitItems(Cursor body, Owner owner) {
        List<Item> items = items(body, owner);
        for (Item item : items) {
            AttributeParser.forbid(body, item.visibility(), "a trait's items are as visible as the trait");
        }
        return items;
    }

    private Item module() {
        Ident name = in.name();
        if (!in.at(Delimiter.BRACE)) {
            in.expectSemicolon();
            return new Item.Mod(attributes, visibility, name, null, span());
        }
        Cursor body = in.enter(Delimiter.BRACE);
        return new Item.Mod(
                AttributeParser.withInner(attributes, body), visibility, name, items(body, Owner.MODULE), span());
    }

    private Item externBlock() {
        if (in.eat("crate")) {
            return externCrate();
        }
        boolean host = in.peek() instanceof Token token
                && token.literal() instanceof Literal.Str(String abi)
                && abi.equals("host");
        if (FnParser.isAbi(in.peek())) {
            in.next();
        }
        if (!host) {
            in.group(Delimiter.BRACE);
            in.refuse("foreign functions (FFI)", start);
            return new Item.Error(attributes, null, span());
        }
        return new Item.ExternBlock(attributes, "host", items(in.enter(Delimiter.BRACE), Owner.EXTERN), span());
    }

    /** From just after {@code extern crate}. */
    private Item externCrate() {
        Ident name = in.at("self") ? in.ident() : in.name();
        Ident binding = !in.eat("as") ? name : in.at("_") ? in.ident() : in.name();
        in.expectSemicolon();
        return new Item.ExternCrate(attributes, visibility, name, binding, span());
    }

    private Item macroRules() {
        in.expect("!");
        Ident name = in.name();
        if (!(in.peek() instanceof TokenGroup rules)) {
            throw in.expected("`{`");
        }
        in.next();
        endMacro(rules);
        return new Item.MacroRules(attributes, name, rules, span());
    }

    private void endMacro(TokenGroup group) {
        if (visibility.span() != null) {
            in.report(Diagnostic.error(null, "a macro cannot have a visibility", start)
                    .help("export a macro with `#[macro_export]`"));
        }
        if (group.delimiter() != Delimiter.BRACE) {
            in.expectSemicolon();
        }
    }

    private static UseTree useTree(Cursor in) {
        Span start = in.span();
        boolean global = in.eat("::");
        List<Ident> path = new ArrayList<>();
        do {
            if (in.eat("*")) {
                return new UseTree.Glob(global, path, in.since(start));
            }
            if (in.at(Delimiter.BRACE)) {
                return new UseTree.Group(
                        global, path, in.enter(Delimiter.BRACE).commaSeparated(ItemParser::useTree), in.since(start));
            }
            if (in.at(Fragment.Kind.PATH)) {
                in.fragment(inner -> PathParser.path(inner, PathParser.Style.MODULE))
                        .segments()
                        .forEach(segment -> path.add(segment.ident()));
            } else {
                path.add(PathParser.segment(in, PathParser.Style.MODULE).ident());
            }
        } while (in.eat("::"));
        Ident rename = !in.eat("as") ? null : in.at("_") ? in.ident() : in.name();
        return new UseTree.Single(global, path, rename, in.since(start));
    }

    private Span span() {
        return in.since(start);
    }
}
