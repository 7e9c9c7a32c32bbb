//! A tuple of one type as an array, and back.

macro_rules! as_array {
    ($len:literal: $($name:ident $type:ident),+) => {
        impl<T> From<[T; $len]> for ($($type,)+) {
            fn from([$($name),+]: [T; $len]) -> Self { ($($name,)+) }
        }

        impl<T> From<($($type,)+)> for [T; $len] {
            fn from(($($name,)+): ($($type,)+)) -> Self { [$($name),+] }
        }
    };
}

as_array!(1: a T);
as_array!(2: a T, b T);
as_array!(3: a T, b T, c T);
as_array!(4: a T, b T, c T, d T);
as_array!(5: a T, b T, c T, d T, e T);
as_array!(6: a T, b T, c T, d T, e T, f T);
as_array!(7: a T, b T, c T, d T, e T, f T, g T);
as_array!(8: a T, b T, c T, d T, e T, f T, g T, h T);
as_array!(9: a T, b T, c T, d T, e T, f T, g T, h T, i T);
as_array!(10: a T, b T, c T, d T, e T, f T, g T, h T, i T, j T);
as_array!(11: a T, b T, c T, d T, e T, f T, g T, h T, i T, j T, k T);
as_array!(12: a T, b T, c T, d T, e T, f T, g T, h T, i T, j T, k T, l T);
