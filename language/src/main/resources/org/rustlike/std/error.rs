//! The trait of error types, and boxes that hold any of them.

use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics as raw;

/// A value that says what went wrong.
pub trait Error: Debug + Display {
    /// The error that caused this one.
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        None
    }

    fn description(&self) -> &str {
        "description() is deprecated; use Display"
    }

    fn cause(&self) -> Option<&dyn Error> {
        match self.source() {
            Some(source) => Some(source),
            None => None,
        }
    }

    #[doc(hidden)]
    fn error_type_id(&self) -> u64 {
        raw::type_id::<Self>()
    }
}

impl<E: Error + ?Sized> Error for &E {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        E::source(*self)
    }
}

impl<E: Error> Error for Box<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        E::source(&**self)
    }
}

impl<E: Error + ?Sized> Error for crate::sync::Arc<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        E::source(&**self)
    }
}

macro_rules! downcasts {
    ($($object:ty),+) => {$(
        impl $object {
            pub fn is<T: Error + 'static>(&self) -> bool { self.error_type_id() == raw::type_id::<T>() }

            pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> { if self.is::<T>() { Some(raw::downcast_ref::<Self, T>(self)) } else { None } }

            pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> { if self.is::<T>() { Some(raw::downcast_mut::<Self, T>(self)) } else { None } }

            pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
                if self.is::<T>() { Ok(raw::downcast_box::<Self, T>(self)) } else { Err(self) }
            }
        }
    )+};
}

downcasts!(dyn Error, dyn Error + Send, dyn Error + Send + Sync);

impl<'a, E: Error + 'a> From<E> for Box<dyn Error + 'a> {
    fn from(error: E) -> Self {
        Box::<E>::new(error)
    }
}

impl<'a, E: Error + Send + Sync + 'a> From<E> for Box<dyn Error + Send + Sync + 'a> {
    fn from(error: E) -> Self {
        Box::<E>::new(error)
    }
}

/// An error that is only its text.
struct Message(String);

impl Display for Message {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}

impl Debug for Message {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0, f)
    }
}

impl Error for Message {}

macro_rules! from_text {
    ($($text:ty => $object:ty),+) => {$(
        impl<'a> From<$text> for Box<$object> {
            fn from(text: $text) -> Self { Box::<Message>::new(Message(String::from(text))) }
        }
    )+};
}

from_text!(&str => dyn Error + 'a, String => dyn Error + 'a, &str => dyn Error + Send + Sync + 'a, String => dyn Error + Send + Sync + 'a);
