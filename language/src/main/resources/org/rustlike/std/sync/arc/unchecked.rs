//! An `Arc` or a `Weak` as a raw pointer to its value.

use super::{Arc, Weak};
use crate::mem::{ManuallyDrop, MaybeUninit};

counted_as_raw!(Arc);
