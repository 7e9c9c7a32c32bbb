#![allow(dead_code)]
use std::mem::{size_of, size_of_val};

struct Mixed(u8, u32, u16);
enum Token { Number(f64), Name(String), End }
enum Small { A(u8), B(u16), C }

fn main() {
    println!("{} {} {}", size_of::<Mixed>(), size_of::<Token>(), size_of::<Small>());
    println!("{} {} {}", size_of::<Option<Box<u8>>>(), size_of::<Option<u32>>(), size_of::<Option<Option<bool>>>());
    println!("{} {} {}", size_of::<&str>(), size_of::<Vec<u8>>(), size_of::<Option<String>>());
    println!("{} {} {}", size_of::<()>(), size_of::<[u16; 5]>(), size_of_val(&[1u32, 2, 3][..]));
}
