package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static org.rustlike.tests.Embedded.assertFails;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.Rule;
import org.junit.Test;

/** {@code extern "host"}, and {@code polyglot::Value} over Java's objects. */
public class HostCallsTest {
    private static final String PRICES =
            "extern \"host\" { fn price(sku: &str) -> Result<u32, String>; static REGION: String; }\n";

    @Rule
    public final Embedded script = new Embedded();

    private final IllegalStateException unknown = new IllegalStateException("no such sku");

    private void providePrices() {
        script.bindings().putMember("REGION", "north");
        script.bindings().putMember("price", (Function<String, Object>) sku -> {
            if (sku.equals("?")) {
                throw unknown;
            }
            return sku.equals("odd") ? -1 : sku.length();
        });
    }

    @Test
    public void functionsAndStaticsComeFromTheBindings() {
        providePrices();
        assertEquals(
                "north Ok(3) Err(\"no such sku\")",
                script.eval(PRICES + "format!(\"{REGION} {:?} {:?}\", price(\"abc\"), price(\"?\"))")
                        .asString());
        assertFails(
                PolyglotException.class,
                "`price()`: expected `u32`, found -1",
                () -> script.eval(PRICES + "price(\"odd\")"));
    }

    @Test
    public void aMissingNameFailsBeforeAnythingRuns() {
        Value parsed = script.context().parse(Source.create("rustlike", PRICES + "println!(\"ran\"); 1"));
        assertEquals(
                1,
                assertFails(PolyglotException.class, "has not provided `price`", parsed::execute)
                        .getSourceLocation()
                        .getStartLine());
        assertEquals("", script.output());
        providePrices();
        assertEquals(1, parsed.execute().asInt());
    }

    @Test
    public void anyOtherExceptionUnwindsTheScript() {
        providePrices();
        PolyglotException failure = assertFails(PolyglotException.class, "no such sku", () -> script.eval("""
                extern "host" { fn price(sku: &str) -> u32; }
                struct Loud;
                impl Drop for Loud { fn drop(&mut self) { println!("dropped"); } }
                let _loud = Loud;
                price("?")
                """));
        assertSame(unknown, failure.asHostException());
        assertEquals("dropped\n", script.output());
    }

    @Test
    public void rustFilesCannotCallTheHost() {
        Source source = Source.newBuilder("rustlike", PRICES + "fn main() {}", "main.rs")
                .buildLiteral();
        assertTrue(assertFails(
                        PolyglotException.class, "error", () -> script.context().eval(source))
                .isSyntaxError());
    }

    @Test
    public void aForeignValueIsCheckedWhenUsed() {
        List<Object> list = new ArrayList<>(List.of("a"));
        script.bindings().putMember("echo", (ProxyExecutable) arguments -> arguments[0]);
        script.eval("""
                use polyglot::Value;
                extern "host" { static echo: Value; }
                fn inspect(list: Value) -> Result<String, String> {
                    list.invoke("add", (5,))?;
                    list.set_element(0, "b")?;
                    let number: u8 = echo.call([list.element(1)?])?.to()?;
                    Ok(format!("{} {} {number} {:?} {:?}", list.type_name()?, list.len()?, list.get("nothing").err(), list.element(0)?.to::<u8>()))
                }
                """);
        assertEquals(
                "ArrayList 2 5 Some(\"there is no member `nothing`\") Err(\"`value`: expected `u8`, found \\\"b\\\"\")",
                script.call("inspect", list).asString());
        assertEquals(List.of("b", 5), list);
    }

    @Test
    public void otherLanguagesNeedPolyglotAccess() {
        assertTrue(script.eval("polyglot::eval(\"rustlike\", \"1\").unwrap_err()")
                .asString()
                .contains("allowPolyglotAccess"));
        assertTrue(script.eval("polyglot::export(\"x\", 1).unwrap_err()")
                .asString()
                .contains("allowPolyglotAccess"));
    }
}
