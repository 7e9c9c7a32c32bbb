//! Maps, sets, queues and lists.

/// Declares a map's entry types over its `$store`, which holds each pair at a numbered place and
/// knows a `$vacancy` at which a new one would go. `$finish` ends the `{:?}` of an occupied entry.
macro_rules! map_entries {
    ($store:ident, $vacancy:ty, $finish:ident) => {
        /// A key's place in a map, taken or not.
        pub enum Entry<'a, K: 'a, V: 'a> {
            Occupied(OccupiedEntry<'a, K, V>),
            Vacant(VacantEntry<'a, K, V>),
        }

        /// The place of a key that is in the map.
        pub struct OccupiedEntry<'a, K, V> {
            store: &'a mut $store<K, V>,
            place: usize,
        }

        /// The place that a key would take.
        pub struct VacantEntry<'a, K, V> {
            store: &'a mut $store<K, V>,
            vacancy: $vacancy,
            key: K,
        }

        impl<'a, K, V> Entry<'a, K, V> {
            pub fn key(&self) -> &K {
                match self {
                    Entry::Occupied(entry) => entry.key(),
                    Entry::Vacant(entry) => entry.key(),
                }
            }

            pub fn or_insert(self, default: V) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => entry.insert(default),
                }
            }

            pub fn or_insert_with<F: FnOnce() -> V>(self, make: F) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => entry.insert(make()),
                }
            }

            pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, make: F) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => {
                        let value = make(&entry.key);
                        entry.insert(value)
                    }
                }
            }

            pub fn or_default(self) -> &'a mut V
            where
                V: Default,
            {
                self.or_insert_with(V::default)
            }

            pub fn and_modify<F: FnOnce(&mut V)>(mut self, change: F) -> Self {
                if let Entry::Occupied(entry) = &mut self {
                    change(entry.get_mut());
                }
                self
            }

            pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
                match self {
                    Entry::Occupied(mut entry) => {
                        entry.insert(value);
                        entry
                    }
                    Entry::Vacant(entry) => entry.insert_entry(value),
                }
            }
        }

        impl<'a, K, V> OccupiedEntry<'a, K, V> {
            pub fn key(&self) -> &K {
                self.store.key(self.place)
            }
            pub fn get(&self) -> &V {
                self.store.value(self.place)
            }
            pub fn get_mut(&mut self) -> &mut V {
                self.store.value_mut(self.place)
            }
            pub fn into_mut(self) -> &'a mut V {
                self.store.value_mut(self.place)
            }
            pub fn insert(&mut self, value: V) -> V {
                crate::mem::replace(self.get_mut(), value)
            }
            pub fn remove(self) -> V {
                self.remove_entry().1
            }
            pub fn remove_entry(self) -> (K, V) {
                self.store.remove(self.place)
            }
        }

        impl<'a, K, V> VacantEntry<'a, K, V> {
            pub fn key(&self) -> &K {
                &self.key
            }
            pub fn into_key(self) -> K {
                self.key
            }
            pub fn insert(self, value: V) -> &'a mut V {
                self.insert_entry(value).into_mut()
            }

            pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
                let place = self.store.insert(self.vacancy, self.key, value);
                OccupiedEntry { store: self.store, place }
            }
        }

        debug_with! {
            [K: Debug, V: Debug] Entry<'_, K, V>: |entry, f| match entry {
                Entry::Occupied(entry) => f.debug_tuple("Entry").field(entry).finish(),
                Entry::Vacant(entry) => f.debug_tuple("Entry").field(entry).finish(),
            };
            [K: Debug, V: Debug] OccupiedEntry<'_, K, V>: |entry, f|
                f.debug_struct("OccupiedEntry").field("key", entry.key()).field("value", entry.get()).$finish();
            [K: Debug, V] VacantEntry<'_, K, V>: |entry, f| f.debug_tuple("VacantEntry").field(entry.key()).finish();
        }
    };
}

/// Declares the iterators over a map's keys and values, given `Iter` and `IntoIter` over its pairs. The
/// method `rest` of `IntoIter` lends the pairs that it has left.
macro_rules! map_views {
    ($($both_ways:ident)?) => {
        /// Yields a map's keys.
        pub struct Keys<'a, K, V> { pub(super) inner: Iter<'a, K, V> }

        /// Yields a map's values.
        pub struct Values<'a, K, V> { pub(super) inner: Iter<'a, K, V> }

        /// Yields a map's values, mutably.
        pub struct ValuesMut<'a, K, V> { pub(super) inner: IterMut<'a, K, V> }

        /// Yields a map's pairs, with mutable values.
        pub struct IterMut<'a, K, V> { pub(super) inner: Iter<'a, K, V>, pub(super) values: crate::marker::PhantomData<&'a mut V> }

        /// Yields a map's keys by value.
        pub struct IntoKeys<K, V> { pub(super) inner: IntoIter<K, V> }

        /// Yields a map's values by value.
        pub struct IntoValues<K, V> { pub(super) inner: IntoIter<K, V> }

        wrap_iterator!($($both_ways)? exact ['a, K, V] Keys<'a, K, V> => &'a K, |pair| pair.0);
        wrap_iterator!($($both_ways)? exact ['a, K, V] Values<'a, K, V> => &'a V, |pair| pair.1);
        wrap_iterator!($($both_ways)? exact ['a, K, V] ValuesMut<'a, K, V> => &'a mut V, |pair| pair.1);
        wrap_iterator!($($both_ways)? exact [K, V] IntoKeys<K, V> => K, |pair| pair.0);
        wrap_iterator!($($both_ways)? exact [K, V] IntoValues<K, V> => V, |pair| pair.1);
        clone_fields!([K, V] Keys<'_, K, V> { inner });
        clone_fields!([K, V] Values<'_, K, V> { inner });
        debug_as_list! {
            [K: Debug, V: Debug] Iter<'_, K, V>: |iter| iter.clone();
            [K: Debug, V: Debug] IterMut<'_, K, V>: |iter| iter.inner.clone();
            [K: Debug, V: Debug] IntoIter<K, V>: |iter| iter.rest();
            [K: Debug, V] Keys<'_, K, V>: |keys| keys.clone();
            [K: Debug, V] IntoKeys<K, V>: |keys| keys.inner.rest().map(|pair| pair.0);
            [K, V: Debug] Values<'_, K, V>: |values| values.clone();
            [K, V: Debug] ValuesMut<'_, K, V>: |values| values.inner.inner.clone().map(|pair| pair.1);
            [K, V: Debug] IntoValues<K, V>: |values| values.inner.rest().map(|pair| pair.1);
        }
        default_with! {
            [K, V] IterMut<'_, K, V>: IterMut { inner: Iter::default(), values: crate::marker::PhantomData };
            [K, V] Keys<'_, K, V>: Keys { inner: Iter::default() };
            [K, V] Values<'_, K, V>: Values { inner: Iter::default() };
            [K, V] ValuesMut<'_, K, V>: ValuesMut { inner: IterMut::default() };
            [K, V] IntoKeys<K, V>: IntoKeys { inner: IntoIter::default() };
            [K, V] IntoValues<K, V>: IntoValues { inner: IntoIter::default() };
        }
    };
}

/// Makes each type print as a list of what an iterator over it yields.
macro_rules! debug_as_list {
    ($([$($generics:tt)*] $type:ty: |$this:ident| $items:expr;)+) => {
        debug_with! { $([$($generics)*] $type: |$this, f| f.debug_list().entries($items).finish();)+ }
    };
}

/// Implements `|`, `&`, `-` and `^` on references to sets.
macro_rules! set_operators {
    ($generics:tt $type:ty) => {
        set_operators!($generics $type, BitOr bitor union);
        set_operators!($generics $type, BitAnd bitand intersection);
        set_operators!($generics $type, Sub sub difference);
        set_operators!($generics $type, BitXor bitxor symmetric_difference);
    };
    ([$($generics:tt)*] $type:ty, $trait:ident $method:ident $operation:ident) => {
        impl<$($generics)*> crate::ops::$trait<&$type> for &$type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type { self.$operation(other).cloned().collect() }
        }
    };
}

/// Builds a sequence from an iterator or an array, given the method that adds one element.
macro_rules! gather_with {
    ($add:ident: $type:ident<T $(: $bound:ident)?>) => {
        impl<T $(: $bound)?> Extend<T> for $type<T> {
            fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
                for item in iter {
                    self.$add(item);
                }
            }
        }

        impl<'a, T: 'a + Copy $(+ $bound)?> Extend<&'a T> for $type<T> {
            fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
                for item in iter {
                    self.$add(*item);
                }
            }
        }

        impl<T $(: $bound)?, const N: usize> From<[T; N]> for $type<T> {
            fn from(array: [T; N]) -> Self { array.into_iter().collect() }
        }
    };
}

pub mod binary_heap;
pub mod btree_map;
pub mod btree_set;
pub mod hash_map;
pub mod hash_set;
pub mod linked_list;
pub mod vec_deque;

mod reserve;
mod table;
mod tree;

pub use self::binary_heap::BinaryHeap;
pub use self::btree_map::BTreeMap;
pub use self::btree_set::BTreeSet;
pub use self::hash_map::HashMap;
pub use self::hash_set::HashSet;
pub use self::linked_list::LinkedList;
pub use self::reserve::TryReserveError;
pub use self::vec_deque::VecDeque;
pub use crate::ops::Bound;
