// A pointer outlives the variable that it points at.
//@ exit 101
//@ stderr in memory that has been released
//@ stderr it was released at
fn dangle() -> *const i32 {
    let number = 1;
    &raw const number
}

fn main() {
    println!("{}", unsafe { *dangle() });
}
