//! Numbers. Their methods are written once, over the hidden traits here; the checker treats a type
//! parameter with one of these bounds as a primitive, with literals, operators and `as`.

/// Makes a wrapper print as the number inside it does, by each of these traits.
macro_rules! show_inner {
    ($type:ident: $($trait:ident),+) => {$(
        impl<T: $trait> $trait for $type<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $trait>::fmt(&self.0, f) }
        }
    )+};
}

mod error;
mod float;
mod int;
#[doc(hidden)]
pub mod limits;
mod nonzero;
mod wrapping;

pub use self::error::{IntErrorKind, ParseFloatError, ParseIntError, TryFromIntError};
pub use self::float::FpCategory;
pub use self::nonzero::{
    NonZero, NonZeroI128, NonZeroI16, NonZeroI32, NonZeroI64, NonZeroI8, NonZeroIsize, NonZeroU128,
    NonZeroU16, NonZeroU32, NonZeroU64, NonZeroU8, NonZeroUsize,
};
pub use self::wrapping::{Saturating, Wrapping};

use crate::array::ByteArray;

#[doc(hidden)]
pub trait Number: Copy + 'static {
    /// The array that `to_le_bytes` gives.
    type Bytes: ByteArray;
}

#[doc(hidden)]
pub trait Integer: Number {
    type Signed: Signed;
    type Unsigned: Unsigned;
}

#[doc(hidden)]
pub trait Signed: Integer {}

#[doc(hidden)]
pub trait Unsigned: Integer {}

#[doc(hidden)]
pub trait Float: Number {
    /// The integer that `to_bits` gives.
    type Bits: Unsigned;
}

macro_rules! integers {
    ($($signed:ident $unsigned:ident $bytes:literal),+) => {$(
        impl Number for $signed { type Bytes = [u8; $bytes]; }
        impl Number for $unsigned { type Bytes = [u8; $bytes]; }
        impl Integer for $signed { type Signed = $signed; type Unsigned = $unsigned; }
        impl Integer for $unsigned { type Signed = $signed; type Unsigned = $unsigned; }
        impl Signed for $signed {}
        impl Unsigned for $unsigned {}
    )+};
}

integers!(i32 u32 4, i64 u64 8, isize usize 8, i8 u8 1, i16 u16 2, i128 u128 16);

impl Number for f64 {
    type Bytes = [u8; 8];
}
impl Number for f32 {
    type Bytes = [u8; 4];
}
impl Float for f64 {
    type Bits = u64;
}
impl Float for f32 {
    type Bits = u32;
}
