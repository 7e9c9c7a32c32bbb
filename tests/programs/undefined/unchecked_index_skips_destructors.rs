// get_unchecked is given an index beyond the end, and no destructor runs.
//@ exit 101
//@ stderr `get_unchecked` is given an index that is out of bounds
struct Loud;

impl Drop for Loud {
    fn drop(&mut self) {
        println!("dropped")
    }
}

fn main() {
    let _loud = Loud;
    println!("{}", unsafe { vec![1].get_unchecked(1) });
}
