//! A `Result` as a sequence of at most one value, and results gathered from an iterator.

use crate::iter::{Product, Sum};
use crate::option::{IntoIter, Iter, IterMut};

impl<T, E> IntoIterator for Result<T, E> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        self.ok().into_iter()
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
