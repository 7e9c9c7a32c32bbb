#[derive(Clone, Debug, Default, PartialEq)]
struct Wide {
    a: u8, b: i16, c: f64, d: u64, e: char, f: bool, g: f32, h: i32, i: usize, j: i8,
    k: String, l: Vec<u8>, m: Option<String>, n: (u8, u8), o: [u8; 1], p: i128, q: String, r: String, s: String, t: (),
}

fn bump(value: &mut i8) { *value -= 1; }

fn main() {
    let mut wide = Wide { i: 9, s: "last".to_string(), ..Default::default() };
    bump(&mut wide.j);
    let mut other = wide.clone();
    other.s.push('!');
    std::mem::swap(&mut wide, &mut other);
    println!("{wide:?} {}", wide == other);
}
