//! The rules that the table of items by message type does not hold.

use asterix_core::prelude::*;

use super::{Characteristics, MessageType, Record, VerticalTrend, classes};

pub(super) fn check(record: &Record, findings: &mut Findings) {
    if let Some(conflict) = &record.conflict {
        if let Some((message_type, class)) = record.message_type.zip(conflict.cc) {
            classes::check(message_type, class, findings);
        }
        if conflict.cp.is_some_and(|probability| probability > Percent(100.0)) {
            findings.warning("120/CP", "a probability cannot be above 100%");
        }
    }
    if let Some(area) = record.area {
        let names = [("100/CAN", area.can), ("100/RT1", area.rt1), ("100/RT2", area.rt2), ("100/SB", area.sb)];
        names.into_iter().for_each(|(path, name)| check_padding(path, name, findings));
        check_padding("100/G", area.gate, findings);
    }
    if let Some(first) = &record.first_aircraft {
        check_padding("170/AI1", first.ai1, findings);
        if !record.message_type.is_some_and(places_an_indicator) {
            check_altitude("170/CPW/ALT", first.cpw.map(|position| position.alt), findings);
            check_altitude("170/CPC/Z", first.cpc.map(|position| position.z), findings);
        }
        check_trend("170/AC1/CDM", first.ac1.as_ref(), findings);
    }
    if let Some(second) = &record.second_aircraft {
        check_padding("171/AI2", second.ai2, findings);
        check_altitude("171/CPW/ALT", second.cpw.map(|position| position.alt), findings);
        check_altitude("171/CPL/Z", second.cpl.map(|position| position.z), findings);
        check_trend("171/AC2/CDM", second.ac2.as_ref(), findings);
    }
}

/// Whether the position in I004/170 is that of a mark on the controller's screen, which has no altitude.
fn places_an_indicator(message_type: MessageType) -> bool {
    use MessageType::{CatchUp, FinalTargetDistance, InitialTargetDistance, WakeIndicatorInfringement};
    matches!(message_type, FinalTargetDistance | InitialTargetDistance | WakeIndicatorInfringement | CatchUp)
}

/// A `range` cannot depend on the message type.
fn check_altitude(path: &'static str, altitude: Option<Feet>, findings: &mut Findings) {
    if altitude.is_some_and(|altitude| !(-1500.0..=150_000.0).contains(&altitude.0)) {
        findings.error(path, "outside the range -1500..=150000");
    }
}

/// Code 3 is invalid here, and means unknown in other categories that share the table.
fn check_trend(path: &'static str, aircraft: Option<&Characteristics>, findings: &mut Findings) {
    if aircraft.and_then(|aircraft| aircraft.target).is_some_and(|target| target.cdm == VerticalTrend::Unknown) {
        findings.warning(path, "code 3 is invalid");
    }
}

fn check_padding(path: &'static str, text: Option<Ascii<7>>, findings: &mut Findings) {
    if text.is_some_and(|Ascii(octets)| octets[0] == b' ' && octets != [b' '; 7]) {
        findings.warning(path, "is meant to be padded on the right, not on the left");
    }
}
