//! The adaptors that join two iterators, or one to itself.

use super::FusedIterator;
use crate::fmt::Debug;

/// Yields the items of one iterator, then of another.
#[derive(Clone, Debug)]
#[must_use]
pub struct Chain<A, B> {
    a: Option<A>,
    b: Option<B>,
}

pub fn chain<A: IntoIterator, B: IntoIterator<Item = A::Item>>(
    a: A,
    b: B,
) -> Chain<A::IntoIter, B::IntoIter> {
    Chain::new(a.into_iter(), b.into_iter())
}

impl<A, B> Chain<A, B> {
    pub(super) fn new(a: A, b: B) -> Self {
        Chain { a: Some(a), b: Some(b) }
    }
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> {
    type Item = A::Item;

    fn next(&mut self) -> Option<A::Item> {
        if let Some(a) = &mut self.a {
            if let Some(item) = a.next() {
                return Some(item);
            }
            self.a = None;
        }
        self.b.as_mut()?.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        sum_of_hints(&self.a, &self.b)
    }

    fn count(self) -> usize {
        self.a.map_or(0, |a| a.count()) + self.b.map_or(0, |b| b.count())
    }

    fn last(self) -> Option<A::Item> {
        let of_a = self.a.and_then(|a| a.last());
        self.b.and_then(|b| b.last()).or(of_a)
    }

    fn fold<T, F: FnMut(T, A::Item) -> T>(self, init: T, mut f: F) -> T {
        let total = match self.a {
            Some(a) => a.fold(init, &mut f),
            None => init,
        };
        match self.b {
            Some(b) => b.fold(total, f),
            None => total,
        }
    }
}

pub(super) fn sum_of_hints<A: Iterator, B: Iterator>(a: &Option<A>, b: &Option<B>) -> (usize, Option<usize>) {
    let (a_lower, a_upper) = a.as_ref().map_or((0, Some(0)), |a| a.size_hint());
    let (b_lower, b_upper) = b.as_ref().map_or((0, Some(0)), |b| b.size_hint());
    (a_lower.saturating_add(b_lower), a_upper.zip(b_upper).and_then(|(a, b)| a.checked_add(b)))
}

impl<A: DoubleEndedIterator, B: DoubleEndedIterator<Item = A::Item>> DoubleEndedIterator for Chain<A, B> {
    fn next_back(&mut self) -> Option<A::Item> {
        if let Some(b) = &mut self.b {
            if let Some(item) = b.next_back() {
                return Some(item);
            }
            self.b = None;
        }
        self.a.as_mut()?.next_back()
    }
}

impl<A: FusedIterator, B: FusedIterator<Item = A::Item>> FusedIterator for Chain<A, B> {}

/// Yields pairs, until either iterator ends.
#[derive(Clone)]
#[must_use]
pub struct Zip<A, B> {
    pub(super) a: A,
    pub(super) b: B,
}

pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> {
    Zip { a: a.into_iter(), b: b.into_iter() }
}

impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> {
    type Item = (A::Item, B::Item);

    fn next(&mut self) -> Option<(A::Item, B::Item)> {
        let a = self.a.next()?;
        let b = self.b.next()?;
        Some((a, b))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (a_lower, a_upper) = self.a.size_hint();
        let (b_lower, b_upper) = self.b.size_hint();
        let upper = match (a_upper, b_upper) {
            (Some(a), Some(b)) => Some(a.min(b)),
            _ => a_upper.or(b_upper),
        };
        (a_lower.min(b_lower), upper)
    }
}

impl<A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator>
    DoubleEndedIterator for Zip<A, B>
{
    fn next_back(&mut self) -> Option<(A::Item, B::Item)> {
        let (a_len, b_len) = (self.a.len(), self.b.len());
        let a = self.a.nth_back(a_len.saturating_sub(b_len))?;
        let b = self.b.nth_back(b_len.saturating_sub(a_len))?;
        Some((a, b))
    }
}

impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}

impl<A: FusedIterator, B: FusedIterator> FusedIterator for Zip<A, B> {}

/// Starts over whenever the iterator ends.
#[derive(Clone, Debug)]
#[must_use]
pub struct Cycle<I> {
    pub(super) orig: I,
    pub(super) iter: I,
}

impl<I: Clone + Iterator> Iterator for Cycle<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if let Some(item) = self.iter.next() {
            return Some(item);
        }
        self.iter = self.orig.clone();
        self.iter.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.orig.size_hint() {
            (0, Some(0)) => (0, Some(0)),
            (0, _) => (0, None),
            _ => (usize::MAX, None),
        }
    }
}

impl<I: Clone + Iterator> FusedIterator for Cycle<I> {}

default_with! { [A: Default, B: Default] Chain<A, B>: Chain::new(A::default(), B::default()); }
debug_with! { [A: Debug, B: Debug] Zip<A, B>: |_, f| f.write_str("Zip"); }
