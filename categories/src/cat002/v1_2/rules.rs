//! The encoding rules of 5.3.2 that depend on more than the message type.

use asterix_core::prelude::*;

use super::{MessageType, Record};

pub(super) fn check(record: &Record, findings: &mut Findings) {
    if record.message_type == Some(MessageType::SectorCrossing) && record.sector.is_some_and(|sector| sector.0 != 0.0) {
        for (item, is_present) in
            [("041", record.rotation_period.is_some()), ("090", record.collimation_error.is_some())]
        {
            if is_present {
                findings.error(item, "must be sent only in a north marker or for sector 0");
            }
        }
        // 5.3.2.9 forbids it too, but 5.2.8 provides for the counts of a sector.
        if record.counts.is_some() {
            findings.warning("070", "is meant to be sent only in a north marker or for sector 0");
        }
    }
    for (item, octets) in [("050", &record.status), ("060", &record.processing_mode), ("080", &record.warnings)] {
        if octets.as_deref() == Some(&[0]) {
            findings.error(item, "must be sent only when a bit is set");
        }
    }
    if record.window.is_some_and(|window| window.rs > window.re) {
        findings.warning("100/RS", "the window starts at a greater range than it ends");
    }
}
