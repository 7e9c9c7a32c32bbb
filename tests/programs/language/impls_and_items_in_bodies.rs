// An impl holds everywhere, even if it is written inside a function that comes later.
trait Named { fn name(&self) -> &'static str; }

struct Cat;

fn main() {
    println!("{} {}", Cat.name(), Cat.legs());
    setup();
}

fn setup() {
    impl Named for Cat { fn name(&self) -> &'static str { "cat" } }
    if true {
        impl Cat { fn legs(&self) -> u8 { 4 } }
    }
}
