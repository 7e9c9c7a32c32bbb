// ptr::read makes a second owner, and both are dropped.
//@ exit 101
//@ stderr memory is released a second time
fn main() {
    let text = String::from("twice");
    drop(unsafe { std::ptr::read(&text) });
}
