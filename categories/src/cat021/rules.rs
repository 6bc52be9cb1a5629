//! The rules across items, which editions 2.1 and 2.7 share.

use asterix_core::prelude::*;

use super::v2_1::{Emergency, Expansion, NavigationModes, Priority};

/// The largest code of I021/140, which an aircraft sends when it is higher than it can report.
const HEIGHT_OVERFLOW: Feet = Feet(i16::MAX as f64 * 6.25);

/// What the rules need to know of a record, whatever its edition.
pub(super) struct Facts<'a> {
    /// The code in I021/210 VN.
    pub version: Option<u32>,
    pub geometric_height: Option<Feet>,
    pub has_final_altitude: bool,
    /// I021/271 LW.
    pub size: Option<u8>,
    /// I021/200 says that lateral navigation is engaged.
    pub is_lnav_engaged: bool,
    /// I021/200 PS.
    pub emergency: Option<Emergency>,
    pub expansion: Option<&'a Expansion>,
}

impl Facts<'_> {
    pub(super) fn check(&self, findings: &mut Findings) {
        // A `range` cannot leave room for the overflow code.
        if self.geometric_height.is_some_and(|height| height >= Feet(150_000.0) && height != HEIGHT_OVERFLOW) {
            findings.error("140", "must be below 150000 ft, or the largest code");
        }
        if self.version == Some(2) && self.has_final_altitude {
            findings.error("148", "must not be sent for a version 2 system, which uses I021/146");
        }
        if self.version == Some(2) && self.size == Some(0) {
            findings.error("271/LW", "must be left out when a version 2 system gives no size");
        }
        let Some(expansion) = self.expansion else { return };
        if let Some(modes) = expansion.nav {
            self.check_modes(modes, findings);
        }
        if let Some(extent) = expansion.sta.as_ref().and_then(|status| status.priority).filter(|extent| extent.ps3.ep) {
            self.check_priority(extent.ps3.val, findings);
        }
    }

    fn check_modes(&self, modes: NavigationModes, findings: &mut Findings) {
        // Before edition 1.5 of the expansion field the bits of MFM were spare, so VAL alone says nothing.
        if !modes.mfm.ep || modes.mfm.val {
            return;
        }
        if modes.ap || modes.vn || modes.ah || modes.am {
            findings.error("RE/NAV", "AP, VN, AH and AM must be 0 when MFM says that the modes were not reported");
        }
        if self.is_lnav_engaged {
            findings.error("200/LNAV", "must be 1 when I021/RE NAV says that the modes were not reported");
        }
    }

    fn check_priority(&self, priority: Priority, findings: &mut Findings) {
        if self.version.is_some_and(|version| version < 3) {
            findings.error("RE/STA/PS3", "must not be populated for a system before version 3");
        } else if self.emergency.is_some_and(|emergency| emergency != Emergency::from(priority)) {
            findings.error("200/PS", "must be the code that matches PS3 in I021/RE STA");
        }
    }
}
