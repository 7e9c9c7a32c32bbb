//! Counts the words of standard input and charts the most frequent.
//!
//!     rlk examples/word_frequency.rs [HOW_MANY] < FILE

use std::cmp::Reverse;
use std::collections::HashMap;
use std::error::Error;
use std::io::{self, BufRead};

const BAR_WIDTH: usize = 30;

fn count_words(input: impl BufRead) -> io::Result<HashMap<String, usize>> {
    let mut counts = HashMap::new();
    for line in input.lines() {
        for word in line?.split(|c: char| !c.is_alphanumeric() && c != '\'').filter(|word| !word.is_empty()) {
            *counts.entry(word.to_lowercase()).or_insert(0) += 1;
        }
    }
    Ok(counts)
}

fn main() -> Result<(), Box<dyn Error>> {
    let how_many = match std::env::args().nth(1) {
        Some(text) => text.parse()?,
        None => 5,
    };
    let mut ranking: Vec<(String, usize)> = count_words(io::stdin().lock())?.into_iter().collect();
    ranking.sort_by_cached_key(|(word, count)| (Reverse(*count), word.clone()));
    println!("{} words, {} different", ranking.iter().map(|(_, count)| count).sum::<usize>(), ranking.len());

    ranking.truncate(how_many);
    let widest = ranking.iter().map(|(word, _)| word.chars().count()).max().unwrap_or(0);
    for (word, count) in &ranking {
        println!("{word:<widest$} {count:>6} {}", "#".repeat(count * BAR_WIDTH / ranking[0].1));
    }
    Ok(())
}
