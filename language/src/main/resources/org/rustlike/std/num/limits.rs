//! The modules named after the numeric types, such as `std::i32` and `std::f64::consts`.

macro_rules! integer_modules {
    ($($name:ident),+) => {$(
        pub mod $name {
            pub const MIN: $name = <$name>::MIN;
            pub const MAX: $name = <$name>::MAX;
        }
    )+};
}

integer_modules!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

macro_rules! float_modules {
    ($($name:ident),+) => {$(
        pub mod $name {
            pub const MIN: $name = <$name>::MIN;
            pub const MAX: $name = <$name>::MAX;
            pub const MIN_POSITIVE: $name = <$name>::MIN_POSITIVE;
            pub const EPSILON: $name = <$name>::EPSILON;
            pub const INFINITY: $name = <$name>::INFINITY;
            pub const NEG_INFINITY: $name = <$name>::NEG_INFINITY;
            pub const NAN: $name = <$name>::NAN;
            pub const RADIX: u32 = <$name>::RADIX;
            pub const DIGITS: u32 = <$name>::DIGITS;
            pub const MANTISSA_DIGITS: u32 = <$name>::MANTISSA_DIGITS;
            pub const MIN_EXP: i32 = <$name>::MIN_EXP;
            pub const MAX_EXP: i32 = <$name>::MAX_EXP;
            pub const MIN_10_EXP: i32 = <$name>::MIN_10_EXP;
            pub const MAX_10_EXP: i32 = <$name>::MAX_10_EXP;

            pub mod consts {
                pub const PI: $name = 3.14159265358979323846;
                pub const TAU: $name = 6.28318530717958647693;
                pub const E: $name = 2.71828182845904523536;
                pub const SQRT_2: $name = 1.41421356237309504880;
                pub const GOLDEN_RATIO: $name = 1.61803398874989484820;
                pub const EULER_GAMMA: $name = 0.57721566490153286061;
                pub const LN_2: $name = 0.69314718055994530942;
                pub const LN_10: $name = 2.30258509299404568402;
                pub const LOG2_E: $name = 1.44269504088896340736;
                pub const LOG2_10: $name = 3.32192809488736234787;
                pub const LOG10_E: $name = 0.43429448190325182765;
                pub const LOG10_2: $name = 0.30102999566398119521;
                pub const FRAC_PI_2: $name = 1.57079632679489661923;
                pub const FRAC_PI_3: $name = 1.04719755119659774615;
                pub const FRAC_PI_4: $name = 0.78539816339744830962;
                pub const FRAC_PI_6: $name = 0.52359877559829887308;
                pub const FRAC_PI_8: $name = 0.39269908169872415481;
                pub const FRAC_1_PI: $name = 0.31830988618379067154;
                pub const FRAC_2_PI: $name = 0.63661977236758134308;
                pub const FRAC_2_SQRT_PI: $name = 1.12837916709551257390;
                pub const FRAC_1_SQRT_2: $name = 0.70710678118654752440;
            }
        }
    )+};
}

float_modules!(f32, f64);
