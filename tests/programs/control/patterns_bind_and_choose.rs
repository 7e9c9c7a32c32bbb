#[derive(Debug)]
enum Op { Push(i32), Pop, Add, Jump { to: usize, when: Option<bool> }, Name(String), Halt }

fn describe(op: &Op) -> String {
    match op {
        Op::Push(0) => "zero".to_string(),
        Op::Push(n @ (1..=9 | 20)) => format!("small {n}"),
        Op::Pop | Op::Add => "stack".to_string(),
        Op::Jump { to, when: Some(true) | None } if *to > 1 => format!("far {to}"),
        Op::Name(name) if name == "x" => "x".to_string(),
        Op::Push(n) => format!("push {n}"),
        other => format!("{other:?}"),
    }
}

fn ends(items: &[i32]) -> String {
    match items {
        [] => "none".to_string(),
        [one] => format!("{one}"),
        [first, middle @ .., last] => format!("{first} {middle:?} {last}"),
    }
}

fn main() {
    let ops = [Op::Push(0), Op::Push(20), Op::Push(-1), Op::Add, Op::Pop, Op::Jump { to: 2, when: None },
        Op::Jump { to: 2, when: Some(false) }, Op::Name("x".into()), Op::Name("y".into()), Op::Halt];
    for op in &ops {
        println!("{}", describe(op));
    }
    println!("{} | {} | {}", ends(&[]), ends(&[1]), ends(&[1, 2, 3, 4]));

    // A guard is tried again for each alternative.
    match (1, 2) {
        (x, _) | (_, x) if x == 2 => println!("found {x}"),
        _ => println!("none"),
    }
    for byte in [b'7', b'q', b' ', 200] {
        println!("{}", match byte { b'0'..=b'9' => "digit", b'a'..=b'z' => "letter", b' ' | b'\n' => "space", 128.. => "high", _ => "other" });
    }
    let [head, rest @ ..] = ["a".to_string(), "b".to_string(), "c".to_string()];
    let Some(("key", value)) = "key=1".split_once('=') else { return };
    println!("{head} {rest:?} {value}");
}
