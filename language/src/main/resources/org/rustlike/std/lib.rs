//! RustLike's standard library. `std`, `core` and `alloc` all name this crate.
//!
//! A module is read when something in it is first named. So an impl lives with its trait or with a
//! type in its header, or in a child of either that is marked `#[impls]`.

#[macro_use]
mod macros;

/// Implements `Debug` for each type as one expression over the value and the formatter.
macro_rules! debug_with {
    ($([$($generics:tt)*] $type:ty: |$this:pat_param, $f:ident| $show:expr;)+) => {$(
        impl<$($generics)*> $crate::fmt::Debug for $type {
            fn fmt(&self, $f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                let $this = self;
                $show
            }
        }
    )+};
}

/// Implements `Default` for each type as one expression, without the bounds that `derive` would add.
macro_rules! default_with {
    ($([$($generics:tt)*] $type:ty: $value:expr;)+) => {$(
        impl<$($generics)*> Default for $type {
            fn default() -> Self { $value }
        }
    )+};
}

/// Implements `From` for each pair of types as one expression over the value.
macro_rules! convert_with {
    ($([$($generics:tt)*] $from:ty => $to:ty: |$value:pat_param| $convert:expr;)+) => {$(
        impl<$($generics)*> From<$from> for $to {
            fn from($value: $from) -> Self { $convert }
        }
    )+};
}

#[doc(hidden)]
mod host;
#[doc(hidden)]
pub mod intrinsics;
#[doc(hidden)]
pub mod polyglot;
#[doc(hidden)]
pub mod rt;

pub mod alloc;
pub mod any;
pub mod array;
pub mod ascii;
pub mod backtrace;
mod bool;
pub mod borrow;
pub mod boxed;
pub mod cell;
pub mod char;
pub mod clone;
pub mod cmp;
pub mod collections;
pub mod convert;
pub mod default;
pub mod env;
pub mod error;
pub mod ffi;
pub mod fmt;
pub mod fs;
pub mod hash;
pub mod hint;
pub mod io;
pub mod iter;
pub mod marker;
pub mod mem;
pub mod net;
pub mod num;
pub mod ops;
pub mod option;
pub mod os;
pub mod panic;
pub mod path;
pub mod pin;
pub mod prelude;
pub mod process;
pub mod ptr;
pub mod range;
pub mod rc;
pub mod result;
pub mod slice;
pub mod str;
pub mod string;
pub mod sync;
pub mod thread;
pub mod time;
mod tuple;
pub mod vec;

pub use crate::num::limits::{f32, f64, i128, i16, i32, i64, i8, isize, u128, u16, u32, u64, u8, usize};

/// The primitive types by path, for where their names are shadowed. The resolver fills it.
pub mod primitive {}
