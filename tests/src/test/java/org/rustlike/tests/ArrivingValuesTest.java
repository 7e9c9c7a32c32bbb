package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.rustlike.tests.Embedded.assertFails;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.Rule;
import org.junit.Test;

/** How the host's arguments become a function's parameters. */
public class ArrivingValuesTest {
    private static final String TOTAL =
            "struct Order { sku: String, price: u32 } fn total(orders: &[Order]) -> u32 { orders.iter().map(|o| o.price).sum() }";

    @Rule
    public final Embedded script = new Embedded();

    /** Has the fields of a script's struct. */
    public record Order(String sku, Object price) {}

    /** Has the names of a script's variants. */
    public enum Stock {
        IN_STOCK,
        SOLD_OUT
    }

    @Test
    public void numbersConvertOnlyWithoutLoss() {
        assertEquals("255", shown("u8", 255L));
        assertEquals("3", shown("i64", 3.0));
        assertEquals("18446744073709551615", shown("u64", BigInteger.TWO.pow(64).subtract(BigInteger.ONE)));
        assertEquals("-5", shown("i128", -5));
        assertEquals("0.5", shown("f32", 0.5));
        assertRefused("`value`: expected `u8`, found 256", "u8", 256);
        assertRefused("expected `u64`, found -1", "u64", -1);
        assertRefused("expected `i32`, found 1.5", "i32", 1.5);
        assertRefused("expected `f32`", "f32", 0.1);
        assertRefused("expected `f64`", "f64", Long.MAX_VALUE - 1);
        assertRefused("expected `u32`, found \"1\"", "u32", "1");
    }

    @Test
    public void textsAndNulls() {
        assertEquals("\"é\"", shown("&str", "é"));
        assertEquals("'😀'", shown("char", "😀"));
        assertEquals("\"shared\"", shown("std::rc::Rc<str>", "shared"));
        assertEquals("None", shown("Option<String>", null));
        assertEquals("Some(true)", shown("Option<Box<bool>>", true));
        assertRefused("expected `char`", "char", "ab");
        assertRefused("expected `String`, found null", "String", null);
        assertRefused("expected `String`", "String", "\uD800");
    }

    @Test
    public void listsBecomeWhatIsDeclared() {
        assertEquals("[1, 2]", shown("Vec<u8>", new int[] {1, 2}));
        assertEquals("[\"a\"]", shown("&mut [&str]", List.of("a")));
        assertEquals("(1, [true, false])", shown("(u8, [bool; 2])", List.of(1, List.of(true, false))));
        assertEquals("{1, 2}", shown("std::collections::BTreeSet<u8>", Set.of(2, 1)));
        assertEquals("{\"a\": [1]}", shown("std::collections::HashMap<String, Vec<u8>>", Map.of("a", List.of(1))));
        assertRefused("expected `[u8; 3]`", "[u8; 3]", List.of(1));
    }

    @Test
    public void recordsAndMapsBecomeStructs() {
        script.eval(TOTAL);
        assertEquals(
                5,
                script.call("total", List.of(new Order("a", 2), Map.of("sku", "b", "price", 3)))
                        .asInt());
        assertFails(
                IllegalArgumentException.class,
                "`orders[1].price`: expected `u32`, found -3",
                () -> script.call("total", List.of(new Order("a", 2), new Order("b", -3))));
        assertFails(
                IllegalArgumentException.class,
                "`orders[0].sku`",
                () -> script.call("total", List.of(Map.of("price", 3))));
        script.eval(
                "struct Order { sku: String, price: u32 } fn label(order: Order) -> String { format!(\"{} {}\", order.sku, order.price) }");
        assertEquals("a 2", script.call("label", new Order("a", 2)).asString());
    }

    @Test
    public void stringsAndEnumsBecomeVariants() {
        script.eval(
                "enum Stock { InStock, SoldOut } fn is_sold(stock: Stock) -> bool { matches!(stock, Stock::SoldOut) }");
        assertEquals(true, script.call("is_sold", "SoldOut").asBoolean());
        assertEquals(false, script.call("is_sold", Stock.IN_STOCK).asBoolean());
        assertFails(
                IllegalArgumentException.class,
                "expected `Stock`, found \"Lost\"",
                () -> script.call("is_sold", "Lost"));
    }

    @Test
    public void executablesBecomeFunctions() {
        script.eval(
                "fn apply(f: fn(i32) -> i32, g: &dyn Fn(i32) -> i32, mut h: Box<dyn FnMut(i32) -> i32>) -> i32 { h(g(f(1))) }");
        IntUnaryOperator twice = n -> n * 2;
        assertEquals(
                7,
                script.call("apply", twice, twice, (ProxyExecutable) arguments -> arguments[0].asInt() + 3)
                        .asInt());
    }

    @Test
    public void nothingRunsIfTheArgumentsDoNotFit() {
        script.eval("fn two(a: u8, b: u8) { println!(\"ran\"); }");
        assertFails(IllegalArgumentException.class, "Expected 2 argument", () -> script.call("two", 1));
        assertFails(IllegalArgumentException.class, "`b`", () -> script.call("two", 1, "x"));
        assertEquals("", script.output());
    }

    @Test
    public void anErrorNamesTheAccessThatIsMissing() {
        script.builder().allowHostAccess(HostAccess.EXPLICIT).engine(Engine.create("rustlike"));
        assertRefused("allowListAccess", "Vec<u8>", List.of(1));
        assertRefused("allowArrayAccess", "Vec<u8>", new int[1]);
        assertRefused("allowMapAccess", "std::collections::HashMap<u8, u8>", Map.of());
        script.eval("struct Order { sku: String, price: u32 } fn take(order: Order) {}");
        assertFails(IllegalArgumentException.class, "allowPublicAccess", () -> script.call("take", new Order("a", 1)));
    }

    private String shown(String type, Object value) {
        script.eval("fn show(value: " + type + ") -> String { format!(\"{value:?}\") }");
        return script.call("show", new Object[] {value}).asString();
    }

    private void assertRefused(String message, String type, Object value) {
        assertFails(IllegalArgumentException.class, message, () -> shown(type, value));
    }
}
