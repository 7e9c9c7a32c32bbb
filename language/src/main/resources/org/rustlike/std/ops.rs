//! The traits behind operators, calls and destructors.

mod arithmetic;
mod control_flow;
pub(crate) mod range;

pub use self::arithmetic::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul,
    MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};
pub use self::control_flow::{ControlFlow, Try};
pub use self::range::{
    Bound, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};

/// Code to run when a value's owner ends.
pub trait Drop {
    fn drop(&mut self);
}

/// What `*` calls on anything but a reference or a `Box`.
pub trait Deref {
    type Target: ?Sized;

    fn deref(&self) -> &Self::Target;
}

/// What `*` calls where the result is changed.
pub trait DerefMut: Deref {
    fn deref_mut(&mut self) -> &mut Self::Target;
}

impl<T: ?Sized> Deref for &T {
    type Target = T;

    fn deref(&self) -> &T {
        *self
    }
}

impl<T: ?Sized> Deref for &mut T {
    type Target = T;

    fn deref(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> DerefMut for &mut T {
    fn deref_mut(&mut self) -> &mut T {
        &mut **self
    }
}

/// What `a[i]` calls.
pub trait Index<Idx: ?Sized> {
    type Output: ?Sized;

    fn index(&self, index: Idx) -> &Self::Output;
}

/// What `a[i]` calls where the result is changed.
pub trait IndexMut<Idx: ?Sized>: Index<Idx> {
    fn index_mut(&mut self, index: Idx) -> &mut Self::Output;
}

/// What can be called once. `Args` is a tuple.
pub trait FnOnce<Args> {
    type Output;

    fn call_once(self, args: Args) -> Self::Output;
}

/// What can be called again, and may change itself.
pub trait FnMut<Args>: FnOnce<Args> {
    fn call_mut(&mut self, args: Args) -> Self::Output;
}

/// What can be called through a shared reference.
pub trait Fn<Args>: FnMut<Args> {
    fn call(&self, args: Args) -> Self::Output;
}

impl<Args, F: ?Sized + Fn<Args>> FnOnce<Args> for &F {
    type Output = F::Output;

    fn call_once(self, args: Args) -> F::Output {
        F::call(self, args)
    }
}

impl<Args, F: ?Sized + Fn<Args>> FnMut<Args> for &F {
    fn call_mut(&mut self, args: Args) -> F::Output {
        F::call(*self, args)
    }
}

impl<Args, F: ?Sized + Fn<Args>> Fn<Args> for &F {
    fn call(&self, args: Args) -> F::Output {
        F::call(*self, args)
    }
}

impl<Args, F: ?Sized + FnMut<Args>> FnOnce<Args> for &mut F {
    type Output = F::Output;

    fn call_once(self, args: Args) -> F::Output {
        F::call_mut(self, args)
    }
}

impl<Args, F: ?Sized + FnMut<Args>> FnMut<Args> for &mut F {
    fn call_mut(&mut self, args: Args) -> F::Output {
        F::call_mut(&mut **self, args)
    }
}
