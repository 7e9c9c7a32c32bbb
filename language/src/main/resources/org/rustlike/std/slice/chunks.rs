//! Iterating over a slice in pieces of one size.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::iter::{exactly, FusedIterator};

impl<T> [T] {
    pub fn windows(&self, size: usize) -> Windows<'_, T> {
        if size == 0 {
            raw::panic("window size must be non-zero");
        }
        Windows { slice: self, size, index: 0, end: (self.len() + 1).saturating_sub(size) }
    }

    pub fn array_windows<const N: usize>(&self) -> ArrayWindows<'_, T, N> {
        ArrayWindows { inner: self.windows(N) }
    }

    pub fn chunks(&self, size: usize) -> Chunks<'_, T> {
        Chunks { rest: Uncut::new(self.len(), size), slice: self }
    }

    pub fn chunks_mut(&mut self, size: usize) -> ChunksMut<'_, T> {
        ChunksMut { rest: Uncut::new(self.len(), size), slice: self }
    }

    pub fn chunks_exact(&self, size: usize) -> ChunksExact<'_, T> {
        ChunksExact { rest: Uncut::exact(self.len(), size), slice: self }
    }

    pub fn chunks_exact_mut(&mut self, size: usize) -> ChunksExactMut<'_, T> {
        ChunksExactMut { rest: Uncut::exact(self.len(), size), slice: self }
    }

    pub fn rchunks(&self, size: usize) -> RChunks<'_, T> {
        RChunks { rest: Uncut::new(self.len(), size), slice: self }
    }

    pub fn rchunks_mut(&mut self, size: usize) -> RChunksMut<'_, T> {
        RChunksMut { rest: Uncut::new(self.len(), size), slice: self }
    }

    pub fn rchunks_exact(&self, size: usize) -> RChunksExact<'_, T> {
        RChunksExact { rest: Uncut::exact_from_end(self.len(), size), slice: self }
    }

    pub fn rchunks_exact_mut(&mut self, size: usize) -> RChunksExactMut<'_, T> {
        RChunksExactMut { rest: Uncut::exact_from_end(self.len(), size), slice: self }
    }
}

/// Yields each run of neighbours of one length.
pub struct Windows<'a, T> {
    slice: &'a [T],
    size: usize,
    index: usize,
    end: usize,
}

clone_fields!([T] Windows<'_, T> { slice, size, index, end });

impl<'a, T> Iterator for Windows<'a, T> {
    type Item = &'a [T];

    fn next(&mut self) -> Option<&'a [T]> {
        if self.index == self.end {
            return None;
        }
        self.index += 1;
        Some(raw::slice_part(self.slice, self.index - 1, self.size))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exactly(self.end - self.index)
    }

    fn nth(&mut self, n: usize) -> Option<&'a [T]> {
        self.index += n.min(self.end - self.index);
        self.next()
    }
}

impl<'a, T> DoubleEndedIterator for Windows<'a, T> {
    fn next_back(&mut self) -> Option<&'a [T]> {
        if self.index == self.end {
            return None;
        }
        self.end -= 1;
        Some(raw::slice_part(self.slice, self.end, self.size))
    }
}

impl<T> ExactSizeIterator for Windows<'_, T> {}
impl<T> FusedIterator for Windows<'_, T> {}

impl<T> Windows<'_, T> {
    /// The elements of the windows that are left.
    fn rest(&self) -> &[T] {
        &self.slice[self.index..self.slice.len().min(self.end + self.size - 1)]
    }
}

/// As `Windows`, with each run as an array.
pub struct ArrayWindows<'a, T, const N: usize> {
    inner: Windows<'a, T>,
}

wrap_iterator!(both_ways exact ['a, T, const N: usize] ArrayWindows<'a, T, N> => &'a [T; N], |run| raw::slice_as_fixed::<T, N>(run));

/// The part of a slice that is not yet cut into chunks. Each way of cutting gives a start and a length.
#[derive(Clone)]
struct Uncut {
    start: usize,
    end: usize,
    size: usize,
}

impl Uncut {
    fn new(len: usize, size: usize) -> Uncut {
        if size == 0 {
            raw::panic("chunk size must be non-zero");
        }
        Uncut { start: 0, end: len, size }
    }

    fn exact(len: usize, size: usize) -> Uncut {
        let mut whole = Uncut::new(len, size);
        whole.end -= len % size;
        whole
    }

    fn exact_from_end(len: usize, size: usize) -> Uncut {
        let mut whole = Uncut::new(len, size);
        whole.start = len % size;
        whole
    }

    fn show<T: Debug>(
        &self,
        name: &str,
        slice: &[T],
        remainder: Option<&[T]>,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let mut out = f.debug_struct(name);
        out.field("v", &&slice[self.start..self.end]);
        if let Some(remainder) = remainder {
            out.field("rem", &remainder);
        }
        out.field("chunk_size", &self.size).finish()
    }

    fn full_front(&mut self) -> (usize, usize) {
        self.cut_front(self.size.min(self.end - self.start))
    }

    fn full_back(&mut self) -> (usize, usize) {
        self.cut_back(self.size.min(self.end - self.start))
    }

    fn short_front(&mut self) -> (usize, usize) {
        self.cut_front((self.end - self.start - 1) % self.size + 1)
    }

    fn short_back(&mut self) -> (usize, usize) {
        self.cut_back((self.end - self.start - 1) % self.size + 1)
    }

    fn cut_front(&mut self, len: usize) -> (usize, usize) {
        self.start += len;
        (self.start - len, len)
    }

    fn cut_back(&mut self, len: usize) -> (usize, usize) {
        self.end -= len;
        (self.end, len)
    }
}

macro_rules! chunk_iterators {
    ($($type:ident: $slice:ty, $part:ident, $next:ident, $next_back:ident;)+) => {$(
        /// Yields a slice's elements in chunks.
        pub struct $type<'a, T> { rest: Uncut, slice: $slice }

        impl<'a, T> Iterator for $type<'a, T> {
            type Item = $slice;

            fn next(&mut self) -> Option<$slice> {
                if self.rest.start == self.rest.end {
                    return None;
                }
                let (start, len) = self.rest.$next();
                Some(raw::$part(self.slice, start, len))
            }

            fn size_hint(&self) -> (usize, Option<usize>) { exactly((self.rest.end - self.rest.start).div_ceil(self.rest.size)) }
        }

        impl<'a, T> DoubleEndedIterator for $type<'a, T> {
            fn next_back(&mut self) -> Option<$slice> {
                if self.rest.start == self.rest.end {
                    return None;
                }
                let (start, len) = self.rest.$next_back();
                Some(raw::$part(self.slice, start, len))
            }
        }

        impl<T> ExactSizeIterator for $type<'_, T> {}
        impl<T> FusedIterator for $type<'_, T> {}
    )+};
}

chunk_iterators! {
    Chunks: &'a [T], slice_part, full_front, short_back;
    ChunksMut: &'a mut [T], slice_part_mut, full_front, short_back;
    ChunksExact: &'a [T], slice_part, full_front, full_back;
    ChunksExactMut: &'a mut [T], slice_part_mut, full_front, full_back;
    RChunks: &'a [T], slice_part, full_back, short_front;
    RChunksMut: &'a mut [T], slice_part_mut, full_back, short_front;
    RChunksExact: &'a [T], slice_part, full_back, full_front;
    RChunksExactMut: &'a mut [T], slice_part_mut, full_back, full_front;
}

clone_fields!([T] Chunks<'_, T> { rest, slice });
clone_fields!([T] ChunksExact<'_, T> { rest, slice });
clone_fields!([T] RChunks<'_, T> { rest, slice });
clone_fields!([T] RChunksExact<'_, T> { rest, slice });
clone_fields!([T, const N: usize] ArrayWindows<'_, T, N> { inner });

impl<'a, T> ChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T] {
        self.slice.split_at(self.slice.len() - self.slice.len() % self.rest.size).1
    }
}

impl<'a, T> ChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T] {
        let len = self.slice.len() % self.rest.size;
        raw::slice_part_mut(self.slice, self.slice.len() - len, len)
    }
}

impl<'a, T> RChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T] {
        self.slice.split_at(self.slice.len() % self.rest.size).0
    }
}

impl<'a, T> RChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T] {
        raw::slice_part_mut(self.slice, 0, self.slice.len() % self.rest.size)
    }
}

debug_with! {
    [T: Debug] Windows<'_, T>: |it, f| f.debug_struct("Windows").field("v", &it.rest()).field("size", &it.size).finish();
    [T: Debug, const N: usize] ArrayWindows<'_, T, N>: |it, f|
        f.debug_struct("ArrayWindows").field("v", &it.inner.rest()).finish();
    [T: Debug] Chunks<'_, T>: |it, f| it.rest.show("Chunks", it.slice, None, f);
    [T: Debug] ChunksMut<'_, T>: |it, f| it.rest.show("ChunksMut", it.slice, None, f);
    [T: Debug] ChunksExact<'_, T>: |it, f| it.rest.show("ChunksExact", it.slice, Some(it.remainder()), f);
    [T: Debug] ChunksExactMut<'_, T>: |it, f| it.rest.show("ChunksExactMut", it.slice, None, f);
    [T: Debug] RChunks<'_, T>: |it, f| it.rest.show("RChunks", it.slice, None, f);
    [T: Debug] RChunksMut<'_, T>: |it, f| it.rest.show("RChunksMut", it.slice, None, f);
    [T: Debug] RChunksExact<'_, T>: |it, f| it.rest.show("RChunksExact", it.slice, Some(it.remainder()), f);
    [T: Debug] RChunksExactMut<'_, T>: |it, f| it.rest.show("RChunksExactMut", it.slice, None, f);
}
