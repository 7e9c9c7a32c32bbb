// A block from alloc is read before it is written.
//@ exit 101
//@ stderr is read from uninitialised memory
use std::alloc::{alloc, Layout};

fn main() {
    println!("{}", unsafe { *alloc(Layout::new::<u64>()).cast::<u64>() });
}
