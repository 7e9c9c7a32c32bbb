// The result keeps the reference, so a copy for the length of the call would not do.
//@ exit 101
//@ stderr error[unsupported]: RustLike cannot mirror a mutable slice of `u8`
fn tail(bytes: &mut [u8]) -> &mut [u8] {
    &mut bytes[1..]
}

fn main() {
    let mut words = [0u32; 2];
    tail(unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), 8) })[0] = 1;
    println!("{words:?}");
}
