//! Building a string from an iterator of characters or texts.

macro_rules! gather {
    ($([$($generics:tt)*] $item:ty: |$text:ident, $piece:ident| $push:expr;)+) => {$(
        impl<$($generics)*> Extend<$item> for String {
            fn extend<I: IntoIterator<Item = $item>>(&mut self, iter: I) {
                let iter = iter.into_iter();
                self.reserve(iter.size_hint().0);
                let $text = self;
                for $piece in iter {
                    $push;
                }
            }
        }

        impl<$($generics)*> FromIterator<$item> for String {
            fn from_iter<I: IntoIterator<Item = $item>>(iter: I) -> String {
                let mut text = String::new();
                Extend::<$item>::extend(&mut text, iter);
                text
            }
        }
    )+};
}

gather! {
    [] char: |text, c| text.push(c);
    ['a] &'a char: |text, c| text.push(*c);
    ['a] &'a str: |text, piece| text.push_str(piece);
    [] String: |text, piece| text.push_str(&piece);
    [] Box<str>: |text, piece| text.push_str(&piece);
    ['a] crate::borrow::Cow<'a, str>: |text, piece| text.push_str(&piece);
}
