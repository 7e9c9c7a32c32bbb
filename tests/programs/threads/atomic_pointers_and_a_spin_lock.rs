use std::cell::UnsafeCell;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU32, Ordering::*};
use std::thread;

struct Node(u32, *mut Node);

static TOP: AtomicPtr<Node> = AtomicPtr::new(null_mut());

fn push(value: u32) {
    let node = Box::into_raw(Box::new(Node(value, TOP.load(Relaxed))));
    while let Err(top) = TOP.compare_exchange_weak(unsafe { (*node).1 }, node, Release, Relaxed) {
        unsafe { (*node).1 = top };
    }
}

struct Spin(AtomicBool, UnsafeCell<u32>);

unsafe impl Sync for Spin {}

fn main() {
    let spin = &Spin(AtomicBool::new(false), UnsafeCell::new(0));
    thread::scope(|s| {
        for _ in 0..3 {
            s.spawn(|| {
                for n in 0..500 {
                    push(n);
                    while spin.0.swap(true, Acquire) {
                        thread::yield_now();
                    }
                    unsafe { *spin.1.get() += n };
                    spin.0.store(false, Release);
                }
            });
        }
    });
    let (mut at, mut sum) = (TOP.swap(null_mut(), Acquire), 0);
    while !at.is_null() {
        let node = unsafe { Box::from_raw(at) };
        (at, sum) = (node.1, sum + node.0);
    }
    println!("{sum} {} {TOP:?}", unsafe { *spin.1.get() });

    let mut numbers = [1u32, 2, 3];
    let cursor = AtomicPtr::from(numbers.as_mut_ptr());
    cursor.fetch_ptr_add(2, SeqCst);
    cursor.fetch_or(1, SeqCst);
    println!("{}", cursor.fetch_and(!1, SeqCst).addr() & 1);
    cursor.fetch_byte_sub(4, SeqCst);
    cursor.fetch_ptr_sub(1, SeqCst);
    cursor.fetch_byte_add(4, SeqCst);
    let count = AtomicU32::new(4);
    unsafe { *count.as_ptr() += *cursor.into_inner() };
    println!("{count:?}");
}
