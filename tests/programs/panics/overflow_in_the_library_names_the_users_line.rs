//@ exit 101
//@ stderr attempt to add with overflow
fn main() {
    println!("before");
    let total: u8 = [200u8, 100].iter().sum();
    println!("{total}");
}
