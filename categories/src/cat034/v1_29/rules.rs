//! The rules that the table of items by message type does not hold.

use asterix_core::prelude::*;

use super::{MessageType, Record};

/// The width of each of the 32 sectors of a turn (4.3).
const SECTOR: Degrees = Degrees(360.0 / 32.0);

pub(super) fn check(record: &Record, findings: &mut Findings) {
    // 5.2.4
    let needs_time = matches!(record.message_type, Some(MessageType::NorthMarker | MessageType::SectorCrossing));
    let has_no_clock = record.status.and_then(|status| status.com).is_some_and(|common| common.time_invalid);
    if needs_time && record.time_of_day.is_none() && !has_no_clock {
        findings.warning("030", "absent, which this message type allows only when every time source has failed");
    }
    if record.sector.is_some_and(|sector| sector.0 % SECTOR.0 != 0.0) {
        findings.warning("020", "is not the start of one of 32 equal sectors");
    }
    if record.window.is_some_and(|window| window.rho_start > window.rho_end) {
        findings.warning("100/RHOST", "the window starts at a greater range than it ends");
    }
}
