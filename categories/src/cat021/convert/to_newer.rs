//! The items of 2.1 that differ in 2.7.

use asterix_core::Extents;

use crate::cat021::{v2_1, v2_7};
use crate::converted::{carry_over, read_extents};

pub(super) fn descriptor(old: v2_1::Descriptor) -> v2_7::Descriptor {
    let v2_1::Descriptor { atp, arc, rc, rab, detail, faults, unknown } = old;
    let faults = faults.map(|old| carry_over!(old => v2_7::Faults { llc: false, ..[ipc, nogo, cpr, ldpj, rcf] }));
    let later = read_extents(3, &unknown).unwrap_or(v2_7::Descriptor { unknown, ..Default::default() });
    v2_7::Descriptor { atp, arc, rc, rab, detail, faults, ..later }
}

pub(super) fn quality(old: v2_1::Quality) -> v2_7::Quality {
    let v2_1::Quality { nucr_nacv, nucp_nic, accuracy, assurance, integrity, unknown } = old;
    let integrity = integrity.map(|old| v2_7::PositionIntegrity { pic: old.pic, src: v2_7::IntegritySource::Derived });
    let later = read_extents(4, &unknown).unwrap_or(v2_7::Quality { unknown, ..Default::default() });
    v2_7::Quality { nucr_nacv, nucp_nic, accuracy, assurance, integrity, ..later }
}

pub(super) fn link(old: v2_1::Link) -> v2_7::Link {
    let vn = match old.vn {
        v2_1::MopsVersion::V0 => v2_7::MopsVersion::V0,
        v2_1::MopsVersion::V1 => v2_7::MopsVersion::V1,
        v2_1::MopsVersion::V2 => v2_7::MopsVersion::V2,
        v2_1::MopsVersion::Reserved(3) => v2_7::MopsVersion::V3,
        v2_1::MopsVersion::Reserved(code) => v2_7::MopsVersion::Reserved(code),
    };
    v2_7::Link { vns: old.vns, vn, ltt: old.ltt }
}

pub(super) fn status(old: v2_1::TargetStatus) -> v2_7::TargetStatus {
    carry_over!(old => v2_7::TargetStatus { me: false, ..[icf, lnav_off, ps, ss] })
}

pub(super) fn surface_capabilities(old: v2_1::SurfaceCapabilities) -> v2_7::SurfaceCapabilities {
    carry_over!(old => v2_7::SurfaceCapabilities {
        unknown: Extents::default(),
        ..[poa, cdtis, b2low, ras, ident, lw],
    })
}
