package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.rustlike.tests.Embedded.assertFails;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.Timeout;

/** What a script must not do to its host, or to another context of the engine. */
public class TenantsTest {
    /** Quick to check, and slow to lower: its one type has 32,767 others for its parts. */
    private static final String SLOW_TO_LOWER = typeTree(14) + "fn size() -> usize { size_of::<Tree14<u8>>() }";

    @Rule
    public final Embedded script = new Embedded();

    @Rule
    public final Embedded other = new Embedded();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Rule
    public final Timeout patience = Timeout.seconds(120);

    private static String typeTree(int levels) {
        return "struct Left<T>(T); struct Right<T>(T); struct Tree0<T>(T);"
                + IntStream.range(0, levels)
                        .mapToObj(n -> "struct Tree%d<T>(Tree%d<Left<T>>, Tree%2$d<Right<T>>);".formatted(n + 1, n))
                        .collect(Collectors.joining());
    }

    @Test
    public void aModuleThatOneContextReadReachesNoOther() throws IOException {
        Path module =
                Files.writeString(folder.getRoot().toPath().resolve("secret.rs"), "pub const WORD: &str = \"first\";");
        Source source = Source.create("rustlike", "#[path = \"" + module + "\"] mod secret; secret::WORD");
        script.builder().allowIO(IOAccess.ALL);
        assertEquals("first", script.context().eval(source).asString());
        assertTrue(assertFails(
                        PolyglotException.class,
                        "may not read files",
                        () -> other.context().eval(source))
                .isSyntaxError());
        Files.writeString(module, "pub const WORD: &str = \"second\";");
        try (Context later = script.builder().build()) {
            assertEquals("second", later.eval(source).asString());
        }
    }

    @Test
    public void aScriptsFunctionDoesNotReplaceTheHostsBinding() {
        script.bindings().putMember("audit", (ProxyExecutable) none -> "host");
        script.bindings().putMember("rate", 3);
        script.eval("fn audit() -> &'static str { \"script\" } let n = 1; fn rate() -> u32 { n } fn own() -> u8 { 1 }");
        script.eval("fn own() -> u8 { 2 }");
        assertEquals(
                "host",
                script.eval("extern \"host\" { fn audit() -> String; } audit()").asString());
        assertEquals(3, script.bindings().getMember("rate").asInt());
        assertEquals(2, script.call("own").asInt());
    }

    @Test
    public void aLimitNamesItselfAndAPanicDoesNot() {
        script.limit("MaxHeap", "1KB").limit("MaxOutput", "1").limit("MaxCallDepth", "9");
        Map.of("MaxHeap", "vec![0u8; 9999]", "MaxOutput", "println!(\"ab\")", "MaxCallDepth", "fn f() { f() } f()")
                .forEach((limit, code) -> assertEquals(
                        limit,
                        assertFails(PolyglotException.class, limit, () -> script.eval(code))
                                .getGuestObject()
                                .getMember("limit")
                                .asString()));
        assertFalse(assertFails(PolyglotException.class, "MaxHeap", () -> script.eval("panic!(\"MaxHeap\")"))
                .getGuestObject()
                .hasMember("limit"));
    }

    @Test
    public void theHostsInterruptFlagSurvivesCheckingAndSleeping() {
        Thread.currentThread().interrupt();
        assertEquals(
                7,
                script.eval("std::thread::sleep(std::time::Duration::from_millis(5)); [3, 4].iter().sum::<i8>()")
                        .asInt());
        assertTrue(Thread.interrupted());
    }

    @Test
    public void aHostsErrorIsNoErr() {
        script.bindings().putMember("fail", (Runnable) () -> {
            throw new AssertionError("broken host");
        });
        for (String code : List.of(
                "extern \"host\" { fn fail() -> Result<(), String>; } fail().is_err()",
                "extern \"host\" { static fail: polyglot::Value; } fail.call(()).is_err()")) {
            assertTrue(
                    assertFails(PolyglotException.class, "broken host", () -> script.eval(code))
                                    .asHostException()
                            instanceof AssertionError);
        }
    }

    @Test
    public void timeoutDoesNotNeedTheJdksDelayThread() throws InterruptedException {
        CountDownLatch busy = new CountDownLatch(1);
        CompletableFuture<Void> release = new CompletableFuture<>();
        CompletableFuture<Void> blocker = new CompletableFuture<Void>();
        CompletableFuture<Void> blocked = blocker.thenRun(() -> {
            busy.countDown();
            release.join();
        });
        blocker.completeOnTimeout(null, 1, TimeUnit.MILLISECONDS);
        busy.await();
        try {
            assertFails(
                    PolyglotException.class,
                    "Timeout",
                    () -> script.limit("Timeout", "300ms").eval("loop {}"));
        } finally {
            release.complete(null);
            blocked.join();
        }
    }

    @Test
    public void timeoutIsNotOutlastedByJavaScriptThatCatches() {
        try (Context context = Context.newBuilder("rustlike", "js")
                .option("rustlike.Timeout", "1s")
                .build()) {
            context.getBindings("rustlike")
                    .putMember(
                            "retry",
                            context.eval(
                                    "js", "f => { for (;;) { try { f(); } catch (e) {} finally { continue; } } }"));
            PolyglotException stop = assertFails(
                    PolyglotException.class,
                    "Timeout",
                    () -> context.eval(
                            "rustlike", "extern \"host\" { fn retry(f: fn()); } fn spin() { loop {} } retry(spin)"));
            assertEquals("Timeout", stop.getGuestObject().getMember("limit").asString());
            assertFalse(stop.isInterrupted());
        }
    }

    @Test
    public void aFinishedSourceWithoutFunctionsGivesBackItsStatics() {
        script.limit("MaxHeap", "1KB");
        for (int n = 0; n < 3; n++) {
            assertEquals(
                    n,
                    script.eval(
                                    "static KEPT: std::sync::Mutex<Vec<u8>> = std::sync::Mutex::new(Vec::new()); *KEPT.lock().unwrap() = vec![0; 900]; "
                                            + n)
                            .asInt());
        }
    }

    @Test
    public void environmentVariablesStillCountAfterAStop() {
        script.limit("MaxHeap", "1KB").eval("fn set(name: &str) { std::env::set_var(name, \"x\".repeat(400)) }");
        script.call("set", "A");
        assertFails(PolyglotException.class, "MaxHeap", () -> script.call("set", "B"));
        assertFails(PolyglotException.class, "MaxHeap", () -> script.call("set", "B"));
    }

    @Test
    public void theVariablesOfASessionAddUp() {
        script.limit("MaxHeap", "1MB");
        assertFails(PolyglotException.class, "MaxHeap", () -> {
            for (int n = 0; n < 40; n++) {
                script.context()
                        .eval(Source.newBuilder("rustlike", "let a" + n + " = [0u64; 100000];", "input")
                                .interactive(true)
                                .buildLiteral());
            }
        });
    }

    @Test
    public void arraysInVariablesFitWhileTheJvmKeepsLittle() {
        assertEquals(400, script.limit("MaxHeap", "1MB").eval("""
    const TABLE: [u64; 100000] = [1; 100000];
    fn walk(depth: usize, grid: &[u64; 100000]) -> u64 { if depth == 0 { 0 } else { TABLE[depth] + grid[depth] + walk(depth - 1, grid) } }
    fn fresh() -> [u64; 100000] { [1; 100000] }
    let (a, b) = (fresh(), fresh());
    for _ in 0..50 { fresh(); }
    walk(100, &a) + walk(100, &b)
    """).asInt());
    }

    @Test
    public void eachContextHashesWithASeedOfItsOwn() {
        String code = "use std::hash::*; RandomState::new().hash_one(1u8).to_string()";
        assertEquals(script.eval(code).asString(), script.eval(code).asString());
        assertNotEquals(script.eval(code).asString(), other.eval(code).asString());
    }

    @Test
    public void textsThatCollideWithoutASeedDoNotSlowAMap() {
        // These two texts have the same polynomial hash whatever the factor, and so has every text that is made of
        // them.
        assertEquals(64, script.eval("""
    let even: String = (0..1024u32).map(|n| if n.count_ones() % 2 == 0 { 'a' } else { 'b' }).collect();
    let odd: String = even.chars().map(|c| if c == 'a' { 'b' } else { 'a' }).collect();
    static COMPARED: std::sync::Mutex<u32> = std::sync::Mutex::new(0);
    #[derive(Hash, Eq)] struct Key(String);
    impl PartialEq for Key { fn eq(&self, other: &Key) -> bool { *COMPARED.lock().unwrap() += 1; self.0 == other.0 } }
    let keys: std::collections::HashSet<Key> = (0..64).map(|n| Key((0..6).map(|bit| if n >> bit & 1 == 0 { even.as_str() } else { odd.as_str() }).collect())).collect();
    assert!(*COMPARED.lock().unwrap() < 9);
    keys.len()
    """).asInt());
    }

    @Test
    public void loweringCanBeInterruptedAndAnotherContextThenFinishesIt() throws Exception {
        Source source = Source.create("rustlike", SLOW_TO_LOWER);
        script.context().eval(source);
        CompletableFuture<PolyglotException> call = CompletableFuture.supplyAsync(
                () -> assertFails(PolyglotException.class, "interrupted", () -> script.call("size")));
        while (!isLowering() && !call.isDone()) {
            Thread.onSpinWait();
        }
        script.context().interrupt(Duration.ofSeconds(10));
        assertTrue(call.get().isInterrupted());
        other.context().eval(source);
        assertEquals(1 << 14, other.call("size").asInt());
        assertEquals(1 << 14, script.call("size").asInt());
    }

    private static boolean isLowering() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().endsWith(".Layouts"));
    }

    @Test
    public void loweringGivesUpOnCodeThatDoublesAtEachLevel() {
        String pairs = IntStream.range(0, 30)
                .mapToObj(n -> "(a" + n + ", 0) | (0, a" + n + "),")
                .collect(Collectors.joining());
        String loops = "for _ in Counter({ ".repeat(40) + "0 }) {} ".repeat(40);
        for (String code : List.of(
                "match [(1, 0); 30] { [" + pairs + "] if a0 > 0 => 1, _ => 2 }",
                "#[derive(Clone, Copy)] struct Counter(u8, u8); impl Iterator for Counter { type Item = u8; fn next(&mut self) -> Option<u8> { None } }"
                        + loops.replace("0 })", "0 }, 0)"))) {
            assertFalse(assertFails(PolyglotException.class, "too complex", () -> script.eval(code))
                    .isInternalError());
        }
    }

    @Test
    public void theKnownHostileScriptsEndAsTheySay() throws IOException {
        try (Stream<Path> files = Files.list(Repository.ROOT.resolve("tests/hostile"))) {
            for (Path file : files.sorted().toList()) {
                String text = Files.readString(file);
                if (text.contains("MaxHeap=1MB")) {
                    assertFails(
                            PolyglotException.class,
                            "MaxHeap",
                            () -> script.limit("MaxHeap", "1MB").eval(text));
                    continue;
                }
                long start = System.nanoTime();
                try {
                    assertEquals(1, other.limit("Timeout", "1s").eval(text).asInt());
                } catch (PolyglotException refused) {
                    assertTrue(
                            refused.getMessage(),
                            refused.isSyntaxError() || refused.getMessage().contains("Timeout"));
                }
                assertTrue(file + " ended late", System.nanoTime() - start < TimeUnit.SECONDS.toNanos(5));
            }
        }
    }

    @Test
    public void anInterruptInTheHostIsNoErrAndKeepsTheFlag() {
        script.bindings().putMember("wait", (Callable<Object>) () -> {
            throw new InterruptedException("woken");
        });
        for (String result : List.of("Result<(), String>", "()")) {
            assertThrows(
                    PolyglotException.class,
                    () -> script.eval("extern \"host\" { fn wait() -> " + result + "; } let _ = wait(); 1"));
            assertTrue(result, Thread.interrupted());
        }
    }

    @Test
    public void numbersThatCollideWithoutASeedDoNotSlowAMap() {
        // Each key undoes the two multiplications of an unseeded hash, so that all would get the same one.
        assertEquals(500, script.eval("""
    fn inverse(odd: u64) -> u64 { (0..6).fold(odd, |x, _| x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x)))) }
    static COMPARED: std::sync::Mutex<u32> = std::sync::Mutex::new(0);
    #[derive(Hash, Eq)] struct Key(u64);
    impl PartialEq for Key { fn eq(&self, other: &Key) -> bool { *COMPARED.lock().unwrap() += 1; self.0 == other.0 } }
    let keys: std::collections::HashSet<Key> = (0..500u64)
        .map(|n| n.wrapping_mul(inverse(0xD6E8_FEB8_6659_FD93)))
        .map(|n| Key((n ^ n >> 32).wrapping_mul(inverse(0x9E37_79B9_7F4A_7C15))))
        .collect();
    assert!(*COMPARED.lock().unwrap() < 9);
    keys.len()
    """).asInt());
    }

    @Test
    public void aProofThatOverflowsWhileLoweringIsNoInternalError() {
        assertFalse(assertFails(
                        PolyglotException.class,
                        "overflow",
                        () -> script.eval("(0..9u8)" + ".skip(0)".repeat(300) + ".count()"))
                .isInternalError());
    }

    @Test
    public void aVariableThatOneContextReadReachesNoOther() {
        Source source = Source.create("rustlike", "option_env!(\"TOKEN\").unwrap_or(\"unset\")");
        script.builder().environment("TOKEN", "secret");
        assertEquals("secret", script.context().eval(source).asString());
        assertEquals("unset", other.context().eval(source).asString());
    }

    @Test
    public void unsafeCodeNeedsTheHostsConsent() {
        Source source = Source.create("rustlike", "static mut CALLS: u8 = 0; unsafe { CALLS += 1; CALLS }");
        script.builder().option("rustlike.AllowUnsafe", "true");
        assertEquals(1, script.context().eval(source).asInt());
        assertTrue(assertFails(
                        PolyglotException.class,
                        "rustlike.AllowUnsafe",
                        () -> other.context().eval(source))
                .isSyntaxError());
    }

    @Test
    public void eachContextReadsASourceInItsOwnEdition() {
        Source source = Source.create("rustlike", "let gen = 7; gen");
        other.builder().option("rustlike.Edition", "2024");
        assertEquals(7, script.context().eval(source).asInt());
        assertTrue(assertFails(
                        PolyglotException.class, "gen", () -> other.context().eval(source))
                .isSyntaxError());
    }
}
