//! An `Option` as a sequence of at most one value, and options gathered from an iterator.

use crate::fmt::{self, Debug, Formatter};
use crate::iter::{FusedIterator, Product, Sum};
use crate::result::until_error;

/// Yields an option's value.
#[derive(Clone)]
pub struct IntoIter<T> {
    pub(crate) value: Option<T>,
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.value.take()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.value.is_some() as usize;
        (len, Some(len))
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        self.value.take()
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}

impl<T> FusedIterator for IntoIter<T> {}

/// Yields a reference to an option's value.
pub struct Iter<'a, T> {
    pub(crate) inner: IntoIter<&'a T>,
}

wrap_iterator!(both_ways exact ['a, T] Iter<'a, T> => &'a T, |value| value);
clone_fields!([T] Iter<'_, T> { inner });

/// Yields a mutable reference to an option's value.
pub struct IterMut<'a, T> {
    pub(crate) inner: IntoIter<&'a mut T>,
}

wrap_iterator!(both_ways exact ['a, T] IterMut<'a, T> => &'a mut T, |value| value);

impl<T> IntoIterator for Option<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { value: self }
    }
}

iterate_with!(iter: ['a, T] &'a Option<T> => Iter<'a, T>, &'a T);
iterate_with!(iter_mut: ['a, T] &'a mut Option<T> => IterMut<'a, T>, &'a mut T);

impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {
    fn from_iter<I: IntoIterator<Item = Option<A>>>(iter: I) -> Self {
        let mut missing = None;
        let all = V::from_iter(until_error(iter.into_iter().map(|item| item.ok_or(())), &mut missing));
        if missing.is_none() {
            Some(all)
        } else {
            None
        }
    }
}

impl<A, T: Sum<A>> Sum<Option<A>> for Option<T> {
    fn sum<I: Iterator<Item = Option<A>>>(iter: I) -> Self {
        iter.map(|item| item.ok_or(())).sum::<Result<T, ()>>().ok()
    }
}

impl<A, T: Product<A>> Product<Option<A>> for Option<T> {
    fn product<I: Iterator<Item = Option<A>>>(iter: I) -> Self {
        iter.map(|item| item.ok_or(())).product::<Result<T, ()>>().ok()
    }
}

fn show<T: Debug>(name: &str, value: &Option<T>, f: &mut Formatter<'_>) -> fmt::Result {
    let item = fmt::from_fn(|f| f.debug_struct("Item").field("opt", value).finish());
    f.debug_struct(name).field("inner", &item).finish()
}

debug_with! {
    [T: Debug] IntoIter<T>: |iter, f| show("IntoIter", &iter.value, f);
    [T: Debug] Iter<'_, T>: |iter, f| show("Iter", &iter.inner.value, f);
    [T: Debug] IterMut<'_, T>: |iter, f| show("IterMut", &iter.inner.value, f);
}
