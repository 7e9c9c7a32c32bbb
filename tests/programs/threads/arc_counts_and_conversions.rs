use std::any::Any;
use std::sync::{Arc, Mutex, Weak};
use std::thread;

fn main() {
    let shared = Arc::new(String::from("last"));
    let racers = [shared.clone(), shared].map(|owner| thread::spawn(move || Arc::into_inner(owner)));
    println!("{:?}", racers.into_iter().filter_map(|racer| racer.join().unwrap()).collect::<Vec<_>>());

    let mut numbers: Arc<[u8]> = Arc::from(Arc::<str>::from("ab"));
    let weak = Arc::downgrade(&numbers);
    println!("{:?}", Arc::get_mut(&mut numbers));
    Arc::make_mut(&mut numbers)[0] = 1;
    println!("{numbers:?} {:?} {:?} {:?}", weak.upgrade(), Arc::<str>::default(), Arc::<[u8]>::default());

    struct Own(Weak<Own>);
    println!("{}", Arc::new_cyclic(|own| Own(own.clone())).0.strong_count());

    let hidden: [Arc<dyn Any + Send + Sync>; 2] = [Arc::new(5u8), Arc::from(Box::new(String::from("boxed")) as Box<dyn Any + Send + Sync>)];
    for value in hidden {
        match value.downcast::<String>() {
            Ok(text) => println!("{text}"),
            Err(other) => println!("{:?}", other.downcast::<u8>().ok()),
        }
    }

    let mut calls = 0;
    let counter: Arc<Mutex<dyn FnMut() -> u32 + Send>> = Arc::new(Mutex::new(move || {
        calls += 1;
        calls
    }));
    thread::scope(|s| drop([(); 3].map(|()| s.spawn(|| counter.lock().unwrap()()))));
    let slice: &Mutex<[u32]> = &Mutex::new([1, 2]);
    slice.lock().unwrap()[1] = counter.lock().unwrap()();
    println!("{slice:?}");
}
