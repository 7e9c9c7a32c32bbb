// A pointer leads to the variable, field or element itself, however the reference came about.
use std::collections::HashSet;
use std::ptr::{self, addr_of, addr_of_mut, NonNull};

#[repr(C)]
#[derive(Debug, Clone, Copy)]
struct Mixed { small: u8, wide: u64, pair: [u16; 2] }

static LIMIT: u32 = 7;
static NOTHING: () = ();

fn address<T>(target: &T) -> usize {
    target as *const T as usize
}

fn position<T>(items: &[T], item: &T) -> isize {
    unsafe { (item as *const T).offset_from(items.as_ptr()) }
}

fn main() {
    let (mut x, y) = (1, 1);
    let p = &raw mut x;
    unsafe { *p += 4 };
    x += 1;
    println!("{} {} {}", unsafe { *p }, ptr::eq(&x, &y), address(&x) == p as usize);
    println!("{} {}", format!("{:p}", &x) == format!("{p:p}"), address(&LIMIT) == address(&LIMIT));

    let mut mixed = Mixed { small: 1, wide: 2, pair: [3, 4] };
    let whole = addr_of_mut!(mixed);
    let start = whole as usize;
    println!("{} {}", addr_of!(mixed.wide) as usize - start, addr_of!(mixed.pair[1]) as usize - start);
    println!("{} {}", address(&mixed) - start, address(&mixed.wide) - start);
    unsafe {
        (*whole).pair[1] = 9;
        *whole.cast::<u8>() = 8;
        let back = addr_of_mut!((*whole).wide).byte_sub(8).cast::<Mixed>();
        (*back).wide += 1;
    }
    println!("{mixed:?}");

    let numbers = vec![5, 5, 5];
    let words = vec![String::from("a"), String::from("b")];
    println!("{:?}", numbers.iter().map(|n| position(&numbers, n)).collect::<Vec<_>>());
    println!("{:?}", words.iter().map(|word| position(&words, word)).collect::<Vec<_>>());
    println!("{:?} {:?}", numbers.element_offset(&numbers[2]), numbers.element_offset(&y));
    let distinct: HashSet<*const i32> = numbers.iter().chain(&numbers).map(ptr::from_ref).collect();
    println!("{}", distinct.len());

    let mut boxes = [Box::new(1), Box::new(2)];
    let first = ptr::from_mut(&mut *boxes[0]);
    boxes.swap(0, 1);
    let moved = boxes;
    println!("{} {}", unsafe { *first }, ptr::eq(first, &*moved[1]));

    let mut sorted: Vec<Box<u32>> = (0..40).map(|n| Box::new(n * 7 % 40)).collect();
    let seven = ptr::from_ref(&*sorted[1]);
    sorted.sort_by_key(|n| **n);
    println!("{}", ptr::eq(seven, &*sorted[7]));

    let (extended, cast): (*mut u8, _) = (&mut 1, &mut 2u8 as *mut u8 as *const i8);
    let late = std::mem::MaybeUninit::<std::cell::UnsafeCell<u8>>::uninit();
    unsafe { std::cell::UnsafeCell::raw_get(late.as_ptr()).write(*extended) };
    println!("{:?} {}", unsafe { (late.assume_init().into_inner(), *cast) }, ptr::eq(&NOTHING, &()));

    let option = Some(3u8);
    if let Some(inner) = &option {
        println!("{}", unsafe { NonNull::from(inner).read() });
    }
    let shown: *const dyn std::fmt::Debug = &mixed.pair;
    println!("{:?} {}", unsafe { &*shown }, ptr::addr_eq(shown, &mixed.pair));
    println!("{:?} {:#p} {:6p}|", ptr::null::<u8>(), 16 as *const u8, ptr::dangling::<u64>());
}
