//! The lengths of Collatz sequences, shared among as many threads as the second argument says.
#[path = "../programs/harness.rs"]
mod harness;

fn steps(mut n: u64) -> u64 {
    let mut steps = 0;
    while n != 1 {
        n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
        steps += 1;
    }
    steps
}

fn main() {
    harness::run(|| {
        let threads: u64 = std::env::args().nth(2).unwrap().parse().unwrap();
        let share = 1_000_000 / threads;
        std::thread::scope(|s| {
            let parts: Vec<_> = (0..threads)
                .map(|part| s.spawn(move || (part * share + 1..=(part + 1) * share).map(steps).sum::<u64>()))
                .collect();
            parts.into_iter().map(|part| part.join().unwrap()).sum()
        })
    });
}
