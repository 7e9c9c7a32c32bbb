//! What every benchmark shares. `harness.js` and `harness.lua` do the same for its twins.
#![allow(dead_code)]

use std::time::Instant;

/// Runs `work` as often as the first argument says, and reports each round on standard error.
pub fn run(work: fn() -> u64) {
    let rounds = std::env::args().nth(1).map_or(1, |text| text.parse().unwrap());
    for _ in 0..rounds {
        let start = Instant::now();
        let checksum = std::hint::black_box(work)();
        eprintln!("round {} {}", start.elapsed().as_secs_f64(), checksum);
    }
}

/// A generator whose products stay exact in the doubles of the other two languages.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: u64) -> u64 {
        self.0 = self.0 * 48271 % 2147483647;
        self.0 % limit
    }
}
