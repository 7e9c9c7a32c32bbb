//! A million lines. Each language buffers its output, so that system calls do not decide the result.
mod harness;
use std::io::{stdout, BufWriter, Write};

fn work() -> u64 {
    let mut out = BufWriter::new(stdout().lock());
    for n in 0..1_000_000u64 {
        writeln!(out, "line {} has the square {}", n, n * n).unwrap();
    }
    1_000_000
}

fn main() {
    harness::run(work);
}
