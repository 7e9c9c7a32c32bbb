use std::sync::Mutex;

const fn squares<const N: usize>() -> [u32; N] {
    let mut table = [0; N];
    let mut i = 0;
    while i < N {
        table[i] = (i * i) as u32;
        i += 1;
    }
    table
}

const TABLE: [u32; 6] = squares();
const EMPTY: Vec<u8> = Vec::new();
static NAMES: [&str; 2] = ["zero", "one"];
static CALLS: Mutex<u32> = Mutex::new(0);

trait Sides { const COUNT: usize; const DOUBLE: usize = Self::COUNT * 2; }
impl Sides for u8 { const COUNT: usize = 3; }

fn count() -> u32 {
    let mut calls = CALLS.lock().unwrap();
    *calls += 1;
    *calls
}

fn main() {
    let mut lists = [EMPTY; 2];
    lists[0].push(1);
    let mut table = TABLE;
    table[0] = 9;
    println!("{lists:?} {EMPTY:?} {table:?} {} {}", TABLE[count() as usize], NAMES[1]);
    println!("{} {}", count(), u8::DOUBLE);
}
