// What small crates do with unsafe code: tagged enums, intrusive links, guards, erased closures and constant tables.
use std::cell::UnsafeCell;
use std::mem::{self, ManuallyDrop, MaybeUninit};
use std::pin::Pin;
use std::ptr::{self, NonNull};
use std::sync::atomic::{AtomicBool, Ordering};

#[repr(u8)]
#[allow(dead_code)]
enum Shape { Dot = 3, Circle(f32) = 7, Named { name: String } }

fn tag(shape: &Shape) -> u8 {
    unsafe { *ptr::from_ref(shape).cast::<u8>() }
}

struct Link { next: *mut Link }
struct Task { id: u64, link: Link }

struct Spin<T> { busy: AtomicBool, value: UnsafeCell<T> }

unsafe impl<T: Send> Sync for Spin<T> {}

impl<T> Spin<T> {
    fn with(&self, change: impl FnOnce(&mut T)) {
        while self.busy.swap(true, Ordering::Acquire) {
            std::thread::yield_now();
        }
        change(unsafe { &mut *self.value.get() });
        self.busy.store(false, Ordering::Release);
    }
}

struct Erased { data: *mut (), call: unsafe fn(*mut (), u8) -> u8 }

fn erase<F: FnMut(u8) -> u8>(closure: &mut F) -> Erased {
    unsafe fn call<F: FnMut(u8) -> u8>(data: *mut (), n: u8) -> u8 { (*data.cast::<F>())(n) }
    Erased { data: ptr::from_mut(closure).cast(), call: call::<F> }
}

struct SelfReferring { text: String, at: NonNull<String> }

union Inline<T, const N: usize> { items: ManuallyDrop<MaybeUninit<[T; N]>>, heap: (NonNull<T>, usize) }

const WORD: u32 = unsafe { mem::transmute([1u8, 0, 0, 1]) };
const NAME: &str = unsafe { std::str::from_utf8_unchecked(b"name") };
static COUNTER: Spin<u32> = Spin { busy: AtomicBool::new(false), value: UnsafeCell::new(0) };
static mut TABLE: [u8; 4] = [0; 4];

fn main() {
    println!("{:?}", [Shape::Dot, Shape::Circle(1.0), Shape::Named { name: NAME.into() }].each_ref().map(tag));

    let mut last = Task { id: 2, link: Link { next: ptr::null_mut() } };
    let mut first = Task { id: 1, link: Link { next: &raw mut last.link } };
    let mut link = &raw mut first.link;
    while !link.is_null() {
        unsafe {
            print!("{} ", (*link.byte_sub(mem::offset_of!(Task, link)).cast::<Task>()).id);
            link = (*link).next;
        }
    }

    std::thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| (0..100).for_each(|_| COUNTER.with(|n| *n += 1)));
        }
    });
    COUNTER.with(|n| println!("{n} {WORD:x}"));

    let mut total = 0;
    let mut add = |n| { total += n; total };
    let erased = erase(&mut add);
    println!("{:?}", [1, 2].map(|n| unsafe { (erased.call)(erased.data, n) }));

    let mut boxed = Box::new(SelfReferring { text: "here".into(), at: NonNull::dangling() });
    boxed.at = NonNull::from(&boxed.text);
    let pinned: Pin<Box<SelfReferring>> = Box::into_pin(boxed);
    println!("{} {}", unsafe { pinned.at.as_ref() }, pinned.at == NonNull::from(&pinned.text));

    unsafe {
        let mut small = Inline::<String, 2> { items: ManuallyDrop::new(MaybeUninit::uninit()) };
        let items = (*small.items).as_mut_ptr().cast::<String>();
        items.write("a".into());
        items.add(1).write("b".into());
        let mut moved = small;
        let mut spilled = ManuallyDrop::new(Vec::<String>::with_capacity(3));
        ptr::copy_nonoverlapping(moved.items.as_ptr().cast(), spilled.as_mut_ptr(), 2);
        moved.heap = (NonNull::new_unchecked(spilled.as_mut_ptr()), 2);
        println!("{:?}", Vec::from_raw_parts(moved.heap.0.as_ptr(), moved.heap.1, 3));

        let table = &raw mut TABLE;
        (*table)[1] = 5;
        *table.cast::<[u8; 2]>().add(1) = [6, 7];
        println!("{:?}", *table);

        let mut grid = [[0u8; 2]; 2];
        (0..4).for_each(|i| *grid.as_mut_ptr().cast::<u8>().add(i) = i as u8);
        let mut units = Vec::<()>::new();
        units.set_len(3);
        let forever: &'static str = mem::transmute::<&str, &'static str>(pinned.text.as_str());
        println!("{grid:?} {units:?} {forever} {:?}", mem::transmute::<Vec<u8>, Vec<i8>>(vec![255]));
    }
}
