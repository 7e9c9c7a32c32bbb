//! Small `Copy` structs of floats with operators: bodies that attract each other.
mod harness;
use harness::Random;
use std::ops::{Add, AddAssign, Mul, Sub};

#[derive(Clone, Copy, Default)]
struct Vec3 {
    x: f64,
    y: f64,
    z: f64,
}

impl Vec3 {
    fn dot(self, other: Vec3) -> f64 {
        self.x * other.x + self.y * other.y + self.z * other.z
    }
}

impl Add for Vec3 {
    type Output = Vec3;
    fn add(self, other: Vec3) -> Vec3 {
        Vec3 { x: self.x + other.x, y: self.y + other.y, z: self.z + other.z }
    }
}

impl Sub for Vec3 {
    type Output = Vec3;
    fn sub(self, other: Vec3) -> Vec3 {
        Vec3 { x: self.x - other.x, y: self.y - other.y, z: self.z - other.z }
    }
}

impl Mul<f64> for Vec3 {
    type Output = Vec3;
    fn mul(self, factor: f64) -> Vec3 {
        Vec3 { x: self.x * factor, y: self.y * factor, z: self.z * factor }
    }
}

impl AddAssign for Vec3 {
    fn add_assign(&mut self, other: Vec3) {
        *self = *self + other;
    }
}

struct Body {
    position: Vec3,
    velocity: Vec3,
}

fn step(bodies: &mut [Body]) {
    for i in 0..bodies.len() {
        let mut pull = Vec3::default();
        for other in bodies.iter() {
            let apart = other.position - bodies[i].position;
            let squared = apart.dot(apart) + 1.0;
            pull += apart * (1.0 / (squared * squared.sqrt()));
        }
        bodies[i].velocity += pull * 0.01;
    }
    for body in bodies {
        body.position += body.velocity * 0.01;
    }
}

fn work() -> u64 {
    let mut random = Random(2);
    let mut coordinate = || random.below(100) as f64;
    let mut bodies: Vec<Body> = (0..100)
        .map(|_| Body {
            position: Vec3 { x: coordinate(), y: coordinate(), z: coordinate() },
            velocity: Vec3::default(),
        })
        .collect();
    for _ in 0..2500 {
        step(&mut bodies);
    }
    bodies.iter().map(|body| body.position.dot(body.position)).sum::<f64>() as u64
}

fn main() {
    harness::run(work);
}
