//! Places in the source.

use crate::fmt::{self, Display, Formatter};
use crate::intrinsics as raw;

/// A file, a line and a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location<'a> {
    file: &'a str,
    line: u32,
    column: u32,
}

impl<'a> Location<'a> {
    /// Takes what `caller_place` or `panic_place` has just given.
    pub(super) fn at(place: u64) -> Location<'static> {
        Location { file: raw::place_file(), line: (place >> 32) as u32, column: place as u32 }
    }

    pub const fn caller() -> &'static Location<'static> {
        let place = Location::at(raw::caller_place());
        raw::extend(&place)
    }

    pub const fn file(&self) -> &'a str {
        self.file
    }

    pub const fn line(&self) -> u32 {
        self.line
    }

    pub const fn column(&self) -> u32 {
        self.column
    }
}

impl Display for Location<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}
