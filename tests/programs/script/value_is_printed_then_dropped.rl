struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0); }
}
let kept = Loud(1);
fn peek() -> u32 { kept.0 }
let pointer: fn() -> u32 = peek;
Loud(pointer() + 1)
