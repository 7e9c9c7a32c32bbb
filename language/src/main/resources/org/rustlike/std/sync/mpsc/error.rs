//! Why a message was not sent or received.

use crate::error::Error;
use crate::fmt::{self, Display, Formatter};

/// The receiver is gone. This is the message that it did not get.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SendError<T>(pub T);

/// Why a message could not be sent at once.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TrySendError<T> {
    Full(T),
    Disconnected(T),
}

/// The channel is empty, and no sender is left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RecvError;

/// Why there is no message now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TryRecvError {
    Empty,
    Disconnected,
}

/// Why no message came in time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecvTimeoutError {
    Timeout,
    Disconnected,
}

macro_rules! messages {
    ($([$($generics:tt)*] $type:ty { $($case:pat => $message:literal),+ })+) => {$(
        impl<$($generics)*> Display for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad(match self { $($case => $message),+ }) }
        }

        impl<$($generics)*> Error for $type {}
    )+};
}

messages! {
    [T] SendError<T> { _ => "sending on a closed channel" }
    [T] TrySendError<T> {
        TrySendError::Full(_) => "sending on a full channel",
        TrySendError::Disconnected(_) => "sending on a closed channel"
    }
    [] RecvError { _ => "receiving on a closed channel" }
    [] TryRecvError {
        TryRecvError::Empty => "receiving on an empty channel",
        TryRecvError::Disconnected => "receiving on a closed channel"
    }
    [] RecvTimeoutError {
        RecvTimeoutError::Timeout => "timed out waiting on channel",
        RecvTimeoutError::Disconnected => "channel is empty and sending half is closed"
    }
}

debug_with! {
    [T] SendError<T>: |_, f| f.debug_struct("SendError").finish_non_exhaustive();
    [T] TrySendError<T>: |error, f| match error {
        TrySendError::Full(_) => f.write_str("TrySendError::Full(..)"),
        TrySendError::Disconnected(_) => f.write_str("TrySendError::Disconnected(..)"),
    };
}

convert_with! {
    [T] SendError<T> => TrySendError<T>: |error| TrySendError::Disconnected(error.0);
    [] RecvError => TryRecvError: |_| TryRecvError::Disconnected;
    [] RecvError => RecvTimeoutError: |_| RecvTimeoutError::Disconnected;
}
