//! Addresses of version 4.

use super::Ipv6Addr;

/// Four bytes, the most significant first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ipv4Addr {
    octets: [u8; 4],
}

impl Ipv4Addr {
    pub const BITS: u32 = 32;
    pub const UNSPECIFIED: Ipv4Addr = Ipv4Addr::new(0, 0, 0, 0);
    pub const LOCALHOST: Ipv4Addr = Ipv4Addr::new(127, 0, 0, 1);
    pub const BROADCAST: Ipv4Addr = Ipv4Addr::new(255, 255, 255, 255);

    pub const fn new(a: u8, b: u8, c: u8, d: u8) -> Ipv4Addr {
        Ipv4Addr { octets: [a, b, c, d] }
    }

    pub const fn from_octets(octets: [u8; 4]) -> Ipv4Addr {
        Ipv4Addr { octets }
    }

    pub const fn octets(&self) -> [u8; 4] {
        self.octets
    }

    pub const fn from_bits(bits: u32) -> Ipv4Addr {
        Ipv4Addr { octets: bits.to_be_bytes() }
    }

    pub const fn to_bits(self) -> u32 {
        u32::from_be_bytes(self.octets)
    }

    pub const fn is_unspecified(&self) -> bool {
        matches!(self.octets, [0, 0, 0, 0])
    }

    pub const fn is_loopback(&self) -> bool {
        matches!(self.octets, [127, ..])
    }

    pub const fn is_private(&self) -> bool {
        matches!(self.octets, [10, ..] | [172, 16..=31, ..] | [192, 168, ..])
    }

    pub const fn is_link_local(&self) -> bool {
        matches!(self.octets, [169, 254, ..])
    }

    pub const fn is_multicast(&self) -> bool {
        matches!(self.octets, [224..=239, ..])
    }

    pub const fn is_broadcast(&self) -> bool {
        matches!(self.octets, [255, 255, 255, 255])
    }

    pub const fn is_documentation(&self) -> bool {
        matches!(self.octets, [192, 0, 2, _] | [198, 51, 100, _] | [203, 0, 113, _])
    }

    pub const fn to_ipv6_compatible(&self) -> Ipv6Addr {
        Ipv6Addr::from_bits(self.to_bits() as u128)
    }

    pub const fn to_ipv6_mapped(&self) -> Ipv6Addr {
        Ipv6Addr::from_bits(0xFFFF << 32 | self.to_bits() as u128)
    }
}

show_as! { Ipv4Addr: |ip| ip.octets.map(|octet| octet.to_string()).join("."); }

convert_with! {
    [] [u8; 4] => Ipv4Addr: |octets| Ipv4Addr { octets };
    [] u32 => Ipv4Addr: |bits| Ipv4Addr::from_bits(bits);
    [] Ipv4Addr => u32: |ip| ip.to_bits();
}
