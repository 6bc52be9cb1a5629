//! What the code of a record with several UAPs calls.

use super::writer::Writer;
use crate::by_layout::fault::Refusal;
use crate::layout::Profiles;

/// The `case` of the UAP that the record at `at` uses.
pub fn select(profiles: &Profiles, mut octets: &[u8], at: usize) -> Option<u32> {
    Some(profiles.choose(&mut octets, at).ok()?.position)
}

/// Refuses the record written from `start` if it would be read with another UAP than `case`.
pub fn confirm(profiles: &Profiles, case: u32, start: usize, out: &mut Writer<'_>) {
    if out.since(start).is_some_and(|record| select(profiles, record, 0) != Some(case)) {
        out.refuse_at(start, Refusal::WrongProfile);
    }
}
