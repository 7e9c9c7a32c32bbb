//! One thread sends numbers to another.
#[path = "../programs/harness.rs"]
mod harness;

fn main() {
    harness::run(|| {
        let (tx, rx) = std::sync::mpsc::channel();
        std::thread::spawn(move || {
            for n in 0..3_000_000 {
                tx.send(n).unwrap();
            }
        });
        rx.iter().sum()
    });
}
