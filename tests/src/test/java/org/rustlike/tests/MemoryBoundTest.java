package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.lang.ref.Reference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.Test;

/** Under {@code MaxHeap=1MB} the JVM keeps at most 8 + 16 MB for a script, and nothing once its context has closed. */
public class MemoryBoundTest {
    private static final long BOUND = 24 << 20;
    /** Room for the code of a source, which stays with the engine. */
    private static final long CODE = 3 << 20;

    /** Each grows until it is stopped, and calls {@code measure} on the way. */
    private static Map<String, String> growingScripts() {
        Map<String, String> scripts = new LinkedHashMap<>();
        for (String value : List.of(
                "(1u8, 2u8)",
                "Some(1u8)",
                "[0u8; 0]",
                "[[[[[[1u8]]]]]]",
                "Guard",
                "Box::new([[[0u8; 0]; 9]; 9])",
                "Box::new(Last((), Last((), Last((), Last((), Last((), 1u8))))))",
                "<&[u8; 9000]>::try_from(&text[1..9001]).unwrap()")) {
            scripts.put("a Vec of " + value, """
    struct Guard; impl Drop for Guard { fn drop(&mut self) {} }
    struct Last<T: ?Sized>((), T);
    let text = vec![0u8; 9999];
    let all = Vec::new();
    loop { all.push(%s); if all.len() == all.capacity() && all.len() > 500 { measure(); } }
    """.formatted(value));
        }
        scripts.put(
                "statics",
                each(
                        60,
                        "static S#: std::sync::Mutex<[u64; 100000]> = std::sync::Mutex::new([#; 100000]); S#.lock().unwrap()[0] = 1; if # % 9 == 0 { measure(); }"));
        scripts.put(
                "read-only statics",
                each(60, "static S#: [u64; 100000] = [#; 100000]; if S#[0] % 9 == 0 { measure(); }"));
        scripts.put("variables", each(60, "let a# = [#u64; 100000];") + "measure();");
        scripts.put("borrowed temporaries", "let n = 1u64;" + each(60, "let a# = &[n; 100000];") + "measure();");
        scripts.put(
                "nested literals",
                "let a = [0u64; 100000]; let b = [a, a, a, a]; let c = [b, b, b, b]; let d = [c, c, c, c]; measure();");
        scripts.put(
                "values that the host discards",
                "struct Guard([u64; 9000]); impl Drop for Guard { fn drop(&mut self) {} } for n in 0..900 { discard(Guard([n; 9000])); if n % 200 == 0 { measure(); } } extern \"host\" { fn discard(guard: Guard); }");
        return scripts;
    }

    private static String each(int count, String text) {
        return IntStream.range(0, count)
                .mapToObj(n -> text.replace("#", Integer.toString(n)))
                .collect(Collectors.joining("\n"));
    }

    /** Prints what breaks the bound. */
    public static void main(String[] arguments) {
        try (Engine engine = Engine.create("rustlike")) {
            growingScripts().forEach((name, script) -> {
                Source source = Source.create("rustlike", "extern \"host\" { fn measure(); }\n" + script);
                long before = SmallJvm.liveBytes();
                long[] most = {0};
                Context context = Context.newBuilder("rustlike")
                        .engine(engine)
                        .option("rustlike.MaxHeap", "1MB")
                        .build();
                context.getBindings("rustlike").putMember("discard", (ProxyExecutable) values -> null);
                context.getBindings("rustlike").putMember("measure", (ProxyExecutable)
                        none -> most[0] = Math.max(most[0], SmallJvm.liveBytes() - before));
                try {
                    context.eval(source);
                    System.out.println(name + ": was not stopped");
                } catch (PolyglotException stop) {
                    if (!stop.getMessage().contains("MaxHeap")) {
                        System.out.println(name + ": " + stop.getMessage());
                    }
                }
                context.close();
                long after = SmallJvm.liveBytes() - before;
                // The first script also pays for the library.
                if (most[0] > BOUND || after > (name.contains("(1u8, 2u8)") ? BOUND : CODE)) {
                    System.out.println(name + ": kept " + most[0] + " bytes, and " + after + " after close");
                }
                Reference.reachabilityFence(source);
                Reference.reachabilityFence(context);
            });
        }
        System.out.println("done");
    }

    @Test
    public void noWayOfGrowingPassesTheBound() throws IOException {
        assertEquals("done", SmallJvm.run(256, MemoryBoundTest.class));
    }
}
