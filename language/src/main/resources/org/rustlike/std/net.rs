//! Network addresses as plain data. There are no sockets.

/// Makes each type print the text that an expression gives, padded, for both `{}` and `{:?}`.
macro_rules! show_as {
    ($($type:ident: |$this:ident| $text:expr;)+) => {$(
        impl crate::fmt::Display for $type {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                let $this = self;
                f.pad(&$text)
            }
        }

        debug_with! { [] $type: |address, f| crate::fmt::Display::fmt(address, f); }
    )+};
}

#[impls(Not, BitAnd, BitAndAssign, BitOr, BitOrAssign, Step)]
mod bits;
mod ip;
mod ipv4;
mod ipv6;
#[impls(FromStr)]
mod parse;
mod socket;

pub use self::ip::IpAddr;
pub use self::ipv4::Ipv4Addr;
pub use self::ipv6::Ipv6Addr;
pub use self::parse::AddrParseError;
pub use self::socket::{SocketAddr, SocketAddrV4, SocketAddrV6};

/// Which halves of a connection to close.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shutdown {
    Read,
    Write,
    Both,
}
