//! How text, numbers and times are written.

use std::time::{Duration, UNIX_EPOCH};

use asterix_core::layout::Code;
pub use asterix_io::printable;

/// Appends upper-case hex.
pub fn push_hex(octets: &[u8], out: &mut Vec<u8>) {
    const DIGITS: &[u8; 16] = b"0123456789ABCDEF";
    out.reserve(octets.len() * 2);
    out.extend(octets.iter().flat_map(|octet| [DIGITS[usize::from(octet >> 4)], DIGITS[usize::from(octet & 15)]]));
}

/// `09:06:08.500`, for seconds since midnight.
pub fn clock(seconds: f64) -> String {
    let milliseconds = (seconds * 1000.0 + 1e-6) as u64;
    format!(
        "{:02}:{:02}:{:02}.{:03}",
        milliseconds / 3_600_000,
        milliseconds / 60_000 % 60,
        milliseconds / 1000 % 60,
        milliseconds % 1000
    )
}

/// `2023-11-14T22:13:20.000000Z`, for the time since 1970.
pub fn date(time: Duration) -> String {
    const YEAR_10000: u64 = 253_402_300_800;
    match UNIX_EPOCH.checked_add(time).filter(|_| time.as_secs() < YEAR_10000) {
        Some(instant) => humantime::format_rfc3339_micros(instant).to_string(),
        None => format!("{} s after 1970", time.as_secs()),
    }
}

/// A doc line as a label: without its full stop.
pub fn label(doc: &str) -> &str {
    doc.strip_suffix('.').unwrap_or(doc)
}

/// What a code means: its doc line, or else its name.
pub fn code_label(code: &Code) -> &str {
    if code.doc.is_empty() { code.name } else { label(code.doc) }
}
