// Safe code meets elements that set_len claimed were there.
//@ exit 101
//@ stderr undefined behavior: a value is used that is uninitialised
fn main() {
    let mut names = Vec::<String>::with_capacity(1);
    unsafe { names.set_len(1) };
    println!("{}", names[0].len());
}
