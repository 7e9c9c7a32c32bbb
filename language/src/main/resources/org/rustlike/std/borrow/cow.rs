//! Clone on write.

use super::Borrow;
use crate::cmp::Ordering;
use crate::error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::ops::{Add, AddAssign, Deref};
use Cow::{Borrowed, Owned};

/// Data that is borrowed until it has to be changed or kept.
pub enum Cow<'a, B: ?Sized + ToOwned + 'a> {
    Borrowed(&'a B),
    Owned(<B as ToOwned>::Owned),
}

impl<B: ?Sized + ToOwned> Cow<'_, B> {
    pub fn to_mut(&mut self) -> &mut B::Owned {
        if let Borrowed(borrowed) = *self {
            *self = Owned(B::to_owned(borrowed));
        }
        match self {
            Owned(owned) => owned,
            Borrowed(_) => unreachable!(),
        }
    }

    pub fn into_owned(self) -> B::Owned {
        match self {
            Borrowed(borrowed) => B::to_owned(borrowed),
            Owned(owned) => owned,
        }
    }
}

impl<B: ?Sized + ToOwned> Deref for Cow<'_, B> {
    type Target = B;

    fn deref(&self) -> &B {
        match self {
            Borrowed(borrowed) => *borrowed,
            Owned(owned) => <B::Owned as Borrow<B>>::borrow(owned),
        }
    }
}

impl<B: ?Sized + ToOwned> Clone for Cow<'_, B> {
    fn clone(&self) -> Self {
        match *self {
            Borrowed(borrowed) => Borrowed(borrowed),
            Owned(_) => Owned(B::to_owned(&**self)),
        }
    }

    fn clone_from(&mut self, source: &Self) {
        match (self, source) {
            (Owned(target), Owned(_)) => B::clone_into(&**source, target),
            (target, _) => *target = source.clone(),
        }
    }
}

impl<B: ?Sized + ToOwned> Default for Cow<'_, B>
where
    B::Owned: Default,
{
    fn default() -> Self {
        Owned(Default::default())
    }
}

impl<B: ?Sized + ToOwned> AsRef<B> for Cow<'_, B> {
    fn as_ref(&self) -> &B {
        &**self
    }
}

impl<B: ?Sized + ToOwned> Borrow<B> for Cow<'_, B> {
    fn borrow(&self) -> &B {
        &**self
    }
}

impl<B: ?Sized + ToOwned + Debug> Debug for Cow<'_, B> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&**self, f)
    }
}

impl<B: ?Sized + ToOwned + Display> Display for Cow<'_, B> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&**self, f)
    }
}

impl<'b, B: ?Sized + ToOwned + PartialEq<C>, C: ?Sized + ToOwned> PartialEq<Cow<'b, C>> for Cow<'_, B> {
    fn eq(&self, other: &Cow<'b, C>) -> bool {
        **self == **other
    }
}

impl<B: ?Sized + ToOwned + Eq> Eq for Cow<'_, B> {}

impl<B: ?Sized + ToOwned + PartialOrd> PartialOrd for Cow<'_, B> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        B::partial_cmp(&**self, &**other)
    }
}

impl<B: ?Sized + ToOwned + Ord> Ord for Cow<'_, B> {
    fn cmp(&self, other: &Self) -> Ordering {
        B::cmp(&**self, &**other)
    }
}

impl<B: ?Sized + ToOwned + Hash> Hash for Cow<'_, B> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        B::hash(&**self, state)
    }
}

macro_rules! equal_contents {
    ($([$($generics:tt)*] $left:ty, $right:ty;)+) => {$(
        impl<$($generics)*> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { self[..] == other[..] }
        }
    )+};
}

equal_contents! {
    [] Cow<'_, str>, str;
    [] Cow<'_, str>, &str;
    [] Cow<'_, str>, String;
    [] str, Cow<'_, str>;
    [] &str, Cow<'_, str>;
    [] String, Cow<'_, str>;
    [A: Clone + PartialEq<B>, B] Cow<'_, [A]>, Vec<B>;
    [A: Clone + PartialEq<B>, B] Cow<'_, [A]>, &[B];
    [A: Clone + PartialEq<B>, B] Cow<'_, [A]>, &mut [B];
}

convert_with! {
    ['a] &'a str => Cow<'a, str>: |text| Borrowed(text);
    ['a] &'a String => Cow<'a, str>: |text| Borrowed(text.as_str());
    ['a] String => Cow<'a, str>: |text| Owned(text);
    ['a] Cow<'a, str> => String: |text| text.into_owned();
    ['a, T: Clone] &'a [T] => Cow<'a, [T]>: |slice| Borrowed(slice);
    ['a, T: Clone] &'a Vec<T> => Cow<'a, [T]>: |vec| Borrowed(vec.as_slice());
    ['a, T: Clone, const N: usize] &'a [T; N] => Cow<'a, [T]>: |array| Borrowed(array.as_slice());
    ['a, T: Clone] Vec<T> => Cow<'a, [T]>: |vec| Owned(vec);
    ['a, T: Clone] Cow<'a, [T]> => Vec<T>: |slice| slice.into_owned();
    [] Cow<'_, str> => Box<str>: |text| text.into_owned().into_boxed_str();
    [T: Clone] Cow<'_, [T]> => Box<[T]>: |slice| slice.into_owned().into_boxed_slice();
    ['a] Cow<'_, str> => Box<dyn error::Error + 'a>: |text| Box::from(text.into_owned());
    ['a] Cow<'_, str> => Box<dyn error::Error + Send + Sync + 'a>: |text| Box::from(text.into_owned());
}

macro_rules! shared {
    ($($module:ident::$pointer:ident),+) => {$(
        impl<'a, B: ?Sized + ToOwned> From<Cow<'a, B>> for crate::$module::$pointer<B>
        where
            crate::$module::$pointer<B>: From<&'a B> + From<B::Owned>,
        {
            fn from(cow: Cow<'a, B>) -> Self {
                match cow {
                    Borrowed(borrowed) => <Self as From<&'a B>>::from(borrowed),
                    Owned(owned) => <Self as From<B::Owned>>::from(owned),
                }
            }
        }
    )+};
}

shared!(rc::Rc, sync::Arc);

impl<A> FromIterator<A> for Cow<'_, str>
where
    String: FromIterator<A>,
{
    fn from_iter<I: IntoIterator<Item = A>>(iter: I) -> Self {
        Owned(<String as FromIterator<A>>::from_iter(iter))
    }
}

impl<T: Clone> FromIterator<T> for Cow<'_, [T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        Owned(Vec::<T>::from_iter(iter))
    }
}

impl<'a> AddAssign<&'a str> for Cow<'a, str> {
    fn add_assign(&mut self, text: &'a str) {
        if self.is_empty() {
            *self = Borrowed(text);
        } else if !text.is_empty() {
            self.to_mut().push_str(text);
        }
    }
}

impl<'a> Add<&'a str> for Cow<'a, str> {
    type Output = Self;

    fn add(mut self, text: &'a str) -> Self {
        self += text;
        self
    }
}

impl<'a> AddAssign<Cow<'a, str>> for Cow<'a, str> {
    fn add_assign(&mut self, text: Cow<'a, str>) {
        if self.is_empty() {
            *self = text;
        } else if !text.is_empty() {
            self.to_mut().push_str(&text);
        }
    }
}

impl<'a> Add<Cow<'a, str>> for Cow<'a, str> {
    type Output = Self;

    fn add(mut self, text: Cow<'a, str>) -> Self {
        self += text;
        self
    }
}
