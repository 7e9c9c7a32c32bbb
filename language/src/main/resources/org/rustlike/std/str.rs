//! UTF-8 text, `str`.

mod chars;
mod chunks;
#[impls(
    eq_ignore_ascii_case,
    from_utf8,
    from_utf8_mut,
    into_boxed_bytes,
    into_string,
    is_ascii,
    make_ascii_lowercase,
    make_ascii_uppercase,
    to_ascii_lowercase,
    to_ascii_uppercase,
    to_lowercase,
    to_uppercase,
    trim_ascii,
    trim_ascii_end,
    trim_ascii_start
)]
mod convert;
#[impls(encode_utf16, escape_debug, escape_default, escape_unicode)]
mod escape;
#[doc(hidden)]
pub mod pattern;
#[impls(
    contains,
    ends_with,
    find,
    match_indices,
    matches,
    replace,
    replacen,
    rfind,
    rmatch_indices,
    rmatches,
    rsplit_once,
    split_once,
    starts_with,
    strip_prefix,
    strip_suffix,
    trim_end_matches,
    trim_left_matches,
    trim_matches,
    trim_right_matches,
    trim_start_matches
)]
mod search;
#[impls(
    lines,
    lines_any,
    rsplit,
    rsplit_terminator,
    rsplitn,
    split,
    split_ascii_whitespace,
    split_inclusive,
    split_terminator,
    split_whitespace,
    splitn
)]
mod split;
#[impls(
    as_bytes_mut,
    as_mut_ptr,
    as_ptr,
    from_utf8_unchecked,
    from_utf8_unchecked_mut,
    get_unchecked,
    get_unchecked_mut,
    slice_mut_unchecked,
    slice_unchecked
)]
mod unchecked;

pub use self::chars::{Bytes, CharIndices, Chars};
pub use self::chunks::{Utf8Chunk, Utf8Chunks};
pub use self::convert::{from_utf8, from_utf8_mut, ParseBoolError, Utf8Error};
pub use self::escape::{EncodeUtf16, EscapeDebug, EscapeDefault, EscapeUnicode};
pub use self::search::{MatchIndices, Matches, RMatchIndices, RMatches};
pub use self::split::{
    Lines, LinesAny, RSplit, RSplitN, RSplitTerminator, Split, SplitAsciiWhitespace, SplitInclusive, SplitN,
    SplitTerminator, SplitWhitespace,
};
pub use self::unchecked::{from_boxed_utf8_unchecked, from_utf8_unchecked, from_utf8_unchecked_mut};

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics as raw;
use crate::ops::{Index, IndexMut};
use crate::slice::SliceIndex;

/// What `parse` can give.
pub trait FromStr: Sized {
    type Err;

    fn from_str(text: &str) -> Result<Self, Self::Err>;
}

impl FromStr for bool {
    type Err = ParseBoolError;

    fn from_str(text: &str) -> Result<bool, ParseBoolError> {
        match text {
            "true" => Ok(true),
            "false" => Ok(false),
            _ => Err(ParseBoolError),
        }
    }
}

impl str {
    pub const fn as_bytes(&self) -> &[u8] {
        raw::transmute::<&str, &[u8]>(self)
    }

    pub const fn len(&self) -> usize {
        raw::slice_len(self.as_bytes())
    }

    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub const fn is_char_boundary(&self, index: usize) -> bool {
        if index < self.len() {
            *raw::slice_ref(self.as_bytes(), index) & 0xC0 != 0x80
        } else {
            index == self.len()
        }
    }

    pub const fn floor_char_boundary(&self, index: usize) -> usize {
        let mut index = index.min(self.len());
        while !self.is_char_boundary(index) {
            index -= 1;
        }
        index
    }

    pub const fn ceil_char_boundary(&self, index: usize) -> usize {
        let mut index = index.min(self.len());
        while !self.is_char_boundary(index) {
            index += 1;
        }
        index
    }

    /// The text from `start` to `end`, which the caller knows to be boundaries.
    pub(crate) const fn part(&self, start: usize, end: usize) -> &str {
        raw::transmute::<&[u8], &str>(raw::slice_part(self.as_bytes(), start, raw::wrapping_sub(end, start)))
    }

    pub(crate) const fn has_part(&self, start: usize, end: usize) -> bool {
        start <= end && self.is_char_boundary(start) && self.is_char_boundary(end)
    }

    pub(crate) const fn checked_part(&self, start: usize, end: usize) -> &str {
        if !self.has_part(start, end) {
            bad_range(self, start, end);
        }
        self.part(start, end)
    }

    /// For a part of a text that the caller holds mutably.
    pub(crate) fn assume_mutable<'a>(&self) -> &'a mut str {
        raw::transmute::<&mut [u8], &mut str>(raw::slice_part_mut(self.as_bytes(), 0, self.len()))
    }

    pub fn get<I: SliceIndex<str>>(&self, index: I) -> Option<&I::Output> {
        index.get_in(self)
    }

    pub fn get_mut<I: SliceIndex<str>>(&mut self, index: I) -> Option<&mut I::Output> {
        index.get_mut_in(self)
    }

    pub const fn split_at(&self, mid: usize) -> (&str, &str) {
        (self.checked_part(0, mid), self.part(mid, self.len()))
    }

    pub const fn split_at_checked(&self, mid: usize) -> Option<(&str, &str)> {
        if self.is_char_boundary(mid) {
            Some(self.split_at(mid))
        } else {
            None
        }
    }

    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut str, &mut str) {
        let (front, back) = self.split_at(mid);
        (front.assume_mutable(), back.assume_mutable())
    }

    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut str, &mut str)> {
        if self.is_char_boundary(mid) {
            Some(self.split_at_mut(mid))
        } else {
            None
        }
    }

    pub fn chars(&self) -> Chars<'_> {
        Chars { text: self, index: 0, end: self.len() }
    }

    pub fn char_indices(&self) -> CharIndices<'_> {
        CharIndices { chars: self.chars() }
    }

    pub fn bytes(&self) -> Bytes<'_> {
        Bytes { inner: self.as_bytes().iter() }
    }

    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> {
        F::from_str(self)
    }

    pub fn trim(&self) -> &str {
        self.trim_start().trim_end()
    }

    pub fn trim_start(&self) -> &str {
        let mut chars = self.chars();
        chars.pass_while(|c| c.is_whitespace());
        chars.as_str()
    }

    pub fn trim_end(&self) -> &str {
        let mut chars = self.chars();
        chars.pass_back_while(|c| c.is_whitespace());
        chars.as_str()
    }

    pub fn trim_left(&self) -> &str {
        self.trim_start()
    }

    pub fn trim_right(&self) -> &str {
        self.trim_end()
    }

    pub fn repeat(&self, times: usize) -> String {
        String::from_valid(self.as_bytes().repeat(times))
    }
}

#[cold]
fn bad_range(text: &str, start: usize, end: usize) -> ! {
    let shown = text.part(0, text.floor_char_boundary(256));
    let quoted = format!("`{shown}`{}", if shown.len() < text.len() { "[...]" } else { "" });
    if start > text.len() {
        panic!("start byte index {start} is out of bounds of {quoted}");
    } else if end > text.len() {
        panic!("end byte index {end} is out of bounds of {quoted}");
    } else if start > end {
        panic!("begin > end ({start} > {end}) when slicing {quoted}");
    }
    let (which, index) = if text.is_char_boundary(start) { ("end", end) } else { ("start", start) };
    let (from, to) = (text.floor_char_boundary(index), text.ceil_char_boundary(index));
    let c = text.part(from, to).chars().next().unwrap();
    panic!("{which} byte index {index} is not a char boundary; it is inside {c:?} (bytes {from}..{to}) of {quoted}")
}

impl<I: SliceIndex<str>> Index<I> for str {
    type Output = I::Output;

    fn index(&self, index: I) -> &I::Output {
        index.index_in(self)
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for str {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        index.index_mut_in(self)
    }
}

impl PartialEq for str {
    fn eq(&self, other: &str) -> bool {
        raw::slice_equal(self.as_bytes(), other.as_bytes())
    }
}

impl Eq for str {}

impl PartialOrd for str {
    fn partial_cmp(&self, other: &str) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for str {
    fn cmp(&self, other: &str) -> Ordering {
        Ord::cmp(&raw::bytes_compare(self.as_bytes(), other.as_bytes()), &0)
    }
}

impl Hash for str {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.as_bytes());
        state.write_u8(0xFF);
    }
}

impl Debug for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        let mut written = 0;
        for (index, c) in self.char_indices() {
            if c != '\'' && c.needs_escape() {
                f.write_str(self.part(written, index))?;
                Display::fmt(&c.escape_debug(), f)?;
                written = index + c.len_utf8();
            }
        }
        f.write_str(self.part(written, self.len()))?;
        f.write_str("\"")
    }
}

impl Default for &str {
    fn default() -> Self {
        ""
    }
}

impl AsRef<str> for str {
    fn as_ref(&self) -> &str {
        self
    }
}

impl AsRef<[u8]> for str {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl AsMut<str> for str {
    fn as_mut(&mut self) -> &mut str {
        self
    }
}

impl Default for &mut str {
    fn default() -> Self {
        "".assume_mutable()
    }
}
