//! Iterating over a slice in pieces that a test separates.

use crate::intrinsics as raw;

impl<T> [T] {
    pub fn split<P: FnMut(&T) -> bool>(&self, is_separator: P) -> Split<'_, T, P> {
        Split { rest: Some(self), is_separator }
    }

    pub fn split_mut<P: FnMut(&T) -> bool>(&mut self, is_separator: P) -> SplitMut<'_, T, P> {
        SplitMut { inner: self.split(is_separator) }
    }

    pub fn rsplit<P: FnMut(&T) -> bool>(&self, is_separator: P) -> RSplit<'_, T, P> {
        RSplit { inner: self.split(is_separator) }
    }

    pub fn splitn<P: FnMut(&T) -> bool>(&self, n: usize, is_separator: P) -> SplitN<'_, T, P> {
        SplitN { inner: self.split(is_separator), left: n }
    }

    pub fn rsplitn<P: FnMut(&T) -> bool>(&self, n: usize, is_separator: P) -> RSplitN<'_, T, P> {
        RSplitN { inner: self.split(is_separator), left: n }
    }

    pub fn split_inclusive<P: FnMut(&T) -> bool>(&self, is_separator: P) -> SplitInclusive<'_, T, P> {
        SplitInclusive { rest: self, is_separator }
    }

    pub fn chunk_by<F: FnMut(&T, &T) -> bool>(&self, together: F) -> ChunkBy<'_, T, F> {
        ChunkBy { rest: self, together }
    }

    pub fn chunk_by_mut<F: FnMut(&T, &T) -> bool>(&mut self, together: F) -> ChunkByMut<'_, T, F> {
        ChunkByMut { inner: self.chunk_by(together) }
    }
}

/// Yields the pieces between separators.
pub struct Split<'a, T, P> {
    rest: Option<&'a [T]>,
    is_separator: P,
}

clone_fields!([T, P: Clone] Split<'_, T, P> { rest, is_separator });

impl<'a, T, P: FnMut(&T) -> bool> Iterator for Split<'a, T, P> {
    type Item = &'a [T];

    fn next(&mut self) -> Option<&'a [T]> {
        let rest = self.rest.take()?;
        let Some(at) = rest.iter().position(|element| (self.is_separator)(element)) else {
            return Some(rest);
        };
        self.rest = Some(&rest[at + 1..]);
        Some(&rest[..at])
    }
}

impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for Split<'a, T, P> {
    fn next_back(&mut self) -> Option<&'a [T]> {
        let rest = self.rest.take()?;
        let Some(at) = rest.iter().rposition(|element| (self.is_separator)(element)) else {
            return Some(rest);
        };
        self.rest = Some(&rest[..at]);
        Some(&rest[at + 1..])
    }
}

/// As `Split`, with mutable pieces.
pub struct SplitMut<'a, T, P> {
    inner: Split<'a, T, P>,
}

wrap_iterator!(both_ways ['a, T, P: FnMut(&T) -> bool] SplitMut<'a, T, P> => &'a mut [T], |piece| raw::slice_part_mut(piece, 0, piece.len()));

/// As `Split`, from the end.
pub struct RSplit<'a, T, P> {
    inner: Split<'a, T, P>,
}

impl<'a, T, P: FnMut(&T) -> bool> Iterator for RSplit<'a, T, P> {
    type Item = &'a [T];

    fn next(&mut self) -> Option<&'a [T]> {
        self.inner.next_back()
    }
}

macro_rules! limited_split {
    ($($type:ident $next:ident),+) => {$(
        /// Yields a limited number of pieces, of which the last is all that is left.
        pub struct $type<'a, T, P> { inner: Split<'a, T, P>, left: usize }

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $type<'a, T, P> {
            type Item = &'a [T];

            fn next(&mut self) -> Option<&'a [T]> {
                self.left = self.left.checked_sub(1)?;
                if self.left == 0 { self.inner.rest.take() } else { self.inner.$next() }
            }
        }
    )+};
}

limited_split!(SplitN next, RSplitN next_back);

/// Yields pieces that end with their separator.
pub struct SplitInclusive<'a, T, P> {
    rest: &'a [T],
    is_separator: P,
}

impl<'a, T, P: FnMut(&T) -> bool> Iterator for SplitInclusive<'a, T, P> {
    type Item = &'a [T];

    fn next(&mut self) -> Option<&'a [T]> {
        let all = self.rest;
        let last = all.len().checked_sub(1)?;
        let (piece, rest) =
            all.split_at(all.iter().position(|element| (self.is_separator)(element)).unwrap_or(last) + 1);
        self.rest = rest;
        Some(piece)
    }
}

/// Yields the runs in which each element belongs with the next.
pub struct ChunkBy<'a, T, F> {
    rest: &'a [T],
    together: F,
}

impl<'a, T, F: FnMut(&T, &T) -> bool> Iterator for ChunkBy<'a, T, F> {
    type Item = &'a [T];

    fn next(&mut self) -> Option<&'a [T]> {
        let all = self.rest;
        let mut len = 1;
        while len < all.len() && (self.together)(&all[len - 1], &all[len]) {
            len += 1;
        }
        let (run, rest) = all.split_at_checked(len)?;
        self.rest = rest;
        Some(run)
    }
}

impl<'a, T, F: FnMut(&T, &T) -> bool> DoubleEndedIterator for ChunkBy<'a, T, F> {
    fn next_back(&mut self) -> Option<&'a [T]> {
        let all = self.rest;
        let mut start = all.len().checked_sub(1)?;
        while start > 0 && (self.together)(&all[start - 1], &all[start]) {
            start -= 1;
        }
        let (rest, run) = all.split_at(start);
        self.rest = rest;
        Some(run)
    }
}

/// As `ChunkBy`, with mutable runs.
pub struct ChunkByMut<'a, T, F> {
    inner: ChunkBy<'a, T, F>,
}

wrap_iterator!(both_ways ['a, T, F: FnMut(&T, &T) -> bool] ChunkByMut<'a, T, F> => &'a mut [T], |run| raw::slice_part_mut(run, 0, run.len()));
