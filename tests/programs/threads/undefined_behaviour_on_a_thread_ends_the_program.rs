//@ exit 101
//@ stderr error: undefined behavior
fn main() {
    let read_null = || unsafe { *std::hint::black_box(std::ptr::null::<u8>()) };
    let worker = std::thread::spawn(move || std::panic::catch_unwind(read_null).is_err());
    println!("{:?}", worker.join());
}
