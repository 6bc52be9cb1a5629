//! Small parts of messages.

use std::borrow::Cow;
use std::time::Duration;

use asterix_core::layout::Code;

/// `text` with its control characters spelled out as `\x1B`, so that none reaches a terminal.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(char::is_control) {
        return text.into();
    }
    let spell = |character: char| match character.is_control() {
        true => format!("\\x{:02X}", u32::from(character)),
        false => character.into(),
    };
    text.chars().map(spell).collect()
}

#[inline]
pub(crate) fn push_number(number: impl itoa::Integer, out: &mut Vec<u8>) {
    // For the usual few digits, a loop is quicker than a call to copy.
    itoa::Buffer::new().format(number).bytes().for_each(|digit| out.push(digit));
}

/// As [`push_number`], and quicker where many digits are usual.
#[inline(always)]
pub(crate) fn push_long_number(number: impl itoa::Integer, out: &mut Vec<u8>) {
    out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
}

/// Appends upper-case hex.
pub(crate) fn push_hex(octets: &[u8], out: &mut Vec<u8>) {
    const DIGITS: &[u8; 16] = b"0123456789ABCDEF";
    out.reserve(octets.len() * 2);
    out.extend(octets.iter().flat_map(|octet| [DIGITS[usize::from(octet >> 4)], DIGITS[usize::from(octet & 15)]]));
}

/// Appends seconds with every decimal that they have: `1700000000.25`.
pub(crate) fn push_seconds(time: Duration, out: &mut Vec<u8>) {
    push_long_number(time.as_secs(), out);
    let (point, nanos) = (out.len(), time.subsec_nanos());
    // The leading 1 keeps the zeros after the point, and then gives way to it. Recorders mostly count milliseconds.
    let fraction = if nanos.is_multiple_of(1_000_000) { 1000 + nanos / 1_000_000 } else { 1_000_000_000 + nanos };
    push_long_number(fraction, out);
    out[point] = b'.';
    while out.len() > point + 2 && out.last() == Some(&b'0') {
        out.pop();
    }
}

/// A doc line without its full stop.
pub(crate) fn label(doc: &str) -> &str {
    doc.strip_suffix('.').unwrap_or(doc)
}

/// What a code means: its doc line, or else its name.
pub(crate) fn code_label(code: &Code) -> &str {
    if code.doc.is_empty() { code.name } else { label(code.doc) }
}

/// `1 record`, `2 records`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

/// `a`, `a and b`, `a, b and c`.
pub(crate) fn listed(parts: &[impl AsRef<str>]) -> String {
    match parts {
        [] => String::new(),
        [only] => only.as_ref().to_owned(),
        [front @ .., last] => {
            let front: Vec<_> = front.iter().map(AsRef::as_ref).collect();
            format!("{} and {}", front.join(", "), last.as_ref())
        }
    }
}
