use std::io::IsTerminal;
use std::path::Path;

struct Bytes(u8);

impl PartialEq<u8> for Bytes {
    fn eq(&self, other: &u8) -> bool {
        self.0 == *other
    }
}

// Proving `Bytes: PartialEq<?>` leads back to itself.
impl<T: ?Sized> PartialEq<&T> for Bytes
where
    Bytes: PartialEq<T>,
{
    fn eq(&self, other: &&T) -> bool {
        *self == **other
    }
}

trait Source {
    const FIRST: Self;
    type Item;
    type Items: AsRef<[Self::Item]>;
}

impl Source for () {
    const FIRST: () = ();
    type Item = u8;
    type Items = [u8; 3];
}

fn count<S: Source<Item = u8>>(items: S::Items) -> usize
where
    S::Items: AsRef<[u8]>,
{
    items.as_ref().len()
}

// These do not overlap, because `Path` has no size.
trait Kind<T: ?Sized> {}
impl<T> Kind<T> for Bytes {}
impl Kind<Path> for Bytes {}

fn main() {
    let mut word = 7u32;
    let pointer: *mut u32 = &mut word;
    let signed: &i32 = unsafe { &*(pointer as *const _ as *const _) };
    println!("{} {} {signed}", Bytes(1) == &&1u8, count::<()>([1, 2, 3]));
    println!("{} {}", std::io::stdout().is_terminal(), size_of::<std::ffi::c_void>());
}

// While the macros are looked up, none of these globs can be resolved yet.
mod early {
    use crate::late::num;
    macro_rules! again {
        ($($n:literal)*) => { $(#[allow(unused_imports)] use num::*; const _: u8 = $n;)* };
    }
    again!(1 2 3 4 5 6 7 8 9 10 11 12 13 14);
    std::thread_local!(static _UNUSED: u8 = 0);
    thread_local!(static _ALSO_UNUSED: u8 = 0);
}

mod late {
    pub use std::*;
}
