//! What `format_args!` is made of.
//!
//! A shared reference is its target's value, so one to a local here stays good after the return.

use super::{
    Alignment, Arguments, Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Pointer, Result,
    UpperExp, UpperHex,
};
use crate::intrinsics::extend;

pub(super) const PLUS: u8 = 1;
pub(super) const MINUS: u8 = 2;
pub(super) const ALTERNATE: u8 = 4;
pub(super) const ZERO: u8 = 8;
pub(super) const DEBUG_LOWER_HEX: u8 = 16;
pub(super) const DEBUG_UPPER_HEX: u8 = 32;

/// A part of a format string.
pub enum Piece<'a> {
    Text(&'static str),
    Value(&'a (dyn Display + 'a), Option<&'a Spec>),
}

/// What follows a placeholder's colon.
pub struct Spec {
    pub(super) fill: char,
    pub(super) align: Option<Alignment>,
    pub(super) flags: u8,
    pub(super) width: Option<usize>,
    pub(super) precision: Option<usize>,
}

pub const fn arguments<'a>(pieces: &'a [Piece<'a>]) -> Arguments<'a> {
    Arguments { pieces }
}

pub const fn text<'a>(text: &'static str) -> Piece<'a> {
    Piece::Text(text)
}

pub const fn display<'a, T: Display + ?Sized>(value: &'a T) -> Piece<'a> {
    let sized: &'a &'a T = extend(&value);
    Piece::Value(sized, None)
}

/// Declares a function like `display` for another trait, through a type that displays by that trait.
macro_rules! pieces {
    ($($function:ident $trait:ident $adapter:ident),+) => {$(
        struct $adapter<'a, T: ?Sized>(&'a T);

        impl<T: $trait + ?Sized> Display for $adapter<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { <T as $trait>::fmt(self.0, f) }
        }

        pub fn $function<'a, T: $trait + ?Sized>(value: &'a T) -> Piece<'a> {
            let adapter: &'a $adapter<'a, T> = extend(&$adapter(value));
            Piece::Value(adapter, None)
        }
    )+};
}

pieces!(
    debug Debug AsDebug, binary Binary AsBinary, octal Octal AsOctal, lower_hex LowerHex AsLowerHex,
    upper_hex UpperHex AsUpperHex, lower_exp LowerExp AsLowerExp, upper_exp UpperExp AsUpperExp,
    pointer Pointer AsPointer
);

/// `align` is 0 for none, then left, centre and right.
pub fn with_spec<'a>(
    piece: Piece<'a>,
    fill: char,
    align: u8,
    flags: u8,
    width: Option<usize>,
    precision: Option<usize>,
) -> Piece<'a> {
    let align = match align {
        1 => Some(Alignment::Left),
        2 => Some(Alignment::Center),
        3 => Some(Alignment::Right),
        _ => None,
    };
    if width.unwrap_or(0) > 0xFFFF || precision.unwrap_or(0) > 0xFFFF {
        crate::intrinsics::panic("Formatting argument out of range");
    }
    match piece {
        Piece::Value(value, _) => {
            Piece::Value(value, Some(extend(&Spec { fill, align, flags, width, precision })))
        }
        text => text,
    }
}
