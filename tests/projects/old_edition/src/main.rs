macro_rules! largest {
    ($integer:ident) => {
        $crate::std::$integer::MAX
    };
}

fn main() {
    println!("{}", largest!(u8));
}
