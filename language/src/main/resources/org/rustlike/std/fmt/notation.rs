//! Floats, and integers in other bases or with exponents.

use super::rt::{self, Spec};
use super::{pad, Binary, Formatter, LowerExp, LowerHex, Octal, Pointer, Result, UpperExp, UpperHex};
use crate::intrinsics as raw;
use crate::num::{Float, Integer};

impl<T: Integer> Binary for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_integral(true, "0b", raw::int_digits(*self, 2))
    }
}

impl<T: Integer> Octal for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_integral(true, "0o", raw::int_digits(*self, 8))
    }
}

impl<T: Integer> LowerHex for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_integral(true, "0x", raw::int_digits(*self, 16))
    }
}

impl<T: Integer> UpperHex for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_integral(true, "0x", raw::text_to_uppercase(raw::int_digits(*self, 16)))
    }
}

#[cold]
pub(super) fn debug_hex<T: Integer>(value: T, f: &mut Formatter<'_>) -> Result {
    if f.has(rt::DEBUG_LOWER_HEX) {
        LowerHex::fmt(&value, f)
    } else {
        UpperHex::fmt(&value, f)
    }
}

impl Formatter<'_> {
    /// `{:#p}` shows all sixteen digits.
    pub(crate) fn pad_address(&mut self, address: usize) -> Result {
        let digits = if self.alternate() && self.width().is_none() { 16 } else { 1 };
        match (self.alternate() || self.sign_aware_zero_pad(), self.width()) {
            (true, Some(width)) => write!(self, "{address:#0width$x}"),
            (_, None) => write!(self, "0x{address:0digits$x}"),
            _ => self.pad_integral(true, "", &format!("{address:#x}")),
        }
    }
}

impl<T: ?Sized> Pointer for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_address(if raw::uses_pointers() {
            crate::ptr::from_ref::<T>(*self).addr()
        } else {
            raw::address::<T>(*self)
        })
    }
}

impl<T: ?Sized> Pointer for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Pointer::fmt(&&**self, f)
    }
}

impl<F: crate::marker::FnPointer> Pointer for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_address(crate::ptr::fn_address(*self))
    }
}

impl<T: Integer> LowerExp for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        integer_exponent(*self, 'e', f)
    }
}

impl<T: Integer> UpperExp for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        integer_exponent(*self, 'E', f)
    }
}

fn integer_exponent<T: Integer>(value: T, letter: char, f: &mut Formatter<'_>) -> Result {
    let all = raw::int_digits(value, 10);
    let significant = all.trim_end_matches('0').len().max(1);
    let wanted = f.precision().map_or(significant, |precision| precision + 1);
    let mut exponent = all.len() - 1;
    let mut digits = format!("{:0<wanted$.wanted$}", all);
    if wanted < significant {
        let (kept, dropped) = (all.as_bytes()[wanted - 1], all.as_bytes()[wanted]);
        let is_tie = dropped == b'5' && significant == wanted + 1;
        if dropped >= b'5' && !(is_tie && kept % 2 == 0) {
            digits = (digits.parse::<u128>().unwrap() + 1).to_string();
            exponent += digits.len() - wanted;
            digits.truncate(wanted);
        }
    }
    if wanted > 1 {
        digits.insert(1, '.');
    }
    f.pad_integral(value >= 0, "", &format!("{digits}{letter}{exponent}"))
}

impl<T: Float> LowerExp for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if !self.is_finite() {
            return not_finite(*self, f);
        }
        f.pad_integral(self.is_sign_positive(), "", raw::float_scientific(*self, precision(f)))
    }
}

impl<T: Float> UpperExp for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if !self.is_finite() {
            return not_finite(*self, f);
        }
        f.pad_integral(
            self.is_sign_positive(),
            "",
            raw::text_to_uppercase(raw::float_scientific(*self, precision(f))),
        )
    }
}

pub(super) fn decimal<T: Float>(value: T, f: &mut Formatter<'_>) -> Result {
    if !value.is_finite() {
        return not_finite(value, f);
    }
    f.pad_integral(value.is_sign_positive(), "", raw::float_decimal(value, precision(f)))
}

/// Without a precision, `{:?}` keeps a `.0`, and gives very large and small numbers an exponent.
pub(super) fn debug_float<T: Float>(value: T, f: &mut Formatter<'_>) -> Result {
    let magnitude = value.abs();
    if f.precision().is_some() || !value.is_finite() {
        decimal(value, f)
    } else if magnitude >= 1e16 || (magnitude != 0.0 && magnitude < 1e-4) {
        LowerExp::fmt(&value, f)
    } else if value == value.trunc() {
        f.pad_integral(
            value.is_sign_positive(),
            "",
            &(String::from_text(raw::float_decimal(value, -1)) + ".0"),
        )
    } else {
        decimal(value, f)
    }
}

fn precision(f: &Formatter<'_>) -> isize {
    match f.precision() {
        Some(digits) => digits as isize,
        None => -1,
    }
}

#[cold]
fn not_finite<T: Float>(value: T, f: &mut Formatter<'_>) -> Result {
    match f.spec {
        _ if !value.is_nan() => f.pad_integral(value > 0.0, "", "inf"),
        Some(spec) => pad::number(f.out, &Spec { flags: spec.flags & !rt::PLUS, ..*spec }, true, "", "NaN"),
        None => f.write_str("NaN"),
    }
}
