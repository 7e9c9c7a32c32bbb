package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.rustlike.tests.Embedded.assertFails;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;

/** The four limits, and attempts to get round them. After each, the context must still work. */
public class LimitsTest {
    private static final String SWALLOW = "extern \"host\" { fn swallow(action: fn()) -> Result<(), String>; }\n";
    private static final String SPIN = "fn spin() { loop {} }\n";

    @Rule
    public final Embedded script = new Embedded();

    @Rule
    public final Timeout patience = Timeout.seconds(120);

    @Test
    public void timeoutStopsEveryLoop() {
        script.limit("Timeout", "1s");
        assertStopped("Timeout=1s", "loop {}");
        assertStopped("Timeout", "(0u64..).count()");
        assertStopped("Timeout", "std::thread::sleep(std::time::Duration::from_secs(999))");
    }

    @Test
    public void timeoutIsNotOutlastedInADrop() {
        script.limit("Timeout", "1s");
        String stubborn =
                "struct Stubborn; impl Drop for Stubborn { fn drop(&mut self) { loop {} } } let s = Stubborn;";
        assertStopped("Timeout", stubborn + "panic!()");
        assertStopped("Timeout", stubborn + "loop {}");
        script.eval(stubborn + "s");
        script.context().close();
        assertTrue(script.output(), script.output().contains("Timeout"));
    }

    @Test
    public void aLimitIsNotSwallowedByACallback() {
        provideSwallow(script.limit("Timeout", "1s").limit("MaxOutput", "4"));
        assertStopped("Timeout", SWALLOW + SPIN + "loop { let _ = swallow(spin); }");
        assertStopped("MaxOutput", SWALLOW + "fn talk() { println!(\"too long\"); } swallow(talk).is_ok()");
    }

    @Test
    public void timeoutStopsALongSort() {
        script.limit("Timeout", "2s");
        assertStopped("Timeout", """
                let v: Vec<u64> = (0..4096u64).map(|n| n.wrapping_mul(0x9E3779B97F4A7C15)).collect();
                loop { v.repeat(4000).sort_unstable(); }
                """);
    }

    @Test
    public void timeoutIncludesChecking() {
        script.limit("Timeout", "1s");
        String constants = IntStream.range(0, 3000)
                .mapToObj(n -> "const C" + n + ": u64 = slow(" + n + ");")
                .collect(Collectors.joining());
        assertStopped(
                "Timeout",
                "const fn slow(n: u64) -> u64 { let mut i = 0; while i < 1000000 { i += 1; } n + i }" + constants);
        assertStopped(
                "Timeout",
                "macro_rules! wide { () => { 1 }; ($a:tt $($r:tt)*) => { wide!($($r)*) + wide!($($r)*) } }"
                        + "wide!(a a a a a a a a a a a a a);".repeat(12) + "loop {}");
    }

    @Test
    public void timeoutStartsAgainForEachCall() throws InterruptedException {
        script.limit("Timeout", "1s");
        warmUp();
        script.eval(SPIN + "fn one() -> u8 { 1 }");
        Thread.sleep(1200);
        assertEquals(1, script.call("one").asInt());
        assertFails(PolyglotException.class, "Timeout", () -> script.call("spin"));
    }

    @Test
    public void maxHeapIsExact() {
        script.limit("MaxHeap", "1KB")
                .eval("fn fill(n: usize) -> usize { let a = Box::new(0u64); vec![0u32; n].len() }");
        for (int round = 0; round < 3; round++) {
            assertEquals(254, script.call("fill", 254).asInt());
            assertFails(PolyglotException.class, "MaxHeap=1KB", () -> script.call("fill", 255));
        }
    }

    @Test
    public void maxHeapCountsOnlyWhatIsLive() {
        script.limit("MaxHeap", "16KB").eval("""
                use std::{collections::*, rc::Rc};
                fn churn() {
                    let text: Rc<str> = "x".repeat(100).into();
                    let parts: Rc<[String]> = Rc::new([text.to_uppercase()]);
                    let any: Box<dyn std::fmt::Debug> = Box::new((parts.clone(), 1u8));
                    let shared: Rc<dyn std::fmt::Debug> = any.into();
                    let map: HashMap<u32, LinkedList<Box<[u8]>>> = (0..9).map(|n| (n, [vec![1; 9].into()].into())).collect();
                    format!("{shared:?} {:?}", BTreeMap::from_iter(map));
                }
                fn fill(n: usize) -> usize { vec![0u8; n].len() }
                for _ in 0..200 { churn(); }
                """);
        assertEquals(16384, script.call("fill", 16384).asInt());
        assertFails(PolyglotException.class, "MaxHeap", () -> script.call("fill", 16385));
    }

    @Test
    public void maxHeapFollowsAnEnumIntoAndOutOfItsBox() {
        script.limit("MaxHeap", "4KB").eval("""
                enum Expr { Zero, Name(String), Pair(Box<Expr>, Box<Expr>) }
                trait Size { fn size(self: Box<Self>) -> usize; }
                impl Size for Expr {
                    fn size(self: Box<Self>) -> usize {
                        match *self { Expr::Zero => 0, Expr::Name(ref name) => name.len(), Expr::Pair(a, b) => a.size() + b.size() }
                    }
                }
                fn name() -> Box<Expr> { Box::new(Expr::Name("abc".to_string())) }
                fn churn() -> usize {
                    let refilled = name();
                    let moved = *refilled;
                    *refilled = Expr::Pair(Box::new(moved), Box::new(Expr::Zero));
                    let replaced = name();
                    let old = std::mem::replace(&mut *replaced, Expr::Zero);
                    *replaced = old;
                    let bound = match *name() { Expr::Zero => Expr::Zero, other => other };
                    let hidden: Box<dyn Size> = Box::new(bound);
                    let any: Box<dyn std::any::Any> = name();
                    let unused: Box<dyn Size> = name();
                    let captured = name();
                    let open = move || *captured;
                    refilled.size() + replaced.size() + hidden.size() + any.downcast::<Expr>().ok().unwrap().size() + Box::new(open()).size()
                }
                fn fill(n: usize) -> usize { vec![0u8; n].len() }
                """);
        assertEquals(15, script.call("churn").asInt());
        assertEquals(4096, script.call("fill", 4096).asInt());
        assertFails(PolyglotException.class, "MaxHeap", () -> script.call("fill", 4097));
    }

    @Test
    public void maxHeapDropsALongListWithoutRecursion() {
        script.limit("MaxHeap", "4MB").eval("""
                struct Node { next: Option<Box<Node>>, value: u64 }
                fn build(n: u64) -> u64 {
                    let list = None;
                    for value in 0..n { list = Some(Box::new(Node { next: list, value })); }
                    list.unwrap().value
                }
                """);
        for (int round = 0; round < 2; round++) {
            assertEquals(199_999, script.call("build", 200_000).asInt());
        }
    }

    @Test
    public void maxHeapDropsADeepTreeWithoutRecursion() {
        script.limit("MaxHeap", "10MB").eval("""
                enum Tree { Leaf, Fork(Box<Tree>, String, Box<Tree>) }
                fn build(depth: u32, lean: u32) -> u32 {
                    let tree = Box::new(Tree::Leaf);
                    for level in 0..depth {
                        let (leaf, name) = (Box::new(Tree::Leaf), level.to_string());
                        let left = lean == 0 || (lean == 1 && level % 2 == 0);
                        tree = Box::new(if left { Tree::Fork(tree, name, leaf) } else { Tree::Fork(leaf, name, tree) });
                    }
                    depth
                }
                """);
        // One tree takes most of the heap, so each must have been released in full.
        for (int lean = 0; lean < 3; lean++) {
            assertEquals(100_000, script.call("build", 100_000, lean).asInt());
        }
        assertFails(PolyglotException.class, "MaxHeap", () -> script.call("build", 130_000, 0));
    }

    @Test
    public void maxHeapRefusesEveryWayOfGrowing() {
        script.limit("MaxHeap", "32KB");
        for (String code : List.of(
                "\"x\".repeat(1 << 40)",
                "format!(\"{:60000}\", 1)",
                "Vec::<u64>::with_capacity(1 << 50)",
                "let a = [0u8; 1 << 30]; a[0]",
                "const BIG: [u8; 100000] = [0; 100000]; BIG.to_vec()",
                "loop { Box::leak(Box::new(1)); }",
                "loop { std::mem::forget(std::rc::Rc::new(1)); }",
                "let v = vec![]; loop { v.push(()); }",
                "for n in 0u64.. { std::env::set_var(n.to_string(), \"x\"); }",
                "fn zero() -> u8 { 0 } fn wrap(f: fn() -> u8) -> fn() -> u8 { fn g() -> u8 { f() } g } let f: fn() -> u8 = zero; loop { f = wrap(f); }")) {
            assertFalse(assertFails(PolyglotException.class, "MaxHeap", () -> script.eval(code))
                    .isInternalError());
        }
    }

    @Test
    public void aValueCountsOnlyWhileTheScriptHasIt() {
        script.limit("MaxHeap", "1KB").eval("""
                fn make(n: usize) -> Vec<Vec<u8>> { vec![vec![0; n]] }
                fn add(list: &mut Vec<Vec<u8>>, n: usize) { list[0].reserve_exact(n); }
                fn both(a: Vec<Vec<u8>>, b: Vec<Vec<u8>>) {}
                fn take(bytes: Vec<u8>) {}
                """);
        Value first = script.call("make", 600);
        Value second = script.call("make", 600);
        assertFails(PolyglotException.class, "MaxHeap", () -> script.call("both", first, second));
        script.call("add", first, 300);
        assertFails(PolyglotException.class, "MaxHeap", () -> script.call("add", second, 500));
        assertFails(PolyglotException.class, "MaxHeap", () -> script.call("take", (Object) new byte[2000]));
        assertEquals(1000, script.call("make", 1000).getArrayElement(0).getArraySize());
    }

    @Test
    public void whatAStaticHoldsStillCountsAfterAStop() {
        script.limit("MaxHeap", "1KB").eval("""
                static KEPT: std::sync::Mutex<Vec<u8>> = std::sync::Mutex::new(Vec::new());
                fn keep() { *KEPT.lock().unwrap() = vec![0; 600]; }
                fn fill(n: usize) -> usize { vec![0u8; n].len() }
                """);
        script.call("keep");
        assertFails(PolyglotException.class, "MaxHeap", () -> script.call("fill", 425));
        assertFails(PolyglotException.class, "MaxHeap", () -> script.call("fill", 425));
        assertEquals(424, script.call("fill", 424).asInt());
    }

    @Test
    public void maxCallDepthIsExact() {
        provideSwallow(script.limit("MaxCallDepth", "10"));
        script.eval("fn depth(n: u32) -> u32 { if n == 1 { 1 } else { 1 + depth(n - 1) } }");
        assertFails(PolyglotException.class, "MaxCallDepth=10", () -> script.call("depth", 11));
        assertEquals(10, script.call("depth", 10).asInt());
        assertStopped("MaxCallDepth", SWALLOW + "fn again() { let _ = swallow(again); } again()");
        assertStopped("MaxCallDepth", "struct Again; impl Drop for Again { fn drop(&mut self) { Again; } } Again; 1");
    }

    @Test
    public void maxOutputCutsAtTheByte() {
        script.limit("MaxOutput", "5B").eval("fn say() { print!(\"{}\", \"abc\"); }");
        script.call("say");
        script.call("say");
        assertStopped(
                "MaxOutput=5B",
                "struct Last; impl Drop for Last { fn drop(&mut self) { println!(\"last\"); } } let l = Last; eprint!(\"{}\", 12); println!(\"{:0<9999}\", 3);");
        assertEquals("abcabc12300", script.output());
    }

    @Test
    public void aLimitMustBeWellFormed() {
        assertFails(
                IllegalArgumentException.class,
                "500ms",
                () -> Context.newBuilder("rustlike")
                        .option("rustlike.Timeout", "soon")
                        .build());
    }

    @Test
    public void anInterruptIsNotOutlastedInADrop() throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        script.bindings().putMember("started", (Runnable) running::countDown);
        CompletableFuture<PolyglotException> outcome = CompletableFuture.supplyAsync(
                () -> assertFails(PolyglotException.class, "interrupted", () -> script.eval("""
                extern "host" { fn started(); }
                struct Stubborn;
                impl Drop for Stubborn { fn drop(&mut self) { loop {} } }
                let s = Stubborn;
                started();
                loop {}
                """)));
        running.await();
        script.context().interrupt(Duration.ofSeconds(30));
        assertTrue(outcome.get().isInterrupted());
        assertEquals(2, script.eval("1 + 1").asInt());
    }

    @Test
    public void graalsStatementLimitCountsOurs() {
        try (Context context = Context.newBuilder("rustlike")
                .resourceLimits(
                        ResourceLimits.newBuilder().statementLimit(100, null).build())
                .build()) {
            assertEquals(3, context.eval("rustlike", "let a = 1; a + 2").asInt());
            assertTrue(assertFails(
                            PolyglotException.class, "Statement count limit", () -> context.eval("rustlike", "loop {}"))
                    .isCancelled());
        } catch (PolyglotException closing) {
            assertTrue(closing.isCancelled());
        }
    }

    private static void provideSwallow(Embedded script) {
        script.bindings().putMember("swallow", (ProxyExecutable) arguments -> {
            try {
                return arguments[0].execute();
            } catch (PolyglotException swallowed) {
                return null;
            }
        });
    }

    /** A cold JVM on a busy machine may need more than a second to check its first script. */
    private void warmUp() {
        for (int attempt = 0; ; attempt++) {
            try {
                script.eval("1 + 1");
                return;
            } catch (PolyglotException e) {
                assertTrue(e.getMessage(), attempt < 20 && e.getMessage().contains("Timeout"));
            }
        }
    }

    private void assertStopped(String option, String code) {
        warmUp();
        long start = System.nanoTime();
        assertFalse(assertFails(PolyglotException.class, "rustlike." + option, () -> script.eval(code))
                .isInternalError());
        assertTrue("it stopped late", System.nanoTime() - start < TimeUnit.SECONDS.toNanos(15));
        warmUp();
    }

    @Test
    public void anElementCountsHigherOnlyWhereTheJvmSpendsEightTimesAsMuch() {
        script.limit("MaxHeap", "1002");
        Map.of(
                        "()",
                        1,
                        "[0u8; 0]",
                        4,
                        "[0u8; 1]",
                        4,
                        "(0u8, 0u8)",
                        6,
                        "Some(0u8)",
                        5,
                        "&[0u8; 1000]",
                        129,
                        "(0u32, 0u32)",
                        8,
                        "Some(0u32)",
                        8,
                        "None::<Box<u8>>",
                        8,
                        "String::new()",
                        24)
                .forEach((value, bytes) -> {
                    // A value without size gets its room only when it is added.
                    String filled = "let (n, x) = (%d, " + value
                            + "); if size_of_val(&x) == 0 { vec![x; n].len() } else { let v = Vec::with_capacity(n); v.push(x); n }";
                    assertEquals(
                            value,
                            1002 / bytes,
                            script.eval(filled.formatted(1002 / bytes)).asInt());
                    assertFails(
                            PolyglotException.class, "MaxHeap", () -> script.eval(filled.formatted(1002 / bytes + 1)));
                });
    }
}
