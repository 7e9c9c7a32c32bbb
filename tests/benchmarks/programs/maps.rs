//! Hash maps with string keys and with integer keys.
mod harness;
use harness::Random;
use std::collections::HashMap;

fn work() -> u64 {
    let mut random = Random(8);
    let words: Vec<String> = (0..20_000).map(|n| format!("word{n}")).collect();
    let mut counts: HashMap<String, u64> = HashMap::new();
    for _ in 0..1_000_000 {
        *counts.entry(words[random.below(20_000) as usize].clone()).or_insert(0) += 1;
    }
    let mut latest: HashMap<u64, u64> = HashMap::new();
    let mut total: u64 = counts.values().map(|count| count * count).sum();
    for step in 0..1_500_000 {
        let key = random.below(100_000) * 1021;
        match latest.get(&key) {
            Some(&before) if before % 4 == 0 => total += latest.remove(&key).unwrap(),
            _ => drop(latest.insert(key, step)),
        }
    }
    total
}

fn main() {
    harness::run(work);
}
