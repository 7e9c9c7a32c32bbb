//! Finding an element in a queue.

use super::VecDeque;
use crate::cmp::Ordering;

impl<T> VecDeque<T> {
    pub fn contains(&self, wanted: &T) -> bool
    where
        T: PartialEq,
    {
        self.iter().any(|value| *value == *wanted)
    }

    pub fn binary_search(&self, wanted: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|value| T::cmp(value, wanted))
    }

    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(
        &'a self,
        wanted: &B,
        mut key: F,
    ) -> Result<usize, usize> {
        self.binary_search_by(|value| B::cmp(&key(value), wanted))
    }

    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut order: F) -> Result<usize, usize> {
        let (front, back) = self.as_slices();
        if back.is_empty() || order(&back[0]).is_gt() {
            return front.binary_search_by(order);
        }
        back.binary_search_by(order).map(|index| index + front.len()).map_err(|index| index + front.len())
    }

    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut is_before: P) -> usize {
        match self.binary_search_by(|value| if is_before(value) { Ordering::Less } else { Ordering::Greater })
        {
            Ok(index) | Err(index) => index,
        }
    }
}
