//! The types that are not unwind safe just as their parts are.

use super::{AssertUnwindSafe, RefUnwindSafe, UnwindSafe};
use crate::cell::{Cell, LazyCell, OnceCell, RefCell, UnsafeCell};
use crate::ptr::NonNull;
use crate::rc::Rc;
use crate::sync::mpsc::{Receiver, Sender, SyncSender};
use crate::sync::{Arc, Mutex, RwLock};
use crate::thread::LocalKey;

impl<T: ?Sized> !UnwindSafe for &mut T {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for &T {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for *const T {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for *mut T {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for NonNull<T> {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for Rc<T> {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for Arc<T> {}

impl<T: ?Sized> !RefUnwindSafe for Cell<T> {}
impl<T: ?Sized> !RefUnwindSafe for RefCell<T> {}
impl<T: ?Sized> !RefUnwindSafe for UnsafeCell<T> {}
impl<T> !RefUnwindSafe for OnceCell<T> {}
impl<T, F> !RefUnwindSafe for LazyCell<T, F> {}

impl<T> RefUnwindSafe for crate::sync::atomic::AtomicPtr<T> {}

macro_rules! always_safe {
    ($($type:ident $(: ?$sized:ident)?),+) => {$(
        impl<T $(: ?$sized)?> UnwindSafe for $type<T> {}
        impl<T $(: ?$sized)?> RefUnwindSafe for $type<T> {}
    )+};
}

always_safe!(AssertUnwindSafe, Mutex: ?Sized, RwLock: ?Sized, Sender, SyncSender, Receiver, LocalKey);
