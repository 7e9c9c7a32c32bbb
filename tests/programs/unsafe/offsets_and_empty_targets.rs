// Offsets in unsized structs and nested tuples, and pointers to what takes no room.
use std::fmt::Debug;
use std::mem::offset_of;
use std::ptr::NonNull;

#[repr(C)]
struct Message<T: ?Sized> {
    kind: u8,
    length: u32,
    body: T,
}

#[repr(C)]
struct Pair(u16, u64);

#[repr(C)]
struct Nested(u8, Pair);

#[derive(Clone, Copy)]
struct Marker {
    _private: (),
}

static MARKER: Marker = Marker { _private: () };
const LENGTH: usize = offset_of!(Message<[u16]>, length);

fn main() {
    println!("{LENGTH} {}", offset_of!(Message<[u16]>, kind));
    println!("{} {}", offset_of!(Message<dyn Debug>, length), offset_of!(Message<u64>, body));
    println!("{} {}", offset_of!(Nested, 1.0), offset_of!(Nested, 1.1));

    let empty: NonNull<[u8]> = NonNull::from(&[]);
    let three: NonNull<[u8]> = NonNull::from(&[1, 2, 3]);
    println!("{} {:?}", empty.len(), unsafe { three.as_ref() });

    let copy = MARKER;
    println!("{}", &MARKER as *const Marker != &copy as *const Marker);
}
