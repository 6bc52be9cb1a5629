//! The rules across items.

use asterix_core::prelude::*;

use super::{Emergency, HeightKind, Record};

pub(super) fn check(record: &Record, findings: &mut Findings) {
    if record.identification.is_some() {
        findings.error("245", "must not be sent: the callsign belongs in I062/380 or I062/390");
    }
    let weather = record.aircraft.as_ref().and_then(|aircraft| aircraft.met);
    if weather.is_some_and(|weather| weather.wd && weather.wdd < Degrees(1.0)) {
        findings.error("380/MET/WDD", "must be from 1 to 360 when WD says that it is valid");
    }
    check_altitude(record, findings);
    check_emergency(record, findings);
}

/// The notes to I062/080 ask for the more reliable altitude, but also let each be sent whatever MRH says.
fn check_altitude(record: &Record, findings: &mut Findings) {
    let Some(status) = &record.track_status else { return };
    match (status.mrh, record.barometric_altitude, record.geometric_height) {
        (HeightKind::Barometric, None, Some(_)) => {
            findings.warning("135", "absent beside I062/130, though I062/080 MRH calls it the more reliable");
        }
        (HeightKind::Geometric, Some(_), None) => {
            findings.warning("130", "absent beside I062/135, though I062/080 MRH calls it the more reliable");
        }
        _ => {}
    }
}

/// The notes to I062/380: a version 3 emergency is repeated in the older codes.
fn check_emergency(record: &Record, findings: &mut Findings) {
    if let Some(expansion) = record.expansion.as_ref().and_then(Content::known)
        && let Some(priority) = expansion.v3.and_then(|v3| v3.ps3).filter(|priority| priority.ep)
        && let Some(status) = record.aircraft.as_ref().and_then(|aircraft| aircraft.sab)
        && let expected = Emergency::from(priority.val)
        && status.stat != expected
    {
        findings.error("380/SAB/STAT", alloc::format!("must be {}, to match PS3 in I062/RE", expected.code()));
    }
}
