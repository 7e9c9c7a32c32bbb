//! Asking for a value's type while the program runs.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;

/// Every type that borrows nothing.
pub trait Any: 'static {
    fn type_id(&self) -> TypeId;
}

impl<T: 'static + ?Sized> Any for T {
    fn type_id(&self) -> TypeId {
        TypeId::of::<T>()
    }
}

/// A number that only one type has.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(u64);

impl TypeId {
    pub const fn of<T: ?Sized + 'static>() -> TypeId {
        TypeId(raw::type_id::<T>())
    }
}

debug_with! { [] TypeId: |id, f| write!(f, "TypeId({:#034x})", id.0); }

pub fn type_name<T: ?Sized>() -> &'static str {
    raw::type_name::<T>()
}

pub fn type_name_of_val<T: ?Sized>(_value: &T) -> &'static str {
    raw::type_name::<T>()
}

macro_rules! downcasts {
    ($($object:ty),+) => {$(
        impl $object {
            pub fn is<T: Any>(&self) -> bool { <Self as Any>::type_id(self) == TypeId::of::<T>() }

            pub fn downcast_ref<T: Any>(&self) -> Option<&T> { if self.is::<T>() { Some(raw::downcast_ref::<Self, T>(self)) } else { None } }

            pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> { if self.is::<T>() { Some(raw::downcast_mut::<Self, T>(self)) } else { None } }

            pub fn downcast<T: Any>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
                if self.is::<T>() { Ok(raw::downcast_box::<Self, T>(self)) } else { Err(self) }
            }
        }

        impl Debug for $object {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("Any").finish_non_exhaustive() }
        }
    )+};
}

downcasts!(dyn Any, dyn Any + Send, dyn Any + Send + Sync);
