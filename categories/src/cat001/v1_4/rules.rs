//! The encoding rules of plots (5.3.2) and tracks (5.4.2).

use asterix_core::prelude::*;

use super::{CodeConfidence, DataSource, ModeC, Plot, Track, TrackStatus, XPulses};

const NO_BIT_SET: &str = "must be sent only when a bit is set";

pub(super) fn check_plot(plot: &Plot, findings: &mut Findings) {
    check_source(plot.source, findings);
    check_own_coding("130", plot.plot_characteristics.as_deref(), findings);
    check_pulses(plot.mode_3a_confidence, plot.mode_2_confidence, plot.mode_c, plot.x_pulses, findings);
}

pub(super) fn check_track(track: &Track, findings: &mut Findings) {
    check_source(track.source, findings);
    let is_last = track.track_status.as_ref().is_some_and(|status| status.tre == Some(true));
    if track.polar_position.is_none() && track.cartesian_position.is_none() && !is_last {
        findings.error("040", "a track needs this item or I001/042, except in its last report");
    }
    check_own_coding("130", track.plot_characteristics.as_deref(), findings);
    if track.track_status == Some(TrackStatus::default()) {
        findings.error("170", NO_BIT_SET);
    }
    check_own_coding("210", track.track_quality.as_deref(), findings);
    check_pulses(track.mode_3a_confidence, track.mode_2_confidence, track.mode_c, track.x_pulses, findings);

    // The notes to 5.2.6 and 5.2.8.
    const SMOOTHED: &str = "V and G are meant to be 0 in a smoothed code";
    if track.mode_3a.is_some_and(|code| code.smoothed && (code.unvalidated || code.garbled)) {
        findings.warning("070", SMOOTHED);
    }
    if track.mode_2.is_some_and(|code| code.smoothed && (code.unvalidated || code.garbled)) {
        findings.warning("050", SMOOTHED);
    }
}

fn check_source(source: Option<DataSource>, findings: &mut Findings) {
    match source {
        Some(_) => {}
        None if findings.starts_block() => {
            findings.error("010", "mandatory in the first record of a block, but absent")
        }
        None => findings.warning("010", "should be in every record, but is absent"),
    }
}

fn check_own_coding(item: &'static str, octets: Option<&[u8]>, findings: &mut Findings) {
    if octets == Some(&[0]) {
        findings.error(item, NO_BIT_SET);
    }
}

fn check_pulses(
    mode_3a: Option<CodeConfidence>,
    mode_2: Option<CodeConfidence>,
    mode_c: Option<ModeC>,
    x_pulses: Option<XPulses>,
    findings: &mut Findings,
) {
    let no_doubt = Some(CodeConfidence::default());
    let is_clean = mode_c.is_some_and(|reply| reply.low_quality_pulses() == 0);
    for (item, says_nothing) in [("060", mode_2 == no_doubt), ("080", mode_3a == no_doubt), ("100", is_clean)] {
        if says_nothing {
            findings.error(item, "must be sent only when a pulse is of low quality");
        }
    }
    if x_pulses == Some(XPulses::default()) {
        findings.error("150", "must be sent only when a reply had an X pulse");
    }
}
