// Renaming a directory onto an existing file fails and keeps the file.
use std::fs;

fn main() {
    let base = std::env::temp_dir().join(format!("rename_dir_onto_file_{}", std::time::UNIX_EPOCH.elapsed().unwrap().as_nanos()));
    fs::create_dir_all(base.join("folder")).unwrap();
    fs::write(base.join("file"), "precious").unwrap();
    println!("{}", fs::rename(base.join("folder"), base.join("file")).is_err());
    println!("{:?}", fs::read_to_string(base.join("file")).ok());
    fs::remove_dir_all(&base).unwrap();
}
