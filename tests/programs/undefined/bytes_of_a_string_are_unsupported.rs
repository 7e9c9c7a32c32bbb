// What our values cannot mirror is refused at the operation.
//@ exit 101
//@ stderr error[unsupported]: RustLike cannot mirror the bytes of a
fn main() {
    let text = String::new();
    println!("{}", unsafe { *(&raw const text).cast::<u8>() });
}
