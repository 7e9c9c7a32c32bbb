//! Two threads that do nothing but take one `Mutex`.
#[path = "../programs/harness.rs"]
mod harness;
use std::sync::Mutex;

fn main() {
    harness::run(|| {
        let total = Mutex::new(0);
        std::thread::scope(|s| {
            for _ in 0..2 {
                s.spawn(|| {
                    for n in 0..2_000_000 {
                        *total.lock().unwrap() += n;
                    }
                });
            }
        });
        total.into_inner().unwrap()
    });
}
