// `truncate` needs write access: the open fails and the file keeps its contents.
use std::fs::{self, OpenOptions};

fn main() {
    let base = std::env::temp_dir().join(format!("truncate_without_write_{}", std::time::UNIX_EPOCH.elapsed().unwrap().as_nanos()));
    fs::create_dir(&base).unwrap();
    let path = base.join("data");
    fs::write(&path, "kept").unwrap();
    let opened = OpenOptions::new().read(true).truncate(true).open(&path);
    println!("{:?}", opened.err().map(|error| error.kind()));
    println!("{:?}", fs::read_to_string(&path).unwrap());
    fs::remove_dir_all(&base).unwrap();
}
