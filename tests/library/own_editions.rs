//! A user's own edition of a category that is also shipped.

use asterix_categories::{AnyRecord, Decoder, cat004, cat048, catalog};
use asterix_core::json::LineReader;
use asterix_core::prelude::*;
use asterix_core::{Catalog, Detector, Edition};
use asterix_tests::hex;

/// A record of one octet, which no shipped edition frames.
macro_rules! own {
    ($($name:ident: $($word:meta),*;)*) => {$(
        #[derive(Asterix, Clone, Debug, PartialEq)]
        #[asterix($($word),*)]
        struct $name {
            #[asterix(frn = 1, item = "001")]
            level: Option<u8>,
        }
    )*};
}

own! {
    Older: category = 4, edition = "0.9";
    Read: category = 4, edition = "1.12";
    Namesake: category = 4, edition = "1.13";
    Newer: category = 4, edition = "2.0";
    OldRadar: category = 48, edition = "1.23";
    ReadRadar: category = 48, edition = "1.27";
    NewRadar: category = 48, edition = "1.40", reads = ["1.23"];
}

const SHIPPED: Edition = Edition::of::<cat004::v1_13::Record>();
const OWN: [Edition; 4] =
    [Edition::of::<Older>(), Edition::of::<Read>(), Edition::of::<Namesake>(), Edition::of::<Newer>()];

fn after_shipped(own: &[Edition]) -> Catalog {
    catalog().editions().iter().chain(own).copied().collect()
}

fn before_shipped(own: &[Edition]) -> Catalog {
    own.iter().chain(catalog().editions()).copied().collect()
}

#[test]
fn it_is_in_use_whatever_its_number_and_the_order() {
    for own in OWN {
        for catalog in [after_shipped(&[own]), before_shipped(&[own])] {
            assert_eq!((catalog.get(4), catalog.editions_of(4)), (Some(own), &[own][..]));
            assert_eq!(catalog.find(4, own.name()), Ok(own));
            assert_eq!((catalog.is_ambiguous(4), Detector::new(&catalog, 4).best()), (false, Some(own)));

            let line = format!(r#"{{"cat":4,"edition":"{}","items":{{"001":7}}}}"#, own.name());
            assert_eq!(LineReader::new().read(&line, &catalog).unwrap().octets, [0x80, 7]);
            let records: Vec<_> = Decoder::from(catalog).records(&hex("040005 8007")).collect();
            assert!(matches!(&records[..], [Ok(AnyRecord::Custom(record))] if record.edition() == own));
        }
    }
}

#[test]
fn every_category_added_since_the_first_release_gives_way() {
    macro_rules! gives_way {
        ($($category:literal)*) => {[$({
            own!(Own: category = $category, edition = "0.1";);
            after_shipped(&[Edition::of::<Own>()]).get($category) == Some(Edition::of::<Own>())
        }),*]};
    }
    assert_eq!(gives_way!(4 7 8 9 11 15 16 17 18 32 150 205 240), [true; 13]);
    assert_eq!(gives_way!(1 2 10 19 20 21 23 25 34 48 62 63 65 247), [false; 14]);
}

#[test]
fn among_several_of_them_the_newest_is_in_use_and_only_they_are_weighed() {
    let own = [Edition::of::<Read>(), Edition::of::<Older>()];
    for catalog in [after_shipped(&own), before_shipped(&own)] {
        assert_eq!((catalog.get(4), catalog.editions_of(4)), (Some(own[0]), &[own[1], own[0]][..]));
        assert!(catalog.is_ambiguous(4));
    }
}

#[test]
fn the_shipped_edition_can_still_be_chosen_unless_its_name_is_taken() {
    for build in [after_shipped, before_shipped] {
        let mut catalog = build(&[Edition::of::<Older>()]);
        assert_eq!(catalog.choose(4, "1.12").unwrap().get(4), Some(SHIPPED));
        assert_eq!(catalog.editions_of(4), [Edition::of::<Older>(), SHIPPED]);
        assert_eq!(catalog.register(Edition::of::<Newer>()).get(4), Some(SHIPPED));
        assert!(build(&[Edition::of::<Namesake>()]).find(4, "1.12").is_err());
    }
}

#[test]
fn a_shipped_edition_that_the_user_registers_counts_as_their_own() {
    let catalog = after_shipped(&[Edition::of::<Older>(), SHIPPED]);
    assert_eq!((catalog.get(4), catalog.is_ambiguous(4)), (Some(SHIPPED), true));
}

#[test]
fn one_that_a_shipped_edition_only_stands_in_for_is_still_found_and_weighed() {
    let catalog = after_shipped(&[Edition::of::<OldRadar>()]);
    assert_eq!(catalog.get(48), Some(Edition::of::<cat048::v1_32::Record>()));
    assert_eq!((catalog.find(48, "1.23"), catalog.is_ambiguous(48)), (Ok(Edition::of::<OldRadar>()), true));

    assert_eq!(after_shipped(&[Edition::of::<NewRadar>()]).find(48, "1.23"), Ok(Edition::of::<NewRadar>()));
}

/// CAT048 as a vendor sends it, with a spare octet after the time of day. The shipped edition takes that for a record.
#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 48, edition = "1.27")]
struct Padded {
    #[asterix(frn = 1, item = "010")]
    source: Option<asterix_categories::common::DataSource>,
    #[asterix(frn = 2, item = "140")]
    time: Option<[u8; 4]>,
}

#[test]
fn one_that_a_shipped_edition_claims_to_read_takes_part_in_detection() {
    let (own, file) = (Edition::of::<Padded>(), hex("30000A C0 0102 38400000").repeat(20));
    assert_eq!(Decoder::new().records(&file).count(), 40);
    for catalog in [after_shipped(&[own]), before_shipped(&[own])] {
        let editions: Vec<_> = Decoder::from(catalog).records(&file).map(|record| record.unwrap().edition()).collect();
        assert_eq!(editions, [own; 20]);
    }
    assert!(after_shipped(&[Edition::of::<ReadRadar>()]).is_ambiguous(48));
}

#[test]
fn what_it_claims_to_read_itself_is_not_weighed() {
    own!(Next: category = 48, edition = "1.33", reads = ["1.32"];);
    let catalog = after_shipped(&[Edition::of::<Next>()]);
    assert_eq!((catalog.get(48), catalog.is_ambiguous(48)), (Some(Edition::of::<Next>()), false));
}
