//! The adaptors that yield the items of items.

use super::combine::sum_of_hints;
use super::{Fuse, FusedIterator, Map};
use crate::fmt::{self, Debug, Formatter};

/// An iterator of sequences, with those that each end has opened.
#[derive(Clone)]
struct Nested<I, U> {
    outer: I,
    outer_done: bool,
    front: Option<U>,
    back: Option<U>,
}

impl<I, U> Nested<I, U> {
    fn new(outer: I) -> Self {
        Nested { outer, outer_done: false, front: None, back: None }
    }
}

impl<I: Iterator, U: Iterator> Nested<I, U>
where
    I::Item: IntoIterator<IntoIter = U>,
{
    #[inline]
    fn next(&mut self) -> Option<U::Item> {
        loop {
            if let Some(front) = &mut self.front {
                if let Some(item) = front.next() {
                    return Some(item);
                }
                self.front = None;
            }
            if self.outer_done {
                return self.back.as_mut()?.next();
            }
            match self.outer.next() {
                Some(sequence) => self.front = Some(sequence.into_iter()),
                None => self.outer_done = true,
            }
        }
    }

    fn fold<T, F: FnMut(T, U::Item) -> T>(self, init: T, mut f: F) -> T {
        let mut total = init;
        if let Some(front) = self.front {
            total = front.fold(total, &mut f);
        }
        if !self.outer_done {
            for sequence in self.outer {
                total = sequence.into_iter().fold(total, &mut f);
            }
        }
        match self.back {
            Some(back) => back.fold(total, &mut f),
            None => total,
        }
    }

    fn next_back(&mut self) -> Option<U::Item>
    where
        I: DoubleEndedIterator,
        U: DoubleEndedIterator,
    {
        loop {
            if let Some(back) = &mut self.back {
                if let Some(item) = back.next_back() {
                    return Some(item);
                }
                self.back = None;
            }
            if self.outer_done {
                return self.front.as_mut()?.next_back();
            }
            match self.outer.next_back() {
                Some(sequence) => self.back = Some(sequence.into_iter()),
                None => self.outer_done = true,
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (lower, upper) = sum_of_hints(&self.front, &self.back);
        (lower, if self.outer_done || self.outer.size_hint().1 == Some(0) { upper } else { None })
    }
}

/// Yields the items of the sequence that a function gives for each item.
#[must_use]
pub struct FlatMap<I, U: IntoIterator, F> {
    inner: Nested<Map<I, F>, U::IntoIter>,
}

impl<I, U: IntoIterator, F> FlatMap<I, U, F> {
    pub(super) fn new(iter: I, f: F) -> Self {
        FlatMap { inner: Nested::new(Map { iter, f }) }
    }
}

impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> Iterator for FlatMap<I, U, F> {
    type Item = U::Item;

    fn next(&mut self) -> Option<U::Item> {
        self.inner.next()
    }

    fn fold<T, G: FnMut(T, U::Item) -> T>(self, init: T, f: G) -> T {
        self.inner.fold(init, f)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }
}

impl<I: DoubleEndedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> DoubleEndedIterator for FlatMap<I, U, F>
where
    U::IntoIter: DoubleEndedIterator,
{
    fn next_back(&mut self) -> Option<U::Item> {
        self.inner.next_back()
    }
}

impl<I: Clone, U: IntoIterator, F: Clone> Clone for FlatMap<I, U, F>
where
    U::IntoIter: Clone,
{
    fn clone(&self) -> Self {
        FlatMap { inner: self.inner.clone() }
    }
}

/// Yields the items of each item.
#[must_use]
pub struct Flatten<I: Iterator>
where
    I::Item: IntoIterator,
{
    inner: Nested<I, <I::Item as IntoIterator>::IntoIter>,
}

impl<I: Iterator> Flatten<I>
where
    I::Item: IntoIterator,
{
    pub(super) fn new(iter: I) -> Self {
        Flatten { inner: Nested::new(iter) }
    }
}

impl<I: Iterator> Iterator for Flatten<I>
where
    I::Item: IntoIterator,
{
    type Item = <I::Item as IntoIterator>::Item;

    fn next(&mut self) -> Option<Self::Item> {
        self.inner.next()
    }

    fn fold<T, F: FnMut(T, Self::Item) -> T>(self, init: T, f: F) -> T {
        self.inner.fold(init, f)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Flatten<I>
where
    I::Item: IntoIterator,
    <I::Item as IntoIterator>::IntoIter: DoubleEndedIterator,
{
    fn next_back(&mut self) -> Option<Self::Item> {
        self.inner.next_back()
    }
}

impl<I: Iterator + Clone> Clone for Flatten<I>
where
    I::Item: IntoIterator,
    <I::Item as IntoIterator>::IntoIter: Clone,
{
    fn clone(&self) -> Self {
        Flatten { inner: self.inner.clone() }
    }
}

impl<I: FusedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> FusedIterator for FlatMap<I, U, F> {}
impl<I: FusedIterator> FusedIterator for Flatten<I> where I::Item: IntoIterator {}

impl<I: Iterator + Default> Default for Flatten<I>
where
    I::Item: IntoIterator,
{
    fn default() -> Self {
        Flatten::new(I::default())
    }
}

impl<I: Debug, U: Debug> Debug for Nested<I, U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let outer = Fuse { iter: (!self.outer_done).then_some(&self.outer) };
        f.debug_struct("FlattenCompat")
            .field("iter", &outer)
            .field("frontiter", &self.front)
            .field("backiter", &self.back)
            .finish()
    }
}

impl<I: Debug, U: IntoIterator, F> Debug for FlatMap<I, U, F>
where
    U::IntoIter: Debug,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("FlatMap").field("inner", &self.inner).finish()
    }
}

impl<I: Iterator + Debug> Debug for Flatten<I>
where
    I::Item: IntoIterator,
    <I::Item as IntoIterator>::IntoIter: Debug,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Flatten").field("inner", &self.inner).finish()
    }
}
