//! Reading into and writing from several buffers in one call.

use super::{Read, Result, Write};
use crate::fmt::Debug;
use crate::mem;
use crate::ops::{Deref, DerefMut};

/// One of the buffers of a write.
#[derive(Clone, Copy)]
pub struct IoSlice<'a>(&'a [u8]);

/// One of the buffers of a read.
pub struct IoSliceMut<'a>(&'a mut [u8]);

macro_rules! buffers {
    ($($type:ident: $bytes:ty, $split_off:ident;)+) => {$(
        impl<'a> $type<'a> {
            pub fn new(bytes: $bytes) -> Self { $type(bytes) }

            pub fn advance(&mut self, count: usize) {
                self.0.$split_off(..count).expect(concat!("advancing ", stringify!($type), " beyond its length"));
            }

            pub fn advance_slices(buffers: &mut &mut [$type<'a>], mut count: usize) {
                while buffers.first().is_some_and(|first| first.len() <= count) {
                    count -= buffers[0].len();
                    *buffers = &mut mem::take(buffers)[1..];
                }
                match buffers.first_mut() {
                    Some(first) => first.advance(count),
                    None => assert!(count == 0, "advancing io slices beyond their length"),
                }
            }
        }

        impl Deref for $type<'_> {
            type Target = [u8];

            fn deref(&self) -> &[u8] { &*self.0 }
        }

        debug_with! { [] $type<'_>: |bytes, f| Debug::fmt(&**bytes, f); }
    )+};
}

buffers! {
    IoSlice: &'a [u8], split_off;
    IoSliceMut: &'a mut [u8], split_off_mut;
}

impl DerefMut for IoSliceMut<'_> {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut *self.0
    }
}

/// Fills one buffer after another, for a source that never has to wait.
pub(crate) fn read_each<R: Read + ?Sized>(source: &mut R, buffers: &mut [IoSliceMut<'_>]) -> Result<usize> {
    buffers.iter_mut().map(|buffer| source.read(buffer)).sum()
}

/// Writes one buffer after another, for a destination that takes all until it is full.
pub(crate) fn write_each<W: Write + ?Sized>(out: &mut W, buffers: &[IoSlice<'_>]) -> Result<usize> {
    buffers.iter().map(|buffer| out.write(buffer)).sum()
}
