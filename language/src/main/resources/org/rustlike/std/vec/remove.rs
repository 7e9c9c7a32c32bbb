//! Removing many of a vector's elements in one pass.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::iter::{exactly, FusedIterator};
use crate::ops::RangeBounds;
use crate::slice::checked_range;

impl<T> Vec<T> {
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keep: F) {
        self.retain_mut(|element| keep(element));
    }

    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut keep: F) {
        let mut gap = self.open_gap(0, 0);
        for index in 0..gap.tail_end {
            let kept = keep(raw::array_mut(&gap.vec.buf, index));
            gap.pass(index, kept);
        }
    }

    pub fn dedup(&mut self)
    where
        T: PartialEq,
    {
        self.dedup_by(|a, b| *a == *b);
    }

    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) {
        self.dedup_by(|a, b| key(a) == key(b));
    }

    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, mut same: F) {
        let mut gap = self.open_gap(0, 0);
        for index in 0..gap.tail_end {
            let buf = &gap.vec.buf;
            let kept = index == 0 || !same(raw::array_mut(buf, index), raw::array_mut(buf, gap.vec.len - 1));
            gap.pass(index, kept);
        }
    }

    #[inline]
    fn open_gap(&mut self, start: usize, end: usize) -> Gap<'_, T> {
        Gap { tail_start: end, tail_end: raw::replace(&mut self.len, start), vec: self }
    }

    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let (start, end) = checked_range(&range, self.len);
        Drain { gap: self.open_gap(start, end), index: start, end }
    }

    pub fn splice<R: RangeBounds<usize>, I: IntoIterator<Item = T>>(
        &mut self,
        range: R,
        replacement: I,
    ) -> Splice<'_, I::IntoIter> {
        Splice { inner: self.drain(range), replacement: replacement.into_iter() }
    }

    pub fn extract_if<F: FnMut(&mut T) -> bool, R: RangeBounds<usize>>(
        &mut self,
        range: R,
        wanted: F,
    ) -> ExtractIf<'_, T, F> {
        let (start, end) = checked_range(&range, self.len);
        ExtractIf { gap: self.open_gap(start, start), end, wanted }
    }
}

/// The places between a vector's length and the rest of its elements. Dropping it closes the gap, also after a panic.
struct Gap<'a, T> {
    vec: &'a mut Vec<T>,
    tail_start: usize,
    tail_end: usize,
}

impl<T> Gap<'_, T> {
    /// Moves the tail's first element, at `index`, to the near side of the gap, or drops it.
    #[inline]
    fn pass(&mut self, index: usize, kept: bool) {
        self.tail_start = raw::wrapping_add(index, 1);
        let vec = &mut *self.vec;
        if !kept {
            return drop(raw::array_take(&vec.buf, index));
        }
        if index != vec.len {
            raw::array_put(&vec.buf, vec.len, raw::array_take(&vec.buf, index));
        }
        vec.len = raw::wrapping_add(vec.len, 1);
    }
}

impl<T> Drop for Gap<'_, T> {
    fn drop(&mut self) {
        let tail_len = self.tail_end - self.tail_start;
        self.vec.shift(self.tail_start, self.vec.len, tail_len);
        self.vec.len += tail_len;
    }
}

/// Yields a range of a vector's elements; dropping it removes the rest of them.
pub struct Drain<'a, T> {
    gap: Gap<'a, T>,
    index: usize,
    end: usize,
}

impl<T> Drain<'_, T> {
    pub fn as_slice(&self) -> &[T] {
        raw::array_slice(&self.gap.vec.buf, self.index, self.end - self.index)
    }

    fn drop_rest(&mut self) {
        let rest = raw::array_slice_mut(&self.gap.vec.buf, self.index, self.end - self.index);
        self.index = self.end;
        raw::drop_in_place(rest);
    }
}

impl<T> Iterator for Drain<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        if self.index == self.end {
            return None;
        }
        self.index += 1;
        Some(raw::array_take(&self.gap.vec.buf, self.index - 1))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exactly(self.end - self.index)
    }
}

impl<T> DoubleEndedIterator for Drain<'_, T> {
    fn next_back(&mut self) -> Option<T> {
        if self.index == self.end {
            return None;
        }
        self.end -= 1;
        Some(raw::array_take(&self.gap.vec.buf, self.end))
    }
}

impl<T> ExactSizeIterator for Drain<'_, T> {}

impl<T> FusedIterator for Drain<'_, T> {}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        self.drop_rest();
    }
}

impl<T: Debug> Debug for Drain<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&self.as_slice()).finish()
    }
}

/// Yields a range of a vector's elements; dropping it puts others in their place.
pub struct Splice<'a, I: Iterator + 'a> {
    inner: Drain<'a, I::Item>,
    replacement: I,
}

wrap_iterator!(both_ways exact [I: Iterator] Splice<'_, I> => I::Item, |element| element);

impl<I: Iterator> Drop for Splice<'_, I> {
    fn drop(&mut self) {
        self.inner.drop_rest();
        let mut added: Vec<I::Item> = self.replacement.by_ref().collect();
        let gap = &mut self.inner.gap;
        let (tail_start, tail_len) = (gap.vec.len + added.len(), gap.tail_end - gap.tail_start);
        gap.vec.reserve(added.len() + tail_len);
        gap.vec.shift(gap.tail_start, tail_start, tail_len);
        (gap.tail_start, gap.tail_end) = (tail_start, tail_start + tail_len);
        gap.vec.append(&mut added);
    }
}

/// Removes and yields the elements of a range that pass a test, as far as it is iterated.
pub struct ExtractIf<'a, T, F> {
    /// Its tail is what has not been tested yet.
    gap: Gap<'a, T>,
    end: usize,
    wanted: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let gap = &mut self.gap;
        while gap.tail_start < self.end {
            let index = gap.tail_start;
            if (self.wanted)(raw::array_mut(&gap.vec.buf, index)) {
                gap.tail_start += 1;
                return Some(raw::array_take(&gap.vec.buf, index));
            }
            gap.pass(index, true);
        }
        None
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.end - self.gap.tail_start))
    }
}

impl<T> AsRef<[T]> for Drain<'_, T> {
    fn as_ref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<I: Iterator + Debug> Debug for Splice<'_, I>
where
    I::Item: Debug,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Splice").field("drain", &self.inner).field("replace_with", &self.replacement).finish()
    }
}

impl<T: Debug, F> Debug for ExtractIf<'_, T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let untested =
            raw::array_slice(&self.gap.vec.buf, self.gap.tail_start, self.end - self.gap.tail_start);
        f.debug_struct("ExtractIf").field("peek", &untested.first()).finish_non_exhaustive()
    }
}
