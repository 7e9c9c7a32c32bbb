package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.StreamSupport;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.Test;

/** What {@code Context.eval} gives a host: values, and errors with their places. */
public class EvalTest {
    private static final Engine ENGINE = Engine.create("rustlike");

    private final Context context =
            Context.newBuilder("rustlike").engine(ENGINE).build();

    @After
    public void closeContext() {
        context.close();
    }

    @AfterClass
    public static void closeEngine() {
        ENGINE.close();
    }

    @Test
    public void primitivesKeepTheirValues() {
        assertEquals(4_294_967_295L, eval("u32::MAX").asLong());
        assertEquals(
                BigInteger.TWO.pow(64).subtract(BigInteger.ONE),
                eval("u64::MAX").asBigInteger());
        assertEquals(0.5, eval("1.0 / 2.0").asDouble(), 0);
        assertEquals("é", eval("'é'").asString());
        assertEquals("ab", eval("\"a\" + \"b\"").asString());
        assertTrue(eval("1 < 2").asBoolean());
        assertTrue(eval("let x = 1;").isNull());
    }

    @Test
    public void aggregatesUnfold() {
        assertEquals(List.of(1, 2), eval("vec![Some(1), Some(2)]").as(List.class));
        assertEquals("b", eval("(1, Box::new(\"b\"))").getArrayElement(1).asString());
        Value order =
                eval("enum Size { Large } struct Order { id: u8, size: Size } Order { id: 7, size: Size::Large }");
        assertEquals(7, order.getMember("id").asInt());
        assertEquals("Large", order.getMember("size").asString());
    }

    @Test
    public void aCompileErrorIsASyntaxErrorWithItsPlace() {
        PolyglotException error = failure("let a = 1;\nlet b: bool = a;");
        assertTrue(error.isSyntaxError());
        assertFalse(error.isIncompleteSource());
        assertEquals(2, error.getSourceLocation().getStartLine());
        assertTrue(error.getMessage(), error.getMessage().startsWith("error[E0308]"));
        assertTrue(failure("fn open() {").isIncompleteSource());
    }

    @Test
    public void aPanicShowsTheUsersFramesAlone() {
        PolyglotException panic =
                failure("fn first(items: &[u8]) -> u8 {\n    *items.iter().next().unwrap()\n}\nfirst(&[])");
        assertEquals("called `Option::unwrap()` on a `None` value", panic.getMessage());
        assertEquals(2, panic.getSourceLocation().getStartLine());
        List<Integer> lines = StreamSupport.stream(panic.getPolyglotStackTrace().spliterator(), false)
                .filter(PolyglotException.StackFrame::isGuestFrame)
                .map(frame -> frame.getSourceLocation().getStartLine())
                .toList();
        assertEquals(List.of(2, 4), lines);
    }

    @Test
    public void theContextOutlivesFailures() {
        assertEquals(4, failure("std::process::exit(4)").getExitStatus());
        PolyglotException overflow = failure("fn down(n: u64) -> u64 { down(n + 1) + 1 } down(0)");
        assertFalse(overflow.isInternalError());
        assertTrue(overflow.getMessage().startsWith("stack overflow"));
        assertEquals(2, eval("1 + 1").asInt());
    }

    @Test
    public void contextsShareCodeButNotStatics() {
        Source source = Source.create(
                "rustlike",
                "static RUNS: std::sync::Mutex<u32> = std::sync::Mutex::new(0);\n*RUNS.lock().unwrap() += 1;\nlet runs = *RUNS.lock().unwrap();\nruns");
        assertEquals(1, context.eval(source).asInt());
        try (Context other = Context.newBuilder("rustlike").engine(ENGINE).build()) {
            assertEquals(1, other.eval(source).asInt());
        }
    }

    @Test
    public void aDefaultContextReachesNoFileOrVariable() {
        assertEquals(
                "PermissionDenied",
                eval("format!(\"{:?}\", std::fs::read(\"pom.xml\").unwrap_err().kind())")
                        .asString());
        assertEquals(0, eval("std::env::vars().count()").asInt());
    }

    private Value eval(String code) {
        return context.eval("rustlike", code);
    }

    private PolyglotException failure(String code) {
        return assertThrows(PolyglotException.class, () -> eval(code));
    }
}
