//! Whether a stream is a terminal. Under a host none is.

use super::{Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock};
use crate::fs::File;
use crate::intrinsics as raw;

pub trait IsTerminal {
    fn is_terminal(&self) -> bool;
}

macro_rules! standard_streams {
    ($($number:literal: $($stream:ty),+;)+) => {$($(
        impl IsTerminal for $stream {
            fn is_terminal(&self) -> bool {
                raw::is_terminal($number)
            }
        }
    )+)+};
}

standard_streams! {
    0: Stdin, StdinLock<'_>;
    1: Stdout, StdoutLock<'_>;
    2: Stderr, StderrLock<'_>;
}

impl IsTerminal for File {
    fn is_terminal(&self) -> bool {
        false
    }
}
