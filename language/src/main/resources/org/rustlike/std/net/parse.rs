//! Reading addresses from text.

use super::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::num::Unsigned;
use crate::str::FromStr;

/// Digits alone: the integers' own parser would take a sign too.
fn number<T: Unsigned>(text: &str, radix: u32) -> Option<T> {
    if text.starts_with('+') {
        None
    } else {
        T::from_str_radix(text, radix).ok()
    }
}

fn ipv4(text: &str) -> Option<Ipv4Addr> {
    // Other parsers read a leading zero as octal, so it is refused.
    let octet =
        |part: &str| if part.len() > 1 && part.starts_with('0') { None } else { number::<u8>(part, 10) };
    let octets: Vec<u8> = text.split('.').map(octet).collect::<Option<_>>()?;
    Some(Ipv4Addr::from_octets(octets.try_into().ok()?))
}

/// The segments on one side of a `::`. The last two of an address may be written as an address of version 4.
fn segments(text: &str, ends_address: bool) -> Option<Vec<u16>> {
    let mut all = Vec::new();
    let mut parts = text.split(':').peekable();
    while let Some(part) = parts.next().filter(|_| !text.is_empty()) {
        match ipv4(part) {
            Some(ip) if ends_address && parts.peek().is_none() => {
                all.extend([(ip.to_bits() >> 16) as u16, ip.to_bits() as u16])
            }
            _ if part.len() <= 4 => all.push(number::<u16>(part, 16)?),
            _ => return None,
        }
    }
    Some(all)
}

fn ipv6(text: &str) -> Option<Ipv6Addr> {
    let all = match text.split_once("::") {
        None => segments(text, true)?,
        Some((head, tail)) => {
            let (head, tail) = (segments(head, false)?, segments(tail, true)?);
            let zeros = vec![0; 7usize.checked_sub(head.len() + tail.len())? + 1];
            [head, zeros, tail].concat()
        }
    };
    Some(Ipv6Addr::from_segments(all.try_into().ok()?))
}

fn socket_v4(text: &str) -> Option<SocketAddrV4> {
    let (ip, port) = text.split_once(':')?;
    Some(SocketAddrV4::new(ipv4(ip)?, number(port, 10)?))
}

fn socket_v6(text: &str) -> Option<SocketAddrV6> {
    let (host, port) = text.strip_prefix('[')?.split_once("]:")?;
    let (ip, scope) = host.split_once('%').unwrap_or((host, "0"));
    Some(SocketAddrV6::new(ipv6(ip)?, number(port, 10)?, 0, number(scope, 10)?))
}

macro_rules! parsers {
    ($($type:ident, $kind:ident, $what:literal: |$text:ident| $parse:expr;)+) => {
        #[derive(Clone, Debug, PartialEq, Eq)]
        enum Wanted { $($kind),+ }

        impl Display for AddrParseError {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str(match self.0 { $(Wanted::$kind => concat!("invalid ", $what, " address syntax")),+ })
            }
        }

        $(impl FromStr for $type {
            type Err = AddrParseError;

            fn from_str($text: &str) -> Result<$type, AddrParseError> { $parse.ok_or(AddrParseError(Wanted::$kind)) }
        })+
    };
}

parsers! {
    IpAddr, Ip, "IP": |text| ipv4(text).map(IpAddr::V4).or_else(|| ipv6(text).map(IpAddr::V6));
    Ipv4Addr, Ipv4, "IPv4": |text| ipv4(text);
    Ipv6Addr, Ipv6, "IPv6": |text| ipv6(text);
    SocketAddr, Socket, "socket": |text|
        socket_v4(text).map(SocketAddr::V4).or_else(|| socket_v6(text).map(SocketAddr::V6));
    SocketAddrV4, SocketV4, "IPv4 socket": |text| socket_v4(text);
    SocketAddrV6, SocketV6, "IPv6 socket": |text| socket_v6(text);
}

/// Text is not an address of the kind asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddrParseError(Wanted);

impl Error for AddrParseError {}
