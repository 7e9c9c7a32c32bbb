//! Addresses of version 6.

use super::{IpAddr, Ipv4Addr};
use crate::array;

/// Eight segments, the most significant first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ipv6Addr {
    segments: [u16; 8],
}

impl Ipv6Addr {
    pub const BITS: u32 = 128;
    pub const UNSPECIFIED: Ipv6Addr = Ipv6Addr::new(0, 0, 0, 0, 0, 0, 0, 0);
    pub const LOCALHOST: Ipv6Addr = Ipv6Addr::new(0, 0, 0, 0, 0, 0, 0, 1);

    pub const fn new(a: u16, b: u16, c: u16, d: u16, e: u16, f: u16, g: u16, h: u16) -> Ipv6Addr {
        Ipv6Addr { segments: [a, b, c, d, e, f, g, h] }
    }

    pub const fn from_segments(segments: [u16; 8]) -> Ipv6Addr {
        Ipv6Addr { segments }
    }

    pub const fn segments(&self) -> [u16; 8] {
        self.segments
    }

    pub const fn from_octets(octets: [u8; 16]) -> Ipv6Addr {
        Ipv6Addr::from_bits(u128::from_be_bytes(octets))
    }

    pub const fn octets(&self) -> [u8; 16] {
        self.to_bits().to_be_bytes()
    }

    pub const fn from_bits(bits: u128) -> Ipv6Addr {
        Ipv6Addr { segments: array::from_fn(|index| (bits >> (112 - 16 * index)) as u16) }
    }

    pub const fn to_bits(self) -> u128 {
        self.segments.iter().fold(0, |bits, segment| bits << 16 | *segment as u128)
    }

    pub const fn is_unspecified(&self) -> bool {
        matches!(self.segments, [0, 0, 0, 0, 0, 0, 0, 0])
    }

    pub const fn is_loopback(&self) -> bool {
        matches!(self.segments, [0, 0, 0, 0, 0, 0, 0, 1])
    }

    pub const fn is_unique_local(&self) -> bool {
        matches!(self.segments, [0xFC00..=0xFDFF, ..])
    }

    pub const fn is_unicast_link_local(&self) -> bool {
        matches!(self.segments, [0xFE80..=0xFEBF, ..])
    }

    pub const fn is_multicast(&self) -> bool {
        matches!(self.segments, [0xFF00..=0xFFFF, ..])
    }

    pub const fn to_ipv4_mapped(&self) -> Option<Ipv4Addr> {
        if self.segments[5] == 0xFFFF {
            self.to_ipv4()
        } else {
            None
        }
    }

    pub const fn to_ipv4(&self) -> Option<Ipv4Addr> {
        match self.segments {
            [0, 0, 0, 0, 0, 0 | 0xFFFF, high, low] => {
                Some(Ipv4Addr::from_bits((high as u32) << 16 | low as u32))
            }
            _ => None,
        }
    }

    pub const fn to_canonical(&self) -> IpAddr {
        match self.to_ipv4_mapped() {
            Some(ip) => IpAddr::V4(ip),
            None => IpAddr::V6(*self),
        }
    }

    /// The form of RFC 5952: `::` stands for the first of the longest runs of zeros, if that has two or more.
    fn text(&self) -> String {
        if let Some(ip) = self.to_ipv4_mapped() {
            return format!("::ffff:{ip}");
        }
        let zeros_from =
            |start: usize| self.segments[start..].iter().take_while(|segment| **segment == 0).count();
        let start = (0..8).rev().max_by_key(|start| zeros_from(*start)).unwrap();
        match zeros_from(start) {
            0 | 1 => in_hex(&self.segments),
            len => in_hex(&self.segments[..start]) + "::" + &in_hex(&self.segments[start + len..]),
        }
    }
}

fn in_hex(segments: &[u16]) -> String {
    segments.iter().map(|segment| format!("{segment:x}")).collect::<Vec<String>>().join(":")
}

show_as! { Ipv6Addr: |ip| ip.text(); }

convert_with! {
    [] [u16; 8] => Ipv6Addr: |segments| Ipv6Addr { segments };
    [] [u8; 16] => Ipv6Addr: |octets| Ipv6Addr::from_octets(octets);
    [] u128 => Ipv6Addr: |bits| Ipv6Addr::from_bits(bits);
    [] Ipv6Addr => u128: |ip| ip.to_bits();
}
