//! Calls through `dyn`, to four types in no order.
mod harness;
use harness::Random;

trait Shape {
    fn area(&self) -> f64;
}

struct Square(f64);
struct Circle(f64);
struct Rectangle(f64, f64);
struct Triangle(f64, f64);

impl Shape for Square {
    fn area(&self) -> f64 {
        self.0 * self.0
    }
}
impl Shape for Circle {
    fn area(&self) -> f64 {
        3.25 * self.0 * self.0
    }
}
impl Shape for Rectangle {
    fn area(&self) -> f64 {
        self.0 * self.1
    }
}
impl Shape for Triangle {
    fn area(&self) -> f64 {
        0.5 * self.0 * self.1
    }
}

fn work() -> u64 {
    let mut random = Random(5);
    let mut shapes: Vec<Box<dyn Shape>> = Vec::new();
    for _ in 0..1000 {
        let size = random.below(10) as f64;
        shapes.push(match random.below(4) {
            0 => Box::new(Square(size)),
            1 => Box::new(Circle(size)),
            2 => Box::new(Rectangle(size, 2.0)),
            _ => Box::new(Triangle(size, 3.0)),
        });
    }
    let mut total = 0.0;
    for _ in 0..25_000 {
        for shape in &shapes {
            total += shape.area();
        }
    }
    total as u64
}

fn main() {
    harness::run(work);
}
