//! Chains of adaptors with closures. The twins are plain loops, which is their fast way.
mod harness;
use harness::Random;

fn work() -> u64 {
    let mut random = Random(6);
    let values: Vec<u64> = (0..10_000).map(|_| random.below(1000)).collect();
    let mut total = 0;
    for offset in 0..1500 {
        total +=
            values.iter().filter(|&&value| value % 16 != 0).map(|value| value * value + offset).sum::<u64>();
        total += values.iter().zip(values.iter().rev()).map(|(a, b)| a * b).max().unwrap();
        total += values.windows(2).filter(|pair| pair[0] + offset < pair[1]).count() as u64;
        let picked: Vec<u64> =
            values.iter().enumerate().skip(1).step_by(2).map(|(i, value)| i as u64 + value).collect();
        total += picked.into_iter().fold(0, |sum, value| sum + value);
        total += (0..100).flat_map(|i| (0..i).map(move |j| i * j)).sum::<u64>();
    }
    total
}

fn main() {
    harness::run(work);
}
