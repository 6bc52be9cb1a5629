//! Reads strings of hex digits.

use alloc::vec::Vec;

use super::error::{JsonError, Outcome};
use super::node::Node;

pub(super) fn put_hex(node: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    let pushed = node.as_text().and_then(|text| push_hex_pairs(text.as_bytes(), out));
    pushed.ok_or_else(|| JsonError::expected("hex digits in pairs", node))
}

/// Appends the octets that `digits` spell, or gives `None` if they are not hex digits in pairs.
#[inline]
pub(crate) fn push_hex_pairs(digits: &[u8], out: &mut Vec<u8>) -> Option<()> {
    let (pairs, []) = digits.as_chunks() else { return None };
    // The loop has no branch, so that it is done in vectors.
    let mut is_hex = true;
    let mut digit = |octet: u8| {
        let (number, letter) = (octet.wrapping_sub(b'0'), (octet | 0x20).wrapping_sub(b'a'));
        is_hex &= (number < 10) | (letter < 6);
        if number < 10 { number } else { letter.wrapping_add(10) }
    };
    out.extend(pairs.iter().map(|&[high, low]| digit(high) << 4 | digit(low)));
    is_hex.then_some(())
}
