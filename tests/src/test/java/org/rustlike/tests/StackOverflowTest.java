package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.Test;

/** A stack overflow inside a class initialiser would break that class for good, so these run first in a new JVM. */
public class StackOverflowTest {
    private static final String SCRIPT = """
    extern "host" { fn back(again: fn()) -> Result<(), String>; }
    fn bounce() { let _ = back(bounce); }
    fn dive(depth: u32, task: u8) -> usize {
        if depth > 0 { return dive(depth - 1, task) + 1; }
        match task {
            0 => format!("{:e} {:.400}", 1.5e300, 1e-300).len(),
            1 => "1.5".parse::<f64>().unwrap() as usize + "ßΣ𐐨".to_uppercase().to_lowercase().len(),
            2 => (u128::MAX / (depth as u128 + (1 << 70))).to_string().len(),
            3 => back(|| ()).is_ok() as usize,
            _ => [1][depth as usize + 1],
        }
    }
    """;

    /** With an argument, recurses through the host; without, tries each task at every depth near the stack's end. */
    public static void main(String[] arguments) throws InterruptedException {
        Thread thread = new Thread(
                null,
                () -> {
                    attempt(script -> {
                        if (arguments.length > 0) {
                            System.out.println(outcome(() -> script.invokeMember("bounce")));
                            return;
                        }
                        for (int task = 0; task < 5; task++) {
                            int chosen = task;
                            int depth = 3000;
                            while (depth > 0 && outcome(depth, chosen, script).startsWith("stack overflow")) {
                                depth -= 7;
                            }
                        }
                    });
                    attempt(script -> {
                        for (int task = 0; task < 5; task++) {
                            System.out.println(outcome(0, task, script));
                        }
                        System.out.println(outcome(() -> script.invokeMember("bounce")));
                    });
                },
                "small",
                400 << 10);
        thread.start();
        thread.join();
    }

    private static void attempt(Consumer<Value> use) {
        try (Context context = Context.create("rustlike")) {
            context.getBindings("rustlike").putMember("back", (ProxyExecutable) again -> again[0].execute());
            context.eval("rustlike", SCRIPT);
            use.accept(context.getBindings("rustlike"));
        }
    }

    private static String outcome(int depth, int task, Value script) {
        return outcome(() -> script.invokeMember("dive", depth, task));
    }

    private static String outcome(Supplier<Value> call) {
        try {
            return call.get().toString();
        } catch (PolyglotException failure) {
            return failure.getMessage().split(":")[0];
        }
    }

    @Test
    public void recursionThroughTheHostBreaksNoLaterContext() throws IOException {
        assertEquals(
                "stack overflow\n410\n9\n18\n1\nindex out of bounds\nstack overflow",
                SmallJvm.run(128, StackOverflowTest.class, "through the host"));
    }

    @Test
    public void aRarePathOnAFullStackBreaksNoLaterContext() throws IOException {
        assertEquals("410\n9\n18\n1\nindex out of bounds\nstack overflow", SmallJvm.run(128, StackOverflowTest.class));
    }
}
