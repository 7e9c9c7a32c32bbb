// Answers `TYPE NUMBER…` with the numbers sorted but for the outer two, and then with all sorted stably by their last byte.
macro_rules! sort_as {
    ($name:expr, $words:expr; $($type:ty)+) => {$(
        if $name == stringify!($type) {
            let mut numbers: Vec<$type> = $words.iter().map(|word| word.parse().unwrap()).collect();
            let mut boxed: Vec<Box<$type>> = numbers.iter().copied().map(Box::new).collect();
            if let [_, inner @ .., _] = &mut numbers[..] {
                inner.sort_unstable();
            }
            boxed.sort_by_key(|number| **number as u8);
            println!("{numbers:?} {boxed:?}");
        }
    )+};
}

fn main() {
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let words: Vec<&str> = line.split(' ').collect();
        sort_as!(words[0], words[1..]; i8 u8 i16 u16 i32 u32 i64 u64 i128 u128);
    }
}
