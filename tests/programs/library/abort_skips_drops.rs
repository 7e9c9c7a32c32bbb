// `abort` ends the program with the status of the signal, and drops nothing.
//@ exit 134
struct Loud;

impl Drop for Loud {
    fn drop(&mut self) { println!("dropped") }
}

fn main() {
    let _loud = Loud;
    std::process::abort();
}
