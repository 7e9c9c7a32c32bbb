// Ordered maps and sets, the ring of a queue, lists, and the order in which each drops its elements.
use std::collections::hash_map::{DefaultHasher, Entry};
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, LinkedList, VecDeque};
use std::hash::{BuildHasherDefault, Hash, Hasher};
use std::ops::Bound::{Excluded, Unbounded};

struct Loud(u8);

impl Drop for Loud {
    fn drop(&mut self) {
        print!("drop{} ", self.0);
    }
}

fn main() {
    let mut map: BTreeMap<i32, char> = (0..10).map(|n| (n * 7 % 10, (b'a' + n as u8) as char)).collect();
    map.range_mut(3..6).for_each(|(_, letter)| *letter = '_');
    map.retain(|key, _| key % 4 != 0);
    println!("{:?} {:?}", map.range((Excluded(2), Unbounded)).rev().collect::<Vec<_>>(), map.range(4..5));
    println!("{:?} {:?} {map:#?}", map.split_off(&4), map.pop_first());

    let (a, b) = (BTreeSet::from([1, 2, 3, 5]), BTreeSet::from([2, 4, 5]));
    println!("{:?} {:?} {:?} {:?} {}", &a | &b, &a & &b, &a - &b, &a ^ &b, a < b);

    let mut queue: VecDeque<u8> = (0..4).collect();
    queue.rotate_left(3);
    queue.push_front(9);
    queue.insert(1, 8);
    queue.insert(5, 7);
    println!("{:?} {:?} {queue:?}", queue.remove(2), queue.drain(1..3).collect::<Vec<_>>());
    queue.make_contiguous().sort();
    println!("{queue:?} {:?}", queue.binary_search(&7));

    let mut list: LinkedList<u8> = (1..6).collect();
    let mut tail = list.split_off(2);
    tail.iter_mut().for_each(|n| *n *= 10);
    tail.append(&mut list);
    println!("{tail:?} {list:?} {:?}", tail.iter().rev().nth(1));

    let mut heap = BinaryHeap::from([3, 1, 4, 1, 5, 9, 2, 6]);
    *heap.peek_mut().unwrap() = 0;
    heap.pop();
    println!("{heap:?} {:?}", heap.clone().into_sorted_vec());

    let mut hasher = DefaultHasher::new();
    (1u8, "text", [1u32, 2], Some('x')).hash(&mut hasher);
    println!("{}", hasher.finish());
    let mut ages: HashMap<String, u8, BuildHasherDefault<DefaultHasher>> = HashMap::default();
    ages.insert("ann".into(), 1);
    if let Entry::Occupied(entry) = ages.entry("ann".to_string()) {
        println!("{:?} {:?}", entry.remove_entry(), ages.get("ann"));
    }

    drop(BTreeMap::from([3, 1, 2].map(|n| (n, Loud(n)))));
    let mut ring = VecDeque::with_capacity(3);
    ring.push_back(Loud(5));
    ring.push_front(Loud(4));
    drop(ring);
    drop(LinkedList::from([Loud(6), Loud(7)]));
    let mut table = HashMap::from([(1, Loud(8))]);
    table.insert(1, Loud(9));
    table.clear();
    println!();
}
