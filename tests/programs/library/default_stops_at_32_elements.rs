// An array has `Default` only up to a length of 32.
fn main() {
    let _: [u8; 32] = Default::default();
    let _: [u8; 33] = Default::default(); //~ ERROR E0277
}
