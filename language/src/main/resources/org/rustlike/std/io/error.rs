//! What goes wrong in input and output.

use crate::error;
use crate::fmt::{self, Debug, Display, Formatter};

type Cause = Box<dyn error::Error + Send + Sync>;

/// A failure to read, write or open.
pub struct Error(Reason);

enum Reason {
    Os(i32),
    Kind(ErrorKind),
    Message(ErrorKind, &'static str),
    Custom(ErrorKind, Cause),
}

impl Error {
    pub fn new<E: Into<Cause>>(kind: ErrorKind, error: E) -> Error {
        Error(Reason::Custom(kind, error.into()))
    }

    pub fn other<E: Into<Cause>>(error: E) -> Error {
        Error::new(ErrorKind::Other, error)
    }

    pub fn from_raw_os_error(code: i32) -> Error {
        Error(Reason::Os(code))
    }

    pub(crate) fn with_message(kind: ErrorKind, message: &'static str) -> Error {
        Error(Reason::Message(kind, message))
    }

    /// An intrinsic's result, which is an error number, negated, if it failed.
    pub(crate) fn check(result: isize) -> super::Result<usize> {
        if result < 0 {
            Err(Error(Reason::Os(-result as i32)))
        } else {
            Ok(result as usize)
        }
    }

    pub fn raw_os_error(&self) -> Option<i32> {
        if let Reason::Os(code) = self.0 {
            Some(code)
        } else {
            None
        }
    }

    pub fn kind(&self) -> ErrorKind {
        match self.0 {
            Reason::Os(code) => os_error(code).0,
            Reason::Kind(kind) | Reason::Message(kind, _) | Reason::Custom(kind, _) => kind,
        }
    }

    pub fn get_ref(&self) -> Option<&(dyn error::Error + Send + Sync + 'static)> {
        if let Reason::Custom(_, cause) = &self.0 {
            Some(&**cause)
        } else {
            None
        }
    }

    pub fn into_inner(self) -> Option<Cause> {
        if let Reason::Custom(_, cause) = self.0 {
            Some(cause)
        } else {
            None
        }
    }
}

/// The kind and the text of an error number, as Linux has them.
fn os_error(code: i32) -> (ErrorKind, &'static str) {
    match code {
        1 => (ErrorKind::PermissionDenied, "Operation not permitted"),
        2 => (ErrorKind::NotFound, "No such file or directory"),
        5 => (ErrorKind::Uncategorized, "Input/output error"),
        9 => (ErrorKind::Uncategorized, "Bad file descriptor"),
        13 => (ErrorKind::PermissionDenied, "Permission denied"),
        17 => (ErrorKind::AlreadyExists, "File exists"),
        20 => (ErrorKind::NotADirectory, "Not a directory"),
        21 => (ErrorKind::IsADirectory, "Is a directory"),
        22 => (ErrorKind::InvalidInput, "Invalid argument"),
        28 => (ErrorKind::StorageFull, "No space left on device"),
        32 => (ErrorKind::BrokenPipe, "Broken pipe"),
        39 => (ErrorKind::DirectoryNotEmpty, "Directory not empty"),
        _ => (ErrorKind::Uncategorized, "Unknown error"),
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Error {
        Error(Reason::Kind(kind))
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Reason::Os(code) => write!(f, "{} (os error {code})", os_error(*code).1),
            Reason::Kind(kind) => Display::fmt(kind, f),
            Reason::Message(_, message) => f.pad(message),
            Reason::Custom(_, cause) => Display::fmt(cause, f),
        }
    }
}

impl Debug for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Reason::Os(code) => f
                .debug_struct("Os")
                .field("code", code)
                .field("kind", &self.kind())
                .field("message", &os_error(*code).1)
                .finish(),
            Reason::Kind(kind) => f.debug_tuple("Kind").field(kind).finish(),
            Reason::Message(kind, message) => {
                f.debug_struct("Error").field("kind", kind).field("message", message).finish()
            }
            Reason::Custom(kind, cause) => {
                f.debug_struct("Custom").field("kind", kind).field("error", cause).finish()
            }
        }
    }
}

impl error::Error for Error {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        error::Error::source(self.get_ref()?)
    }
}

macro_rules! error_kinds {
    ($($kind:ident $text:literal,)+) => {
        /// The broad class of an `Error`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum ErrorKind { $($kind,)+ #[doc(hidden)] Uncategorized }

        impl Display for ErrorKind {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str(match self { $(ErrorKind::$kind => $text,)+ ErrorKind::Uncategorized => "uncategorized error" }) }
        }
    };
}

error_kinds! {
    NotFound "entity not found",
    PermissionDenied "permission denied",
    ConnectionRefused "connection refused",
    ConnectionReset "connection reset",
    ConnectionAborted "connection aborted",
    NotConnected "not connected",
    AddrInUse "address in use",
    AddrNotAvailable "address not available",
    BrokenPipe "broken pipe",
    AlreadyExists "entity already exists",
    WouldBlock "operation would block",
    NotADirectory "not a directory",
    IsADirectory "is a directory",
    DirectoryNotEmpty "directory not empty",
    InvalidInput "invalid input parameter",
    InvalidData "invalid data",
    TimedOut "timed out",
    WriteZero "write zero",
    StorageFull "no storage space",
    Interrupted "operation interrupted",
    Unsupported "unsupported",
    UnexpectedEof "unexpected end of file",
    OutOfMemory "out of memory",
    Other "other error",

}
