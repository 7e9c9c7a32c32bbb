//! A text in UTF-16, or in an escaped form.

use super::Chars;
use crate::fmt::{self, Display, Formatter, Write};
use crate::iter::{FlatMap, FusedIterator};

impl str {
    pub fn encode_utf16(&self) -> EncodeUtf16<'_> {
        EncodeUtf16 { chars: self.chars(), low_surrogate: None }
    }

    pub fn escape_debug(&self) -> EscapeDebug<'_> {
        EscapeDebug { inner: self.chars().flat_map(char::escape_debug) }
    }

    pub fn escape_default(&self) -> EscapeDefault<'_> {
        EscapeDefault { inner: self.chars().flat_map(char::escape_default) }
    }

    pub fn escape_unicode(&self) -> EscapeUnicode<'_> {
        EscapeUnicode { inner: self.chars().flat_map(char::escape_unicode) }
    }
}

/// Yields a text's UTF-16 code units.
#[derive(Clone)]
pub struct EncodeUtf16<'a> {
    chars: Chars<'a>,
    low_surrogate: Option<u16>,
}

impl Iterator for EncodeUtf16<'_> {
    type Item = u16;

    fn next(&mut self) -> Option<u16> {
        self.low_surrogate.take().or_else(|| {
            let mut room = [0; 2];
            let units = self.chars.next()?.encode_utf16(&mut room);
            self.low_surrogate = units.get(1).copied();
            Some(units[0])
        })
    }

    /// A unit stands for one to three bytes.
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (bytes, held) = (self.chars.as_str().len(), self.low_surrogate.is_some() as usize);
        (bytes.div_ceil(3) + held, Some(bytes + held))
    }
}

impl FusedIterator for EncodeUtf16<'_> {}

macro_rules! escaped_texts {
    ($($type:ident),+) => {$(
        /// Yields the characters of an escaped text, or prints them.
        #[derive(Clone)]
        pub struct $type<'a> { inner: FlatMap<Chars<'a>, crate::char::$type, fn(char) -> crate::char::$type> }

        wrap_iterator!([] $type<'_> => char, |c| c);
        debug_by_name!($type<'_>);

        impl Display for $type<'_> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.clone().try_for_each(|c| f.write_char(c)) }
        }
    )+};
}

escaped_texts!(EscapeDebug, EscapeDefault, EscapeUnicode);
debug_by_name!(EncodeUtf16<'_>);
