// The checked, wrapping and saturating families, bits, bytes and parsing.
use std::num::{NonZeroU8, Saturating, Wrapping};

fn main() {
    println!(
        "{:?}",
        (i8::MIN.checked_div(-1), i8::MIN.wrapping_abs(), i8::MIN.saturating_neg(), i8::MIN.unsigned_abs())
    );
    println!(
        "{:?}",
        (100i8.saturating_mul(-2), 3u8.saturating_pow(9), (-3i8).saturating_pow(9), 3u8.overflowing_pow(9))
    );
    println!(
        "{:?}",
        (5u8.checked_add_signed(-6), 250u8.saturating_add_signed(9), (-5i8).checked_add_unsigned(200))
    );
    println!(
        "{:?}",
        ((-7i32).div_euclid(2), (-7i32).rem_euclid(-2), 7u32.div_ceil(2), 7u32.next_multiple_of(5))
    );
    println!(
        "{:?}",
        (u128::MAX.isqrt(), i8::MAX.isqrt(), 1000u32.ilog10(), 0u8.checked_ilog2(), (-7i8).midpoint(2))
    );
    println!(
        "{:?}",
        (
            0u8.next_power_of_two(),
            129u8.checked_next_power_of_two(),
            0x81u8.rotate_right(1),
            (-1i16).unbounded_shr(40)
        )
    );
    println!("{:?} {:?} {}", 0x1234u16.to_be_bytes(), (-2i32).to_le_bytes(), i128::from_be_bytes([0xFF; 16]));
    println!("{:?} {}", 1.5f32.to_be_bytes(), f64::from_le_bytes(2.25f64.to_le_bytes()));
    for text in ["", "+", "-", "+7", "-128", "128", "-129", "1_0", " 1"] {
        println!("{text:?} {:?} {:?}", text.parse::<i8>(), text.parse::<u8>());
    }
    println!("{:?} {:?} {:?}", u8::try_from(-1i32), i64::try_from(u64::MAX), usize::try_from(5i8));
    println!(
        "{} {} {:?}",
        Wrapping(250u8) + Wrapping(10),
        Saturating(250u8) + Saturating(10),
        NonZeroU8::new(0)
    );
    println!("{:e} {:.1e} {:.0e} {:E} {:#010b} {:+x} {:#x?}", 1200u32, 1250, 999, -5i8, 5u8, -1i8, [10u8]);
    println!("{:?}", (f64::MAX, f32::MIN_POSITIVE, f32::EPSILON, 1e16, 1e-5, -0.0, 1.0f32.next_up()));
    println!(
        "{:+08.2} {:+5} {:?} {:?}",
        -1.005,
        f64::NAN,
        (-0.0f64).total_cmp(&0.0),
        [0.0f64; 0].iter().sum::<f64>()
    );
    println!(
        "{:?}",
        ((250u8..=255).step_by(2).collect::<Vec<_>>(), (-128i8..127).len(), ('a'..='e').rev().nth(1))
    );
}
