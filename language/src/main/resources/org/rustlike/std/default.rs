//! Default values.

use crate::num::Number;

/// Types that have an obvious first value, such as zero or an empty collection.
pub trait Default: Sized {
    fn default() -> Self;
}

impl<T: Number> Default for T {
    fn default() -> T {
        0u8 as T
    }
}

impl Default for bool {
    fn default() -> bool {
        false
    }
}

impl Default for char {
    fn default() -> char {
        '\0'
    }
}

impl Default for () {
    fn default() {}
}
