//! The rules of the reserved expansion field, edition 1.5.

use asterix_core::prelude::*;

use crate::cat021::v2_1::expansion::{AircraftStatus, Expansion, NavigationModes};
use crate::cat021::v2_1::status::Emergency;

/// `status` is whether I021/200 has lateral navigation engaged, and its PS.
pub(in crate::cat021) fn expansion(
    expansion: &Expansion,
    version: Option<u32>,
    status: Option<(bool, Emergency)>,
    findings: &mut Findings,
) {
    if expansion.sh.is_some_and(|heading| heading.stat && heading.sh > Degrees(360.0)) {
        findings.warning("RE/SH/SH", "a heading cannot be beyond 360°");
    }
    if let Some(modes) = expansion.nav {
        check_modes(modes, status.is_some_and(|(is_lnav_engaged, _)| is_lnav_engaged), findings);
    }
    match &expansion.sta {
        Some(aircraft) if version.is_some_and(|version| version < 3) => check_older_version(aircraft, findings),
        Some(aircraft) => check_priority(aircraft, status.map(|(_, emergency)| emergency), findings),
        None => {}
    }
    if expansion.mes.and_then(|squitter| squitter.xp).is_some_and(|pulses| pulses.xp && !pulses.x5) {
        findings.error("RE/MES/XP/X5", "must be set together with XP");
    }
}

/// 2.5
fn check_modes(modes: NavigationModes, is_lnav_engaged: bool, findings: &mut Findings) {
    // Before edition 1.5 of the expansion field the bits of MFM were spare, so VAL alone says nothing.
    if !modes.mfm.ep || modes.mfm.val {
        return;
    }
    if modes.ap || modes.vn || modes.ah || modes.am {
        findings.error("RE/NAV", "AP, VN, AH and AM must be 0 when MFM says that the modes were not reported");
    }
    if is_lnav_engaged {
        findings.error("200/LNAV", "must be 1 when I021/RE NAV says that the modes were not reported");
    }
}

/// 2.8: only version 3 gives what the extents hold.
fn check_older_version(aircraft: &AircraftStatus, findings: &mut Findings) {
    if aircraft.priority.is_some_and(|extent| extent.ps3.ep) {
        findings.error("RE/STA/PS3", "must not be populated for a system before version 3");
    }
    if aircraft.priority.is_some_and(|extent| extent.tpw.ep)
        || aircraft.operation.is_some_and(|extent| extent.tsi.ep || extent.muo.ep || extent.rwc.ep)
        || aircraft.capabilities.is_some_and(|extent| extent.daa.ep || extent.df17ca.ep)
        || aircraft.avoidance.is_some_and(|extent| extent.svh.ep || extent.catc.ep)
        || aircraft.antenna.is_some_and(|extent| extent.tao.ep)
    {
        findings.warning("RE/STA", "an extent is populated, though a system before version 3 gives no such data");
    }
}

/// 2.8, first extent
fn check_priority(aircraft: &AircraftStatus, emergency: Option<Emergency>, findings: &mut Findings) {
    if let Some(extent) = aircraft.priority
        && extent.ps3.ep
        && emergency.is_some_and(|emergency| emergency != Emergency::from(extent.ps3.val))
    {
        findings.error("200/PS", "must be the code that matches PS3 in I021/RE STA");
    }
}
