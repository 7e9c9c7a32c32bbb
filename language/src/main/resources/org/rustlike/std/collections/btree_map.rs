//! A map that keeps its keys in order.

mod iter;

pub(super) use self::iter::Extraction;
pub use self::iter::{
    ExtractIf, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Range, RangeMut, Values, ValuesMut,
};

use super::tree::{Tree, Vacancy};
use crate::borrow::Borrow;
use crate::fmt::{self, Debug, Formatter};

use crate::marker::PhantomData;
use crate::mem;
use crate::ops::{Bound, Index, RangeBounds};

/// Values by key, in the order of the keys.
#[derive(Clone)]
pub struct BTreeMap<K, V> {
    tree: Tree<K, V>,
}

impl<K, V> BTreeMap<K, V> {
    pub const fn new() -> Self {
        BTreeMap { tree: Tree::new() }
    }
    pub fn len(&self) -> usize {
        self.tree.len()
    }
    pub fn is_empty(&self) -> bool {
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

    fn pair(&self, place: usize) -> (&K, &V) {
        (self.tree.key(place), self.tree.value(place))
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
            Ok(place) => Some(mem::replace(self.tree.value_mut(place), value)),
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
        let place = self.tree.search(key).ok()?;
        Some(self.tree.remove(place))
    }

    #[inline]
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        match self.tree.search::<K>(&key) {
            Ok(place) => Entry::Occupied(OccupiedEntry { store: &mut self.tree, place }),
            Err(vacancy) => Entry::Vacant(VacantEntry { store: &mut self.tree, vacancy, key }),
        }
    }

    pub fn first_key_value(&self) -> Option<(&K, &V)> {
        Some(self.pair(self.tree.first()?))
    }
    pub fn last_key_value(&self) -> Option<(&K, &V)> {
        Some(self.pair(self.tree.last()?))
    }
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        Some(OccupiedEntry { place: self.tree.first()?, store: &mut self.tree })
    }
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        Some(OccupiedEntry { place: self.tree.last()?, store: &mut self.tree })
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
        self.extract_if(.., |key, value| !keep(key, value)).for_each(drop);
    }

    pub fn extract_if<F: FnMut(&K, &mut V) -> bool, R: RangeBounds<K>>(
        &mut self,
        range: R,
        wanted: F,
    ) -> ExtractIf<'_, K, V, R, F> {
        ExtractIf { rest: self.extraction(range), wanted }
    }

    pub(super) fn extraction<R: RangeBounds<K>>(&mut self, range: R) -> Extraction<'_, K, V, R> {
        Extraction { next: self.tree.first_from::<K>(range.start_bound()), tree: &mut self.tree, range }
    }

    /// Gives the key that was there, if one was.
    pub(super) fn replace_key(&mut self, key: K, value: V) -> Option<K> {
        match self.tree.search::<K>(&key) {
            Ok(place) => {
                *self.tree.value_mut(place) = value;
                Some(self.tree.replace_key(place, key))
            }
            Err(vacancy) => {
                self.tree.insert(vacancy, key, value);
                None
            }
        }
    }

    pub fn append(&mut self, other: &mut Self) {
        if self.is_empty() {
            return mem::swap(self, other);
        }
        Extend::<(K, V)>::extend(self, mem::take(other));
    }

    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self
    where
        K: Borrow<Q>,
    {
        match self.tree.first_from(Bound::Included(key)) {
            Some(place) => BTreeMap { tree: self.tree.split_off(place) },
            None => BTreeMap::new(),
        }
    }
}

map_entries!(Tree, Vacancy, finish);
compare_in_order!(BTreeMap<K, V>);
iterate_with!(iter: ['a, K, V] &'a BTreeMap<K, V> => Iter<'a, K, V>, (&'a K, &'a V));
iterate_with!(iter_mut: ['a, K, V] &'a mut BTreeMap<K, V> => IterMut<'a, K, V>, (&'a K, &'a mut V));

impl<K, V> IntoIterator for BTreeMap<K, V> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        IntoIter { inner: self.tree.into_pairs().into_iter() }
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
            map.replace_key(key, value);
        }
        map
    }
}

impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> {
    fn from(pairs: [(K, V); N]) -> Self {
        Self::from_iter(pairs)
    }
}
