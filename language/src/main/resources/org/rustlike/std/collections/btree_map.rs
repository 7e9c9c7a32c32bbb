//! A map that keeps its keys in order.

use super::tree::{Cursor, Tree, Vacancy, LEFT, RIGHT};
use crate::borrow::Borrow;
use crate::fmt::{self, Debug, Formatter};
use crate::iter::{exactly, FusedIterator};
use crate::marker::PhantomData;
use crate::ops::{Bound, Index, RangeBounds};
use crate::{mem, vec};

/// Values by key, in the order of the keys.
#[derive(Clone)]
pub struct BTreeMap<K, V> {
    tree: Tree<K, V>,
}

impl<K, V> BTreeMap<K, V> {
    pub const fn new() -> Self {
        BTreeMap { tree: Tree::new() }
    }
    pub const fn len(&self) -> usize {
        self.tree.len()
    }
    pub const fn is_empty(&self) -> bool {
        self.tree.len() == 0
    }
    pub fn clear(&mut self) {
        self.tree = Tree::new();
    }
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter { range: Range { tree: &self.tree, cursor: self.tree.all() }, left: self.len() }
    }
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        IterMut { inner: self.iter(), values: PhantomData }
    }
    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys { inner: self.iter() }
    }
    pub fn values(&self) -> Values<'_, K, V> {
        Values { inner: self.iter() }
    }
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> {
        ValuesMut { inner: self.iter_mut() }
    }
    pub fn into_keys(self) -> IntoKeys<K, V> {
        IntoKeys { inner: self.into_iter() }
    }
    pub fn into_values(self) -> IntoValues<K, V> {
        IntoValues { inner: self.into_iter() }
    }

    fn pair(&self, node: usize) -> (&K, &V) {
        (self.tree.key(node), self.tree.value(node))
    }
}

impl<K: Ord, V> BTreeMap<K, V> {
    pub fn get<Q: ?Sized + Ord>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        Some(self.tree.value(self.tree.search(key).ok()?))
    }

    pub fn get_mut<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        Some(self.tree.value_mut(self.tree.search(key).ok()?))
    }

    pub fn get_key_value<Q: ?Sized + Ord>(&self, key: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        Some(self.pair(self.tree.search(key).ok()?))
    }

    pub fn contains_key<Q: ?Sized + Ord>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.tree.search(key).is_ok()
    }

    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.tree.search::<K>(&key) {
            Ok(node) => Some(mem::replace(self.tree.value_mut(node), value)),
            Err(vacancy) => {
                self.tree.insert(vacancy, key, value);
                None
            }
        }
    }

    pub fn remove<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        Some(self.remove_entry(key)?.1)
    }

    pub fn remove_entry<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        let node = self.tree.search(key).ok()?;
        Some(self.tree.remove(node))
    }

    #[inline]
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        match self.tree.search::<K>(&key) {
            Ok(place) => Entry::Occupied(OccupiedEntry { store: &mut self.tree, place }),
            Err(vacancy) => Entry::Vacant(VacantEntry { store: &mut self.tree, vacancy, key }),
        }
    }

    pub fn first_key_value(&self) -> Option<(&K, &V)> {
        Some(self.pair(self.tree.end(LEFT)?))
    }
    pub fn last_key_value(&self) -> Option<(&K, &V)> {
        Some(self.pair(self.tree.end(RIGHT)?))
    }
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        Some(OccupiedEntry { place: self.tree.end(LEFT)?, store: &mut self.tree })
    }
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        Some(OccupiedEntry { place: self.tree.end(RIGHT)?, store: &mut self.tree })
    }
    pub fn pop_first(&mut self) -> Option<(K, V)> {
        Some(self.first_entry()?.remove_entry())
    }
    pub fn pop_last(&mut self) -> Option<(K, V)> {
        Some(self.last_entry()?.remove_entry())
    }

    pub fn range<Q: ?Sized + Ord, R: RangeBounds<Q>>(&self, range: R) -> Range<'_, K, V>
    where
        K: Borrow<Q>,
    {
        self.range_of::<Q, R>(range, "BTreeMap")
    }

    /// `owner` is the type that a panic names.
    pub(super) fn range_of<Q: ?Sized + Ord, R: RangeBounds<Q>>(
        &self,
        range: R,
        owner: &str,
    ) -> Range<'_, K, V>
    where
        K: Borrow<Q>,
    {
        Range { tree: &self.tree, cursor: self.tree.range::<Q, R>(&range, owner) }
    }

    pub fn range_mut<Q: ?Sized + Ord, R: RangeBounds<Q>>(&mut self, range: R) -> RangeMut<'_, K, V>
    where
        K: Borrow<Q>,
    {
        RangeMut { range: self.range::<Q, R>(range), values: PhantomData }
    }

    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut keep: F) {
        let mut cursor = self.tree.all();
        while let Some(node) = cursor.next(&self.tree) {
            if !keep(self.tree.key(node), self.tree.value_mut(node)) {
                self.tree.remove(node);
            }
        }
    }

    pub fn append(&mut self, other: &mut Self) {
        for (key, value) in other.tree.take_all() {
            self.insert(key, value);
        }
    }

    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self
    where
        K: Borrow<Q>,
    {
        let mut tail = BTreeMap::new();
        let mut cursor = self
            .tree
            .range::<Q, (Bound<&Q>, Bound<&Q>)>(&(Bound::Included(key), Bound::Unbounded), "BTreeMap");
        while let Some(node) = cursor.next(&self.tree) {
            let (key, value) = self.tree.remove(node);
            tail.insert(key, value);
        }
        tail
    }
}

map_entries!(Tree, Vacancy);
map_views!(both_ways);

/// Yields the pairs whose keys lie in a range.
pub struct Range<'a, K, V> {
    tree: &'a Tree<K, V>,
    cursor: Cursor,
}

/// As `Range`, with mutable values.
pub struct RangeMut<'a, K, V> {
    range: Range<'a, K, V>,
    values: PhantomData<&'a mut V>,
}

/// Yields a map's pairs.
pub struct Iter<'a, K, V> {
    range: Range<'a, K, V>,
    left: usize,
}

impl<'a, K, V> Range<'a, K, V> {
    fn step(&mut self, from_back: bool) -> Option<usize> {
        if from_back {
            self.cursor.next_back(self.tree)
        } else {
            self.cursor.next(self.tree)
        }
    }

    fn pair(&mut self, from_back: bool) -> Option<(&'a K, &'a V)> {
        let node = self.step(from_back)?;
        Some((self.tree.key(node), self.tree.value(node)))
    }

    fn pair_mut(&mut self, from_back: bool) -> Option<(&'a K, &'a mut V)> {
        let node = self.step(from_back)?;
        Some((self.tree.key(node), self.tree.value_mut(node)))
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
    inner: vec::IntoIter<(K, V)>,
}

wrap_iterator!(both_ways exact [K, V] IntoIter<K, V> => (K, V), |pair| pair);
clone_fields!([K, V] Range<'_, K, V> { tree, cursor });
clone_fields!([K, V] Iter<'_, K, V> { range, left });
debug_as_list!([K: Debug, V: Debug] Range<'_, K, V>);
compare_in_order!(BTreeMap<K, V>);
iterate_with!(iter: ['a, K, V] &'a BTreeMap<K, V> => Iter<'a, K, V>, (&'a K, &'a V));
iterate_with!(iter_mut: ['a, K, V] &'a mut BTreeMap<K, V> => IterMut<'a, K, V>, (&'a K, &'a mut V));

impl<K, V> IntoIterator for BTreeMap<K, V> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(mut self) -> IntoIter<K, V> {
        IntoIter { inner: self.tree.take_all().into_iter() }
    }
}

impl<K, V> Default for BTreeMap<K, V> {
    fn default() -> Self {
        BTreeMap::new()
    }
}

impl<K: Debug, V: Debug> Debug for BTreeMap<K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl<K: Ord + Borrow<Q>, Q: ?Sized + Ord, V> Index<&Q> for BTreeMap<K, V> {
    type Output = V;

    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("no entry found for key")
    }
}

impl<K: Ord, V> Extend<(K, V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, iter: I) {
        for (key, value) in iter {
            self.insert(key, value);
        }
    }
}

impl<'a, K: Ord + Copy, V: Copy> Extend<(&'a K, &'a V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: I) {
        for (key, value) in iter {
            self.insert(*key, *value);
        }
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for BTreeMap<K, V> {
    /// Unlike `insert`, this keeps the last of equal keys.
    fn from_iter<I: IntoIterator<Item = (K, V)>>(iter: I) -> Self {
        let mut map = BTreeMap::new();
        for (key, value) in iter {
            match map.tree.search::<K>(&key) {
                Ok(node) => map.tree.overwrite(node, key, value),
                Err(vacancy) => drop(map.tree.insert(vacancy, key, value)),
            }
        }
        map
    }
}

impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> {
    fn from(pairs: [(K, V); N]) -> Self {
        Self::from_iter(pairs)
    }
}

debug_by_name!(IntoIter<K, V>, Entry<'_, K, V>);
