//! An inclusive range that is `Copy`, because it is not its own iterator.

use crate::fmt::Debug;
use crate::ops::range::step::Step;
use crate::ops::{self, Bound, RangeBounds};
use crate::slice::SliceIndex;

/// The values from `start` to `last`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> {
    pub start: Idx,
    pub last: Idx,
}

impl<Idx: PartialOrd> RangeInclusive<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
    {
        self.start <= *item && *item <= self.last
    }

    pub fn is_empty(&self) -> bool {
        !(self.start <= self.last)
    }
}

impl<Idx: Step> RangeInclusive<Idx> {
    pub fn iter(&self) -> RangeInclusiveIter<Idx> {
        (*self).into_iter()
    }
}

impl<T> From<RangeInclusive<T>> for ops::RangeInclusive<T> {
    fn from(range: RangeInclusive<T>) -> Self {
        range.start..=range.last
    }
}

impl<T> From<ops::RangeInclusive<T>> for RangeInclusive<T> {
    fn from(range: ops::RangeInclusive<T>) -> Self {
        assert!(
            !range.exhausted,
            "attempted to convert from an exhausted `legacy::RangeInclusive` (unspecified behavior)"
        );
        RangeInclusive { start: range.start, last: range.end }
    }
}

impl<T> RangeBounds<T> for RangeInclusive<T> {
    fn start_bound(&self) -> Bound<&T> {
        Bound::Included(&self.start)
    }

    fn end_bound(&self) -> Bound<&T> {
        Bound::Included(&self.last)
    }
}

impl<T> RangeBounds<T> for RangeInclusive<&T> {
    fn start_bound(&self) -> Bound<&T> {
        Bound::Included(self.start)
    }

    fn end_bound(&self) -> Bound<&T> {
        Bound::Included(self.last)
    }
}

impl<S: ?Sized> SliceIndex<S> for RangeInclusive<usize>
where
    ops::RangeInclusive<usize>: SliceIndex<S, Output = S>,
{
    type Output = S;

    fn get_in(self, slice: &S) -> Option<&S> {
        (self.start..=self.last).get_in(slice)
    }

    fn get_mut_in(self, slice: &mut S) -> Option<&mut S> {
        (self.start..=self.last).get_mut_in(slice)
    }

    fn index_in(self, slice: &S) -> &S {
        (self.start..=self.last).index_in(slice)
    }

    fn index_mut_in(self, slice: &mut S) -> &mut S {
        (self.start..=self.last).index_mut_in(slice)
    }
}

/// Yields the values of a range.
#[derive(Clone)]
pub struct RangeInclusiveIter<A> {
    inner: ops::RangeInclusive<A>,
}

impl<A: Step> IntoIterator for RangeInclusive<A> {
    type Item = A;
    type IntoIter = RangeInclusiveIter<A>;

    fn into_iter(self) -> RangeInclusiveIter<A> {
        RangeInclusiveIter { inner: self.start..=self.last }
    }
}

wrap_iterator!(both_ways [A: Step] RangeInclusiveIter<A> => A, |value| value);

impl ExactSizeIterator for RangeInclusiveIter<u8> {}
impl ExactSizeIterator for RangeInclusiveIter<i8> {}

debug_with! {
    [Idx: Debug] RangeInclusive<Idx>: |range, f| Debug::fmt(&(&range.start..=&range.last), f);
    [A: Debug] RangeInclusiveIter<A>: |iter, f| f.debug_tuple("RangeInclusiveIter").field(&iter.inner).finish();
}
