//! Pointers whose target stays where it is.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Display, Formatter, Pointer};
use crate::hash::{Hash, Hasher};
use crate::ops::{Deref, DerefMut};

/// Pins a value in a temporary of the caller.
macro_rules! pinned_temporary {
    ($value:expr $(,)?) => {
        $crate::pin::Pin::<&mut _> { __pointer: &mut { $value } }
    };
}

pub use pinned_temporary as pin;

/// A pointer that gives no way to move its target, unless that is `Unpin`.
#[derive(Clone, Copy)]
#[coerce_unsized]
pub struct Pin<P> {
    /// `pin!` needs a struct expression, which keeps its temporary alive.
    #[doc(hidden)]
    pub __pointer: P,
}

impl<P> Pin<P> {
    pub(crate) const fn of(pointer: P) -> Pin<P> {
        Pin { __pointer: pointer }
    }
}

impl<P: Deref> Pin<P> {
    pub const fn new(pointer: P) -> Pin<P>
    where
        P::Target: Unpin,
    {
        Pin::of(pointer)
    }

    pub const fn into_inner(pin: Pin<P>) -> P
    where
        P::Target: Unpin,
    {
        pin.__pointer
    }

    pub const unsafe fn new_unchecked(pointer: P) -> Pin<P> {
        Pin::of(pointer)
    }

    pub const unsafe fn into_inner_unchecked(pin: Pin<P>) -> P {
        pin.__pointer
    }

    pub fn as_ref(&self) -> Pin<&P::Target> {
        Pin::of(&*self.__pointer)
    }
}

impl<P: DerefMut> Pin<P> {
    pub fn as_mut(&mut self) -> Pin<&mut P::Target> {
        Pin::of(&mut *self.__pointer)
    }

    pub fn as_deref_mut<'a>(self: Pin<&'a mut Pin<P>>) -> Pin<&'a mut P::Target> {
        self.__pointer.as_mut()
    }

    pub fn set(&mut self, value: P::Target)
    where
        P::Target: Sized,
    {
        *self.__pointer = value;
    }
}

impl<'a, T: ?Sized> Pin<&'a T> {
    pub const fn get_ref(self) -> &'a T {
        self.__pointer
    }

    pub unsafe fn map_unchecked<U: ?Sized, F: FnOnce(&T) -> &U>(self, part: F) -> Pin<&'a U> {
        Pin::of(part(self.__pointer))
    }
}

impl<'a, T: ?Sized> Pin<&'a mut T> {
    pub const fn into_ref(self) -> Pin<&'a T> {
        Pin::of(&*self.__pointer)
    }

    pub const fn get_mut(self) -> &'a mut T
    where
        T: Unpin,
    {
        self.__pointer
    }

    pub const unsafe fn get_unchecked_mut(self) -> &'a mut T {
        self.__pointer
    }

    pub unsafe fn map_unchecked_mut<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(self, part: F) -> Pin<&'a mut U> {
        Pin::of(part(self.__pointer))
    }
}

impl<T: ?Sized> Pin<&'static T> {
    pub const fn static_ref(target: &'static T) -> Pin<&'static T> {
        Pin::of(target)
    }
}

impl<T: ?Sized> Pin<&'static mut T> {
    pub const fn static_mut(target: &'static mut T) -> Pin<&'static mut T> {
        Pin::of(target)
    }
}

impl<P: Deref> Deref for Pin<P> {
    type Target = P::Target;

    fn deref(&self) -> &P::Target {
        &*self.__pointer
    }
}

impl<P: DerefMut> DerefMut for Pin<P>
where
    P::Target: Unpin,
{
    fn deref_mut(&mut self) -> &mut P::Target {
        &mut *self.__pointer
    }
}

convert_with! { [T: ?Sized] Box<T> => Pin<Box<T>>: |boxed| Pin::of(boxed); }

default_with! { [T: Default] Pin<Box<T>>: Box::pin(T::default()); }

macro_rules! show_as_pointer {
    ($($style:ident),+) => {$(
        impl<P: $style> $style for Pin<P> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { $style::fmt(&self.__pointer, f) }
        }
    )+};
}

show_as_pointer!(Debug, Display, Pointer);

impl<P: Deref, Q: Deref> PartialEq<Pin<Q>> for Pin<P>
where
    P::Target: PartialEq<Q::Target>,
{
    fn eq(&self, other: &Pin<Q>) -> bool {
        **self == **other
    }
}

impl<P: Deref> Eq for Pin<P> where P::Target: Eq {}

impl<P: Deref, Q: Deref> PartialOrd<Pin<Q>> for Pin<P>
where
    P::Target: PartialOrd<Q::Target>,
{
    fn partial_cmp(&self, other: &Pin<Q>) -> Option<Ordering> {
        PartialOrd::partial_cmp(&**self, &**other)
    }
}

impl<P: Deref> Ord for Pin<P>
where
    P::Target: Ord,
{
    fn cmp(&self, other: &Self) -> Ordering {
        Ord::cmp(&**self, &**other)
    }
}

impl<P: Deref> Hash for Pin<P>
where
    P::Target: Hash,
{
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(&**self, state);
    }
}
