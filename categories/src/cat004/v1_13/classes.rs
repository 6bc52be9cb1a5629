//! The classes of conflict in I004/120 CC. The message type and TID choose a table, in which CPC is a code.

use asterix_core::prelude::*;

use super::{Classification, MessageType};

/// The meanings of CPC from 0. An empty one is not assigned.
type Table = &'static [&'static str];

pub(super) fn meaning(message_type: MessageType, class: Classification) -> Option<&'static str> {
    let meanings = table(message_type, class.tid)?;
    meanings.get(usize::from(class.cpc)).copied().filter(|meaning| !meaning.is_empty())
}

pub(super) fn check(message_type: MessageType, class: Classification, findings: &mut Findings) {
    let has_tables = (0..16).any(|tid| table(message_type, tid).is_some());
    if table(message_type, class.tid).is_some() && meaning(message_type, class).is_none() {
        findings.warning("120/CC/CPC", "not a code of this message type and table");
    } else if !has_tables && !matches!(message_type, MessageType::Reserved(_)) && (class.tid, class.cpc) != (0, 0) {
        // A warning in spite of the "shall", as the next note lets a system add classes of its own.
        findings.warning("120/CC", "TID and CPC should be 0, as this message type has no table");
    }
}

fn table(message_type: MessageType, tid: u8) -> Option<Table> {
    Some(match (message_type.code(), tid) {
        (5, 1) => &["low severity", "medium severity", "high severity"],
        (7, 0) => &[
            "",
            "major infringement",
            "minor infringement",
            "major infringement, crossed and diverging",
            "minor infringement, crossed and diverging",
        ],
        (7, 1) => &[
            "no filter",
            "manoeuvre hazard filter",
            "current proximity filter",
            "current proximity and manoeuvre hazard filters",
            "linear prediction filter",
            "linear prediction and manoeuvre hazard filters",
            "linear prediction and current proximity filters",
            "linear prediction, current proximity and manoeuvre hazard filters",
        ],
        (9..=16, 2) => &["stage one", "", "", "", "stage two"],
        (15, 1) => &["head-on on one taxiway", "wrong direction", "wrong taxiway", "too fast"],
        (24, 1) => &["slow climb", "slow descent"],
        (24, 2) => &["fast climb", "fast descent"],
        (26, 1) => &["deviation before the expected level", "deviation past the expected level"],
        (27, 1) => &["slow descent", "fast descent", "slow climb", "fast climb"],
        (27, 2) => &["above", "below"],
        (33 | 34, 1) => &[
            "wake separation, single runway",
            "minimum radar separation, single runway",
            "runway occupancy time, single runway",
            "controller's gap, single runway",
            "wake separation, parallel runways",
            "minimum radar separation, parallel runways",
            "runway occupancy time, parallel runways",
            "controller's gap, parallel runways",
        ],
        (35, 1) => &[
            "end of alert",
            "planned alert",
            "wake separation",
            "minimum radar separation",
            "runway occupancy time",
            "controller's gap",
        ],
        (38, 0) => &["line-up and line-up", "line-up and entry", "line-up and take-off", "line-up and landing"],
        (38, 1) => &["entry and line-up", "entry and entry", "entry and take-off", "entry and landing"],
        (38, 2) => &["take-off and line-up", "take-off and entry", "take-off and take-off", "take-off and landing"],
        (38, 3) => &["landing and line-up", "landing and entry", "landing and take-off", "landing and landing"],
        (38, 4) => &["push-back and push-back", "push-back and taxi"],
        (38, 5) => &["taxi and push-back", "taxi and taxi"],
        (39, 1) => &[
            "not cleared to push back",
            "not cleared to taxi",
            "not cleared to line up",
            "not cleared to cross",
            "not cleared to enter",
            "not cleared for take-off",
            "not cleared to land",
        ],
        (40, 1) => &[
            "cleared to push back",
            "cleared to taxi",
            "cleared to line up",
            "cleared to cross",
            "cleared to enter",
            "cleared for take-off",
            "standing on a runway",
            "standing on a taxiway",
        ],
        (41, 1) => &["no contact with the receiving unit", "no transfer by the unit that is left"],
        (45, 1) => &[
            "no filter",
            "Mode S manoeuvre filter",
            "",
            "",
            "linear prediction filter",
            "linear prediction and Mode S manoeuvre filters",
        ],
        _ => return None,
    })
}
