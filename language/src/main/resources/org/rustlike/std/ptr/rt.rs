//! The two raw pointer types, and what unsafe code is made of. A function without a body is made by
//! the back end. Unlike those of `intrinsics`, these check every access.

#[impls(PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Pointer, Default)]
mod compare;
#[impls]
mod methods;

use crate::intrinsics::{Array, Ptr};
use crate::mem::MaybeUninit;

/// `*const T`. The field only tells the checker what the type is like.
#[coerce_unsized]
pub struct ConstPointer<T: ?Sized>(Ptr<T>);

/// `*mut T`.
#[coerce_unsized]
#[invariant]
pub struct MutPointer<T: ?Sized>(Ptr<T>);

macro_rules! markers {
    ($($pointer:ty),+) => {$(
        impl<T: ?Sized> Clone for $pointer {
            fn clone(&self) -> Self {
                *self
            }
        }
        impl<T: ?Sized> Copy for $pointer {}
        impl<T: ?Sized> !Send for $pointer {}
        impl<T: ?Sized> !Sync for $pointer {}
    )+};
}

markers!(*const T, *mut T);

// ---- What the compiler writes for dereferences, coercions and casts

/// `*p` as a place is `*pointee(p)`, or where it is changed `*pointee_mut(p)`.
pub const fn pointee<'a, T: ?Sized>(pointer: *const T) -> &'a T;
pub const fn pointee_mut<'a, T: ?Sized>(pointer: *mut T) -> &'a mut T;
/// `&raw const place` is `from_ref(&place)`, which reads nothing.
pub const fn from_ref<T: ?Sized>(target: &T) -> *const T;
pub const fn from_mut<T: ?Sized>(target: &mut T) -> *mut T;
pub const fn to_const<T: ?Sized>(pointer: *mut T) -> *const T;
pub const fn to_mut<T: ?Sized>(pointer: *const T) -> *mut T;
pub const fn cast<T: ?Sized, U: ?Sized>(pointer: *const T) -> *const U;
pub const fn to_address<T: ?Sized>(pointer: *const T) -> usize;
pub const fn from_address(address: usize) -> *const ();
/// `F` is a `fn` pointer type.
pub const fn to_function<F>(function: F) -> *const ();

// ---- Arithmetic, which wraps. Only an access is checked.

/// A pointer with this address, which leads to nothing.
pub const fn bare_pointer<T>(address: usize) -> *mut T;
pub const fn pointer_offset<T>(pointer: *const T, count: isize) -> *const T;
pub const fn pointer_byte_offset<T: ?Sized>(pointer: *const T, bytes: isize) -> *const T;
pub const fn pointer_is_null<T: ?Sized>(pointer: *const T) -> bool;
/// By how many bytes the first address is greater.
pub const fn pointer_distance<T: ?Sized, U: ?Sized>(a: *const T, b: *const U) -> isize;
/// Negative, zero or positive, as the addresses compare.
pub const fn pointer_order<T: ?Sized>(a: *const T, b: *const T) -> isize;
pub const fn same_address<T: ?Sized, U: ?Sized>(a: *const T, b: *const U) -> bool;
/// Whether two wide pointers have one length, or hide one type.
pub const fn same_metadata<T: ?Sized>(a: *const T, b: *const T) -> bool;
pub const fn is_thin<T: ?Sized>() -> bool;
/// The length of a slice or a `str`; 0 for anything else.
pub const fn pointer_length<T: ?Sized>(pointer: *const T) -> usize;
pub const fn pointer_with_length<T>(pointer: *const T, len: usize) -> *const [T];

// ---- Values

pub const fn read_aligned<T>(pointer: *const T) -> T;
pub const fn read_unaligned<T>(pointer: *const T) -> T;
pub const fn write_aligned<T>(pointer: *mut T, value: T);
pub const fn write_unaligned<T>(pointer: *mut T, value: T);
pub const fn copy_values<T>(from: *const T, to: *mut T, count: usize, may_overlap: bool);
pub const fn fill_bytes<T>(pointer: *mut T, byte: u8, count: usize);
pub fn drop_pointee<T: ?Sized>(pointer: *mut T);
/// The value of type `B` that has the same bytes.
pub const fn reinterpret<A, B>(value: A) -> B;
pub const fn uninit_blank<T>() -> MaybeUninit<T>;
pub const fn uninit_zeroed<T>() -> MaybeUninit<T>;
pub const fn uninit_wrap<T>(value: T) -> MaybeUninit<T>;
pub const fn uninit_unwrap<T>(slot: MaybeUninit<T>) -> T;
/// The value that has just been written. It is not checked.
pub const fn uninit_content<T>(slot: &mut MaybeUninit<T>) -> &mut T;

// ---- Who owns memory

pub fn block_allocate(size: usize, align: usize, zeroed: bool) -> *mut u8;
pub fn block_reallocate(block: *mut u8, size: usize, align: usize, new_size: usize) -> *mut u8;
pub fn block_release(block: *mut u8, size: usize, align: usize);
pub fn box_into_pointer<T: ?Sized>(boxed: Box<T>) -> *mut T;
pub fn box_from_pointer<T: ?Sized>(pointer: *mut T) -> Box<T>;
pub fn array_from_pointer<T>(pointer: *mut T, len: usize, capacity: usize) -> Array<T>;
/// A pointer to the last field of `counts`, from which `pointer_counts` leads back.
pub fn counted_pointer<T: ?Sized, C: ?Sized>(value: *mut T, counts: Ptr<C>) -> *const T;
pub fn pointer_counts<T: ?Sized, C: ?Sized>(value: *const T) -> Ptr<C>;
