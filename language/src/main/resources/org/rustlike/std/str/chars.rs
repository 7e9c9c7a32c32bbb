//! Iterating over a text's characters and bytes.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::iter::FusedIterator;
use crate::slice;

/// Yields the characters of `text` from the byte `index` to `end`.
#[derive(Clone)]
pub struct Chars<'a> {
    pub(super) text: &'a str,
    pub(super) index: usize,
    pub(super) end: usize,
}

impl<'a> Chars<'a> {
    pub fn as_str(&self) -> &'a str {
        self.text.part(self.index, self.end)
    }

    /// Moves past the characters at the front that pass `test`.
    #[inline]
    pub(super) fn pass_while(&mut self, mut test: impl FnMut(char) -> bool) {
        while self.index < self.end {
            let c = char_at(self.text, self.index);
            if !test(c) {
                break;
            }
            self.index = raw::wrapping_add(self.index, c.len_utf8());
        }
    }

    /// Moves past the characters at the back that pass `test`.
    pub(super) fn pass_back_while(&mut self, mut test: impl FnMut(char) -> bool) {
        while let Some(c) = self.next_back() {
            if !test(c) {
                self.end += c.len_utf8();
                break;
            }
        }
    }
}

fn char_at(text: &str, index: usize) -> char {
    let first = *raw::slice_ref(text.as_bytes(), index);
    if first < 0x80 {
        first as char
    } else {
        decode_wide(text.as_bytes(), index)
    }
}

#[cold]
fn decode_wide(bytes: &[u8], index: usize) -> char {
    let len = bytes[index].leading_ones() as usize;
    let mut code = bytes[index] as u32 & (0x7F >> len);
    for next in index + 1..index + len {
        code = code << 6 | (bytes[next] & 0x3F) as u32;
    }
    raw::transmute::<u32, char>(code)
}

impl Iterator for Chars<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        let index = self.index;
        if index >= self.end {
            return None;
        }
        let c = char_at(self.text, index);
        self.index = raw::wrapping_add(index, c.len_utf8());
        Some(c)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        ((self.end - self.index + 3) / 4, Some(self.end - self.index))
    }

    fn count(self) -> usize {
        raw::utf8_char_count(self.as_str())
    }

    fn last(mut self) -> Option<char> {
        self.next_back()
    }
}

impl DoubleEndedIterator for Chars<'_> {
    fn next_back(&mut self) -> Option<char> {
        if self.index >= self.end {
            return None;
        }
        self.end -= 1;
        while *raw::slice_ref(self.text.as_bytes(), self.end) & 0xC0 == 0x80 {
            self.end -= 1;
        }
        Some(char_at(self.text, self.end))
    }
}

impl FusedIterator for Chars<'_> {}

impl Debug for Chars<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Chars(")?;
        f.debug_list().entries(self.clone()).finish()?;
        f.write_str(")")
    }
}

/// Yields each character with the offset of its first byte.
#[derive(Clone)]
pub struct CharIndices<'a> {
    pub(super) chars: Chars<'a>,
}

impl<'a> CharIndices<'a> {
    pub fn as_str(&self) -> &'a str {
        self.chars.as_str()
    }

    pub fn offset(&self) -> usize {
        self.chars.index
    }
}

impl Iterator for CharIndices<'_> {
    type Item = (usize, char);

    fn next(&mut self) -> Option<(usize, char)> {
        let index = self.chars.index;
        Some((index, self.chars.next()?))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.chars.size_hint()
    }

    fn last(mut self) -> Option<(usize, char)> {
        self.next_back()
    }
}

impl DoubleEndedIterator for CharIndices<'_> {
    fn next_back(&mut self) -> Option<(usize, char)> {
        let c = self.chars.next_back()?;
        Some((self.chars.end, c))
    }
}

impl FusedIterator for CharIndices<'_> {}

/// Yields a text's bytes.
#[derive(Clone)]
pub struct Bytes<'a> {
    pub(super) inner: slice::Iter<'a, u8>,
}

impl Iterator for Bytes<'_> {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        self.inner.next().copied()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<u8> {
        self.inner.nth(n).copied()
    }
}

impl DoubleEndedIterator for Bytes<'_> {
    fn next_back(&mut self) -> Option<u8> {
        self.inner.next_back().copied()
    }
}

impl ExactSizeIterator for Bytes<'_> {}

impl FusedIterator for Bytes<'_> {}

debug_with! {
    [] CharIndices<'_>: |it, f|
        f.debug_struct("CharIndices").field("front_offset", &it.offset()).field("iter", &it.chars).finish();
    [] Bytes<'_>: |bytes, f| f.debug_tuple("Bytes").field(&bytes.inner.clone().copied()).finish();
}
