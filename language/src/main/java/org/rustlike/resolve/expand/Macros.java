package org.rustlike.resolve.expand;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.NearNames;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.names.Ambiguities;
import org.rustlike.resolve.names.Names;
import org.rustlike.resolve.names.PreludeMacros;
import org.rustlike.resolve.names.ProceduralMacros;
import org.rustlike.resolve.names.RustNames;
import org.rustlike.resolve.names.Suggestions;
import org.rustlike.source.Expansion;
import org.rustlike.source.Mark;
import org.rustlike.source.Span;
import org.rustlike.syntax.macros.BuiltinMacros;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.MacroCall;

/** Finds macros and expands their calls. */
public final class Macros {

    private static final Set<String> GIVE_TOKENS = Set.of("include", "option_env", "cfg_select");
    private static final java.util.regex.Pattern PLACEHOLDER =
            java.util.regex.Pattern.compile("\\{[\\p{L}\\w]*\\s*(:[^{}]*)?}");

    private Macros() {}

    /** The macro that a call names, or null. */
    static @Nullable MacroDef find(MacroCall call, Scope scope) {
        Ident name = call.path().asIdent();
        // The library's macros call each other by bare names, which the user's macros must not take over.
        MacroDef macro = name != null
                        && name.span().file().isInternal()
                        && !scope.crate().isStandard()
                ? PreludeMacros.standard(name.name(), scope.crate().standard())
                : null;
        if (macro == null && name != null) {
            macro = localInnerMacro(name);
        }
        if (macro == null && Names.lookUp(call.path(), scope, Namespace.MACRO).def() instanceof MacroDef found) {
            macro = found;
        }
        boolean printsValue = macro != null
                && macro.isStandard()
                && macro.name().equals("print")
                && scope.crate().isScript()
                && isLoneValue(call);
        return printsValue ? PreludeMacros.standard(PreludeMacros.PRINT_VALUE, scope.crate()) : macro;
    }

    /** {@code #[macro_export(local_inner_macros)]} puts {@code $crate::} before each macro that its body calls. */
    private static @Nullable MacroDef localInnerMacro(Ident name) {
        Mark mark = name.span().mark();
        if (mark == null || !(mark.expansion().definitionScope() instanceof MacroDef outer) || outer.isStandard()) {
            return null;
        }
        Attribute export = Attribute.find(outer.attributes(), "macro_export");
        ModuleDef.Entry sibling = export != null && Attribute.has(export.arguments(), "local_inner_macros")
                ? Names.member(outer.crate().root(), name.name(), Namespace.MACRO)
                : null;
        return sibling == null ? null : (MacroDef) sibling.def();
    }

    /** Script rule 7: whether {@code print!} has one argument, and that is no format string with a placeholder. */
    private static boolean isLoneValue(MacroCall call) {
        List<Expr> arguments = Parser.parseExprList(call.tokens(), call.span(), ParseSession.plain(new Diagnostics()));
        return arguments.size() == 1
                && !(arguments.getFirst() instanceof Expr.Lit literal
                        && literal.value() instanceof Literal.Str text
                        && PLACEHOLDER.matcher(text.value().replace("{{", "")).find());
    }

    /** The macro that a call names; null if an error is reported. */
    public static @Nullable MacroDef resolve(MacroCall call, Scope scope) {
        MacroDef macro = find(call, scope);
        if (macro != null) {
            scope.crate().noteMeaning(call.path().last().ident(), macro);
            if (!macro.isInternal()) {
                Ambiguities.checkMacro(call.path(), macro, scope);
            }
            return macro;
        }
        Ident name = call.path().last().ident();
        Diagnostic procedural = ProceduralMacros.refusal(scope.crate(), name + "!", name.span());
        if (procedural != null) {
            scope.crate().diagnostics().report(procedural);
            return null;
        }
        Diagnostic error = RustNames.hasMacro(name.name())
                ? Diagnostic.unsupported("the macro `" + name + "!`", name.span())
                : Diagnostic.error(
                        call.path().segments().size() > 1 ? "E0433" : null,
                        "cannot find macro `" + name + "` in this scope",
                        name.span());
        String near = NearNames.closest(name.name(), Suggestions.namesIn(scope, Namespace.MACRO));
        scope.crate()
                .diagnostics()
                .report(
                        near == null
                                ? error.note("a `macro_rules!` must stand before its calls")
                                : error.help("did you mean `" + near + "!`?"));
        return null;
    }

    /** Parses a macro's output. */
    @FunctionalInterface
    public interface Grammar<T> {
        T parse(List<TokenTree> tokens, Span call, ParseSession session);
    }

    /** Expands a call by one step; null if an error is reported. */
    public static <T> @Nullable T expand(@Nullable MacroDef macro, MacroCall call, Scope scope, Grammar<T> grammar) {
        if (macro == null) {
            return null;
        }
        Crate crate = scope.crate();
        Diagnostics diagnostics = crate.diagnostics();
        if (givesTokens(macro)) {
            return expandToTokens(macro, call, scope, grammar);
        }
        if (macro.isBuiltIn()) {
            Expr literal = builtInLiteral(macro, call, scope);
            if (literal instanceof Expr.Error) {
                return null;
            }
            if (literal instanceof Expr.Lit(Literal value, Span span)) {
                return grammar.parse(
                        List.of(new Token(Token.Kind.LITERAL, span.text(), span, true, value)), span, crate.parsing());
            }
            diagnostics.report(Diagnostic.error(
                    null, "`" + macro.name() + "!` gives an expression, which cannot stand here", call.span()));
            return null;
        }
        Mark mark = call.span().mark();
        Expansion expansion = new Expansion(
                macro.name(), call.span(), mark == null ? 0 : mark.expansion().depth() + 1, macro);
        crate.budget().startExpansion(expansion);
        int errors = diagnostics.errorCount();
        List<TokenTree> tokens = macro.rules().expand(call, expansion, crate.parsing());
        crate.budget().finishExpansion(expansion);
        T parsed = tokens == null ? null : grammar.parse(tokens, call.span(), crate.parsing());
        return diagnostics.errorCount() == errors ? parsed : null;
    }

    /** Whether a macro is built in, and gives code of any kind, as one of {@code macro_rules!} does. */
    static boolean givesTokens(MacroDef macro) {
        return macro.isBuiltIn() && GIVE_TOKENS.contains(macro.name());
    }

    private static <T> @Nullable T expandToTokens(MacroDef macro, MacroCall call, Scope scope, Grammar<T> grammar) {
        Crate crate = scope.crate();
        try {
            List<TokenTree> tokens =
                    switch (macro.name()) {
                        case "include" -> new Inclusions(call, scope).tokens();
                        case "option_env" -> new Inclusions(call, scope).optionalVariable();
                        default -> crate.cfg().select(call, crate.diagnostics());
                    };
            return grammar.parse(tokens, call.span(), crate.parsing());
        } catch (SyntaxError error) {
            crate.diagnostics().report(error.diagnostic());
            return null;
        }
    }

    /** Expands an expression until it is no macro call, or one that only the types stage can expand. */
    public static Expr expandFully(Expr expr, Scope scope) {
        Expr current = expr;
        while (current instanceof Expr.Macro(MacroCall call)) {
            MacroDef macro = resolve(call, scope);
            boolean builtIn = macro != null && macro.isBuiltIn() && !givesTokens(macro);
            Expr next = macro != null && builtIn
                    ? builtInLiteral(macro, call, scope)
                    : expand(macro, call, scope, Parser::parseExpr);
            if (next == null) {
                return builtIn ? current : new Expr.Error(call.span());
            }
            current = next;
        }
        return current;
    }

    private static @Nullable Expr builtInLiteral(MacroDef macro, MacroCall call, Scope scope) {
        if (macro.name().equals("module_path")) {
            String path = scope.module().path();
            return new Expr.Lit(
                    new Literal.Str(scope.crate().name() + (path.isEmpty() ? "" : "::" + path)), call.span());
        }
        Expr literal;
        try {
            literal = new Inclusions(call, scope).literal(macro.name());
        } catch (SyntaxError error) {
            scope.crate().diagnostics().report(error.diagnostic());
            return new Expr.Error(call.span());
        }
        if (literal == null) {
            literal = BuiltinMacros.expandToLiteral(
                    macro.name(),
                    call,
                    inner -> expandFully(inner, scope),
                    scope.crate().parsing());
        }
        if (literal instanceof Expr.Lit(Literal.Str text, Span span)) {
            scope.crate().budget().countText(text.value(), span);
        }
        if (literal instanceof Expr.Lit(Literal.ByteStr bytes, Span span)) {
            scope.crate().budget().countText(bytes.latin1(), span);
        }
        return literal;
    }
}
