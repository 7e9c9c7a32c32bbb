//! Sorting structs by a key, and plain integers.
mod harness;
use harness::Random;

struct Player {
    id: u64,
    score: u64,
    age: u64,
}

fn work() -> u64 {
    let mut random = Random(10);
    let mut total = 0;
    for _ in 0..10 {
        let mut players: Vec<Player> = (0..50_000)
            .map(|id| Player { id, score: random.below(100_000), age: random.below(60) })
            .collect();
        players.sort_by_key(|player| (player.score, player.id));
        total += players[1000].id;
        players.sort_by(|a, b| b.age.cmp(&a.age).then(a.id.cmp(&b.id)));
        total += players[2000].id;
        let mut scores: Vec<u64> = players.iter().map(|player| player.score).collect();
        scores.sort_unstable();
        total += scores[3000];
    }
    total
}

fn main() {
    harness::run(work);
}
