// Answers `TYPE A B DISTANCE` with the results of that type's operations.
macro_rules! answer {
    ($words:ident: $($type:ident)+) => {
        match $words[0] {
            $(stringify!($type) => {
                let (a, b): ($type, $type) = ($words[1].parse().unwrap(), $words[2].parse().unwrap());
                let distance: u32 = $words[3].parse().unwrap();
                let exp = distance % 5;
                print!("{:?} {} {} ", a.checked_add(b), a.wrapping_add(b), a.saturating_add(b));
                print!("{:?} {} {} ", a.checked_sub(b), a.wrapping_sub(b), a.saturating_sub(b));
                print!("{:?} {} {} ", a.checked_mul(b), a.wrapping_mul(b), a.saturating_mul(b));
                print!("{:?} {} {} ", a.checked_pow(exp), a.wrapping_pow(exp), a.saturating_pow(exp));
                print!("{} {} {} {} ", a << distance, a >> distance, a ^ b, a.cmp(&b) as i8);
                print!("{} {} {} {a:x} {} ", a.abs_diff(b), a.count_ones(), a.leading_zeros(), a as i32);
                print!("{} {}", (a as f64).to_bits() as i64, (a as f32).to_bits() as i32);
                if b != 0 {
                    print!(" {:?} {} {}", a.checked_div(b), a.wrapping_div(b), a.saturating_div(b));
                    print!(" {} {}", a.wrapping_rem(b), a.wrapping_rem_euclid(b));
                }
                println!();
            })+
            other => panic!("no type is called {other}"),
        }
    };
}

fn main() {
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let words: Vec<&str> = line.split(' ').collect();
        answer!(words: i8 i16 i32 i64 i128 u8 u16 u32 u64 u128);
    }
}
