//! An address with a port.

use super::{IpAddr, Ipv4Addr, Ipv6Addr};

/// An address of either version, with a port.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SocketAddr {
    V4(SocketAddrV4),
    V6(SocketAddrV6),
}

impl SocketAddr {
    pub const fn new(ip: IpAddr, port: u16) -> SocketAddr {
        match ip {
            IpAddr::V4(ip) => SocketAddr::V4(SocketAddrV4::new(ip, port)),
            IpAddr::V6(ip) => SocketAddr::V6(SocketAddrV6::new(ip, port, 0, 0)),
        }
    }

    pub const fn ip(&self) -> IpAddr {
        match self {
            SocketAddr::V4(socket) => IpAddr::V4(socket.ip),
            SocketAddr::V6(socket) => IpAddr::V6(socket.ip),
        }
    }

    pub const fn set_ip(&mut self, ip: IpAddr) {
        match (self, ip) {
            (SocketAddr::V6(socket), IpAddr::V6(ip)) => socket.ip = ip,
            (socket, _) => *socket = SocketAddr::new(ip, socket.port()),
        }
    }

    pub const fn port(&self) -> u16 {
        match self {
            SocketAddr::V4(socket) => socket.port,
            SocketAddr::V6(socket) => socket.port,
        }
    }

    pub const fn set_port(&mut self, port: u16) {
        match self {
            SocketAddr::V4(socket) => socket.port = port,
            SocketAddr::V6(socket) => socket.port = port,
        }
    }

    pub const fn is_ipv4(&self) -> bool {
        matches!(self, SocketAddr::V4(_))
    }

    pub const fn is_ipv6(&self) -> bool {
        matches!(self, SocketAddr::V6(_))
    }
}

/// An address of version 4, with a port.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV4 {
    ip: Ipv4Addr,
    port: u16,
}

impl SocketAddrV4 {
    pub const fn new(ip: Ipv4Addr, port: u16) -> SocketAddrV4 {
        SocketAddrV4 { ip, port }
    }

    pub const fn ip(&self) -> &Ipv4Addr {
        &self.ip
    }

    pub const fn set_ip(&mut self, ip: Ipv4Addr) {
        self.ip = ip;
    }

    pub const fn port(&self) -> u16 {
        self.port
    }

    pub const fn set_port(&mut self, port: u16) {
        self.port = port;
    }
}

/// An address of version 6, with a port, a flow and a scope.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV6 {
    ip: Ipv6Addr,
    port: u16,
    flowinfo: u32,
    scope_id: u32,
}

impl SocketAddrV6 {
    pub const fn new(ip: Ipv6Addr, port: u16, flowinfo: u32, scope_id: u32) -> SocketAddrV6 {
        SocketAddrV6 { ip, port, flowinfo, scope_id }
    }

    pub const fn ip(&self) -> &Ipv6Addr {
        &self.ip
    }

    pub const fn set_ip(&mut self, ip: Ipv6Addr) {
        self.ip = ip;
    }

    pub const fn port(&self) -> u16 {
        self.port
    }

    pub const fn set_port(&mut self, port: u16) {
        self.port = port;
    }

    pub const fn flowinfo(&self) -> u32 {
        self.flowinfo
    }

    pub const fn set_flowinfo(&mut self, flowinfo: u32) {
        self.flowinfo = flowinfo;
    }

    pub const fn scope_id(&self) -> u32 {
        self.scope_id
    }

    pub const fn set_scope_id(&mut self, scope_id: u32) {
        self.scope_id = scope_id;
    }
}

show_as! {
    SocketAddr: |address| match address {
        SocketAddr::V4(socket) => socket.to_string(),
        SocketAddr::V6(socket) => socket.to_string(),
    };
    SocketAddrV4: |socket| format!("{}:{}", socket.ip, socket.port);
    SocketAddrV6: |socket| match socket.scope_id {
        0 => format!("[{}]:{}", socket.ip, socket.port),
        scope => format!("[{}%{scope}]:{}", socket.ip, socket.port),
    };
}

convert_with! {
    [] SocketAddrV4 => SocketAddr: |socket| SocketAddr::V4(socket);
    [] SocketAddrV6 => SocketAddr: |socket| SocketAddr::V6(socket);
    [I: Into<IpAddr>] (I, u16) => SocketAddr: |(ip, port)| SocketAddr::new(ip.into(), port);
}
