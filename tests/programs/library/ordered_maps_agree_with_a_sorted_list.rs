// Random changes to a `BTreeMap`, deep enough to split and merge inner nodes, beside a sorted vector.

macro_rules! show {
    ($($value:expr),+ $(,)?) => {{ $(print!("{:?}; ", $value);)+ println!(); }};
}

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Bound::*;

struct Random(u64);

impl Random {
    fn below(&mut self, limit: u32) -> u32 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as u32 % limit
    }
}

fn agree(map: &BTreeMap<u32, Box<u32>>, keys: &[u32]) {
    assert_eq!(map.len(), keys.len());
    assert!(map.keys().eq(keys) && map.values().rev().map(|value| &**value).eq(keys.iter().rev()));
}

fn main() {
    let (mut random, mut map, mut keys) = (Random(1), BTreeMap::new(), Vec::new());
    for (steps, chance_to_add) in [(900, 9), (700, 2), (500, 8), (1500, 0)] {
        for _ in 0..steps {
            let key = random.below(700);
            match (random.below(10) < chance_to_add, keys.binary_search(&key)) {
                (true, Err(at)) => assert_eq!(**map.entry(key).or_insert(Box::new(key)), *keys.insert_mut(at, key)),
                (false, Ok(at)) => assert_eq!(map.remove(&key), Some(Box::new(keys.remove(at)))),
                (_, found) => assert_eq!(map.contains_key(&key), found.is_ok()),
            }
        }
        agree(&map, &keys);
        for _ in 0..8 {
            let (low, high) = (random.below(350), 350 + random.below(350));
            let mut inside = map.range((Excluded(low), Included(high))).map(|pair| pair.0);
            assert_eq!(inside.next_back(), keys.iter().rfind(|key| low < **key && **key <= high));
            assert_eq!(map.range(low..low + 2).count(), keys.iter().filter(|key| (low..low + 2).contains(*key)).count());
        }
        for cut in [0, 90, 600, 700] {
            let mut tail = map.split_off(&cut);
            let (before, after) = keys.split_at(keys.partition_point(|key| *key < cut));
            agree(&map, before);
            agree(&tail, after);
            map.append(&mut tail);
        }
        let taken: Vec<u32> = map.extract_if(100..=400, |key, _| key % 3 != 0).map(|pair| pair.0).collect();
        assert!(keys.extract_if(.., |key| (100..=400).contains(key) && *key % 3 != 0).eq(taken.iter().copied()));
        agree(&map.clone(), &keys);
        show!(keys.len(), taken.len(), map.first_key_value(), map.last_key_value());
    }
    let mut set: BTreeSet<u32> = (0..400).collect();
    set.retain(|value| value % 50 == 0);
    show!(set, set.extract_if(100.., |value| value % 100 == 0).collect::<Vec<_>>(), set.replace(50), set.is_superset(&[0].into()));
    while set.pop_last().is_some() {}
    show!(set.insert(1), set);
}
