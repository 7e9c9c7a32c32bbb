//! Building text, and taking it apart again.
mod harness;
use harness::Random;

fn work() -> u64 {
    let mut random = Random(7);
    let mut total = 0;
    for _ in 0..20 {
        let mut text = String::new();
        for id in 0..20_000 {
            let name: String =
                (0..3 + random.below(6)).map(|_| (b'a' + random.below(26) as u8) as char).collect();
            text.push_str(&format!("{id},{name} {name},{}\n", random.below(1000)));
        }
        for line in text.lines() {
            let fields: Vec<&str> = line.split(',').collect();
            total += fields[2].parse::<u64>().unwrap();
            total += fields[1].to_uppercase().chars().filter(|c| *c == 'E').count() as u64;
            total += fields[1].split_whitespace().count() as u64;
        }
    }
    total
}

fn main() {
    harness::run(work);
}
