// Entries, room, removal by a test, and `clone_from` of each collection.

macro_rules! show {
    ($($value:expr),+ $(,)?) => {{ $(print!("{:?}; ", $value);)+ println!(); }};
}

use std::collections::*;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash, Hasher};

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Loud(u8);

impl Clone for Loud {
    fn clone(&self) -> Loud { print!("clone{} ", self.0); Loud(self.0) }
    fn clone_from(&mut self, source: &Loud) { print!("from{} ", source.0); self.0 = source.0; }
}

fn copy_over<T: Clone + std::fmt::Debug>(mut target: T, source: T) {
    target.clone_from(&source);
    show!(target);
}

#[derive(PartialEq, Eq, Hash)]
struct Noisy(&'static str);

impl Drop for Noisy {
    fn drop(&mut self) { print!("{} ", self.0) }
}

fn maps() {
    let mut tree = BTreeMap::from([(1, 10), (2, 20)]);
    show!(tree.get_key_value(&1), tree.first_entry().map(|entry| *entry.into_mut()), tree.last_entry().map(|entry| *entry.key()));
    show!(tree.entry(3).or_insert_with_key(|key| key * 10), tree.entry(4).insert_entry(0).remove());
    if let btree_map::Entry::Vacant(entry) = tree.entry(9) {
        show!(entry.into_key());
    }
    let mut map = HashMap::with_hasher(BuildHasherDefault::<DefaultHasher>::default());
    show!(map.try_reserve(10), map.try_reserve(usize::MAX).is_err(), map.capacity() >= 10, map.insert(1, 2), map.hasher().hash_one(5u8));
    let mut set = HashSet::with_capacity_and_hasher(4, map.hasher().clone());
    set.extend([1, 2, 3]);
    show!(set.try_reserve(1), set.replace(2), set.extract_if(|value| *value == 3).collect::<Vec<_>>(), set.len());
    let mut hasher = map.hasher().build_hasher();
    (hasher.write_u8(1), hasher.write_u16(2), hasher.write_u32(3), hasher.write_u64(4), hasher.write_u128(5), hasher.write_usize(6));
    (hasher.write_i8(-1), hasher.write_i16(-2), hasher.write_i32(-3), hasher.write_i64(-4), hasher.write_i128(-5), hasher.write_isize(-6));
    u16::hash_slice(&[7, 8], &mut hasher);
    show!(hasher.finish(), btree_map::Iter::<u8, u8>::default().len(), btree_map::RangeMut::<u8, u8>::default().next());
    show!(hash_map::ValuesMut::<u8, u8>::default().next(), hash_set::IntoIter::<u8>::default().len(), btree_set::Range::<u8>::default().next());
    let mut order = HashMap::from([(Noisy("key"), Noisy("value")), (Noisy("key too"), Noisy("value"))]);
    order.retain(|key, _| key.0 == "key");
    drop(order);
    println!();
}

fn sequences() {
    let mut vec = vec![1, 1, 2];
    *vec.push_mut(3) += 1;
    vec.dedup_by(|a, b| a == b);
    show!(vec.pop_if(|last| *last == 4), vec.try_reserve_exact(8), vec.capacity(), vec.clone().into_boxed_slice(), vec![[1, 2]; 2].into_flattened());
    show!(vec![(); 3].capacity(), Vec::<()>::with_capacity(usize::MAX).len(), vec![Box::new(1), Box::new(2)].into_iter().nth(1));
    show!(Vec::<u64>::new().try_reserve(1 << 61).unwrap_err().to_string(), String::new().try_reserve_exact(1 << 62).unwrap_err().to_string());
    let mut deque = VecDeque::with_capacity(4);
    (*deque.push_back_mut(5) += 1, *deque.push_front_mut(2) += 1, *deque.insert_mut(1, 4) += 1);
    deque.reserve_exact(2);
    deque.as_mut_slices().0[0] = 1;
    show!(deque.capacity(), deque.binary_search_by(|value| value.cmp(&5)), deque.try_reserve(usize::MAX).is_err(), deque == &mut [1, 5, 6]);
    deque.resize_with(6, || 9);
    show!(deque.pop_front_if(|value| *value == 1), deque.pop_back_if(|value| *value == 1), deque.swap_remove_back(0), deque.swap_remove_front(1));
    deque.shrink_to(4);
    show!(deque.capacity(), deque.as_slices().0.len() + deque.as_slices().1.len(), deque, vec_deque::IterMut::<u8>::default().next());
    let mut list = LinkedList::from([1, 2, 3, 4]);
    (*list.push_front_mut(0) += 7, *list.push_back_mut(0) += 8, *list.front_mut().unwrap() += 2);
    show!(list.extract_if(|value| *value % 2 == 0).collect::<Vec<_>>(), list, linked_list::Iter::<u8>::default().len());
    let mut heap = BinaryHeap::from([3, 9, 4, 1, 7, 7, 2]);
    heap.extend([5, 8]);
    heap.append(&mut (10..30).map(|n| n * 7 % 23).collect());
    heap.retain(|value| value % 4 != 1);
    (heap.reserve(1), heap.reserve_exact(40), heap.shrink_to(30));
    show!(heap.capacity(), heap.try_reserve(1), heap.try_reserve_exact(1), heap.shrink_to_fit(), heap.into_vec());
}

fn main() {
    maps();
    sequences();
    copy_over(vec![Loud(0)], vec![Loud(1), Loud(2)]);
    copy_over(vec![Loud(0), Loud(0)], vec![Loud(1)]);
    copy_over(VecDeque::from([Loud(0)]), VecDeque::from([Loud(1), Loud(2)]));
    copy_over(LinkedList::from([Loud(0)]), LinkedList::from([Loud(1), Loud(2)]));
    copy_over(BinaryHeap::from([Loud(0)]), BinaryHeap::from([Loud(1)]));
    copy_over([Some(Loud(0)), None], [Some(Loud(1)), Some(Loud(2))]);
    copy_over(Ok::<_, ()>(Box::new(Loud(0))), Ok(Box::new(Loud(1))));
    copy_over(Box::<[Loud]>::from([Loud(0)]), Box::from([Loud(1)]));
    copy_over(std::cell::RefCell::new(Loud(0)), Loud(1).into());
    copy_over(std::borrow::Cow::<[Loud]>::from(vec![Loud(0)]), vec![Loud(1)].into());
    let mut text = String::with_capacity(40);
    text.clone_from(&"a".to_string());
    "b".clone_into(&mut text);
    [Loud(0), Loud(0)].fill(Loud(3));
    show!(text, text.capacity());
}
