//! The rules across items, which editions 2.1 and 2.7 share. Each edition's `check` calls them with its own items.
//!
//! `version` is the code in I021/210 VN. The section numbers are those of edition 2.4.

mod expansion;
mod quality;

use asterix_core::prelude::*;

use super::descriptor::{Confidence, DescriptorDetail};
use super::quality::LinkTechnology;
use super::status::{OperationalStatus, ResolutionAdvisory};
use super::target::SelectedAltitude;
use crate::common::{BdsRegister, SelectedAltitudeSource, TimeOfDay};
pub(in crate::cat021) use expansion::expansion;
pub(in crate::cat021) use quality::{empty_quality_extent, integrity};

/// The largest code of I021/140, which an aircraft sends when it is higher than it can report.
const HEIGHT_OVERFLOW: Feet = Feet(i16::MAX as f64 * 6.25);

/// 5.2.1
pub(in crate::cat021) fn operational_status(status: Option<OperationalStatus>, findings: &mut Findings) {
    if status == Some(OperationalStatus::default()) {
        findings.error("008", "must be sent only when a bit is set");
    }
}

/// 5.2.6, given the octets of I021/040.
pub(in crate::cat021) fn empty_descriptor_extent(octets: &[u8], findings: &mut Findings) {
    match octets {
        [_, 0] => findings.error("040", "the extent must be sent only when a bit is set"),
        // The text does not say that the bit has to be in that very extent.
        [_, _, .., 0] => findings.warning("040", "the last extent is meant to be sent only when a bit is set"),
        _ => {}
    }
}

/// The notes to 5.2.6. `has_fault` is whether the second extent has a flag set other than NOGO.
pub(in crate::cat021) fn confidence(detail: Option<DescriptorDetail>, has_fault: bool, findings: &mut Findings) {
    if has_fault && detail.is_some_and(|detail| detail.cl == Confidence::Valid) {
        findings.warning("040/CL", "calls the report valid, though the next extent says why it is suspect");
    }
}

/// 5.2.8 and 5.2.10, given I021/071 and I021/073.
pub(in crate::cat021) fn position_time(has_position: bool, times: [Option<TimeOfDay>; 2], findings: &mut Findings) {
    if has_position && times == [None, None] {
        findings.error("071", "a position needs this item or I021/073");
    }
}

/// 5.2.9 and 5.2.12, given I021/072 and I021/075.
pub(in crate::cat021) fn velocity_time(has_velocity: bool, times: [Option<TimeOfDay>; 2], findings: &mut Findings) {
    if has_velocity && times == [None, None] {
        findings.error("072", "a velocity needs this item or I021/075");
    }
}

/// 5.2.21. A `range` cannot leave room for the overflow code.
pub(in crate::cat021) fn height(height: Option<Feet>, findings: &mut Findings) {
    if height.is_some_and(|height| height > Feet(150_000.0) && height != HEIGHT_OVERFLOW) {
        findings.error("140", "must be at most 150000 ft, or the largest code");
    }
}

/// What a version 2 system does not send: 5.2.23, 5.2.24 and 5.2.40.
pub(in crate::cat021) fn version_2(
    selected_altitude: Option<SelectedAltitude>,
    has_final_altitude: bool,
    size: Option<u8>,
    findings: &mut Findings,
) {
    use SelectedAltitudeSource::{AircraftAltitude, Unknown};
    if selected_altitude.is_some_and(|altitude| altitude.sas && matches!(altitude.src, Unknown | AircraftAltitude)) {
        findings.warning("146/S", "a version 2 system gives only the control panel or the FMS as the source");
    }
    if has_final_altitude {
        findings.error("148", "must not be sent for a version 2 system, which uses I021/146");
    }
    if size == Some(0) {
        findings.error("271/LW", "must be left out when a version 2 system gives no size");
    }
}

/// What holds for the extended squitter: 5.2.32 and 5.2.39.
pub(in crate::cat021) fn link(
    technology: LinkTechnology,
    version: u32,
    has_track_angle_rate: bool,
    advisory: Option<ResolutionAdvisory>,
    findings: &mut Findings,
) {
    if technology != LinkTechnology::ExtendedSquitter {
        return;
    }
    if has_track_angle_rate {
        findings.warning("165", "is not meant to be sent for the extended squitter");
    }
    if version == 2 && advisory.is_some_and(|advisory| (advisory.typ, advisory.styp) != (28, 2)) {
        findings.warning("260", "TYP and STYP are meant to be 28 and 2 in a version 2 extended squitter");
    }
}

/// 5.2.38
pub(in crate::cat021) fn registers(registers: Option<&[BdsRegister]>, findings: &mut Findings) {
    if registers.unwrap_or_default().iter().any(|register| matches!((register.bds1, register.bds2), (2 | 3, 0))) {
        findings.warning("250", "registers 2,0 and 3,0 belong in I021/170 and I021/260");
    }
}
