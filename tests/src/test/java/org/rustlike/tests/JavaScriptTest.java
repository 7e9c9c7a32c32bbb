package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.PolyglotException;
import org.junit.AfterClass;
import org.junit.Test;

/** RustLike and GraalJS calling each other. */
public class JavaScriptTest {
    private static final Context CONTEXT = Context.newBuilder("js", "rustlike")
            .allowPolyglotAccess(PolyglotAccess.ALL)
            .build();

    @AfterClass
    public static void close() {
        CONTEXT.close();
    }

    @Test
    public void javaScriptPassesArraysObjectsAndCallbacks() {
        assertEquals("{\"sku\":\"b\",\"price\":30}", CONTEXT.eval("js", """
                const dearest = Polyglot.eval("rustlike", `
                    struct Order { sku: String, price: u32 }
                    fn dearest(orders: Vec<Order>, adjust: fn(u32) -> u32) -> Option<Order> {
                        orders.into_iter().map(|o| Order { price: adjust(o.price), ..o }).max_by_key(|o| o.price)
                    }
                    dearest`);
                JSON.stringify(dearest([{sku: "a", price: 2}, {sku: "b", price: 3}], n => n * 10))
                """).asString());
    }

    @Test
    public void javaScriptReadsCollectionsAndCatchesErrors() {
        assertEquals("a=1 2,4 true", CONTEXT.eval("js", """
                const [map, evens, half] = Polyglot.eval("rustlike", `
                    (std::collections::BTreeMap::from([("a", 1)]), (1..3).map(|n| n * 2), |n: u8| n / 2)`);
                let refused = false;
                try { half(-1); } catch (e) { refused = e.message.includes("expected `u8`"); }
                `${[...map].map(([k, v]) => k + "=" + v)} ${[...evens]} ${refused}`
                """).asString());
    }

    @Test
    public void aScriptRunsJavaScript() {
        assertEquals(
                "[3, 6] {\"x\": 1.5} Some(\"Error: no\")",
                CONTEXT.eval("rustlike", """
                fn run() -> Result<String, String> {
                    polyglot::export("factor", 3)?;
                    let scale = polyglot::eval("js", "(list, f) => Array.from(list, n => f(n) * Polyglot.import('factor'))")?;
                    let scaled: Vec<u32> = scale.call((vec![0, 1], |n: u32| n + 1))?.to()?;
                    let map: std::collections::BTreeMap<String, f64> = polyglot::eval("js", "({x: 1.5})")?.to()?;
                    Ok(format!("{scaled:?} {map:?} {:?}", polyglot::eval("js", "throw new Error('no')").err()))
                }
                run().unwrap()
                """).asString());
    }

    @Test(timeout = 120_000)
    public void spawnFailsBesideJavaScript() {
        try (Context context =
                Context.newBuilder("js", "rustlike").allowCreateThread(true).build()) {
            context.eval("js", "1");
            Embedded.assertFails(
                    PolyglotException.class,
                    "failed to spawn thread",
                    () -> context.eval("rustlike", "std::thread::spawn(|| 1).join().is_ok()"));
            assertEquals(2, context.eval("rustlike", "1 + 1").asInt());
        }
    }

    @Test(timeout = 120_000)
    public void javaScriptIsRefusedBesideThreads() {
        try (Context context = Context.newBuilder("js", "rustlike")
                .allowCreateThread(true)
                .allowPolyglotAccess(PolyglotAccess.ALL)
                .build()) {
            assertEquals("true", context.eval("rustlike", """
                    std::thread::spawn(|| 1).join().unwrap();
                    polyglot::eval("js", "1").is_err()""").toString());
        }
    }
}
