// Loans travel through library signatures, closures, cells and trait objects.
use std::cell::Cell;
use std::collections::HashMap;
use std::fmt::Debug;

fn collected(mut words: Vec<String>) -> usize {
    let views: Vec<&str> = words.iter().map(|word| word.as_str()).collect();
    words.clear(); //~ ERROR E0502
    views.len()
}

fn stored_by_closure() {
    let mut kept = Vec::new();
    {
        let short = 1;
        let mut keep = |value| kept.push(value);
        keep(&short); //~ ERROR E0597
    }
    println!("{kept:?}");
}

fn through_cell() {
    let cell = Cell::new(&0);
    {
        let short = 1;
        cell.set(&short); //~ ERROR E0597
    }
    println!("{}", cell.get());
}

fn boxed(value: &u8) -> Box<dyn Debug> {
    Box::new(value) //~ ERROR
}

fn conditional(map: &mut HashMap<u8, String>) -> &String {
    if let Some(found) = map.get(&1) { return found; }
    map.insert(1, String::new()); //~ ERROR E0502
    &map[&1]
}

fn key_of_element(words: &mut [String]) {
    words.sort_by_key(|word| word.as_str()); //~ ERROR
}



fn index_of_itself(mut items: Vec<usize>) {
    items[items.len() - 1] = 0; //~ ERROR E0502
}

struct Word;

impl std::str::FromStr for Word {
    type Err = ();
    fn from_str(text: &'static str) -> Result<Word, ()> { Ok(Word) } //~ ERROR E0308
}

fn twice_without_mut() {
    let items = vec![1]; //~ ERROR E0596
    items.push(2);
    items.push(3);
}

fn ignored_by_closure_after_move(name: String) {
    drop(name);
    let ignore = || { let _ = name; }; //~ ERROR E0382
}

fn main() {}
