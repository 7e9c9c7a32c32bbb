// A file may be opened for reading and appending at once; reading starts at the beginning.
use std::fs::{self, OpenOptions};
use std::io::{Read, Write};

fn main() {
    let base = std::env::temp_dir().join(format!("read_and_append_{}", std::time::UNIX_EPOCH.elapsed().unwrap().as_nanos()));
    fs::create_dir(&base).unwrap();
    let path = base.join("log");
    fs::write(&path, "old").unwrap();
    if let Ok(mut file) = OpenOptions::new().read(true).append(true).open(&path) {
        let mut text = String::new();
        println!("{:?} {text}", file.read_to_string(&mut text).ok());
        println!("{}", file.write_all(b" new").is_ok());
    }
    println!("{}", fs::read_to_string(&path).unwrap());
    fs::remove_dir_all(&base).unwrap();
}
