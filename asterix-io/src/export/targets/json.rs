//! Flat objects, and GeoJSON coordinates.

use super::columns::{COLUMNS, Cells};
use crate::analysis::targets::geodesy::Position;
use crate::export::json_lines::push_key;
use crate::export::table::Cell;
use crate::shared::phrases::{push_number, push_seconds};

pub fn push_row(cells: &Cells<'_>, is_suspect: bool, text: &mut Vec<u8>) {
    let columns = COLUMNS.iter().zip(cells).map(|(column, cell)| (column.0, *cell));
    push_object(columns.chain([suspect(is_suspect)]), text);
}

/// The member that marks what is suspect, and is absent otherwise.
pub fn suspect(is_suspect: bool) -> (&'static str, Cell<'static>) {
    ("suspect", if is_suspect { Cell::Boolean(true) } else { Cell::Null })
}

/// Leaves out the members that have no value.
pub fn push_object<'a>(members: impl IntoIterator<Item = (&'a str, Cell<'a>)>, text: &mut Vec<u8>) {
    text.push(b'{');
    for (key, cell) in members.into_iter().filter(|(_, cell)| !matches!(cell, Cell::Null)) {
        push_key(key, text);
        match cell {
            Cell::Boolean(true) => text.extend_from_slice(b"true"),
            Cell::Boolean(false) | Cell::Null => text.extend_from_slice(b"false"),
            Cell::Integer(number) => push_number(number, text),
            Cell::Double(number) => push_double(number, text),
            Cell::Text(string) => push_string(string, text),
            Cell::Time(time) => push_seconds(time, text),
        }
    }
    text.push(b'}');
}

fn push_double(number: f64, text: &mut Vec<u8>) {
    let mut room = zmij::Buffer::new();
    text.extend_from_slice(if number.is_finite() { room.format_finite(number).as_bytes() } else { b"null" });
}

/// Escapes every control character, also those that JSON would let through to a terminal.
fn push_string(string: &str, text: &mut Vec<u8>) {
    text.push(b'"');
    for character in string.chars() {
        match character {
            '"' | '\\' => text.extend_from_slice(&[b'\\', character as u8]),
            _ if character.is_control() => {
                text.extend_from_slice(format!("\\u{:04X}", u32::from(character)).as_bytes())
            }
            _ => text.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
    text.push(b'"');
}

pub fn push_position(Position { lat, lon }: Position, text: &mut Vec<u8>) {
    text.push(b'[');
    push_double(lon, text);
    text.push(b',');
    push_double(lat, text);
    text.push(b']');
}
