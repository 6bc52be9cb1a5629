//! Reading a few fields of a record.

use asterix_categories::{cat048, cat062, cat240};
use asterix_core::pick;
use asterix_core::prelude::*;
use asterix_core::testing::random_octets;
use asterix_tests::hex;

#[test]
fn picked_fields_have_their_values() {
    let octets = hex("D1 80 19C9 000180 4000 8000 4CA806 AA");
    let ((position, address, level), rest) =
        pick!(cat048::v1_32::Record { polar_position, address, flight_level }, &octets).unwrap();
    let position = position.unwrap();
    assert_eq!((position.rho, position.theta), (NauticalMiles(64.0), Degrees(180.0)));
    assert_eq!((address, level, rest), (Address::new(0x4CA806), None, &[0xAA][..]));
}

/// Whole and cut short, random records give what `decode` gives.
macro_rules! assert_picks_as_decoded {
    ($record:ty { $($field:ident),+ }) => {
        for octets in (0..100).map(random_octets::<$record>) {
            for len in [octets.len(), octets.len() - 1, octets.len() / 2] {
                let decoded = <$record>::decode(&octets[..len]).map(|(record, rest)| (($(record.$field,)+), rest));
                assert_eq!(pick!($record { $($field),+ }, &octets[..len]), decoded);
            }
        }
    };
}

#[test]
fn every_kind_of_item_is_picked_or_passed() {
    assert_picks_as_decoded!(cat048::v1_32::Record { expansion, descriptor, registers, warnings, special_purpose });
    assert_picks_as_decoded!(cat062::v1_21::Record { aircraft, flight_level, composed_track_number });
    assert_picks_as_decoded!(cat240::v1_3::Record { summary, medium_block, time_of_day });
    assert_picks_as_decoded!(cat240::v1_3::Record { source });
}
