#![allow(deprecated)]
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::*;
use std::thread;
use std::time::Duration;

fn main() {
    let mutex = Mutex::new(vec![1]);
    let changed = Condvar::new();
    let guard = mutex.lock().unwrap();
    println!("{mutex:?} {:?} {changed:?}", mutex.try_lock().map(drop));
    let (guard, waited) = changed.wait_timeout_while(guard, Duration::from_millis(3), |_| true).unwrap();
    println!("{waited:?} {}", waited.timed_out());
    let (guard, _) = changed.wait_timeout(guard, Duration::ZERO).unwrap();
    let (guard, _) = changed.wait_timeout_ms(guard, 1).unwrap();
    thread::scope(|s| {
        s.spawn(|| {
            mutex.lock().unwrap().push(2);
            changed.notify_one();
        });
        println!("{:?}", changed.wait_while(guard, |items| items.len() < 2).unwrap());
    });

    let lock = RwLock::new(1);
    let mut writer = lock.write().unwrap();
    *writer += 1;
    println!("{lock:?}");
    let reader = RwLockWriteGuard::downgrade(writer);
    println!("{reader} {:?} {}", lock.try_read(), lock.try_write().is_err());
    drop(reader);
    thread::scope(|s| s.spawn(|| panic!("{}", lock.write().unwrap())).join().unwrap_err());
    println!("{lock:?} {}", lock.read().unwrap_err());
    lock.clear_poison();
    println!("{:?}", lock.into_inner());

    let barrier = Barrier::new(3);
    let leaders: usize = thread::scope(|s| {
        let racers: Vec<_> = (0..3).map(|_| s.spawn(|| (0..5).filter(|_| barrier.wait().is_leader()).count())).collect();
        racers.into_iter().map(|racer| racer.join().unwrap()).sum()
    });
    println!("{leaders} leaders");

    let once = Once::new();
    println!("{}", std::panic::catch_unwind(|| once.call_once(|| panic!("first"))).is_err());
    let answer = OnceLock::new();
    thread::scope(|s| {
        s.spawn(|| {
            once.call_once_force(|state| println!("poisoned: {}", state.is_poisoned()));
            answer.set(42).unwrap();
        });
        once.wait_force();
        once.wait();
        println!("{} {:?}", answer.wait(), answer.set(1));
    });
    let mut lazy = LazyLock::new(|| vec![1]);
    println!("{lazy:?} {:?}", LazyLock::get(&lazy));
    lazy.push(2);
    println!("{lazy:?} {:?}", answer.clone());

    let go = AtomicBool::new(false);
    thread::scope(|s| {
        let parked = thread::Builder::new().stack_size(1 << 16).spawn_scoped(s, || {
            while !go.load(SeqCst) {
                thread::park();
            }
        });
        let parked = parked.unwrap();
        thread::park_timeout(Duration::from_millis(1));
        thread::park_timeout_ms(1);
        thread::sleep_ms(1);
        println!("{} {}", parked.is_finished(), parked.thread().id() == thread::current().id());
        go.store(true, SeqCst);
        parked.thread().unpark();
        while !parked.is_finished() {
            thread::yield_now();
        }
    });
    let borrowed = unsafe { thread::Builder::new().spawn_unchecked(|| go.load(SeqCst)) };
    println!("{:?} {:?}", borrowed.unwrap().join(), thread::current());
    println!("{}", thread::available_parallelism().unwrap().get() >= 1);
}
