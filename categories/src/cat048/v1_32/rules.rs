//! The rules across items, from the notes to each.

use asterix_core::prelude::*;

use super::{
    AvailabilityElement, DescriptorDetail, Detection, Expansion, ExtendedMode1, ExternalSources, FriendOrFoe, Mode1,
    Mode1Code, Mode4Grade, Mode5XPulses, Record, TrackCharacteristics,
};

pub(super) fn check(record: &Record, findings: &mut Findings) {
    let descriptor = record.descriptor.as_ref();
    let detection = descriptor.map(|descriptor| descriptor.typ);
    let detail = descriptor.and_then(|descriptor| descriptor.detail).unwrap_or_default();
    let is_last = record.track_status.as_ref().and_then(|status| status.detail).is_some_and(|detail| detail.tre);

    let is_mode_s = matches!(
        detection,
        Some(Detection::AllCall | Detection::RollCall | Detection::AllCallAndPsr | Detection::RollCallAndPsr)
    );
    if is_mode_s && !is_last && record.capability.is_none() {
        findings.error("230", "mandatory for a Mode S target, but absent");
    }
    if detection == Some(Detection::None) && is_last && record.polar_position.is_some() {
        findings.warning("040", "an extrapolated position is not meant to go in a track's last report");
    }
    if record.registers.iter().flatten().any(|register| matches!((register.bds1, register.bds2), (2 | 3, 0))) {
        findings.warning("250", "registers 2,0 and 3,0 belong in I048/240 and I048/260");
    }

    // An expansion field that does not fit the layout has its own finding, and cannot be judged.
    let absent = Expansion::default();
    let Some(expansion) = record.expansion.as_ref().map_or(Some(&absent), Content::known) else { return };
    check_extended_range(record, detail, expansion, findings);
    check_military(record, detail, expansion, findings);
    if let Some(track) = &expansion.rtc {
        check_track(track, descriptor.and_then(|descriptor| descriptor.external_sources).unwrap_or_default(), findings);
    }
}

fn check_extended_range(record: &Record, detail: DescriptorDetail, expansion: &Expansion, findings: &mut Findings) {
    match (detail.err, expansion.err.is_some()) {
        (true, false) => findings.error("RE/ERR", "mandatory when I048/020 ERR is set, but absent"),
        (false, true) => findings.error("RE/ERR", "must not be sent unless I048/020 ERR is set"),
        _ => {}
    }
    if expansion.err.is_some() && record.polar_position.is_none() {
        findings.error("RE/ERR", "must not be sent without I048/040");
    }
}

fn check_military(record: &Record, detail: DescriptorDetail, expansion: &Expansion, findings: &mut Findings) {
    let is_graded = expansion.m4e.as_ref().is_some_and(|mode_4| mode_4.foefri != Mode4Grade::NotInterrogated);
    if is_graded && matches!(detail.foefri, FriendOrFoe::Friendly | FriendOrFoe::Unknown) {
        findings.error("020/FOEFRI", "must be 0 when the Mode 4 result is in I048/RE M4E");
    }

    let (md5, m5n) = (expansion.md5.unwrap_or_default(), expansion.m5n.unwrap_or_default());
    if !detail.xpp && [md5.xp, m5n.xp].into_iter().flatten().any(|pulses| pulses != Mode5XPulses::default()) {
        findings.error("020/XPP", "must be set when a reply had an X pulse");
    }
    for (path, extended) in [("RE/MD5/EM1", md5.em1), ("RE/M5N/EM1", m5n.em1)] {
        if record.mode_1.zip(extended).is_some_and(|(short, extended)| !agree(short, extended)) {
            findings.error(path, "must agree with I048/055");
        }
    }
}

/// V is left out: the specification asks for equal bits, yet gives the two opposite meanings.
fn agree(short: Mode1, extended: ExtendedMode1) -> bool {
    let code = Mode1Code::from_octal((extended.em1.get() >> 6) as u8 & 0o73);
    (Some(short.mode1), short.garbled, short.smoothed) == (code, extended.garbled, extended.smoothed)
}

fn check_track(track: &TrackCharacteristics, sources: ExternalSources, findings: &mut Findings) {
    let is_denied = |source: AvailabilityElement| source.ep && !source.val;
    if let Some(link) = track.ptl {
        if !link.scn && link.plotnr != 0 {
            findings.error("RE/RTC/PTL/PLOTNR", "must be 0 when SCN is 0");
        }
        if link.scn && is_denied(sources.scn) {
            findings.error("020/SCN/VAL", "must be set when I048/RE RTC PTL has a plot from the cluster network");
        }
    }
    if track.atl.is_some() && is_denied(sources.adsb) {
        findings.error("020/ADSB/VAL", "must be set when I048/RE RTC ATL is sent");
    }
    if let Some(codes) = track.tc {
        for (path, count, code) in [
            ("RE/RTC/TC/TCODE1", codes.tcount1, codes.tcode1.0.into()),
            ("RE/RTC/TC/TCODE2", codes.tcount2, codes.tcode2.get()),
            ("RE/RTC/TC/TCODE3", codes.tcount3, codes.tcode3.get()),
        ] {
            if count == 0 && code != 0 {
                findings.error(path, "must be 0 when its count is 0");
            }
        }
    }
}
