struct Node { next: Option<Box<Node>>, shared: std::rc::Rc<()> }

fn main() {
    let shared = std::rc::Rc::new(());
    let mut head = None;
    for _ in 0..20_000 {
        head = Some(Box::new(Node { next: head, shared: shared.clone() }));
    }
    println!("{}", std::rc::Rc::strong_count(&shared));
    // Taken apart in a loop, since native Rust would overflow its stack by recursion.
    while let Some(node) = head {
        head = node.next;
        drop(node.shared);
    }
    println!("{}", std::rc::Rc::strong_count(&shared));
}
