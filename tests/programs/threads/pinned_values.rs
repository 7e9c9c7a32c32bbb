use std::fmt::Debug;
use std::marker::PhantomPinned;
use std::pin::{pin, Pin};
use std::{rc::Rc, sync::Arc};

#[derive(Debug)]
struct Counter {
    count: u32,
    _fixed: PhantomPinned,
}

impl Counter {
    fn bump(self: Pin<&mut Self>) {
        *unsafe { self.map_unchecked_mut(|counter| &mut counter.count) } += 1;
    }
}

fn main() {
    let mut counter = pin!(Counter { count: 0, _fixed: PhantomPinned });
    counter.as_mut().bump();
    unsafe { counter.as_mut().get_unchecked_mut().count += 10 };
    println!("{}", unsafe { counter.as_ref().map_unchecked(|counter| &counter.count) });
    counter.set(Counter { count: 3, _fixed: PhantomPinned });
    println!("{:?}", counter.into_ref().get_ref());

    let mut boxed = Box::pin(4);
    *Pin::new(&mut boxed).as_deref_mut().get_mut() += 1;
    println!("{} {}", boxed == Rc::pin(5), boxed < Arc::pin(2));
    let hidden: Pin<Box<dyn Debug>> = boxed;
    println!("{hidden:?} {}", Pin::into_inner(Box::into_pin(Box::new('p'))));
    println!("{}", unsafe { Pin::into_inner_unchecked(Pin::new_unchecked(&6)) });
    println!("{} {:?}", Pin::static_ref("text"), Pin::static_mut(Box::leak(Box::new(()))));
}
