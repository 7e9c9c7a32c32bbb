//! The types that Rust shares between threads, for the one thread that there is.

mod arc;
pub mod atomic;
mod lock;
mod once;

pub use self::arc::{Arc, Weak};
pub use self::lock::{
    LockResult, Mutex, MutexGuard, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard, TryLockError,
    TryLockResult,
};
pub use self::once::{LazyLock, Once, OnceLock};
