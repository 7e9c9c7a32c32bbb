package org.rustlike.launcher.build;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.launcher.registry.Progress;

/** What a build needs from the command that started it. */
public interface BuildHost extends Progress {
    void report(List<Diagnostic> diagnostics);

    /** Runs a program to its end, and gives its exit status. Both of its streams are captured. */
    int run(Executable program, ByteArrayOutputStream out, ByteArrayOutputStream err, Map<String, Object> bindings);
}
