//! The rules across items, which all editions share.

use asterix_core::prelude::*;

use super::v1_9::{ModeC, PositionAccuracy};

/// What the rules need to know of a record, whatever its edition.
pub(super) struct Facts<'a> {
    pub has_wgs84_position: bool,
    pub has_cartesian_position: bool,
    pub has_geometric_height: bool,
    /// I020/300 or I020/310 is present, so this is an airport system.
    pub is_vehicle: bool,
    /// I020/020 says Mode S, or I020/250 or I020/260 is present.
    pub is_mode_s: bool,
    pub has_capability: bool,
    /// I020/030 says that the altitude code is undecodable.
    pub is_undecodable: bool,
    pub mode_c: Option<&'a ModeC>,
    pub accuracy: Option<&'a PositionAccuracy>,
    /// I020/250 holds register 2,0 or 3,0.
    pub has_misplaced_register: bool,
}

/// The `check` hook of an edition whose `Record` and `WarningCode` are in scope.
macro_rules! check_hook {
    () => {
        fn check(record: &Record, findings: &mut Findings) {
            let facts = $crate::cat020::rules::Facts {
                has_wgs84_position: record.position.is_some(),
                has_cartesian_position: record.cartesian_position.is_some(),
                has_geometric_height: record.geometric_height.is_some(),
                is_vehicle: record.vehicle_fleet.is_some() || record.vehicle_message.is_some(),
                is_mode_s: record.descriptor.as_ref().is_some_and(|descriptor| descriptor.ms)
                    || record.registers.is_some()
                    || record.resolution_advisory.is_some(),
                has_capability: record.capability.is_some(),
                is_undecodable: record.warnings.iter().flatten().any(|code| *code == WarningCode::UndecodableAltitude),
                mode_c: record.mode_c.as_ref(),
                accuracy: record.accuracy.as_ref(),
                has_misplaced_register: record
                    .registers
                    .iter()
                    .flatten()
                    .any(|register| matches!((register.bds1, register.bds2), (2 | 3, 0))),
            };
            facts.check(findings);
        }
    };
}

pub(super) use check_hook;

impl Facts<'_> {
    pub(super) fn check(&self, findings: &mut Findings) {
        // 5.2.4: an airport system must send a position, and a wide-area one must if it has one.
        match (self.has_wgs84_position || self.has_cartesian_position, self.is_vehicle) {
            (true, _) => {}
            (false, true) => findings.error("041", "an airport report needs this item or I020/042"),
            (false, false) => findings
                .warning("041", "absent with I020/042, which only a wide-area system that has no position may do"),
        }
        // 4.3.2
        if self.has_geometric_height && !self.has_wgs84_position {
            findings.warning("105", "a WGS-84 height is meant to go with I020/041");
        }
        // 5.2.19
        if self.is_mode_s && !self.has_capability {
            findings.error("230", "mandatory for a Mode S target, but absent");
        }
        // 5.2.10
        let is_good = |reply: &ModeC| !reply.unvalidated && !reply.garbled && reply.altitude().is_some();
        if self.mode_c.is_some_and(is_good) && !self.is_undecodable {
            findings.error("100", "must be sent only for a reply that is not validated or not decodable");
        }
        // 5.2.21
        if self.has_misplaced_register {
            findings.warning("250", "registers 2,0 and 3,0 belong in I020/245 and I020/260");
        }
        if let Some(accuracy) = self.accuracy {
            check_accuracy(accuracy, findings);
        }
    }
}

/// 5.2.26
fn check_accuracy(accuracy: &PositionAccuracy, findings: &mut Findings) {
    let is_stray = |x: f64, y: f64, xy: f64| (x == 0.0 || y == 0.0) && xy != 0.0;
    if *accuracy == PositionAccuracy::default() {
        findings.error("500", "has no subfield, but needs at least one");
    }
    if accuracy.dop.is_some_and(|dop| is_stray(dop.x, dop.y, dop.xy)) {
        // Here the text has only a note, where for SDP it has an encoding rule.
        findings.warning("500/DOP/XY", "should be 0 when X or Y is 0");
    }
    if accuracy.sdp.is_some_and(|sdp| is_stray(sdp.x.0, sdp.y.0, sdp.xy)) {
        findings.error("500/SDP/XY", "must be 0 when X or Y is 0");
    }
}
