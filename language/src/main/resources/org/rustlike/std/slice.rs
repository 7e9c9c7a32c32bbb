//! Views of a run of elements, `[T]`.

#[impls(
    as_chunks,
    as_chunks_unchecked,
    as_flattened,
    as_mut_array,
    as_rchunks,
    first_chunk_mut,
    last_chunk_mut,
    split_first_chunk_mut,
    split_last_chunk_mut
)]
mod arrays;
#[impls(
    eq_ignore_ascii_case,
    escape_ascii,
    is_ascii,
    make_ascii_lowercase,
    make_ascii_uppercase,
    to_ascii_lowercase,
    to_ascii_uppercase,
    trim_ascii,
    trim_ascii_end,
    trim_ascii_start,
    utf8_chunks
)]
mod ascii;
#[impls(
    array_windows,
    chunks,
    chunks_exact,
    chunks_exact_mut,
    chunks_mut,
    into_remainder,
    rchunks,
    rchunks_exact,
    rchunks_exact_mut,
    rchunks_mut,
    remainder,
    windows
)]
mod chunks;
#[impls(PartialEq, Eq, PartialOrd, Ord, Hash)]
mod compare;
#[impls(Index, IndexMut)]
mod index;
#[impls(concat, connect, join)]
mod join;
#[impls(
    clone_from_slice,
    copy_from_slice,
    copy_within,
    fill,
    fill_with,
    reverse,
    rotate_left,
    rotate_right,
    swap_with_slice
)]
mod overwrite;
#[impls(
    as_array,
    first_chunk,
    get_disjoint_mut,
    get_disjoint_unchecked_mut,
    last_chunk,
    split_first_chunk,
    split_last_chunk,
    split_off,
    split_off_first,
    split_off_first_mut,
    split_off_last,
    split_off_last_mut,
    split_off_mut
)]
mod parts;
#[impls(
    align_to,
    align_to_mut,
    as_mut_ptr,
    as_mut_ptr_range,
    as_ptr,
    as_ptr_range,
    assume_init_drop,
    assume_init_mut,
    assume_init_ref,
    element_offset,
    write_clone_of_slice,
    write_copy_of_slice
)]
mod pointers;
#[impls(
    binary_search,
    binary_search_by,
    binary_search_by_key,
    contains,
    ends_with,
    partition_point,
    starts_with,
    strip_prefix,
    strip_suffix
)]
mod search;
#[impls(
    is_sorted,
    is_sorted_by,
    is_sorted_by_key,
    select_nth_unstable,
    select_nth_unstable_by,
    select_nth_unstable_by_key,
    sort,
    sort_by,
    sort_by_cached_key,
    sort_by_key,
    sort_unstable,
    sort_unstable_by,
    sort_unstable_by_key
)]
mod sort;
#[impls(
    chunk_by,
    chunk_by_mut,
    rsplit,
    rsplit_mut,
    rsplitn,
    rsplitn_mut,
    split,
    split_inclusive,
    split_inclusive_mut,
    split_mut,
    splitn,
    splitn_mut
)]
mod split;
#[impls(get_unchecked, get_unchecked_mut, split_at_mut_unchecked, split_at_unchecked)]
mod unchecked;

pub use self::chunks::{
    ArrayWindows, Chunks, ChunksExact, ChunksExactMut, ChunksMut, RChunks, RChunksExact, RChunksExactMut,
    RChunksMut, Windows,
};
pub(crate) use self::index::checked_range;
pub use self::index::SliceIndex;

pub use self::ascii::EscapeAscii;
pub use self::parts::GetDisjointMutError;
pub use self::pointers::{from_raw_parts, from_raw_parts_mut};
pub use self::split::{
    ChunkBy, ChunkByMut, RSplit, RSplitMut, RSplitN, RSplitNMut, Split, SplitInclusive, SplitInclusiveMut,
    SplitMut, SplitN, SplitNMut,
};

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::iter::FusedIterator;

pub(crate) const fn empty<'a, T>() -> &'a mut [T] {
    raw::array_slice_mut(&raw::array_empty::<T>(), 0, 0)
}

pub const fn from_ref<T>(value: &T) -> &[T] {
    raw::slice_of_one(value)
}

impl<T> [T] {
    pub const fn len(&self) -> usize {
        raw::slice_len(self)
    }

    pub const fn is_empty(&self) -> bool {
        raw::slice_len(self) == 0
    }

    pub fn iter(&self) -> Iter<'_, T> {
        Iter { slice: self, index: 0, end: raw::slice_len(self) }
    }

    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        let end = raw::slice_len(self);
        IterMut { slice: self, index: 0, end }
    }

    pub fn get<I: SliceIndex<[T]>>(&self, index: I) -> Option<&I::Output> {
        index.get_in(self)
    }

    pub fn get_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> Option<&mut I::Output> {
        index.get_mut_in(self)
    }

    pub const fn first(&self) -> Option<&T> {
        if self.is_empty() {
            None
        } else {
            Some(raw::slice_ref(self, 0))
        }
    }

    pub const fn first_mut(&mut self) -> Option<&mut T> {
        if self.is_empty() {
            None
        } else {
            Some(raw::slice_mut(self, 0))
        }
    }

    pub const fn last(&self) -> Option<&T> {
        if self.is_empty() {
            None
        } else {
            Some(raw::slice_ref(self, self.len() - 1))
        }
    }

    pub const fn last_mut(&mut self) -> Option<&mut T> {
        if self.is_empty() {
            None
        } else {
            Some(raw::slice_mut(self, self.len() - 1))
        }
    }

    pub const fn split_first(&self) -> Option<(&T, &[T])> {
        Some((self.first()?, raw::slice_part(self, 1, self.len() - 1)))
    }

    pub const fn split_last(&self) -> Option<(&T, &[T])> {
        Some((self.last()?, raw::slice_part(self, 0, self.len() - 1)))
    }

    pub const fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        let rest = self.len().checked_sub(1)?;
        Some((raw::slice_mut(self, 0), raw::slice_part_mut(self, 1, rest)))
    }

    pub const fn split_last_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        let rest = self.len().checked_sub(1)?;
        Some((raw::slice_mut(self, rest), raw::slice_part_mut(self, 0, rest)))
    }

    pub const fn split_at(&self, mid: usize) -> (&[T], &[T]) {
        self.split_at_checked(mid).expect("mid > len")
    }

    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        self.split_at_mut_checked(mid).expect("mid > len")
    }

    pub const fn split_at_checked(&self, mid: usize) -> Option<(&[T], &[T])> {
        let rest = self.len().checked_sub(mid)?;
        Some((raw::slice_part(self, 0, mid), raw::slice_part(self, mid, rest)))
    }

    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut [T], &mut [T])> {
        let rest = self.len().checked_sub(mid)?;
        Some((raw::slice_part_mut(self, 0, mid), raw::slice_part_mut(self, mid, rest)))
    }

    pub const fn swap(&mut self, a: usize, b: usize) {
        let len = raw::slice_len(self);
        if a >= len || b >= len {
            crate::rt::index_out_of_bounds(if a >= len { a } else { b }, len);
        }
        raw::slice_swap(self, a, b);
    }

    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        let mut copy = Vec::with_capacity(self.len());
        copy.extend_from_slice(self);
        copy
    }

    pub fn into_vec(self: Box<Self>) -> Vec<T> {
        Vec::from_full(raw::array_from_box(self))
    }

    pub fn repeat(&self, times: usize) -> Vec<T>
    where
        T: Copy,
    {
        let len = self.len().checked_mul(times).expect("capacity overflow");
        let mut all = Vec::with_capacity(len);
        if len > 0 {
            all.extend_from_slice(self);
        }
        while all.len() < len {
            all.extend_from_within(..all.len().min(len - all.len()));
        }
        all
    }
}

/// Yields a reference to each element.
pub struct Iter<'a, T> {
    slice: &'a [T],
    index: usize,
    end: usize,
}

/// Yields a mutable reference to each element.
pub struct IterMut<'a, T> {
    slice: &'a mut [T],
    index: usize,
    end: usize,
}

macro_rules! slice_iterator {
    ($type:ident $item:ty, $element:ident) => {
        impl<'a, T> Iterator for $type<'a, T> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                let index = self.index;
                if index < self.end {
                    self.index = raw::wrapping_add(index, 1);
                    Some(raw::$element(self.slice, index))
                } else {
                    None
                }
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.end - self.index, Some(self.end - self.index))
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                self.index = if n < self.end - self.index { self.index + n } else { self.end };
                self.next()
            }

            fn count(self) -> usize {
                self.end - self.index
            }

            fn last(mut self) -> Option<$item> {
                self.next_back()
            }
        }

        impl<'a, T> DoubleEndedIterator for $type<'a, T> {
            fn next_back(&mut self) -> Option<$item> {
                if self.index < self.end {
                    self.end = raw::wrapping_sub(self.end, 1);
                    Some(raw::$element(self.slice, self.end))
                } else {
                    None
                }
            }

            fn nth_back(&mut self, n: usize) -> Option<$item> {
                self.end = if n < self.end - self.index { self.end - n } else { self.index };
                self.next_back()
            }
        }

        impl<T> ExactSizeIterator for $type<'_, T> {
            fn len(&self) -> usize {
                self.end - self.index
            }
        }

        impl<T> FusedIterator for $type<'_, T> {}

        impl<T> Default for $type<'_, T> {
            fn default() -> Self {
                $type { slice: empty(), index: 0, end: 0 }
            }
        }

        impl<T> AsRef<[T]> for $type<'_, T> {
            fn as_ref(&self) -> &[T] {
                self.as_slice()
            }
        }

        impl<T: Debug> Debug for $type<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($type)).field(&self.as_slice()).finish()
            }
        }
    };
}

slice_iterator!(Iter &'a T, slice_ref);
slice_iterator!(IterMut &'a mut T, slice_mut);
clone_fields!([T] Iter<'_, T> { slice, index, end });
iterate_with!(iter: ['a, T] &'a [T] => Iter<'a, T>, &'a T);
iterate_with!(iter_mut: ['a, T] &'a mut [T] => IterMut<'a, T>, &'a mut T);

impl<'a, T> Iter<'a, T> {
    pub fn as_slice(&self) -> &'a [T] {
        raw::slice_part(self.slice, self.index, self.end - self.index)
    }
}

impl<'a, T> IterMut<'a, T> {
    pub fn as_slice(&self) -> &[T] {
        raw::slice_part(self.slice, self.index, self.end - self.index)
    }

    pub fn into_slice(self) -> &'a mut [T] {
        raw::slice_part_mut(self.slice, self.index, self.end - self.index)
    }
}

impl<T: Debug> Debug for [T] {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<T> Default for &[T] {
    fn default() -> Self {
        empty()
    }
}

impl<T> Default for &mut [T] {
    fn default() -> Self {
        empty()
    }
}

impl<T> AsRef<[T]> for [T] {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T> AsMut<[T]> for [T] {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}
