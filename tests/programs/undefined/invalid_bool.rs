// A byte other than 0 and 1 is read as a bool.
//@ exit 101
//@ stderr 2 is not a valid `bool`
fn main() {
    println!("{}", unsafe { *[2u8].as_ptr().cast::<bool>() });
}
