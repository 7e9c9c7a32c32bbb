//! Finding elements in a slice.

use crate::cmp::Ordering;
use crate::intrinsics as raw;

impl<T> [T] {
    pub fn contains(&self, wanted: &T) -> bool
    where
        T: PartialEq,
    {
        for element in self {
            if *element == *wanted {
                return true;
            }
        }
        false
    }

    pub fn starts_with(&self, prefix: &[T]) -> bool
    where
        T: PartialEq,
    {
        prefix.len() <= self.len() && *prefix == *raw::slice_part(self, 0, prefix.len())
    }

    pub fn ends_with(&self, suffix: &[T]) -> bool
    where
        T: PartialEq,
    {
        suffix.len() <= self.len()
            && *suffix == *raw::slice_part(self, self.len() - suffix.len(), suffix.len())
    }

    pub fn strip_prefix(&self, prefix: &[T]) -> Option<&[T]>
    where
        T: PartialEq,
    {
        if self.starts_with(prefix) {
            Some(self.split_at(prefix.len()).1)
        } else {
            None
        }
    }

    pub fn strip_suffix(&self, suffix: &[T]) -> Option<&[T]>
    where
        T: PartialEq,
    {
        if self.ends_with(suffix) {
            Some(self.split_at(self.len() - suffix.len()).0)
        } else {
            None
        }
    }

    pub fn binary_search(&self, wanted: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| T::cmp(element, wanted))
    }

    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(
        &'a self,
        wanted: &B,
        mut key: F,
    ) -> Result<usize, usize> {
        self.binary_search_by(|element| B::cmp(&key(element), wanted))
    }

    /// Of several equal elements it finds the last, as Rust's does today.
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut order: F) -> Result<usize, usize> {
        if self.is_empty() {
            return Err(0);
        }
        let (mut low, mut count) = (0, self.len());
        while count > 1 {
            let half = count / 2;
            if order(raw::slice_ref(self, low + half)).is_le() {
                low += half;
            }
            count -= half;
        }
        match order(raw::slice_ref(self, low)) {
            Ordering::Equal => Ok(low),
            Ordering::Less => Err(low + 1),
            Ordering::Greater => Err(low),
        }
    }

    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut is_before: P) -> usize {
        match self
            .binary_search_by(|element| if is_before(element) { Ordering::Less } else { Ordering::Greater })
        {
            Ok(index) | Err(index) => index,
        }
    }
}
