// What is leaked can be changed for as long as the program runs.
//@ leaks
use std::{ffi::OsString, path::PathBuf};

fn main() {
    let (number, numbers, text): (&'static mut u8, _, _) = (Box::leak(Box::new(1)), vec![1, 2].leak(), String::from("a").leak());
    *number += 1;
    numbers.reverse();
    text.make_ascii_uppercase();
    println!("{number} {numbers:?} {text} {:?} {:?}", OsString::from("b").leak(), PathBuf::from("c").leak());
}
