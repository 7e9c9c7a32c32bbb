struct Noisy(u8);

impl Drop for Noisy {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}

fn take(_: Noisy, (_, _bound): (Noisy, Noisy), _last: Noisy) {}

struct Pair {
    first: Noisy,
    second: Noisy,
}

fn main() {
    let Pair { second: _dropped_last, first: _dropped_first } = Pair { first: Noisy(10), second: Noisy(11) };
    Some(Noisy(8)).xor(Some(Noisy(9)));
    take(Noisy(1), (Noisy(2), Noisy(3)), Noisy(4));
    let closure = |(_first, _second): (Noisy, Noisy), _last: Noisy| ();
    closure((Noisy(5), Noisy(6)), Noisy(7));
}
