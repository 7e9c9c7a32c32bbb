//! Formatting: the traits behind `{}` and its kin, and the `Formatter` that they write to.

mod builders;
#[impls(Binary, Octal, LowerHex, UpperHex, LowerExp, UpperExp, Pointer, pad_address)]
mod notation;
mod pad;
#[doc(hidden)]
pub mod rt;

pub use self::builders::{from_fn, DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple, FromFn};

use self::rt::{Piece, Spec};
use crate::intrinsics as raw;
use crate::num::{Float, Integer};

pub type Result = crate::result::Result<(), Error>;

/// The destination refused the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

error_with_message!(Error, "an error occurred when formatting an argument");

macro_rules! formatting_traits {
    ($($trait:ident),+) => {$(
        pub trait $trait {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result;
        }

        impl<T: ?Sized + $trait> $trait for &T {
            #[inline]
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { T::fmt(*self, f) }
        }

        impl<T: ?Sized + $trait> $trait for &mut T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { T::fmt(&**self, f) }
        }
    )+};
}

formatting_traits!(Display, Debug, Binary, Octal, LowerHex, UpperHex, LowerExp, UpperExp);

/// `{:p}`.
pub trait Pointer {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// A destination for text.
pub trait Write {
    fn write_str(&mut self, text: &str) -> Result;

    fn write_char(&mut self, c: char) -> Result {
        self.write_str(c.as_text())
    }

    #[inline]
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        let mut out = self;
        write(&mut out, args)
    }
}

impl<W: Write + ?Sized> Write for &mut W {
    fn write_str(&mut self, text: &str) -> Result {
        W::write_str(&mut **self, text)
    }

    fn write_char(&mut self, c: char) -> Result {
        W::write_char(&mut **self, c)
    }

    #[inline]
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        W::write_fmt(&mut **self, args)
    }
}

/// A format string with its arguments, not yet written.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    pieces: &'a (dyn Piece + 'a),
}

impl Arguments<'_> {
    pub const fn as_str(&self) -> Option<&'static str> {
        self.pieces.only_text()
    }
}

impl Display for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write(f.out, *self)
    }
}

impl Debug for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write(f.out, *self)
    }
}

// The functions that take `Arguments` are inlined, so that each call has its own inline cache.
#[inline]
pub fn write(out: &mut dyn Write, args: Arguments<'_>) -> Result {
    args.pieces.write_to(out, None)
}

#[inline]
pub fn format(args: Arguments<'_>) -> String {
    let mut text = String::new();
    if let Err(_) = write(&mut text, args) {
        formatting_failed();
    }
    text
}

#[cold]
pub(crate) fn formatting_failed() -> ! {
    raw::panic("a formatting trait implementation returned an error when the underlying stream did not")
}

/// Where a value stands within its width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Right,
    Center,
}

/// A destination, with the flags of the placeholder being filled.
pub struct Formatter<'a> {
    out: &'a mut (dyn Write + 'a),
    /// `None` for a placeholder without flags, the common and fast case.
    spec: Option<&'a Spec>,
}

impl<'a> Formatter<'a> {
    pub(crate) fn plain(out: &'a mut (dyn Write + 'a)) -> Self {
        Formatter { out, spec: None }
    }

    #[inline]
    pub fn write_str(&mut self, text: &str) -> Result {
        self.out.write_str(text)
    }

    #[inline]
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        write(self.out, args)
    }

    /// Writes text, cut to the precision and padded to the width.
    #[inline]
    pub fn pad(&mut self, text: &str) -> Result {
        match self.spec {
            None => self.out.write_str(text),
            Some(spec) => pad::text(self.out, spec, text),
        }
    }

    /// As `pad`, for text that has used the precision in its own way.
    pub(crate) fn pad_whole(&mut self, text: &str) -> Result {
        match self.spec {
            None => self.out.write_str(text),
            Some(spec) => pad::text(self.out, &Spec { precision: None, ..*spec }, text),
        }
    }

    /// Writes digits with their sign, padded to the width; `prefix` shows only with `#`.
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, digits: &str) -> Result {
        if let Some(spec) = self.spec {
            return pad::number(self.out, spec, is_nonnegative, prefix, digits);
        }
        if !is_nonnegative {
            self.out.write_str("-")?;
        }
        self.out.write_str(digits)
    }

    pub fn fill(&self) -> char {
        match self.spec {
            Some(spec) => spec.fill,
            None => ' ',
        }
    }

    pub fn flags(&self) -> u32 {
        self.spec.map_or(0, |spec| spec.flags as u32)
    }

    pub fn align(&self) -> Option<Alignment> {
        self.spec?.align
    }

    pub fn width(&self) -> Option<usize> {
        self.spec?.width
    }

    pub fn precision(&self) -> Option<usize> {
        self.spec?.precision
    }

    pub fn sign_plus(&self) -> bool {
        self.has(rt::PLUS)
    }

    pub fn sign_minus(&self) -> bool {
        self.has(rt::MINUS)
    }

    pub fn alternate(&self) -> bool {
        self.has(rt::ALTERNATE)
    }

    pub fn sign_aware_zero_pad(&self) -> bool {
        self.has(rt::ZERO)
    }

    fn has(&self, flag: u8) -> bool {
        match self.spec {
            Some(spec) => spec.flags & flag != 0,
            None => false,
        }
    }

    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> {
        DebugStruct::new(self, name)
    }

    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> {
        DebugTuple::new(self, name)
    }

    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> {
        DebugList::new(self)
    }

    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a> {
        DebugSet::new(self)
    }

    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a> {
        DebugMap::new(self)
    }
}

impl Write for Formatter<'_> {
    fn write_str(&mut self, text: &str) -> Result {
        self.out.write_str(text)
    }

    fn write_char(&mut self, c: char) -> Result {
        self.out.write_char(c)
    }

    #[inline]
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        write(self.out, args)
    }
}

// ---- Primitives

impl<T: Integer> Display for T {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let digits = raw::int_digits(*self, 10);
        if f.spec.is_none() && *self >= 0 {
            f.out.write_str(digits)
        } else {
            f.pad_integral(*self >= 0, "", digits)
        }
    }
}

impl<T: Integer> Debug for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if f.has(rt::DEBUG_LOWER_HEX | rt::DEBUG_UPPER_HEX) {
            notation::debug_hex(*self, f)
        } else {
            Display::fmt(self, f)
        }
    }
}

impl<T: Float> Display for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        notation::decimal(*self, f)
    }
}

impl<T: Float> Debug for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        notation::debug_float(*self, f)
    }
}

impl Display for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(if *self { "true" } else { "false" })
    }
}

impl Debug for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Display::fmt(self, f)
    }
}

impl Display for str {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(self)
    }
}

impl Display for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if f.spec.is_none() {
            f.out.write_char(*self)
        } else {
            f.pad(self.as_text())
        }
    }
}

impl Debug for () {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad("()")
    }
}

impl Display for ! {
    fn fmt(&self, _f: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl Debug for ! {
    fn fmt(&self, _f: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl<F: crate::marker::FnPointer> Debug for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Pointer::fmt(self, f)
    }
}
