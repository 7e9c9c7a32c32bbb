use std::any::Any;
use std::fmt::Debug;
use std::rc::Rc;

trait Grow: Debug {
    fn grow(&mut self);
    fn finish(self: Box<Self>) -> String { format!("{self:?} done") }
    fn shared(self: Rc<Self>) -> usize { Rc::strong_count(&self) }
}

#[derive(Debug)]
struct Unit;
#[derive(Debug)]
struct Pair(u8, u8);
#[derive(Debug)]
enum Light { Red, Green }

impl Grow for Unit { fn grow(&mut self) {} }
impl Grow for Pair { fn grow(&mut self) { *self = Pair(self.1, self.0 + self.1); } }
impl Grow for Light { fn grow(&mut self) { *self = Light::Green; } }
impl Grow for f32 { fn grow(&mut self) { *self *= 1.5; } }
impl Grow for Option<String> { fn grow(&mut self) { self.get_or_insert_with(String::new).push('x'); } }
impl Grow for [i8; 2] { fn grow(&mut self) { self[0] -= 1; } }

fn main() {
    let all: Vec<Box<dyn Grow>> = vec![Box::new(Unit), Box::new(Pair(1, 2)), Box::new(Light::Red), Box::new(2f32), Box::new(None::<String>), Box::new([0i8; 2])];
    for mut each in all {
        each.grow();
        let upcast: &dyn Debug = &*each;
        println!("{upcast:?}");
        println!("{}", each.finish());
    }
    let mut number = 4f32;
    (&mut number as &mut dyn Grow).grow();
    let counted: Rc<dyn Grow> = Rc::new(Light::Red);
    println!("{number} {}", counted.clone().shared());

    let mut any: Box<dyn Any> = Box::new(5u8);
    *any.downcast_mut::<u8>().unwrap() += 1;
    println!("{:?} {:?}", any.downcast_ref::<i8>(), any.downcast_ref::<u8>());
}
