package org.rustlike.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ExpandedBlock;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.expand.BlockExpansion;
import org.rustlike.resolve.expand.InnerImpls;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Names;
import org.rustlike.source.Edition;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.ParsedFile;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Stmt;
import org.rustlike.types.Body;
import org.rustlike.types.Program;
import org.rustlike.types.infer.Bodies;
import org.rustlike.types.query.BodyObserver;
import org.rustlike.types.validity.InstanceWalk;

/** One run of the front end on one source. */
final class CrateCheck {
    private final Library library;
    private final SourceFile file;

    private final Diagnostics diagnostics;
    private final Crate crate;
    private final CrateTypes context;
    private final ItemQueue queue;
    private @Nullable SyntaxDamage damage;
    private @Nullable Program program;
    private boolean harness;

    CrateCheck(Library library, CrateData data, Map<String, CheckedCrate> dependencies, Diagnostics diagnostics) {
        this.library = library;
        this.file = data.root();
        this.diagnostics = diagnostics;
        context = CrateTypes.create(data, library, dependencies, diagnostics);
        crate = context.crate();
        queue = new ItemQueue(context);
        harness = data.cfg().test();
    }

    CrateCheck withoutHarness() {
        harness = false;
        return this;
    }

    CheckResult asProgram() {
        run(() -> program = checkProgram());
        return new CheckResult(diagnostics.hasErrors() ? null : program, findings());
    }

    CheckedCrate asDependency() {
        run(() -> {
            if (crate.isPublished()) {
                collectPublished();
            } else if (collect() != null) {
                queue.drain();
                finish();
            }
        });
        // What a published crate imports or says that we lack matters only if a program reaches it.
        return new CheckedCrate(
                context,
                findings().stream()
                        .filter(found -> !crate.isPublished()
                                || found.isFatal()
                                || !String.valueOf(found.code()).matches("unsupported|E043[23]"))
                        .toList());
    }

    private void collectPublished() {
        ParsedFile<Block> parsed = configure(parse());
        BlockExpansion.ofScript(parsed.contents(), crate);
        queue.searchBodies();
    }

    /** Applies the root's own attributes. A false {@code cfg} among them leaves the crate empty. */
    private ParsedFile<Block> configure(ParsedFile<Block> parsed) {
        List<Attribute> attributes = crate.cfg().configure(parsed.attributes(), diagnostics);
        if (attributes == null) {
            Block all = parsed.contents();
            return new ParsedFile<>(List.of(), new Block(List.of(), null, all.closeSpan(), all.span()));
        }
        crate.root().setText(parsed.contents().span(), attributes);
        context.lints().configure(attributes, crate.root().span());
        // The 2015 edition starts each crate with an `extern crate` for its standard library.
        if (crate.origin().edition() == Edition.E2015) {
            crate.root()
                    .entries(Namespace.TYPE)
                    .put(
                            Attribute.has(attributes, "no_std") ? "core" : "std",
                            new ModuleDef.Entry(crate.standard().root(), crate.root()));
        }
        for (Attribute attribute : attributes) {
            if (attribute.name().equals("recursion_limit")
                    && String.valueOf(attribute.stringValue()).matches("\\d{1,9}")) {
                crate.budget().setRecursionLimit(Integer.parseInt(Objects.requireNonNull(attribute.stringValue())));
            }
            if (attribute.name().equals("no_std")) {
                crate.forgoStd();
            }
            if (attribute.name().matches("feature|no_main")) {
                diagnostics.report(Diagnostic.unsupported("`#![" + attribute.name() + "]`", attribute.span()));
            }
        }
        return parsed;
    }

    /** Checks all that can be checked, and tells the observers what it finds on the way. */
    Findings observed(boolean runnable, BiConsumer<Span, Def> names, BodyObserver bodies) {
        crate.observeNames(names);
        context.observeWith(bodies);
        return new Findings(
                context, runnable ? asProgram().diagnostics() : asDependency().diagnostics());
    }

    private void run(Runnable check) {
        crate.exclusively(() -> diagnostics.runToLimit(crate.root().span(), check));
        CheckedProgram.requireSound(library);
    }

    /** The root file, with its macros expanded and its items collected. */
    private record TopLevel(Block block, ExpandedBlock expanded) {}

    /** Reads the crate and checks its declarations; null if an error hides what else it holds. */
    private @Nullable TopLevel collect() {
        ParsedFile<Block> parsed = parse();
        damage = new SyntaxDamage(diagnostics.errors(), parsed.contents());
        if (!damage.isWithinBodies() && !diagnostics.isTolerant()) {
            return null;
        }
        int syntaxErrors = diagnostics.errorCount();
        parsed = configure(parsed);
        ExpandedBlock top = BlockExpansion.ofScript(parsed.contents(), crate);
        // With a module, macro or import missing, most other errors would only follow from that.
        if (!diagnostics.isTolerant()
                && diagnostics.errors().stream()
                        .skip(syntaxErrors)
                        .anyMatch(error -> error.code() == null
                                || error.code().matches("E043[23]|E0463|E0583|E0761|unsupported"))) {
            return null;
        }
        new InnerImpls(crate.root()).collectIn(top);
        queue.checkDeclarations();
        return new TopLevel(parsed.contents(), top);
    }

    private @Nullable Program checkProgram() {
        TopLevel collected = collect();
        if (collected == null) {
            return null;
        }
        ExpandedBlock top = collected.expanded;
        // Script rule 1: top-level statements run in order; with none, `main` does.
        boolean hasStatements = top.tail() != null
                || top.statements().stream().anyMatch(statement -> !(statement.stmt() instanceof Stmt.Declaration));
        FnDef main =
                Names.lexical("main", crate.rootScope(), Namespace.VALUE) instanceof FnDef function ? function : null;
        Program.Entry entry = hasStatements || main == null || harness ? script(collected.block, top) : start(main);
        queue.drain();
        context.bodies().reportEarlyUses();
        if (main == null && !crate.isScript() && !harness) {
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
        if (entry == null || !finish()) {
            return null;
        }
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

    /** The checks that need every body to be sound; says whether they could run. */
    private boolean finish() {
        if (diagnostics.hasErrors()) {
            return false;
        }
        InstanceWalk walk = new InstanceWalk(context, context.constants());
        queue.closedBodies().forEach(walk::from);
        context.lints().report();
        return true;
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
            return Parser.parseScript(file, crate.parsing());
        }
        ParsedFile<List<Item>> module = Parser.parseModule(file, crate.parsing());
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
            Body body = context.bodies().wrap(main, LangItem.FINISH_MAIN);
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
            Body body = context.bodies().wrap(function, LangItem.TEST_PASSED);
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
