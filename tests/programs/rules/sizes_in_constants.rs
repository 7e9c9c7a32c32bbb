use std::mem::{align_of, size_of};

struct Header {
    _flag: bool,
    _length: u32,
    _name: Option<&'static str>,
}

trait Named {
    fn name(&self) -> &'static str {
        "plain"
    }
}

impl Named for Header {
    #[cfg(any())]
    default fn name(&self) -> &'static str {
        "special"
    }
}

const _: () = assert!(size_of::<Option<Box<u8>>>() == 8);

fn main() {
    let room = [0u8; size_of::<Header>() + align_of::<Header>()];
    let header = Header { _flag: true, _length: 0, _name: None };
    println!("{} {}", room.len(), header.name());
}
