//! The types of the range expressions.

#[impls(Iterator, DoubleEndedIterator, ExactSizeIterator, FusedIterator)]
pub(crate) mod step;

use crate::fmt::{self, Debug, Formatter};
use Bound::{Excluded, Included, Unbounded};

/// `start..end`.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Range<Idx> {
    pub start: Idx,
    pub end: Idx,
}

/// `start..=end`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> {
    pub(crate) start: Idx,
    pub(crate) end: Idx,
    /// Set once the last value has been yielded, since `start` may be unable to step past it.
    pub(crate) exhausted: bool,
}

/// `start..`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeFrom<Idx> {
    pub start: Idx,
}

/// `..end`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeTo<Idx> {
    pub end: Idx,
}

/// `..=end`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeToInclusive<Idx> {
    pub end: Idx,
}

/// `..`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct RangeFull;

impl<Idx: PartialOrd> Range<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
    {
        self.start <= *item && *item < self.end
    }

    pub fn is_empty(&self) -> bool {
        !(self.start < self.end)
    }
}

impl<Idx> RangeInclusive<Idx> {
    pub const fn new(start: Idx, end: Idx) -> Self {
        RangeInclusive { start, end, exhausted: false }
    }

    pub const fn start(&self) -> &Idx {
        &self.start
    }

    pub const fn end(&self) -> &Idx {
        &self.end
    }

    pub fn into_inner(self) -> (Idx, Idx) {
        (self.start, self.end)
    }
}

impl<Idx: PartialOrd> RangeInclusive<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
    {
        !self.exhausted && self.start <= *item && *item <= self.end
    }

    pub fn is_empty(&self) -> bool {
        self.exhausted || !(self.start <= self.end)
    }
}

impl<Idx: PartialOrd> RangeFrom<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
    {
        self.start <= *item
    }
}

impl<Idx: PartialOrd> RangeTo<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
    {
        *item < self.end
    }
}

impl<Idx: PartialOrd> RangeToInclusive<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
    {
        *item <= self.end
    }
}

/// One end of a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bound<T> {
    Included(T),
    Excluded(T),
    Unbounded,
}

impl<T> Bound<T> {
    pub fn as_ref(&self) -> Bound<&T> {
        match self {
            Included(value) => Included(value),
            Excluded(value) => Excluded(value),
            Unbounded => Unbounded,
        }
    }

    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Bound<U> {
        match self {
            Included(value) => Included(f(value)),
            Excluded(value) => Excluded(f(value)),
            Unbounded => Unbounded,
        }
    }
}

impl<T: Clone> Bound<&T> {
    pub fn cloned(self) -> Bound<T> {
        self.map(|value| T::clone(value))
    }
}

/// Any kind of range.
pub trait RangeBounds<T: ?Sized> {
    fn start_bound(&self) -> Bound<&T>;

    fn end_bound(&self) -> Bound<&T>;

    fn contains<U: ?Sized + PartialOrd<T>>(&self, item: &U) -> bool
    where
        T: PartialOrd<U>,
    {
        let after_start = match self.start_bound() {
            Included(start) => *start <= *item,
            Excluded(start) => *start < *item,
            Unbounded => true,
        };
        after_start
            && match self.end_bound() {
                Included(end) => *item <= *end,
                Excluded(end) => *item < *end,
                Unbounded => true,
            }
    }
}

macro_rules! range_bounds {
    ($([$($generics:tt)*] $type:ty: |$range:pat_param| $start:expr, $end:expr;)+) => {$(
        impl<$($generics)*> RangeBounds<T> for $type {
            fn start_bound(&self) -> Bound<&T> {
                let $range = self;
                $start
            }

            fn end_bound(&self) -> Bound<&T> {
                let $range = self;
                $end
            }
        }
    )+};
}

range_bounds! {
    [T: ?Sized] RangeFull: |_| Unbounded, Unbounded;
    [T] Range<T>: |range| Included(&range.start), Excluded(&range.end);
    [T] RangeFrom<T>: |range| Included(&range.start), Unbounded;
    [T] RangeTo<T>: |range| Unbounded, Excluded(&range.end);
    [T] RangeToInclusive<T>: |range| Unbounded, Included(&range.end);
    [T] RangeInclusive<T>: |range| Included(&range.start), if range.exhausted { Excluded(&range.end) } else { Included(&range.end) };
    [T] (Bound<T>, Bound<T>): |pair| pair.0.as_ref(), pair.1.as_ref();
    [T] Range<&T>: |range| Included(range.start), Excluded(range.end);
    [T] RangeFrom<&T>: |range| Included(range.start), Unbounded;
    [T] RangeTo<&T>: |range| Unbounded, Excluded(range.end);
    [T] RangeToInclusive<&T>: |range| Unbounded, Included(range.end);
    [T] RangeInclusive<&T>: |range| Included(range.start), Included(range.end);
    ['a, T: ?Sized + 'a] (Bound<&'a T>, Bound<&'a T>): |pair| pair.0, pair.1;
}

fn show<Idx: Debug>(
    start: Option<&Idx>,
    dots: &str,
    end: Option<&Idx>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    if let Some(start) = start {
        Debug::fmt(start, f)?;
    }
    f.write_str(dots)?;
    match end {
        Some(end) => Debug::fmt(end, f),
        None => Ok(()),
    }
}

impl<Idx: Debug> Debug for Range<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        show(Some(&self.start), "..", Some(&self.end), f)
    }
}

impl<Idx: Debug> Debug for RangeInclusive<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        show(Some(&self.start), "..=", Some(&self.end), f)?;
        f.write_str(if self.exhausted { " (exhausted)" } else { "" })
    }
}

impl<Idx: Debug> Debug for RangeFrom<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        show(Some(&self.start), "..", None, f)
    }
}

impl<Idx: Debug> Debug for RangeTo<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        show(None, "..", Some(&self.end), f)
    }
}

impl<Idx: Debug> Debug for RangeToInclusive<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        show(None, "..=", Some(&self.end), f)
    }
}

impl Debug for RangeFull {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
