// How often the library calls a closure, a `clone` or a `drop`, and what room and order it leaves.
use std::collections::{BTreeMap, VecDeque};
use std::io::{Cursor, Read};
use std::iter::repeat_n;

macro_rules! show {
    ($($value:expr),+ $(,)?) => {{ $(print!("{:?}; ", $value);)+ println!(); }};
}

struct Dropped(u8);

impl Drop for Dropped {
    fn drop(&mut self) { print!("drop{} ", self.0) }
}

#[derive(Debug)]
struct Cloned(u8);

impl Clone for Cloned {
    fn clone(&self) -> Cloned { print!("clone{} ", self.0); Cloned(self.0) }
}

fn main() {
    let traced = || (0..5).inspect(|n| print!("{n} "));
    show!(traced().last(), traced().rev().nth(1), traced().step_by(2).nth(1), traced().take(2).next_back(), traced().chain(5..6).count());
    let values = [Cloned(1), Cloned(2), Cloned(3)];
    show!(values.iter().cloned().nth(1), repeat_n(Cloned(4), 3).nth(1), repeat_n(Cloned(5), 3).nth(3), repeat_n(Cloned(6), 3).count(), repeat_n(Cloned(7), 3).last());

    let mut queue: VecDeque<_> = (1..6).map(Dropped).collect();
    queue.retain(|value| value.0 % 2 == 1);
    queue.drain(..2);
    let map = BTreeMap::from([(2, Dropped(6)), (1, Dropped(7)), (2, Dropped(8))]);
    map.into_values().next_back();
    println!();

    for turn in [1, 2, 4] {
        let mut ring = VecDeque::from([1, 2, 3, 4, 5]);
        ring.rotate_left(turn);
        ring.push_back(6);
        show!(ring.as_slices(), ring.capacity());
    }
    show!("abcdefghij".chars().collect::<Vec<_>>().capacity(), [[1], [2]].concat().capacity(), (0..3).collect::<Vec<_>>().capacity());

    let (mut source, mut buffer) = (Cursor::new([1, 2]), [0; 3]);
    show!(source.read_exact(&mut buffer).is_err(), source.position(), buffer, (&[7, 8, 9, 10][..]).read_exact(&mut buffer), buffer);
}
