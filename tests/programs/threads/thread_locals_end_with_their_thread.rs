use std::cell::{Cell, RefCell};
use std::thread;

struct Named(&'static str);

impl Drop for Named {
    fn drop(&mut self) {
        println!("drop {}, first alive: {:?}", self.0, FIRST.try_with(|_| ()));
    }
}

thread_local! {
    static FIRST: RefCell<Named> = RefCell::new(Named("first"));
    static COUNT: Cell<u32> = const { Cell::new(0) };
    static OTHER_COUNT: Cell<u32> = const { Cell::new(0) };
}

fn main() {
    COUNT.set(5);
    FIRST.set(Named("main's"));
    let worker = thread::spawn(|| {
        COUNT.set(COUNT.get() + 1);
        FIRST.with_borrow(|first| println!("{} {} {}", first.0, COUNT.get(), OTHER_COUNT.get()));
    });
    worker.join().unwrap();
    println!("joined, {} {COUNT:?}", COUNT.get());
}
