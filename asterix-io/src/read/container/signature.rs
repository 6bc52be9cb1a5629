//! The fixed octets by which some formats make themselves known.

use crate::read::frames::{Frames, GPS_HEADER, rff};
use crate::shared::error::Refusal;

const PCAPNG_MAGIC: u32 = 0x0A0D_0D0A;
/// Microseconds, nanoseconds, and the modified format of some Linux tools.
const PCAP_MAGICS: [u32; 3] = [0xA1B2_C3D4, 0xA1B2_3C4D, 0xA1B2_CD34];

pub(super) enum Capture {
    Pcap,
    Pcapng,
}

pub(super) fn capture(octets: &[u8]) -> Option<Capture> {
    match u32::from_be_bytes(*octets.first_chunk()?) {
        // Blank lines can spell pcapng's magic, but not its byte-order mark.
        PCAPNG_MAGIC if matches!(octets.get(8), Some(0x1A | 0x4D)) => Some(Capture::Pcapng),
        magic => (PCAP_MAGICS.contains(&magic) || PCAP_MAGICS.contains(&magic.swap_bytes())).then_some(Capture::Pcap),
    }
}

/// A way of packing that is not read, with the command that undoes it.
pub(super) fn packing(octets: &[u8]) -> Option<Refusal> {
    let (format, command) = match octets {
        [0xFD, b'7', b'z', b'X', b'Z', 0, ..] => ("xz", "xz -dc"),
        [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41, 0x59, ..] | [b'B', b'Z', b'h', _, 0x17, 0x72, 0x45, ..] => {
            ("bzip2", "bzip2 -dc")
        }
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..] => ("zip", "unzip -p"),
        [b'7', b'z', 0xBC, 0xAF, 0x27, 0x1C, ..] => ("7z", "7z x -so"),
        [b'R', b'a', b'r', b'!', 0x1A, 7, ..] => ("RAR", "unrar p -inul"),
        [0x04, 0x22, 0x4D, 0x18, 0x40..=0x7F, ..] => ("LZ4", "lz4 -dc"),
        _ if matches!(octets.get(257..263), Some(b"ustar\0" | b"ustar ")) => ("tar", "tar -xOf"),
        _ => return None,
    };
    Some(Refusal::Packed { format, command })
}

fn is_gps_fill(octets: &[u8]) -> bool {
    [0xCD, b' '].iter().any(|fill| octets.iter().all(|octet| octet == fill))
}

/// The length of the header of a `gps` file that starts with `octets`, or 0 if it has none.
pub(super) fn gps_header(octets: &[u8]) -> usize {
    if octets.get(..GPS_HEADER).is_some_and(is_gps_fill) { GPS_HEADER } else { 0 }
}

/// Whether `octets` are such a header or the start of one, and too little follows to tell.
pub(super) fn may_become_gps(octets: &[u8]) -> bool {
    octets.len() < GPS_HEADER + 3 && is_gps_fill(&octets[..octets.len().min(GPS_HEADER)])
}

/// Whether `octets` start with a date, as an `rff` header does, and too little follows to tell it from a log.
pub(super) fn may_become_rff(octets: &[u8]) -> bool {
    let date = &octets[..octets.len().min(8)];
    let is_date = date.iter().all(|octet| octet.is_ascii_digit() || b"-/".contains(octet))
        && date.iter().take(5).any(|octet| !octet.is_ascii_digit());
    match octets.split_at_checked(rff::HEADER) {
        Some((header, body)) => {
            is_date && header.contains(&0) && Frames::Rff(rff::Timing::default()).first(body).is_none()
        }
        None => is_date && !octets.contains(&b'\n'),
    }
}
