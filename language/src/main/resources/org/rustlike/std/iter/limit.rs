//! The adaptors that leave out a start, an end, or items in between.

use super::FusedIterator;
use crate::fmt::{self, Debug, Formatter};

/// Yields all but the first items.
#[derive(Clone, Debug)]
#[must_use]
pub struct Skip<I> {
    pub(super) iter: I,
    pub(super) n: usize,
}

impl<I: Iterator> Iterator for Skip<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 {
            self.iter.next()
        } else {
            self.nth(0)
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (lower, upper) = self.iter.size_hint();
        (lower.saturating_sub(self.n), upper.map(|upper| upper.saturating_sub(self.n)))
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        let skipped = self.n;
        self.n = 0;
        self.iter.nth(skipped.saturating_add(n))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Skip<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.iter.len() > self.n {
            self.iter.next_back()
        } else {
            None
        }
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Skip<I> {}

/// Yields only the first items.
#[derive(Clone, Debug)]
#[must_use]
pub struct Take<I> {
    pub(super) iter: I,
    pub(super) n: usize,
}

impl<I: Iterator> Iterator for Take<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 {
            return None;
        }
        self.n -= 1;
        self.iter.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (lower, upper) = self.iter.size_hint();
        (lower.min(self.n), Some(upper.unwrap_or(self.n).min(self.n)))
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        let left = self.n;
        self.n = left.saturating_sub(n).saturating_sub(1);
        if n < left {
            return self.iter.nth(n);
        }
        if left > 0 {
            self.iter.nth(left - 1);
        }
        None
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Take<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.n == 0 {
            return None;
        }
        let excess = self.iter.len().saturating_sub(self.n);
        self.n -= 1;
        self.iter.nth_back(excess)
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Take<I> {}

/// Yields the first item, and then every so many.
#[derive(Clone, Debug)]
#[must_use]
pub struct StepBy<I> {
    pub(super) iter: I,
    pub(super) step_minus_one: usize,
    pub(super) first_take: bool,
}

impl<I> StepBy<I> {
    /// How many items come before the next that is yielded.
    fn gap(&self) -> usize {
        if self.first_take {
            0
        } else {
            self.step_minus_one
        }
    }

    fn yielded_of(&self, len: usize) -> usize {
        if len > self.gap() {
            (len - self.gap() - 1) / (self.step_minus_one + 1) + 1
        } else {
            0
        }
    }
}

impl<I: Iterator> Iterator for StepBy<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let gap = self.gap();
        self.first_take = false;
        self.iter.nth(gap)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (lower, upper) = self.iter.size_hint();
        (self.yielded_of(lower), upper.map(|upper| self.yielded_of(upper)))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for StepBy<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        let after_next = self.iter.len().checked_sub(self.gap() + 1)?;
        self.iter.nth_back(after_next % (self.step_minus_one + 1))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for StepBy<I> {}

/// Yields the items from the first that fails a test; `flag` says that one has.
#[derive(Clone)]
#[must_use]
pub struct SkipWhile<I, P> {
    pub(super) iter: I,
    pub(super) flag: bool,
    pub(super) predicate: P,
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for SkipWhile<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        loop {
            let item = self.iter.next()?;
            if self.flag || !(self.predicate)(&item) {
                self.flag = true;
                return Some(item);
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.iter.size_hint().1)
    }
}

/// Yields the items up to the first that fails a test; `flag` says that one has.
#[derive(Clone)]
#[must_use]
pub struct TakeWhile<I, P> {
    pub(super) iter: I,
    pub(super) flag: bool,
    pub(super) predicate: P,
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for TakeWhile<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.flag {
            return None;
        }
        let item = self.iter.next()?;
        self.flag = !(self.predicate)(&item);
        if self.flag {
            None
        } else {
            Some(item)
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, if self.flag { Some(0) } else { self.iter.size_hint().1 })
    }
}

macro_rules! debug_without_predicate {
    ($($type:ident),+) => {$(
        impl<I: Debug, P> Debug for $type<I, P> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($type)).field("iter", &self.iter).field("flag", &self.flag).finish()
            }
        }
    )+};
}

debug_without_predicate!(SkipWhile, TakeWhile);

/// Yields a function of each item, until that is `None`.
#[derive(Clone)]
#[must_use]
pub struct MapWhile<I, P> {
    pub(super) iter: I,
    pub(super) f: P,
}

impl<B, I: Iterator, P: FnMut(I::Item) -> Option<B>> Iterator for MapWhile<I, P> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        let item = self.iter.next()?;
        (self.f)(item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.iter.size_hint().1)
    }
}

/// As `MapWhile`, with a state that the function may change.
#[derive(Clone)]
#[must_use]
pub struct Scan<I, St, F> {
    pub(super) iter: I,
    pub(super) state: St,
    pub(super) f: F,
}

impl<B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>> Iterator for Scan<I, St, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        let item = self.iter.next()?;
        (self.f)(&mut self.state, item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.iter.size_hint().1)
    }
}

/// Stops for good at the first `None`.
#[derive(Clone, Debug)]
#[must_use]
pub struct Fuse<I> {
    pub(super) iter: Option<I>,
}

impl<I: Iterator> Iterator for Fuse<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let item = self.iter.as_mut()?.next();
        if item.is_none() {
            self.iter = None;
        }
        item
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match &self.iter {
            Some(iter) => iter.size_hint(),
            None => (0, Some(0)),
        }
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Fuse<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        let item = self.iter.as_mut()?.next_back();
        if item.is_none() {
            self.iter = None;
        }
        item
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Fuse<I> {}

impl<I: Iterator> FusedIterator for Fuse<I> {}

impl<I: FusedIterator> FusedIterator for Skip<I> {}
impl<I: FusedIterator> FusedIterator for Take<I> {}
impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for SkipWhile<I, P> {}
impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for TakeWhile<I, P> {}

default_with! { [I: Default] Fuse<I>: Fuse { iter: Some(I::default()) }; }

debug_with! {
    [I: Debug, P] MapWhile<I, P>: |this, f| f.debug_struct("MapWhile").field("iter", &this.iter).finish();
    [I: Debug, St: Debug, F] Scan<I, St, F>: |this, f|
        f.debug_struct("Scan").field("iter", &this.iter).field("state", &this.state).finish();
}
