//! The methods of `bool`.

use crate::num::Number;

impl bool {
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T> { if self { Some(f()) } else { None } }

    pub fn then_some<T>(self, value: T) -> Option<T> { if self { Some(value) } else { None } }
}

impl<T: Number> From<bool> for T {
    fn from(value: bool) -> T { value as u8 as T }
}
