//! Tuples compare by their first unequal element.

use crate::cmp::Ordering;

macro_rules! compare {
    ($($type:ident $field:tt)+) => {
        impl<$($type: PartialEq),+> PartialEq for ($($type,)+) {
            fn eq(&self, other: &Self) -> bool { $(self.$field == other.$field)&&+ }
        }

        impl<$($type: Eq),+> Eq for ($($type,)+) {}

        impl<$($type: PartialOrd),+> PartialOrd for ($($type,)+) {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                $(match $type::partial_cmp(&self.$field, &other.$field) {
                    Some(Ordering::Equal) => {}
                    unequal => return unequal,
                })+
                Some(Ordering::Equal)
            }
        }

        impl<$($type: Ord),+> Ord for ($($type,)+) {
            fn cmp(&self, other: &Self) -> Ordering {
                $(match $type::cmp(&self.$field, &other.$field) {
                    Ordering::Equal => {}
                    unequal => return unequal,
                })+
                Ordering::Equal
            }
        }
    };
}

for_each_tuple!(compare);
