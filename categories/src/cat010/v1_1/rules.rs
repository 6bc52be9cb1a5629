//! The rules in the notes to the items.

use asterix_core::prelude::*;

use super::{Record, Technology};

pub(super) fn check(record: &Record, findings: &mut Findings) {
    // 4.5.3 and 5.2.2
    if record.source.is_some_and(|source| source.sac != 0) {
        findings.warning("010/SAC", "is meant to be 0, for data that stays within the airport");
    }
    // 5.2.7. In Mode S the bit stands for error correction.
    let is_ssr = record.descriptor.as_ref().is_some_and(|descriptor| descriptor.typ == Technology::SsrMultilateration);
    if is_ssr && record.mode_3a.is_some_and(|code| code.smoothed && code.garbled) {
        findings.warning("060/G", "is meant to be 0 in a smoothed code");
    }
    if record.registers.iter().flatten().any(|register| (register.bds1, register.bds2) == (2, 0)) {
        findings.warning("250", "register 2,0 belongs in I010/245");
    }
}
