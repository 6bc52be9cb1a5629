//! The rules in the notes to the items.

use alloc::format;
use alloc::vec::Vec;

use asterix_core::prelude::*;

use super::Record;

pub(super) fn check(record: &Record, findings: &mut Findings) {
    let is_code = |Ascii(code): Ascii<4>| &code == b"zzzz" || code.iter().all(|digit| matches!(digit, b'0'..=b'7'));
    for (item, code) in [("060", record.mode_3a), ("070", record.next_mode_3a)] {
        if !code.is_none_or(is_code) {
            findings.warning(item, "is meant to be four octal digits, or zzzz");
        }
    }
    check_route(record, findings);
}

fn check_route(record: &Record, findings: &mut Findings) {
    let counts = [
        ("140", record.route.as_ref().map(Vec::len)),
        ("150", record.route_cartesian_positions.as_ref().map(Vec::len)),
        ("151", record.route_positions.as_ref().map(Vec::len)),
        ("160", record.route_times.as_ref().map(Vec::len)),
        ("170", record.route_levels.as_ref().map(Vec::len)),
        ("171", record.route_requested_levels.as_ref().map(Vec::len)),
        ("180", record.route_speeds.as_ref().map(Vec::len)),
    ];
    let mut present = counts.into_iter().filter_map(|(item, count)| Some((item, count?)));
    if let Some((first, points)) = present.next() {
        for (item, _) in present.filter(|&(_, count)| count != points) {
            findings.warning(item, format!("should have as many route points as I150/{first}"));
        }
    }
    if record.route_times.iter().flatten().any(|time| time.since_midnight().is_none()) {
        findings.warning("160", "not a time from 00:00 to 23:59");
    }
}
