//! Shortest paths on a grid, with a `BinaryHeap`.
mod harness;
use harness::Random;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const SIDE: usize = 1000;

fn work() -> u64 {
    let mut random = Random(9);
    let cost: Vec<u64> = (0..SIDE * SIDE).map(|_| 1 + random.below(9)).collect();
    let mut best = vec![u64::MAX; SIDE * SIDE];
    let mut frontier = BinaryHeap::new();
    best[0] = 0;
    frontier.push(Reverse((0, 0)));
    while let Some(Reverse((distance, cell))) = frontier.pop() {
        for (dx, dy) in [(1, 0), (0, 1), (-1, 0), (0, -1)] {
            let (x, y) = ((cell % SIDE) as i32 + dx, (cell / SIDE) as i32 + dy);
            if x < 0 || y < 0 || x >= SIDE as i32 || y >= SIDE as i32 {
                continue;
            }
            let next = y as usize * SIDE + x as usize;
            if distance + cost[next] < best[next] {
                best[next] = distance + cost[next];
                frontier.push(Reverse((best[next], next)));
            }
        }
    }
    best.iter().sum()
}

fn main() {
    harness::run(work);
}
