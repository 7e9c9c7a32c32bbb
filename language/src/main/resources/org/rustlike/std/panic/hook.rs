//! The function that is told of each panic.

use super::{current_payload, message_of, text_of, Location, BOXED};
use crate::any::Any;
use crate::fmt::{self, Display, Formatter};
use crate::intrinsics as raw;
use crate::sync::{PoisonError, RwLock};

type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync>;

static HOOK: RwLock<Option<Hook>> = RwLock::new(None);

/// What a hook learns of a panic.
#[derive(Debug)]
pub struct PanicHookInfo<'a> {
    payload: &'a (dyn Any + Send),
    location: &'a Location<'a>,
}

pub type PanicInfo<'a> = PanicHookInfo<'a>;

impl PanicHookInfo<'_> {
    pub fn payload(&self) -> &(dyn Any + Send) {
        self.payload
    }

    pub fn payload_as_str(&self) -> Option<&str> {
        text_of(self.payload)
    }

    pub fn location(&self) -> Option<&Location<'_>> {
        Some(self.location)
    }
}

impl Display for PanicHookInfo<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "panicked at {}", self.location)?;
        match self.payload_as_str() {
            Some(message) => write!(f, ":\n{message}"),
            None => Ok(()),
        }
    }
}

pub fn set_hook(hook: Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync>) {
    drop(replace_hook(Some(hook)));
}

pub fn take_hook() -> Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync> {
    match replace_hook(None) {
        Some(hook) => hook,
        None => Box::new(print_message),
    }
}

fn replace_hook(hook: Option<Hook>) -> Option<Hook> {
    if raw::panicking() {
        panic!("cannot modify the panic hook from a panicking thread");
    }
    let mut current = HOOK.write().unwrap_or_else(PoisonError::into_inner);
    raw::set_panic_hook(run_hook, hook.is_some());
    raw::replace(&mut *current, hook)
}

fn print_message(info: &PanicHookInfo<'_>) {
    eprintln!(
        "\nthread '{}' panicked at {}:\n{}",
        raw::thread_name(),
        info.location,
        message_of(info.payload)
    );
}

fn run_hook() {
    let location = Location::at(raw::panic_place());
    let lent = raw::panic_kind() == BOXED;
    let payload = current_payload();
    let info = PanicHookInfo { payload: &*payload, location: &location };
    match &*HOOK.read().unwrap_or_else(PoisonError::into_inner) {
        Some(hook) => hook(&info),
        None => print_message(&info),
    }
    if lent {
        // The panic still owns its box.
        raw::forget(payload);
    }
}
