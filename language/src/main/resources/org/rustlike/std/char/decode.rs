//! Characters from UTF-16.

use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::iter::FusedIterator;

/// Yields the characters that code units spell, and an error for each lone surrogate.
#[derive(Clone, Debug)]
pub struct DecodeUtf16<I: Iterator<Item = u16>> {
    iter: I,
    /// A unit that was read in the hope of a low surrogate.
    buf: Option<u16>,
}

pub fn decode_utf16<I: IntoIterator<Item = u16>>(units: I) -> DecodeUtf16<I::IntoIter> {
    DecodeUtf16 { iter: units.into_iter(), buf: None }
}

impl<I: Iterator<Item = u16>> Iterator for DecodeUtf16<I> {
    type Item = Result<char, DecodeUtf16Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let unit = self.buf.take().or_else(|| self.iter.next())?;
        let mut code = unit as u32;
        if let 0xD800..=0xDBFF = unit {
            match self.iter.next() {
                Some(low @ 0xDC00..=0xDFFF) => code = 0x10000 + ((code & 0x3FF) << 10 | low as u32 & 0x3FF),
                other => self.buf = other,
            }
        }
        Some(char::from_u32(code).ok_or(DecodeUtf16Error { code: unit }))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (lower, upper) = self.iter.size_hint();
        let held = self.buf.is_some() as usize;
        (lower.saturating_add(held).div_ceil(2), upper.and_then(|upper| upper.checked_add(held)))
    }
}

impl<I: FusedIterator<Item = u16>> FusedIterator for DecodeUtf16<I> {}

/// A surrogate has no partner.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeUtf16Error {
    code: u16,
}

impl DecodeUtf16Error {
    pub fn unpaired_surrogate(&self) -> u16 {
        self.code
    }
}

impl Display for DecodeUtf16Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "unpaired surrogate found: {:x}", self.code)
    }
}

impl Error for DecodeUtf16Error {}
