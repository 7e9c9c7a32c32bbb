package org.rustlike.launcher;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.language.TestHarness;
import org.rustlike.launcher.build.Builder;
import org.rustlike.launcher.build.DocExample;
import org.rustlike.launcher.build.DocTests;
import org.rustlike.launcher.build.Executable;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.Target;

/** {@code rlk test} on a project: checks every chosen target first, then runs their tests, and last those of the documentation. */
record ProjectTests(ProjectOptions options, Execution execution, BuildConsole console, Builder builder) {
    int run(TargetChoice choice) {
        if (options.has("--doc") && choice.isExplicit()) {
            throw Refusal.wrongCall("`--doc` cannot go with other targets");
        }
        List<Supplier<Integer>> suites = new ArrayList<>();
        for (TargetChoice.Chosen each : options.has("--doc")
                ? List.<TargetChoice.Chosen>of()
                : choice.targets(builder, target -> target.tested() || target.kind() == Target.Kind.EXAMPLE)) {
            boolean runs = each.target().tested() || choice.isExplicit();
            Executable program =
                    builder.program(each.member(), each.target(), runs ? Builder.Purpose.TESTS : Builder.Purpose.USE);
            if (runs) {
                suites.add(() -> {
                    console.status(
                            "Running",
                            (each.target().kind() == Target.Kind.TEST ? "" : "unittests ")
                                    + program.crate().root().name());
                    return execution.run(program, options.passedOn, false, Map.of());
                });
            }
        }
        boolean filtered = !options.has("--doc") && options.filtered;
        for (Manifest member : choice.isExplicit() || filtered ? List.<Manifest>of() : choice.members()) {
            Target lib = member.only(Target.Kind.LIB);
            if (lib != null && !lib.proceduralMacro() && (lib.docTested() || options.has("--doc"))) {
                DocTests tests = builder.docTests(member, lib);
                suites.add(() -> {
                    console.status("Doc-tests", lib.crateName());
                    return runExamples(tests);
                });
            }
        }
        int status = ExitStatus.SUCCESS;
        for (Supplier<Integer> suite : options.has("--no-run") ? List.<Supplier<Integer>>of() : suites) {
            if (status == ExitStatus.SUCCESS || options.has("--no-fail-fast")) {
                status = Math.max(status, suite.get());
            }
        }
        return status;
    }

    private int runExamples(DocTests tests) {
        PrintStream out = new PrintStream(execution.terminal().out(), true, StandardCharsets.UTF_8);
        List<TestHarness.Case> cases = tests.examples().stream()
                .map(example -> new TestHarness.Case(
                        example.name(),
                        example.has("compile_fail") ? "compile fail" : example.has("no_run") ? "compile" : "",
                        example.has("ignore"),
                        captured -> problem(tests, example)))
                .toList();
        try {
            return new TestHarness(options.passedOn, out::print).run(cases) ? ExitStatus.SUCCESS : ExitStatus.FAILED;
        } catch (IllegalArgumentException wrong) {
            throw Refusal.wrongCall(String.valueOf(wrong.getMessage()));
        }
    }

    /** Null if the example ends as its tags say. */
    private @Nullable String problem(DocTests tests, DocExample example) {
        Executable program = tests.check(example);
        List<Diagnostic> errors = program.result().diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
        boolean refused = errors.stream().anyMatch(error -> Diagnostic.UNSUPPORTED.equals(error.code()));
        if (example.has("compile_fail") && !refused) {
            return errors.isEmpty() ? "the example compiles, but is marked `compile_fail`\n" : null;
        }
        if (!errors.isEmpty() || example.has("no_run")) {
            return errors.isEmpty() ? null : new TextRenderer(false).render(errors);
        }
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = execution.into(output, output).run(program, List.of(), false, Map.of());
        if (example.has("should_panic") && status != ExitStatus.INTERNAL_ERROR) {
            return status == ExitStatus.SUCCESS ? "the example succeeds, but is marked `should_panic`\n" : null;
        }
        return status == ExitStatus.SUCCESS
                ? null
                : "the example ends with status " + status + "\n" + output.toString(StandardCharsets.UTF_8);
    }
}
