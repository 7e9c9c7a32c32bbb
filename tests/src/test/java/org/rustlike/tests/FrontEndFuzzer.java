package org.rustlike.tests;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.JsonRenderer;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.lexer.SourceDecoder;

/** The target for Jazzer: any bytes give a program or diagnostics that can be rendered, and nothing is thrown. */
public final class FrontEndFuzzer {
    /** The checker is always given a large stack. */
    private static final ExecutorService DEEP = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().stackSize(256L << 20).factory());

    private FrontEndFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws InterruptedException {
        try {
            DEEP.submit(() -> report(input)).get();
        } catch (ExecutionException failure) {
            throw new IllegalStateException(failure.getCause());
        }
    }

    /** What the checker says of the bytes, as Rust if they have a {@code main} and otherwise as a script. */
    static String report(byte[] input) {
        Diagnostics problems = new Diagnostics();
        SourceFile file = SourceDecoder.decode("main", input, problems);
        List<Diagnostic> found = file == null
                ? problems.all()
                : FrontEnd.check(
                        file.text().contains("fn main") ? "main.rs" : "main.rl", file.text(), ModuleFiles.NONE);
        return new TextRenderer(false).render(found)
                + found.stream().map(JsonRenderer::render).collect(Collectors.joining("\n"));
    }
}
