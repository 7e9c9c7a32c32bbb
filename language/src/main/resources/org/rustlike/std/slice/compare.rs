//! Slices compare by their first unequal element, then by length.

use crate::cmp::Ordering;
use crate::hash::{Hash, Hasher};
use crate::intrinsics as raw;

impl<A: PartialEq<B>, B> PartialEq<[B]> for [A] {
    fn eq(&self, other: &[B]) -> bool {
        if raw::is_integer::<A>() && raw::same_type::<A, B>() {
            return raw::slice_equal(self, raw::transmute::<&[B], &[A]>(other));
        }
        if self.len() != other.len() {
            return false;
        }
        for index in 0..self.len() {
            if *raw::slice_ref(self, index) != *raw::slice_ref(other, index) {
                return false;
            }
        }
        true
    }
}

impl<T: Eq> Eq for [T] {}

impl<T: PartialOrd> PartialOrd for [T] {
    fn partial_cmp(&self, other: &[T]) -> Option<Ordering> {
        for index in 0..self.len().min(other.len()) {
            match T::partial_cmp(raw::slice_ref(self, index), raw::slice_ref(other, index)) {
                Some(Ordering::Equal) => {}
                unequal => return unequal,
            }
        }
        Some(Ord::cmp(&self.len(), &other.len()))
    }
}

impl<T: Ord> Ord for [T] {
    fn cmp(&self, other: &[T]) -> Ordering {
        for index in 0..self.len().min(other.len()) {
            match T::cmp(raw::slice_ref(self, index), raw::slice_ref(other, index)) {
                Ordering::Equal => {}
                unequal => return unequal,
            }
        }
        Ord::cmp(&self.len(), &other.len())
    }
}

impl<T: Hash> Hash for [T] {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        T::hash_slice(self, state);
    }
}
