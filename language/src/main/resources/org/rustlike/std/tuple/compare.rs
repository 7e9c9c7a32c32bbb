//! Tuples compare by their first unequal element.

use crate::cmp::Ordering::{self, Equal, Greater, Less};
use crate::intrinsics::is_primitive;

/// Tuples of numbers compare without branches, which a sort or a heap could not predict.
macro_rules! operator {
    ($name:ident $strict:tt $if_equal:literal, $orders:pat => $($type:ident $field:tt)+) => {
        #[inline]
        fn $name(&self, other: &Self) -> bool {
            if $(is_primitive::<$type>())&&+ {
                chain!(self other $strict $if_equal; $($field)+)
            } else {
                matches!(PartialOrd::partial_cmp(self, other), Some($orders))
            }
        }
    };
}

macro_rules! chain {
    ($a:ident $b:ident $strict:tt $if_equal:literal;) => { $if_equal };
    ($a:ident $b:ident $strict:tt $if_equal:literal; $first:tt $($rest:tt)*) => {
        ($a.$first $strict $b.$first) | (($a.$first == $b.$first) & chain!($a $b $strict $if_equal; $($rest)*))
    };
}

macro_rules! compare {
    ($($type:ident $field:tt)+) => {
        impl<$($type: PartialEq),+> PartialEq for ($($type,)+) {
            fn eq(&self, other: &Self) -> bool { $(self.$field == other.$field)&&+ }
        }

        impl<$($type: Eq),+> Eq for ($($type,)+) {}

        impl<$($type: PartialOrd),+> PartialOrd for ($($type,)+) {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                $(match $type::partial_cmp(&self.$field, &other.$field) {
                    Some(Equal) => {}
                    unequal => return unequal,
                })+
                Some(Equal)
            }

            operator!(lt < false, Less => $($type $field)+);
            operator!(le < true, Less | Equal => $($type $field)+);
            operator!(gt > false, Greater => $($type $field)+);
            operator!(ge > true, Greater | Equal => $($type $field)+);
        }

        impl<$($type: Ord),+> Ord for ($($type,)+) {
            fn cmp(&self, other: &Self) -> Ordering {
                $(match $type::cmp(&self.$field, &other.$field) {
                    Equal => {}
                    unequal => return unequal,
                })+
                Equal
            }
        }
    };
}

for_each_tuple!(compare);
