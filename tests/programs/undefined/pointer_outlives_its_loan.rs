// The call got a copy of the words, so a later write through its pointer would be lost.
//@ exit 101
//@ stderr error[unsupported]: RustLike cannot mirror a pointer that outlives the call
fn first(bytes: &mut [u8; 8]) -> *mut u8 {
    bytes.as_mut_ptr()
}

fn main() {
    let mut words = [0u32; 2];
    unsafe { *first(&mut *(&raw mut words).cast()) = 1 };
    println!("{words:?}");
}
