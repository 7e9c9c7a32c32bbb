//! A string as its vector of bytes, and as raw parts.

use crate::intrinsics as raw;

impl String {
    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String {
        crate::str::from_utf8_unchecked(&bytes);
        String { vec: bytes }
    }

    pub unsafe fn from_raw_parts(first: *mut u8, len: usize, capacity: usize) -> String {
        String::from_utf8_unchecked(Vec::from_raw_parts(first, len, capacity))
    }

    pub fn into_raw_parts(self) -> (*mut u8, usize, usize) {
        self.vec.into_raw_parts()
    }

    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8> {
        raw::note_unchecked();
        &mut self.vec
    }
}
