package org.rustlike.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.SourceFile;
import org.rustlike.diagnostics.Span;
import org.rustlike.resolve.Crate;
import org.rustlike.resolve.Def;
import org.rustlike.resolve.ExpandedBlock;
import org.rustlike.resolve.FnDef;
import org.rustlike.resolve.Names;
import org.rustlike.resolve.Namespace;
import org.rustlike.syntax.Attribute;
import org.rustlike.syntax.Block;
import org.rustlike.syntax.Item;
import org.rustlike.syntax.ParsedFile;
import org.rustlike.syntax.Parser;
import org.rustlike.syntax.Stmt;
import org.rustlike.syntax.macros.Cfg;
import org.rustlike.types.Body;
import org.rustlike.types.Library;
import org.rustlike.types.Program;
import org.rustlike.types.TypeContext;
import org.rustlike.types.infer.Bodies;
import org.rustlike.types.validity.InstanceWalk;

/** One run of the front end on one source. */
final class CrateCheck {
    private final Library library;
    private final SourceFile file;
    private final CheckOptions options;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Crate crate;
    private final TypeContext context;
    private final ItemQueue queue;
    private @Nullable SyntaxDamage damage;
    private @Nullable Program program;

    CrateCheck(Library library, SourceFile file, CheckOptions options) {
        this.library = library;
        this.file = file;
        this.options = options;

        crate = new Crate(
                library.types().crate(),
                file,
                options.dialect(),
                new Cfg(options.testing()),
                options.files(),
                diagnostics);
        context = new TypeContext(crate, library.types());
        queue = new ItemQueue(context);
    }

    CheckResult run() {
        crate.exclusively(() -> diagnostics.runToLimit(crate.root().span(), () -> program = check()));
        CheckedProgram.requireSound(library);
        return new CheckResult(diagnostics.hasErrors() ? null : program, findings());
    }

    private @Nullable Program check() {
        ParsedFile<Block> parsed = parse();
        damage = new SyntaxDamage(diagnostics.errors(), parsed.contents());
        if (!damage.isWithinBodies()) {
            return null;
        }
        int syntaxErrors = diagnostics.errorCount();
        context.lints().configure(parsed.attributes(), crate.root().span());
        for (Attribute attribute : parsed.attributes()) {
            if (attribute.name().matches("feature|no_std|no_main")) {
                diagnostics.report(Diagnostic.unsupported("`#![" + attribute.name() + "]`", attribute.span()));
            }
        }
        ExpandedBlock top = ExpandedBlock.ofScript(parsed.contents(), crate);
        // With a module, macro or import missing, most other errors would only follow from that.
        if (diagnostics.errors().stream()
                .skip(syntaxErrors)
                .anyMatch(error -> error.code() == null || error.code().matches("E043[23]|E0583|E0761|unsupported"))) {
            return null;
        }
        queue.checkDeclarations();
        // Script rule 1: top-level statements run in order; with none, `main` does.
        boolean hasStatements = top.tail() != null
                || top.statements().stream().anyMatch(statement -> !(statement.stmt() instanceof Stmt.Declaration));
        FnDef main =
                Names.lexical("main", crate.rootScope(), Namespace.VALUE) instanceof FnDef function ? function : null;
        Program.Entry entry =
                hasStatements || main == null || options.testing() ? script(parsed.contents(), top) : start(main);
        queue.drain();
        context.bodies().reportEarlyUses();
        if (main == null && !crate.isScript() && !options.testing()) {
            diagnostics.report(Diagnostic.error(
                            "E0601",
                            "there is no `main` function",
                            new Span(
                                    file,
                                    file.text().stripTrailing().length(),
                                    file.text().stripTrailing().length()))
                    .help("add `fn main() { .. }`, or name the file `.rl` to run it as a script"));
        }
        if (main != null && hasStatements && !context.bodies().isUsed(main)) {
            context.lints()
                    .add(Diagnostic.warning("main_not_called", "`main` is never called", main.span())
                            .note("a script with top-level statements runs those, not `main`"));
        }
        if (crate.isScript()) {
            warnOfEndlessComment();
        }
        List<Program.Test> tests = tests();
        if (diagnostics.hasErrors() || entry == null) {
            return null;
        }
        InstanceWalk walk = new InstanceWalk(context);
        queue.closedBodies().forEach(walk::from);
        context.lints().report();
        return new CheckedProgram(
                library,
                context,
                entry,
                tests,
                crate.root().items(Namespace.VALUE).stream()
                        .filter(FnDef.class::isInstance)
                        .map(FnDef.class::cast)
                        .toList());
    }

    /** All that was found, in the order of the source, but for what only follows from a syntax error. */
    private List<Diagnostic> findings() {
        return diagnostics.all().stream()
                .filter(diagnostic -> damage == null || !damage.explains(diagnostic))
                .sorted(Comparator.<Diagnostic, String>comparing(diagnostic ->
                                diagnostic.span().userSpan().file().name())
                        .thenComparingInt(
                                diagnostic -> diagnostic.span().userSpan().start()))
                .toList();
    }

    /** A Rust file is a script of nothing but items. */
    private ParsedFile<Block> parse() {
        if (crate.isScript()) {
            return Parser.parseScript(file, diagnostics);
        }
        ParsedFile<List<Item>> module = Parser.parseModule(file, diagnostics);
        Span whole = new Span(file, 0, file.text().length());
        return new ParsedFile<>(
                module.attributes(),
                new Block(
                        module.contents().stream()
                                .<Stmt>map(Stmt.Declaration::new)
                                .toList(),
                        null,
                        whole.atEnd(),
                        whole));
    }

    private Program.@Nullable Entry script(Block block, ExpandedBlock top) {
        Bodies.Script script = context.bodies().script(block, top, List.of(), false);
        if (script == null) {
            return null;
        }
        queue.analyse(script.body(), crate.root());
        return new Program.Entry(script.body(), false, script.functions());
    }

    private Program.@Nullable Entry start(FnDef main) {
        if (!main.generics().isEmpty()) {
            context.error("E0131", "`main` cannot have generic parameters", main.span());
        } else if (!main.item().params().isEmpty()) {
            diagnostics.report(Diagnostic.error("E0580", "`main` cannot take parameters", main.span())
                    .help("read the arguments from `std::env::args()`"));
        } else {
            Body body = context.bodies().wrap(main, "rt::finish");
            if (body != null) {
                return new Program.Entry(body, true, List.of());
            }
        }
        return null;
    }

    /** To Rust a lone carriage return ends no line. A script could lose all its code to that, and still run. */
    private void warnOfEndlessComment() {
        String text = file.text().stripTrailing();
        int comment = text.indexOf('\n') < 0 ? text.indexOf("//") : -1;
        int end = comment < 0 ? -1 : text.indexOf('\r', comment);
        if (end >= 0) {
            context.lints()
                    .add(Diagnostic.warning(
                                    "lone_carriage_returns",
                                    "this file's lines end in lone carriage returns, so a `//` comment runs to its end",
                                    new Span(file, comment, end))
                            .help("save the file with LF or CRLF line endings"));
        }
    }

    private List<Program.Test> tests() {
        List<Program.Test> tests = new ArrayList<>();
        for (Def def : List.copyOf(crate.defs())) {
            if (!(def instanceof FnDef function) || !def.has("test")) {
                continue;
            }
            if (!function.generics().isEmpty() || !function.item().params().isEmpty()) {
                context.error(null, "a test cannot take parameters", function.span());
                continue;
            }
            Body body = context.bodies().wrap(function, "rt::test_passed");
            if (body != null) {
                Attribute panics = Attribute.find(def.attributes(), "should_panic");
                Attribute expected = panics == null
                        ? null
                        : Objects.requireNonNullElse(Attribute.find(panics.arguments(), "expected"), panics);
                tests.add(new Program.Test(
                        def.path(),
                        body,
                        def.has("ignore"),
                        panics != null,
                        expected == null ? null : expected.stringValue()));
            }
        }
        tests.sort(Comparator.comparing(Program.Test::name));
        return tests;
    }
}
