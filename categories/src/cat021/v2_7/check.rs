//! Holds a record to the rules across items: those that it shares with edition 2.1, and its own.

use asterix_core::prelude::*;

use super::{Faults, Quality, Record, Validation, ValidationOutcome};
use crate::cat021::v2_1::rules;

pub(super) fn record(record: &Record, findings: &mut Findings) {
    let version = record.link.map(|link| link.vn.code());
    if let Some(descriptor) = &record.descriptor {
        rules::empty_descriptor_extent(&descriptor.to_vec().unwrap_or_default(), findings);
        let has_fault = descriptor.faults.is_some_and(|faults| Faults { nogo: false, ..faults } != Faults::default());
        rules::confidence(descriptor.detail, has_fault, findings);
    }
    if let Some(quality) = &record.quality {
        check_quality(quality, version, findings);
    }
    let has_position = record.position.is_some() || record.precise_position.is_some();
    rules::position_time(has_position, [record.position_time, record.position_reception], findings);
    rules::velocity_time(record.ground_velocity.is_some(), [record.velocity_time, record.velocity_reception], findings);
    rules::height(record.geometric_height, findings);
    rules::operational_status(record.operational_status, findings);
    rules::registers(record.registers.as_deref(), findings);
    if let Some(link) = record.link {
        rules::link(link.ltt, link.vn.code(), record.track_angle_rate.is_some(), record.resolution_advisory, findings);
    }
    if version == Some(2) {
        let size = record.surface_capabilities.as_ref().and_then(|surface| surface.lw);
        rules::version_2(record.selected_altitude, record.final_altitude.is_some(), size, findings);
    }
    if let Some(expansion) = record.expansion.as_ref().and_then(Content::known) {
        rules::expansion(expansion, version, record.status.map(|status| (!status.lnav_off, status.ps)), findings);
    }
    if version == Some(3) && record.status.is_some_and(|status| status.icf) {
        findings.error("200/ICF", "must be 0 for a version 3 system");
    }
}

fn check_quality(quality: &Quality, version: Option<u32>, findings: &mut Findings) {
    // PIC is also 0 where its extent only leads on to later ones.
    if let Some(integrity) = quality.integrity.filter(|integrity| integrity.pic != 0) {
        rules::integrity(version, quality.nucp_nic, integrity.pic, findings);
    }
    match quality.validation {
        // A distance of 0 makes an extent that is empty and still says something.
        Some(validation) => check_validation(quality, validation, findings),
        None => rules::empty_quality_extent(&quality.to_vec().unwrap_or_default(), findings),
    }
}

/// The rules between the validation flags and the distances.
fn check_validation(quality: &Quality, Validation { state, vd, vq }: Validation, findings: &mut Findings) {
    let is_skipped = state.ep && state.val == ValidationOutcome::NotPerformed;
    for (path, is_set) in [("090/VD", vd), ("090/VQ", vq)] {
        if is_skipped && is_set {
            findings.error(path, "must be 0 when the position was not validated");
        }
    }
    for (path, part, flag, is_set) in [
        ("090/VALDISTP1", quality.distance_coarse, "VD", vd),
        ("090/VALDISTP2", quality.distance_fine, "VD", vd),
        ("090/VALDISTQUALP1", quality.radius_coarse, "VQ", vq),
        ("090/VALDISTQUALP2", quality.radius_fine, "VQ", vq),
    ] {
        if !is_set && part.is_some_and(|part| part != Metres(0.0)) {
            findings.error(path, alloc::format!("must be 0 when {flag} is 0"));
        }
    }
}
