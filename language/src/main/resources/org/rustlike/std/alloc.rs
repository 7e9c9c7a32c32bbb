//! Blocks of memory, and their sizes and alignments.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::mem;
use crate::ptr::{rt, NonNull};

/// A size in bytes and an alignment. The size, rounded up to the alignment, fits an `isize`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Layout {
    size: usize,
    align: usize,
}

impl Layout {
    pub const fn from_size_align(size: usize, align: usize) -> Result<Layout, LayoutError> {
        if align.is_power_of_two() && size <= isize::MAX as usize + 1 - align {
            Ok(Layout { size, align })
        } else {
            Err(LayoutError)
        }
    }

    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Layout {
        match Layout::from_size_align(size, align) {
            Ok(layout) => layout,
            Err(_) => raw::undefined("`from_size_align_unchecked` is given an invalid layout"),
        }
    }

    pub const fn for_value<T: ?Sized>(value: &T) -> Layout {
        Layout { size: mem::size_of_val(value), align: mem::align_of_val(value) }
    }

    pub const fn dangling_ptr(&self) -> NonNull<u8> {
        unsafe { NonNull::new_unchecked(rt::bare_pointer(self.align)) }
    }

    pub const fn new<T>() -> Layout {
        Layout { size: mem::size_of::<T>(), align: mem::align_of::<T>() }
    }

    pub const fn array<T>(count: usize) -> Result<Layout, LayoutError> {
        Layout::new::<T>().repeat_packed(count)
    }

    pub const fn size(&self) -> usize {
        self.size
    }

    pub const fn align(&self) -> usize {
        self.align
    }

    pub const fn align_to(&self, align: usize) -> Result<Layout, LayoutError> {
        if !align.is_power_of_two() {
            return Err(LayoutError);
        }
        Layout::from_size_align(self.size, self.align.max(align))
    }

    pub const fn pad_to_align(&self) -> Layout {
        Layout { size: self.size.next_multiple_of(self.align), align: self.align }
    }

    /// Gives the distance between two copies too. No padding follows the last one.
    pub const fn repeat(&self, count: usize) -> Result<(Layout, usize), LayoutError> {
        let padded = self.pad_to_align();
        let all = match count {
            0 => padded.repeat_packed(0)?,
            _ => padded.repeat_packed(count - 1)?.extend_packed(*self)?,
        };
        Ok((all, padded.size))
    }

    pub const fn repeat_packed(&self, count: usize) -> Result<Layout, LayoutError> {
        Layout::from_size_align(self.size.saturating_mul(count), self.align)
    }

    /// Gives the offset of `next` too.
    pub const fn extend(&self, next: Layout) -> Result<(Layout, usize), LayoutError> {
        let offset = self.size.next_multiple_of(next.align);
        Ok((Layout::from_size_align(offset + next.size, self.align.max(next.align))?, offset))
    }

    pub const fn extend_packed(&self, next: Layout) -> Result<Layout, LayoutError> {
        Layout::from_size_align(self.size + next.size, self.align)
    }
}

impl Debug for Layout {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Layout")
            .field("size", &self.size)
            .field("align", &format_args!("{} (1 << {})", self.align, self.align.ilog2()))
            .finish()
    }
}

/// An alignment is no power of two, or a size is too large.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutError;

pub type LayoutErr = LayoutError;

error_with_message!(LayoutError, "invalid parameters to Layout::from_size_align");

pub unsafe fn alloc(layout: Layout) -> *mut u8 {
    rt::block_allocate(layout.size, layout.align, false)
}

pub unsafe fn alloc_zeroed(layout: Layout) -> *mut u8 {
    rt::block_allocate(layout.size, layout.align, true)
}

pub unsafe fn realloc(block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
    rt::block_reallocate(block, layout.size, layout.align, new_size)
}

pub unsafe fn dealloc(block: *mut u8, layout: Layout) {
    rt::block_release(block, layout.size, layout.align)
}

pub fn handle_alloc_error(layout: Layout) -> ! {
    eprintln!("memory allocation of {} bytes failed", layout.size);
    raw::abort()
}

/// An allocator of blocks. A program can call one, but cannot make it the one that the library uses.
pub unsafe trait GlobalAlloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8;

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout);

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let block = self.alloc(layout);
        if !block.is_null() {
            block.write_bytes(0, layout.size);
        }
        block
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let moved = self.alloc(Layout { size: new_size, ..layout });
        if !moved.is_null() {
            moved.copy_from_nonoverlapping(block, layout.size.min(new_size));
            self.dealloc(block, layout);
        }
        moved
    }
}

/// The allocator behind `alloc`.
#[derive(Clone, Copy, Debug, Default)]
pub struct System;

unsafe impl GlobalAlloc for System {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        alloc(layout)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        dealloc(block, layout)
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        alloc_zeroed(layout)
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        realloc(block, layout, new_size)
    }
}
