package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.rustlike.tests.Embedded.assertFails;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.Rule;
import org.junit.Test;

/** How the host sees a script's values. */
public class LeavingValuesTest {
    @Rule
    public final Embedded script = new Embedded();

    /** What a script's account and its bindings can stand in for. */
    public interface Account {
        int deposit(int amount);

        String owner();
    }

    @Test
    public void sequencesHaveElements() {
        assertEquals(List.of(3, 4, 5), script.eval("3..6").as(List.class));
        assertEquals(List.of(-1, 0), script.eval("-1..=0").as(List.class));
        assertEquals(
                List.of("b", "c"), script.eval("&[\"a\", \"b\", \"c\"][1..]").as(List.class));
        assertEquals(
                List.of(0, 1, 2),
                script.eval("let d = std::collections::VecDeque::from([1, 2]); d.push_front(0); d")
                        .as(List.class));
        assertEquals(
                7,
                script.eval("std::rc::Rc::new(vec![[7u8; 2]])")
                        .getArrayElement(0)
                        .getArrayElement(1)
                        .asInt());
    }

    @Test
    public void mapsHaveEntries() {
        Value map = script.eval("std::collections::HashMap::from([(\"a\", 1), (\"b\", 2)])");
        assertEquals(Map.of("a", 1, "b", 2), new HashMap<Object, Object>(map.as(Map.class)));
        assertFalse(map.hasHashEntry("c"));
        assertEquals(
                "x",
                script.eval("std::collections::BTreeMap::from([((1u8, 2u64), 'x')])")
                        .getHashValue(List.of(1L, 2))
                        .asString());
    }

    @Test
    public void setsAndIteratorsAreIterable() {
        assertEquals(List.of(1, 2), drain(script.eval("std::collections::BTreeSet::from([2, 1])"), 9));
        assertEquals(List.of(0, 1, 4), drain(script.eval("(0..).map(|n| n * n)"), 3));
        assertEquals(
                Arrays.asList(null, 1),
                drain(script.eval("Box::new([None, Some(1)].into_iter()) as Box<dyn Iterator<Item = Option<u8>>>"), 9));
    }

    @Test
    public void aStructHasFieldsMethodsAndAType() {
        Value account = script.eval("""
                struct Account { owner: String, balance: u32 }
                impl Account {
                    fn deposit(&mut self, amount: u32) -> u32 { self.balance += amount; self.balance }
                    fn owner(&self) -> &str { &self.owner }
                }
                Account { owner: "Ann", balance: 1 }
                """);
        assertEquals(6, account.invokeMember("deposit", 5).asInt());
        assertEquals(8, account.as(Account.class).deposit(2));
        assertEquals("Ann", account.as(Account.class).owner());
        assertEquals(8, account.getMember("balance").asInt());
        assertEquals("Account", account.getMetaObject().getMetaSimpleName());
        assertEquals("Account { owner: \"Ann\", balance: 8 }", account.toString());
        assertFails(UnsupportedOperationException.class, "balance", () -> account.putMember("balance", 0));
    }

    @Test
    public void anEnumShowsItsVariant() {
        Value shapes = script.eval(
                "enum Shape { Circle { radius: f32 }, Point } [Shape::Circle { radius: 0.5 }, Shape::Point]");
        Value circle = shapes.getArrayElement(0);
        assertEquals("Circle", circle.getMetaObject().getMetaSimpleName());
        assertEquals(0.5, circle.getMember("radius").asDouble(), 0);
        assertFalse(circle.isString());
        assertFalse(circle.getMetaObject().isMetaInstance(shapes.getArrayElement(1)));
        assertEquals("Point", shapes.getArrayElement(1).asString());
    }

    @Test
    public void functionsAndClosuresAreExecutable() {
        Value counter = script.eval("let count = 0; move |step: u32| { count += step; count }");
        counter.execute(2);
        assertEquals(5, counter.execute(3).asInt());
        assertEquals(
                4,
                script.eval("fn double(n: u8) -> u8 { n * 2 } double")
                        .execute(2)
                        .asInt());
        Value once =
                script.eval("let name = String::from(\"x\"); Box::new(move || name) as Box<dyn FnOnce() -> String>");
        assertEquals("x", once.execute().asString());
        assertFails(PolyglotException.class, "moved", once::execute);
    }

    @Test
    public void theBindingsHoldTheTopLevelFunctions() {
        script.eval("""
                let name: string = "Bo";
                fn owner() -> string { "" + name }
                fn deposit(amount: u32) -> u32 { amount + 1 }
                fn generic<T>(value: T) -> T { value }
                """);
        assertEquals(Set.of("owner", "deposit"), script.bindings().getMemberKeys());
        assertEquals("Bo", script.bindings().as(Account.class).owner());
        assertEquals(3, script.bindings().as(Account.class).deposit(2));
    }

    @Test
    public void okIsUnwrappedAndErrIsThrown() {
        script.eval("""
                struct Refusal { code: u8 }
                fn check(n: u8) -> Result<u8, Refusal> { if n > 0 { Ok(n) } else { Err(Refusal { code: 7 }) } }
                fn parse(text: &str) -> Result<u8, String> { text.parse().map_err(|_| format!("bad: {text}")) }
                """);
        assertEquals(1, script.call("check", 1).asInt());
        PolyglotException refusal =
                assertFails(PolyglotException.class, "Refusal { code: 7 }", () -> script.call("check", 0));
        assertEquals(7, refusal.getGuestObject().getMember("code").asInt());
        assertTrue(refusal.isGuestException());
        assertEquals(
                "bad: x",
                assertFails(PolyglotException.class, "bad: x", () -> script.call("parse", "x"))
                        .getGuestObject()
                        .asString());
    }

    private static List<Object> drain(Value iterable, int most) {
        List<Object> items = new ArrayList<>();
        for (Value iterator = iterable.getIterator(); items.size() < most && iterator.hasIteratorNextElement(); ) {
            items.add(iterator.getIteratorNextElement().as(Object.class));
        }
        return items;
    }
}
