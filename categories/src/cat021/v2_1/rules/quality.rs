//! The rules of I021/090 (5.2.16).

use asterix_core::prelude::*;

/// The PIC of each NUCp of version 0.
const PIC_OF_NUCP: [u8; 10] = [0, 1, 2, 5, 6, 8, 10, 11, 13, 14];

/// The PICs of each NIC of versions 1 and 2. Those of NIC 6 depend on supplements that the record does not carry.
const PICS_OF_NIC: [&[u8]; 12] = [&[0], &[1], &[3], &[4], &[5], &[6], &[7, 8, 9], &[10], &[11], &[12], &[13], &[14]];

/// Holds PIC against NUCPNIC by the conversion table.
pub(in crate::cat021) fn integrity(version: Option<u32>, nucp_nic: u8, pic: u8, findings: &mut Findings) {
    if pic == 15 {
        return findings.warning("090/PIC", "code 15 is not defined");
    }
    let fits_nucp = PIC_OF_NUCP.get(usize::from(nucp_nic)) == Some(&pic);
    let fits_nic = PICS_OF_NIC.get(usize::from(nucp_nic)).is_some_and(|pics| pics.contains(&pic));
    let fits = match version {
        Some(0) => fits_nucp,
        Some(1) => fits_nic,
        // A note has the NIC of version 2 "mapped" for older receivers, and does not say to what.
        Some(2) => fits_nic || fits_nucp,
        _ => true,
    };
    if !fits {
        findings.error("090/PIC", "must be the category that the conversion table gives for NUCPNIC");
    }
}

/// The encoding rule, given the octets of the item.
pub(in crate::cat021) fn empty_quality_extent(octets: &[u8], findings: &mut Findings) {
    if let [_, .., 0] = octets {
        findings.warning("090", "the last extent is meant to be sent only when a bit is set");
    }
}
