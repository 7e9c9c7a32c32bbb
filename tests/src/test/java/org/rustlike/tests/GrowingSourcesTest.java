package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;

/** Short sources whose meaning doubles at each line. Each is checked in polynomial time, or refused by the name of a limit. */
public class GrowingSourcesTest {
    static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining("\n"));
    }

    /** {@code step} is written once for each level, with {@code $0} for the level before and {@code $1} for its own. */
    static String ladder(int levels, String step) {
        return each(levels, i -> step.replace("$0", "" + i).replace("$1", "" + (i + 1)));
    }

    /** Exponential work on these sources would take years, so the generous wait only keeps a failure from hanging the suite. */
    private static List<Diagnostic> errors(String script)
            throws InterruptedException, ExecutionException, TimeoutException {
        FutureTask<List<Diagnostic>> check = new FutureTask<>(() -> FrontEnd.errors("grow.rl", script));
        Thread.ofPlatform().daemon().stackSize(256 << 20).start(check);
        try {
            return check.get(2, TimeUnit.MINUTES);
        } finally {
            check.cancel(true);
        }
    }

    private static void assertAccepted(String script) throws Exception {
        assertEquals(List.of(), errors(script));
    }

    private static void assertRefused(String limit, String script) throws Exception {
        String report = new TextRenderer(false).render(errors(script));
        assertTrue(report, report.contains(limit));
    }

    @Test
    public void nestedArrays() throws Exception {
        assertAccepted("[".repeat(60) + "0u8" + "; 2]".repeat(60) + ".len()");
        assertAccepted("let a = " + "[".repeat(60) + "0" + "; 2]".repeat(60) + "; let b = a; a == b");
    }

    @Test
    public void nestedTuplesAndOptions() throws Exception {
        assertAccepted("let a = " + "Some((".repeat(40) + "0" + ",))".repeat(40)
                + "; let b = a; println!(\"{:?}\", a.max(b));");
    }

    @Test
    public void aTypeThatGrowsThroughItsVariables() throws Exception {
        assertRefused(
                "100000 parts",
                "fn any<T>() -> T { loop {} } fn pair<T>(_: &(T, T), _: &T) {}"
                        + each(61, i -> "let v" + i + " = any();") + ladder(60, "pair(&v$0, &v$1);")
                        + "let unit: () = v60;");
    }

    @Test
    public void hiddenTypesThatDouble() throws Exception {
        assertRefused(
                "100000 parts",
                "fn f0() -> impl Copy {}" + ladder(40, "fn f$1() -> impl Copy { let x = f$0(); (x, x) }"));
    }

    @Test
    public void associatedTypesThatDouble() throws Exception {
        assertRefused(
                "100000 parts",
                "trait Grow { type Out; } struct S0; impl Grow for S0 { type Out = u8; }"
                        + ladder(
                                40,
                                "struct S$1; impl Grow for S$1 { type Out = (<S$0 as Grow>::Out, <S$0 as Grow>::Out); }")
                        + "fn f(x: <S40 as Grow>::Out) {}");
    }

    @Test
    public void closuresThatCaptureEachOtherTwice() throws Exception {
        assertRefused(
                "100000 parts",
                "let c0 = || ();"
                        + ladder(40, "let c$1 = { let (a, b, c) = (c$0, c$0, c$0); move || { a(); b(); c() } };"));
    }

    @Test
    public void aProofThatBranches() throws Exception {
        assertRefused(
                "bounds in one proof",
                "trait T0 {} impl<X> T0 for X {}"
                        + ladder(40, "trait T$1 {} impl<X> T$1 for X where (X,): T$0, [X; 1]: T$0 {}")
                        + "fn need<X: T40>() {} need::<u8>();");
    }

    @Test
    public void supertraitsInDiamonds() throws Exception {
        assertAccepted("trait A0 { type Item; } trait B0 {}"
                + ladder(30, "trait A$1: A$0 + B$0 {} trait B$1: A$0 + B$0 {}") + "fn f<T: A30>(x: T::Item) {}");
        assertRefused("imply too many", "trait A0<T> {}" + ladder(30, "trait A$1<T>: A$0<(T,)> + A$0<[T; 1]> {}"));
    }

    @Test
    public void structsInLadders() throws Exception {
        assertAccepted("struct S0(u8);" + ladder(60, "struct S$1(Option<S$0>, Option<S$0>);")
                + "const NONE: Option<S60> = None; let r = &NONE;");
        assertAccepted(
                "struct S0<'a>(&'a u8);" + ladder(60, "struct S$1<'a>(S$0<'a>, S$0<'a>);") + "fn f(s: S60<'_>) {}");
        assertRefused(
                "steps",
                "struct S0<T>(T);" + ladder(30, "struct S$1<T>(S$0<(T,)>, S$0<[T; 1]>);")
                        + "fn f(s: S30<&u8>) { let t = s; }");
    }

    @Test
    public void globsInDiamonds() throws Exception {
        assertRefused(
                "cannot find",
                "mod a0 {} mod b0 {}"
                        + ladder(
                                40,
                                "mod a$1 { pub use crate::{a$0::*, b$0::*}; } mod b$1 { pub use crate::{a$0::*, b$0::*}; }")
                        + "a40::missing();");
    }

    @Test
    public void constantsThatDouble() throws Exception {
        assertAccepted("struct S0(u8); const C0: S0 = S0(1);"
                + ladder(40, "struct S$1(S$0, S$0); const C$1: S$1 = S$1(C$0, C$0);"));
    }

    @Test
    public void orPatterns() throws Exception {
        assertRefused(
                "too complex",
                "fn f(t: (" + "u8,".repeat(40) + ")) { match t { (" + "_ | _,".repeat(39)
                        + "0) => {} (.., 1..) => {} } }");
    }

    @Test
    public void nestedCapturingFunctions() throws Exception {
        assertAccepted("let x = 1;" + "fn f() -> u32 {".repeat(40) + "x }" + "f() + x }".repeat(39));
    }

    @Test
    public void macroCallsThatBacktrack() throws Exception {
        assertRefused(
                "matching this macro call",
                "macro_rules! m { (" + "$(a)* ".repeat(30) + "b) => {} } m!(" + "a ".repeat(30) + ");");
    }

    @Test
    public void textThatMacrosBuild() throws Exception {
        assertRefused(
                "MiB",
                "macro_rules! m0 { () => { \"" + "x".repeat(1 << 16) + "\" } }"
                        + ladder(30, "macro_rules! m$1 { () => { concat!(m$0!(), m$0!()) } }") + "m30!();");
    }

    @Test
    public void longChains() throws Exception {
        assertRefused("nested expressions", "1" + " + 1".repeat(150_000));
        assertRefused("each need the next", ladder(10_000, "type T$0 = T$1;") + "type T10000 = u8;");
        assertRefused("each need the next", ladder(10_000, "use T$1 as T$0;") + "struct T10000;");
        assertRefused("each need the next", ladder(10_000, "struct S$0(S$1);") + "struct S10000;");
    }

    @Test
    public void aHugeNameOrTypeGetsAShortMessage() throws Exception {
        String name = "n".repeat(1 << 20);
        String report = new TextRenderer(false)
                .render(errors("let " + name + "a = 1u8;" + name + "b; let a = 1u8;" + "let a = (a, a);".repeat(14)
                        + "let b: u8 = a;"));
        assertTrue(report, report.contains("E0425") && report.contains("E0308"));
        assertTrue(report.length() < 10_000);
    }
}
