//! The items that are sent only when they have something to say.

use asterix_core::prelude::*;

use super::{CodeConfidence, ModeC, Plot, Track, XPulses};

pub(super) fn check_plot(plot: &Plot, findings: &mut Findings) {
    check(plot.mode_2_confidence, plot.mode_c, plot.x_pulses, findings);
}

pub(super) fn check_track(track: &Track, findings: &mut Findings) {
    check(track.mode_2_confidence, track.mode_c, track.x_pulses, findings);
}

fn check(mode_2: Option<CodeConfidence>, mode_c: Option<ModeC>, x_pulses: Option<XPulses>, findings: &mut Findings) {
    if mode_2 == Some(CodeConfidence::default()) {
        findings.warning("060", "is meant to be sent only when a pulse is of low quality");
    }
    let is_clean = |reply| ModeC { unvalidated: false, garbled: false, modec: 0, ..reply } == ModeC::default();
    if mode_c.is_some_and(is_clean) {
        findings.warning("100", "is meant to be sent only when a pulse is of low quality");
    }
    if x_pulses == Some(XPulses::default()) {
        findings.warning("150", "is meant to be sent only when a reply had an X pulse");
    }
}
