//! The iterators over an ordered map.

use crate::collections::tree::{Cursor, Tree};
use crate::fmt::Debug;
use crate::intrinsics as raw;
use crate::iter::{exactly, FusedIterator};
use crate::marker::PhantomData;
use crate::ops::{Bound, RangeBounds};
use crate::vec;

map_views!(both_ways);

/// Yields the pairs whose keys lie in a range.
pub struct Range<'a, K, V> {
    pub(super) tree: &'a Tree<K, V>,
    pub(super) cursor: Cursor,
}

/// As `Range`, with mutable values.
pub struct RangeMut<'a, K, V> {
    pub(super) range: Range<'a, K, V>,
    pub(super) values: PhantomData<&'a mut V>,
}

/// Yields a map's pairs.
pub struct Iter<'a, K, V> {
    pub(super) range: Range<'a, K, V>,
    pub(super) left: usize,
}

impl<'a, K, V> Range<'a, K, V> {
    /// Its cursor is finished, so it never looks at the tree that is gone.
    fn empty() -> Self {
        let tree = Tree::new();
        Range { cursor: tree.all(), tree: raw::extend(&tree) }
    }

    fn step(&mut self, from_back: bool) -> Option<usize> {
        if from_back {
            self.cursor.next_back(self.tree)
        } else {
            self.cursor.next(self.tree)
        }
    }

    fn pair(&mut self, from_back: bool) -> Option<(&'a K, &'a V)> {
        let place = self.step(from_back)?;
        Some((self.tree.key(place), self.tree.value(place)))
    }

    fn pair_mut(&mut self, from_back: bool) -> Option<(&'a K, &'a mut V)> {
        let place = self.step(from_back)?;
        Some((self.tree.key(place), self.tree.value_mut(place)))
    }

    fn hint(&self) -> (usize, Option<usize>) {
        (0, None)
    }
}

impl<'a, K, V> Iter<'a, K, V> {
    fn pair(&mut self, from_back: bool) -> Option<(&'a K, &'a V)> {
        self.left = self.left.checked_sub(1)?;
        self.range.pair(from_back)
    }

    fn pair_mut(&mut self, from_back: bool) -> Option<(&'a K, &'a mut V)> {
        self.left = self.left.checked_sub(1)?;
        self.range.pair_mut(from_back)
    }

    fn hint(&self) -> (usize, Option<usize>) {
        exactly(self.left)
    }
}

macro_rules! pair_iterators {
    ($($type:ident yields $value:ty, by $(.$field:ident)?: $pair:ident;)+) => {$(
        impl<'a, K, V> Iterator for $type<'a, K, V> {
            type Item = (&'a K, $value);

            fn next(&mut self) -> Option<Self::Item> { self$(.$field)?.$pair(false) }

            fn size_hint(&self) -> (usize, Option<usize>) { self$(.$field)?.hint() }

            fn last(mut self) -> Option<Self::Item> { self.next_back() }
        }

        impl<'a, K, V> DoubleEndedIterator for $type<'a, K, V> {
            fn next_back(&mut self) -> Option<Self::Item> { self$(.$field)?.$pair(true) }
        }

        impl<K, V> FusedIterator for $type<'_, K, V> {}
    )+};
}

pair_iterators! {
    Range yields &'a V, by: pair;
    RangeMut yields &'a mut V, by .range: pair_mut;
    Iter yields &'a V, by: pair;
    IterMut yields &'a mut V, by .inner: pair_mut;
}

impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}
impl<K, V> ExactSizeIterator for IterMut<'_, K, V> {}

/// Yields a map's pairs by value.
pub struct IntoIter<K, V> {
    pub(super) inner: vec::IntoIter<(K, V)>,
}

wrap_iterator!(both_ways exact [K, V] IntoIter<K, V> => (K, V), |pair| pair);
clone_fields!([K, V] Range<'_, K, V> { tree, cursor });
clone_fields!([K, V] Iter<'_, K, V> { range, left });
debug_as_list! {
    [K: Debug, V: Debug] Range<'_, K, V>: |range| range.clone();
    [K: Debug, V: Debug] RangeMut<'_, K, V>: |range| range.range.clone();
}

default_with! {
    [K, V] Range<'_, K, V>: Range::empty();
    [K, V] RangeMut<'_, K, V>: RangeMut { range: Range::empty(), values: PhantomData };
    [K, V] Iter<'_, K, V>: Iter { range: Range::empty(), left: 0 };
    [K, V] IntoIter<K, V>: IntoIter { inner: Default::default() };
}

impl<K, V> IntoIter<K, V> {
    pub(crate) fn rest(&self) -> impl Iterator<Item = (&K, &V)> {
        self.inner.as_slice().iter().map(|pair| (&pair.0, &pair.1))
    }
}

/// The pairs of a range that are yet to be tested for removal.
pub(crate) struct Extraction<'a, K, V, R> {
    pub(super) tree: &'a mut Tree<K, V>,
    pub(super) next: Option<usize>,
    pub(super) range: R,
}

impl<K, V, R> Extraction<'_, K, V, R> {
    pub(crate) fn peek(&self) -> Option<(&K, &V)> {
        self.next.map(|place| (self.tree.key(place), self.tree.value(place)))
    }

    pub(crate) fn hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.tree.len()))
    }

    pub(crate) fn remove_next(&mut self, mut wanted: impl FnMut(&K, &mut V) -> bool) -> Option<(K, V)>
    where
        K: PartialOrd,
        R: RangeBounds<K>,
    {
        loop {
            let place = self.next.take()?;
            let key: &K = self.tree.key(place);
            match self.range.end_bound() {
                Bound::Included(end) if !(*key <= *end) => return None,
                Bound::Excluded(end) if !(*key < *end) => return None,
                _ => {}
            }
            if wanted(key, self.tree.value_mut(place)) {
                let (pair, next) = self.tree.remove_and_advance(place);
                self.next = next;
                return Some(pair);
            }
            self.next = self.tree.successor(place);
        }
    }
}

/// Removes and yields the pairs of a range that pass a test, as far as it is iterated.
pub struct ExtractIf<'a, K, V, R, F> {
    pub(super) rest: Extraction<'a, K, V, R>,
    pub(super) wanted: F,
}

impl<K: PartialOrd, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> Iterator
    for ExtractIf<'_, K, V, R, F>
{
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        self.rest.remove_next(&mut self.wanted)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rest.hint()
    }
}

impl<K: PartialOrd, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> FusedIterator
    for ExtractIf<'_, K, V, R, F>
{
}

debug_with! {
    [K: Debug, V: Debug, R, F] ExtractIf<'_, K, V, R, F>: |iter, f|
        f.debug_struct("ExtractIf").field("peek", &iter.rest.peek()).finish_non_exhaustive();
}
