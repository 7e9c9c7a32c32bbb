//! The traits of tuples of up to twelve elements. Those of `()` live with each trait.

#[impls(PartialEq, Eq, PartialOrd, Ord)]
mod compare;
#[impls(From)]
mod convert;
#[impls(Debug, Default, Hash)]
mod elementwise;
#[impls(Extend, FromIterator)]
mod gather;

macro_rules! duplicate {
    ($($type:ident $field:tt)+) => {
        impl<$($type: Clone),+> Clone for ($($type,)+) {
            fn clone(&self) -> Self { ($($type::clone(&self.$field),)+) }
        }

        impl<$($type: Copy),+> Copy for ($($type,)+) {}
    };
}

for_each_tuple!(duplicate);
