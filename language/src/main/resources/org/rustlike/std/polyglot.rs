//! The host's and other languages' values, for scripts. Whether an operation fits a value is checked when it is done.

use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics::{foreign, Ptr};

/// Any value of the host or of another language. A clone is another handle to the same value.
#[derive(Clone)]
pub struct Value(Ptr<Opaque>);

struct Opaque(u8, u8);

impl Value {
    /// Converts to a declared type, as an argument from the host is converted.
    pub fn to<T>(&self) -> Result<T, String> {
        foreign("convert", self, "", ())
    }

    /// Reads a member, or a map's entry.
    pub fn get(&self, name: &str) -> Result<Value, String> {
        foreign("get", self, name, ())
    }

    pub fn set<T>(&self, name: &str, value: T) -> Result<(), String> {
        foreign("set", self, name, value)
    }

    /// The names of the members.
    pub fn members(&self) -> Result<Vec<String>, String> {
        foreign("members", self, "", ())
    }

    /// Calls a method. The arguments are a tuple, an array or a `Vec`.
    pub fn invoke<A>(&self, name: &str, arguments: A) -> Result<Value, String> {
        foreign("invoke", self, name, arguments)
    }

    /// Calls the value itself. The arguments are a tuple, an array or a `Vec`.
    pub fn call<A>(&self, arguments: A) -> Result<Value, String> {
        foreign("call", self, "", arguments)
    }

    /// The number of elements or entries.
    pub fn len(&self) -> Result<usize, String> {
        foreign("len", self, "", ())
    }

    pub fn element(&self, index: usize) -> Result<Value, String> {
        foreign("element", self, "", index)
    }

    pub fn set_element<T>(&self, index: usize, value: T) -> Result<(), String> {
        foreign("set_element", self, "", (index, value))
    }

    pub fn type_name(&self) -> Result<String, String> {
        foreign("type_name", self, "", ())
    }

    pub fn is_null(&self) -> bool {
        foreign("is_null", self, "", ()) == Ok(true)
    }
}

impl Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let text: Result<String, String> = foreign("display", self, "", ());
        f.pad(text.as_deref().unwrap_or("<foreign value>"))
    }
}

impl Debug for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

/// Runs code of another language, if the context allows polyglot access.
pub fn eval(language: &str, code: &str) -> Result<Value, String> {
    foreign("eval", &(), language, code)
}

/// Reads from the bindings that all languages of the context share.
pub fn import(name: &str) -> Result<Value, String> {
    foreign("import", &(), name, ())
}

pub fn export<T>(name: &str, value: T) -> Result<(), String> {
    foreign("export", &(), name, value)
}
