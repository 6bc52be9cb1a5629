//! The members of a JSON line that show a record's registers.

use alloc::string::ToString;
use alloc::vec::Vec;

use super::write::write;
use crate::layout::characters::hex_digits;
use crate::registers::reading::Reading;

/// Appends `,"registers":{…}`, then `,"doubtful_registers":{…}` if any has a [doubt](Reading::doubt). With no readings
/// it appends nothing.
///
/// A register is keyed by its address, `"40"`, and a second with that address by `"40#2"`. One that has no
/// [view](Reading::view) is a string of hex.
pub fn write_registers(readings: &[Reading], out: &mut Vec<u8>) {
    let content = |reading: &Reading, out: &mut Vec<u8>| match reading.view() {
        Some(view) => write(view, out),
        None => {
            out.push(b'"');
            out.extend_from_slice(reading.octets().map(hex_digits).as_flattened());
            out.push(b'"');
        }
    };
    write_object(br#","registers":{"#, readings, |_| true, content, out);
    let doubt = |reading: &Reading, out: &mut Vec<u8>| {
        let text = serde_json::Value::from(reading.doubt().map(|doubt| doubt.to_string()));
        out.extend_from_slice(text.to_string().as_bytes());
    };
    write_object(br#","doubtful_registers":{"#, readings, |reading| reading.doubt().is_some(), doubt, out);
}

fn write_object(
    opening: &[u8],
    readings: &[Reading],
    is_member: impl Fn(&Reading) -> bool,
    value: impl Fn(&Reading, &mut Vec<u8>),
    out: &mut Vec<u8>,
) {
    if !readings.iter().any(&is_member) {
        return;
    }
    let (mut counts, mut before) = ([0u16; 256], opening);
    for reading in readings {
        let count = &mut counts[usize::from(reading.address())];
        *count = count.saturating_add(1);
        if is_member(reading) {
            out.extend_from_slice(core::mem::replace(&mut before, b","));
            out.push(b'"');
            out.extend_from_slice(&hex_digits(reading.address()));
            if *count > 1 {
                out.push(b'#');
                out.extend_from_slice(itoa::Buffer::new().format(*count).as_bytes());
            }
            out.extend_from_slice(b"\":");
            value(reading, out);
        }
    }
    out.push(b'}');
}
