// The library's short functions are inlined, with parameters that may stand for the caller's own places.
use std::cell::Cell;
use std::mem;

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Default)]
struct Pair(i32, i32);

struct Reader<'a> { rest: &'a str, seen: Option<(usize, Pair)> }

fn work(mut a: Pair, mut b: Pair) {
    let mut kept = Vec::new();
    let mut slot = None;
    let cell = Cell::new(a);
    for round in 0..3 {
        kept.push(a);
        a.0 += 1;
        let old = slot.replace((round, a));
        if let Some((_, inner)) = slot.as_mut() {
            inner.1 -= 1;
        }
        mem::swap(&mut a, &mut b);
        let before = cell.replace(Pair(cell.get().1, round));
        b = mem::replace(&mut a, b);
        a = Some(a).map_or(b, |p| Pair(p.1, p.0));
        let least = if a < b { &mut a } else { &mut b };
        *least = Pair(least.1, least.0 + 1);
        let larger = a.0.max({ a.0 += 1; a.0 - 5 });
        println!("{old:?} {slot:?} {before:?} {a:?} {b:?} {larger}");
        kept.last_mut().unwrap().1 += 100;
    }
    println!("{kept:?} {:?}", slot.take().zip(slot));
}

fn read(reader: &mut Reader) -> Option<usize> {
    let (word, rest) = reader.rest.split_once(' ')?;
    let previous = mem::replace(&mut reader.rest, rest);
    let (count, pair) = reader.seen.get_or_insert((0, Pair::default()));
    *count += word.len();
    pair.0 += previous.len() as i32;
    Some(*count)
}

fn main() {
    work(Pair(1, 2), Pair(3, 4));
    let mut reader = Reader { rest: "a bb ccc ", seen: None };
    while let Some(count) = read(&mut reader) {
        println!("{count} {:?}", reader.seen);
    }
    let mut grid = [[Pair(1, 1); 2]; 2];
    for (row, pairs) in grid.into_iter().enumerate() {
        for (column, mut pair) in pairs.into_iter().enumerate().rev() {
            pair.0 += row as i32;
            grid[column][row].1 += pair.0;
        }
    }
    let mut range = 0..6;
    for first in range.by_ref().take(2) {
        println!("{first}");
    }
    println!("{grid:?} {range:?}");
}
