//! Holds a record to the rules across items.

use asterix_core::prelude::*;

use super::{Faults, Quality, Record, rules};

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
}

fn check_quality(quality: &Quality, version: Option<u32>, findings: &mut Findings) {
    match quality.integrity {
        Some(integrity) if integrity.pic == 0 => findings.error("090/PIC", "must be left out when it is 0"),
        Some(integrity) => rules::integrity(version, quality.nucp_nic, integrity.pic, findings),
        None => rules::empty_quality_extent(&quality.to_vec().unwrap_or_default(), findings),
    }
}
