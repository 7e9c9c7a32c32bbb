//! Channels from any number of senders to one receiver.

mod channel;
mod error;

pub use self::error::{RecvError, RecvTimeoutError, SendError, TryRecvError, TrySendError};

use self::channel::Channel;
use super::futex::Deadline;
use super::Arc;
use crate::time::Duration;

pub fn channel<T>() -> (Sender<T>, Receiver<T>) {
    let channel = Arc::new(Channel::new(None));
    (Sender(channel.clone()), Receiver(channel))
}

pub fn sync_channel<T>(bound: usize) -> (SyncSender<T>, Receiver<T>) {
    let channel = Arc::new(Channel::new(Some(bound)));
    (SyncSender(channel.clone()), Receiver(channel))
}

macro_rules! senders {
    ($($(#[$doc:meta])* $sender:ident)+) => {$(
        $(#[$doc])*
        pub struct $sender<T>(Arc<Channel<T>>);

        impl<T: Send> Sync for $sender<T> {}

        impl<T> Clone for $sender<T> {
            fn clone(&self) -> Self {
                self.0.add_sender();
                $sender(self.0.clone())
            }
        }

        impl<T> Drop for $sender<T> {
            fn drop(&mut self) { self.0.remove_sender() }
        }
    )+};
}

senders! {
    /// Sends without ever waiting.
    Sender
    /// Sends when the channel has room.
    SyncSender
}

impl<T> Sender<T> {
    pub fn send(&self, message: T) -> Result<(), SendError<T>> {
        self.0.append(message)
    }
}

impl<T> SyncSender<T> {
    pub fn send(&self, message: T) -> Result<(), SendError<T>> {
        self.0.send(message)
    }

    pub fn try_send(&self, message: T) -> Result<(), TrySendError<T>> {
        self.0.try_send(message)
    }
}

/// The end of a channel where its messages arrive.
pub struct Receiver<T>(Arc<Channel<T>>);

impl<T> !Sync for Receiver<T> {}

impl<T> Receiver<T> {
    pub fn recv(&self) -> Result<T, RecvError> {
        match self.0.receive(Deadline::NEVER) {
            Ok(message) => Ok(message),
            Err(_) => Err(RecvError),
        }
    }

    pub fn try_recv(&self) -> Result<T, TryRecvError> {
        match self.0.receive(Deadline::PAST) {
            Ok(message) => Ok(message),
            Err(RecvTimeoutError::Timeout) => Err(TryRecvError::Empty),
            Err(RecvTimeoutError::Disconnected) => Err(TryRecvError::Disconnected),
        }
    }

    pub fn recv_timeout(&self, timeout: Duration) -> Result<T, RecvTimeoutError> {
        self.0.receive(Deadline::after(timeout))
    }

    pub fn iter(&self) -> Iter<'_, T> {
        Iter { rx: self }
    }

    pub fn try_iter(&self) -> TryIter<'_, T> {
        TryIter { rx: self }
    }
}

impl<T> Drop for Receiver<T> {
    fn drop(&mut self) {
        self.0.close();
    }
}

debug_by_name!(Sender<T>, SyncSender<T>, Receiver<T>);

/// Waits for each message, until no sender is left.
#[derive(Debug)]
pub struct Iter<'a, T: 'a> {
    rx: &'a Receiver<T>,
}

/// The messages that have arrived.
#[derive(Debug)]
pub struct TryIter<'a, T: 'a> {
    rx: &'a Receiver<T>,
}

/// As `Iter`, but it owns the receiver.
#[derive(Debug)]
pub struct IntoIter<T> {
    rx: Receiver<T>,
}

macro_rules! receive_with {
    ($($iterator:ty: $method:ident),+) => {$(
        impl<T> Iterator for $iterator {
            type Item = T;

            fn next(&mut self) -> Option<T> { self.rx.$method().ok() }
        }

        impl<T> !Sync for $iterator {}
    )+};
}

receive_with!(Iter<'_, T>: recv, TryIter<'_, T>: try_recv, IntoIter<T>: recv);

impl<T> !Send for Iter<'_, T> {}

impl<T> !Send for TryIter<'_, T> {}

iterate_with!(iter: ['a, T] &'a Receiver<T> => Iter<'a, T>, T);

impl<T> IntoIterator for Receiver<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { rx: self }
    }
}
