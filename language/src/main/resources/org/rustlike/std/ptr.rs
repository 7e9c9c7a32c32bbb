//! Raw pointers. Each access through one is checked, and a wrong one ends the run.

/// The methods that all three kinds of pointer have. `$raw` gives the pointer as a `*const T`, and
/// `$wrap` turns one back.
macro_rules! pointer_methods {
    ($pointer:ty: |$this:ident| $raw:expr, |$plain:ident| $wrap:expr) => {
        impl<T: ?Sized> $pointer {
            pub(crate) const fn plain(self) -> *const T {
                let $this = self;
                $raw
            }

            const fn wrap($plain: *const T) -> Self {
                $wrap
            }

            pub const unsafe fn byte_offset(self, bytes: isize) -> Self {
                Self::wrap(rt::pointer_byte_offset(self.plain(), bytes))
            }

            pub const unsafe fn byte_add(self, bytes: usize) -> Self {
                self.byte_offset(bytes as isize)
            }

            pub const unsafe fn byte_sub(self, bytes: usize) -> Self {
                self.byte_offset((bytes as isize).wrapping_neg())
            }
        }

        impl<T> $pointer {
            pub const unsafe fn offset(self, count: isize) -> Self {
                Self::wrap(rt::pointer_offset(self.plain(), count))
            }

            pub const unsafe fn add(self, count: usize) -> Self {
                Self::wrap(rt::pointer_offset(self.plain(), count as isize))
            }

            pub const unsafe fn sub(self, count: usize) -> Self {
                Self::wrap(rt::pointer_offset(self.plain(), (count as isize).wrapping_neg()))
            }

            pub const unsafe fn read(self) -> T {
                rt::read_aligned(self.plain())
            }

            pub const unsafe fn read_unaligned(self) -> T {
                rt::read_unaligned(self.plain())
            }

            pub unsafe fn read_volatile(self) -> T {
                rt::read_aligned(self.plain())
            }

            pub fn is_aligned(self) -> bool {
                self.align_offset(align_of::<T>()) == 0
            }

            pub fn align_offset(self, align: usize) -> usize {
                $crate::ptr::steps_to_alignment(rt::to_address(self.plain()), size_of::<T>(), align)
            }
        }
    };
}

/// The methods that take a second pointer, which is a `$source` to read from or a `$target` to write to.
macro_rules! pair_methods {
    ($pointer:ty, $source:ty, $target:ty, $any:ty) => {
        impl<T: ?Sized> $pointer {
            pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: $any) -> isize {
                rt::pointer_distance(self.plain(), origin.plain())
            }

            pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: $any) -> usize {
                $crate::ptr::forward(self.byte_offset_from(origin))
            }
        }

        impl<T> $pointer {
            pub const unsafe fn offset_from(self, origin: $source) -> isize {
                $crate::ptr::in_elements::<T>(rt::pointer_distance(self.plain(), origin.plain()))
            }

            pub const unsafe fn offset_from_unsigned(self, origin: $source) -> usize {
                $crate::ptr::forward(self.offset_from(origin))
            }

            pub const unsafe fn copy_to(self, to: $target, count: usize) {
                rt::copy_values(self.plain(), rt::to_mut(to.plain()), count, true)
            }

            pub const unsafe fn copy_to_nonoverlapping(self, to: $target, count: usize) {
                rt::copy_values(self.plain(), rt::to_mut(to.plain()), count, false)
            }
        }
    };
}

/// The methods of the two kinds of pointer that can be written through.
macro_rules! writing_methods {
    ($pointer:ty, $source:ty) => {
        impl<T: ?Sized> $pointer {
            pub unsafe fn drop_in_place(self) {
                rt::drop_pointee(rt::to_mut(self.plain()))
            }
        }

        impl<T> $pointer {
            pub const unsafe fn write(self, value: T) {
                rt::write_aligned(rt::to_mut(self.plain()), value)
            }

            pub const unsafe fn write_unaligned(self, value: T) {
                rt::write_unaligned(rt::to_mut(self.plain()), value)
            }

            pub unsafe fn write_volatile(self, value: T) {
                self.write(value)
            }

            pub const unsafe fn write_bytes(self, byte: u8, count: usize) {
                rt::fill_bytes(rt::to_mut(self.plain()), byte, count)
            }

            pub const unsafe fn replace(self, value: T) -> T {
                $crate::ptr::replace(rt::to_mut(self.plain()), value)
            }

            pub const unsafe fn swap(self, other: Self) {
                $crate::ptr::swap(rt::to_mut(self.plain()), rt::to_mut(other.plain()))
            }

            pub const unsafe fn copy_from(self, from: $source, count: usize) {
                rt::copy_values(from.plain(), rt::to_mut(self.plain()), count, true)
            }

            pub const unsafe fn copy_from_nonoverlapping(self, from: $source, count: usize) {
                rt::copy_values(from.plain(), rt::to_mut(self.plain()), count, false)
            }
        }
    };
}

macro_rules! addr_of {
    ($place:expr) => {
        &raw const $place
    };
}

macro_rules! addr_of_mut {
    ($place:expr) => {
        &raw mut $place
    };
}

mod non_null;
#[doc(hidden)]
pub mod rt;

pub use self::non_null::NonNull;
pub use {addr_of, addr_of_mut};

use crate::hash::{Hash, Hasher};
use crate::intrinsics as raw;
use crate::marker::FnPointer;

pub const fn null<T>() -> *const T {
    rt::bare_pointer::<T>(0)
}

pub const fn null_mut<T>() -> *mut T {
    rt::bare_pointer(0)
}

pub const fn dangling<T>() -> *const T {
    dangling_mut::<T>()
}

pub const fn dangling_mut<T>() -> *mut T {
    rt::bare_pointer(align_of::<T>())
}

pub const fn without_provenance<T>(address: usize) -> *const T {
    rt::bare_pointer::<T>(address)
}

pub const fn without_provenance_mut<T>(address: usize) -> *mut T {
    rt::bare_pointer(address)
}

pub const fn with_exposed_provenance<T>(address: usize) -> *const T {
    address as *const T
}

pub const fn with_exposed_provenance_mut<T>(address: usize) -> *mut T {
    address as *mut T
}

pub const fn from_ref<T: ?Sized>(target: &T) -> *const T {
    target
}

pub const fn from_mut<T: ?Sized>(target: &mut T) -> *mut T {
    target
}

pub const fn slice_from_raw_parts<T>(first: *const T, len: usize) -> *const [T] {
    rt::pointer_with_length(first, len)
}

pub const fn slice_from_raw_parts_mut<T>(first: *mut T, len: usize) -> *mut [T] {
    rt::to_mut(rt::pointer_with_length(rt::to_const(first), len))
}

pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool {
    rt::same_address(a, b) && (rt::is_thin::<T>() || rt::same_metadata(a, b))
}

pub fn addr_eq<T: ?Sized, U: ?Sized>(a: *const T, b: *const U) -> bool {
    rt::same_address(a, b)
}

pub fn fn_addr_eq<F: FnPointer, G: FnPointer>(a: F, b: G) -> bool {
    rt::same_address(rt::to_function(a), rt::to_function(b))
}

pub(crate) fn fn_address<F: FnPointer>(function: F) -> usize {
    rt::to_address(rt::to_function(function))
}

pub fn hash<T: ?Sized, H: Hasher>(pointer: *const T, state: &mut H) {
    pointer.hash(state)
}

pub const unsafe fn read<T>(from: *const T) -> T {
    rt::read_aligned(from)
}

pub const unsafe fn read_unaligned<T>(from: *const T) -> T {
    rt::read_unaligned(from)
}

pub unsafe fn read_volatile<T>(from: *const T) -> T {
    rt::read_aligned(from)
}

pub const unsafe fn write<T>(to: *mut T, value: T) {
    rt::write_aligned(to, value)
}

pub const unsafe fn write_unaligned<T>(to: *mut T, value: T) {
    rt::write_unaligned(to, value)
}

pub unsafe fn write_volatile<T>(to: *mut T, value: T) {
    rt::write_aligned(to, value)
}

pub const unsafe fn write_bytes<T>(to: *mut T, byte: u8, count: usize) {
    rt::fill_bytes(to, byte, count)
}

pub const unsafe fn copy<T>(from: *const T, to: *mut T, count: usize) {
    rt::copy_values(from, to, count, true)
}

pub const unsafe fn copy_nonoverlapping<T>(from: *const T, to: *mut T, count: usize) {
    rt::copy_values(from, to, count, false)
}

pub const unsafe fn replace<T>(place: *mut T, value: T) -> T {
    let old = read(place);
    write(place, value);
    old
}

/// Where the two overlap, the bytes that were at `a` win.
pub const unsafe fn swap<T>(a: *mut T, b: *mut T) {
    write(b, replace(a, read(b)))
}

pub const unsafe fn swap_nonoverlapping<T>(a: *mut T, b: *mut T, count: usize) {
    let mut index = 0;
    while index < count {
        swap(a.add(index), b.add(index));
        index += 1;
    }
}

pub unsafe fn drop_in_place<T: ?Sized>(value: *mut T) {
    rt::drop_pointee(value)
}

const fn in_elements<T>(bytes: isize) -> isize {
    assert!(size_of::<T>() > 0, "the distance between pointers to a type without size has no meaning");
    if bytes % size_of::<T>() as isize != 0 {
        raw::undefined("the distance between two pointers is no whole number of elements");
    }
    bytes / size_of::<T>() as isize
}

const fn forward(distance: isize) -> usize {
    if distance < 0 {
        raw::undefined("a pointer lies before the origin that its unsigned distance is taken from");
    }
    distance as usize
}

/// How many steps lead from an address to a multiple of `align`; `usize::MAX` if none do.
fn steps_to_alignment(address: usize, step: usize, align: usize) -> usize {
    assert!(align.is_power_of_two(), "align_offset: align is not a power-of-two");
    let missing = address.wrapping_neg() & (align - 1);
    let shift = step.trailing_zeros().min(align.trailing_zeros());
    if missing.trailing_zeros() < shift {
        return usize::MAX;
    }
    // Each round doubles the number of low bits in which `inverse` undoes the odd part of the step.
    let odd = step >> shift;
    let inverse =
        (0..5).fold(odd, |inverse, _| inverse.wrapping_mul(2usize.wrapping_sub(odd.wrapping_mul(inverse))));
    (missing >> shift).wrapping_mul(inverse) & ((align >> shift) - 1)
}
