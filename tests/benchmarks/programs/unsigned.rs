//! Unsigned arithmetic: Collatz chains in 64 bits, and a 32-bit hash that wraps.
mod harness;

fn chain_length(mut n: u64) -> u64 {
    let mut length = 1;
    while n != 1 {
        n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
        length += 1;
    }
    length
}

fn work() -> u64 {
    let mut total = 0;
    for start in 1..300_000 {
        total += chain_length(start);
    }
    let mut hash: u32 = 1;
    for i in 0..20_000_000u32 {
        hash = (hash ^ i).wrapping_mul(16777619).rotate_left(5) ^ (hash >> 7);
    }
    total + hash as u64
}

fn main() {
    harness::run(work);
}
