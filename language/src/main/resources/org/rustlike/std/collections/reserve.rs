//! Asking for room without a panic.

use crate::alloc::Layout;
use crate::error::Error;
use crate::fmt::{self, Display, Formatter};

/// The most elements that an array of the JVM can have.
const MAX_ARRAY_LEN: usize = (1 << 31) - 9;

/// A collection cannot have the room that was asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryReserveError {
    kind: Kind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Kind {
    CapacityOverflow,
    AllocError { layout: Layout, non_exhaustive: () },
}

impl TryReserveError {
    /// Fails unless one array can hold `len + additional` elements.
    pub(crate) fn check<T>(len: usize, additional: usize) -> Result<(), TryReserveError> {
        TryReserveError::check_within::<T>(len, additional, MAX_ARRAY_LEN)
    }

    pub(crate) fn check_within<T>(
        len: usize,
        additional: usize,
        limit: usize,
    ) -> Result<(), TryReserveError> {
        let kind = match len.checked_add(additional).map(|count| (count, Layout::array::<T>(count))) {
            Some((count, Ok(_))) if count <= limit => return Ok(()),
            Some((_, Ok(layout))) => Kind::AllocError { layout, non_exhaustive: () },
            _ => Kind::CapacityOverflow,
        };
        Err(TryReserveError { kind })
    }
}

impl Display for TryReserveError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("memory allocation failed because ")?;
        f.write_str(match self.kind {
            Kind::CapacityOverflow => "the computed capacity exceeded the collection's maximum",
            Kind::AllocError { .. } => "the memory allocator returned an error",
        })
    }
}

impl Error for TryReserveError {}
