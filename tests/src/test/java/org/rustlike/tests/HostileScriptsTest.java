package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.junit.Test;

/**
 * Runs {@link HostileScripts} under limits, beside a well-behaved tenant of the same engine, in a JVM with a small heap.
 * Each must end soon after its {@code Timeout} without an internal error, and leave no thread working. The tenant's calls
 * and checks must go on meanwhile.
 *
 * <p>The suite runs a sample. For a long search, give the seconds and the first seed:
 *
 * <pre>mvn -Dquick verify -pl tests -am -Dtest=HostileScriptsTest -Dsurefire.failIfNoSpecifiedTests=false -Dhostile.seconds=1800 -Dhostile.seed=1000</pre>
 *
 * <p>A failure names its seed. The script of each one is left in {@code tests/target/hostile}, and that of the latest
 * seed in {@code running.rl} there, in case the JVM runs out of memory.
 */
public class HostileScriptsTest {
    private static final int SAMPLE = 24;
    private static final int HEAP_MEGABYTES = 384;
    private static final Duration TIMEOUT = Duration.ofMillis(500);
    /** A second, and as much again for a machine that is busy with other things. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private static final Path FINDINGS = Path.of("target", "hostile");

    private final AtomicLong tenantAnswered = new AtomicLong();

    @Test
    public void noScriptHarmsTheHostOrAnotherTenant() throws IOException {
        assertEquals(
                "done",
                SmallJvm.run(
                        HEAP_MEGABYTES,
                        HostileScriptsTest.class,
                        System.getProperty("hostile.seed", "0"),
                        System.getProperty("hostile.seconds", "0")));
    }

    /** Takes the first seed and the seconds to search for, and prints each fault. */
    public static void main(String[] arguments) throws Exception {
        new HostileScriptsTest().search(Long.parseLong(arguments[0]), Duration.ofSeconds(Long.parseLong(arguments[1])));
        System.out.println("done");
        System.exit(0);
    }

    private void search(long firstSeed, Duration length) throws Exception {
        Files.createDirectories(FINDINGS);
        Engine engine = Engine.create("rustlike");
        serveTenant(engine, 0);
        Thread.ofPlatform().daemon().start(() -> {
            for (int round = 1; ; round++) {
                serveTenant(engine, round);
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
            }
        });
        long start = System.nanoTime();
        for (long seed = firstSeed;
                length.isZero() ? seed < firstSeed + SAMPLE : System.nanoTime() - start < length.toNanos();
                seed++) {
            String script = HostileScripts.generate(seed);
            Files.writeString(FINDINGS.resolve("running.rl"), "// Seed " + seed + "\n" + script);
            String fault = faultOf(engine, script);
            if (!fault.isEmpty()) {
                System.out.println("seed " + seed + ": " + fault);
                Files.writeString(FINDINGS.resolve(seed + ".rl"), script);
            }
            if (fault.contains("goes on") || fault.contains("outlasts")) {
                // It would slow every later script, and be blamed on each.
                return;
            }
        }
    }

    /** A new source each time, so that the tenant needs the checker and lowering too. */
    private void serveTenant(Engine engine, int round) {
        try (Context context = limited(engine).build()) {
            assertEquals(
                    round + 3,
                    context.eval("rustlike", "vec![1, 2, " + round + "].iter().sum::<u32>()")
                            .asInt());
            tenantAnswered.set(System.nanoTime());
        }
    }

    private static Context.Builder limited(Engine engine) {
        return Context.newBuilder("rustlike")
                .engine(engine)
                .out(OutputStream.nullOutputStream())
                .err(OutputStream.nullOutputStream())
                .option("rustlike.MaxHeap", "4MB")
                .option("rustlike.MaxOutput", "1MB");
    }

    /** Empty if all went well. */
    private String faultOf(Engine engine, String script) throws InterruptedException, ExecutionException {
        FutureTask<String> run = new FutureTask<>(() -> {
            try (Context context = limited(engine)
                    .option("rustlike.Timeout", TIMEOUT.toMillis() + "ms")
                    .build()) {
                context.eval("rustlike", script);
                return "";
            } catch (PolyglotException failure) {
                return failure.isInternalError()
                        ? "an internal error: " + failure.getMessage() + " at " + place(failure.getStackTrace())
                        : "";
            }
        });
        Thread thread = Thread.ofPlatform().daemon().start(run);
        if (!thread.join(TIMEOUT.plus(GRACE))) {
            return "it outlasts its Timeout at " + place(thread.getStackTrace());
        }
        long ended = System.nanoTime();
        while (!busyCompiler().isEmpty() && System.nanoTime() - ended < GRACE.toNanos()) {
            Thread.sleep(10);
        }
        String busy = busyCompiler();
        if (!busy.isEmpty()) {
            return "its cancelled work goes on at " + busy;
        }
        return System.nanoTime() - tenantAnswered.get() > GRACE.toNanos()
                ? "the other tenant is kept waiting"
                : run.get();
    }

    /** Where a thread is that checks or lowers although it has been cancelled; empty if there is none. */
    private static String busyCompiler() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(each -> each.getKey().getName().equals("rustlike-compiler")
                        && each.getKey().isInterrupted())
                .map(each -> place(each.getValue()))
                .collect(Collectors.joining());
    }

    private static String place(StackTraceElement[] frames) {
        return Arrays.stream(frames)
                .filter(frame -> frame.getClassName().startsWith("org.rustlike."))
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .distinct()
                .limit(8)
                .collect(Collectors.joining(" < "));
    }
}
