//! Child processes, for build scripts. The launcher runs each to its end when it is waited for.

use crate::collections::BTreeMap;
use crate::env;
use crate::ffi::OsStr;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::io::{self, ErrorKind, Write};
use crate::path::{Path, PathBuf};
use crate::polyglot::{self, Value};
use crate::sync::{Arc, Mutex};

/// Where one of a child's streams leads.
#[derive(Debug)]
pub struct Stdio(Route);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Route {
    Inherited,
    Piped,
    Nowhere,
}

impl Stdio {
    pub fn inherit() -> Stdio {
        Stdio(Route::Inherited)
    }

    pub fn piped() -> Stdio {
        Stdio(Route::Piped)
    }

    pub fn null() -> Stdio {
        Stdio(Route::Nowhere)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ExitStatus(i32);

impl ExitStatus {
    pub fn success(&self) -> bool {
        self.0 == 0
    }

    pub fn code(&self) -> Option<i32> {
        Some(self.0)
    }
}

impl Display for ExitStatus {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "exit status: {}", self.0)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    pub status: ExitStatus,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

#[derive(Clone)]
struct Request {
    words: Vec<String>,
    variables: BTreeMap<String, String>,
    folder: PathBuf,
    stdin: Option<Route>,
    stdout: Option<Route>,
    stderr: Option<Route>,
}

impl Request {
    fn run(&self, input: Vec<u8>, otherwise: Route) -> io::Result<Output> {
        let variables: Vec<String> =
            self.variables.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let folder = text(env::current_dir()?.join(&self.folder));
        let ended = polyglot::import("rustlike.processes")
            .and_then(|launcher| launcher.call((self.words.clone(), variables, folder, input)))
            .map_err(|_| io::Error::new(ErrorKind::Unsupported, "only a build script can start a process"))?;
        if ended.is_null() {
            return Err(ErrorKind::NotFound.into());
        }
        Ok(Output {
            status: ExitStatus(member(&ended, "status")?),
            stdout: route(member(&ended, "out")?, self.stdout.unwrap_or(otherwise), io::stdout())?,
            stderr: route(member(&ended, "err")?, self.stderr.unwrap_or(otherwise), io::stderr())?,
        })
    }
}

fn member<T>(object: &Value, name: &str) -> io::Result<T> {
    object.get(name).and_then(|value| value.to()).map_err(io::Error::other)
}

/// Gives what a child wrote if it was piped, and else passes it on.
fn route(written: Vec<u8>, route: Route, mut own: impl Write) -> io::Result<Vec<u8>> {
    match route {
        Route::Piped => Ok(written),
        Route::Inherited => own.write_all(&written).map(|()| Vec::new()),
        Route::Nowhere => Ok(Vec::new()),
    }
}

fn text(word: impl AsRef<OsStr>) -> String {
    word.as_ref().to_string_lossy().into_owned()
}

pub struct Command(Request);

impl Command {
    pub fn new<S: AsRef<OsStr>>(program: S) -> Command {
        let (words, variables) = (vec![text(program)], env::vars().collect());
        Command(Request { words, variables, folder: PathBuf::new(), stdin: None, stdout: None, stderr: None })
    }

    pub fn arg<S: AsRef<OsStr>>(&mut self, argument: S) -> &mut Command {
        self.0.words.push(text(argument));
        self
    }

    pub fn args<I: IntoIterator<Item = S>, S: AsRef<OsStr>>(&mut self, arguments: I) -> &mut Command {
        self.0.words.extend(arguments.into_iter().map(text));
        self
    }

    pub fn env<K: AsRef<OsStr>, V: AsRef<OsStr>>(&mut self, name: K, value: V) -> &mut Command {
        self.envs([(name, value)])
    }

    pub fn envs<I, K, V>(&mut self, variables: I) -> &mut Command
    where
        I: IntoIterator<Item = (K, V)>,
        K: AsRef<OsStr>,
        V: AsRef<OsStr>,
    {
        self.0.variables.extend(variables.into_iter().map(|(name, value)| (text(name), text(value))));
        self
    }

    pub fn env_remove<K: AsRef<OsStr>>(&mut self, name: K) -> &mut Command {
        self.0.variables.remove(&text(name));
        self
    }

    pub fn env_clear(&mut self) -> &mut Command {
        self.0.variables.clear();
        self
    }

    pub fn current_dir<P: AsRef<Path>>(&mut self, folder: P) -> &mut Command {
        self.0.folder = folder.as_ref().to_path_buf();
        self
    }

    pub fn stdin<T: Into<Stdio>>(&mut self, stream: T) -> &mut Command {
        self.0.stdin = Some(stream.into().0);
        self
    }

    pub fn stdout<T: Into<Stdio>>(&mut self, stream: T) -> &mut Command {
        self.0.stdout = Some(stream.into().0);
        self
    }

    pub fn stderr<T: Into<Stdio>>(&mut self, stream: T) -> &mut Command {
        self.0.stderr = Some(stream.into().0);
        self
    }

    pub fn output(&mut self) -> io::Result<Output> {
        self.0.run(Vec::new(), Route::Piped)
    }

    pub fn status(&mut self) -> io::Result<ExitStatus> {
        self.spawn()?.wait()
    }

    pub fn spawn(&mut self) -> io::Result<Child> {
        let input = Arc::new(Mutex::new(Vec::new()));
        let stdin = (self.0.stdin == Some(Route::Piped)).then(|| ChildStdin(input.clone()));
        Ok(Child { stdin, request: self.0.clone(), input, ended: None })
    }
}

impl Debug for Command {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let words: Vec<String> = self.0.words.iter().map(|word| format!("{word:?}")).collect();
        f.write_str(&words.join(" "))
    }
}

pub struct Child {
    pub stdin: Option<ChildStdin>,
    request: Request,
    input: Arc<Mutex<Vec<u8>>>,
    ended: Option<Output>,
}

impl Child {
    pub fn wait(&mut self) -> io::Result<ExitStatus> {
        Ok(self.finish()?.status)
    }

    pub fn wait_with_output(mut self) -> io::Result<Output> {
        self.finish().cloned()
    }

    fn finish(&mut self) -> io::Result<&Output> {
        self.stdin = None;
        let ended = match self.ended.take() {
            Some(ended) => ended,
            None => self.request.run(self.input.lock().unwrap().clone(), Route::Inherited)?,
        };
        Ok(self.ended.insert(ended))
    }
}

/// Gathers what a child will read.
pub struct ChildStdin(Arc<Mutex<Vec<u8>>>);

impl Write for ChildStdin {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
