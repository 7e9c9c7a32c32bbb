//! Filling several collections at once, from an iterator of tuples.

macro_rules! gather {
    ($($item:ident $collection:ident $field:tt),+) => {
        impl<$($item, $collection: Extend<$item>),+> Extend<($($item,)+)> for ($($collection,)+) {
            fn extend<Z: IntoIterator<Item = ($($item,)+)>>(&mut self, iter: Z) {
                for items in iter {
                    $(self.$field.extend_one(items.$field);)+
                }
            }
        }

        impl<$($item, $collection: Default + Extend<$item>),+> FromIterator<($($item,)+)> for ($($collection,)+) {
            fn from_iter<Z: IntoIterator<Item = ($($item,)+)>>(iter: Z) -> Self {
                let mut all = ($($collection::default(),)+);
                all.extend(iter);
                all
            }
        }
    };
}

gather!(A M 0);
gather!(A M 0, B N 1);
gather!(A M 0, B N 1, C O 2);
gather!(A M 0, B N 1, C O 2, D P 3);
gather!(A M 0, B N 1, C O 2, D P 3, E Q 4);
gather!(A M 0, B N 1, C O 2, D P 3, E Q 4, F R 5);
gather!(A M 0, B N 1, C O 2, D P 3, E Q 4, F R 5, G S 6);
gather!(A M 0, B N 1, C O 2, D P 3, E Q 4, F R 5, G S 6, H U 7);
gather!(A M 0, B N 1, C O 2, D P 3, E Q 4, F R 5, G S 6, H U 7, I V 8);
gather!(A M 0, B N 1, C O 2, D P 3, E Q 4, F R 5, G S 6, H U 7, I V 8, J W 9);
gather!(A M 0, B N 1, C O 2, D P 3, E Q 4, F R 5, G S 6, H U 7, I V 8, J W 9, K X 10);
gather!(A M 0, B N 1, C O 2, D P 3, E Q 4, F R 5, G S 6, H U 7, I V 8, J W 9, K X 10, L Y 11);
