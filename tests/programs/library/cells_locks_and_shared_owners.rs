// Interior mutability in each of its forms, and the less common ways to make and end an Rc.
use std::any::Any;
use std::cell::{Cell, OnceCell, Ref, RefCell, RefMut};
use std::fmt::Display;
use std::rc::{Rc, Weak};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, OnceLock, RwLock};

static CALLS: AtomicUsize = AtomicUsize::new(0);
static TOTAL: Mutex<u32> = Mutex::new(1);
static LIMIT: OnceLock<u8> = OnceLock::new();
static ANSWER: LazyLock<usize> = LazyLock::new(|| CALLS.fetch_add(1, Ordering::SeqCst) + 42);

thread_local!(static DEPTH: Cell<u8> = const { Cell::new(1) });

struct Node {
    this: Weak<Node>,
    name: &'static str,
}

fn main() {
    let cell = RefCell::new((1, String::from("a")));
    let name = Ref::map(cell.borrow(), |pair| &pair.1);
    println!("{name} {:?} {cell:?}", cell.try_borrow_mut().map(|_| ()));
    drop(name);
    *RefMut::map(cell.borrow_mut(), |pair| &mut pair.0) += 1;
    let writer = cell.borrow_mut();
    println!("{cell:?} {writer:?}");

    let once = OnceCell::new();
    println!("{once:?} {} {:?}", once.get_or_init(|| 1), once.set(2));
    println!("{} {} {CALLS:?} {}", *ANSWER, *ANSWER, LIMIT.get_or_init(|| 3));
    *TOTAL.lock().unwrap() += 1;
    DEPTH.set(DEPTH.get() + 1);
    println!("{TOTAL:?} {}", DEPTH.with(Cell::get));

    let lock = Arc::new(RwLock::new(vec![1]));
    Arc::clone(&lock).write().unwrap().push(2);
    let reader = lock.read().unwrap();
    println!("{reader:?} {}", lock.try_write().is_err());

    let node = Rc::new_cyclic(|this| Node { this: this.clone(), name: "me" });
    println!("{} {}", node.this.upgrade().unwrap().name, Rc::weak_count(&node));
    let mut text = Rc::new(String::from("a"));
    let weak = Rc::downgrade(&text);
    Rc::make_mut(&mut text).push('b');
    println!("{:?} {:?}", weak.upgrade(), Rc::try_unwrap(text));

    let shown: [Arc<dyn Display>; 2] = [Arc::new(1), Arc::from(Box::new('x') as Box<dyn Display>)];
    let (word, list): (Rc<str>, Arc<[u8]>) = ("word".into(), (1..4).collect());
    println!("{} {} {word} {list:?}", shown[0], shown[1]);
    let hidden: Box<dyn Any> = Box::new(5u8);
    println!("{:?}", hidden.downcast_ref::<i8>());
    println!("{:?}", hidden.downcast::<u8>().ok());
}
