//! The conversions that lose nothing on any platform. Exactly Rust's, since inference depends on them.

macro_rules! lossless {
    ($($from:ty => $($to:ty),+;)+) => {$($(
        impl From<$from> for $to {
            fn from(value: $from) -> $to { value as $to }
        }
    )+)+};
}

lossless! {
    bool => u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize;
    u8 => u16, u32, u64, u128, usize, i16, i32, i64, i128, isize, f32, f64;
    u16 => u32, u64, u128, usize, i32, i64, i128, f32, f64;
    u32 => u64, u128, i64, i128, f64;
    u64 => u128, i128;
    i8 => i16, i32, i64, i128, isize, f32, f64;
    i16 => i32, i64, i128, isize, f32, f64;
    i32 => i64, i128, f64;
    i64 => i128;
}
