//! The rules between items 090, 100 and 030, which CAT020 (5.2.9, 5.2.10) and CAT048 (5.2.12, 5.2.13) share.

use asterix_core::prelude::*;

use super::ModeC;

/// The kind of reply that gave an altitude code. Pulse D1 makes a Mode C reply undecodable, and means 25 ft in Mode S.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ReplyKind {
    ModeC,
    ModeS,
    Either,
}

/// What a report says of its target's altitude code.
pub(crate) struct AltitudeReport {
    pub kind: ReplyKind,
    /// Item 100.
    pub reply: Option<ModeC>,
    /// Item 090 is present.
    pub has_level: bool,
    /// Item 030 has code 18.
    pub is_called_undecodable: bool,
}

impl AltitudeReport {
    pub(crate) fn check(&self, findings: &mut Findings) {
        if self.is_called_undecodable {
            if self.has_level {
                findings.warning("090", "present, though warning 18 says that the altitude code is undecodable");
            }
            return;
        }
        let Some(reply) = self.reply else { return };
        match self.decodes(reply) {
            Some(false) => findings.warning("030", "should have code 18, as the altitude code is undecodable"),
            // A garbled reply may be undecodable though its pulses make a code.
            Some(true) if reply.garbled => {}
            Some(true) if !reply.unvalidated => {
                findings.error("100", "must be sent only for a reply that is not validated or not decodable");
            }
            Some(true) if !self.has_level => findings.warning("090", "absent, though the altitude code is decodable"),
            _ => {}
        }
    }

    /// How many pulses are of low quality, if item 100 holds an undecodable Mode S reply.
    pub(crate) fn low_quality_mode_s_pulses(&self) -> Option<usize> {
        let is_undecodable = |reply: &ModeC| self.is_called_undecodable || self.decodes(*reply) == Some(false);
        Some(self.reply.filter(is_undecodable).filter(|_| self.kind == ReplyKind::ModeS)?.low_quality_pulses())
    }

    /// Whether the pulses make an altitude, unless that depends on a kind of reply that is not known.
    fn decodes(&self, reply: ModeC) -> Option<bool> {
        let (as_mode_c, as_mode_s) = (reply.altitude().is_some(), reply.mode_s_altitude().is_some());
        match self.kind {
            ReplyKind::ModeC => Some(as_mode_c),
            ReplyKind::ModeS => Some(as_mode_s),
            ReplyKind::Either => (as_mode_c == as_mode_s).then_some(as_mode_c),
        }
    }
}
