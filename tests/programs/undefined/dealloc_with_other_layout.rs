// A block is released with a size that it does not have.
//@ exit 101
//@ stderr a release of 4 bytes aligned to 4, but the allocation has 8
//@ stderr was allocated at
use std::alloc::{alloc, dealloc, Layout};

fn main() {
    unsafe { dealloc(alloc(Layout::new::<[u32; 2]>()), Layout::new::<u32>()) }
}
