//@ stderr thread 'main' panicked at
//@ stderr once more
use std::any::Any;
use std::hint::black_box;
use std::panic::{self, AssertUnwindSafe, Location};
use std::thread;

fn describe(payload: &(dyn Any + Send)) -> String {
    match (payload.downcast_ref::<&str>(), payload.downcast_ref::<String>()) {
        (Some(text), _) => format!("&str {text}"),
        (_, Some(text)) => format!("String {text}"),
        _ => format!("u8 {:?}", payload.downcast_ref::<u8>()),
    }
}

fn show<T>(f: impl FnOnce() -> T) {
    println!("  {}", describe(&*panic::catch_unwind(AssertUnwindSafe(f)).err().unwrap()));
}

struct Guard;

impl Drop for Guard {
    fn drop(&mut self) {
        println!("drop, panicking: {}", thread::panicking());
        show(|| panic!("inside a drop"));
    }
}

#[track_caller]
fn require(condition: bool) -> &'static Location<'static> {
    assert!(condition);
    Location::caller()
}

trait Check {
    #[track_caller]
    fn line(&self) -> u32;
}

impl Check for u8 {
    fn line(&self) -> u32 {
        Location::caller().line()
    }
}

fn main() {
    let standard = panic::take_hook();
    panic::set_hook(Box::new(|info| {
        let at = info.location().unwrap();
        let own = at.file() == file!();
        println!("{own} {}:{} {:?} {}", at.line(), at.column(), info.payload_as_str(), info.payload().is::<u8>());
    }));
    let n = black_box(0usize);
    show(|| panic!("plain"));
    show(|| panic!("with {n}"));
    show(|| n - 1);
    show(|| 1 / n);
    show(|| [1][n + 1]);
    show(|| None::<u8>.unwrap());
    show(|| None::<u8>.expect("wanted"));
    show(|| "x".parse::<u8>().unwrap());
    show(|| unreachable!("here"));
    show(|| assert_eq!(n, 1));
    show(|| panic::panic_any(7u8));
    show(|| panic::resume_unwind(Box::new(8u8)));
    show(|| require(false));
    show(|| {
        let _guard = Guard;
        panic!("outer")
    });
    show(|| thread::scope(|s| drop(s.spawn(|| panic!("scoped")))));
    println!("{} {} {}", require(true).line(), 1.line(), thread::panicking());
    drop(panic::take_hook());
    panic::set_hook(standard);
    show(|| panic!("once more"));
    drop(panic::take_hook());
}
