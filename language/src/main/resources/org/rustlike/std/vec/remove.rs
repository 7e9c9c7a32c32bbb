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
        // The length counts what is kept so far, so that a panic leaves no hole in sight.
        let len = raw::replace(&mut self.len, 0);
        for index in 0..len {
            let kept = keep(raw::array_mut(&self.buf, index));
            self.keep_or_drop(index, kept);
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
        let len = raw::replace(&mut self.len, 0);
        for index in 0..len {
            let kept = index == 0
                || !same(raw::array_mut(&self.buf, index), raw::array_mut(&self.buf, self.len - 1));
            self.keep_or_drop(index, kept);
        }
    }

    /// Moves the element at `index`, which is past the length, to the end, or drops it.
    #[inline]
    fn keep_or_drop(&mut self, index: usize, kept: bool) {
        if !kept {
            return drop(raw::array_take(&self.buf, index));
        }
        if index != self.len {
            raw::array_put(&self.buf, self.len, raw::array_take(&self.buf, index));
        }
        self.len = raw::wrapping_add(self.len, 1);
    }

    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let (start, end) = checked_range(&range, self.len);
        let tail_len = self.len - end;
        self.len = start;
        Drain { vec: self, index: start, end, tail_start: end, tail_len }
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
        ExtractIf { unseen: self.drain(start..start), end, wanted }
    }
}

/// Yields a range of a vector's elements; dropping it closes the gap.
pub struct Drain<'a, T> {
    /// Cut off where the range starts, for as long as this lives.
    vec: &'a mut Vec<T>,
    index: usize,
    end: usize,
    tail_start: usize,
    tail_len: usize,
}

impl<T> Drain<'_, T> {
    pub fn as_slice(&self) -> &[T] {
        raw::array_slice(&self.vec.buf, self.index, self.end - self.index)
    }

    fn drop_rest(&mut self) {
        let rest = raw::array_slice_mut(&self.vec.buf, self.index, self.end - self.index);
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
        Some(raw::array_take(&self.vec.buf, self.index - 1))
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
        Some(raw::array_take(&self.vec.buf, self.end))
    }
}

impl<T> ExactSizeIterator for Drain<'_, T> {}

impl<T> FusedIterator for Drain<'_, T> {}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        self.drop_rest();
        self.vec.shift(self.tail_start, self.vec.len, self.tail_len);
        self.vec.len += self.tail_len;
    }
}

impl<T: Debug> Debug for Drain<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&self.as_slice()).finish()
    }
}

/// Yields a range of a vector's elements; dropping it puts others in their place.
pub struct Splice<'a, I: Iterator> {
    inner: Drain<'a, I::Item>,
    replacement: I,
}

wrap_iterator!(both_ways exact [I: Iterator] Splice<'_, I> => I::Item, |element| element);

impl<I: Iterator> Drop for Splice<'_, I> {
    fn drop(&mut self) {
        let gap = &mut self.inner;
        gap.drop_rest();
        let mut added: Vec<I::Item> = self.replacement.by_ref().collect();
        let tail_start = gap.vec.len + added.len();
        gap.vec.reserve(added.len() + gap.tail_len);
        gap.vec.shift(gap.tail_start, tail_start, gap.tail_len);
        gap.tail_start = tail_start;
        gap.vec.append(&mut added);
    }
}

/// Removes and yields the elements of a range that pass a test, as far as it is iterated.
pub struct ExtractIf<'a, T, F> {
    /// Its tail is what has not been tested yet.
    unseen: Drain<'a, T>,
    end: usize,
    wanted: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let unseen = &mut self.unseen;
        while unseen.tail_start < self.end {
            let index = unseen.tail_start;
            let wanted = (self.wanted)(raw::array_mut(&unseen.vec.buf, index));
            unseen.tail_start += 1;
            unseen.tail_len -= 1;
            if wanted {
                return Some(raw::array_take(&unseen.vec.buf, index));
            }
            unseen.vec.keep_or_drop(index, true);
        }
        None
    }
}
