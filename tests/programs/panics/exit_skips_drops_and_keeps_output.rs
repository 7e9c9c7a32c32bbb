//@ exit 3
struct Loud;

impl Drop for Loud {
    fn drop(&mut self) { println!("never"); }
}

fn main() {
    let _loud = Loud;
    println!("kept");
    std::process::exit(3);
}
