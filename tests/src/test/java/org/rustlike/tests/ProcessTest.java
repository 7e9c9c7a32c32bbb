package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;
import org.rustlike.launcher.Main;

/** The ways of ending that only a process of its own can show. */
public class ProcessTest {
    @Rule
    public final Timeout patience = Timeout.seconds(300);

    @Test
    public void aSignalKeepsWhatWasPrinted() throws Exception {
        Process process = start("print!(\"{}\", \"kept\"); eprintln!(); print!(\"{}\", \" too\"); loop {}", Map.of());
        assertEquals('\n', process.getErrorStream().read());
        // There is no way to be told of the second print without flushing it.
        Thread.sleep(3000);
        // SIGTERM takes the path that Ctrl-C does, and is not ignored in a background job.
        process.toHandle().destroy();
        assertEquals(new Outcome(143, "kept too", ""), outcome(process));
    }

    @Test
    public void runningOutOfMemoryIsReported() throws Exception {
        Process process =
                start("print!(\"start\"); let all = vec![]; loop { all.push(vec![0u8; 1 << 20]); }", Map.of());
        assertEquals(new Outcome(101, "start\n", "\nerror: out of memory\n"), outcome(process));
    }

    @Test
    public void endlessRecursionNamesItsInnermostFunctions() throws Exception {
        Outcome outcome = outcome(start("fn down(n: u64) -> u64 { down(n + 1) + 1 } down(0)", Map.of()));
        assertEquals(101, outcome.status());
        assertEquals(
                "\nerror: stack overflow: calls are nested too deeply\n" + "  in down at <eval>:1\n".repeat(6)
                        + "  ...\n",
                outcome.err());
    }

    @Test
    public void aBacktraceHasTheUsersFrames() throws Exception {
        Outcome outcome = outcome(
                start("fn fail() {\n[1].map(|_| None::<u8>.unwrap()); }\nfail()", Map.of("RUST_BACKTRACE", "1")));
        assertTrue(outcome.err(), outcome.err().endsWith("""
                stack backtrace:
                   0: fail::{{closure}}
                             at <eval>:2:24
                   1: fail
                             at <eval>:2:5
                   2: <script>
                             at <eval>:3:1
                """));
    }

    private static Process start(String code, Map<String, String> environment) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:StackReservedPages=0",
                "--enable-native-access=ALL-UNNAMED",
                "--sun-misc-unsafe-memory-access=allow",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "-e",
                code);
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static Outcome outcome(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }
}
