fn main() {
    let pair = (Some(String::new()), String::new());
    let take = || if let (Some(text), _) = pair { text } else { String::new() };
    println!("{} {}", take(), pair.1); //~ ERROR E0382
}
