// `set_len` fills a file up with zeros, also one that was opened for appending.
use std::fs::{self, OpenOptions};

fn main() {
    let base = std::env::temp_dir().join(format!("set_len_append_{}", std::time::UNIX_EPOCH.elapsed().unwrap().as_nanos()));
    fs::create_dir(&base).unwrap();
    let path = base.join("data");
    fs::write(&path, [1, 2]).unwrap();
    let file = OpenOptions::new().append(true).open(&path).unwrap();
    println!("{} {:?}", file.set_len(6).is_ok(), fs::read(&path).unwrap());
    fs::remove_dir_all(&base).unwrap();
}
