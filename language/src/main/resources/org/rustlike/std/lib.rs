//! RustLike's standard library. `std`, `core` and `alloc` all name this crate.
//!
//! A module is read when something in it is first named. So an impl lives with its trait or with a
//! type in its header, or in a child of either that is marked `#[impls]`.

#[macro_use]
mod macros;

#[doc(hidden)]
mod host;
#[doc(hidden)]
pub mod intrinsics;
#[doc(hidden)]
pub mod polyglot;
#[doc(hidden)]
pub mod rt;

pub mod any;
pub mod array;
pub mod ascii;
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
pub mod num;
pub mod ops;
pub mod option;
pub mod path;
pub mod prelude;
pub mod process;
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
