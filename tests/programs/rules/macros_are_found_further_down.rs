// A macro that is named by its path may be defined after its call, in a module or in a function.
mod early {
    crate::constant!(ANSWER = 42);
    crate::define_twice!();
    pub fn both() -> u32 {
        twice!(ANSWER)
    }
}

#[macro_export]
macro_rules! constant {
    ($name:ident = $value:expr) => {
        pub const $name: u32 = $value;
    };
}

#[macro_export]
macro_rules! define_twice {
    () => {
        macro_rules! twice {
            ($value:expr) => {
                $value * 2
            };
        }
    };
}

fn main() {
    tools::announce!(early::both());
    println!("{}", crate::hidden!());
    mod tools {
        macro_rules! announce {
            ($value:expr) => {
                println!("{}", $value);
            };
        }
        pub(crate) use announce;
    }
}

#[allow(dead_code)]
fn elsewhere() {
    #[macro_export]
    macro_rules! hidden {
        () => {
            "found"
        };
    }
}
