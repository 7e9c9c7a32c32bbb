//@ exit 101
//@ stderr attempt to calculate the remainder with a divisor of zero
fn main() {
    for divisor in (0..3u128).rev() {
        println!("{}", 7 % divisor);
    }
}
