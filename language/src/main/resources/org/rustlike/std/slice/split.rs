//! Iterating over a slice in pieces that a test separates.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::iter::FusedIterator;
use crate::marker::PhantomData;

impl<T> [T] {
    pub fn split<P: FnMut(&T) -> bool>(&self, is_separator: P) -> Split<'_, T, P> {
        Split { pieces: Pieces::new(self, is_separator), lent: PhantomData }
    }

    pub fn split_mut<P: FnMut(&T) -> bool>(&mut self, is_separator: P) -> SplitMut<'_, T, P> {
        SplitMut { pieces: Pieces::new(self, is_separator), lent: PhantomData }
    }

    pub fn rsplit<P: FnMut(&T) -> bool>(&self, is_separator: P) -> RSplit<'_, T, P> {
        RSplit { pieces: Pieces::new(self, is_separator), lent: PhantomData }
    }

    pub fn rsplit_mut<P: FnMut(&T) -> bool>(&mut self, is_separator: P) -> RSplitMut<'_, T, P> {
        RSplitMut { pieces: Pieces::new(self, is_separator), lent: PhantomData }
    }

    pub fn split_inclusive<P: FnMut(&T) -> bool>(&self, is_separator: P) -> SplitInclusive<'_, T, P> {
        SplitInclusive { pieces: Pieces::new(self, is_separator), lent: PhantomData }
    }

    pub fn split_inclusive_mut<P: FnMut(&T) -> bool>(
        &mut self,
        is_separator: P,
    ) -> SplitInclusiveMut<'_, T, P> {
        SplitInclusiveMut { pieces: Pieces::new(self, is_separator), lent: PhantomData }
    }

    pub fn splitn<P: FnMut(&T) -> bool>(&self, n: usize, is_separator: P) -> SplitN<'_, T, P> {
        SplitN { pieces: Pieces::new(self, is_separator), left: n, lent: PhantomData }
    }

    pub fn splitn_mut<P: FnMut(&T) -> bool>(&mut self, n: usize, is_separator: P) -> SplitNMut<'_, T, P> {
        SplitNMut { pieces: Pieces::new(self, is_separator), left: n, lent: PhantomData }
    }

    pub fn rsplitn<P: FnMut(&T) -> bool>(&self, n: usize, is_separator: P) -> RSplitN<'_, T, P> {
        RSplitN { pieces: Pieces::new(self, is_separator), left: n, lent: PhantomData }
    }

    pub fn rsplitn_mut<P: FnMut(&T) -> bool>(&mut self, n: usize, is_separator: P) -> RSplitNMut<'_, T, P> {
        RSplitNMut { pieces: Pieces::new(self, is_separator), left: n, lent: PhantomData }
    }

    pub fn chunk_by<F: FnMut(&T, &T) -> bool>(&self, together: F) -> ChunkBy<'_, T, F> {
        ChunkBy { rest: self, together }
    }

    pub fn chunk_by_mut<F: FnMut(&T, &T) -> bool>(&mut self, together: F) -> ChunkByMut<'_, T, F> {
        ChunkByMut { inner: self.chunk_by(together), lent: PhantomData }
    }
}

/// The part of a slice that is not yet yielded, which is a last, empty piece unless it is `finished`.
struct Pieces<'a, T, P> {
    rest: &'a [T],
    finished: bool,
    is_separator: P,
}

clone_fields!([T, P: Clone] Pieces<'_, T, P> { rest, finished, is_separator });

impl<'a, T, P: FnMut(&T) -> bool> Pieces<'a, T, P> {
    fn new(rest: &'a [T], is_separator: P) -> Self {
        Pieces { rest, finished: false, is_separator }
    }

    fn finish(&mut self) -> Option<&'a [T]> {
        (!raw::replace(&mut self.finished, true)).then_some(self.rest)
    }

    fn front(&mut self) -> Option<&'a [T]> {
        let rest = (!self.finished).then_some(self.rest)?;
        let Some(at) = rest.iter().position(&mut self.is_separator) else { return self.finish() };
        self.rest = &rest[at + 1..];
        Some(&rest[..at])
    }

    fn back(&mut self) -> Option<&'a [T]> {
        let rest = (!self.finished).then_some(self.rest)?;
        let Some(at) = rest.iter().rposition(&mut self.is_separator) else { return self.finish() };
        self.rest = &rest[..at];
        Some(&rest[at + 1..])
    }

    fn front_inclusive(&mut self) -> Option<&'a [T]> {
        let last = self.rest.len().checked_sub(1)?;
        let (piece, rest) =
            self.rest.split_at(self.rest.iter().position(&mut self.is_separator).unwrap_or(last) + 1);
        (self.rest, self.finished) = (rest, rest.is_empty());
        Some(piece)
    }

    fn back_inclusive(&mut self) -> Option<&'a [T]> {
        let before_last = self.rest.split_last()?.1;
        let (rest, piece) =
            self.rest.split_at(before_last.iter().rposition(&mut self.is_separator).map_or(0, |at| at + 1));
        (self.rest, self.finished) = (rest, rest.is_empty());
        Some(piece)
    }

    fn hint(&self) -> (usize, Option<usize>) {
        if self.finished {
            (0, Some(0))
        } else {
            (1, Some(self.rest.len() + 1))
        }
    }

    fn hint_inclusive(&self) -> (usize, Option<usize>) {
        (self.rest.len().min(1), Some(self.rest.len()))
    }
}

impl<T: Debug, P> Pieces<'_, T, P> {
    fn show(&self, name: &str, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct(name).field("v", &self.rest).field("finished", &self.finished).finish()
    }
}

macro_rules! splits {
    ($($type:ident: $piece:ty, $part:ident, $next:ident, $next_back:ident, $hint:ident;)+) => {$(
        /// Yields the pieces of a slice that separators end.
        pub struct $type<'a, T, P> { pieces: Pieces<'a, T, P>, lent: PhantomData<$piece> }

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $type<'a, T, P> {
            type Item = $piece;

            fn next(&mut self) -> Option<$piece> { self.pieces.$next().map(|piece| raw::$part(piece, 0, piece.len())) }

            fn size_hint(&self) -> (usize, Option<usize>) { self.pieces.$hint() }
        }

        impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for $type<'a, T, P> {
            fn next_back(&mut self) -> Option<$piece> {
                self.pieces.$next_back().map(|piece| raw::$part(piece, 0, piece.len()))
            }
        }

        impl<T, P: FnMut(&T) -> bool> FusedIterator for $type<'_, T, P> {}

        debug_with! { [T: Debug, P] $type<'_, T, P>: |split, f| split.pieces.show(stringify!($type), f); }
    )+};
}

splits! {
    Split: &'a [T], slice_part, front, back, hint;
    SplitMut: &'a mut [T], slice_part_mut, front, back, hint;
    RSplit: &'a [T], slice_part, back, front, hint;
    RSplitMut: &'a mut [T], slice_part_mut, back, front, hint;
    SplitInclusive: &'a [T], slice_part, front_inclusive, back_inclusive, hint_inclusive;
    SplitInclusiveMut: &'a mut [T], slice_part_mut, front_inclusive, back_inclusive, hint_inclusive;
}

clone_fields!([T, P: Clone] Split<'_, T, P> { pieces, lent });
clone_fields!([T, P: Clone] RSplit<'_, T, P> { pieces, lent });
clone_fields!([T, P: Clone] SplitInclusive<'_, T, P> { pieces, lent });

macro_rules! limited_splits {
    ($($type:ident of $unlimited:ident: $piece:ty, $part:ident, $next:ident;)+) => {$(
        /// Yields a limited number of pieces, of which the last is all that is left.
        pub struct $type<'a, T, P> { pieces: Pieces<'a, T, P>, left: usize, lent: PhantomData<$piece> }

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $type<'a, T, P> {
            type Item = $piece;

            fn next(&mut self) -> Option<$piece> {
                self.left = self.left.checked_sub(1)?;
                let piece = if self.left == 0 { self.pieces.finish() } else { self.pieces.$next() }?;
                Some(raw::$part(piece, 0, piece.len()))
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let (lower, upper) = self.pieces.hint();
                (lower.min(self.left), upper.min(Some(self.left)))
            }
        }

        impl<T, P: FnMut(&T) -> bool> FusedIterator for $type<'_, T, P> {}

        debug_with! {
            [T: Debug, P] $type<'_, T, P>: |split, f| {
                let iter = fmt::from_fn(|f| split.pieces.show(stringify!($unlimited), f));
                let inner = fmt::from_fn(|f| {
                    f.debug_struct("GenericSplitN").field("iter", &iter).field("count", &split.left).finish()
                });
                f.debug_struct(stringify!($type)).field("inner", &inner).finish()
            };
        }
    )+};
}

limited_splits! {
    SplitN of Split: &'a [T], slice_part, front;
    SplitNMut of SplitMut: &'a mut [T], slice_part_mut, front;
    RSplitN of RSplit: &'a [T], slice_part, back;
    RSplitNMut of RSplitMut: &'a mut [T], slice_part_mut, back;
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

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.rest.len().min(1), Some(self.rest.len()))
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
    lent: PhantomData<&'a mut [T]>,
}

wrap_iterator!(both_ways ['a, T, F: FnMut(&T, &T) -> bool] ChunkByMut<'a, T, F> => &'a mut [T], |run| raw::slice_part_mut(run, 0, run.len()));

impl<T, F: FnMut(&T, &T) -> bool> FusedIterator for ChunkBy<'_, T, F> {}

clone_fields!([T, F: Clone] ChunkBy<'_, T, F> { rest, together });

debug_with! {
    [T: Debug, F] ChunkBy<'_, T, F>: |runs, f| f.debug_struct("ChunkBy").field("slice", &runs.rest).finish();
    [T: Debug, F] ChunkByMut<'_, T, F>: |runs, f| f.debug_struct("ChunkByMut").field("slice", &runs.inner.rest).finish();
}
