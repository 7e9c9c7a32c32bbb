// Which texts are network addresses, how they print, and what kind each is.

macro_rules! show {
    ($($value:expr),+ $(,)?) => {{ $(print!("{:?}; ", $value);)+ println!(); }};
}

use std::net::*;

fn main() {
    let texts = "0.0.0.0 127.0.0.1 172.31.0.1 169.254.1.1 224.0.0.1 255.255.255.255 203.0.113.9 1.2.3 1.2.3.04 1.2.3.256 +1.2.3.4 1.2.3.4. \
        :: ::1 1:: ::ffff:1.2.3.4 ::1.2.3.4 1:0:0:2:0:0:3:4 1:0:2:0:0:0:3:0 1:2:3:4:5:6:7:: 1:2:3:4:5:6:1.2.3.4 FE80::1 fd00::a ff02::2 \
        1:2:3:4:5:6:7:8:: ::: 1::2::3 :1 1.2.3.4:: 00001:: 1:2:3:4:5:6:7 ::+1";
    for text in texts.split(' ') {
        match text.parse::<IpAddr>() {
            Ok(IpAddr::V4(ip)) => show!(ip, ip.is_private(), ip.is_link_local(), ip.is_broadcast(), ip.is_documentation(), ip.to_ipv6_compatible(), ip.to_ipv6_mapped()),
            Ok(IpAddr::V6(ip)) => show!(ip, ip.is_unique_local(), ip.is_unicast_link_local(), ip.to_ipv4_mapped(), ip.to_ipv4(), ip.segments()),
            Err(error) => println!("{text}: {error}"),
        }
        if let Ok(ip) = text.parse::<IpAddr>() {
            show!(ip.is_ipv4(), ip.is_ipv6(), ip.is_unspecified(), ip.is_loopback(), ip.is_multicast(), ip.to_canonical(), ip < Ipv6Addr::LOCALHOST);
        }
    }
    for text in ["1.2.3.4:0080", "1.2.3.4:", "1.2.3.4:65536", "[::1]:8", "[::1%3]:8", "[::1%]:8", "::1:8", "[1.2.3.4]:8"] {
        show!(text.parse::<SocketAddr>().map_err(|error| error.to_string()));
    }
    let (ip, mask) = (Ipv4Addr::from_octets([10, 1, 2, 3]), Ipv4Addr::from(!0 << 8));
    show!(ip & mask, &ip | !mask, ip.octets(), u32::from(ip), (ip..=Ipv4Addr::new(10, 1, 2, 5)).rev().collect::<Vec<_>>(), (ip & mask..ip).count());
    let mut socket = SocketAddr::from((ip, 80));
    socket.set_ip(Ipv6Addr::from_segments([1, 2, 3, 4, 5, 6, 7, 8]).into());
    socket.set_port(443);
    let mut scoped = SocketAddrV6::new(Ipv6Addr::from([7u8; 16]), 1, 0, 0);
    scoped.set_flowinfo(5);
    scoped.set_scope_id(6);
    show!(socket, socket.ip(), socket.port(), scoped, scoped.flowinfo(), scoped.scope_id(), scoped.ip().octets(), !scoped.ip(), Shutdown::Both);
    println!("{ip:>12}|{:<8?}|{socket:.5}", Ipv6Addr::LOCALHOST);
}
