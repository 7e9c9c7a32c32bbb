use std::mem::{self, ManuallyDrop};

#[derive(Debug)]
struct Loud(u8);

impl Drop for Loud {
    fn drop(&mut self) { print!("{} ", self.0); }
}

struct Wrapper(Loud);

enum Tree { Leaf(Loud), Pair(Box<Tree>, Box<Tree>) }

fn leftmost(tree: Tree) -> Loud {
    match tree {
        Tree::Leaf(loud) => loud,
        Tree::Pair(left, _) => leftmost(*left),
    }
}

fn overwrite<T>(place: &mut T, value: T) { *place = value; }

fn main() {
    let mut boxed = Box::new((Loud(1), Loud(2)));
    drop(boxed.0);
    boxed.0 = Loud(3);
    let whole = *boxed;
    *boxed = (Loud(4), Loud(5));
    overwrite(&mut boxed, Box::new(whole));
    println!("|");

    let mut array = [Wrapper(Loud(6)), Wrapper(Loud(7))];
    overwrite(&mut array, [Wrapper(Loud(8)), Wrapper(Loud(9))]);
    array[1].0 = Loud(10);
    let [_, Wrapper(second)] = array;
    println!("|");

    let leaf = |n| Box::new(Tree::Leaf(Loud(n)));
    let found = leftmost(Tree::Pair(Box::new(Tree::Pair(leaf(11), leaf(12))), leaf(13)));
    let mut nested = Some(Some(found));
    match nested {
        Some(Some(ref loud)) if loud.0 > 99 => {}
        Some(Some(loud)) if loud.0 > 50 => drop(loud),
        Some(ref mut inner) => drop(mem::replace(inner, Some(second))),
        None => {}
    }
    let Some(Loud(99)) = Some(Loud(14)) else {
        let undropped = ManuallyDrop::new(Loud(15));
        println!("| {:?}", *undropped);
        (_, _) = (Loud(16), Loud(17));
        return;
    };
}
