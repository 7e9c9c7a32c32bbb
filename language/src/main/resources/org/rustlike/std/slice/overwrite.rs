//! Changing many elements of a slice at once.

use super::checked_range;
use crate::intrinsics as raw;
use crate::ops::RangeBounds;

impl<T> [T] {
    pub const fn reverse(&mut self) {
        let len = self.len();
        for index in 0..len / 2 {
            raw::slice_swap(self, index, len - 1 - index);
        }
    }

    pub const fn rotate_left(&mut self, mid: usize) {
        assert!(mid <= self.len());
        let (front, back) = self.split_at_mut(mid);
        front.reverse();
        back.reverse();
        self.reverse();
    }

    pub const fn rotate_right(&mut self, k: usize) {
        assert!(k <= self.len());
        self.rotate_left(self.len() - k);
    }

    pub fn fill(&mut self, value: T)
    where
        T: Clone,
    {
        if raw::is_primitive::<T>() {
            raw::slice_fill(self, &value);
        } else if let Some((last, rest)) = self.split_last_mut() {
            for element in rest {
                T::clone_from(element, &value);
            }
            *last = value;
        }
    }

    pub fn fill_with<F: FnMut() -> T>(&mut self, mut make: F) {
        for element in self {
            *element = make();
        }
    }

    pub const fn copy_from_slice(&mut self, source: &[T])
    where
        T: Copy,
    {
        if self.len() != source.len() {
            lengths_differ(source.len(), self.len());
        }
        raw::slice_copy(source, self);
    }

    pub fn clone_from_slice(&mut self, source: &[T])
    where
        T: Clone,
    {
        assert!(self.len() == source.len(), "destination and source slices have different lengths");
        for index in 0..source.len() {
            T::clone_from(&mut self[index], &source[index]);
        }
    }

    pub fn swap_with_slice(&mut self, other: &mut [T]) {
        assert!(self.len() == other.len(), "destination and source slices have different lengths");
        for index in 0..other.len() {
            raw::swap(&mut self[index], &mut other[index]);
        }
    }

    pub fn copy_within<R: RangeBounds<usize>>(&mut self, source: R, destination: usize)
    where
        T: Copy,
    {
        let (start, end) = checked_range(&source, self.len());
        assert!(destination <= self.len() - (end - start), "dest is out of bounds");
        raw::slice_copy(
            raw::slice_part(self, start, end - start),
            raw::slice_part(self, destination, end - start),
        );
    }
}

#[cold]
fn lengths_differ(source: usize, destination: usize) -> ! {
    panic!("copy_from_slice: source slice length ({source}) does not match destination slice length ({destination})")
}
