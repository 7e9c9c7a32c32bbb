package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.PolyglotException;
import org.junit.Rule;
import org.junit.Test;

/** Programs that are large but honest run. Each depends on {@code one()}, so that nothing is worked out beforehand. */
public class LargeProgramsTest {
    @Rule
    public final Embedded script = new Embedded();

    @Test
    public void aSumOfManyTerms() {
        assertGives(5000, "let n = one(); n" + " + n".repeat(4999));
    }

    @Test
    public void aLongChainOfElseIfs() {
        assertGives(
                3998,
                "let n = 1999 * one(); " + each(2000, i -> "if n == " + i + " { " + 2 * i + " } else ") + "{ 0 }");
    }

    @Test
    public void aMatchOfManyArms() {
        assertGives(3998, "match 1999 * one() { " + each(2000, i -> i + " => " + 2 * i + ", ") + "_ => 0 }");
    }

    @Test
    public void aLongChainOfCalls() {
        assertGives(501, "fn run() -> u32 { one()" + ".wrapping_add(1)".repeat(500) + " } run()");
    }

    @Test
    public void aLongArrayLiteral() {
        assertGives(99_999, "[" + each(100_000, i -> i + ", ") + "][99999 * one()]");
    }

    @Test
    public void aFunctionOfManyStatements() {
        assertGives(
                10_000,
                "let s0 = String::new(); " + each(10_000, i -> "let s" + (i + 1) + " = s" + i + " + \"x\"; ")
                        + "s10000.len()");
    }

    @Test
    public void aFunctionOfManyBorrows() {
        assertGives(
                3000,
                "let all = Vec::new(); let seen = 0; "
                        + each(3000, i -> "let n = one(); all.push(&n); seen += **all.last().unwrap(); ") + "seen");
    }

    @Test
    public void aConflictIsFoundAmongManyBorrows() {
        Embedded.assertFails(
                PolyglotException.class,
                "E0506",
                () -> script.eval("let all = Vec::new(); "
                        + each(100, i -> "let n" + i + " = 1; all.push(&n" + i + "); ") + "n50 = 2; all.len()"));
    }

    @Test
    public void manyFunctions() {
        assertGives(
                2001,
                each(2000, i -> "fn f" + i + "() -> u32 { f" + (i + 1) + "() + 1 } ")
                        + "fn f2000() -> u32 { one() } f0()");
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private void assertGives(int expected, String code) {
        assertEquals(expected, script.eval("fn one() -> u32 { 1 }\n" + code).asInt());
    }
}
