let next = Box::new(|n| n + 1) as Box<dyn Fn(i32) -> i32>;
next(-5)
