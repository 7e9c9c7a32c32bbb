use std::cell::RefCell;
use std::rc::{Rc, Weak};

trait Counter {
    fn bump(&mut self) -> u32;
}

struct Loud(u32);

impl Counter for Loud {
    fn bump(&mut self) -> u32 { self.0 += 1; self.0 }
}

impl Counter for u32 {
    fn bump(&mut self) -> u32 { *self *= 2; *self }
}

impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0); }
}

fn main() {
    let loud = Rc::new(RefCell::new(Loud(1)));
    let number = Rc::new(RefCell::new(3u32));
    let counters: Vec<Rc<RefCell<dyn Counter>>> = vec![loud.clone(), number.clone()];
    for counter in &counters {
        counter.borrow_mut().bump();
    }
    println!("{} {} {}", loud.borrow().0, number.borrow(), Rc::strong_count(&loud));
    let weak: Weak<RefCell<dyn Counter>> = Rc::downgrade(&counters[0]);
    drop(loud);
    println!("{}", weak.upgrade().is_some());
    drop(counters);
    println!("{}", weak.upgrade().is_some());

    let text: Rc<str> = Rc::from("shared");
    let items: Rc<[Loud]> = Rc::new([Loud(7), Loud(8)]);
    let boxed: Box<dyn Counter> = Box::new(Loud(9));
    let _moved: Rc<dyn Counter> = Rc::from(boxed);
    println!("{text} {}", items.len());
}
