struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0); }
}
let first = vec![Loud(1)];
{ let _gone = Loud(2); }
{
    let last = Some(Loud(3));
    (&first, last.as_ref())
}
