//! Indexing a slice by a position or a range.

use crate::intrinsics as raw;
use crate::ops::{
    Bound, Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo,
    RangeToInclusive,
};

/// What a slice or a string can be indexed by.
pub trait SliceIndex<T: ?Sized> {
    type Output: ?Sized;

    #[doc(hidden)]
    fn get_in(self, slice: &T) -> Option<&Self::Output>;
    #[doc(hidden)]
    fn get_mut_in(self, slice: &mut T) -> Option<&mut Self::Output>;
    #[doc(hidden)]
    fn index_in(self, slice: &T) -> &Self::Output;
    #[doc(hidden)]
    fn index_mut_in(self, slice: &mut T) -> &mut Self::Output;

    #[doc(hidden)]
    fn unchecked_in(self, slice: &T) -> &Self::Output
    where
        Self: Sized,
    {
        self.get_in(slice).unwrap_or_else(|| out_of_bounds())
    }

    #[doc(hidden)]
    fn unchecked_mut_in(self, slice: &mut T) -> &mut Self::Output
    where
        Self: Sized,
    {
        self.get_mut_in(slice).unwrap_or_else(|| out_of_bounds())
    }
}

fn out_of_bounds() -> ! {
    raw::undefined("`get_unchecked` is given an index that is out of bounds, or inside a character")
}

impl<T, I: SliceIndex<[T]>> Index<I> for [T] {
    type Output = I::Output;

    fn index(&self, index: I) -> &I::Output {
        index.index_in(self)
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for [T] {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        index.index_mut_in(self)
    }
}

impl<T> SliceIndex<[T]> for usize {
    type Output = T;

    fn get_in(self, slice: &[T]) -> Option<&T> {
        if self < slice.len() {
            Some(raw::slice_ref(slice, self))
        } else {
            None
        }
    }

    fn get_mut_in(self, slice: &mut [T]) -> Option<&mut T> {
        if self < slice.len() {
            Some(raw::slice_mut(slice, self))
        } else {
            None
        }
    }

    fn index_in(self, slice: &[T]) -> &T {
        &slice[self]
    }

    fn index_mut_in(self, slice: &mut [T]) -> &mut T {
        &mut slice[self]
    }

    fn unchecked_in(self, slice: &[T]) -> &T {
        if self >= slice.len() {
            out_of_bounds();
        }
        raw::slice_ref(slice, self)
    }

    fn unchecked_mut_in(self, slice: &mut [T]) -> &mut T {
        if self >= slice.len() {
            out_of_bounds();
        }
        raw::slice_mut(slice, self)
    }
}

/// The start and end that a range means in a sequence of `len` elements, not yet checked.
fn ends<R: RangeBounds<usize>>(range: &R, len: usize) -> (usize, usize) {
    let start = match range.start_bound() {
        Bound::Included(start) => *start,
        Bound::Excluded(start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(end) => end.saturating_add(1),
        Bound::Excluded(end) => *end,
        Bound::Unbounded => len,
    };
    (start, end)
}

/// The start and end of a range, which must lie within `len` elements.
pub(crate) fn checked_range<R: RangeBounds<usize>>(range: &R, len: usize) -> (usize, usize) {
    let (start, end) = ends(range, len);
    if start > end || end > len {
        bad_range(range, len);
    }
    (start, end)
}

#[cold]
fn bad_range<R: RangeBounds<usize>>(range: &R, len: usize) -> ! {
    let (start, end) = ends(range, len);
    let written_end = if let Bound::Included(last) = range.end_bound() { *last } else { end };
    if start > len {
        panic!("range start index {start} out of range for slice of length {len}")
    } else if end > len {
        panic!("range end index {written_end} out of range for slice of length {len}")
    } else {
        panic!("slice index starts at {start} but ends at {end}")
    }
}

/// Indexes slices and strings by each kind of range, given how to find its start and end.
macro_rules! range_index {
    ($($type:ty: |$range:pat_param, $len:pat_param| $ends:expr;)+) => {$(
        impl<T> SliceIndex<[T]> for $type {
            type Output = [T];

            fn get_in(self, slice: &[T]) -> Option<&[T]> {
                let (start, end): (usize, usize) = { let ($range, $len) = (&self, slice.len()); $ends };
                if start <= end && end <= slice.len() { Some(raw::slice_part(slice, start, end - start)) } else { None }
            }

            fn get_mut_in(self, slice: &mut [T]) -> Option<&mut [T]> { Some(make_mutable(SliceIndex::<[T]>::get_in(self, slice)?)) }

            #[inline]
            fn index_in(self, slice: &[T]) -> &[T] {
                let (start, end): (usize, usize) = { let ($range, $len) = (&self, slice.len()); $ends };
                if start > end || end > slice.len() {
                    bad_range(&self, slice.len());
                }
                raw::slice_part(slice, start, end - start)
            }

            fn index_mut_in(self, slice: &mut [T]) -> &mut [T] { make_mutable(SliceIndex::<[T]>::index_in(self, slice)) }
        }

        impl SliceIndex<str> for $type {
            type Output = str;

            fn get_in(self, text: &str) -> Option<&str> {
                let (start, end): (usize, usize) = { let ($range, $len) = (&self, text.len()); $ends };
                if text.has_part(start, end) { Some(text.part(start, end)) } else { None }
            }

            fn get_mut_in(self, text: &mut str) -> Option<&mut str> { Some(SliceIndex::<str>::get_in(self, text)?.assume_mutable()) }

            fn index_in(self, text: &str) -> &str {
                let (start, end): (usize, usize) = { let ($range, $len) = (&self, text.len()); $ends };
                text.checked_part(start, end)
            }

            fn index_mut_in(self, text: &mut str) -> &mut str { SliceIndex::<str>::index_in(self, text).assume_mutable() }
        }
    )+};
}

range_index! {
    Range<usize>: |range, _| (range.start, range.end);
    RangeFrom<usize>: |range, len| (range.start, len);
    RangeTo<usize>: |range, _| (0, range.end);
    RangeFull: |_, len| (0, len);
    RangeInclusive<usize>: |range, len| ends(range, len);
    RangeToInclusive<usize>: |range, len| ends(range, len);
    (Bound<usize>, Bound<usize>): |range, len| ends::<(Bound<usize>, Bound<usize>)>(range, len);
}

/// For a part of a slice that the caller holds mutably.
fn make_mutable<'a, T>(part: &[T]) -> &'a mut [T] {
    raw::slice_part_mut(part, 0, part.len())
}
