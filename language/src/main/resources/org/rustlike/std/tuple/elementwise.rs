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

macro_rules! gather {
    ($($item:ident $collection:ident $field:tt),+) => {
        impl<$($item, $collection: Extend<$item>),+> Extend<($($item,)+)> for ($($collection,)+) {
            fn extend<I: IntoIterator<Item = ($($item,)+)>>(&mut self, iter: I) {
                for items in iter {
                    $(self.$field.extend_one(items.$field);)+
                }
            }
        }

        impl<$($item, $collection: Default + Extend<$item>),+> FromIterator<($($item,)+)> for ($($collection,)+) {
            fn from_iter<I: IntoIterator<Item = ($($item,)+)>>(iter: I) -> Self {
                let mut all = ($($collection::default(),)+);
                all.extend(iter);
                all
            }
        }
    };
}

gather!(A X 0, B Y 1);
gather!(A X 0, B Y 1, C Z 2);

macro_rules! as_array {
    ($len:literal: $($name:ident $type:ident),+) => {
        impl<T> From<[T; $len]> for ($($type,)+) {
            fn from([$($name),+]: [T; $len]) -> Self { ($($name,)+) }
        }

        impl<T> From<($($type,)+)> for [T; $len] {
            fn from(($($name,)+): ($($type,)+)) -> Self { [$($name),+] }
        }
    };
}

as_array!(2: a T, b T);
as_array!(3: a T, b T, c T);
as_array!(4: a T, b T, c T, d T);
