// The rarer methods of integers and floats, and the wrappers around integers.

macro_rules! show {
    ($($value:expr),+ $(,)?) => {{ $(print!("{:?}; ", $value);)+ println!(); }};
}

use std::hint::black_box;
use std::num::*;
use std::ops::*;

macro_rules! integers {
    ($($type:ident),+) => {$(
        for (a, b) in [($type::min_value(), !0), ($type::max_value(), 2), (black_box(100), 7)] {
            show!(a.overflowing_add(b), a.overflowing_sub(b), a.overflowing_mul(b), a.overflowing_neg(), a.overflowing_shl(9), a.overflowing_shr(200));
            show!(a.overflowing_div(b), a.overflowing_rem(b), a.overflowing_div_euclid(b), a.overflowing_rem_euclid(b), a.saturating_div(b));
            show!(a.wrapping_shr(9), a.wrapping_div(b), a.wrapping_rem(b), a.wrapping_div_euclid(b), a.wrapping_rem_euclid(b), a.wrapping_pow(3));
            show!(a.checked_shr(8), a.checked_div_euclid(b), a.checked_rem_euclid(b), a.checked_pow(2), a.unbounded_shl(8), a.checked_ilog(b), a.checked_ilog10());
            show!(a.leading_ones(), a.trailing_ones(), $type::from_be(a.to_le()), $type::from_le(a.to_be()), a.wrapping_sub(b), a.saturating_add(b), bool::try_from(a));
        }
        let a: $type = 50;
        show!(a.strict_add(1), a.strict_sub(1), a.strict_mul(2), a.strict_div(7), a.strict_rem(7), a.strict_div_euclid(7), a.strict_rem_euclid(7));
        show!(a.strict_shl(1), a.strict_shr(1), a.strict_pow(1), (a - a).strict_neg(), a.ilog(3), $type::from_ne_bytes(a.to_ne_bytes()));
    )+};
}

macro_rules! unsigned {
    ($($type:ident),+) => {$(
        for a in [0, $type::MAX / 3, $type::MAX] {
            show!(a.carrying_add(1, true), a.borrowing_sub(0, true), a.carrying_mul(a, 5), a.carrying_mul_add($type::MAX, a, a), a.checked_signed_diff(1));
            show!(a.overflowing_add_signed(-1), a.overflowing_sub_signed(-1), a.wrapping_add_signed(-1), a.wrapping_sub_signed(-1), a.checked_sub_signed(1));
            show!(a.saturating_sub_signed(-1), a.is_multiple_of(5), a.checked_next_multiple_of(4), a.cast_signed(), (a / 2).strict_add_signed(1).strict_sub_signed(-1));
        }
    )+};
}

fn signed() {
    for a in [i8::MIN, -1, 100] {
        show!(a.overflowing_abs(), a.checked_abs(), a.saturating_abs(), a.overflowing_add_unsigned(200), a.overflowing_sub_unsigned(200));
        show!(a.wrapping_add_unsigned(200), a.wrapping_sub_unsigned(200), a.checked_sub_unsigned(200), a.saturating_add_unsigned(200));
        show!(a.saturating_sub_unsigned(200), a.is_positive(), a.is_negative(), a.checked_isqrt(), a.cast_unsigned());
        show!(a.strict_add_unsigned(2).strict_sub_unsigned(1).strict_abs());
        let n = NonZero::new(a).unwrap();
        show!(n.checked_abs(), n.overflowing_abs(), n.saturating_abs(), n.wrapping_abs(), n.unsigned_abs(), n.checked_neg(), n.overflowing_neg());
        show!(n.saturating_neg(), n.wrapping_neg(), n.is_negative(), n.cast_unsigned(), n.count_ones(), n.saturating_pow(3), NonZeroI64::from(n), NonZeroU8::try_from(n));
    }
    let (n, mut plain) = (NonZeroU32::new(20).unwrap(), 50u32);
    plain /= n;
    plain %= n;
    show!(n.isqrt(), n.div_ceil(n.isqrt()), n.midpoint(NonZero::<u32>::MIN), n.checked_next_power_of_two(), (-n.cast_signed()).abs(), n | 1, 2 | n, plain);
    println!("{n:#x} {n:b} {n:e}");
}

fn wrappers() {
    let (mut w, mut s) = (Wrapping(200u8), Saturating(100i8));
    show!(&w + &w, &w * w, w - &Wrapping(201), -&w, !&w, w << 9, &w >> &1, w.reverse_bits(), [w, w].iter().product::<Wrapping<u8>>());
    (w += &100, w ^= &Wrapping(3), s *= 2, s -= &Saturating(7));
    show!(w, s, -Saturating::<i8>::MIN, s.pow(2), (-s).abs(), s.signum(), s.count_zeros(), s.rotate_left(3), Saturating::<i8>::BITS, s.is_positive());
    show!([Saturating(200u8); 2].iter().sum::<Saturating<u8>>(), Saturating::<u16>::from_be(Saturating(1)), Saturating(4u8).is_power_of_two());
    let mut n = 100u32;
    (n.sub_assign(1), n.mul_assign(4), n.div_assign(3), n.rem_assign(100), n.bitor_assign(3), n.bitand_assign(0xFE), n.bitxor_assign(1), n.shl_assign(2), n.shr_assign(1));
    show!(n, n.div(3), n.rem(3), n.bitand(6), n.bitor(1), n.bitxor(2), n.shl(1u8), n.shr(1u8), n.not(), n.ne(&1), n.le(&1), n.gt(&1), n.ge(&1));
}

#[allow(deprecated)]
fn floats() {
    for x in [0.0f64, -2.5, 1e-310, f64::INFINITY] {
        show!(x.is_normal(), x.is_subnormal(), x.is_sign_positive(), x.classify(), 3f64.copysign(x), x.recip(), x.abs_sub(-1.0), x.round_ties_even(), x.next_down());
    }
    let x = 0.5f64;
    println!("{:.9?}", [x.exp2(), x.exp_m1(), x.ln_1p(), x.log(3.0), x.tan(), x.sin_cos().1, x.asin(), x.acos(), x.atan()]);
    println!("{:.9?}", [x.sinh(), x.cosh(), x.tanh(), x.asinh(), x.recip().acosh(), x.atanh()]);
    show!(std::f32::DIGITS, std::f64::MAX_10_EXP, std::f64::MANTISSA_DIGITS);
}

fn main() {
    integers!(i8, u64, i128);
    unsigned!(u8, u64, u128);
    signed();
    wrappers();
    floats();
}
