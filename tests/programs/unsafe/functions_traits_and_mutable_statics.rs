#![allow(static_mut_refs)]
//@ leaks

static mut TOTAL: u32 = 1;
static mut NAMES: Vec<String> = Vec::new();

unsafe fn add(amount: u32) -> u32 {
    TOTAL += amount;
    TOTAL
}

unsafe trait Trusted {
    unsafe fn answer(&self) -> u8 {
        3
    }
}

unsafe impl Trusted for u8 {}

fn main() {
    unsafe {
        println!("{} {}", add(2), add(3));
        let pointer: unsafe fn(u32) -> u32 = add;
        pointer(1);
        println!("{} {}", TOTAL, 1u8.answer());
        NAMES.push("a".into());
        println!("{NAMES:?}");
        NAMES = Vec::new();
        println!("{NAMES:?}");
    }
}
