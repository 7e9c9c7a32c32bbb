//! Vectors compare and hash as slices do.

use crate::cmp::Ordering;
use crate::hash::{Hash, Hasher};

macro_rules! equal_as_slices {
    ($([$($generics:tt)*] $left:ty, $right:ty;)+) => {$(
        impl<A: PartialEq<B>, B, $($generics)*> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { self[..] == other[..] }
        }
    )+};
}

equal_as_slices! {
    [] Vec<A>, Vec<B>;
    [] Vec<A>, [B];
    [] Vec<A>, &[B];
    [] Vec<A>, &mut [B];
    [] [A], Vec<B>;
    [] &[A], Vec<B>;
    [] &mut [A], Vec<B>;
    [const N: usize] Vec<A>, [B; N];
    [const N: usize] Vec<A>, &[B; N];
}

impl<T: Eq> Eq for Vec<T> {}

impl<T: PartialOrd> PartialOrd for Vec<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        PartialOrd::partial_cmp(self.as_slice(), other.as_slice())
    }
}

impl<T: Ord> Ord for Vec<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        Ord::cmp(self.as_slice(), other.as_slice())
    }
}

impl<T: Hash> Hash for Vec<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(self.as_slice(), state)
    }
}
