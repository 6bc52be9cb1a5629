//! Octets to JSON text, in one pass over the layout.

use alloc::vec::Vec;

use super::number::{put, write_float, write_integer};
use crate::View;
use crate::codec::bits::extract;
use crate::codec::framing::{skip_chain, skip_extended};
use crate::layout::{Compound, Element, ElementKind, Extended, Field, Layout, List};
use crate::text::Text;
use crate::view::UNKNOWN;

/// A field's name, ready to copy: `,"LAT":`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Key {
    text: [u8; 16],
    /// 0 if the name is too long for `text`.
    len: u8,
}

impl Key {
    pub(crate) const fn new(name: &str) -> Self {
        let mut text = [b'"'; 16];
        if name.len() + 4 > text.len() {
            return Self { text, len: 0 };
        }
        text.split_at_mut(2).1.split_at_mut(name.len()).0.copy_from_slice(name.as_bytes());
        (text[0], text[name.len() + 3]) = (b',', b':');
        Self { text, len: name.len() as u8 + 4 }
    }
}

/// Appends the JSON form of a record, item or field. For a record that is its `items` object.
///
/// The text is ASCII with no control characters, whatever the octets hold.
pub fn write(view: View<'_>, out: &mut Vec<u8>) {
    match view.layout() {
        fixed if fixed.bits().is_some() => write_fixed(fixed, view.octets(), view.start() % 8, out),
        layout => drop(write_value(layout, view.octets(), 0, out)),
    }
}

/// Writes the value at octet `at`, and gives its end. `None` if it cannot be framed.
fn write_value(layout: &Layout, octets: &[u8], at: usize, out: &mut Vec<u8>) -> Option<usize> {
    match layout {
        Layout::Extended(extended) => write_extended(extended, octets, at, out),
        Layout::List(list) => write_list(list, octets, at, out),
        Layout::Compound(compound) => write_compound(compound, octets, at, out),
        Layout::Profiles(profiles) => write_value(profiles.choose(&mut { octets }, at).ok()?.layout, octets, at, out),
        Layout::Explicit(content) => {
            let end = at + usize::from(*octets.get(at).filter(|&&len| len > 0)?);
            (write_value(content, octets.get(..end)?, at + 1, out)? == end).then_some(end)
        }
        Layout::Octets(known) => {
            let start = out.len();
            if known.and_then(|known| write_value(known, octets, at, out)) != Some(octets.len()) {
                out.truncate(start);
                write_hex(octets.get(at..)?, out);
            }
            Some(octets.len())
        }
        Layout::Foreign(foreign) => {
            let end = at + (foreign.measure)(octets.get(at..)?).ok()?;
            write_hex(octets.get(at..end)?, out);
            Some(end)
        }
        fixed => {
            write_fixed(fixed, octets, at * 8, out);
            Some(at + fixed.bits()?.div_ceil(8) as usize)
        }
    }
}

#[inline(always)]
fn write_key(field: &Field, out: &mut Vec<u8>) {
    match field.key.len {
        0 => [",\"", field.name, "\":"].iter().for_each(|part| out.extend_from_slice(part.as_bytes())),
        len => put(&field.key.text, len.into(), out),
    }
}

/// Closes an object or array from `start` whose members each began with a comma.
#[inline(always)]
fn enclose([open, close]: [u8; 2], start: usize, out: &mut Vec<u8>) {
    match out.get_mut(start) {
        Some(comma) => *comma = open,
        None => out.push(open),
    }
    out.push(close);
}

#[inline(always)]
fn write_members<'a>(fields: impl Iterator<Item = &'a Field>, octets: &[u8], bit: usize, out: &mut Vec<u8>) {
    for field in fields {
        write_key(field, out);
        match field.layout {
            Layout::Element(element) => write_element(element, octets, bit + field.position as usize, out),
            nested => write_fixed(nested, octets, bit + field.position as usize, out),
        }
    }
}

fn write_fixed(layout: &Layout, octets: &[u8], bit: usize, out: &mut Vec<u8>) {
    match layout {
        Layout::Element(element) => write_element(element, octets, bit, out),
        Layout::Tagged(tagged) => write_fixed(tagged.select(octets, bit), octets, bit, out),
        group => {
            let start = out.len();
            write_members(group.fields().iter(), octets, bit, out);
            enclose(*b"{}", start, out);
        }
    }
}

#[inline(always)]
fn write_element(element: &Element, octets: &[u8], bit: usize, out: &mut Vec<u8>) {
    let steps = || element.steps(extract(octets, bit, element.bits));
    match element.kind {
        ElementKind::Flag => out.push(b'0' + (octets.get(bit / 8).unwrap_or(&0) >> (7 - bit % 8) & 1)),
        ElementKind::Integer | ElementKind::Table => write_integer(steps(), out),
        ElementKind::Quantity => match element.decimal {
            Some(decimal) => decimal.write(steps(), out),
            None => write_float(element.lsb.scale(steps()), out),
        },
        kind => write_text(kind, octets, bit, element.bits as usize, out),
    }
}

fn write_text(kind: ElementKind, octets: &[u8], bit: usize, bits: usize, out: &mut Vec<u8>) {
    if kind == ElementKind::Hex
        && (bit | bits).is_multiple_of(8)
        && let Some(whole) = octets.get(bit / 8..(bit + bits) / 8)
    {
        return write_hex(whole, out);
    }
    out.push(b'"');
    for character in Text::new(kind, octets, bit, bits).chars() {
        match character as u8 {
            quoted @ (b'"' | b'\\') => out.extend_from_slice(&[b'\\', quoted]),
            plain @ b' '..=b'~' => out.push(plain),
            other => out.extend(b"\\u00".iter().chain(&hex_digits(other))),
        }
    }
    out.push(b'"');
}

#[inline]
fn hex_digits(octet: u8) -> [u8; 2] {
    [ElementKind::Hex.character(octet >> 4), ElementKind::Hex.character(octet & 15)]
}

fn write_hex(octets: &[u8], out: &mut Vec<u8>) {
    out.push(b'"');
    out.extend(octets.iter().flat_map(|&octet| hex_digits(octet)));
    out.push(b'"');
}

fn write_extended(extended: &Extended, octets: &[u8], at: usize, out: &mut Vec<u8>) -> Option<usize> {
    let (start, end) = (out.len(), skip_extended(octets, at, extended.ends, extended.open)?);
    let present = extended.fields.iter().take_while(|field| (field.position as usize) < (end - at) * 8);
    write_members(present, octets, at * 8, out);
    if let Some(unknown @ [_, ..]) = octets.get(at + extended.declared_octets()..end) {
        write_key(&UNKNOWN, out);
        write_hex(unknown, out);
    }
    enclose(*b"{}", start, out);
    Some(end)
}

fn write_list(list: &List, octets: &[u8], mut at: usize, out: &mut Vec<u8>) -> Option<usize> {
    let count = if list.chained {
        let size = list.element.bits()? as usize / 8 + 1;
        (skip_chain(octets, at, size)? - at) / size
    } else {
        at += 1;
        usize::from(*octets.get(at - 1)?)
    };
    let start = out.len();
    for _ in 0..count {
        out.push(b',');
        at = write_member(list.element, octets, at, out)?;
    }
    enclose(*b"[]", start, out);
    Some(at)
}

fn write_compound(compound: &Compound, octets: &[u8], at: usize, out: &mut Vec<u8>) -> Option<usize> {
    let (start, known) = (out.len(), compound.presence.known);
    let (mut word, mut at) = compound.presence.scan(octets, at)?;
    // The bits of `known` match the fields one for one, from the top.
    let (mut fields, mut ahead) = (compound.fields.iter(), known);
    while word != 0 {
        let (field, bit) = (fields.next()?, 1 << ahead.ilog2());
        ahead ^= bit;
        if word & bit != 0 {
            word ^= bit;
            write_key(field, out);
            at = write_member(field.layout, octets, at, out)?;
        }
    }
    enclose(*b"{}", start, out);
    Some(at)
}

/// [`write_value`], without the call for the commonest layouts.
#[inline(always)]
fn write_member(layout: &Layout, octets: &[u8], at: usize, out: &mut Vec<u8>) -> Option<usize> {
    let end = match layout {
        Layout::Element(element) => {
            write_element(element, octets, at * 8, out);
            at + element.bits.div_ceil(8) as usize
        }
        _ => write_value(layout, octets, at, out)?,
    };
    (end <= octets.len()).then_some(end)
}
