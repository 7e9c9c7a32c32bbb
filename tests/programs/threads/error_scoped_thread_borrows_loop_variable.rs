fn main() {
    std::thread::scope(|s| {
        for index in 0..2 {
            s.spawn(|| println!("{index}")); //~ ERROR E0373
        }
    });
}
