//! The steps of arithmetic on numbers of several words.

use crate::num::Unsigned;

impl<T: Unsigned> T {
    pub fn carrying_add(self, rhs: T, carry: bool) -> (T, bool) {
        let (partial, first) = self.overflowing_add(rhs);
        let (sum, second) = partial.overflowing_add(carry as u8 as T);
        (sum, first | second)
    }

    pub fn borrowing_sub(self, rhs: T, borrow: bool) -> (T, bool) {
        let (partial, first) = self.overflowing_sub(rhs);
        let (difference, second) = partial.overflowing_sub(borrow as u8 as T);
        (difference, first | second)
    }

    pub fn carrying_mul(self, rhs: T, carry: T) -> (T, T) {
        self.carrying_mul_add(rhs, carry, 0)
    }

    /// Long multiplication in half words, where a product and two addends always fit a word.
    pub fn carrying_mul_add(self, rhs: T, carry: T, add: T) -> (T, T) {
        let half = T::BITS / 2;
        let halves = |word: T| (word & (T::MAX >> half), word >> half);
        let ((a0, a1), (b0, b1), (c0, c1), (d0, d1)) =
            (halves(self), halves(rhs), halves(carry), halves(add));
        let (lowest, first_carry) = halves(a0 * b0 + c0 + d0);
        let (partial, second_carry) = halves(a1 * b0 + c1 + first_carry);
        let (second, third_carry) = halves(a0 * b1 + d1 + partial);
        (second << half | lowest, a1 * b1 + second_carry + third_carry)
    }
}
