// A box is made of memory that is not on the heap.
//@ exit 101
//@ stderr a pointer that the allocator did not give
fn main() {
    let mut number = 1;
    drop(unsafe { Box::from_raw(&raw mut number) });
}
