//! Lending several parts of a slice at once, parts of a fixed length, and parts cut off a reference.

use super::SliceIndex;
use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::intrinsics as raw;
use crate::mem;
use crate::ops::{Range, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};

impl<T> [T] {
    pub const fn first_chunk<const N: usize>(&self) -> Option<&[T; N]> {
        Some(self.split_first_chunk::<N>()?.0)
    }

    pub const fn last_chunk<const N: usize>(&self) -> Option<&[T; N]> {
        Some(self.split_last_chunk::<N>()?.1)
    }

    pub const fn split_first_chunk<const N: usize>(&self) -> Option<(&[T; N], &[T])> {
        let (chunk, rest) = self.split_at_checked(N)?;
        Some((raw::slice_as_fixed::<T, N>(chunk), rest))
    }

    pub const fn split_last_chunk<const N: usize>(&self) -> Option<(&[T], &[T; N])> {
        let (rest, chunk) = self.split_at(self.len().checked_sub(N)?);
        Some((rest, raw::slice_as_fixed::<T, N>(chunk)))
    }

    pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]> {
        if self.len() == N {
            self.first_chunk::<N>()
        } else {
            None
        }
    }

    pub unsafe fn get_disjoint_unchecked_mut<I: DisjointIndex + SliceIndex<[T]>, const N: usize>(
        &mut self,
        indexes: [I; N],
    ) -> [&mut I::Output; N] {
        self.get_disjoint_mut(indexes).unwrap_or_else(|_| {
            raw::undefined("`get_disjoint_unchecked_mut` is given parts that overlap or are out of bounds")
        })
    }

    pub fn get_disjoint_mut<I: DisjointIndex + SliceIndex<[T]>, const N: usize>(
        &mut self,
        indexes: [I; N],
    ) -> Result<[&mut I::Output; N], GetDisjointMutError> {
        for (at, index) in indexes.iter().enumerate() {
            let span = index
                .span()
                .filter(|span| span.end <= self.len())
                .ok_or(GetDisjointMutError::IndexOutOfBounds)?;
            if indexes[..at]
                .iter()
                .filter_map(I::span)
                .any(|other| span.start < other.end && other.start < span.end)
            {
                return Err(GetDisjointMutError::OverlappingIndices);
            }
        }
        Ok(indexes.map(|index| index.index_mut_in(raw::slice_part_mut(self, 0, self.len()))))
    }

    pub fn split_off<'a, R: OneSidedRange>(self: &mut &'a Self, range: R) -> Option<&'a Self> {
        let (at, takes_front) = range.cut()?;
        let (front, back) = (*self).split_at_checked(at)?;
        *self = if takes_front { back } else { front };
        Some(if takes_front { front } else { back })
    }

    pub fn split_off_mut<'a, R: OneSidedRange>(self: &mut &'a mut Self, range: R) -> Option<&'a mut Self> {
        let (at, takes_front) = range.cut().filter(|cut| cut.0 <= self.len())?;
        let (front, back) = mem::take(self).split_at_mut(at);
        let (taken, left) = if takes_front { (front, back) } else { (back, front) };
        *self = left;
        Some(taken)
    }

    pub fn split_off_first<'a>(self: &mut &'a Self) -> Option<&'a T> {
        self.split_off(..1)?.first()
    }

    pub fn split_off_first_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
        self.split_off_mut(..1)?.first_mut()
    }

    pub fn split_off_last<'a>(self: &mut &'a Self) -> Option<&'a T> {
        let last = self.len().checked_sub(1)?;
        self.split_off(last..)?.first()
    }

    pub fn split_off_last_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
        let last = self.len().checked_sub(1)?;
        self.split_off_mut(last..)?.first_mut()
    }
}

/// What `get_disjoint_mut` takes.
#[doc(hidden)]
pub trait DisjointIndex {
    /// The elements that it means; `None` if no slice has them.
    fn span(&self) -> Option<Range<usize>>;
}

impl DisjointIndex for usize {
    fn span(&self) -> Option<Range<usize>> {
        Some(*self..self.checked_add(1)?)
    }
}

impl DisjointIndex for Range<usize> {
    fn span(&self) -> Option<Range<usize>> {
        (self.start <= self.end).then(|| self.clone())
    }
}

impl DisjointIndex for RangeInclusive<usize> {
    fn span(&self) -> Option<Range<usize>> {
        (self.start <= self.end).then_some(self.start..self.end.checked_add(1)?)
    }
}

/// What `split_off` takes.
#[doc(hidden)]
pub trait OneSidedRange {
    /// Where to cut, and whether the range is the part before that.
    fn cut(self) -> Option<(usize, bool)>;
}

impl OneSidedRange for RangeFrom<usize> {
    fn cut(self) -> Option<(usize, bool)> {
        Some((self.start, false))
    }
}

impl OneSidedRange for RangeTo<usize> {
    fn cut(self) -> Option<(usize, bool)> {
        Some((self.end, true))
    }
}

impl OneSidedRange for RangeToInclusive<usize> {
    fn cut(self) -> Option<(usize, bool)> {
        Some((self.end.checked_add(1)?, true))
    }
}

/// Why several elements cannot be lent at once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GetDisjointMutError {
    IndexOutOfBounds,
    OverlappingIndices,
}

impl Display for GetDisjointMutError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            GetDisjointMutError::IndexOutOfBounds => "an index is out of bounds",
            GetDisjointMutError::OverlappingIndices => "there were overlapping indices",
        })
    }
}

impl Error for GetDisjointMutError {}
