//! The rules in the notes to the items.

use asterix_core::prelude::*;

use super::{Detection, Downlink, MessageType, ModeC, RequestNumber, Uplink, WarningCode, XPulses};

/// The largest range of I007/040.
const FARTHEST: NauticalMiles = NauticalMiles(u16::MAX as f64 / 256.0);

pub(super) fn check_uplink(record: &Uplink, findings: &mut Findings) {
    check_request_number(record.request, findings);
    if record.window.is_some_and(|window| window.rs > window.re) {
        findings.warning("420/RS", "the window starts at a greater range than it ends");
    }
}

pub(super) fn check_downlink(record: &Downlink, findings: &mut Findings) {
    // A rejection repeats the number of the request, even a wrong one.
    if record.message_type != Some(MessageType::Reject) {
        check_request_number(record.request, findings);
    }
    check_position(record, findings);
    check_mode_s(record, findings);
    check_codes(record, findings);
}

fn check_request_number(request: Option<RequestNumber>, findings: &mut Findings) {
    if request.is_some_and(|request| request.rn == 0) {
        findings.error("400/RN", "must be at least 1");
    }
}

fn detection(record: &Downlink) -> Option<Detection> {
    record.descriptor.as_ref().map(|descriptor| descriptor.typ)
}

fn is_detected_by_mode_s(record: &Downlink) -> bool {
    use Detection::{AllCall, AllCallAndPsr, RollCall, RollCallAndPsr};
    matches!(detection(record), Some(AllCall | RollCall | AllCallAndPsr | RollCallAndPsr))
}

fn check_position(record: &Downlink, findings: &mut Findings) {
    let ends_track = record.track_status.as_ref().and_then(|status| status.detail).is_some_and(|detail| detail.tre);
    if ends_track && detection(record) == Some(Detection::None) && record.polar_position.is_some() {
        findings.warning("040", "an extrapolated position is not meant to go in a track's last report");
    }
    if !record.descriptor.as_ref().and_then(|descriptor| descriptor.detail).is_some_and(|detail| detail.err) {
        return;
    }
    match record.polar_position {
        None => findings.error("040", "mandatory when I007/020 ERR is set, but absent"),
        Some(position) if position.rho < FARTHEST => {
            findings.warning("040/RHO", "should be the largest value when I007/020 ERR is set");
        }
        Some(_) => {}
    }
    if record.expansion.is_none() {
        findings.error("RE", "mandatory when I007/020 ERR is set, but absent");
    }
}

fn check_mode_s(record: &Downlink, findings: &mut Findings) {
    if is_detected_by_mode_s(record) && record.capability.is_none() {
        findings.error("230", "mandatory for a Mode S target, but absent");
    }
    if record.registers.iter().flatten().any(|register| matches!((register.bds1, register.bds2), (2 | 3, 0))) {
        findings.warning("250", "registers 2,0 and 3,0 belong in I007/240 and I007/260");
    }
}

fn check_codes(record: &Downlink, findings: &mut Findings) {
    let says_x_pulse =
        record.descriptor.as_ref().and_then(|descriptor| descriptor.detail).is_some_and(|flags| flags.xpp);
    if !says_x_pulse && record.mode_5.and_then(|mode_5| mode_5.xp).is_some_and(|pulses| pulses != XPulses::default()) {
        findings.error("020/XPP", "must be set when a reply had an X pulse");
    }

    let is_undecodable = |reply: ModeC| reply.altitude().is_none() && reply.mode_s_altitude().is_none();
    let is_called_so = record.warnings.iter().flatten().any(|&code| code == WarningCode::UndecodableAltitude);
    if record.mode_c.is_some_and(is_undecodable) && !is_called_so {
        findings.warning("030", "should have code 18, as the altitude code is undecodable");
    }

    // In Mode S, G of the Mode 3/A code stands for error correction.
    let is_mode_s = is_detected_by_mode_s(record) || record.address.is_some();
    for (path, is_smoothed_and_garbled) in [
        ("050/G", record.mode_2.is_some_and(|code| code.smoothed && code.garbled)),
        ("055/G", record.mode_1.is_some_and(|code| code.smoothed && code.garbled)),
        ("070/G", record.mode_3a.is_some_and(|code| code.smoothed && code.garbled && !is_mode_s)),
    ] {
        if is_smoothed_and_garbled {
            findings.warning(path, "is meant to be 0 in a smoothed code");
        }
    }
}
