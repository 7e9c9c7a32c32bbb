use std::{cell::RefCell, fmt::Debug, rc::Rc, sync::Arc};

trait Counted: Debug {
    fn describe(self: Rc<Self>) -> String {
        format!("{self:?} x{}", Rc::strong_count(&self))
    }
    fn shared(self: Arc<Self>) -> String {
        format!("{self:?}")
    }
}

impl<T: Debug> Counted for T {}

fn boxes() -> Vec<Box<dyn Counted>> {
    vec![Box::new(()), Box::new(7u8), Box::new(1.5), Box::new(Some("a".to_string())), Box::new((1, [2, 3]))]
}

fn main() {
    for boxed in boxes() {
        let counted: Rc<dyn Counted> = boxed.into();
        println!("{} {counted:?}", Counted::describe(Rc::<dyn Counted>::clone(&counted)));
    }
    for boxed in boxes() {
        println!("{}", Counted::shared(Arc::<dyn Counted>::from(boxed)));
    }
    let cell: Box<RefCell<dyn Iterator<Item = u8>>> = Box::new(RefCell::new(3..5));
    let counted: Rc<RefCell<dyn Iterator<Item = u8>>> = Rc::from(cell);
    println!("{:?}", counted.borrow_mut().next());
}
