//! `Rc<RefCell>`: a search tree whose nodes count their visitors.
mod harness;
use harness::Random;
use std::cell::RefCell;
use std::rc::Rc;

type Link = Option<Rc<RefCell<Node>>>;

struct Node {
    key: u64,
    visits: u64,
    left: Link,
    right: Link,
}

fn leaf(key: u64) -> Rc<RefCell<Node>> {
    Rc::new(RefCell::new(Node { key, visits: 0, left: None, right: None }))
}

fn visit(root: &Rc<RefCell<Node>>, key: u64) {
    let mut current = Rc::clone(root);
    loop {
        let next = {
            let mut node = current.borrow_mut();
            node.visits += 1;
            if key == node.key {
                return;
            }
            let child = if key < node.key { &mut node.left } else { &mut node.right };
            Rc::clone(child.get_or_insert_with(|| leaf(key)))
        };
        current = next;
    }
}

fn total(link: &Link) -> u64 {
    link.as_ref().map_or(0, |node| {
        let node = node.borrow();
        node.visits + total(&node.left) + total(&node.right)
    })
}

fn work() -> u64 {
    let mut random = Random(11);
    let root = leaf(10_000);
    for _ in 0..800_000 {
        visit(&root, random.below(20_000));
    }
    total(&Some(root))
}

fn main() {
    harness::run(work);
}
