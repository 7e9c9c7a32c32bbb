package org.rustlike.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Writes small functions that are well typed by construction, and move, borrow, drop and compute at random. Whether one
 * keeps the ownership rules is left to chance; if it does, it prints what it computes and drops.
 */
final class ProgramGenerator {
    /** What every generated function may use. */
    static final String PRELUDE = """
            #![allow(warnings)]
            static STATE: std::sync::Mutex<u32> = std::sync::Mutex::new(7);
            fn coin() -> bool { let mut s = STATE.lock().unwrap(); *s = s.wrapping_mul(1664525).wrapping_add(1013904223); *s >> 31 == 1 }
            #[derive(Debug, Clone)] struct Item(u32);
            impl Drop for Item { fn drop(&mut self) { print!("~{} ", self.0); } }
            impl Item { fn add(&mut self, n: u32) { self.0 = self.0.wrapping_add(n); } }
            #[derive(Debug, Clone)] struct Pair { a: Item, b: Item, n: i64 }
            impl Pair { fn left(&self) -> &Item { &self.a } fn right(&mut self) -> &mut Item { &mut self.b } }
            #[derive(Debug, Clone, Copy)] struct Point { x: i16, y: [u8; 2] }
            #[derive(Debug)] struct View<'a>(&'a Item);
            #[derive(Debug)] struct Guard<'a>(&'a Item);
            impl Drop for Guard<'_> { fn drop(&mut self) { print!("!{} ", self.0.0); } }
            fn first<'a>(a: &'a Item, b: &Item) -> &'a Item { a }
            fn either<'a>(a: &'a Item, b: &'a Item) -> &'a Item { if coin() { a } else { b } }
            fn show<T: std::fmt::Debug>(value: &T) { print!("{value:?} "); }
            """;

    private static final List<String> INTEGERS =
            List.of("i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "i128", "u128", "usize");
    private static final List<String> TYPES = List.of(
            "Item",
            "Item",
            "Item",
            "Pair",
            "Pair",
            "Vec<Item>",
            "Option<Item>",
            "Box<Pair>",
            "(Item, u32)",
            "Point",
            "Point",
            "i64",
            "u8",
            "u32",
            "&Item",
            "&Item",
            "&mut Item",
            "&mut Item",
            "&Pair",
            "&mut Pair",
            "&mut Vec<Item>",
            "&mut Option<Item>",
            "&mut Point",
            "&mut i64",
            "&mut &Item",
            "Vec<&Item>",
            "Option<&mut Item>",
            "View",
            "Guard");

    /** A place that can be written down, and whether moving out of it or changing it could ever be allowed. */
    private record Spot(String text, String type, boolean owned, boolean writable) {}

    private final Random random;
    private final List<Spot> variables = new ArrayList<>();
    private final List<String> closures = new ArrayList<>();
    private int names;
    private int loops;
    private String result = "()";

    ProgramGenerator(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** One line: a module called {@code name} whose {@code rounds} calls the generated function a few times. */
    String module(String name) {
        variables.addAll(List.of(
                new Spot("p", "&Item", true, true),
                new Spot("q", "&mut Pair", true, true),
                new Spot("r", "Item", true, true)));
        result = chance(4) ? "&Item" : "()";
        String body = block(0, 2 + random.nextInt(5), () -> result.equals("()") ? "" : value(result, 1));
        return "mod " + name + " { use super::*; fn f<'a>(mut p: &'a Item, mut q: &" + pick("'a ", "")
                + "mut Pair, mut r: Item) -> " + result.replace("&", "&'a ") + " " + body
                + " pub fn rounds() { for _ in 0..5 { run(); } } fn run() { let (p, mut q) = (Item(1), Pair { a: Item(2), b: Item(3), n: -4 }); show(&f(&p, &mut q, Item(5))); show(&q); } }\n";
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private String pick(String... options) {
        return pick(List.of(options));
    }

    private String block(int depth, int statements, Supplier<String> tail) {
        int outerVariables = variables.size();
        int outerClosures = closures.size();
        StringBuilder text = new StringBuilder("{ ");
        for (int i = 0; i < statements; i++) {
            text.append(statement(depth)).append(' ');
        }
        text.append(tail.get()).append(" }");
        variables.subList(outerVariables, variables.size()).clear();
        closures.subList(outerClosures, closures.size()).clear();
        return text.toString();
    }

    private String block(int depth) {
        return block(depth + 1, 1 + random.nextInt(2), () -> "");
    }

    /** Generates {@code inner} with a variable of the given type in scope, whose name it is given. */
    private String binding(String type, UnaryOperator<String> inner) {
        String name = "v" + names++;
        variables.add(new Spot(name, type, true, false));
        String text = inner.apply(name);
        variables.removeLast();
        return text;
    }

    private String loopBody(int depth) {
        loops++;
        String body = block(depth);
        loops--;
        return body;
    }

    private String statement(int depth) {
        Spot spot = pick(spots());
        return switch (random.nextInt(depth < 2 ? 24 : 15)) {
            case 0, 1, 2, 3 -> declaration();
            case 4, 5, 6 -> "show(&" + spot.text + ");";
            case 7, 8 ->
                spot.writable || chance(8)
                        ? spot.text + " = " + value(spot.type, 0) + ";"
                        : "let _ = " + value(spot.type, 0) + ";";
            case 9 -> spot.owned || chance(8) ? "drop(" + spot.text + ");" : "";
            case 10 -> place("Item", true) + ".add(" + value("u32", 1) + ");";
            case 11 ->
                chance(2)
                        ? place("Vec<Item>", true) + ".push(" + value("Item", 1) + ");"
                        : "std::mem::swap(" + value("&mut Item", 1) + ", " + value("&mut Item", 1) + ");";
            case 12 -> closures.isEmpty() ? "show(&" + value(pick(INTEGERS), -2) + ");" : pick(closures) + "();";
            case 13 ->
                loops > 0
                        ? "if coin() { " + pick("break", "continue") + "; }"
                        : "if coin() { return " + value(result, 1) + "; }";
            case 14 -> place("Vec<&Item>", true) + ".push(" + value("&Item", 1) + ");";
            case 15, 16 -> "if coin() " + block(depth) + (chance(2) ? " else " + block(depth) : "");
            case 17 -> "while coin() " + loopBody(depth);
            case 18 -> block(depth);
            case 19 -> {
                String access = pick("", "&", "&mut ");
                String items = value(access + "Vec<Item>", 1);
                yield binding(access + "Item", name -> "for " + name + " in (" + items + ") " + loopBody(depth));
            }
            case 20, 21 -> match(depth);
            default -> closure(depth);
        };
    }

    private String declaration() {
        String type = pick(TYPES);
        String name = "v" + names++;
        boolean mutable = !chance(6);
        String head = "let " + (mutable ? "mut " : "") + name + ": " + type;
        String text = chance(12)
                ? head + "; if coin() { " + name + " = " + value(type, 1) + "; }"
                        + (chance(4) ? "" : " else { " + name + " = " + value(type, 1) + "; }")
                : head + " = " + value(type, 0) + ";";
        variables.add(new Spot(name, type, true, mutable));
        return text;
    }

    private String match(int depth) {
        String access = pick("", "&", "&mut ");
        boolean byKeyword = chance(2);
        String scrutinee = (byKeyword ? "" : access) + place("Option<Item>", access.equals("&mut "));
        String keyword = byKeyword ? access.replace("&", "ref ") : "";
        String some = binding(
                access + "Item",
                name -> "Some(" + keyword + name + ")" + (chance(3) ? " if " + name + ".0 > " + value("u32", 1) : "")
                        + " => " + block(depth));
        return "match " + scrutinee + " { " + some + " _ => " + block(depth) + " }";
    }

    private String closure(int depth) {
        String name = "c" + names++;
        int outerLoops = loops;
        String outerResult = result;
        loops = 0;
        result = "()";
        String text = "let mut " + name + " = " + (chance(3) ? "move " : "") + "|| " + block(depth) + ";";
        loops = outerLoops;
        result = outerResult;
        closures.add(name);
        return chance(2) ? text : text + " " + name + "();";
    }

    private List<Spot> spots() {
        List<Spot> spots = new ArrayList<>(variables);
        for (int i = 0; i < spots.size(); i++) {
            Spot spot = spots.get(i);
            BiConsumer<String, String> part = (suffix, type) ->
                    spots.add(new Spot(spot.text + suffix, type, spot.owned && !suffix.startsWith("["), spot.writable));
            if (spot.type.startsWith("&")) {
                spots.add(new Spot("(*" + spot.text + ")", target(spot.type), false, spot.type.startsWith("&mut ")));
            }
            switch (spot.type) {
                case "Box<Pair>" -> spots.add(new Spot("(*" + spot.text + ")", "Pair", spot.owned, spot.writable));
                case "Pair" ->
                    List.of(".a", ".b", ".n").forEach(field -> part.accept(field, field.equals(".n") ? "i64" : "Item"));
                case "Point" ->
                    List.of(".x", ".y[1]").forEach(field -> part.accept(field, field.equals(".x") ? "i16" : "u8"));
                case "(Item, u32)" ->
                    List.of(".0", ".1").forEach(field -> part.accept(field, field.equals(".0") ? "Item" : "u32"));
                case "Vec<Item>" -> part.accept("[0]", "Item");
                case "View", "Guard" -> part.accept(".0", "&Item");
                default -> {}
            }
        }
        return spots;
    }

    private static String target(String reference) {
        return reference.replaceFirst("^&(mut )?", "");
    }

    /** A place of the type, or failing that a temporary. Now and then it is one that cannot be changed after all. */
    private String place(String type, boolean toChange) {
        List<Spot> fitting = spots().stream()
                .filter(spot -> spot.type.equals(type) && (!toChange || spot.writable || chance(12)))
                .toList();
        return fitting.isEmpty() ? "(" + fresh(type, 2) + ")" : pick(fitting).text;
    }

    private String value(String type, int depth) {
        boolean copy =
                INTEGERS.contains(type) || type.equals("Point") || (type.startsWith("&") && !type.startsWith("&mut "));
        List<Spot> fitting = spots().stream()
                .filter(spot -> spot.type.equals(type) && (copy || spot.owned || chance(12)))
                .toList();
        if (!fitting.isEmpty() && chance(copy ? 2 : 3)) {
            return pick(fitting).text;
        }
        if (depth == 0 && chance(6)) {
            return chance(2)
                    ? "(if coin() { " + value(type, 1) + " } else { " + value(type, 1) + " })"
                    : "(" + block(2, 1, () -> value(type, 1)) + ")";
        }
        return fresh(type, depth + 1);
    }

    private String fresh(String type, int depth) {
        if (INTEGERS.contains(type)) {
            return integer(type, depth);
        }
        if (type.equals("&Item") && depth < 3 && chance(3)) {
            return chance(3)
                    ? place("Pair", false) + ".left()"
                    : pick("first(", "either(") + value(type, depth) + ", " + value(type, depth) + ")";
        }
        if (type.equals("&mut Item") && chance(5)) {
            return place("Pair", true) + ".right()";
        }
        if (type.startsWith("&")) {
            return (type.startsWith("&mut ") ? "&mut " : "&") + place(target(type), type.startsWith("&mut "));
        }
        return switch (type) {
            case "()" -> "()";
            case "Item" -> depth < 3 && chance(4) ? place("Item", false) + ".clone()" : "Item(" + (10 + names++) + ")";
            case "Pair" ->
                "Pair { b: " + value("Item", depth) + ", a: " + value("Item", depth) + ", n: " + value("i64", depth)
                        + " }";
            case "Point" -> "Point { x: " + value("i16", depth) + ", y: [" + value("u8", depth) + "; 2] }";
            case "(Item, u32)" -> "(" + value("Item", depth) + ", " + value("u32", depth) + ")";
            case "Box<Pair>" -> "Box::new(" + value("Pair", depth) + ")";
            case "View", "Guard" -> type + "(" + value("&Item", depth) + ")";
            default -> {
                String element = type.substring(type.indexOf('<') + 1, type.length() - 1);
                yield type.startsWith("Vec")
                        ? "vec![" + value(element, depth) + "]"
                        : chance(4)
                                ? "None::<" + element + ">"
                                : "Some::<" + element + ">(" + value(element, depth) + ")";
            }
        };
    }

    /** Arithmetic that cannot panic, so that every accepted program runs to its end. */
    private String integer(String type, int depth) {
        Supplier<String> operand = () -> value(type, Math.max(depth, -1) | 1);
        return switch (depth > 2 ? random.nextInt(2) : random.nextInt(10)) {
            case 0 -> random.nextInt(100) + type;
            case 1 -> type + pick("::MAX", "::MIN");
            case 2, 3 -> operand.get() + ".wrapping_" + pick("add(", "sub(", "mul(") + operand.get() + ")";
            case 4 -> "(" + value(pick(INTEGERS), depth | 1) + pick("", "", " as f64", " as f32") + " as " + type + ")";
            case 5 -> "(" + operand.get() + pick(" & ", " | ", " ^ ") + "!" + operand.get() + ")";
            case 6 -> "(" + operand.get() + pick(" >> ", " << ") + random.nextInt(8) + ")";
            case 7 -> "(" + operand.get() + pick(" / ", " % ") + "(" + operand.get() + " & 63 | 1))";
            case 8 -> "((" + operand.get() + " & 7)" + pick(" + ", " * ") + "(" + operand.get() + " & 15))";
            default -> "((" + operand.get() + pick(" < ", " >= ", " == ") + operand.get() + ") as " + type + ")";
        };
    }
}
