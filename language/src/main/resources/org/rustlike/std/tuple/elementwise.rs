//! The traits that a tuple has by applying them to each element.

use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};

macro_rules! elementwise {
    ($($type:ident $field:tt)+) => {
        impl<$($type: Debug),+> Debug for ($($type,)+) {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("")$(.field(&self.$field))+.finish() }
        }

        impl<$($type: Default),+> Default for ($($type,)+) {
            fn default() -> Self { ($($type::default(),)+) }
        }

        impl<$($type: Hash),+> Hash for ($($type,)+) {
            fn hash<S: Hasher>(&self, state: &mut S) { $($type::hash(&self.$field, state);)+ }
        }
    };
}

for_each_tuple!(elementwise);
