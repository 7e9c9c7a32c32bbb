//! A queue's iterators, and the traits that it has by way of them.

use super::VecDeque;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ops::Range;
use crate::vec;

/// Yields a reference to each element.
pub struct Iter<'a, T> {
    pub(super) deque: &'a VecDeque<T>,
    pub(super) inner: Range<usize>,
}

/// Yields a mutable reference to each element.
pub struct IterMut<'a, T> {
    pub(super) deque: &'a mut VecDeque<T>,
    pub(super) inner: Range<usize>,
}

macro_rules! by_index {
    ($type:ident $item:ty, $at:ident) => {
        impl<'a, T> Iterator for $type<'a, T> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                Some(self.deque.$at(self.inner.next()?))
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                Some(self.deque.$at(self.inner.nth(n)?))
            }
        }

        impl<'a, T> DoubleEndedIterator for $type<'a, T> {
            fn next_back(&mut self) -> Option<$item> {
                Some(self.deque.$at(self.inner.next_back()?))
            }
        }

        impl<T> ExactSizeIterator for $type<'_, T> {}

        impl<T> FusedIterator for $type<'_, T> {}
    };
}

by_index!(Iter &'a T, at);
by_index!(IterMut &'a mut T, at_mut);

/// Yields a queue's elements by value.
#[derive(Clone)]
pub struct IntoIter<T> {
    inner: vec::IntoIter<T>,
}

/// Yields the elements that a queue has given up.
pub struct Drain<'a, T> {
    pub(super) inner: vec::IntoIter<T>,
    pub(super) deque: PhantomData<&'a ()>,
}

wrap_iterator!(both_ways exact [T] IntoIter<T> => T, |value| value);
wrap_iterator!(both_ways exact [T] Drain<'_, T> => T, |value| value);

// Rust's has a destructor, so the queue must stay borrowed until this is dropped.
impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {}
}

clone_fields!([T] Iter<'_, T> { deque, inner });
compare_in_order!(VecDeque<T>);
gather_with!(push_back: VecDeque<T>);
iterate_with!(iter: ['a, T] &'a VecDeque<T> => Iter<'a, T>, &'a T);
iterate_with!(iter_mut: ['a, T] &'a mut VecDeque<T> => IterMut<'a, T>, &'a mut T);

impl<T> IntoIterator for VecDeque<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: Vec::<T>::from(self).into_iter() }
    }
}

impl<T> FromIterator<T> for VecDeque<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        VecDeque::from(Vec::<T>::from_iter(iter))
    }
}

impl<T> From<Vec<T>> for VecDeque<T> {
    fn from(vec: Vec<T>) -> Self {
        let (buf, len) = vec.into_parts();
        VecDeque { buf, head: 0, len }
    }
}

impl<T> From<VecDeque<T>> for Vec<T> {
    fn from(mut deque: VecDeque<T>) -> Self {
        deque.move_to_start();
        Vec::from_parts(raw::replace(&mut deque.buf, raw::array_empty()), raw::replace(&mut deque.len, 0))
    }
}

impl<T: Clone> Clone for VecDeque<T> {
    fn clone(&self) -> Self {
        self.iter().cloned().collect()
    }

    fn clone_from(&mut self, source: &Self) {
        self.clear();
        Extend::<T>::extend(self, source.iter().cloned());
    }
}

impl<T: Debug> Debug for VecDeque<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

macro_rules! equal_to_slices {
    ($([$($generics:tt)*] $other:ty),+) => {$(
        impl<A: PartialEq<B>, B, $($generics)*> PartialEq<$other> for VecDeque<A> {
            fn eq(&self, other: &$other) -> bool { self.len() == other.len() && self.iter().eq(other.iter()) }
        }
    )+};
}

equal_to_slices!([] Vec<B>, [] &[B], [] &mut [B]);
equal_to_slices!([const N: usize] [B; N], [const N: usize] &[B; N], [const N: usize] &mut [B; N]);

/// Prints the elements of a range as the two runs in which the ring holds them.
fn show_runs<T: Debug>(
    name: &str,
    deque: &VecDeque<T>,
    range: &Range<usize>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (front, back) = deque.as_slices();
    let runs: (&[T], &[T]) = match range.start.checked_sub(front.len()) {
        Some(start) => (&back[start..range.end - front.len()], &[]),
        None => {
            (&front[range.start..range.end.min(front.len())], &back[..range.end.saturating_sub(front.len())])
        }
    };
    f.debug_tuple(name).field(&runs.0).field(&runs.1).finish()
}

debug_with! {
    [T: Debug] Iter<'_, T>: |iter, f| show_runs("Iter", iter.deque, &iter.inner, f);
    [T: Debug] IterMut<'_, T>: |iter, f| show_runs("IterMut", &*iter.deque, &iter.inner, f);
    [T: Debug] IntoIter<T>: |iter, f| Debug::fmt(&iter.inner, f);
    [T: Debug] Drain<'_, T>: |drain, f| f.debug_tuple("Drain").field(&drain.inner.as_slice()).finish();
}

default_with! {
    [T] Iter<'_, T>: Iter { deque: no_deque(), inner: 0..0 };
    [T] IterMut<'_, T>: IterMut { deque: no_deque(), inner: 0..0 };
}

/// An empty queue that lives as long as the reference does.
fn no_deque<'a, T>() -> &'a mut VecDeque<T> {
    raw::extend_mut(&mut VecDeque::new())
}
