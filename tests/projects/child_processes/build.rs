use std::io::Write;
use std::process::{Command, Stdio};

fn compiles(code: &str) -> bool {
    let mut child = Command::new(std::env::var("RUSTC").unwrap())
        .args(["--crate-type=lib", "--emit=metadata", "--out-dir", &std::env::var("OUT_DIR").unwrap(), "-"])
        .stdin(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(code.as_bytes()).unwrap();
    child.wait().unwrap().success()
}

fn main() {
    let mut shell = Command::new("/bin/sh");
    shell.env_clear().env("A", "1").envs([("B", "2"), ("C", "3")]).env_remove("B").current_dir("src");
    let listed = shell.arg("-c").arg("echo $A$B$C *").stdout(Stdio::piped()).spawn().unwrap().wait_with_output().unwrap();
    let failed = Command::new("/bin/sh").args(["-c", "exit 3"]).stdout(Stdio::inherit()).status().unwrap();
    let missing = Command::new("no-such-program").output().unwrap_err().kind();
    let probes = [compiles("pub fn f() -> u128 { 1 }"), compiles("pub use std::no_such_item;")];
    let locked = std::fs::metadata("build.rs").unwrap().permissions().readonly();
    let listed = String::from_utf8_lossy(&listed.stdout);
    println!("cargo:rustc-env=FOUND={} {:?} {missing:?} {probes:?} {locked}", listed.trim(), failed.code());
}
