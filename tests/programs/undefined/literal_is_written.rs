// A write to a literal would reach every context that shares the code.
//@ exit 101
//@ stderr made from a shared reference
fn main() {
    unsafe { *"text".as_ptr().cast_mut() = b'n' }
}
