//! What threads share, and how they wait for each other.

mod arc;
pub mod atomic;
mod barrier;
mod condvar;
pub(crate) mod futex;
pub mod mpsc;
mod mutex;
mod once;
mod poison;
mod rw_lock;

pub use self::arc::{Arc, Weak};
pub use self::barrier::{Barrier, BarrierWaitResult};
pub use self::condvar::{Condvar, WaitTimeoutResult};
pub use self::mutex::{Mutex, MutexGuard};
pub use self::once::{LazyLock, Once, OnceLock, OnceState, ONCE_INIT};
pub use self::poison::{LockResult, PoisonError, TryLockError, TryLockResult};
pub use self::rw_lock::{RwLock, RwLockReadGuard, RwLockWriteGuard};
