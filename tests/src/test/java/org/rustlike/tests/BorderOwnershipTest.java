package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.rustlike.tests.Embedded.assertFails;

import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Moves, loans and drops of the values that the host holds. */
public class BorderOwnershipTest {
    @Rule
    public final Embedded script = new Embedded();

    @Before
    public void declare() {
        script.eval("""
                struct Ticket { id: u32, notes: Vec<Vec<u8>> }
                impl Drop for Ticket { fn drop(&mut self) { println!("drop {}", self.id); } }
                #[derive(Clone, Copy)] struct Point { x: u32 }
                enum Light { Red, Green }
                fn ticket(id: u32) -> Ticket { Ticket { id, notes: vec![vec![1]] } }
                fn consume(ticket: Ticket, count: u8) {}
                fn consume_two(a: Ticket, b: Ticket) {}
                fn read(ticket: &Ticket, during: fn()) -> u32 { during(); ticket.id }
                fn change(ticket: &mut Ticket, during: fn()) { during(); ticket.id += 1; ticket.notes.clear(); }
                fn both(a: &mut Ticket, b: &Ticket) {}
                fn notes(ticket: &Ticket) -> &Vec<Vec<u8>> { &ticket.notes }
                fn lend(ticket: &Ticket, to: fn(&Ticket)) { to(ticket) }
                fn point() -> Point { Point { x: 1 } }
                fn shift(point: Point) -> u32 { point.x += 1; point.x }
                fn red() -> Light { Light::Red }
                fn switch(light: &mut Light) { *light = Light::Green; }
                fn several() -> Vec<Ticket> { vec![ticket(8)] }
                """);
    }

    @Test
    public void passingByValueMoves() {
        Value ticket = script.call("ticket", 1);
        script.call("consume", ticket, 0);
        assertEquals("drop 1\n", script.output());
        assertFails(PolyglotException.class, "moved", () -> ticket.getMember("id"));
        assertFails(PolyglotException.class, "moved", () -> script.call("consume", ticket, 0));
        script.context().close();
        assertEquals("drop 1\n", script.output());
    }

    @Test
    public void aCallThatFailsToStartMovesNothing() {
        Value ticket = script.call("ticket", 1);
        assertFails(IllegalArgumentException.class, "`count`", () -> script.call("consume", ticket, -1));
        assertFails(PolyglotException.class, "moved", () -> script.call("consume_two", ticket, ticket));
        assertEquals(1, ticket.getMember("id").asInt());
    }

    @Test
    public void aCopyStaysAsItWas() {
        Value point = script.call("point");
        assertEquals(2, script.call("shift", point).asInt());
        assertEquals(2, script.call("shift", point).asInt());
    }

    @Test
    public void aMutableLoanChangesWhatTheHostHolds() {
        Value light = script.call("red");
        script.call("switch", light);
        assertEquals("Green", light.asString());
    }

    @Test
    public void conflictingUsesFail() {
        Value ticket = script.call("ticket", 1);
        assertEquals(
                1,
                script.call("read", ticket, during(() -> ticket.getMember("id")))
                        .asInt());
        assertFails(
                PolyglotException.class,
                "borrowed",
                () -> script.call("read", ticket, during(() -> script.call("consume", ticket, 0))));
        assertFails(
                PolyglotException.class,
                "borrowed mutably",
                () -> script.call("change", ticket, during(() -> ticket.getMember("id"))));
        assertFails(PolyglotException.class, "borrowed mutably", () -> script.call("both", ticket, ticket));
        script.call("change", ticket, during(() -> {}));
        assertEquals(2, ticket.getMember("id").asInt());
    }

    @Test
    public void aReferenceEndsWhenItsOwnerChanges() {
        Value ticket = script.call("ticket", 1);
        Value notes = script.call("notes", ticket);
        Value first = notes.getArrayElement(0);
        assertEquals(1, first.getArraySize());
        script.call("change", ticket, during(() -> {}));
        assertFails(PolyglotException.class, "has changed", first::getArraySize);
    }

    @Test
    public void aLoanToTheHostEndsWithItsCall() {
        Value[] kept = new Value[1];
        script.call("lend", script.call("ticket", 1), (ProxyExecutable) arguments -> {
            kept[0] = arguments[0];
            return kept[0].getMember("id");
        });
        assertFails(PolyglotException.class, "call that has ended", () -> kept[0].getMember("id"));
    }

    @Test
    public void aPartCannotBeMovedOut() {
        assertFails(
                PolyglotException.class,
                "part of another value",
                () -> script.call("consume", script.call("several").getArrayElement(0), 0));
    }

    @Test
    public void closingDropsWhatIsLeft() {
        script.call("ticket", 1);
        script.call("ticket", 2);
        script.eval(
                "struct Loud(u8); impl Drop for Loud { fn drop(&mut self) { println!(\"captured\"); } } let loud = Loud(1); fn peek() -> u8 { let l = &loud; l.0 }");
        assertEquals(1, script.call("peek").asInt());
        assertEquals("", script.output());
        script.context().close();
        assertEquals("drop 2\ndrop 1\ncaptured\n", script.output());
    }

    private static ProxyExecutable during(Runnable action) {
        return arguments -> {
            action.run();
            return null;
        };
    }
}
