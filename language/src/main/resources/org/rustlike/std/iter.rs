//! Iterators: the traits, the adaptors that their methods return, and iterators made from nothing.

mod accumulate;
mod combine;
mod flatten;
mod iterator;
mod limit;
mod map;
mod peekable;
mod sources;

pub use self::accumulate::{Product, Sum};
pub use self::combine::{chain, zip, Chain, Cycle, Zip};
pub use self::flatten::{FlatMap, Flatten};
pub use self::iterator::Iterator;
pub use self::limit::{Fuse, MapWhile, Scan, Skip, SkipWhile, StepBy, Take, TakeWhile};
pub use self::map::{Cloned, Copied, Enumerate, Filter, FilterMap, Inspect, Map, Rev};
pub use self::peekable::Peekable;
pub use self::sources::{
    empty, from_fn, once, once_with, repeat, repeat_n, repeat_with, successors, Empty, FromFn, Once,
    OnceWith, Repeat, RepeatN, RepeatWith, Successors,
};

use crate::ops::{ControlFlow, Try};

/// What a `for` loop accepts.
pub trait IntoIterator {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;

    fn into_iter(self) -> Self::IntoIter;
}

impl<I: Iterator> IntoIterator for I {
    type Item = I::Item;
    type IntoIter = I;

    fn into_iter(self) -> I {
        self
    }
}

/// What `collect` can build.
pub trait FromIterator<A>: Sized {
    fn from_iter<T: IntoIterator<Item = A>>(iter: T) -> Self;
}

impl FromIterator<()> for () {
    fn from_iter<T: IntoIterator<Item = ()>>(iter: T) {
        for () in iter {}
    }
}

impl Extend<()> for () {
    fn extend<T: IntoIterator<Item = ()>>(&mut self, iter: T) {
        for () in iter {}
    }
}

/// Collections that can take in all that an iterator yields.
pub trait Extend<A> {
    fn extend<T: IntoIterator<Item = A>>(&mut self, iter: T);

    #[doc(hidden)]
    fn extend_one(&mut self, item: A) {
        self.extend(Some(item));
    }
}

/// Iterators that can also yield from their end.
pub trait DoubleEndedIterator: Iterator {
    fn next_back(&mut self) -> Option<Self::Item>;

    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        for _ in 0..n {
            self.next_back()?;
        }
        self.next_back()
    }

    fn rfold<B, F: FnMut(B, Self::Item) -> B>(mut self, init: B, mut f: F) -> B
    where
        Self: Sized,
    {
        let mut total = init;
        while let Some(item) = self.next_back() {
            total = f(total, item);
        }
        total
    }

    fn try_rfold<B, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>>(&mut self, init: B, mut f: F) -> R
    where
        Self: Sized,
    {
        let mut total = init;
        while let Some(item) = self.next_back() {
            match f(total, item).branch() {
                ControlFlow::Continue(next) => total = next,
                ControlFlow::Break(stop) => return stop,
            }
        }
        R::from_output(total)
    }

    fn rfind<P: FnMut(&Self::Item) -> bool>(&mut self, mut predicate: P) -> Option<Self::Item>
    where
        Self: Sized,
    {
        loop {
            let item = self.next_back()?;
            if predicate(&item) {
                return Some(item);
            }
        }
    }
}

/// Iterators whose `size_hint` is exact.
pub trait ExactSizeIterator: Iterator {
    fn len(&self) -> usize {
        let (lower, upper) = self.size_hint();
        if upper != Some(lower) {
            inexact(lower, upper);
        }
        lower
    }
}

/// Iterators that keep yielding `None` once they have.
pub trait FusedIterator: Iterator {}

impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for &mut I {
    fn next_back(&mut self) -> Option<I::Item> {
        I::next_back(&mut **self)
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        I::nth_back(&mut **self, n)
    }
}

impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for &mut I {
    fn len(&self) -> usize {
        I::len(&**self)
    }
}

impl<I: FusedIterator + ?Sized> FusedIterator for &mut I {}

/// The hint of an iterator that knows its length.
pub(crate) fn exactly(len: usize) -> (usize, Option<usize>) {
    (len, Some(len))
}

#[cold]
fn inexact(lower: usize, upper: Option<usize>) {
    assert_eq!(upper, Some(lower));
}
