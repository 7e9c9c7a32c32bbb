//! Asking for the stack's frames. A program cannot see them here, so a capture is `Unsupported`.

use crate::env;
use crate::fmt::{self, Debug, Display, Formatter};

/// Whether a backtrace has frames, and if not, why.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BacktraceStatus {
    Unsupported,
    Disabled,
    Captured,
}

/// What came of asking for the frames.
pub struct Backtrace {
    wanted: bool,
}

impl Backtrace {
    pub fn capture() -> Backtrace {
        let setting = env::var("RUST_LIB_BACKTRACE").or_else(|_| env::var("RUST_BACKTRACE"));
        Backtrace { wanted: setting.is_ok_and(|setting| setting != "0") }
    }

    pub fn force_capture() -> Backtrace {
        Backtrace { wanted: true }
    }

    pub const fn disabled() -> Backtrace {
        Backtrace { wanted: false }
    }

    pub fn status(&self) -> BacktraceStatus {
        if self.wanted {
            BacktraceStatus::Unsupported
        } else {
            BacktraceStatus::Disabled
        }
    }
}

impl Debug for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if self.wanted { "<unsupported>" } else { "<disabled>" })
    }
}

impl Display for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if self.wanted { "unsupported backtrace" } else { "disabled backtrace" })
    }
}
