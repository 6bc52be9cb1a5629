//! The encoding rules and notes that span items.

mod expansion;

use asterix_core::prelude::*;

use super::{CodeConfidence, Detection, Mode1Confidence, Record, WarningCode};
use crate::common::altitude_rules::{AltitudeReport, ReplyKind};

pub(super) fn check(record: &Record, findings: &mut Findings) {
    check_position(record, findings);
    check_track(record, findings);
    check_mode_s(record, findings);
    check_altitude(record, findings);
    check_codes(record, findings);
    check_plot(record, findings);
    // 5.2.3
    if (warns(record, WarningCode::AllCallAnomaly) || warns(record, WarningCode::SiCapabilityAnomaly))
        && !warns(record, WarningCode::TransponderAnomaly)
    {
        findings.error("030", "must have code 15 beside code 33 or 34");
    }
    expansion::check(record, findings);
}

fn detection(record: &Record) -> Option<Detection> {
    record.descriptor.as_ref().map(|descriptor| descriptor.typ)
}

fn is_detected_by_mode_s(record: &Record) -> bool {
    use Detection::{AllCall, AllCallAndPsr, RollCall, RollCallAndPsr};
    matches!(detection(record), Some(AllCall | RollCall | AllCallAndPsr | RollCallAndPsr))
}

fn has_mode_s_data(record: &Record) -> bool {
    record.address.is_some()
        || record.capability.is_some()
        || record.identification.is_some()
        || record.registers.is_some()
        || record.resolution_advisory.is_some()
}

fn ends_track(record: &Record) -> bool {
    record.track_status.as_ref().and_then(|status| status.detail).is_some_and(|detail| detail.tre)
}

fn warns(record: &Record, code: WarningCode) -> bool {
    record.warnings.as_ref().is_some_and(|codes| codes.contains(&code))
}

/// 5.2.4
fn check_position(record: &Record, findings: &mut Findings) {
    match (detection(record), record.polar_position) {
        (Some(Detection::None), Some(_)) if ends_track(record) => {
            findings.warning("040", "an extrapolated position is not meant to go in a track's last report");
        }
        (Some(Detection::None) | None, _) | (_, Some(_)) => {}
        (Some(_), None) => findings.error("040", "mandatory when there is a detection, but absent"),
    }
}

/// 5.2.18 to 5.2.20
fn check_track(record: &Record, findings: &mut Findings) {
    let is_track = record.track_number.is_some()
        || record.track_status.is_some()
        || record.polar_velocity.is_some()
        || record.track_quality.is_some();
    for (item, is_missing) in [
        ("161", record.track_number.is_none()),
        ("170", record.track_status.is_none()),
        ("200", record.polar_velocity.is_none() && !ends_track(record)),
    ] {
        if is_track && is_missing {
            findings.error(item, "mandatory for a track, but absent");
        }
    }
}

/// 5.2.22, 5.2.23 and 5.2.25
fn check_mode_s(record: &Record, findings: &mut Findings) {
    for (item, is_present) in [("220", record.address.is_some()), ("230", record.capability.is_some())] {
        if is_present || ends_track(record) {
            continue;
        }
        if is_detected_by_mode_s(record) {
            findings.error(item, "mandatory for a Mode S target, but absent");
        } else if has_mode_s_data(record) {
            findings.warning(item, "absent, though other items suggest a Mode S target");
        }
    }
    if record.registers.iter().flatten().any(|register| matches!((register.bds1, register.bds2), (2 | 3, 0))) {
        findings.warning("250", "registers 2,0 and 3,0 belong in I048/240 and I048/260");
    }
}

/// 5.2.12 and 5.2.13
fn check_altitude(record: &Record, findings: &mut Findings) {
    let kind = match detection(record) {
        Some(Detection::Ssr | Detection::SsrAndPsr) => ReplyKind::ModeC,
        _ if is_detected_by_mode_s(record) => ReplyKind::ModeS,
        _ => ReplyKind::Either,
    };
    let report = AltitudeReport {
        kind,
        reply: record.mode_c,
        has_level: record.flight_level.is_some(),
        is_called_undecodable: warns(record, WarningCode::UndecodableAltitude),
    };
    report.check(findings);
    if matches!(report.low_quality_mode_s_pulses(), Some(1..)) {
        findings.warning("100", "the quality bits of an undecodable Mode S reply are meant to be 0");
    }
}

/// 5.2.6 to 5.2.11
fn check_codes(record: &Record, findings: &mut Findings) {
    for (item, says_nothing) in [
        ("060", record.mode_2_confidence == Some(CodeConfidence::default())),
        ("065", record.mode_1_confidence == Some(Mode1Confidence::default())),
        ("080", record.mode_3a_confidence == Some(CodeConfidence::default())),
    ] {
        if says_nothing {
            findings.error(item, "must be sent only when a pulse is of low quality");
        }
    }
    // In Mode S, G of the Mode 3/A code stands for error correction.
    let is_mode_s = is_detected_by_mode_s(record) || has_mode_s_data(record);
    for (path, is_smoothed_and_garbled) in [
        ("050/G", record.mode_2.is_some_and(|code| code.smoothed && code.garbled)),
        ("055/G", record.mode_1.is_some_and(|code| code.smoothed && code.garbled)),
        ("070/G", record.mode_3a.is_some_and(|code| code.smoothed && code.garbled && !is_mode_s)),
    ] {
        if is_smoothed_and_garbled {
            findings.warning(path, "is meant to be 0 in a smoothed code");
        }
    }
}

/// 5.2.15 and 5.2.16
fn check_plot(record: &Record, findings: &mut Findings) {
    if record.doppler_speed.as_ref().is_some_and(|speed| speed.cal.is_some() == speed.rds.is_some()) {
        findings.error("120", "must have exactly one of CAL and RDS");
    }
    let is_combined =
        matches!(detection(record), Some(Detection::SsrAndPsr | Detection::AllCallAndPsr | Detection::RollCallAndPsr));
    if is_combined && record.plot_characteristics.is_some_and(|plot| plot.rpd.is_none() || plot.apd.is_none()) {
        findings.warning("130", "should have RPD and APD for a combined detection");
    }
}
