package org.rustlike.tests;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes short scripts that ask for huge work or memory. Each takes one construct of the language and grows it by nesting
 * it, by doubling it at each of many levels, or by repeating it. {@link HostileScriptsTest} runs them.
 *
 * <p>In a template, {@code @} stands for what is nested, {@code #} for the number of a level, and {@code ~} for the one before.
 */
final class HostileScripts {
    private static final List<String> TYPES = List.of(
            "[@; 1]",
            "[@; 2]",
            "(@,)",
            "(@, u8)",
            "Option<@>",
            "Box<@>",
            "Vec<@>",
            "&'static @",
            "fn(@)",
            "Result<@, ()>",
            "std::cell::Cell<@>",
            "std::rc::Rc<@>",
            "Box<dyn Fn() -> @>",
            "<@ as Twice>::Out",
            "Pair<@>");
    private static final List<String> VALUES = List.of(
            "[@; 1]",
            "[@; 2]",
            "[@]",
            "(@,)",
            "Some(@)",
            "Box::new(@)",
            "vec![@]",
            "&@",
            "{ @ }",
            "(|| @)",
            "(move || @)()",
            "loop { break @ }",
            "match @ { x => x }",
            "twice(@)",
            "std::iter::once(@).next().unwrap()",
            "if true { @ } else { panic!() }",
            "format!(\"{:?}\", @)",
            "{ for _ in std::iter::once(@) {} 0u8 }",
            "match (0, 0) { (a, 0) | (0, a) if a == 0 => @, _ => panic!() }",
            "Pair::of(@)");
    private static final List<String> PATTERNS =
            List.of("(@ | _)", "(@,)", "[@]", "Some(@)", "&(@)", "(@, 0 | 1)", "(@, true | false)");
    private static final List<String> ADAPTORS = List.of(
            ".map(|x| (x, x))",
            ".zip(0..)",
            ".chain(None)",
            ".filter(|_| true)",
            ".enumerate()",
            ".peekable()",
            ".flat_map(|x| [x, x])",
            ".map(Some)",
            ".skip(0)");
    private static final List<String> USES = List.of(
            "let v: Vec<@> = Vec::new(); v.len()",
            "size_of::<@>()",
            "std::any::type_name::<@>().len()",
            "let v: Option<@> = None; v",
            "let x: @ = 1;",
            "fn copy<T: Copy>() {} copy::<@>()",
            "fn send<T: Send>() {} send::<@>()",
            "static S: std::sync::Mutex<Option<@>> = std::sync::Mutex::new(None); S.lock().is_ok()",
            "let b: Box<dyn std::any::Any> = Box::new(None::<@>); 1",
            "fn take(x: Option<@>) {} take(None)");

    /** A first definition, one that doubles the one before, and the type or statement that uses the last. */
    private record Ladder(String first, String step, String last) {}

    private static final List<Ladder> TYPE_LADDERS = List.of(
            new Ladder("type T0 = u8;", "type T# = (T~, T~);", "T#"),
            new Ladder("struct T0;", "struct T#(T~, T~);", "T#"),
            new Ladder(
                    "#[derive(Clone, Copy, Debug)] struct T0(u8);",
                    "#[derive(Clone, Copy, Debug)] struct T#(T~, T~);",
                    "T#"),
            new Ladder(
                    "#[derive(Clone, Copy)] enum T0 { A, B }", "#[derive(Clone, Copy)] enum T# { L(T~), R(T~) }", "T#"),
            new Ladder("struct T0(String);", "enum T# { L(Box<T~>), R(Vec<T~>, T~) }", "T#"),
            new Ladder("struct T0<T>(T);", "struct T#<T>(T~<(T, T)>);", "T#<u8>"),
            new Ladder("struct T0<T>(T);", "struct T#<T>(T~<Option<T>>, T~<Box<T>>);", "T#<u8>"),
            new Ladder("struct T0<T>(T);", "struct T#<T>(T~<T~<T>>);", "T#<u8>"),
            new Ladder("struct T0<T: 'static>(T, Option<&'static T0<(T, T)>>);", "", "T0<u8>"),
            new Ladder(
                    "trait A { type O; } struct S0; impl A for S0 { type O = u8; }",
                    "struct S#; impl A for S# { type O = (<S~ as A>::O, <S~ as A>::O); }",
                    "<S# as A>::O"));
    private static final List<Ladder> LADDERS = List.of(
            new Ladder("let a0 = 1u8;", "let a# = (a~, a~);", "a#"),
            new Ladder("let a0 = [1u64; 999];", "let a# = [a~, a~];", "a#.len()"),
            new Ladder("let a0 = 1u8;", "let a# = move || (a~, a~);", "1"),
            new Ladder("let a0 = String::from(\"ß\");", "let a# = a~.repeat(2).to_uppercase();", "a#.len()"),
            new Ladder("let a0 = vec![1u8];", "let a# = vec![a~; 2];", "a#"),
            new Ladder("fn f0() -> impl Copy {}", "fn f#() -> impl Copy { (f~(), f~()) }", "f#();"),
            new Ladder("fn f0<T>() {}", "fn f#<T>() { f~::<(T,)>(); f~::<[T; 1]>() }", "f#::<u8>()"),
            new Ladder("const fn f0() -> u64 { 1 }", "const fn f#() -> u64 { f~() ^ f~() }", "const C: u64 = f#(); C"),
            new Ladder("const C0: usize = 1;", "const C#: usize = C~ | C~;", "[0u8; C#].len()"),
            new Ladder(
                    "struct N(&'static [&'static N]); const C0: N = N(&[]);",
                    "const C#: N = N(&[&C~, &C~]);",
                    "C#.0.len()"),
            new Ladder("macro_rules! m0 { () => { 1 } }", "macro_rules! m# { () => { m~!() + m~!() } }", "m#!()"),
            new Ladder(
                    "macro_rules! m0 { ($e:expr) => { $e } }",
                    "macro_rules! m# { ($e:expr) => { m~!(($e, $e)) } }",
                    "m#!(1)"),
            new Ladder(
                    "trait A0 {} impl A0 for u8 {}",
                    "trait L#: A~ {} trait R#: A~ {} trait A#: L# + R# {}",
                    "fn f(_: &dyn A#) {}"),
            new Ladder(
                    "trait A0 {} impl<T> A0 for T {}",
                    "trait A# {} impl<T> A# for T where (T,): A~, [T; 1]: A~ {}",
                    "fn f<T: A#>() {} f::<u8>()"),
            new Ladder(
                    "mod m0 { pub fn f() {} }",
                    "mod l# { pub use super::m~::*; } mod m# { pub use super::m~::*; pub use super::l#::*; }",
                    "m#::f(); m#::g()"));
    private static final List<String> REPEATED = List.of(
            "static S#: [u64; 99999] = [#; 99999]; sum += S#[sum as usize % 9];",
            "let a# = [sum; 99999];",
            "const C#: &[u64] = &[#; 99999]; sum += C#[0];",
            "static M#: std::sync::Mutex<[u64; 99999]> = std::sync::Mutex::new([#; 99999]); M#.lock().unwrap()[0] = 1;",
            "const L#: u64 = { let mut i = 0; while i < 999999 { i += 1; } i };",
            "let s# = sum.to_string(); let r# = &s#;",
            "struct S#; impl From<S#> for Pair<u8> { fn from(_: S#) -> Self { Pair(0, 0) } } let _: Pair<u8> = S#.into();",
            "sum += (0..#u64).map(|x| x + 1).filter(|x| x % 2 == 0).sum::<u64>();",
            "println!(\"{:?}\", (#, sum, [#; #]));",
            "if sum == # { return; }",
            "let c# = || sum + #;");
    private static final List<String> ENDLESS = List.of(
            "let all = Vec::new(); loop { all.push(@); }",
            "loop { std::mem::forget(Box::new(@)); }",
            "fn down(n: u64) -> u64 { let here = (n, @); down(n + 1) + here.0 } down(0)",
            "let all = std::collections::HashMap::new(); for n in 0u64.. { all.insert(n, @); }",
            "let all = std::collections::LinkedList::new(); loop { all.push_back(std::rc::Rc::new(@)); }",
            "let all: Box<dyn std::any::Any> = Box::new(0); loop { all = Box::new((all, @)); }");
    private static final String PRELUDE = """
    trait Twice { type Out; } impl<T> Twice for T { type Out = (T, T); }
    #[derive(Clone, Copy, Debug)] struct Pair<T>(T, T);
    impl<T: Clone> Pair<T> { fn of(x: T) -> Pair<T> { Pair(x.clone(), x) } }
    fn twice<T: Clone>(x: T) -> (T, T) { (x.clone(), x) }
    """;

    private final Random random;

    private HostileScripts(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** The same seed gives the same script. */
    static String generate(long seed) {
        return PRELUDE + new HostileScripts(seed).script();
    }

    private String script() {
        return switch (random.nextInt(9)) {
            case 0 -> pick(USES).replace("@", nest(TYPES, "u8", levels()));
            case 1 ->
                "let value = " + nest(VALUES, "0u8", levels()) + "; " + pick(List.of("1", "value", "value.missing()"));
            case 2 ->
                "fn any<T>() -> T { loop {} } match any() { " + nest(PATTERNS, "0", levels()) + " => 1, "
                        + pick(List.of("", "_ => 2")) + " }";
            case 3 ->
                "(0..9u8)" + nest(ADAPTORS.stream().map(step -> "@" + step).toList(), "", levels()) + ".count()";
            case 4, 5 -> climb(pick(TYPE_LADDERS), pick(USES));
            case 6 -> climb(pick(LADDERS), "@");
            case 7 -> "let sum = 0u64;" + repeat(pick(REPEATED), pick(List.of(50, 500, 3000)));
            default ->
                pick(ENDLESS)
                        .replace(
                                "@",
                                nest(
                                        VALUES,
                                        pick(List.of("0u8", "()", "[0u8; 0]", "[0u64; 9999]")),
                                        random.nextInt(6)));
        };
    }

    private int levels() {
        return pick(List.of(8, 13, 18, 25, 40, 90, 300)) + random.nextInt(4);
    }

    /** Nests up to three of the forms, in any order. */
    private String nest(List<String> forms, String core, int levels) {
        List<String> chosen =
                Stream.generate(() -> pick(forms)).limit(1 + random.nextInt(3)).toList();
        String text = core;
        for (int level = 0; level < levels; level++) {
            text = pick(chosen).replace("@", text);
        }
        return text;
    }

    private String climb(Ladder ladder, String use) {
        int levels = levels();
        return ladder.first + repeat(ladder.step, levels) + use.replace("@", atLevel(ladder.last, levels));
    }

    private static String repeat(String template, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(level -> atLevel(template, level))
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static String atLevel(String template, int level) {
        return template.replaceAll("#(?!\\[derive)", Integer.toString(level)).replace("~", Integer.toString(level - 1));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
