//! The rules between the reserved expansion field and the other items.

use asterix_core::prelude::*;

use crate::cat048::v1_32::{
    AvailabilityElement, DescriptorDetail, Expansion, ExtendedMode1, ExternalSources, FriendOrFoe, Mode1, Mode1Code,
    Mode4Grade, Mode5XPulses, Record, TrackCharacteristics,
};

/// The largest range of I048/040.
const FARTHEST: NauticalMiles = NauticalMiles(u16::MAX as f64 / 256.0);

pub(super) fn check(record: &Record, findings: &mut Findings) {
    let descriptor = record.descriptor.as_ref();
    let detail = descriptor.and_then(|descriptor| descriptor.detail).unwrap_or_default();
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
    match (expansion.err, record.polar_position) {
        (Some(_), None) => findings.error("RE/ERR", "must not be sent without I048/040"),
        (Some(_), Some(position)) if position.rho < FARTHEST => {
            findings.warning("040/RHO", "should be the largest value when the range is in I048/RE ERR");
        }
        _ => {}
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
