use std::{cell::RefCell, fmt::Debug, path::Path, rc::Rc};

struct Tagged<T: ?Sized> {
    _tag: u16,
    _rest: T,
}

fn main() {
    let bytes: &Tagged<[u8]> = &Tagged { _tag: 1, _rest: [1, 2, 3] };
    let hidden: Box<Tagged<dyn Debug>> = Box::new(Tagged { _tag: 2, _rest: 'x' });
    let nested: Rc<RefCell<Tagged<dyn Debug>>> = Rc::new(RefCell::new(Tagged { _tag: 3, _rest: 1u8 }));
    println!("{} {} {}", size_of_val(bytes), size_of_val(&*hidden), size_of_val(&*nested));
    println!("{} {} {}", size_of_val("é"), size_of_val(&[1u32, 2][..]), size_of_val(Path::new("a/b")));
    println!("{}", size_of_val(&(1u8, 2u32) as &dyn Debug));
    let boxed: Box<[u16]> = Box::new([1, 2, 3]);
    let refused = Box::<[u16; 2]>::try_from(boxed).unwrap_err();
    println!("{}", size_of_val(&*Box::<[u16; 3]>::try_from(refused).unwrap()));
}
