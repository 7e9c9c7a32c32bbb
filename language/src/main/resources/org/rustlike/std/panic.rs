//! Catching panics, and starting them with a value.

mod hook;
mod location;
#[impls(UnwindSafe, RefUnwindSafe)]
mod safety;

pub use self::hook::{set_hook, take_hook, PanicHookInfo, PanicInfo};
pub use self::location::Location;

use crate::any::Any;
use crate::intrinsics as raw;
use crate::ops::{Deref, DerefMut};

type Payload = Box<dyn Any + Send>;

/// Types through which nobody sees a half-made change after a panic has been caught.
pub trait UnwindSafe {}

/// Types for which that holds of a shared reference.
pub trait RefUnwindSafe {}

/// Vouches for a value or a closure.
#[derive(Debug, Default)]
pub struct AssertUnwindSafe<T>(pub T);

impl<T> Deref for AssertUnwindSafe<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for AssertUnwindSafe<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

impl<R, F: FnOnce() -> R> FnOnce<()> for AssertUnwindSafe<F> {
    type Output = R;

    fn call_once(self, _arguments: ()) -> R {
        (self.0)()
    }
}

pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(f: F) -> Result<R, Box<dyn Any + Send>> {
    attempt(f)
}

pub(crate) fn attempt<F: FnOnce() -> R, R>(f: F) -> Result<R, Payload> {
    let mut result = None;
    if raw::panics(call_into(f, &mut result)) {
        return Err(current_payload());
    }
    Ok(result.unwrap())
}

/// Never inlined, so that it owns the closure, and drops it before the panic is caught.
#[cold]
fn call_into<F: FnOnce() -> R, R>(f: F, result: &mut Option<R>) {
    *result = Some(f());
}

const LITERAL: u32 = 0;
const BOXED: u32 = 2;

#[cold]
fn current_payload() -> Payload {
    match raw::panic_kind() {
        LITERAL => Box::new(raw::panic_message()),
        BOXED => raw::panic_box::<Payload>(),
        _ => Box::new(String::from(raw::panic_message())),
    }
}

fn text_of(payload: &(dyn Any + Send)) -> Option<&str> {
    match payload.downcast_ref::<&'static str>() {
        Some(text) => Some(*text),
        None => payload.downcast_ref::<String>().map(String::as_str),
    }
}

fn message_of(payload: &(dyn Any + Send)) -> &str {
    text_of(payload).unwrap_or("Box<dyn Any>")
}

fn raise(payload: Payload, silent: bool) -> ! {
    let message = raw::extend(message_of(&*payload));
    raw::panic_with(message, payload, silent)
}

pub fn panic_any<M: Any + Send>(payload: M) -> ! {
    raise(Box::new(payload), false)
}

pub fn resume_unwind(payload: Box<dyn Any + Send>) -> ! {
    raise(payload, true)
}
