//! Bytes as ASCII text.

use super::Iter;
use crate::ascii::{self, EscapeDefault};
use crate::fmt::{self, Display, Formatter, Write};
use crate::iter::FlatMap;
use crate::str;

impl [u8] {
    pub const fn is_ascii(&self) -> bool {
        self.iter().all(|byte| *byte < 0x80)
    }

    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        self.len() == other.len() && self.iter().zip(other).all(|(a, b)| a.eq_ignore_ascii_case(b))
    }

    pub const fn make_ascii_uppercase(&mut self) {
        for byte in self {
            *byte = byte.to_ascii_uppercase();
        }
    }

    pub const fn make_ascii_lowercase(&mut self) {
        for byte in self {
            *byte = byte.to_ascii_lowercase();
        }
    }

    pub fn to_ascii_uppercase(&self) -> Vec<u8> {
        let mut copy = self.to_vec();
        copy.make_ascii_uppercase();
        copy
    }

    pub fn to_ascii_lowercase(&self) -> Vec<u8> {
        let mut copy = self.to_vec();
        copy.make_ascii_lowercase();
        copy
    }

    pub const fn trim_ascii_start(&self) -> &[u8] {
        &self[self.iter().take_while(|byte| byte.is_ascii_whitespace()).count()..]
    }

    pub const fn trim_ascii_end(&self) -> &[u8] {
        &self[..self.len() - self.iter().rev().take_while(|byte| byte.is_ascii_whitespace()).count()]
    }

    pub const fn trim_ascii(&self) -> &[u8] {
        self.trim_ascii_start().trim_ascii_end()
    }

    pub fn escape_ascii(&self) -> EscapeAscii<'_> {
        let escape: fn(&u8) -> EscapeDefault = |byte| ascii::escape_default(*byte);
        EscapeAscii { inner: self.iter().flat_map(escape) }
    }

    pub fn utf8_chunks(&self) -> str::Utf8Chunks<'_> {
        str::Utf8Chunks { rest: self }
    }
}

/// Yields bytes in their escaped forms, or prints them.
#[derive(Clone)]
pub struct EscapeAscii<'a> {
    inner: FlatMap<Iter<'a, u8>, EscapeDefault, fn(&u8) -> EscapeDefault>,
}

wrap_iterator!(both_ways [] EscapeAscii<'_> => u8, |byte| byte);
debug_by_name!(EscapeAscii<'_>);

impl Display for EscapeAscii<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|byte| f.write_char(byte as char))
    }
}
