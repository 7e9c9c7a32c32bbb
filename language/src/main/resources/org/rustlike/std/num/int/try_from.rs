//! The conversions between integers that may fail: every pair that `From` leaves out.

use crate::num::{Integer, TryFromIntError};

fn convert<A: Integer, B: Integer>(value: A) -> Result<B, TryFromIntError> {
    let converted = value as B;
    if converted as A == value && (converted < 0) == (value < 0) {
        Ok(converted)
    } else {
        Err(TryFromIntError(()))
    }
}

macro_rules! fallible {
    ($($from:ty => $($to:ty),+;)+) => {$($(
        impl TryFrom<$from> for $to {
            type Error = TryFromIntError;

            fn try_from(value: $from) -> Result<$to, TryFromIntError> { convert(value) }
        }
    )+)+};
}

fallible! {
    u8 => i8;
    u16 => u8, i8, i16, isize;
    u32 => u8, u16, usize, i8, i16, i32, isize;
    u64 => u8, u16, u32, usize, i8, i16, i32, i64, isize;
    u128 => u8, u16, u32, u64, usize, i8, i16, i32, i64, i128, isize;
    usize => u8, u16, u32, u64, u128, i8, i16, i32, i64, i128, isize;
    i8 => u8, u16, u32, u64, u128, usize;
    i16 => u8, u16, u32, u64, u128, usize, i8;
    i32 => u8, u16, u32, u64, u128, usize, i8, i16, isize;
    i64 => u8, u16, u32, u64, u128, usize, i8, i16, i32, isize;
    i128 => u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, isize;
    isize => u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128;
}

impl<T: Integer> TryFrom<T> for bool {
    type Error = TryFromIntError;

    fn try_from(value: T) -> Result<bool, TryFromIntError> {
        if value == 0 || value == 1 {
            Ok(value == 1)
        } else {
            Err(TryFromIntError(()))
        }
    }
}
