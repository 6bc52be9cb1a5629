//! The items of 2.7 that differ in 2.1.

use asterix_core::Extents;

use crate::cat021::{v2_1, v2_7};
use crate::converted::carry_over;

pub(super) fn descriptor(new: v2_7::Descriptor) -> v2_1::Descriptor {
    carry_over!(new => v2_1::Descriptor {
        faults: new.faults.map(|new| carry_over!(new => v2_1::Faults { ..[ipc, nogo, cpr, ldpj, rcf] })),
        unknown: Extents::default(),
        ..[atp, arc, rc, rab, detail],
    })
}

pub(super) fn quality(new: v2_7::Quality) -> v2_1::Quality {
    carry_over!(new => v2_1::Quality {
        integrity: new.integrity.map(|new| v2_1::PositionIntegrity { pic: new.pic }),
        unknown: Extents::default(),
        ..[nucr_nacv, nucp_nic, accuracy, assurance],
    })
}

pub(super) fn link(new: v2_7::Link) -> v2_1::Link {
    let vn = match new.vn {
        v2_7::MopsVersion::V0 => v2_1::MopsVersion::V0,
        v2_7::MopsVersion::V1 => v2_1::MopsVersion::V1,
        v2_7::MopsVersion::V2 => v2_1::MopsVersion::V2,
        v2_7::MopsVersion::V3 => v2_1::MopsVersion::Reserved(3),
        v2_7::MopsVersion::Reserved(code) => v2_1::MopsVersion::Reserved(code),
    };
    v2_1::Link { vns: new.vns, vn, ltt: new.ltt }
}

pub(super) fn status(new: v2_7::TargetStatus) -> v2_1::TargetStatus {
    carry_over!(new => v2_1::TargetStatus { ..[icf, lnav_off, ps, ss] })
}

pub(super) fn surface_capabilities(new: v2_7::SurfaceCapabilities) -> v2_1::SurfaceCapabilities {
    carry_over!(new => v2_1::SurfaceCapabilities { ..[poa, cdtis, b2low, ras, ident, lw] })
}
