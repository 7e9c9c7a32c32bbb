// An integer is read from an odd address.
//@ exit 101
//@ stderr a misaligned access
fn main() {
    let words = [0u32; 2];
    println!("{}", unsafe { *words.as_ptr().byte_add(1) });
}
