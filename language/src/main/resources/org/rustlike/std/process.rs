//! Ending the program, its process's number, and child processes.

use crate::convert::Infallible;
use crate::fmt::{self, Debug};
use crate::intrinsics as raw;

mod command;

pub use self::command::{Child, ChildStdin, Command, ExitStatus, Output, Stdio};

pub fn exit(status: i32) -> ! {
    raw::exit(status)
}

pub fn abort() -> ! {
    raw::abort()
}

pub fn id() -> u32 {
    raw::process_id()
}

/// An exit status that `main` can return.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct ExitCode(u8);

impl ExitCode {
    pub const SUCCESS: ExitCode = ExitCode(0);
    pub const FAILURE: ExitCode = ExitCode(1);

    pub(crate) fn status(self) -> i32 {
        self.0 as i32
    }
}

impl From<u8> for ExitCode {
    fn from(status: u8) -> ExitCode {
        ExitCode(status)
    }
}

debug_with! {
    [] ExitCode: |code, f| {
        let status = fmt::from_fn(|f| f.debug_tuple("unix_exit_status").field(&code.0).finish());
        f.debug_tuple("ExitCode").field(&status).finish()
    };
}

/// What `main` and tests can return.
pub trait Termination {
    fn report(self) -> ExitCode;
}

impl Termination for () {
    fn report(self) -> ExitCode {
        ExitCode(0)
    }
}

impl Termination for ! {
    fn report(self) -> ExitCode {
        self
    }
}

impl Termination for Infallible {
    fn report(self) -> ExitCode {
        match self {}
    }
}

impl Termination for ExitCode {
    fn report(self) -> ExitCode {
        self
    }
}

impl<T: Termination, E: Debug> Termination for Result<T, E> {
    fn report(self) -> ExitCode {
        match self {
            Ok(value) => value.report(),
            Err(error) => {
                eprintln!("Error: {error:?}");
                ExitCode::FAILURE
            }
        }
    }
}
