package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.Test;
import org.rustlike.check.CheckOptions;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.Origin;
import org.rustlike.source.Privilege;
import org.rustlike.source.SourceFile;

/** Sources that share one library are checked side by side, and each can be cancelled alone. */
public class ConcurrentCheckingTest {
    private static final String ORDINARY = "let mut v = vec![3, 1, 2]; v.sort(); println!(\"{v:?}\");";

    private final Checker checker = new Checker(new Library());

    private List<String> check(String name, String text, ModuleFiles files) {
        return checker
                .check(
                        new SourceFile(name, text, Origin.USER.with(Privilege.UNSAFE)),
                        new CheckOptions(Dialect.ofFileName(name), false, files))
                .diagnostics()
                .stream()
                .map(Diagnostic::toString)
                .toList();
    }

    @Test
    public void aCheckThatIsStuckHoldsUpNoOther() throws Exception {
        CountDownLatch reading = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        FutureTask<List<String>> stuck = new FutureTask<>(() -> check("stuck.rl", "mod slow;", name -> {
            reading.countDown();
            try {
                release.await();
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
            return name.equals("slow.rs") ? new byte[0] : null;
        }));
        Thread.ofPlatform().daemon().start(stuck);
        reading.await();
        FutureTask<List<String>> other = new FutureTask<>(() -> check("other.rl", ORDINARY, ModuleFiles.NONE));
        Thread.ofPlatform().daemon().start(other);
        try {
            assertEquals(List.of(), other.get(1, TimeUnit.MINUTES));
            assertFalse(stuck.isDone());
        } finally {
            release.countDown();
        }
        assertEquals(List.of(), stuck.get());
    }

    /** The first checks are cancelled while they read the library, which must stay whole for the last. */
    @Test
    public void aCheckCanBeCancelledAtAnyMoment() throws Exception {
        String endless = ORDINARY
                + GrowingSourcesTest.each(
                        2000, i -> "const C" + i + ": u32 = { let mut n = 0; while n < 1_000_000 { n += 1; } n };");
        for (int millis = 0; millis < 200; millis += 10) {
            FutureTask<List<String>> check = new FutureTask<>(() -> check("endless.rl", endless, ModuleFiles.NONE));
            Thread thread = Thread.ofPlatform().daemon().start(check);
            Thread.sleep(millis);
            thread.interrupt();
            Throwable cause = assertThrows(ExecutionException.class, () -> check.get(1, TimeUnit.MINUTES))
                    .getCause();
            assertTrue(cause.toString(), cause instanceof CancellationException);
        }
        assertEquals(List.of(), check("other.rl", ORDINARY, ModuleFiles.NONE));
    }

    @Test
    public void threadsThatRaceToReadTheLibraryAgreeWithOneThread() throws Exception {
        List<Callable<List<String>>> checks = new ArrayList<>();
        List<List<String>> expected = new ArrayList<>();
        List<Path> programs = new ArrayList<>(Repository.programs());
        Collections.shuffle(programs, new Random(1));
        for (Path program : programs.subList(0, 80)) {
            String name = program.getFileName().toString();
            String text = Files.readString(program);
            checks.add(() -> check(name, text, ModuleFiles.NONE));
            expected.add(FrontEnd.check(name, text, ModuleFiles.NONE).stream()
                    .map(Diagnostic::toString)
                    .toList());
        }
        try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
            List<List<String>> found = new ArrayList<>();
            for (Future<List<String>> result : threads.invokeAll(checks)) {
                found.add(result.get());
            }
            assertEquals(expected, found);
        }
    }
}
