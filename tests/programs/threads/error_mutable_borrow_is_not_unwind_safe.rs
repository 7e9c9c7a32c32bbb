fn main() {
    let mut total = 0;
    let _ = std::panic::catch_unwind(|| total += 1); //~ ERROR E0277
}
