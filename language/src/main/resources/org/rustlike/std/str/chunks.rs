//! Reading bytes that may not all be UTF-8.

use super::from_utf8;
use crate::fmt::{self, Debug, Formatter, Write};
use crate::intrinsics as raw;
use crate::iter::FusedIterator;

/// Text, and the bytes after it that are no character.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Utf8Chunk<'a> {
    valid: &'a str,
    invalid: &'a [u8],
}

impl<'a> Utf8Chunk<'a> {
    pub fn valid(&self) -> &'a str {
        self.valid
    }

    pub fn invalid(&self) -> &'a [u8] {
        self.invalid
    }
}

/// Yields bytes as runs of text, each with the fault that ends it.
#[derive(Clone)]
pub struct Utf8Chunks<'a> {
    pub(crate) rest: &'a [u8],
}

impl<'a> Iterator for Utf8Chunks<'a> {
    type Item = Utf8Chunk<'a>;

    fn next(&mut self) -> Option<Utf8Chunk<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let error = from_utf8(self.rest).err();
        let (valid, after) = self.rest.split_at(error.map_or(self.rest.len(), |error| error.valid_up_to()));
        let (invalid, rest) =
            after.split_at(error.and_then(|error| error.error_len()).unwrap_or(after.len()));
        self.rest = rest;
        Some(Utf8Chunk { valid: raw::transmute::<&[u8], &str>(valid), invalid })
    }
}

impl FusedIterator for Utf8Chunks<'_> {}

impl Utf8Chunks<'_> {
    /// Prints the bytes between quotes. `escape` prints each fault, and each ASCII character that it takes.
    pub(crate) fn quote(
        &self,
        f: &mut Formatter<'_>,
        escape: impl Fn(u8, &mut Formatter<'_>) -> Option<fmt::Result>,
    ) -> fmt::Result {
        f.write_char('"')?;
        for chunk in self.clone() {
            for c in chunk.valid.chars() {
                let escaped = if c.is_ascii() { escape(c as u8, f) } else { None };
                escaped.unwrap_or_else(|| write!(f, "{}", c.escape_debug()))?;
            }
            chunk.invalid.iter().filter_map(|byte| escape(*byte, f)).collect::<fmt::Result>()?;
        }
        f.write_char('"')
    }
}

impl Debug for Utf8Chunks<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let source = fmt::from_fn(|f| {
            self.quote(f, |byte, f| match byte {
                b'\'' => Some(f.write_char('\'')),
                0x80.. => Some(write!(f, "\\x{byte:02X}")),
                _ => None,
            })
        });
        f.debug_struct("Utf8Chunks").field("source", &source).finish()
    }
}
