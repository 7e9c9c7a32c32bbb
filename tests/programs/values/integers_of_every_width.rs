// Values come through a function so that nothing is worked out before the program runs.
fn id<T>(value: T) -> T { value }

macro_rules! show {
    ($($t:ty),*) => {$({
        let (low, high) = (id(<$t>::MIN), id(<$t>::MAX));
        println!("{} {} {} {}", stringify!($t), low, high, high / 7 % 100);
        println!("  {} {} {:?} {:?}", high.wrapping_add(2), high.wrapping_mul(3), high.checked_add(1), low.checked_sub(1));
        println!("  {:?} {} {} {}", (high / 2).checked_mul(2), high >> 3, low >> 1, !id(5 as $t));
        println!("  {} {} {} {}", high.leading_zeros(), low.trailing_zeros(), high.count_ones(), id(0x12 as $t).rotate_right(3));
        println!("  {:x} {} {} {}", id(0x12 as $t).swap_bytes(), high > low, high as f32, low as f64);
    })*};
}

fn main() {
    show!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
    println!("{} {}", id(-7) / 2, id(-7) % 2);
    println!("{} {}", id(u64::MAX - 4) / id(10), id(u64::MAX) % id(u64::MAX - 1));
    let mut state = 0x9E37_79B9_7F4A_7C15u64;
    let mut digest = 0u128;
    for _ in 0..2000 {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        let dividend = state as u128 * state.rotate_left(17) as u128;
        let divisor = (dividend >> (state % 127)) / 3 + 1;
        digest = digest.rotate_left(5) ^ (dividend / divisor) ^ (dividend % divisor) ^ ((dividend as i128) / -(divisor as i128)) as u128;
    }
    println!("{digest}");
}
