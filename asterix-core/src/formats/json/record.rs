//! The members of a JSON line that hold a record.

use alloc::string::ToString;
use alloc::vec::Vec;

use super::write::write;
use crate::blocks::raw::RawRecord;
use crate::by_layout::newer::NewerItems;
use crate::by_layout::text::Text;

/// Appends the members of a line that hold a whole record: `"items":{…}`, then `,"newer":{…}` if it has
/// [items of a newer edition](RawRecord::newer).
#[inline]
pub fn write_items(record: &RawRecord<'_>, out: &mut Vec<u8>) {
    out.extend_from_slice(b"\"items\":");
    write(record.view(), out);
    if let Some(newer) = record.newer() {
        write_newer(&newer, out);
    }
}

#[cold]
fn write_newer(newer: &NewerItems, out: &mut Vec<u8>) {
    for (index, &frn) in newer.frns().iter().enumerate() {
        out.extend_from_slice(if index == 0 { br#","newer":{"frns":["# } else { b"," });
        out.extend_from_slice(itoa::Buffer::new().format(frn).as_bytes());
    }
    out.extend_from_slice(br#"],"octets":""#);
    out.extend_from_slice(Text::hex(newer.octets()).to_string().as_bytes());
    out.extend_from_slice(br#""}"#);
}
