// A panic under a lock poisons it, and the process ends although a detached thread is still parked.
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError, TryLockError};
use std::thread;

struct Farewell(&'static str);

impl Drop for Farewell {
    fn drop(&mut self) {
        println!("dropped {}", self.0);
    }
}

fn main() {
    let _local = Farewell("main's value");
    let ledger = Arc::new(Mutex::new(vec![10, 20]));
    let shared = Arc::clone(&ledger);
    let outcome = thread::spawn(move || {
        let mut entries = shared.lock().unwrap();
        entries.push(30);
        entries[7]
    })
    .join();
    println!("failed {}, poisoned {}", outcome.is_err(), ledger.is_poisoned());
    println!("{}", ledger.lock().unwrap_err());
    let guard = ledger.lock().unwrap_or_else(PoisonError::into_inner);
    println!("{guard:?} {}", matches!(ledger.try_lock(), Err(TryLockError::WouldBlock)));
    drop(guard);
    ledger.clear_poison();
    println!("{:?}", ledger.lock().map(|entries| entries.len()).ok());

    static STARTED: AtomicBool = AtomicBool::new(false);
    let main_thread = thread::current();
    thread::spawn(move || {
        let _never = Farewell("the detached thread's value");
        STARTED.store(true, Ordering::Release);
        main_thread.unpark();
        loop {
            thread::park();
        }
    });
    while !STARTED.load(Ordering::Acquire) {
        thread::park();
    }
    println!("main ends");
}
//@ leaks
