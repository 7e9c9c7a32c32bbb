#![allow(deprecated)]
use std::sync::atomic::{self, Ordering::*, *};

fn main() {
    let byte = AtomicU8::new(250);
    println!("{} {:?}", byte.fetch_add(10, SeqCst), byte);
    println!("{} {:?}", byte.fetch_sub(5, Relaxed), byte);
    println!("{} {:?}", byte.fetch_nand(0x0f, AcqRel), byte);
    let signed = AtomicI16::new(i16::MIN);
    println!("{} {:?}", signed.fetch_sub(1, SeqCst), signed);
    println!("{} {}", signed.fetch_min(-3, SeqCst), signed.fetch_max(-7, SeqCst));
    println!("{:?} {:?}", signed.compare_exchange(-3, 4, SeqCst, SeqCst), signed.compare_exchange(-3, 5, SeqCst, Acquire));
    let wide = AtomicU64::from(u64::MAX);
    println!("{} {}", wide.fetch_add(2, SeqCst), wide.fetch_max(1 << 63, SeqCst));
    println!("{} {} {}", wide.fetch_or(6, SeqCst), wide.fetch_and(3, SeqCst), wide.fetch_xor(7, SeqCst));
    println!("{:?}", wide.fetch_update(SeqCst, SeqCst, |n| n.checked_sub(9)));
    println!("{:?} {}", wide.try_update(SeqCst, SeqCst, |n| Some(n * 3)), wide.update(SeqCst, SeqCst, |n| n + 1));
    println!("{} {}", wide.compare_and_swap(16, 1, SeqCst), wide.swap(8, Release));
    while wide.compare_exchange_weak(8, 9, SeqCst, Relaxed).is_err() {}
    let mut flag = AtomicBool::default();
    println!("{} {} {:?}", flag.fetch_not(SeqCst), flag.fetch_nand(true, SeqCst), flag);
    *flag.get_mut() = true;
    atomic::fence(SeqCst);
    atomic::compiler_fence(Acquire);
    atomic::spin_loop_hint();
    println!("{} {} {}", flag.into_inner(), wide.into_inner(), size_of::<AtomicU32>());

    let order = std::hint::black_box(Release);
    let refused = std::panic::catch_unwind(|| byte.load(order)).unwrap_err();
    println!("{:?}", refused.downcast_ref::<&str>());
}
