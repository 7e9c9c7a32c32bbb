package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.AfterClass;
import org.junit.Test;

/** A source that would keep the checker busy for ever is refused by the name of a limit, also from a thread with a small stack. */
public class CheckingLimitsTest {
    private static final Engine ENGINE = Engine.create("rustlike");

    @AfterClass
    public static void closeEngine() {
        ENGINE.close();
    }

    private static void assertRefused(String limit, String script) throws InterruptedException, ExecutionException {
        FutureTask<Outcome> task = new FutureTask<>(() -> Outcome.ofSource(
                ENGINE, Source.create("rustlike", script), "", Map.of("rustlike.Standalone", "false")));
        Thread.ofPlatform().stackSize(256 << 10).start(task);
        Outcome outcome = task.get();
        assertTrue(outcome.err(), outcome.err().contains(limit));
        assertEquals(1, outcome.status());
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    @Test
    public void sourceSize() throws InterruptedException, ExecutionException {
        assertRefused("16 MiB", " ".repeat(17 << 20));
    }

    @Test
    public void nesting() throws InterruptedException, ExecutionException {
        assertRefused("1,000", "(".repeat(5000) + "1" + ")".repeat(5000));
        assertRefused("1,000", "!".repeat(5000) + "true");
        assertRefused("1,000", "let x: " + "Box<".repeat(5000) + "u8" + ">".repeat(5000) + ";");
    }

    @Test
    public void macroExpansion() throws InterruptedException, ExecutionException {
        assertRefused("128 nested expansions", "macro_rules! again { () => { again!() }; } again!();");
        assertRefused("128 nested expansions", "macro_rules! both { () => { both!(); both!(); }; } both!();");
        assertRefused("tokens", "macro_rules! grow { ($($t:tt)*) => { grow!($($t)* $($t)*) }; } grow!(a);");
        assertRefused(
                "expansions in all",
                "macro_rules! wide { () => {}; ($a:tt $($t:tt)*) => { wide!($($t)*); wide!($($t)*); }; } wide!("
                        + "a ".repeat(60) + ");");
    }

    @Test
    public void constantEvaluation() throws InterruptedException, ExecutionException {
        assertRefused("2000000 calls and turns of loops", "const N: usize = loop {};");
        assertRefused("128 nested calls", "const fn deep() -> usize { deep() } [0; deep()];");
    }

    @Test
    public void traitSolving() throws InterruptedException, ExecutionException {
        assertRefused(
                "256 nested bounds",
                "trait Deep {} impl<T> Deep for T where Vec<T>: Deep {} fn need<T: Deep>() {} need::<u8>();");
        assertRefused(
                "E0275", "trait Wide {} impl<T> Wide for T where (T, T): Wide {} fn need<T: Wide>() {} need::<u8>();");
    }

    @Test
    public void typeSize() throws InterruptedException, ExecutionException {
        assertRefused("100000 parts", "let a = 1u8;" + "let a = (a, a);".repeat(60));
        assertRefused(
                "100000 parts", "type T0 = u8;" + each(60, i -> "type T" + (i + 1) + " = (T" + i + ", T" + i + ");"));
    }

    @Test
    public void exhaustiveness() throws InterruptedException, ExecutionException {
        String arms = each(
                40,
                arm -> Stream.of("true", "false")
                        .map(value -> "(" + each(41, at -> at == arm || at == 40 ? value + "," : "_,") + ") => {}")
                        .collect(Collectors.joining()));
        assertRefused(
                "too complex",
                "fn f(all: (" + "bool,".repeat(41) + ")) { match all { " + arms
                        + each(2, last -> "(" + "_,".repeat(40) + (last == 0) + ") => {}") + " } }");
    }

    @Test
    public void instantiation() throws InterruptedException, ExecutionException {
        assertRefused("128 nested instances", "fn wrap<T>(value: T) { wrap(Some(value)) } wrap(1);");
        assertRefused("nested instances", "fn pair<T: Copy>(value: T) { pair((value, value)) } pair(1);");
    }

    @Test
    public void errorCount() throws InterruptedException, ExecutionException {
        assertRefused("more than 100 errors", "let x: bool = 1;\n".repeat(500));
    }
}
