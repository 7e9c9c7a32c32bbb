package org.rustlike.syntax.parser;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Lazy;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.LazyBlock;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.syntax.tree.Visibility;

/** Parses functions: their signatures at once, and the library's bodies on first use. */
final class FnParser {
    private static final Set<String> ABIS = Set.of(
            "Rust", "C", "system", "cdecl", "stdcall", "win64", "sysv64", "aapcs", "fastcall", "thiscall", "efiapi");

    private FnParser() {}

    static Item function(Cursor in, List<Attribute> outer, Visibility visibility, ItemParser.Owner owner, Span start) {
        boolean isConst = in.eat("const");
        if (in.eat("async")) {
            in.refuse("`async`", in.previousSpan());
        }
        boolean isUnsafe = in.eatUnsafe();
        skipAbi(in);
        in.expect("fn");
        Ident name = in.name();
        List<GenericParams.Param> typeParams = GenericsParser.params(in);
        Cursor paramList = in.enter(Delimiter.PAREN);
        Item.SelfParam self = selfParam(paramList);
        if (self != null && (owner == ItemParser.Owner.MODULE || owner == ItemParser.Owner.EXTERN)) {
            in.reject("only a function of an impl or a trait can take `self`", self.span());
        }
        List<Item.Param> params = paramList.commaSeparated(list -> param(list, owner));
        TypeExpr result = in.eat("->") ? TypeParser.type(in) : null;
        Span head = in.since(start);
        GenericParams generics = GenericsParser.where(in, typeParams);
        List<Attribute> attributes = outer;
        LazyBlock body = null;
        if (in.peek() instanceof TokenGroup group && group.isDeferred()) {
            in.next();
            body = new LazyBlock(Lazy.deferred(() -> libraryBody(group)), group.span());
        } else if (owner != ItemParser.Owner.EXTERN && (in.at(Delimiter.BRACE) || in.at(Fragment.Kind.BLOCK))) {
            if (in.peek() instanceof TokenGroup group) {
                attributes = AttributeParser.withInner(outer, in.inside(group));
            }
            body = LazyBlock.of(StmtParser.block(in));
        } else if (!in.at(";") && owner.needsDefinitions()) {
            throw in.expected(result == null ? "`->` or `{`" : "`{`");
        } else {
            in.expectSemicolon();
            // The library declares its intrinsics as functions without bodies.
            if (owner.needsDefinitions() && !start.file().mayUseIntrinsics()) {
                in.reject("function `" + name + "` needs a body", in.since(start));
            }
        }
        return new Item.Fn(
                attributes,
                visibility,
                isConst,
                isUnsafe,
                name,
                generics,
                self,
                params,
                result,
                body,
                head,
                in.since(start));
    }

    /** Whether a function starts here, perhaps with qualifiers. */
    static boolean atFunction(Cursor in) {
        int ahead = 0;
        while (in.peek(ahead).is("const")
                || in.peek(ahead).is("async")
                || in.peek(ahead).is("unsafe")
                || in.peek(ahead).is("extern")
                || (ahead > 0 && isAbi(in.peek(ahead)))) {
            ahead++;
        }
        return in.peek(ahead).is("fn");
    }

    /** No foreign code can call a function here, so its calling convention changes nothing. */
    static void skipAbi(Cursor in) {
        if (!in.eat("extern") || !isAbi(in.peek())) {
            return;
        }
        if (in.next() instanceof Token token
                && token.literal() instanceof Literal.Str(String abi)
                && !ABIS.contains(abi.replace("-unwind", ""))) {
            in.report(Diagnostic.error("E0703", "there is no calling convention `" + abi + "`", token.span()));
        }
    }

    static boolean isAbi(TokenTree tree) {
        return tree instanceof Token token
                ? token.literal() instanceof Literal.Str
                : tree instanceof Fragment fragment && fragment.kind() == Fragment.Kind.LITERAL;
    }

    private static Block libraryBody(TokenGroup body) {
        return SyntaxError.trusted(diagnostics -> {
            Cursor in = Parser.over(List.of(body), 0, body.span(), ParseSession.plain(diagnostics));
            return in.finish(StmtParser.block(in));
        });
    }

    private static Item.@Nullable SelfParam selfParam(Cursor in) {
        int position = in.position();
        AttributeParser.outer(in);
        Span start = in.span();
        boolean byRef = in.eat("&");
        Ident lifetime = byRef ? in.optionalLifetime() : null;
        boolean mutable = in.eat("mut");
        if (!in.at("self") || in.peek(1).is("::")) {
            in.reset(position);
            return null;
        }
        Ident name = in.ident();
        TypeExpr type = new TypeExpr.Named(Path.of(new Ident("Self", name.span())));
        if (byRef) {
            type = new TypeExpr.Ref(lifetime, mutable, type, in.since(start));
        } else if (in.eat(":")) {
            type = TypeParser.type(in);
        }
        Item.SelfParam self = new Item.SelfParam(mutable && !byRef, name, type, in.since(start));
        in.expectCommaOrEnd();
        return self;
    }

    private static Item.Param param(Cursor in, ItemParser.Owner owner) {
        List<Attribute> attributes = AttributeParser.outer(in);
        Span start = in.span();
        // In 2015 a trait's method may leave the names of its parameters out.
        if (start.edition() == Edition.E2015
                && !owner.needsDefinitions()
                && !in.peek(1).is(":")
                && !in.peek(2).is(":")) {
            return new Item.Param(attributes, new Pat.Wild(start), TypeParser.type(in), in.since(start));
        }
        Pat pat = PatParser.single(in);
        if (!in.eat(":")) {
            SyntaxError error = in.expected("`:`");
            error.diagnostic().help("a parameter is written `name: Type`");
            throw error;
        }
        return new Item.Param(attributes, pat, TypeParser.type(in), in.since(start));
    }
}
