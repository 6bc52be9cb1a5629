//! CAT247, edition 1.3.

use asterix_categories::cat247::v1_3::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_record_with_every_item_has_sp_before_re() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        service: Some(7),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        versions: Some(vec![
            CategoryVersion { cat: 20, main: 1, sub: 11 },
            CategoryVersion { cat: 48, main: 1, sub: 32 },
        ]),
        special_purpose: Some(vec![0xAA].into()),
        expansion: Some(vec![0xBB].into()),
    };
    assert!(findings(&record).is_empty());
    assert_codec("F6  0102  07  400000  02 14010B 300120  02AA  02BB", record);
}

#[test]
fn the_source_is_mandatory() {
    assert_eq!(findings(&Record::decode_exact(&hex("70 07 000000 01 300120")).unwrap()), ["error I247/010"]);
}
