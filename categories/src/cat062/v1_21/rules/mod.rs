//! The rules across items.

mod flight_plan;

use asterix_core::prelude::*;

use super::{Emergency, HeightKind, Record};

pub(super) fn check(record: &Record, findings: &mut Findings) {
    if record.identification.is_some() {
        findings.error("245", "must not be sent: the callsign belongs in I062/380 or I062/390");
    }
    let registers = record.aircraft.as_ref().and_then(|aircraft| aircraft.bdsdata.as_deref()).unwrap_or_default();
    if registers.iter().any(|register| matches!((register.bds1, register.bds2), (2 | 3, 0))) {
        findings.warning("380/BDSDATA", "registers 2,0 and 3,0 belong in ID and ACS");
    }
    if let Some(plan) = &record.flight_plan {
        flight_plan::check(plan, record.mode_3a, findings);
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

/// The notes to I062/080 and I062/380: a version 3 emergency is repeated in the older codes.
fn check_emergency(record: &Record, findings: &mut Findings) {
    let version_3 = record.expansion.as_ref().and_then(|content| content.known()?.v3);
    let Some(priority) = version_3.and_then(|data| data.ps3).filter(|priority| priority.ep) else { return };
    let expected = Emergency::from(priority.val);
    if record.aircraft.as_ref().and_then(|aircraft| aircraft.sab).is_some_and(|status| status.stat != expected) {
        findings.error("380/SAB/STAT", alloc::format!("must be {}, to match PS3 in I062/RE", expected.code()));
    }
    // The record does not show whether the tracker took EMS from ADS-B.
    if record.track_status.as_ref().and_then(|status| status.surveillance).is_some_and(|status| status.ems != expected)
    {
        findings.warning("080/EMS", "does not match PS3 in I062/RE, as it must if it comes from ADS-B");
    }
}
