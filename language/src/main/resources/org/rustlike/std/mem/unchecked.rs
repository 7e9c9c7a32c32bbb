//! Making values from the bytes of others.

use super::MaybeUninit;
use crate::ptr::rt;

pub const unsafe fn transmute<A, B>(value: A) -> B {
    rt::reinterpret(value)
}

pub const unsafe fn transmute_copy<A, B>(value: &A) -> B {
    assert!(size_of::<A>() >= size_of::<B>(), "cannot transmute_copy if Dst is larger than Src");
    if size_of::<A>() == size_of::<B>() {
        rt::reinterpret::<A, B>(rt::read_aligned(value))
    } else {
        rt::read_unaligned(rt::from_ref(value).cast())
    }
}

pub const unsafe fn zeroed<T>() -> T {
    MaybeUninit::zeroed().assume_init()
}

pub unsafe fn uninitialized<T>() -> T {
    let mut slot = MaybeUninit::<T>::uninit();
    // Rust gives old code that still calls this bytes of 1, which are valid for most types.
    slot.as_mut_ptr().write_bytes(1, 1);
    slot.assume_init()
}
