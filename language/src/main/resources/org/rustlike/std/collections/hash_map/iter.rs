//! The iterators over a hash map.

use crate::collections::table::{Cursor, Table};
use crate::fmt::Debug;
use crate::intrinsics as raw;
use crate::iter::{exactly, FusedIterator};
use crate::marker::PhantomData;

map_views!();

/// Yields a map's pairs.
pub struct Iter<'a, K, V> {
    pub(super) table: &'a Table<K, V>,
    pub(super) cursor: Cursor,
}

clone_fields!([K, V] Iter<'_, K, V> { table, cursor });

/// Yields a map's pairs by value.
pub struct IntoIter<K, V> {
    pub(super) table: Table<K, V>,
    pub(super) cursor: Cursor,
}

impl<K, V> IntoIter<K, V> {
    pub(super) fn over(table: Table<K, V>) -> Self {
        IntoIter { cursor: table.cursor(), table }
    }

    pub(crate) fn rest(&self) -> Iter<'_, K, V> {
        Iter { table: &self.table, cursor: self.cursor.clone() }
    }
}

impl<'a, K, V> Iterator for Iter<'a, K, V> {
    type Item = (&'a K, &'a V);

    fn next(&mut self) -> Option<(&'a K, &'a V)> {
        let place = self.cursor.next(self.table)?;
        Some((self.table.key(place), self.table.value(place)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exactly(self.cursor.left)
    }
}

impl<'a, K, V> Iterator for IterMut<'a, K, V> {
    type Item = (&'a K, &'a mut V);

    fn next(&mut self) -> Option<(&'a K, &'a mut V)> {
        let table = self.inner.table;
        let place = self.inner.cursor.next(table)?;
        Some((table.key(place), table.value_mut(place)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }
}

impl<K, V> Iterator for IntoIter<K, V> {
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        let place = self.cursor.next(&self.table)?;
        Some(self.table.take(place))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exactly(self.cursor.left)
    }
}

impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}
impl<K, V> ExactSizeIterator for IterMut<'_, K, V> {}
impl<K, V> ExactSizeIterator for IntoIter<K, V> {}
impl<K, V> FusedIterator for Iter<'_, K, V> {}
impl<K, V> FusedIterator for IterMut<'_, K, V> {}
impl<K, V> FusedIterator for IntoIter<K, V> {}

impl<K, V> Default for Iter<'_, K, V> {
    /// Its cursor is finished, so it never looks at the table that is gone.
    fn default() -> Self {
        let table = Table::new();
        Iter { cursor: table.cursor(), table: raw::extend(&table) }
    }
}

impl<K, V> Default for IntoIter<K, V> {
    fn default() -> Self {
        IntoIter::over(Table::new())
    }
}

/// Yields the pairs that a map held.
pub struct Drain<'a, K, V> {
    pub(crate) inner: IntoIter<K, V>,
    pub(super) map: PhantomData<&'a ()>,
}

wrap_iterator!(exact [K, V] Drain<'_, K, V> => (K, V), |pair| pair);

// Rust's has a destructor, so the map must stay borrowed until this is dropped.
impl<K, V> Drop for Drain<'_, K, V> {
    fn drop(&mut self) {}
}

/// Removes and yields the pairs that pass a test, as far as it is iterated.
pub struct ExtractIf<'a, K, V, F> {
    pub(super) rest: Extraction<'a, K, V>,
    pub(super) wanted: F,
}

/// The pairs that are yet to be tested for removal.
pub(crate) struct Extraction<'a, K, V> {
    pub(super) table: &'a mut Table<K, V>,
    pub(super) cursor: Cursor,
}

impl<K, V> Extraction<'_, K, V> {
    pub(crate) fn hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.cursor.left))
    }

    pub(crate) fn remove_next(&mut self, mut wanted: impl FnMut(&K, &mut V) -> bool) -> Option<(K, V)> {
        loop {
            let place = self.cursor.next(&*self.table)?;
            if wanted(self.table.key(place), self.table.value_mut(place)) {
                return Some(self.table.remove(place));
            }
        }
    }
}

impl<K, V, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, F> {
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        self.rest.remove_next(&mut self.wanted)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rest.hint()
    }
}

impl<K, V, F: FnMut(&K, &mut V) -> bool> FusedIterator for ExtractIf<'_, K, V, F> {}

debug_as_list! { [K: Debug, V: Debug] Drain<'_, K, V>: |drain| drain.inner.rest(); }
debug_by_name!(ExtractIf<'_, K, V, F>);
