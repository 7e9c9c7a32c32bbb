fn main() {
    let numbers = [1, 2];
    let _bytes = &numbers as &[u8]; //~ ERROR E0605
}
