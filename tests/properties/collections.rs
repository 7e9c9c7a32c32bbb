// Answers `OPERATION A B` with what it gives on each collection that has it.
use std::collections::{BTreeMap, BinaryHeap, HashMap, VecDeque};

fn main() {
    let (mut sorted, mut inserted) = (BTreeMap::new(), HashMap::new());
    let (mut list, mut queue, mut heap) = (Vec::new(), VecDeque::new(), BinaryHeap::new());
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let words: Vec<&str> = line.split(' ').collect();
        let (a, b): (usize, usize) = (words[1].parse().unwrap(), words[2].parse().unwrap());
        match words[0] {
            "put" => println!("{:?} {:?}", sorted.insert(a, b), inserted.insert(a, b)),
            "remove" => println!("{:?} {:?}", sorted.remove(&a), inserted.remove(&a)),
            "maps" => {
                let range: Vec<_> = sorted.range(a..a + b).rev().map(|(key, _)| key).collect();
                println!("{inserted:?} {sorted:?} {range:?}");
            }
            "insert" => {
                // Boxed in a tuple, since an array of objects empties its places and one of numbers does not.
                list.insert(a, (b, String::new()));
                queue.insert(a, b);
                heap.push(b);
                println!("{:?}", heap.peek());
            }
            "drain" => {
                let from_list: Vec<_> = list.drain(a..a + b).map(|pair| pair.0).collect();
                println!("{from_list:?} {:?} {:?}", queue.drain(a..a + b).collect::<Vec<_>>(), heap.pop());
            }
            _ => {
                list.rotate_right(a);
                queue.rotate_right(a);
                let mut by_digit = list.clone();
                by_digit.sort_by_key(|pair| pair.0 % 10);
                println!("{queue:?} {:?}", by_digit.iter().map(|pair| pair.0).collect::<Vec<_>>());
            }
        }
    }
}
