// Everyday shapes that a coarser borrow checker would reject.
use std::cell::RefCell;
use std::collections::HashMap;

struct Parser<'a> { rest: &'a str }

impl<'a> Parser<'a> {
    fn word(&mut self) -> &'a str {
        let (word, rest) = self.rest.split_once(' ').unwrap_or((self.rest, ""));
        self.rest = rest;
        word
    }
}

struct Halves<'a, T>(&'a mut [T]);

impl<'a, T> Iterator for Halves<'a, T> {
    type Item = &'a mut T;
    fn next(&mut self) -> Option<&'a mut T> {
        let (head, tail) = std::mem::take(&mut self.0).split_first_mut()?;
        self.0 = tail;
        Some(head)
    }
}

fn cached<'m>(cache: &'m mut HashMap<u8, String>, key: u8) -> &'m str {
    if !cache.contains_key(&key) { cache.insert(key, key.to_string()); }
    &cache[&key]
}

fn each<F>(words: &[String], mut visit: F) where F: for<'w> FnMut(&'w str) -> &'w str { for word in words { print!("{} ", visit(word)); } }
fn promoted() -> &'static [Option<i32>] { &[None, Some(1 + 2)] }

fn same<'a>(text: &'a str) -> &'a str { text }

fn function_value_is_called_with_two_lifetimes() -> &'static str {
    let call = same;
    call(&String::new());
    call("kept")
}

fn main() {
    println!("{}", function_value_is_called_with_two_lifetimes());
    let text = String::from("one two");
    let (first, second) = { let mut parser = Parser { rest: &text }; (parser.word(), parser.word()) };
    let mut numbers = vec![1, 2];
    numbers.push(numbers.len());
    for n in Halves(&mut numbers) { *n *= 2; }
    let mut views = Vec::new();
    let late = String::from("late");
    views.push(&late);
    let log = RefCell::new(Vec::new());
    let count = log.borrow().len();
    log.borrow_mut().push(count);
    each(&[text.clone()], |word| &word[1..]);
    println!("{first} {second} {numbers:?} {views:?} {} {:?} {log:?}", cached(&mut HashMap::new(), 4), promoted());
}
