// Patterns and reborrows narrow what a closure captures.
struct Noisy(&'static str);

impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.0); } }

fn width(text: &str) -> usize { text.len() }
fn measurer(text: &str) -> impl Fn() -> usize + '_ { || width(text) + text.len() }

fn main() {
    let pair = (Noisy("left"), Noisy("right"));
    let take_left = || { let (left, _) = pair; left.0 };
    println!("{}", pair.1.0);
    println!("{}", take_left());
    let mut slot = Some(1);
    let lent = &mut slot;
    let mut bump = || match lent { Some(n) => *n += 1, None => {} };
    bump();
    let ignored = Noisy("ignored");
    let ignore = move || { let _ = ignored; };
    ignore();
    println!("{slot:?} {} {}", measurer("abc")(), ignored.0);
}
