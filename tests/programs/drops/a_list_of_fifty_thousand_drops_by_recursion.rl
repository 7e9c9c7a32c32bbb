struct Node(Option<Box<Node>>, std::rc::Rc<()>);
let shared = std::rc::Rc::new(());
let head = None;
for _ in 0..50_000 {
    head = Some(Box::new(Node(head, shared.clone())));
}
drop(head);
std::rc::Rc::strong_count(&shared)
