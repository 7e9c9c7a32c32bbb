//! Arrays compare and hash as slices do.

use crate::cmp::Ordering;
use crate::hash::{Hash, Hasher};

macro_rules! equal_as_slices {
    ($($left:ty, $right:ty;)+) => {$(
        impl<A: PartialEq<B>, B, const N: usize> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { self[..] == other[..] }
        }
    )+};
}

equal_as_slices! {
    [A; N], [B; N];
    [A; N], [B];
    [A; N], &[B];
    [A; N], &mut [B];
    [A], [B; N];
    &[A], [B; N];
    &mut [A], [B; N];
}

impl<T: Eq, const N: usize> Eq for [T; N] {}

impl<T: PartialOrd, const N: usize> PartialOrd for [T; N] {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        PartialOrd::partial_cmp(self.as_slice(), other.as_slice())
    }
}

impl<T: Ord, const N: usize> Ord for [T; N] {
    fn cmp(&self, other: &Self) -> Ordering {
        Ord::cmp(self.as_slice(), other.as_slice())
    }
}

impl<T: Hash, const N: usize> Hash for [T; N] {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(self.as_slice(), state)
    }
}
