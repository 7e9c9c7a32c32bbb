use std::mem;

#[derive(Debug, Default)]
struct Id(u32);

#[derive(Debug, Default)]
struct Account { id: Id, name: String, limit: Option<Box<u8>>, history: [i16; 2], rate: f32 }

fn set<T>(place: &mut T, value: T) { *place = value; }

fn larger<'a>(a: &'a mut i64, b: &'a mut i64) -> &'a mut i64 { if *a > *b { a } else { b } }

fn main() {
    let mut account = Account::default();
    set(&mut account.id.0, 4);
    set(&mut account.name, "Ann".to_string());
    set(&mut account.limit, Some(Box::new(1)));
    set(&mut **account.limit.as_mut().unwrap(), 2);
    set(&mut account.history[1], -3);
    set(&mut account.rate, 0.5);
    println!("{account:?}");

    let mut other = Account::default();
    mem::swap(&mut account, &mut other);
    set(&mut account.history, [7, 8]);
    let old = mem::replace(&mut other.id, Id(9));
    println!("{account:?}\n{other:?}\n{old:?}");

    let (mut a, mut pair) = (1, (5i64, 2i64));
    *larger(&mut a, &mut pair.0) += 10;
    *larger(&mut pair.1, &mut a) *= 7;
    println!("{a} {pair:?}");

    let mut text = "one";
    set(&mut text, "two");
    let mut cells = Vec::new();
    let mut numbers = [1, 2, 3];
    for number in &mut numbers {
        cells.push(number);
    }
    for cell in cells {
        *cell *= 2;
    }
    let mut late;
    late = 1u8;
    set(&mut late, 2);
    set(&mut (), ());
    println!("{text} {numbers:?} {late}");
}
