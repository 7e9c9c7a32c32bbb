//! Taking a vector's elements by value.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{self as raw, Array};
use crate::iter::{exactly, FusedIterator};

/// Yields a vector's elements. The array drops those that are left.
pub struct IntoIter<T> {
    buf: Array<T>,
    index: usize,
    end: usize,
}

impl<T> IntoIter<T> {
    pub(crate) fn over(buf: Array<T>, len: usize) -> Self {
        IntoIter { buf, index: 0, end: len }
    }

    pub fn as_slice(&self) -> &[T] {
        raw::array_slice(&self.buf, self.index, self.end - self.index)
    }

    pub fn as_mut_slice(&mut self) -> &mut [T] {
        raw::array_slice_mut(&self.buf, self.index, self.end - self.index)
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let index = self.index;
        if index < self.end {
            self.index = raw::wrapping_add(index, 1);
            Some(raw::array_take(&self.buf, index))
        } else {
            None
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exactly(self.end - self.index)
    }

    fn nth(&mut self, n: usize) -> Option<T> {
        let skipped = raw::array_slice_mut(&self.buf, self.index, n.min(self.end - self.index));
        self.index += skipped.len();
        raw::drop_in_place(skipped);
        self.next()
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        if self.index < self.end {
            self.end -= 1;
            Some(raw::array_take(&self.buf, self.end))
        } else {
            None
        }
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}

impl<T> FusedIterator for IntoIter<T> {}

impl<T: Clone> Clone for IntoIter<T> {
    fn clone(&self) -> Self {
        self.as_slice().to_vec().into_iter()
    }
}

impl<T> Default for IntoIter<T> {
    fn default() -> Self {
        Vec::new().into_iter()
    }
}

impl<T: Debug> Debug for IntoIter<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.as_slice()).finish()
    }
}
