// A failed `?` at the top level drops what the script holds, and ends it as a `main` that returns `Err`.
//@ exit 1
//@ stderr Error: ParseIntError { kind: InvalidDigit }
struct Noisy;
impl Drop for Noisy {
    fn drop(&mut self) { println!("dropped") }
}
let _noisy = Noisy;
let first = *[3].first()?;
print!(first + "4".parse::<u8>()?);
"x".parse::<u8>()?;
print!("not reached");
