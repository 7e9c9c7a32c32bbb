//! Moving values in and out of places, and questions about types.

macro_rules! offset_of {
    ($type:ty, $($field:tt)+) => {{
        let start = $crate::ptr::null::<()>();
        let field = unsafe { &raw const (*$crate::ptr::rt::cast::<(), $type>(start)).$($field)+ };
        // The step of nothing asks that the field be sized.
        $crate::ptr::rt::to_address($crate::ptr::rt::pointer_offset(field, 0))
    }};
}

mod manually_drop;
mod maybe_uninit;
mod unchecked;

pub use self::manually_drop::ManuallyDrop;
pub use self::maybe_uninit::MaybeUninit;
pub use self::unchecked::{transmute, transmute_copy, uninitialized, zeroed};

pub use offset_of;

use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics as raw;

pub fn drop<T>(_value: T) {}

pub const fn forget<T>(value: T) {
    raw::forget(value)
}

pub const fn swap<T>(a: &mut T, b: &mut T) {
    raw::swap(a, b)
}

pub const fn replace<T>(place: &mut T, value: T) -> T {
    raw::replace(place, value)
}

pub fn take<T: Default>(place: &mut T) -> T {
    raw::replace(place, T::default())
}

pub const fn size_of<T>() -> usize {
    raw::size_of::<T>()
}

pub const fn size_of_val<T: ?Sized>(value: &T) -> usize {
    raw::size_of_val(value)
}

pub const fn align_of<T>() -> usize {
    raw::align_of::<T>()
}

pub const fn align_of_val<T: ?Sized>(value: &T) -> usize {
    raw::align_of_val(value)
}

pub fn min_align_of_val<T: ?Sized>(value: &T) -> usize {
    raw::align_of_val(value)
}

pub fn min_align_of<T>() -> usize {
    raw::align_of::<T>()
}

pub const fn needs_drop<T: ?Sized>() -> bool {
    raw::owns_resources::<T>()
}

pub const fn discriminant<T>(value: &T) -> Discriminant<T> {
    Discriminant(raw::discriminant(value))
}

/// Which variant of the enum `T` a value is.
pub struct Discriminant<T>(isize);

impl<T> Clone for Discriminant<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Discriminant<T> {}

impl<T> PartialEq for Discriminant<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Eq for Discriminant<T> {}

impl<T> Hash for Discriminant<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_isize(self.0)
    }
}

impl<T> Debug for Discriminant<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Discriminant").field(&self.0).finish()
    }
}
