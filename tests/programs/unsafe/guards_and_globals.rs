// ManuallyDrop defuses a scope guard and takes a Vec apart; static mut logs; an unsafe trait vouches for zeros.
//@ leaks
use std::mem::{self, ManuallyDrop};
use std::ptr::{self, addr_of_mut};

static mut CALLS: u32 = 0;
static mut LOG: Vec<String> = Vec::new();

fn log(text: &str) {
    unsafe {
        CALLS += 1;
        let number = CALLS;
        (*addr_of_mut!(LOG)).push(format!("{number}:{text}"));
    }
}

struct Guard<T, F: FnOnce(T)> {
    value: ManuallyDrop<T>,
    action: ManuallyDrop<F>,
}

impl<T, F: FnOnce(T)> Guard<T, F> {
    fn new(value: T, action: F) -> Self {
        Guard { value: ManuallyDrop::new(value), action: ManuallyDrop::new(action) }
    }

    fn defuse(self) -> T {
        let mut this = ManuallyDrop::new(self);
        unsafe {
            ManuallyDrop::drop(&mut this.action);
            ptr::read(&*this.value)
        }
    }
}

impl<T, F: FnOnce(T)> Drop for Guard<T, F> {
    fn drop(&mut self) {
        let (value, action) = unsafe { (ManuallyDrop::take(&mut self.value), ManuallyDrop::take(&mut self.action)) };
        action(value)
    }
}

unsafe trait Zeroable: Sized {
    fn zero() -> Self { unsafe { mem::zeroed() } }
}
unsafe impl Zeroable for i16 {}
unsafe impl Zeroable for f64 {}
unsafe impl Zeroable for bool {}
unsafe impl<T: Zeroable, const N: usize> Zeroable for [T; N] {}

fn main() {
    let witness = std::rc::Rc::new(());
    for commit in [false, true] {
        let held = witness.clone();
        let guard = Guard::new(vec![1, 2], move |rows| log(&format!("rollback {rows:?} {held:?}")));
        if commit {
            log(&format!("commit {:?}", guard.defuse()));
        }
    }
    let mut parts = ManuallyDrop::new(vec![String::from("a"), String::from("b")]);
    let (start, len, capacity) = (parts.as_mut_ptr(), parts.len(), parts.capacity());
    log(&unsafe { start.add(1).replace("z".into()) });
    log(&unsafe { Vec::from_raw_parts(start, len, capacity) }.concat());
    println!("{:?}", unsafe { ptr::replace(&raw mut LOG, Vec::new()) });
    println!("{} calls, {} owner", unsafe { CALLS }, std::rc::Rc::strong_count(&witness));
    println!("{:?} {:?} {}", <[[i16; 2]; 2]>::zero(), f64::zero(), bool::zero());
}
