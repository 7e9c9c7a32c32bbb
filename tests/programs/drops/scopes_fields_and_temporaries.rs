struct Loud(&'static str);

impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0); }
}

struct Both { first: Loud, second: Loud }

enum Slot { Full(u8, Loud), Empty }

impl Drop for Slot {
    fn drop(&mut self) { println!("slot is full: {}", matches!(self, Slot::Full(..))); }
}

fn consume(_: Loud, _kept: Loud) { println!("consumed"); }

fn pick(early: bool) -> Option<(Loud, u8)> {
    let _outer = Loud("outer");
    Some((Loud("in hand"), if early { None? } else { 1 }))
}

fn main() {
    let both = Both { second: Loud("second"), first: Loud("first") };
    let moved = both.second;
    consume(Loud("ignored"), moved);
    let _ = Loud("at once");
    println!("{}", Loud("temporary").0);
    pick(true);
    pick(false);

    let mut current = Some(Loud("old"));
    let place = &mut current;
    *place = Some(Loud("new"));
    let mut slot = Slot::Full(1, Loud("content"));
    println!("{}", matches!(slot, Slot::Full(1, _)));
    slot = Slot::Empty;

    for (index, item) in vec![Loud("a"), Loud("b"), Loud("c"), Loud("d")].into_iter().enumerate() {
        let _inner = Loud("inner");
        match index {
            0 => continue,
            1 => std::mem::forget(item),
            _ => break,
        }
    }
    let sometimes;
    if both.first.0.len() > 9 {
        sometimes = Loud("never made");
    }
    let _boxed: Vec<Box<dyn FnOnce()>> = {
        let captured = Loud("captured");
        vec![Box::new(move || drop(captured))]
    };
    println!("end");
}
