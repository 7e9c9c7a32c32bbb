//! Accesses whose bounds the caller vouches for. They are checked all the same.

use super::SliceIndex;
use crate::intrinsics as raw;

impl<T> [T] {
    pub unsafe fn get_unchecked<I: SliceIndex<[T]>>(&self, index: I) -> &I::Output {
        index.unchecked_in(self)
    }

    pub unsafe fn get_unchecked_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> &mut I::Output {
        index.unchecked_mut_in(self)
    }

    pub const unsafe fn split_at_unchecked(&self, mid: usize) -> (&[T], &[T]) {
        if mid > self.len() {
            raw::undefined("`split_at_unchecked` is given a position beyond the end");
        }
        self.split_at(mid)
    }

    pub const unsafe fn split_at_mut_unchecked(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        if mid > self.len() {
            raw::undefined("`split_at_mut_unchecked` is given a position beyond the end");
        }
        self.split_at_mut(mid)
    }
}
