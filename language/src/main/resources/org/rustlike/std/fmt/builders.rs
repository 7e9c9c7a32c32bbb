//! Helpers for `Debug` impls, which lay out one line for `{:?}` and many for `{:#?}`.

use super::{Debug, Display, Formatter, Result, Write};

/// Indents each line written through it.
struct Indented<'a> {
    out: &'a mut (dyn Write + 'a),
    at_line_start: bool,
}

impl Write for Indented<'_> {
    fn write_str(&mut self, text: &str) -> Result {
        for line in text.split_inclusive('\n') {
            if self.at_line_start {
                self.out.write_str("    ")?;
            }
            self.at_line_start = line.ends_with('\n');
            self.out.write_str(line)?;
        }
        Ok(())
    }
}

/// What the builders share: a list of entries, and the first error in writing it.
struct Entries<'a, 'b> {
    f: &'a mut Formatter<'b>,
    result: Result,
    count: usize,
}

impl<'a, 'b> Entries<'a, 'b> {
    fn new(f: &'a mut Formatter<'b>, opening: &str) -> Self {
        let result = f.write_str(opening);
        Entries { f, result, count: 0 }
    }

    /// Starts an entry; `first` goes before the first one.
    fn begin(&mut self, first: &str) {
        if !self.f.alternate() {
            self.text(if self.count == 0 { first } else { ", " });
        } else if self.count == 0 {
            self.text(first.trim_end());
            self.text("\n");
        }
        self.count += 1;
    }

    /// Writes `label`, `value` and `suffix`, as the start of an entry or as its rest.
    fn part(&mut self, starts_entry: bool, label: &str, value: &dyn Debug, suffix: &str) {
        if self.result.is_err() {
            return;
        }
        self.result = if self.f.alternate() {
            let mut indented = Indented { out: &mut *self.f.out, at_line_start: starts_entry };
            labelled(&mut Formatter { out: &mut indented, spec: self.f.spec }, label, value, suffix)
        } else {
            labelled(self.f, label, value, suffix)
        };
    }

    fn ending(&self) -> &'static str {
        if self.f.alternate() {
            ",\n"
        } else {
            ""
        }
    }

    fn entry(&mut self, first: &str, label: &str, value: &dyn Debug) {
        self.begin(first);
        let ending = self.ending();
        self.part(true, label, value, ending);
    }

    /// Writes the `..` that stands for entries left out.
    fn ellipsis(&mut self, first: &str) {
        let alone = self.count == 0;
        self.text(if alone {
            first
        } else if self.f.alternate() {
            "    "
        } else {
            ", "
        });
        self.text(if !alone && self.f.alternate() { "..\n" } else { ".." });
    }

    fn text(&mut self, text: &str) {
        if self.result.is_ok() {
            self.result = self.f.write_str(text);
        }
    }

    fn close(&mut self, closing: &str) -> Result {
        self.text(closing);
        self.result
    }
}

fn labelled(f: &mut Formatter<'_>, label: &str, value: &dyn Debug, suffix: &str) -> Result {
    if !label.is_empty() {
        f.write_str(label)?;
        f.write_str(": ")?;
    }
    Debug::fmt(value, f)?;
    if suffix.is_empty() {
        Ok(())
    } else {
        f.write_str(suffix)
    }
}

/// Writes `Name { field: value }`.
pub struct DebugStruct<'a, 'b> {
    entries: Entries<'a, 'b>,
}

impl<'a, 'b> DebugStruct<'a, 'b> {
    pub(super) fn new(f: &'a mut Formatter<'b>, name: &str) -> Self {
        DebugStruct { entries: Entries::new(f, name) }
    }

    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        self.entries.entry(" { ", name, value);
        self
    }

    pub fn finish(&mut self) -> Result {
        let closing = if self.entries.count == 0 {
            ""
        } else if self.entries.f.alternate() {
            "}"
        } else {
            " }"
        };
        self.entries.close(closing)
    }

    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.entries.ellipsis(" { ");
        if self.entries.count == 0 {
            self.entries.close(" }")
        } else {
            self.finish()
        }
    }
}

/// Writes `Name(value)`, or a tuple if the name is empty.
pub struct DebugTuple<'a, 'b> {
    entries: Entries<'a, 'b>,
    is_anonymous: bool,
}

impl<'a, 'b> DebugTuple<'a, 'b> {
    pub(super) fn new(f: &'a mut Formatter<'b>, name: &str) -> Self {
        DebugTuple { entries: Entries::new(f, name), is_anonymous: name.is_empty() }
    }

    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.entries.entry("(", "", value);
        self
    }

    pub fn finish(&mut self) -> Result {
        let closing = match self.entries.count {
            0 => "",
            1 if self.is_anonymous && !self.entries.f.alternate() => ",)",
            _ => ")",
        };
        self.entries.close(closing)
    }

    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.entries.ellipsis("(");
        self.entries.close(")")
    }
}

macro_rules! sequence_builder {
    ($name:ident $opening:literal $closing:literal) => {
        /// Writes values between brackets.
        pub struct $name<'a, 'b> {
            entries: Entries<'a, 'b>,
        }

        impl<'a, 'b> $name<'a, 'b> {
            pub(super) fn new(f: &'a mut Formatter<'b>) -> Self {
                $name { entries: Entries::new(f, $opening) }
            }

            pub fn entry(&mut self, value: &dyn Debug) -> &mut Self {
                self.entries.entry("", "", value);
                self
            }

            pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, values: I) -> &mut Self {
                for value in values {
                    self.entry(&value);
                }
                self
            }

            pub fn finish(&mut self) -> Result {
                self.entries.close($closing)
            }

            pub fn finish_non_exhaustive(&mut self) -> Result {
                self.entries.ellipsis("");
                self.finish()
            }
        }
    };
}

sequence_builder!(DebugList "[" "]");
sequence_builder!(DebugSet "{" "}");

/// Writes `{key: value}`.
pub struct DebugMap<'a, 'b> {
    entries: Entries<'a, 'b>,
}

impl<'a, 'b> DebugMap<'a, 'b> {
    pub(super) fn new(f: &'a mut Formatter<'b>) -> Self {
        DebugMap { entries: Entries::new(f, "{") }
    }

    pub fn key(&mut self, key: &dyn Debug) -> &mut Self {
        self.entries.begin("");
        self.entries.part(true, "", key, ": ");
        self
    }

    pub fn value(&mut self, value: &dyn Debug) -> &mut Self {
        let ending = self.entries.ending();
        self.entries.part(false, "", value, ending);
        self
    }

    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self {
        self.key(key).value(value)
    }

    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, pairs: I) -> &mut Self {
        for (key, value) in pairs {
            self.entry(&key, &value);
        }
        self
    }

    pub fn finish(&mut self) -> Result {
        self.entries.close("}")
    }

    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.entries.ellipsis("");
        self.finish()
    }
}

/// A value that prints by calling a function.
pub struct FromFn<F>(F);

pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> {
    FromFn(f)
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}
