package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.Test;

/** Interactive sources see what earlier ones left in their context. */
public class InteractiveTest {
    private static final Engine ENGINE = Engine.create("rustlike");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Context context =
            Context.newBuilder("rustlike").engine(ENGINE).out(out).build();

    @After
    public void close() {
        context.close();
    }

    @AfterClass
    public static void closeEngine() {
        ENGINE.close();
    }

    private static Source input(String text) {
        return Source.newBuilder("rustlike", text, "input").interactive(true).buildLiteral();
    }

    private Value eval(String text) {
        return context.eval(input(text));
    }

    private String refusal(String text) {
        return assertThrows(PolyglotException.class, () -> eval(text)).getMessage();
    }

    @Test
    public void itemsAndVariablesCarryOver() {
        eval("struct Counter { count: u64 } macro_rules! twice { ($e:expr) => { $e * 2 } }");
        eval(
                "impl Counter { fn bump(&mut self) { self.count += 1; } } let (mut counter, step) = (Counter { count: 0 }, 5);");
        eval("counter.bump(); let mut items = vec![step]; fn scaled(n: u32) -> u32 { n * step }");
        eval("step += 1; for i in 0..2 { items.push(i); } let add = move |n: u32| n + step;");
        assertEquals(
                2 + 3 + 10 + 7,
                eval("twice!(counter.count) as u32 + items.len() as u32 + scaled(2) + add(1)")
                        .asInt());
    }

    @Test
    public void functionCanBeDefinedAgain() {
        eval("fn answer() -> u32 { 1 }");
        eval("fn answer() -> &'static str { \"two\" }");
        assertEquals("two", eval("answer()").asString());
        assertEquals(
                "two",
                context.getBindings("rustlike").getMember("answer").execute().asString());
    }

    @Test
    public void movesCarryOverUntilAssigned() {
        eval("let name: string = \"Ada\"; let late: u8;");
        assertEquals("Ada", eval("name").asString());
        eval("let kept = name;");
        assertTrue(refusal("name.len()").startsWith("error[E0382]"));
        assertTrue(refusal("late").startsWith("error[E0381]"));
        assertEquals(
                "name: String = <moved>\nlate: u8 = <unassigned>\nkept: String = \"Ada\"",
                eval(":vars").asString());
        eval("name = \"Bo\"; late = 4;");
        assertEquals("BoAda4", eval("format!(\"{name}{kept}{late}\")").asString());
    }

    @Test
    public void compileErrorChangesNothing() {
        eval("let name: string = \"Ada\"; struct Unit;");
        refusal("let name = drop(name); impl Unit { fn id(&self) -> u8 { 1 } } fn broken() -> u8 { true }");
        assertTrue(refusal("Unit.id()").startsWith("error[E0599]"));
        eval("impl Unit { fn id(&self) -> usize { 2 } }");
        assertEquals(5, eval("name.len() + Unit.id()").asInt());
    }

    @Test
    public void panicKeepsTheEarlierVariables() {
        eval("let items = vec![1];");
        assertTrue(refusal("items.push(2); let lost = 1; items[9]").contains("index out of bounds"));
        assertEquals("items: Vec<u32> = [1, 2]", eval(":vars").asString());
    }

    @Test
    public void borrowCannotOutliveItsInput() {
        eval("let items = vec![1];");
        assertTrue(refusal("let first = &items[0];").contains("lasts beyond its input"));
        assertEquals(1, eval("{ let first = &items[0]; *first }").asInt());
    }

    @Test
    public void variablesAreDroppedWhenTheContextCloses() {
        eval(
                "struct Noisy(u8); impl Drop for Noisy { fn drop(&mut self) { print!(self.0); } } let a = Noisy(1); let b = Noisy(2);");
        eval("let c = Noisy(3); drop(b);");
        context.close();
        assertEquals("2\n3\n1\n", out.toString(StandardCharsets.UTF_8));
    }

    @Test
    public void contextsShareNoInputs() {
        eval("let level = 1;");
        assertEquals(1, eval("level").asInt());
        try (Context other =
                Context.newBuilder("rustlike").engine(ENGINE).out(out).build()) {
            other.eval(input("let level = 2;"));
            assertEquals(2, other.eval(input("level")).asInt());
        }
    }

    @Test
    public void questionsRunNothing() {
        eval("struct Shelf { books: Vec<String>, width: u8 } let shelf = Shelf { books: vec![], width: 1 };");
        assertEquals(
                "Option<String>", eval(":type shelf.books.into_iter().next()").asString());
        assertEquals("shelf", eval(":complete 1 + she").asString());
        assertEquals("width", eval(":complete shelf.wi").asString());
        assertEquals(
                "sort_by\nsort_by_cached_key\nsort_by_key",
                eval(":complete shelf.books.sort_b").asString());
        assertEquals(
                "HashMap\nHashSet", eval(":complete std::collections::Hash").asString());
    }

    @Test
    public void aFailedQuestionMarkEndsOnlyItsInput() {
        eval("let kept = 5;");
        PolyglotException failure =
                assertThrows(PolyglotException.class, () -> eval("let lost = Err::<u8, _>(kept.to_string())?;"));
        assertEquals("5", failure.getGuestObject().asString());
        assertEquals(6, eval("Some(kept + 1)?").asInt());
        assertTrue(refusal("lost").contains("E0425"));
    }
}
