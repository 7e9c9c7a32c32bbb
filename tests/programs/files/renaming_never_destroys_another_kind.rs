// A rename replaces a file by a file, or an empty folder by a folder, and nothing else.
use std::fs::{self, File, OpenOptions};
use std::io::Write;

fn main() {
    let base = std::env::temp_dir().join(format!("rename_kinds_{}", std::time::UNIX_EPOCH.elapsed().unwrap().as_nanos()));
    for folder in ["empty", "full", "other"] {
        fs::create_dir_all(base.join(folder)).unwrap();
    }
    fs::write(base.join("full/kept"), "kept").unwrap();
    fs::write(base.join("old"), "old").unwrap();
    let mut file = File::create(base.join("new")).unwrap();
    file.write_all(b"new").unwrap();
    for (from, to) in [("new", "empty"), ("other", "full"), ("new", "old"), ("full", "empty"), ("gone", "old")] {
        println!("{from} onto {to}: {:?}", fs::rename(base.join(from), base.join(to)).map_err(|error| error.kind()));
    }
    println!("{:?}", file.sync_all().is_ok());
    println!("{:?} {:?}", fs::read_to_string(base.join("old")).ok(), fs::read_to_string(base.join("empty/kept")).ok());
    println!("{:?}", OpenOptions::new().open(base.join("old")).err().map(|error| error.kind()));
    println!("{:?}", OpenOptions::new().append(true).truncate(true).open(base.join("old")).err().map(|error| error.kind()));
    fs::remove_dir_all(&base).unwrap();
}
