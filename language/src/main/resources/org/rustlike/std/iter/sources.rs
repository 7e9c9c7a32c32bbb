//! Iterators made from a value or a function.

use super::{exactly, FusedIterator, Take};
use crate::fmt::Debug;
use crate::option;

/// Yields nothing.
pub struct Empty<T> {
    inner: option::IntoIter<T>,
}

pub const fn empty<T>() -> Empty<T> {
    Empty { inner: None.into_iter() }
}

wrap_iterator!(both_ways exact [T] Empty<T> => T, |value| value);

impl<T> Clone for Empty<T> {
    fn clone(&self) -> Self {
        empty()
    }
}

impl<T> Default for Empty<T> {
    fn default() -> Self {
        empty()
    }
}

/// Yields one value.
#[derive(Clone, Debug)]
pub struct Once<T> {
    inner: option::IntoIter<T>,
}

pub fn once<T>(value: T) -> Once<T> {
    Once { inner: Some(value).into_iter() }
}

wrap_iterator!(both_ways exact [T] Once<T> => T, |value| value);

/// Yields the result of one call.
#[derive(Clone)]
pub struct OnceWith<F> {
    inner: option::IntoIter<F>,
}

pub fn once_with<A, F: FnOnce() -> A>(make: F) -> OnceWith<F> {
    OnceWith { inner: Some(make).into_iter() }
}

wrap_iterator!(both_ways exact [A, F: FnOnce() -> A] OnceWith<F> => A, |make| make());

/// Yields clones of a value without end.
#[derive(Clone, Debug)]
pub struct Repeat<A> {
    element: A,
}

pub fn repeat<A: Clone>(element: A) -> Repeat<A> {
    Repeat { element }
}

impl<A: Clone> Iterator for Repeat<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        Some(self.element.clone())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }

    fn nth(&mut self, _n: usize) -> Option<A> {
        self.next()
    }

    fn count(self) -> usize {
        panic!("iterator is infinite")
    }

    fn last(self) -> Option<A> {
        panic!("iterator is infinite")
    }
}

impl<A: Clone> DoubleEndedIterator for Repeat<A> {
    fn next_back(&mut self) -> Option<A> {
        self.next()
    }
}

/// Yields clones of a value, and last the value itself.
#[derive(Clone, Debug)]
pub struct RepeatN<A> {
    count: usize,
    element: Option<A>,
}

pub fn repeat_n<A: Clone>(element: A, count: usize) -> RepeatN<A> {
    RepeatN { count, element: if count > 0 { Some(element) } else { None } }
}

impl<A: Clone> Iterator for RepeatN<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        self.count = self.count.checked_sub(1)?;
        if self.count == 0 {
            self.element.take()
        } else {
            self.element.clone()
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exactly(self.count)
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        self.count = self.count.saturating_sub(n);
        if self.count == 0 {
            self.element = None;
        }
        self.next()
    }

    fn count(self) -> usize {
        self.count
    }

    fn last(self) -> Option<A> {
        self.element
    }
}

impl<A: Clone> DoubleEndedIterator for RepeatN<A> {
    fn next_back(&mut self) -> Option<A> {
        self.next()
    }
}

impl<A: Clone> ExactSizeIterator for RepeatN<A> {}

/// Yields the results of a function without end.
#[derive(Clone, Copy)]
pub struct RepeatWith<F> {
    make: F,
}

pub fn repeat_with<A, F: FnMut() -> A>(make: F) -> RepeatWith<F> {
    RepeatWith { make }
}

impl<A, F: FnMut() -> A> Iterator for RepeatWith<F> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        Some((self.make)())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}

/// An iterator whose `next` is a function.
#[derive(Clone)]
pub struct FromFn<F> {
    next: F,
}

pub fn from_fn<T, F: FnMut() -> Option<T>>(next: F) -> FromFn<F> {
    FromFn { next }
}

impl<T, F: FnMut() -> Option<T>> Iterator for FromFn<F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        (self.next)()
    }
}

/// Yields values of which each is a function of the one before.
#[derive(Clone)]
pub struct Successors<T, F> {
    next: Option<T>,
    successor: F,
}

pub fn successors<T, F: FnMut(&T) -> Option<T>>(first: Option<T>, successor: F) -> Successors<T, F> {
    Successors { next: first, successor }
}

impl<T, F: FnMut(&T) -> Option<T>> Iterator for Successors<T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let item = self.next.take()?;
        self.next = (self.successor)(&item);
        Some(item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        if self.next.is_some() {
            (1, None)
        } else {
            (0, Some(0))
        }
    }
}

impl<A: Clone> FusedIterator for Repeat<A> {}
impl<A: Clone> FusedIterator for RepeatN<A> {}
impl<A, F: FnMut() -> A> FusedIterator for RepeatWith<F> {}
impl<T, F: FnMut(&T) -> Option<T>> FusedIterator for Successors<T, F> {}

// The start of an endless repetition has a length, and looks the same from both ends.
impl<A: Clone> ExactSizeIterator for Take<Repeat<A>> {}
impl<A, F: FnMut() -> A> ExactSizeIterator for Take<RepeatWith<F>> {}

impl<A: Clone> DoubleEndedIterator for Take<Repeat<A>> {
    fn next_back(&mut self) -> Option<A> {
        self.next()
    }
}

debug_with! {
    [T] Empty<T>: |_, f| f.write_str("Empty");
    [F] FromFn<F>: |_, f| f.write_str("FromFn");
    [F] OnceWith<F>: |once, f| f.write_str(if once.inner.len() > 0 { "OnceWith(Some(_))" } else { "OnceWith(None)" });
    [T: Debug, F] Successors<T, F>: |this, f| f.debug_struct("Successors").field("next", &this.next).finish();
}

debug_by_name!(RepeatWith<F>);
