//! A `Result` as a sequence of at most one value, and results gathered from an iterator.

use crate::fmt::Debug;
use crate::iter::{Product, Sum};
use crate::option;

/// Yields a result's value, if it has one.
#[derive(Clone)]
pub struct IntoIter<T> {
    inner: option::IntoIter<T>,
}

/// Yields a reference to a result's value.
pub struct Iter<'a, T> {
    pub(super) inner: option::IntoIter<&'a T>,
}

/// Yields a mutable reference to a result's value.
pub struct IterMut<'a, T> {
    pub(super) inner: option::IntoIter<&'a mut T>,
}

wrap_iterator!(both_ways exact [T] IntoIter<T> => T, |value| value);
wrap_iterator!(both_ways exact ['a, T] Iter<'a, T> => &'a T, |value| value);
wrap_iterator!(both_ways exact ['a, T] IterMut<'a, T> => &'a mut T, |value| value);
clone_fields!([T] Iter<'_, T> { inner });

debug_with! {
    [T: Debug] IntoIter<T>: |iter, f| f.debug_struct("IntoIter").field("inner", &iter.inner.value).finish();
    [T: Debug] Iter<'_, T>: |iter, f| f.debug_struct("Iter").field("inner", &iter.inner.value).finish();
    [T: Debug] IterMut<'_, T>: |iter, f| f.debug_struct("IterMut").field("inner", &iter.inner.value).finish();
}

impl<T, E> IntoIterator for Result<T, E> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.ok().into_iter() }
    }
}

iterate_with!(iter: ['a, T, E] &'a Result<T, E> => Iter<'a, T>, &'a T);
iterate_with!(iter_mut: ['a, T, E] &'a mut Result<T, E> => IterMut<'a, T>, &'a mut T);

/// Yields the `Ok` values of `results` up to the first error, which it stores.
pub(crate) struct UntilError<'a, I, E> {
    results: I,
    error: &'a mut Option<E>,
}

pub(crate) fn until_error<I, E>(results: I, error: &mut Option<E>) -> UntilError<'_, I, E> {
    UntilError { results, error }
}

impl<T, E, I: Iterator<Item = Result<T, E>>> Iterator for UntilError<'_, I, E> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        match self.results.next()? {
            Ok(value) => Some(value),
            Err(error) => {
                *self.error = Some(error);
                None
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.results.size_hint().1)
    }
}

fn unless<T, E>(error: Option<E>, value: T) -> Result<T, E> {
    match error {
        Some(error) => Err(error),
        None => Ok(value),
    }
}

impl<A, E, V: FromIterator<A>> FromIterator<Result<A, E>> for Result<V, E> {
    fn from_iter<I: IntoIterator<Item = Result<A, E>>>(iter: I) -> Self {
        let mut error: Option<E> = None;
        let all = V::from_iter(until_error(iter.into_iter(), &mut error));
        unless(error, all)
    }
}

impl<A, E, T: Sum<A>> Sum<Result<A, E>> for Result<T, E> {
    fn sum<I: Iterator<Item = Result<A, E>>>(iter: I) -> Self {
        let mut error: Option<E> = None;
        let total = T::sum(until_error(iter, &mut error));
        unless(error, total)
    }
}

impl<A, E, T: Product<A>> Product<Result<A, E>> for Result<T, E> {
    fn product<I: Iterator<Item = Result<A, E>>>(iter: I) -> Self {
        let mut error: Option<E> = None;
        let total = T::product(until_error(iter, &mut error));
        unless(error, total)
    }
}
