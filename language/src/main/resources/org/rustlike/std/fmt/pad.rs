//! Filling a placeholder's width.

use super::rt::{Spec, ALTERNATE, PLUS, ZERO};
use super::{Alignment, Result, Write};
use crate::intrinsics::utf8_char_count;

pub(super) fn text(out: &mut dyn Write, spec: &Spec, whole: &str) -> Result {
    let mut text = whole;
    if let Some(precision) = spec.precision {
        if let Some((end, _)) = whole.char_indices().nth(precision) {
            text = whole.part(0, end);
        }
    }
    let (before, after) = margins(spec, utf8_char_count(text), Alignment::Left);
    repeat(out, spec.fill, before)?;
    out.write_str(text)?;
    repeat(out, spec.fill, after)
}

pub(super) fn number(
    out: &mut dyn Write,
    spec: &Spec,
    is_nonnegative: bool,
    prefix: &str,
    digits: &str,
) -> Result {
    if is_nonnegative && spec.width.is_none() && spec.flags == 0 {
        return out.write_str(digits);
    }
    let sign = if !is_nonnegative {
        "-"
    } else if spec.flags & PLUS != 0 {
        "+"
    } else {
        ""
    };
    let prefix = if spec.flags & ALTERNATE != 0 { prefix } else { "" };
    let (before, after) =
        margins(spec, sign.len() + utf8_char_count(prefix) + digits.len(), Alignment::Right);
    let (before, zeros, after) =
        if spec.flags & ZERO != 0 { (0, before + after, 0) } else { (before, 0, after) };
    repeat(out, spec.fill, before)?;
    for mark in [sign, prefix] {
        if !mark.is_empty() {
            out.write_str(mark)?;
        }
    }
    repeat(out, '0', zeros)?;
    out.write_str(digits)?;
    repeat(out, spec.fill, after)
}

/// How much fill goes before and after `len` characters.
fn margins(spec: &Spec, len: usize, default: Alignment) -> (usize, usize) {
    let room = match spec.width {
        Some(width) if width > len => width - len,
        _ => 0,
    };
    match spec.align.unwrap_or(default) {
        Alignment::Left => (0, room),
        Alignment::Right => (room, 0),
        Alignment::Center => (room / 2, room - room / 2),
    }
}

fn repeat(out: &mut dyn Write, fill: char, count: usize) -> Result {
    let run = match fill {
        ' ' => "                ",
        '0' => "0000000000000000",
        _ => return (0..count).try_for_each(|_| out.write_char(fill)),
    };
    for written in (0..count).step_by(run.len()) {
        out.write_str(run.part(0, run.len().min(count - written)))?;
    }
    Ok(())
}
