//! The forms that CAT032 and CAT062 ask of the text in a flight plan.

use asterix_core::prelude::*;

/// What a text may hold.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    /// A callsign, an aircraft type or a stand.
    Designator,
    /// The name of a standard departure or arrival.
    Procedure,
    /// An ICAO location indicator.
    Airport,
}

impl Form {
    /// Warns of a text that is present and has another form.
    pub(crate) fn check<const N: usize>(self, path: &'static str, text: Option<Ascii<N>>, findings: &mut Findings) {
        // Control characters have their own finding, in any text.
        let is_printable = |text: &Ascii<N>| !text.0.iter().any(|&octet| char::from(octet).is_control());
        let Some(Ascii(octets)) = text.filter(is_printable) else { return };
        let unpadded = &octets[..octets.iter().rposition(|&octet| octet != b' ').map_or(0, |last| last + 1)];
        let (fits, message) = match self {
            Self::Designator => (
                unpadded.iter().all(|octet| octet.is_ascii_uppercase() || octet.is_ascii_digit()),
                "is meant to be capitals and digits, padded on the right with spaces",
            ),
            Self::Procedure => (
                unpadded.iter().all(u8::is_ascii_alphanumeric),
                "is meant to be letters and digits, padded on the right with spaces",
            ),
            Self::Airport => (octets.iter().all(u8::is_ascii_uppercase), "is meant to be four capitals"),
        };
        if !fits {
            findings.warning(path, message);
        }
    }
}
