struct Loud(u32);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

struct Parts {
    first: Loud,
    pair: (Loud, Loud),
    last: Loud,
}

fn main() {
    let parts = Parts { last: Loud(4), pair: (Loud(2), Loud(3)), first: Loud(1) };
    let (early, late) = (Loud(5), Loud(6));
    let sum = move || late.0 + parts.last.0 + early.0 + parts.pair.1.0 + parts.first.0 + parts.pair.0.0;
    println!("{}", sum());

    let parts = Parts { last: Loud(4), pair: (Loud(2), Loud(3)), first: Loud(1) };
    let (early, late) = (Loud(5), Loud(6));
    let take = || (late, parts.last, early, parts.pair.1, parts.first, parts.pair.0);
    drop(take);
    println!("end");
}
