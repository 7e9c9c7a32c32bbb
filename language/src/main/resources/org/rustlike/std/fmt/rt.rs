//! What `format_args!` is made of. Each call becomes a tree of pieces whose type spells out the
//! arguments' types, so that writing them is a run of direct calls.

use super::{
    Alignment, Arguments, Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Pointer, Result,
    UpperExp, UpperHex, Write,
};
use crate::intrinsics as raw;

pub(super) const PLUS: u8 = 1;
pub(super) const MINUS: u8 = 2;
pub(super) const ALTERNATE: u8 = 4;
pub(super) const ZERO: u8 = 8;
pub(super) const DEBUG_LOWER_HEX: u8 = 16;
pub(super) const DEBUG_UPPER_HEX: u8 = 32;

/// What follows a placeholder's colon.
pub struct Spec {
    pub(super) fill: char,
    pub(super) align: Option<Alignment>,
    pub(super) flags: u8,
    pub(super) width: Option<usize>,
    pub(super) precision: Option<usize>,
}

/// A part of a format string.
pub trait Piece {
    fn write_to(&self, out: &mut dyn Write, spec: Option<&Spec>) -> Result;

    /// The text, if that is all there is.
    fn only_text(&self) -> Option<&'static str> {
        None
    }
}

/// The pieces are known to be `Piece`s. Asking again would report each argument's missing trait twice.
#[inline]
pub const fn arguments<'a, P: 'a>(pieces: &'a P) -> Arguments<'a> {
    Arguments { pieces: raw::unsize::<&'a P, &'a (dyn Piece + 'a)>(pieces) }
}

pub struct Text(&'static str);

#[inline]
pub const fn text(text: &'static str) -> Text {
    Text(text)
}

impl Piece for Text {
    #[inline]
    fn write_to(&self, out: &mut dyn Write, _spec: Option<&Spec>) -> Result {
        out.write_str(self.0)
    }

    fn only_text(&self) -> Option<&'static str> {
        Some(self.0)
    }
}

/// Two runs of pieces, one after the other.
pub struct Pair<A, B>(A, B);

impl<A: Piece, B: Piece> Piece for Pair<A, B> {
    #[inline]
    fn write_to(&self, out: &mut dyn Write, _spec: Option<&Spec>) -> Result {
        match self.0.write_to(out, None) {
            Ok(()) => self.1.write_to(out, None),
            failed => failed,
        }
    }
}

/// Declares the piece that prints a value by each trait, and the function that makes it.
macro_rules! pieces {
    ($($function:ident $trait:ident $piece:ident),+) => {$(
        pub struct $piece<'a, T: ?Sized>(&'a T);

        #[inline]
        pub const fn $function<'a, T: $trait + ?Sized>(value: &'a T) -> $piece<'a, T> { $piece(value) }

        impl<T: $trait + ?Sized> Piece for $piece<'_, T> {
            #[inline]
            fn write_to(&self, out: &mut dyn Write, spec: Option<&Spec>) -> Result {
                <T as $trait>::fmt(self.0, &mut Formatter { out, spec })
            }
        }
    )+};
}

pieces!(
    display Display AsDisplay, debug Debug AsDebug, binary Binary AsBinary, octal Octal AsOctal,
    lower_hex LowerHex AsLowerHex, upper_hex UpperHex AsUpperHex, lower_exp LowerExp AsLowerExp,
    upper_exp UpperExp AsUpperExp, pointer Pointer AsPointer
);

/// A value with the flags of its placeholder.
pub struct Styled<P>(P, Spec);

impl<P: Piece> Piece for Styled<P> {
    #[inline]
    fn write_to(&self, out: &mut dyn Write, _spec: Option<&Spec>) -> Result {
        self.0.write_to(out, Some(&self.1))
    }
}

pub fn with_spec<P>(
    piece: P,
    fill: char,
    align: u8,
    flags: u8,
    width: Option<usize>,
    precision: Option<usize>,
) -> Styled<P> {
    Styled(piece, spec(fill, align, flags, width, precision))
}

/// `align` is 0 for none, then left, centre and right.
fn spec(fill: char, align: u8, flags: u8, width: Option<usize>, precision: Option<usize>) -> Spec {
    let align = match align {
        1 => Some(Alignment::Left),
        2 => Some(Alignment::Center),
        3 => Some(Alignment::Right),
        _ => None,
    };
    if matches!(width, Some(0x10000..)) || matches!(precision, Some(0x10000..)) {
        raw::panic("Formatting argument out of range");
    }
    Spec { fill, align, flags, width, precision }
}
