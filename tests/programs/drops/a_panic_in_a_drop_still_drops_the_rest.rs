//@ exit 101
//@ stderr bad drop
struct Loud(u8);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {} {}", self.0, std::thread::panicking());
        assert!(self.0 != 2, "bad drop");
    }
}

fn main() {
    let _last = Loud(5);
    let _both = (vec![Loud(1), Loud(2), Loud(3)], Loud(4));
}
