//! What goes wrong in input and output.

mod kind;
mod os;

pub use self::kind::ErrorKind;

use crate::collections;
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
            Err(Error::failed(-result as i32))
        } else {
            Ok(result as usize)
        }
    }

    #[cold]
    fn failed(code: i32) -> Error {
        os::LAST.set(code);
        Error::from_raw_os_error(code)
    }

    pub fn last_os_error() -> Error {
        Error::from_raw_os_error(os::LAST.get())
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
            Reason::Os(code) => os::kind(code),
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

    pub fn get_mut(&mut self) -> Option<&mut (dyn error::Error + Send + Sync + 'static)> {
        if let Reason::Custom(_, cause) = &mut self.0 {
            Some(&mut **cause)
        } else {
            None
        }
    }

    pub fn downcast<E: error::Error + Send + Sync + 'static>(self) -> Result<E, Error> {
        match self.0 {
            Reason::Custom(kind, cause) => {
                cause.downcast::<E>().map(|cause| *cause).map_err(|cause| Error(Reason::Custom(kind, cause)))
            }
            other => Err(Error(other)),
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

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Error {
        Error(Reason::Kind(kind))
    }
}

impl From<collections::TryReserveError> for Error {
    fn from(_error: collections::TryReserveError) -> Error {
        Error::from(ErrorKind::OutOfMemory)
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Reason::Os(code) => write!(f, "{} (os error {code})", os::message(*code)),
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
                .field("message", &os::message(*code))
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
