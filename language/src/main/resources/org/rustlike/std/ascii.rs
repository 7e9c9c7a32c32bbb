//! Escaping bytes as printable ASCII, and the ASCII methods as a trait.

use crate::array;
use crate::fmt::{self, Display, Formatter, Write};
use crate::iter::Take;

/// Yields the bytes of an escaped form, or prints them.
#[derive(Clone)]
pub struct EscapeDefault {
    inner: Take<array::IntoIter<u8, 4>>,
}

pub fn escape_default(byte: u8) -> EscapeDefault {
    let digit = |value: u8| b"0123456789abcdef"[value as usize];
    let (bytes, len) = match byte {
        b'\t' => (*b"\\t  ", 2),
        b'\n' => (*b"\\n  ", 2),
        b'\r' => (*b"\\r  ", 2),
        b'\\' | b'\'' | b'"' => ([b'\\', byte, 0, 0], 2),
        b' '..=b'~' => ([byte; 4], 1),
        _ => ([b'\\', b'x', digit(byte >> 4), digit(byte & 0xF)], 4),
    };
    EscapeDefault { inner: bytes.into_iter().take(len) }
}

wrap_iterator!(both_ways exact [] EscapeDefault => u8, |byte| byte);
debug_by_name!(EscapeDefault);

impl Display for EscapeDefault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|byte| f.write_char(byte as char))
    }
}

/// Older code imports this for methods that the types now have themselves.
pub trait AsciiExt {
    type Owned;

    fn is_ascii(&self) -> bool;
    fn to_ascii_uppercase(&self) -> Self::Owned;
    fn to_ascii_lowercase(&self) -> Self::Owned;
    fn eq_ignore_ascii_case(&self, other: &Self) -> bool;
    fn make_ascii_uppercase(&mut self);
    fn make_ascii_lowercase(&mut self);
}

macro_rules! by_inherent_methods {
    ($($type:ty => $owned:ty),+) => {$(
        impl AsciiExt for $type {
            type Owned = $owned;

            fn is_ascii(&self) -> bool { <$type>::is_ascii(self) }
            fn to_ascii_uppercase(&self) -> $owned { <$type>::to_ascii_uppercase(self) }
            fn to_ascii_lowercase(&self) -> $owned { <$type>::to_ascii_lowercase(self) }
            fn eq_ignore_ascii_case(&self, other: &Self) -> bool { <$type>::eq_ignore_ascii_case(self, other) }
            fn make_ascii_uppercase(&mut self) { <$type>::make_ascii_uppercase(self) }
            fn make_ascii_lowercase(&mut self) { <$type>::make_ascii_lowercase(self) }
        }
    )+};
}

by_inherent_methods!(u8 => u8, char => char, [u8] => Vec<u8>, str => String);
