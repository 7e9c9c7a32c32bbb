// An Rc drops its value with the last strong handle, whatever Weak handles remain.
//@ leaks
use std::cell::RefCell;
use std::rc::{Rc, Weak};

struct Folder { name: &'static str, parent: RefCell<Weak<Folder>>, children: RefCell<Vec<Rc<Folder>>> }

impl Drop for Folder {
    fn drop(&mut self) { println!("drop {}, parent alive {}", self.name, self.parent.borrow().upgrade().is_some()) }
}

fn folder(name: &'static str) -> Rc<Folder> {
    Rc::new(Folder { name, parent: RefCell::new(Weak::new()), children: RefCell::default() })
}

fn adopt(parent: &Rc<Folder>, child: Rc<Folder>) {
    *child.parent.borrow_mut() = Rc::downgrade(parent);
    parent.children.borrow_mut().push(child);
}

fn counts(handle: &Rc<Folder>) {
    println!("{}: strong {} weak {}", handle.name, Rc::strong_count(handle), Rc::weak_count(handle));
}

fn main() {
    let (root, kept) = (folder("root"), folder("kept"));
    adopt(&root, folder("logs"));
    adopt(&root, Rc::clone(&kept));
    adopt(&root, folder("cache"));
    counts(&root);
    counts(&kept);
    root.children.borrow_mut().pop();
    let watcher = Rc::downgrade(&root);
    let upgraded = watcher.upgrade().unwrap();
    println!("same {} {}", Rc::ptr_eq(&root, &upgraded), Rc::ptr_eq(&root, &kept));
    drop(root);
    counts(&upgraded);
    drop(upgraded);
    println!("gone {} strong {} {watcher:?}", watcher.upgrade().is_none(), watcher.strong_count());
    counts(&kept);

    let mut mine = Rc::new(vec![1]);
    Rc::get_mut(&mut mine).unwrap().push(2);
    let theirs = mine.clone();
    println!("{:?} {:?}", Rc::get_mut(&mut mine), Rc::try_unwrap(theirs.clone()));
    Rc::make_mut(&mut mine).push(3);
    println!("{mine:?} {theirs:?} {}", theirs == Rc::new(vec![1, 2]));
    println!("{:?}", Rc::try_unwrap(mine));
    let label: Rc<str> = Rc::from("shared");
    let copies = vec![label.clone(); 3];
    println!("{} {} {}", copies[2], label.len(), Rc::strong_count(&label));

    let cycle = folder("cycle");
    adopt(&cycle, cycle.clone());
    counts(&cycle);
    println!("end");
}
