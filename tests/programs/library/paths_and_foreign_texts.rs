// Paths, the system's text and C's strings: their parts, their owners and their comparisons.

macro_rules! show {
    ($($value:expr),+ $(,)?) => {{ $(print!("{:?}; ", $value);)+ println!(); }};
}

use std::borrow::Cow;
use std::ffi::*;
use std::path::{self, *};
use std::{env, rc::Rc, sync::Arc};

fn paths() {
    for text in ["", "/", "a/.b.c.d/", "/a/..", "./x.tar.gz"] {
        let path = Path::new(text);
        show!(path.has_root(), path.is_absolute(), path.is_relative(), path.file_prefix(), path.with_file_name("n"), path.with_extension("e"));
        show!(path.with_added_extension("e"), path.with_added_extension(""), path.iter().as_path(), path.components() < Path::new("b").components());
    }
    show!(path::absolute("/a/./b/../c/"), path::absolute("//a//b"), path::absolute(""), path::absolute("a").unwrap().ends_with("a"), is_separator('/'));
    let mut owned = PathBuf::with_capacity(20);
    owned.as_mut_os_string().push("dir/file");
    owned.set_file_name("other");
    owned.add_extension("txt");
    owned.as_mut_os_str().make_ascii_uppercase();
    show!(owned.capacity(), owned.try_reserve(1), owned.as_path(), (&owned).into_iter().count(), owned.clone().into_boxed_path().clone().into_path_buf());
    show!(owned == *"DIR//OTHER.TXT", owned == OsStr::new("DIR/OTHER.TXT/"), Cow::from(&owned) < owned.join("x"), OsString::from(owned.to_path_buf()));
    show!(Arc::<Path>::from(owned.clone()), Rc::<Path>::from(Cow::from(owned)), Prefix::VerbatimDisk(b'C').is_verbatim(), Prefix::Disk(b'C').is_verbatim());
    show!(matches!(Path::new("C:/a").components().next(), Some(Component::Prefix(prefix)) if prefix.kind().is_verbatim()));
}

fn system_text() {
    let mut text: OsString = [OsStr::new("ab"), OsStr::new("é")].into_iter().collect();
    std::fmt::Write::write_fmt(&mut text, format_args!("{}", 1)).unwrap();
    show!(text.is_ascii(), text.to_ascii_uppercase(), text.as_encoded_bytes(), text[..].to_os_string().into_encoded_bytes(), "abé1" == text, text > *"a");
    println!("{:>7}|{:?}", text.display(), <&str>::try_from(text.as_os_str()));
    show!(text.into_boxed_os_str().into_os_string(), Box::<OsStr>::default(), "x".parse::<OsString>(), Rc::<OsStr>::from(OsStr::new("r")));
}

fn c_strings() {
    let text = CString::new("é\t").unwrap();
    let tail: &CStr = &text.as_c_str()[2..];
    show!(text, text.count_bytes(), text.to_bytes(), text.to_bytes_with_nul(), text.as_bytes_with_nul(), text.to_str(), tail, text > CString::default());
    show!(text.clone().into_boxed_c_str().into_c_string().into_bytes_with_nul(), Rc::<CStr>::from(&text[..]), Cow::from(&text) == text, String::try_from(text));
    for bytes in [&b"a\0"[..], b"a\0b", b"a", b"\xFF\0"] {
        show!(CStr::from_bytes_with_nul(bytes).map(CStr::to_string_lossy).map_err(|error| error.to_string()), CStr::from_bytes_until_nul(bytes));
        show!(CString::from_vec_with_nul(bytes.to_vec()).map_err(|error| error.to_string()), CString::new(bytes).map_err(|error| error.nul_position()));
    }
    let error = CString::new([0xFF]).unwrap().into_string().unwrap_err();
    show!(error.to_string(), error.utf8_error(), error.into_cstring(), c_int::MAX, c_char::MIN);
}

fn environment() {
    env::set_var("RUSTLIKE_TEST_LIST", env::join_paths(["/a", "", "b"]).unwrap());
    show!(env::var("RUSTLIKE_TEST_LIST"), env::split_paths(&env::var_os("RUSTLIKE_TEST_LIST").unwrap()).collect::<Vec<_>>());
    show!(env::vars().filter(|pair| pair.0 == "RUSTLIKE_TEST_LIST").count(), env::vars_os().any(|pair| pair.1 == "/a::b"));
    env::remove_var("RUSTLIKE_TEST_LIST");
    env::set_var("HOME", "/home/someone");
    show!(env::var("RUSTLIKE_TEST_LIST"), env::home_dir(), env::args().len(), env::args_os().len(), env::consts::FAMILY, env::join_paths(["a:"]).unwrap_err().to_string());
}

fn main() {
    paths();
    system_text();
    c_strings();
    environment();
}
