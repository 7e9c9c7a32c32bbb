package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.rustlike.tests.Embedded.assertFails;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.Rule;
import org.junit.Test;

/** Threads, and the hosts' stacks. */
public class SharedEngineTest {
    @Rule
    public final Embedded script = new Embedded();

    @Test
    public void eachThreadHasItsOwnStateInSharedCode() throws Exception {
        Source source = Source.create("rustlike", """
                static WORDS: std::sync::Mutex<Vec<String>> = std::sync::Mutex::new(Vec::new());
                fn add(word: &dyn Fn() -> String) -> usize {
                    let words = WORDS.lock().unwrap();
                    words.push(word());
                    words.iter().filter(|w| **w == words[0]).count()
                }
                """);
        try (Engine engine = Engine.create("rustlike");
                ExecutorService threads = Executors.newFixedThreadPool(4)) {
            List<Future<Integer>> counts = IntStream.range(0, 8)
                    .mapToObj(number -> threads.submit(() -> {
                        try (Context context =
                                Context.newBuilder("rustlike").engine(engine).build()) {
                            context.eval(source);
                            ProxyExecutable word = arguments -> "word" + number;
                            return IntStream.range(0, 200)
                                    .map(i -> context.getBindings("rustlike")
                                            .invokeMember("add", word)
                                            .asInt())
                                    .max()
                                    .orElseThrow();
                        }
                    }))
                    .toList();
            for (Future<Integer> count : counts) {
                assertEquals(200, (int) count.get());
            }
        }
    }

    @Test
    public void oneContextRefusesASecondThread() {
        // On an engine where some script has started a thread, the refusal is ours and not Truffle's; see ThreadsTest.
        script.builder().engine(Engine.create("rustlike"));
        script.bindings().putMember("intrude", (Runnable) () -> CompletableFuture.runAsync(
                        () -> assertFails(IllegalStateException.class, "Multi threaded access", () -> script.eval("1")))
                .join());
        assertEquals(
                1, script.eval("extern \"host\" { fn intrude(); } intrude(); 1").asInt());
    }

    @Test
    public void aSmallStackCanCheckWhatALargeOneCan() throws Exception {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            assertEquals(1, script.eval("(".repeat(900) + "1" + ")".repeat(900)).asInt());
            assertTrue(assertFails(PolyglotException.class, "error", () -> script.eval("[".repeat(50_000)))
                    .isSyntaxError());
            assertFails(
                    PolyglotException.class,
                    "stack overflow",
                    () -> script.eval("fn down(n: u64) -> String { down(n + 1) + format!(\"{n}\") } down(0)"));
            return script.eval("format!(\"{:?}\", vec![1]) == \"[1]\"").asBoolean();
        });
        new Thread(null, task, "small", 256 << 10).start();
        assertTrue(task.get());
    }
}
