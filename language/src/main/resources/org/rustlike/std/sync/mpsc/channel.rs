//! The queue that the ends of a channel share. None of the user's code runs while it is locked.

use super::{RecvTimeoutError, SendError, TrySendError};
use crate::collections::VecDeque;
use crate::intrinsics::{self as raw, mutable, Interior};
use crate::sync::futex::{Deadline, Lock, Signal, FOR_EVER};

struct State<T> {
    queue: VecDeque<T>,
    senders: usize,
    closed: bool,
    receiver_waits: bool,
    /// How many messages have left a bounded channel.
    received: u64,
}

pub(super) struct Channel<T> {
    mark: Interior,
    /// With a bound of 0, the queue holds the message of the one sender that waits for the receiver.
    bound: Option<usize>,
    lock: Lock,
    arrived: Signal,
    left: Signal,
    state: State<T>,
    /// The receiver's alone. It empties an unbounded queue in one step, and so seldom needs the lock.
    inbox: VecDeque<T>,
}

impl<T> Channel<T> {
    pub(super) fn new(bound: Option<usize>) -> Channel<T> {
        Channel {
            mark: Interior,
            bound,
            lock: Lock::new(),
            arrived: Signal::new(),
            left: Signal::new(),
            state: State {
                queue: VecDeque::new(),
                senders: 1,
                closed: false,
                receiver_waits: false,
                received: 0,
            },
            inbox: VecDeque::new(),
        }
    }

    /// The caller must release the lock.
    fn acquire(&self) -> &mut State<T> {
        self.lock.acquire();
        mutable(&self.state)
    }

    pub(super) fn add_sender(&self) {
        self.acquire().senders += 1;
        self.lock.release();
    }

    pub(super) fn remove_sender(&self) {
        let state = self.acquire();
        state.senders -= 1;
        if state.senders == 0 {
            self.arrived.notify_one();
        }
        self.lock.release();
    }

    /// Drops the messages, but for one that its sender will take back.
    pub(super) fn close(&self) {
        let state = self.acquire();
        state.closed = true;
        let _later = if self.bound == Some(0) { VecDeque::new() } else { crate::mem::take(&mut state.queue) };
        self.lock.release();
        self.left.notify_all();
        mutable(&self.inbox).clear();
    }

    /// Adds a message and releases the lock. Only the first message that the receiver waits for wakes it.
    fn deliver(&self, state: &mut State<T>, message: T) {
        state.queue.push_back(message);
        let awaited = raw::replace(&mut state.receiver_waits, false);
        self.lock.release();
        if awaited {
            self.arrived.notify_one();
        }
    }

    pub(super) fn append(&self, message: T) -> Result<(), SendError<T>> {
        let state = self.acquire();
        if state.closed {
            self.lock.release();
            return Err(SendError(message));
        }
        self.deliver(state, message);
        Ok(())
    }

    fn is_full(&self, state: &State<T>) -> bool {
        self.bound.is_some_and(|bound| state.queue.len() >= bound.max(1))
    }

    pub(super) fn try_send(&self, message: T) -> Result<(), TrySendError<T>> {
        let state = self.acquire();
        let refusal = if state.closed {
            TrySendError::Disconnected(message)
        } else if self.is_full(state) || (self.bound == Some(0) && !state.receiver_waits) {
            TrySendError::Full(message)
        } else {
            self.deliver(state, message);
            return Ok(());
        };
        self.lock.release();
        Err(refusal)
    }

    pub(super) fn send(&self, message: T) -> Result<(), SendError<T>> {
        let state = self.acquire();
        while !state.closed && self.is_full(state) {
            self.left.wait(&self.lock, FOR_EVER);
        }
        if state.closed {
            self.lock.release();
            return Err(SendError(message));
        }
        let accepted = self.bound != Some(0) || state.receiver_waits;
        let received = state.received;
        self.deliver(state, message);
        if accepted {
            Ok(())
        } else {
            self.await_receiver(received)
        }
    }

    fn await_receiver(&self, received: u64) -> Result<(), SendError<T>> {
        let state = self.acquire();
        while state.received == received && !state.closed {
            self.left.wait(&self.lock, FOR_EVER);
        }
        let refused = if state.received == received { state.queue.pop_front() } else { None };
        self.lock.release();
        refused.map_or(Ok(()), |message| Err(SendError(message)))
    }

    pub(super) fn receive(&self, deadline: Deadline) -> Result<T, RecvTimeoutError> {
        match mutable(&self.inbox).pop_front() {
            Some(message) => Ok(message),
            None => self.fetch(deadline),
        }
    }

    fn fetch(&self, deadline: Deadline) -> Result<T, RecvTimeoutError> {
        let state = self.acquire();
        while state.queue.is_empty() {
            let nanos = deadline.nanos_left();
            let connected = state.senders > 0;
            if !connected || nanos == 0 {
                self.lock.release();
                return Err(if connected {
                    RecvTimeoutError::Timeout
                } else {
                    RecvTimeoutError::Disconnected
                });
            }
            state.receiver_waits = true;
            self.arrived.wait(&self.lock, nanos);
            state.receiver_waits = false;
        }
        let first = state.queue.pop_front().unwrap();
        state.received += 1;
        if self.bound.is_none() {
            raw::swap(&mut state.queue, mutable(&self.inbox));
        }
        self.lock.release();
        match self.bound {
            // One sender waits for this message to be taken, and others for its place.
            Some(0) => self.left.notify_all(),
            Some(_) => self.left.notify_one(),
            None => {}
        }
        Ok(first)
    }
}
