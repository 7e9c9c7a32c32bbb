//! Seeing elements as arrays, and arrays as elements. An array is an object of its own, so a shared view is a copy of the places.

use crate::intrinsics as raw;

impl<T> [T] {
    pub const fn as_chunks<const N: usize>(&self) -> (&[[T; N]], &[T]) {
        assert!(N != 0, "chunk size must be non-zero");
        let (whole, rest) = self.split_at(self.len() - self.len() % N);
        (raw::slice_grouped::<T, N>(whole), rest)
    }

    pub const fn as_rchunks<const N: usize>(&self) -> (&[T], &[[T; N]]) {
        assert!(N != 0, "chunk size must be non-zero");
        let (rest, whole) = self.split_at(self.len() % N);
        (rest, raw::slice_grouped::<T, N>(whole))
    }

    pub const unsafe fn as_chunks_unchecked<const N: usize>(&self) -> &[[T; N]] {
        if N == 0 || self.len() % N != 0 {
            raw::undefined("`as_chunks_unchecked` is given a slice that is no whole number of chunks");
        }
        raw::slice_grouped::<T, N>(self)
    }

    pub const fn first_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        Some(self.split_first_chunk_mut::<N>()?.0)
    }

    pub const fn last_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        Some(self.split_last_chunk_mut::<N>()?.1)
    }

    pub const fn split_first_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T; N], &mut [T])> {
        let (chunk, rest) = self.split_at_mut_checked(N)?;
        Some((raw::slice_as_fixed_mut::<T, N>(chunk), rest))
    }

    pub const fn split_last_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T], &mut [T; N])> {
        let (rest, chunk) = self.split_at_mut(self.len().checked_sub(N)?);
        Some((rest, raw::slice_as_fixed_mut::<T, N>(chunk)))
    }

    pub const fn as_mut_array<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        if self.len() == N {
            self.first_chunk_mut::<N>()
        } else {
            None
        }
    }
}

impl<T, const N: usize> [[T; N]] {
    pub const fn as_flattened(&self) -> &[T] {
        raw::slice_flattened::<T, N>(self)
    }
}
