//! Boxed enum trees, built and then walked with `match`.
mod harness;
use harness::Random;

enum Expr {
    Number(i64),
    Variable,
    Add(Box<Expr>, Box<Expr>),
    Multiply(Box<Expr>, Box<Expr>),
    Double(Box<Expr>),
}

fn build(random: &mut Random, depth: u32) -> Box<Expr> {
    Box::new(match (depth, random.below(5)) {
        (0, 0 | 1) => Expr::Variable,
        (0, n) => Expr::Number(n as i64),
        (_, 0) => Expr::Double(build(random, depth - 1)),
        (_, 1 | 2) => Expr::Add(build(random, depth - 1), build(random, depth - 1)),
        _ => Expr::Multiply(build(random, depth - 1), build(random, depth - 1)),
    })
}

fn evaluate(expr: &Expr, x: i64) -> i64 {
    match expr {
        Expr::Number(n) => *n,
        Expr::Variable => x,
        Expr::Add(a, b) => (evaluate(a, x) + evaluate(b, x)) % 10007,
        Expr::Multiply(a, b) => evaluate(a, x) * evaluate(b, x) % 10007,
        Expr::Double(a) => 2 * evaluate(a, x) % 10007,
    }
}

fn work() -> u64 {
    let mut random = Random(4);
    let mut total = 0;
    for _ in 0..60 {
        let tree = build(&mut random, 15);
        for x in 0..8 {
            total += evaluate(&tree, x);
        }
    }
    total as u64
}

fn main() {
    harness::run(work);
}
