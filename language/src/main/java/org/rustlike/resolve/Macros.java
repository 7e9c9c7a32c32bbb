package org.rustlike.resolve;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.Expansion;
import org.rustlike.diagnostics.Mark;
import org.rustlike.diagnostics.NearNames;
import org.rustlike.diagnostics.Span;
import org.rustlike.syntax.Expr;
import org.rustlike.syntax.Ident;
import org.rustlike.syntax.Literal;
import org.rustlike.syntax.MacroCall;
import org.rustlike.syntax.Parser;
import org.rustlike.syntax.Token;
import org.rustlike.syntax.TokenTree;
import org.rustlike.syntax.macros.BuiltinMacros;

/** Finds macros and expands their calls. */
public final class Macros {
    /** The built-in macro that a script's {@code print!(value)} stands for. */
    public static final String PRINT_VALUE = "print value";

    private static final Set<String> BUILT_IN = Set.of(
            "format_args",
            "format_args_nl",
            "stringify",
            "concat",
            "line",
            "column",
            "file",
            "module_path",
            "cfg",
            "compile_error",
            PRINT_VALUE);
    private static final Set<String> LEFT_OUT = Set.of(
            "env",
            "option_env",
            "include",
            "include_str",
            "include_bytes",
            "thread_local",
            "asm",
            "is_x86_feature_detected");
    private static final java.util.regex.Pattern PLACEHOLDER =
            java.util.regex.Pattern.compile("\\{[\\p{L}\\w]*\\s*(:[^{}]*)?}");

    private Macros() {}

    /** A macro of the library that needs no import. */
    static @Nullable MacroDef shared(String name, Crate user) {
        Crate library = user.library();
        ((ModuleDef) library.item("macros")).load();
        if (BUILT_IN.contains(name)) {
            return library.sharedMacros.computeIfAbsent(name, key -> new MacroDef(library.site(key), null));
        }
        MacroDef macro = library.sharedMacros.get(name);
        return macro != null && (user.isLibrary() || macro.has("macro_export")) ? macro : null;
    }

    static List<String> sharedNames(Crate library) {
        ((ModuleDef) library.item("macros")).load();
        return library.sharedMacros.values().stream()
                .filter(macro -> macro.has("macro_export"))
                .map(Def::name)
                .toList();
    }

    /** The macro that a call names, or null. */
    static @Nullable MacroDef find(MacroCall call, Scope scope) {
        Ident name = call.path().asIdent();
        // The library's macros call each other by bare names, which the user's macros must not take over.
        MacroDef macro =
                name != null && name.span().file().isLibrary() && !scope.crate().isLibrary()
                        ? shared(name.name(), scope.crate().library())
                        : null;
        if (macro == null && Names.lookUp(call.path(), scope, Namespace.MACRO).def() instanceof MacroDef found) {
            macro = found;
        }
        boolean printsValue = macro != null
                && macro.isLibrary()
                && macro.name().equals("print")
                && scope.crate().isScript()
                && isLoneValue(call);
        return printsValue ? shared(PRINT_VALUE, scope.crate()) : macro;
    }

    /** Script rule 7: whether {@code print!} has one argument, and that is no format string with a placeholder. */
    private static boolean isLoneValue(MacroCall call) {
        List<Expr> arguments = Parser.parseExprList(call.tokens(), call.span(), new Diagnostics());
        return arguments.size() == 1
                && !(arguments.getFirst() instanceof Expr.Lit literal
                        && literal.value() instanceof Literal.Str text
                        && PLACEHOLDER.matcher(text.value().replace("{{", "")).find());
    }

    /** The macro that a call names; null if an error is reported. */
    public static @Nullable MacroDef resolve(MacroCall call, Scope scope) {
        MacroDef macro = find(call, scope);
        if (macro != null) {
            return macro;
        }
        Ident name = call.path().last().ident();
        Diagnostic error = LEFT_OUT.contains(name.name())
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
        T parse(List<TokenTree> tokens, Span call, Diagnostics diagnostics);
    }

    /** Expands a call by one step; null if an error is reported. */
    public static <T> @Nullable T expand(@Nullable MacroDef macro, MacroCall call, Scope scope, Grammar<T> grammar) {
        if (macro == null) {
            return null;
        }
        Crate crate = scope.crate();
        Diagnostics diagnostics = crate.diagnostics();
        if (macro.isBuiltIn()) {
            Expr literal = builtInLiteral(macro, call, scope);
            if (literal instanceof Expr.Error) {
                return null;
            }
            if (literal instanceof Expr.Lit(Literal value, Span span)) {
                return grammar.parse(
                        List.of(new Token(Token.Kind.LITERAL, span.text(), span, true, value)), span, diagnostics);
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
        List<TokenTree> tokens = macro.rules().expand(call, expansion, diagnostics);
        crate.budget().finishExpansion(expansion);
        T parsed = tokens == null ? null : grammar.parse(tokens, call.span(), diagnostics);
        return diagnostics.errorCount() == errors ? parsed : null;
    }

    /** Expands an expression until it is no macro call, or one that only the types stage can expand. */
    public static Expr expandFully(Expr expr, Scope scope) {
        Expr current = expr;
        while (current instanceof Expr.Macro(MacroCall call)) {
            MacroDef macro = resolve(call, scope);
            boolean builtIn = macro != null && macro.isBuiltIn();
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
        Expr literal = BuiltinMacros.expandToLiteral(
                macro.name(),
                call,
                scope.crate().cfg(),
                inner -> expandFully(inner, scope),
                scope.crate().diagnostics());
        if (literal instanceof Expr.Lit(Literal.Str text, Span span)) {
            scope.crate().budget().countText(text.value(), span);
        }
        return literal;
    }
}
