package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendedEvent;
import com.oracle.truffle.api.debug.SuspensionFilter;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.junit.Test;

/** Debugs a program through Truffle's own interface, which Chrome's protocol and DAP both stand on. */
public class DebuggerTest {
    private static final Source PROGRAM =
            Source.newBuilder("rustlike", """
            struct Shape { side: u32, tags: Vec<String> }
            impl Shape {
                fn area(&self) -> u32 {
                    let area = self.side * self.side;
                    area
                }
            }
            fn main() {
                let big: u32 = 3_000_000_000;
                let name = String::from("box");
                let shape = Shape { side: 3, tags: vec![name] };
                let mut total = 0;
                for i in 0..4 {
                    let twice = i * 2;
                    total += twice;
                }
                let areas: Vec<u32> = [1].iter().map(|n| {
                    shape.area() + n + total
                }).collect();
                let missing: Option<u8> = None;
                println!("{big} {areas:?}");
                missing.unwrap();
            }
            """, "shapes.rs").buildLiteral();

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** Runs the program to its panic. Each pause goes to the next of {@code pauses}, and all must be used. */
    private void debug(Breakpoint breakpoint, List<Consumer<SuspendedEvent>> pauses) {
        Iterator<Consumer<SuspendedEvent>> next = pauses.iterator();
        try (Context context = Context.newBuilder("rustlike").out(out).build();
                DebuggerSession session = Debugger.find(context.getEngine())
                        .startSession(event -> next.next().accept(event))) {
            session.setSteppingFilter(SuspensionFilter.newBuilder()
                    .ignoreLanguageContextInitialization(true)
                    .build());
            session.install(breakpoint);
            PolyglotException end = assertThrows(PolyglotException.class, () -> context.eval(PROGRAM));
            assertEquals("called `Option::unwrap()` on a `None` value", end.getMessage());
        }
        assertTrue("a pause was missed", !next.hasNext());
    }

    private static Breakpoint atLine(int line) {
        return Breakpoint.newBuilder(PROGRAM.getURI()).lineIs(line).build();
    }

    private static String variables(DebugStackFrame frame) {
        StringJoiner all = new StringJoiner(", ");
        frame.getScope()
                .getDeclaredValues()
                .forEach(value -> all.add(value.getName() + " = " + value.toDisplayString()));
        return all.toString();
    }

    private static Consumer<SuspendedEvent> expectLine(int line, Consumer<SuspendedEvent> then) {
        return event -> {
            assertEquals(line, event.getSourceSection().getStartLine());
            then.accept(event);
        };
    }

    @Test
    public void pausesEachThreadWithItsOwnVariables() {
        Source threads = Source.newBuilder("rustlike", """
                fn work(n: u32) {
                    println!("{n}");
                }
                fn main() {
                    let start = |n| std::thread::Builder::new().name(format!("w{n}")).spawn(move || work(n)).unwrap();
                    [start(1), start(2)].map(|worker| worker.join().unwrap());
                }
                """, "threads.rs").buildLiteral();
        Set<String> seen = ConcurrentHashMap.newKeySet();
        try (Context context = Context.newBuilder("rustlike")
                        .allowCreateThread(true)
                        .out(out)
                        .build();
                DebuggerSession session = Debugger.find(context.getEngine())
                        .startSession(event -> seen.add(
                                Thread.currentThread().getName() + ": " + variables(event.getTopStackFrame())))) {
            session.install(Breakpoint.newBuilder(threads.getURI()).lineIs(2).build());
            context.eval(threads);
        }
        assertEquals(Set.of("w1 (RustLike thread 2): n = 1", "w2 (RustLike thread 3): n = 2"), seen);
    }

    @Test
    public void showsTheVariablesInScopeAsRustValues() {
        debug(
                atLine(11),
                List.of(
                        event -> {
                            assertEquals("big = 3000000000, name = \"box\"", variables(event.getTopStackFrame()));
                            event.prepareStepOver(1);
                        },
                        event -> {
                            assertEquals(
                                    "big = 3000000000, name = <moved>, shape = Shape { side: 3, tags: [\"box\"] }",
                                    variables(event.getTopStackFrame()));
                            assertEquals(
                                    "box",
                                    event.getTopStackFrame()
                                            .getScope()
                                            .getDeclaredValue("shape")
                                            .getProperty("tags")
                                            .getArray()
                                            .getFirst()
                                            .asString());
                        }));
    }

    @Test
    public void conditionalBreakpointStopsOnceAndAPrimitiveCanBeSet() {
        Breakpoint breakpoint = atLine(15);
        breakpoint.setCondition("i == 2 && shape.side > 0");
        debug(breakpoint, List.of(event -> {
            DebugStackFrame frame = event.getTopStackFrame();
            assertTrue(variables(frame), variables(frame).endsWith("total = 2, i = 2, twice = 4"));
            frame.getScope().getDeclaredValue("total").set(frame.eval("100"));
        }));
        assertEquals("3000000000 [120]\n", out.toString(StandardCharsets.UTF_8));
    }

    @Test
    public void stepsSkipTheLibraryAndTheStackHasRustsNames() {
        debug(
                atLine(17),
                List.of(
                        event -> event.prepareStepInto(1),
                        expectLine(18, event -> {
                            assertEquals(
                                    "shape = Shape { side: 3, tags: [\"box\"] }, total = 12, n = 1",
                                    variables(event.getTopStackFrame()));
                            event.prepareStepInto(1);
                        }),
                        expectLine(4, event -> {
                            List<String> names = new ArrayList<>();
                            event.getStackFrames().forEach(frame -> names.add(frame.getName()));
                            assertEquals(List.of("Shape::area", "main::{{closure}}", "main"), names);
                            event.prepareStepOut(1);
                        }),
                        expectLine(18, event -> event.prepareStepOver(1)),
                        expectLine(17, event -> event.prepareStepOver(1)),
                        expectLine(20, SuspendedEvent::prepareContinue)));
    }

    @Test
    public void expressionsMoveNothing() {
        debug(atLine(21), List.of(event -> {
            DebugStackFrame frame = event.getTopStackFrame();
            assertEquals("[\"box\"]", frame.eval("shape.tags").toDisplayString());
            assertEquals(
                    31, frame.eval("shape.area() + areas.iter().sum::<u32>()").asInt());
            assertEquals("None", frame.eval("missing").toDisplayString());
            assertTrue(assertThrows(DebugException.class, () -> frame.eval("drop(areas)"))
                    .getMessage()
                    .contains("E0507"));
            assertTrue(assertThrows(DebugException.class, () -> frame.eval("name"))
                    .getMessage()
                    .contains("<moved>"));
        }));
        assertEquals("3000000000 [22]\n", out.toString(StandardCharsets.UTF_8));
    }

    @Test
    public void pausesOnAPanic() {
        debug(Breakpoint.newExceptionBuilder(false, true).build(), List.of(expectLine(22, event -> {
            DebugValue areas = event.getTopStackFrame().getScope().getDeclaredValue("areas");
            assertEquals("[22]", areas.toDisplayString());
        })));
    }
}
