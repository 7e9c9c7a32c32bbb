//! Changing a string anywhere but at its end.

use crate::intrinsics as raw;
use crate::ops::RangeBounds;
use crate::slice::checked_range;
use crate::str::Chars;
use crate::vec;

impl String {
    pub fn insert(&mut self, idx: usize, c: char) {
        self.insert_str(idx, c.as_text());
    }

    pub fn insert_str(&mut self, idx: usize, text: &str) {
        assert!(self.is_char_boundary(idx));
        self.overwrite(idx, idx, text);
    }

    pub fn remove(&mut self, index: usize) -> char {
        let c = self[index..].chars().next().expect("cannot remove a char from the end of a string");
        self.overwrite(index, index + c.len_utf8(), "");
        c
    }

    pub fn truncate(&mut self, new_len: usize) {
        if new_len <= self.len() {
            assert!(self.is_char_boundary(new_len));
            self.vec.truncate(new_len);
        }
    }

    pub fn split_off(&mut self, at: usize) -> String {
        assert!(self.is_char_boundary(at));
        String { vec: self.vec.split_off(at) }
    }

    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut keep: F) {
        let all = raw::extend::<str>(self.as_str());
        let mut kept = Kept { string: self, len: 0 };
        let mut read = 0;
        while let Some(c) = all.part(read, all.len()).chars().next() {
            let end = read + c.len_utf8();
            if keep(c) {
                kept.string.vec.copy_within(read..end, kept.len);
                kept.len += c.len_utf8();
            }
            read = end;
        }
    }

    pub fn replace_range<R: RangeBounds<usize>>(&mut self, range: R, with: &str) {
        let (start, end) = self.boundaries(range);
        self.overwrite(start, end, with);
    }

    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, source: R) {
        let (start, end) = self.boundaries(source);
        self.vec.extend_from_within(start..end);
    }

    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_> {
        let (start, end) = self.boundaries(range);
        let inner = raw::extend::<str>(self.part(start, end)).chars();
        Drain { inner, bytes: self.vec.drain(start..end) }
    }

    fn boundaries<R: RangeBounds<usize>>(&self, range: R) -> (usize, usize) {
        let (start, end) = checked_range(&range, self.len());
        assert!(self.is_char_boundary(start), "start of range should be a character boundary");
        assert!(self.is_char_boundary(end), "end of range should be a character boundary");
        (start, end)
    }

    fn overwrite(&mut self, start: usize, end: usize, with: &str) {
        let old_len = self.len();
        let new_len = old_len - (end - start) + with.len();
        self.vec.resize(old_len.max(new_len), 0);
        self.vec.copy_within(end..old_len, start + with.len());
        self.vec[start..start + with.len()].copy_from_slice(with.as_bytes());
        self.vec.truncate(new_len);
    }
}

/// The start of a string that `retain` has kept. Dropping this cuts off the rest, also after a panic.
struct Kept<'a> {
    string: &'a mut String,
    len: usize,
}

impl Drop for Kept<'_> {
    fn drop(&mut self) {
        self.string.vec.truncate(self.len);
    }
}

/// Yields the characters of a range; dropping `bytes` then removes it from the string.
pub struct Drain<'a> {
    inner: Chars<'a>,
    bytes: vec::Drain<'a, u8>,
}

impl Drain<'_> {
    pub fn as_str(&self) -> &str {
        self.inner.as_str()
    }
}

wrap_iterator!(both_ways [] Drain<'_> => char, |c| c);

debug_with! { [] Drain<'_>: |drain, f| f.debug_tuple("Drain").field(&drain.as_str()).finish(); }

impl AsRef<str> for Drain<'_> {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<[u8]> for Drain<'_> {
    fn as_ref(&self) -> &[u8] {
        self.as_str().as_bytes()
    }
}
