//! Joining a slice of strings or of slices into one.

use crate::borrow::Borrow;

impl<T> [T] {
    pub fn concat<Item: ?Sized>(&self) -> <Self as Concat<Item>>::Output
    where
        Self: Concat<Item>,
    {
        <Self as Concat<Item>>::concat_all(self)
    }

    pub fn join<Separator>(&self, separator: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        <Self as Join<Separator>>::join_all(self, separator)
    }

    pub fn connect<Separator>(&self, separator: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        self.join(separator)
    }
}

#[doc(hidden)]
pub trait Concat<Item: ?Sized> {
    type Output;

    fn concat_all(pieces: &Self) -> Self::Output;
}

#[doc(hidden)]
pub trait Join<Separator> {
    type Output;

    fn join_all(pieces: &Self, separator: Separator) -> Self::Output;
}

impl<S: Borrow<str>> Concat<str> for [S] {
    type Output = String;

    fn concat_all(pieces: &[S]) -> String {
        join_text(pieces, "")
    }
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;

    fn join_all(pieces: &[S], separator: &str) -> String {
        join_text(pieces, separator)
    }
}

impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] {
    type Output = Vec<T>;

    fn concat_all(pieces: &[V]) -> Vec<T> {
        join_slices::<T, V>(pieces, super::empty())
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] {
    type Output = Vec<T>;

    fn join_all(pieces: &[V], separator: &T) -> Vec<T> {
        join_slices(pieces, super::from_ref(separator))
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] {
    type Output = Vec<T>;

    fn join_all(pieces: &[V], separator: &[T]) -> Vec<T> {
        join_slices(pieces, separator)
    }
}

fn join_text<S: Borrow<str>>(pieces: &[S], separator: &str) -> String {
    let mut len = separator.len() * pieces.len().saturating_sub(1);
    for piece in pieces {
        len += <S as Borrow<str>>::borrow(piece).len();
    }
    let mut all = String::with_capacity(len);
    for index in 0..pieces.len() {
        if index > 0 {
            all.push_str(separator);
        }
        all.push_str(<S as Borrow<str>>::borrow(&pieces[index]));
    }
    all
}

fn join_slices<T: Clone, V: Borrow<[T]>>(pieces: &[V], separator: &[T]) -> Vec<T> {
    let separators = separator.len() * pieces.len().saturating_sub(1);
    let mut all = Vec::with_capacity(
        pieces.iter().fold(separators, |len, piece| len + <V as Borrow<[T]>>::borrow(piece).len()),
    );
    for index in 0..pieces.len() {
        if index > 0 {
            all.extend_from_slice(separator);
        }
        all.extend_from_slice(<V as Borrow<[T]>>::borrow(&pieces[index]));
    }
    all
}
