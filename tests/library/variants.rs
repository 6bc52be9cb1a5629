//! The codec and the layout of a variant: a base, and the items that differ.

use asterix_categories::common::DataSource;
use asterix_categories::{cat001, cat018, cat020, cat025};
use asterix_core::prelude::*;
use asterix_core::registers::carriers;
use asterix_core::testing::{assert_round_trips, random_octets};
use asterix_core::{DecodeErrorKind, Edition, EncodeErrorKind, pick};
use asterix_tests::{assert_codec, findings, hex};

#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(edition = "1.9-acme")]
pub struct Acme {
    #[asterix(base)]
    pub standard: cat020::v1_9::Record,
    #[asterix(frn = 9, item = "202")]
    pub velocity: Option<Velocity>,
    /// The cabinet.
    #[asterix(frn = 28, item = "SP", explicit)]
    pub vendor: Option<Content<Cabinet>>,
    #[asterix(frn = 29, item = "900")]
    pub quality: Option<u8>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 3)]
pub struct Velocity {
    #[asterix(bits = 12, signed, lsb = 1 / 2)]
    vx: MetresPerSecond,
    #[asterix(bits = 12, signed, lsb = 1 / 2)]
    vy: MetresPerSecond,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 2)]
pub struct Cabinet {
    receivers: u8,
    #[asterix(bits = 8, signed, lsb = 1 / 2)]
    temperature: Celsius,
}

/// The second version of the vendor's system.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(edition = "1.9-acme-2", removes = ["161", "220", "SP"])]
struct Second {
    /// In the place of I020/161.
    #[asterix(frn = 6, item = "901")]
    sector: Option<u8>,
    #[asterix(frn = 29, item = "900")]
    quality: Option<u16>,
    #[asterix(frn = 56, item = "220")]
    address: Option<Address>,
    #[asterix(base)]
    first: Acme,
}

/// Items 010, 202, 220, SP and 900.
pub const ACME: &str = "81 49 01 03 80  0103 0C8FCE 4CA806 0307F5 5A";

pub fn acme() -> Acme {
    Acme {
        standard: cat020::v1_9::Record {
            source: Some(DataSource { sac: 1, sic: 3 }),
            address: Address::new(0x4CA806),
            ..Default::default()
        },
        velocity: Some(Velocity { vx: MetresPerSecond(100.0), vy: MetresPerSecond(-25.0) }),
        vendor: Some(Cabinet { receivers: 7, temperature: Celsius(-5.5) }.into()),
        quality: Some(90),
    }
}

#[test]
fn its_items_stand_between_those_of_the_base() {
    assert_codec(ACME, acme());
    assert_eq!(Acme::measure(&hex(ACME)), Ok(17));
    assert_eq!((Acme::CATEGORY, Acme::EDITION), (20, "1.9-acme"));
    assert_eq!(Acme::decode(&hex(ACME)[..9]).unwrap_err().path().to_string(), "I020/202/VY");
    assert_round_trips::<Acme>();
}

#[test]
fn its_layout_is_one_flat_uap_with_the_doc_lines_that_it_lacks() {
    let items = Acme::LAYOUT.fields();
    assert!(items.iter().map(|item| item.position).eq(1..=29));
    let described = |frn: usize| (items[frn - 1].name, items[frn - 1].doc, items[frn - 1].layout.bits());
    assert_eq!(described(9), ("202", cat020::v1_9::Record::LAYOUT.fields()[8].doc, Some(24)));
    assert_eq!(described(12), ("220", "Target address.", Some(24)));
    assert_eq!(described(28), ("SP", "The cabinet.", None));

    let (first, second) = (Edition::of::<Acme>(), Edition::of::<Second>());
    assert_eq!((first.title(), first.reads()), ("Multilateration target report.", &[][..]));
    assert_eq!(second.title(), "The second version of the vendor's system.");
}

#[test]
fn json_has_one_object_of_items_and_names_the_variant() {
    let line = r#"{"cat":20,"edition":"1.9-acme","items":{"010":{"SAC":1,"SIC":3},"202":{"VX":100.0,"VY":-25.0},"220":"4CA806","SP":{"RECEIVERS":7,"TEMPERATURE":-5.5},"900":90}}"#;
    assert_eq!(serde_json::to_string(&acme()).unwrap(), line);
    assert_eq!(serde_json::from_str::<Acme>(line).unwrap(), acme());
    assert!(serde_json::from_str::<Acme>(r#"{"cat":20,"edition":"1.9","items":{}}"#).is_err());
    assert!(serde_json::from_str::<cat020::v1_9::Record>(r#"{"cat":20,"edition":"1.9-acme","items":{}}"#).is_err());
}

#[test]
fn a_value_in_a_replaced_field_is_refused_and_decoding_clears_it() {
    let mut record = acme();
    record.standard.special_purpose = Some(Bytes::from_static(&[1]));
    let error = record.to_vec().unwrap_err();
    assert_eq!((error.kind(), error.path().to_string()), (EncodeErrorKind::Unsent, "I020/SP".into()));
    assert_eq!(findings(&record), ["error I020/020", "warning I020/140", "error I020/SP", "warning I020/041"]);

    record.decode_into(&hex(ACME)).unwrap();
    assert_eq!(record, acme());
}

#[test]
fn a_variant_of_a_variant_replaces_moves_and_takes_away() {
    let first = Acme { velocity: acme().velocity, ..Acme::default() };
    let second = Second { sector: Some(4), quality: Some(258), address: Address::new(0x4CA806), first };
    assert_codec("05 41 01 01 81 01 01 02  04 0C8FCE 0102 4CA806", second.clone());
    assert_round_trips::<Second>();
    for (frn, fspec) in [(12, "01 08"), (28, "01 01 01 02")] {
        let error = Second::decode(&hex(fspec)).unwrap_err().to_string();
        assert!(error.ends_with(&format!("FRN {frn} is set, but the UAP does not define it")), "{error}");
    }

    let refused = |change: fn(&mut Acme)| {
        let mut record = second.clone();
        change(&mut record.first);
        record.to_vec().unwrap_err().path().to_string()
    };
    assert_eq!(refused(|first| first.quality = Some(1)), "I020/900");
    assert_eq!(refused(|first| first.standard.address = Address::new(1)), "I020/220");
    assert_eq!(refused(|first| first.standard.velocity = Some(Default::default())), "I020/202");
}

#[test]
fn fields_of_the_variant_and_of_its_bases_are_picked() {
    let octets = hex(ACME);
    assert_eq!(pick!(Acme { quality, standard.address }, &octets), Ok(((Some(90), Address::new(0x4CA806)), &[][..])));
    for octets in (0..100).map(random_octets::<Second>) {
        let Second { sector, address, first, .. } = Second::decode_exact(&octets).unwrap();
        let picked = pick!(Second { sector, address, first.velocity, first.standard.source, first.standard.warnings, first.quality }, &octets);
        assert_eq!(
            picked.unwrap().0,
            (sector, address, first.velocity, first.standard.source, first.standard.warnings, None)
        );
    }
}

#[test]
fn one_that_changes_nothing_reads_what_its_base_reads() {
    #[derive(Asterix, Clone, Debug, PartialEq)]
    #[asterix(edition = "1.5-same")]
    struct Same {
        #[asterix(base)]
        standard: cat025::v1_5::Record,
    }
    assert!(Edition::of::<Same>().one_per_block());
    for octets in (0..100).map(random_octets::<cat025::v1_5::Record>) {
        let (variant, base) =
            (Same::decode_exact(&octets).unwrap(), cat025::v1_5::Record::decode_exact(&octets).unwrap());
        assert_eq!((variant.validate(), variant.standard), (base.validate(), base));
    }
}

#[test]
fn one_uap_of_several_is_a_base() {
    #[derive(Asterix, Debug, PartialEq)]
    #[asterix(uap)]
    struct Track {
        #[asterix(base)]
        standard: cat001::v1_4::Track,
        #[asterix(frn = 3, item = "161", bits = 24)]
        number: Option<u32>,
    }
    #[derive(Asterix, Debug, PartialEq)]
    #[asterix(category = 1, edition = "1.4-acme", select = "020/TYP")]
    enum Record {
        #[asterix(case = 0)]
        Plot(cat001::v1_4::Plot),
        #[asterix(case = 1)]
        Track(Track),
    }
    let record = Record::decode_exact(&hex("E0 0103 A0 010000")).unwrap();
    assert!(matches!(record, Record::Track(Track { number: Some(65_536), .. })));
    assert_eq!(findings(&record), ["error I001/040"]);
    assert!(matches!(Record::decode_exact(&hex("E0 0103 20 01000200")), Ok(Record::Plot(_))));
    let error = Record::decode(&hex("41 01 02 A0 00")).unwrap_err();
    assert_eq!(error.kind(), DecodeErrorKind::RandomFieldSequencing { frn: 21 });
    assert_round_trips::<Record>();
}

#[test]
fn a_register_finds_its_address_in_the_base_or_loses_it_with_that_item() {
    #[derive(Asterix)]
    #[asterix(edition = "1.8-more")]
    struct More {
        #[asterix(base)]
        standard: cat018::v1_8::Record,
        #[asterix(frn = 50, item = "900", register = "027")]
        second: Option<[u8; 7]>,
    }
    #[derive(Asterix)]
    #[asterix(edition = "1.8-less", removes = ["027"])]
    struct Less {
        #[asterix(base)]
        more: More,
    }
    let paths = |layout| carriers(layout).into_iter().map(|carrier| carrier.path).collect::<Vec<_>>();
    assert_eq!(paths(More::LAYOUT), ["029", "011", "900"]);
    assert_eq!(paths(Less::LAYOUT), ["011"]);
}
