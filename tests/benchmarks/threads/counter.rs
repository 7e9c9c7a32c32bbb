//! Two threads that add to one atomic number.
#[path = "../programs/harness.rs"]
mod harness;
use std::sync::atomic::{AtomicU64, Ordering};

fn main() {
    harness::run(|| {
        let total = AtomicU64::new(0);
        std::thread::scope(|s| {
            for _ in 0..2 {
                s.spawn(|| {
                    for n in 0..5_000_000 {
                        total.fetch_add(n, Ordering::Relaxed);
                    }
                });
            }
        });
        total.into_inner()
    });
}
