//@ exit 101
//@ stderr a_panic_unwinds_every_scope.rs:20:32
//@ stderr index out of bounds: the len is 2 but the index is 2
struct Loud(u32);

impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0); }
}

fn main() {
    let _first = Loud(1);
    let _list = vec![Loud(2), Loud(3)];
    deeper(0);
}

fn deeper(depth: usize) -> (Loud, u32) {
    let _local = Loud(10 + depth as u32);
    let steps = [1, 2];
    let in_hand = Loud(20 + depth as u32);
    (in_hand, deeper(depth + { steps[depth] }.min(1)).1)
}
