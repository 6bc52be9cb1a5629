//! The rules across items, which the later editions share. Each edition's `check` calls them with its own items.

use asterix_core::prelude::*;

use super::descriptor::WarningCode;
use super::position::{CartesianPosition, PositionAccuracy};
use super::target::TrackStatus;
use crate::common::altitude_rules::{AltitudeReport, ReplyKind};
use crate::common::{ModeC, Position, ReportedLevel, VerticalTrend};

/// 5.2.4: an airport system must send a position, and a wide-area one must if it has one. Only the first knows vehicles.
pub(in crate::cat020) fn position(
    wgs84: Option<Position>,
    cartesian: Option<CartesianPosition>,
    is_vehicle: bool,
    findings: &mut Findings,
) {
    if wgs84.is_some() || cartesian.is_some() {
        return;
    }
    if is_vehicle {
        findings.error("041", "an airport report needs this item or I020/042");
    } else {
        findings.warning("041", "absent with I020/042, which only a wide-area system that has no position may do");
    }
}

/// 4.3.2
pub(in crate::cat020) fn height(geometric_height: Option<Feet>, wgs84: Option<Position>, findings: &mut Findings) {
    if geometric_height.is_some() && wgs84.is_none() {
        findings.warning("105", "a WGS-84 height is meant to go with I020/041");
    }
}

/// 5.2.19
pub(in crate::cat020) fn capability(is_mode_s: bool, is_present: bool, findings: &mut Findings) {
    if is_mode_s && !is_present {
        findings.error("230", "mandatory for a Mode S target, but absent");
    }
}

/// 5.2.9 and 5.2.10. `(ssr, ms)` are the flags of I020/020.
pub(in crate::cat020) fn altitude(
    (ssr, ms): (bool, bool),
    level: Option<ReportedLevel>,
    reply: Option<ModeC>,
    warnings: Option<&[WarningCode]>,
    findings: &mut Findings,
) {
    let kind = match (ssr, ms) {
        (true, false) => ReplyKind::ModeC,
        (false, true) => ReplyKind::ModeS,
        _ => ReplyKind::Either,
    };
    let is_called_undecodable = warnings.unwrap_or_default().contains(&WarningCode::UndecodableAltitude);
    let report = AltitudeReport { kind, reply, has_level: level.is_some(), is_called_undecodable };
    report.check(findings);
    // The text asks for "one (high)", though it is zero that means high, so either will do for all twelve.
    if matches!(report.low_quality_mode_s_pulses(), Some(1..12)) {
        findings.warning("100", "the quality bits of an undecodable Mode S reply are meant to be all alike");
    }
}

/// 5.2.15. Code 3 is invalid here, and means unknown in other categories that share the table.
pub(in crate::cat020) fn track_status(status: Option<&TrackStatus>, findings: &mut Findings) {
    if status.is_some_and(|status| status.cdm == VerticalTrend::Unknown) {
        findings.warning("170/CDM", "code 3 is invalid");
    }
}

/// 5.2.21
pub(in crate::cat020) fn registers(mut addresses: impl Iterator<Item = (u8, u8)>, findings: &mut Findings) {
    if addresses.any(|address| matches!(address, (2 | 3, 0))) {
        findings.warning("250", "registers 2,0 and 3,0 belong in I020/245 and I020/260");
    }
}

/// 5.2.26
pub(in crate::cat020) fn accuracy(accuracy: Option<PositionAccuracy>, findings: &mut Findings) {
    const IMPLAUSIBLE: &str = "a correlation cannot be beyond ±1";
    let Some(accuracy) = accuracy else { return };
    let is_stray = |x: f64, y: f64, xy: f64| (x == 0.0 || y == 0.0) && xy != 0.0;
    let is_implausible = |xy: f64| !(-1.0..=1.0).contains(&xy);
    if accuracy == PositionAccuracy::default() {
        findings.error("500", "has no subfield, but needs at least one");
    }
    match accuracy.dop {
        // Here the text has only a note, where for SDP it has an encoding rule.
        Some(dop) if is_stray(dop.x, dop.y, dop.xy) => findings.warning("500/DOP/XY", "should be 0 when X or Y is 0"),
        Some(dop) if is_implausible(dop.xy) => findings.warning("500/DOP/XY", IMPLAUSIBLE),
        _ => {}
    }
    match accuracy.sdp {
        Some(sdp) if is_stray(sdp.x.0, sdp.y.0, sdp.xy) => findings.error("500/SDP/XY", "must be 0 when X or Y is 0"),
        Some(sdp) if is_implausible(sdp.xy) => findings.warning("500/SDP/XY", IMPLAUSIBLE),
        _ => {}
    }
}
