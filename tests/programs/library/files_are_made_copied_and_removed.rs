// A folder of its own under the temporary one, from its making to its removal.

macro_rules! show {
    ($($value:expr),+ $(,)?) => {{ $(print!("{:?}; ", $value);)+ println!(); }};
}

use std::fs::{self, File};
use std::io::{Result, Write};
use std::time::{SystemTime, UNIX_EPOCH};
use std::{env, path::Path};

fn main() -> Result<()> {
    let start = env::current_dir()?;
    let folder = env::temp_dir().join(format!("rustlike-files-{}-{}", std::process::id(), SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_nanos()));
    fs::create_dir(&folder)?;
    env::set_current_dir(&folder)?;
    File::create_new("a")?.write_all(b"one")?;
    File::options().append(true).open("a")?.write_all(b" two")?;
    show!(File::create_new("a").unwrap_err().kind(), fs::copy("a", "b")?, fs::exists("b")?, Path::new("c").try_exists()?, fs::read_to_string("b")?);
    let found = Path::new("b").symlink_metadata()?;
    show!(found.file_type().is_file(), found.is_dir(), found.is_symlink(), found.modified()? > UNIX_EPOCH, fs::canonicalize("./b")? == folder.canonicalize()?.join("b"));
    show!(fs::remove_dir(&folder).unwrap_err().kind(), std::io::Error::last_os_error().kind());
    fs::remove_file("a")?;
    fs::remove_file("b")?;
    env::set_current_dir(start)?;
    fs::remove_dir(&folder)
}
