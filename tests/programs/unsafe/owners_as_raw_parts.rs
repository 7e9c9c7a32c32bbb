// Boxes, strings and counted pointers go through raw pointers and come back as they were.
use std::cell::{Cell, RefCell, UnsafeCell};
use std::fmt::Display;
use std::mem::{self, MaybeUninit};
use std::rc::{Rc, Weak};

struct Loud(u8);

impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0) }
}

unsafe fn erased_drop<T>(pointer: *mut ()) {
    drop(Box::from_raw(pointer.cast::<T>()))
}

fn main() {
    unsafe {
        let shown: *mut dyn Display = Box::into_raw(Box::new(4.5));
        println!("{}", Box::from_raw(shown));
        let address = Box::into_raw(Box::new(Loud(1))) as usize;
        erased_drop::<Loud>(address as *mut ());
        let run = Box::into_raw(vec![Loud(2), Loud(3)].into_boxed_slice());
        (*run)[0].0 = 4;
        drop(Box::from_raw(run));

        let (first, len, capacity) = String::from("text").into_raw_parts();
        *first = b'n';
        println!("{}", String::from_raw_parts(first, len, capacity));

        let counted = Rc::into_raw(Rc::new(Loud(5)));
        Rc::increment_strong_count(counted);
        let again = Rc::from_raw(counted);
        println!("{} {} {}", (*counted).0, Rc::strong_count(&again), Rc::as_ptr(&again) == counted);
        let weak = Weak::from_raw(Rc::downgrade(&again).into_raw());
        Rc::decrement_strong_count(counted);
        drop(again);
        println!("{} {}", weak.upgrade().is_none(), Weak::<u8>::from_raw(Weak::new().into_raw()).strong_count());
        println!("{}", Rc::from_raw(Rc::into_raw(Rc::<str>::from("shared"))));

        let hidden: Rc<dyn std::any::Any> = Rc::from_raw(Rc::into_raw(Rc::new(9u8)) as *const dyn std::any::Any);
        println!("{:?}", hidden.downcast::<i8>().unwrap_err().downcast::<u8>().ok());

        let sent = std::sync::Arc::into_raw(std::sync::Arc::new(8u8)) as usize;
        println!("{}", std::thread::spawn(move || *std::sync::Arc::from_raw(sent as *const u8)).join().unwrap());

        let mut kept = vec![Loud(6), Loud(7)];
        kept.set_len(1);
        let taken = kept.as_ptr().add(1).read();
        drop(kept);
        drop(taken);

        let mut filled = Vec::with_capacity(3);
        filled.spare_capacity_mut()[..2].write_copy_of_slice(&[1u8, 2]);
        filled.set_len(2);
        let mut names = [const { MaybeUninit::<String>::uninit() }; 1];
        names.write_clone_of_slice(&["n".into()])[0].push('!');
        println!("{filled:?} {:?}", names.assume_init_ref());
        println!("{}", names[0].assume_init_read());

        let mut late = Box::<(u8, String)>::new_uninit();
        (&raw mut (*late.as_mut_ptr()).1).write("late".into());
        (&raw mut (*late.as_mut_ptr()).0).write(1);
        println!("{:?} {}", late.assume_init(), Box::<u64>::new_zeroed().assume_init());
        let mut slots = Box::<[u8]>::new_uninit_slice(1);
        *slots[0].write(1) += 1;
        *slots[0].assume_init_mut() += 1;
        println!("{:?} {:?}", slots.assume_init(), Rc::<[i8]>::new_zeroed_slice(2).assume_init());
        let whole: [String; 2] = mem::transmute([MaybeUninit::new(String::from("a")), MaybeUninit::new("b".to_string())]);
        println!("{whole:?}");

        let (cell, checked, bare) = (Cell::new(1), RefCell::new(2), UnsafeCell::new(3));
        *cell.as_ptr() += *checked.as_ptr() + *UnsafeCell::raw_get(&bare);
        println!("{} {:?}", cell.get(), checked.try_borrow_unguarded());
    }
}
