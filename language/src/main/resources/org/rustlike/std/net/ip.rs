//! An address of either version.

use super::{Ipv4Addr, Ipv6Addr};
use crate::cmp::Ordering;

/// The address of a host. All of version 4 sort before all of version 6.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IpAddr {
    V4(Ipv4Addr),
    V6(Ipv6Addr),
}

impl IpAddr {
    pub const fn is_ipv4(&self) -> bool {
        matches!(self, IpAddr::V4(_))
    }

    pub const fn is_ipv6(&self) -> bool {
        matches!(self, IpAddr::V6(_))
    }

    pub const fn is_unspecified(&self) -> bool {
        match self {
            IpAddr::V4(ip) => ip.is_unspecified(),
            IpAddr::V6(ip) => ip.is_unspecified(),
        }
    }

    pub const fn is_loopback(&self) -> bool {
        match self {
            IpAddr::V4(ip) => ip.is_loopback(),
            IpAddr::V6(ip) => ip.is_loopback(),
        }
    }

    pub const fn is_multicast(&self) -> bool {
        match self {
            IpAddr::V4(ip) => ip.is_multicast(),
            IpAddr::V6(ip) => ip.is_multicast(),
        }
    }

    pub const fn to_canonical(&self) -> IpAddr {
        match self {
            IpAddr::V4(_) => *self,
            IpAddr::V6(ip) => ip.to_canonical(),
        }
    }
}

show_as! {
    IpAddr: |address| match address {
        IpAddr::V4(ip) => ip.to_string(),
        IpAddr::V6(ip) => ip.to_string(),
    };
}

convert_with! {
    [] Ipv4Addr => IpAddr: |ip| IpAddr::V4(ip);
    [] Ipv6Addr => IpAddr: |ip| IpAddr::V6(ip);
    [] [u8; 4] => IpAddr: |octets| IpAddr::V4(Ipv4Addr::from_octets(octets));
    [] [u8; 16] => IpAddr: |octets| IpAddr::V6(Ipv6Addr::from_octets(octets));
    [] [u16; 8] => IpAddr: |segments| IpAddr::V6(Ipv6Addr::from_segments(segments));
}

macro_rules! compare_as_either {
    ($($left:ident, $right:ident;)+) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { IpAddr::from(*self) == IpAddr::from(*other) }
        }

        impl PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> {
                Some(IpAddr::from(*self).cmp(&IpAddr::from(*other)))
            }
        }
    )+};
}

compare_as_either!(IpAddr, Ipv4Addr; IpAddr, Ipv6Addr; Ipv4Addr, IpAddr; Ipv6Addr, IpAddr;);
