//@ exit 101
//@ stderr attempt to shift left with overflow
fn main() {
    for distance in 14..20 {
        println!("{}", 1i16 << distance);
    }
}
