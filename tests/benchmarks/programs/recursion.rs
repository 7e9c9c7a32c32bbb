//! Calls and little else.
mod harness;

fn fibonacci(n: u32) -> u64 {
    if n < 2 {
        n as u64
    } else {
        fibonacci(n - 1) + fibonacci(n - 2)
    }
}

fn takeuchi(x: i32, y: i32, z: i32) -> i32 {
    if y < x {
        takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y))
    } else {
        z
    }
}

fn main() {
    harness::run(|| fibonacci(36) + takeuchi(28, 19, 9) as u64);
}
