//! Leaving a fold early.

use ControlFlow::{Break, Continue};

/// Whether to stop, or go on with a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ControlFlow<B, C = ()> {
    Continue(C),
    Break(B),
}

impl<B, C> ControlFlow<B, C> {
    pub const fn is_break(&self) -> bool {
        matches!(self, Break(_))
    }

    pub const fn is_continue(&self) -> bool {
        matches!(self, Continue(_))
    }

    pub fn break_value(self) -> Option<B> {
        if let Break(value) = self {
            Some(value)
        } else {
            None
        }
    }

    pub fn continue_value(self) -> Option<C> {
        if let Continue(value) = self {
            Some(value)
        } else {
            None
        }
    }

    pub fn map_break<T, F: FnOnce(B) -> T>(self, f: F) -> ControlFlow<T, C> {
        match self {
            Continue(value) => Continue(value),
            Break(value) => Break(f(value)),
        }
    }

    pub fn map_continue<T, F: FnOnce(C) -> T>(self, f: F) -> ControlFlow<B, T> {
        match self {
            Continue(value) => Continue(f(value)),
            Break(value) => Break(value),
        }
    }
}

/// The results that `try_fold` and its kin understand.
#[doc(hidden)]
pub trait Try: Sized {
    type Output;

    fn from_output(output: Self::Output) -> Self;

    /// The value to go on with, or else `self` to return.
    fn branch(self) -> ControlFlow<Self, Self::Output>;
}

impl<B, C> Try for ControlFlow<B, C> {
    type Output = C;

    fn from_output(output: C) -> Self {
        Continue(output)
    }

    fn branch(self) -> ControlFlow<Self, C> {
        match self {
            Continue(value) => Continue(value),
            Break(value) => Break(Break(value)),
        }
    }
}

impl<T> Try for Option<T> {
    type Output = T;

    fn from_output(output: T) -> Self {
        Some(output)
    }

    fn branch(self) -> ControlFlow<Self, T> {
        match self {
            Some(value) => Continue(value),
            None => Break(None),
        }
    }
}

impl<T, E> Try for Result<T, E> {
    type Output = T;

    fn from_output(output: T) -> Self {
        Ok(output)
    }

    fn branch(self) -> ControlFlow<Self, T> {
        match self {
            Ok(value) => Continue(value),
            Err(error) => Break(Err(error)),
        }
    }
}
