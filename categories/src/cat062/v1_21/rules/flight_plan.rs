//! The notes to I062/390 (5.2.25).

use asterix_core::prelude::*;

use crate::cat062::v1_21::{FlightPlan, TrackMode3A};

pub(super) fn check(plan: &FlightPlan, code: Option<TrackMode3A>, findings: &mut Findings) {
    let is_capital_or_digit = |octet: &u8| octet.is_ascii_uppercase() || octet.is_ascii_digit();
    for (path, text) in [
        ("390/CS", octets(&plan.cs)),
        ("390/TAC", octets(&plan.tac)),
        ("390/AST", octets(&plan.ast)),
        ("390/PEC", octets(&plan.pec)),
    ] {
        if !without_padding(text).iter().all(is_capital_or_digit) {
            findings.warning(path, "is meant to be capitals and digits, padded on the right with spaces");
        }
    }
    for (path, text) in [("390/STD", octets(&plan.std)), ("390/STA", octets(&plan.sta))] {
        if !without_padding(text).iter().all(u8::is_ascii_alphanumeric) {
            findings.warning(path, "is meant to be letters and digits, padded on the right with spaces");
        }
    }
    for (path, text) in [("390/DEP", octets(&plan.dep)), ("390/DST", octets(&plan.dst))] {
        if !text.iter().all(u8::is_ascii_uppercase) {
            findings.warning(path, "is meant to be four capitals");
        }
    }
    if !octets(&plan.wtc).iter().all(|letter| b"LMHJ".contains(letter)) {
        findings.warning("390/WTC", "should be L, M, H or J");
    }

    let is_ordinary = code.is_some_and(|code| !matches!(code.mode3a.get(), 0o7500 | 0o7600 | 0o7700));
    for (path, is_present) in [("390/PEM", plan.pem.is_some_and(|earlier| earlier.va)), ("390/PEC", plan.pec.is_some())]
    {
        if is_ordinary && is_present {
            findings.warning(path, "is meant to be sent only while I062/060 is an emergency code");
        }
    }
}

fn octets<const N: usize>(text: &Option<Ascii<N>>) -> &[u8] {
    text.as_ref().map_or(&[], |text| &text.0)
}

fn without_padding(text: &[u8]) -> &[u8] {
    &text[..text.iter().rposition(|&octet| octet != b' ').map_or(0, |last| last + 1)]
}
