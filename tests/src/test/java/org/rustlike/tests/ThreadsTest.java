package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.rustlike.tests.Embedded.assertFails;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;

/** What a host can count on when its scripts start threads. */
public class ThreadsTest {
    /** {@code every_way} leaves a thread in each kind of wait, and one that is busy. Each calls {@code here} first. */
    private static final String PRELUDE = """
            use std::sync::*;
            use std::thread;
            extern "host" { fn here(); }
            static HELD: Mutex<()> = Mutex::new(());
            fn start(work: fn()) { thread::spawn(move || { here(); work() }); }
            fn every_way() {
                std::mem::forget(HELD.try_lock());
                start(|| loop {});
                start(|| loop { thread::park() });
                start(|| thread::sleep(std::time::Duration::MAX));
                start(|| drop(HELD.lock()));
                start(|| { let (_tx, rx) = mpsc::channel::<u8>(); rx.recv().unwrap(); });
                start(|| { let _out = std::io::stdout().lock(); Barrier::new(2).wait(); });
            }
            """;

    private static final int WAYS = 6;

    @Rule(order = 0)
    public final Timeout hang = Timeout.seconds(120);

    @Rule(order = 1)
    public final Embedded script = new Embedded();

    private final BlockingQueue<Thread> started = new LinkedBlockingQueue<>();

    @Before
    public void allowThreads() {
        script.builder().allowCreateThread(true);
    }

    private Value eval(String code) {
        script.bindings().putMember("here", (Runnable) () -> started.add(Thread.currentThread()));
        return script.eval(PRELUDE + code);
    }

    private List<Thread> awaitStarts(int count) throws InterruptedException {
        Thread[] threads = new Thread[count];
        for (int i = 0; i < count; i++) {
            threads[i] = started.take();
        }
        return List.of(threads);
    }

    private static void awaitEnds(Iterable<Thread> threads) throws InterruptedException {
        for (Thread thread : threads) {
            thread.join();
        }
    }

    private void assertLimit(String option, Runnable call) {
        PolyglotException failure = assertFails(PolyglotException.class, "rustlike." + option, call::run);
        assertEquals(option, failure.getGuestObject().getMember("limit").asString());
    }

    @Test
    public void withoutPermissionSpawnGivesItsOwnError() {
        script.builder().allowCreateThread(false);
        assertEquals(
                "PermissionDenied",
                eval("format!(\"{:?}\", thread::Builder::new().spawn(|| ()).unwrap_err().kind())")
                        .asString());
        assertFails(PolyglotException.class, "failed to spawn thread", () -> eval("thread::spawn(|| ());"));
        assertFails(PolyglotException.class, "deadlock", () -> eval("let _a = HELD.lock(); let _b = HELD.lock();"));
    }

    @Test
    public void maxThreadsCountsThoseThatStillRun() {
        script.limit("MaxThreads", "2");
        assertEquals("WouldBlock", eval("""
                for _ in 0..50 { thread::scope(|s| { s.spawn(|| ()); s.spawn(|| ()); }); }
                start(|| loop { thread::park() });
                start(|| loop { thread::park() });
                format!("{:?}", thread::Builder::new().spawn(|| ()).unwrap_err().kind())""").asString());
    }

    @Test
    public void closingEndsEveryThread() throws Exception {
        eval("every_way()");
        List<Thread> threads = awaitStarts(WAYS);
        script.context().close();
        assertTrue(threads.stream().noneMatch(Thread::isAlive));
        assertEquals("", script.output());
    }

    @Test
    public void cancellingEndsEveryThread() throws Exception {
        CompletableFuture<PolyglotException> call = inBackground("every_way(); loop { thread::park() }");
        List<Thread> threads = awaitStarts(WAYS);
        script.cancel();
        assertTrue(call.get().isCancelled());
        awaitEnds(threads);
    }

    @Test
    public void anInterruptEndsEveryThreadAndLeavesTheContextOfUse() throws Exception {
        CompletableFuture<PolyglotException> call = inBackground("every_way(); loop { thread::park() }");
        List<Thread> threads = awaitStarts(WAYS);
        script.context().interrupt(Duration.ofSeconds(60));
        assertTrue(call.get().isInterrupted());
        awaitEnds(threads);
        eval("thread::spawn(|| println!(\"again\")).join().unwrap()");
        assertEquals("again\n", script.output());
    }

    private CompletableFuture<PolyglotException> inBackground(String code) {
        return CompletableFuture.supplyAsync(
                () -> assertThrows(PolyglotException.class, () -> eval(code)), task -> new Thread(task).start());
    }

    @Test
    public void aDeadlockEndsAtTheTimeout() throws Exception {
        script.limit("Timeout", "3s");
        assertLimit("Timeout", () -> eval("every_way(); thread::spawn(|| drop(HELD.lock())).join().unwrap()"));
        awaitEnds(started);
    }

    @Test
    public void aThreadKeepsTheDeadlineOfItsCall() throws Exception {
        script.limit("Timeout", "10s");
        eval("""
                static LATE: Mutex<Vec<thread::JoinHandle<()>>> = Mutex::new(Vec::new());
                fn begin() { LATE.lock().unwrap().push(thread::spawn(|| { here(); loop { thread::park() } })); }
                fn was_stopped() -> bool { LATE.lock().unwrap().remove(0).join().is_err() }""");
        script.call("begin");
        awaitEnds(awaitStarts(1));
        assertTrue(script.call("was_stopped").asBoolean());
        assertTrue(script.output(), script.output().contains("rustlike.Timeout=10s"));
    }

    @Test
    public void maxHeapCountsAllThreadsAndIsExactAfterwards() throws Exception {
        script.limit("MaxHeap", "1MB");
        eval("""
                fn hold(threads: usize, bytes: usize) {
                    let together = Barrier::new(threads);
                    thread::scope(|s| for _ in 0..threads {
                        s.spawn(|| std::panic::catch_unwind(|| {
                            here();
                            for n in 0..2000 { drop(Box::new(n)); }
                            let _held = vec![0u8; bytes];
                            together.wait();
                        }).unwrap());
                    });
                }""");
        for (int round = 0; round < 3; round++) {
            script.call("hold", 4, 250_000);
            assertLimit("MaxHeap", () -> script.call("hold", 4, 270_000));
        }
        awaitEnds(started);
    }

    @Test
    public void maxOutputCountsAllThreadsAndTheirPanics() {
        script.limit("MaxOutput", "1000B");
        assertLimit("MaxOutput", () -> eval("""
                start(|| loop { println!("one") });
                start(|| loop { drop(std::panic::catch_unwind(|| panic!("two"))) });
                loop { thread::park() }"""));
        assertEquals(1000, script.output().length());
    }

    @Test
    public void nothingCatchesAnOverflowOrALimitOrAnExit() {
        script.limit("MaxCallDepth", "100000000");
        String deep = "fn deep(n: u64) -> u64 { deep(n + 1) + 1 }\n";
        assertFails(
                PolyglotException.class,
                "stack overflow",
                () -> eval(deep + "thread::spawn(|| std::panic::catch_unwind(|| deep(0)).is_ok()).join().is_ok()"));
        assertFails(
                PolyglotException.class,
                "stack overflow",
                () -> eval(deep + "std::panic::catch_unwind(|| deep(0)).is_ok()"));
        assertEquals(
                7,
                assertThrows(PolyglotException.class, () -> eval("start(|| std::process::exit(7)); loop {}"))
                        .getExitStatus());
    }

    @Test
    public void aHostsExceptionOnAThreadEndsTheCall() {
        script.bindings().putMember("fail", (Runnable) () -> {
            throw new IllegalStateException("refused");
        });
        assertFails(
                PolyglotException.class,
                "thread '<unnamed>' failed: refused",
                () -> eval("extern \"host\" { fn fail(); } thread::spawn(|| fail()).join().is_ok()"));
    }

    @Test
    public void theHostMayUseAnyOfItsThreadsButOneAtATime() throws Exception {
        CountDownLatch inside = new CountDownLatch(1);
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        script.bindings().putMember("pause", (Runnable) () -> {
            inside.countDown();
            release.join();
        });
        eval("""
                extern "host" { fn pause(); }
                thread_local!(static CALLS: std::cell::Cell<u32> = 0.into());
                fn count() -> u32 { CALLS.replace(CALLS.get() + 1) }
                fn wait() { pause(); count(); }
                start(|| loop { thread::park() })""");
        CompletableFuture<Value> first =
                CompletableFuture.supplyAsync(() -> script.call("wait"), task -> new Thread(task).start());
        assertTrue(inside.await(60, TimeUnit.SECONDS));
        assertFails(PolyglotException.class, "another of the host's threads", () -> script.call("count"));
        release.complete(true);
        first.get();
        assertEquals(1, script.call("count").asInt());
    }

    @Test
    public void aThreadKeepsWhatItsScriptCapturedAndItsStatics() throws Exception {
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        script.bindings().putMember("pause", (Runnable) release::join);
        eval("""
                extern "host" { fn pause(); }
                static SEEN: Mutex<u32> = Mutex::new(0);
                *SEEN.lock().unwrap() = 5;
                let text = Arc::new(String::from("kept"));
                fn late() { pause(); println!("{text} {}", SEEN.lock().unwrap()); }
                start(late)""");
        release.complete(true);
        awaitEnds(awaitStarts(1));
        assertEquals("kept 5\n", script.output());
    }

    @Test
    public void aFunctionThatCapturesAnRcStaysOnItsThread() {
        assertEquals("7 true 7", eval("""
                let shared = std::rc::Rc::new(7);
                fn read() -> u32 { *shared }
                format!("{} {} {}", read(), thread::spawn(read).join().is_err(), read())""").asString());
        assertTrue(script.output(), script.output().contains("not `Send + Sync`"));
    }

    @Test
    public void aHookSeesAPanicThatStillReachesTheHost() {
        assertFails(PolyglotException.class, "Box<dyn Any>", () -> eval("""
                std::panic::set_hook(Box::new(|info| println!("{:?}", info.payload().downcast_ref::<u8>())));
                std::panic::panic_any(3u8)"""));
        assertFails(PolyglotException.class, "other", () -> eval("std::panic::panic_any(\"other\")"));
        assertEquals("Some(3)\nNone\n", script.output());
        assertFalse(eval("thread::panicking()").asBoolean());
    }

    /** Each run has a source of its own, so the threads race to lower it too. {@code -Dstress.runs} asks for more. */
    @Test
    public void theStressProgramGivesOneAnswer() throws Exception {
        Path file = Repository.ROOT.resolve("tests/programs/threads/seeded_stress.rs");
        try (Engine engine = Engine.create("rustlike")) {
            for (int run = 0; run < Integer.getInteger("stress.runs", 6); run++) {
                Source source = Source.newBuilder("rustlike", Files.readString(file), "run" + run + ".rs")
                        .buildLiteral();
                Map<String, String> limits =
                        run % 2 == 0 ? Map.of() : Map.of("rustlike.MaxHeap", "4MB", "rustlike.Timeout", "1h");
                assertEquals(
                        new Outcome(0, Outcome.beside(file, ".out"), ""), Outcome.ofSource(engine, source, "", limits));
            }
        }
    }
}
