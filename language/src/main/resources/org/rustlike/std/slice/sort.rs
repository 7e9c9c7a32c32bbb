//! Sorting and selection. Every sort is one stable merge sort, except that of plain integers.

use crate::cmp::Ordering;
use crate::intrinsics as raw;

/// Runs up to this length are sorted by insertion.
const SHORT_RUN: usize = 12;

impl<T> [T] {
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        if raw::is_integer::<T>() {
            raw::slice_sort(self)
        } else {
            merge_sort(self, |a, b| *a < *b)
        }
    }

    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        merge_sort(self, |a, b| compare(a, b).is_lt());
    }

    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut key: F) {
        merge_sort(self, |a, b| key(a) < key(b));
    }

    pub fn sort_unstable(&mut self)
    where
        T: Ord,
    {
        self.sort();
    }

    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) {
        self.sort_by(compare);
    }

    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, key: F) {
        self.sort_by_key(key);
    }

    pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, key: F) {
        if self.len() < 2 {
            return;
        }
        let keys: Vec<K> = self.iter().map(key).collect();
        let mut order: Vec<usize> = (0..self.len()).collect();
        merge_sort(order.as_mut_slice(), |a, b| keys[*a] < keys[*b]);
        let sorted: Vec<T> = order.iter().map(|index| raw::slice_take(self, *index)).collect();
        raw::slice_move(sorted.as_slice(), self);
    }

    pub fn is_sorted(&self) -> bool
    where
        T: PartialOrd,
    {
        self.iter().is_sorted()
    }

    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut in_order: F) -> bool {
        self.iter().is_sorted_by(|a, b| in_order(*a, *b))
    }

    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, key: F) -> bool {
        self.iter().is_sorted_by_key(key)
    }

    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T])
    where
        T: Ord,
    {
        self.select_nth_unstable_by(index, |a, b| T::cmp(a, b))
    }

    pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(
        &mut self,
        index: usize,
        mut key: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        self.select_nth_unstable_by(index, |a, b| K::cmp(&key(a), &key(b)))
    }

    pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        index: usize,
        mut compare: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        let len = self.len();
        assert!(index < len, "partition_at_index index {index} greater than length of slice {len}");
        let (mut low, mut high) = (0, len);
        let mut random = len;
        while high - low > SHORT_RUN {
            random = random.wrapping_mul(6364136223846793005).wrapping_add(1);
            self.swap(low, low + (random >> 33) % (high - low));
            let (equal_start, equal_end) = partition(self, low, high, &mut compare);
            (low, high) = if index < equal_start {
                (low, equal_start)
            } else if index >= equal_end {
                (equal_end, high)
            } else {
                (index, index)
            };
        }
        self[low..high].sort_by(compare);
        (
            raw::slice_part_mut(self, 0, index),
            raw::slice_mut(self, index),
            raw::slice_part_mut(self, index + 1, len - index - 1),
        )
    }
}

/// Splits `low..high` in three around its first element, and gives the range of those equal to it.
fn partition<T>(
    items: &mut [T],
    low: usize,
    high: usize,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) -> (usize, usize) {
    let (mut equal_start, mut next, mut greater_start) = (low, low + 1, high);
    while next < greater_start {
        match compare(&items[next], &items[equal_start]) {
            Ordering::Less => {
                items.swap(equal_start, next);
                equal_start += 1;
                next += 1;
            }
            Ordering::Equal => next += 1,
            Ordering::Greater => {
                greater_start -= 1;
                items.swap(next, greater_start);
            }
        }
    }
    (equal_start, greater_start)
}

/// Sorts short runs, then merges neighbours of doubling length. If `is_less` panics, each element is
/// in the slice or in the scratch array, and so is dropped once.
fn merge_sort<T, F: FnMut(&T, &T) -> bool>(items: &mut [T], mut is_less: F) {
    let len = items.len();
    if len <= SHORT_RUN {
        return insertion_sort(items, 0, len, &mut is_less);
    }
    // Halving the length until it is short makes all runs equal, so no merge is lopsided.
    let (mut run, mut longest_left) = (len, 0);
    while run > SHORT_RUN {
        run = run.div_ceil(2);
        longest_left = if longest_left == 0 { 1 } else { longest_left * 2 };
    }
    let room = raw::array_new::<T>(longest_left * run);
    let scratch = raw::array_slice(&room, 0, longest_left * run);
    for index in 0..len.div_ceil(run) {
        insertion_sort(items, index * run, len.min(index * run + run), &mut is_less);
    }
    while run < len {
        let mut start = 0;
        while start + run < len {
            merge(items, start, start + run, len.min(start + 2 * run), scratch, &mut is_less);
            start += 2 * run;
        }
        run *= 2;
    }
}

#[inline]
fn insertion_sort<T, F: FnMut(&T, &T) -> bool>(items: &[T], start: usize, end: usize, is_less: &mut F) {
    for next in start + 1..end {
        let mut at = next;
        while at > start && is_less(raw::slice_ref(items, at), raw::slice_ref(items, at - 1)) {
            raw::slice_swap(items, at, at - 1);
            at -= 1;
        }
    }
}

fn merge<T, F: FnMut(&T, &T) -> bool>(
    items: &[T],
    start: usize,
    middle: usize,
    end: usize,
    scratch: &[T],
    is_less: &mut F,
) {
    if !is_less(raw::slice_ref(items, middle), raw::slice_ref(items, middle - 1)) {
        return;
    }
    let left_len = middle - start;
    raw::slice_move(raw::slice_part(items, start, left_len), scratch);
    let (mut left, mut right, mut out) = (0, middle, start);
    while left < left_len && right < end {
        if is_less(raw::slice_ref(items, right), raw::slice_ref(scratch, left)) {
            raw::slice_put(items, out, raw::slice_take(items, right));
            right += 1;
        } else {
            raw::slice_put(items, out, raw::slice_take(scratch, left));
            left += 1;
        }
        out += 1;
    }
    raw::slice_move(
        raw::slice_part(scratch, left, left_len - left),
        raw::slice_part(items, out, left_len - left),
    );
}
