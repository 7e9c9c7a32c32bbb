//! The size and alignment of a block of memory.

use crate::fmt::{self, Debug, Formatter};
use crate::mem;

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
