// Answers `START END TEXT` with where that part occurs, its length in characters, and its bytes reversed by character.
fn main() {
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let words: Vec<&str> = line.splitn(3, ' ').collect();
        let (start, end): (usize, usize) = (words[0].parse().unwrap(), words[1].parse().unwrap());
        let text = words[2];
        match text.get(start..end) {
            None => println!("None"),
            Some(part) => {
                let (first, last) = (text.find(part).unwrap(), text.rfind(part).unwrap());
                let reversed: String = part.chars().rev().collect();
                println!("{first} {last} {} {:02x?}", part.chars().count(), reversed.as_bytes());
            }
        }
    }
}
