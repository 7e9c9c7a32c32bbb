//! Text as raw bytes, and conversions whose conditions the caller vouches for.

use crate::intrinsics as raw;
use crate::slice::SliceIndex;

const fn require_utf8(bytes: &[u8]) {
    if raw::utf8_valid_len(bytes) != bytes.len() {
        raw::undefined("bytes that are not UTF-8 are taken as text without a check");
    }
}

pub const unsafe fn from_utf8_unchecked(bytes: &[u8]) -> &str {
    require_utf8(bytes);
    raw::transmute::<&[u8], &str>(bytes)
}

pub const unsafe fn from_utf8_unchecked_mut(bytes: &mut [u8]) -> &mut str {
    require_utf8(bytes);
    raw::transmute::<&mut [u8], &mut str>(bytes)
}

pub unsafe fn from_boxed_utf8_unchecked(bytes: Box<[u8]>) -> Box<str> {
    require_utf8(&bytes);
    raw::transmute::<Box<[u8]>, Box<str>>(bytes)
}

impl str {
    pub const unsafe fn from_utf8_unchecked(bytes: &[u8]) -> &str {
        from_utf8_unchecked(bytes)
    }

    pub const unsafe fn from_utf8_unchecked_mut(bytes: &mut [u8]) -> &mut str {
        from_utf8_unchecked_mut(bytes)
    }

    pub const fn as_ptr(&self) -> *const u8 {
        self.as_bytes().as_ptr()
    }

    pub const fn as_mut_ptr(&mut self) -> *mut u8 {
        unsafe { self.as_bytes_mut().as_mut_ptr() }
    }

    pub const unsafe fn as_bytes_mut(&mut self) -> &mut [u8] {
        raw::note_unchecked();
        raw::transmute::<&mut str, &mut [u8]>(self)
    }

    pub unsafe fn get_unchecked<I: SliceIndex<str>>(&self, index: I) -> &I::Output {
        index.unchecked_in(self)
    }

    pub unsafe fn get_unchecked_mut<I: SliceIndex<str>>(&mut self, index: I) -> &mut I::Output {
        index.unchecked_mut_in(self)
    }

    pub unsafe fn slice_unchecked(&self, start: usize, end: usize) -> &str {
        self.get_unchecked(start..end)
    }

    pub unsafe fn slice_mut_unchecked(&mut self, start: usize, end: usize) -> &mut str {
        self.get_unchecked_mut(start..end)
    }
}
