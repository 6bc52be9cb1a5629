//! The generator's records are valid, and reach all that a valid record can have.

use std::collections::BTreeSet;

use asterix_categories::cat020::v1_9;
use asterix_core::layout::Layout;
use asterix_core::prelude::*;
use asterix_core::testing::{Generator, valid_record, valid_records};
use asterix_core::{Block, Edition, Severity};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

const RECORDS: usize = 600;

/// The items of a layout, and the subfields of those that are compound.
fn paths(layout: &'static Layout) -> BTreeSet<String> {
    let with_subfields = |item: &asterix_core::layout::Field| {
        let subfields = if let Layout::Compound(_) = item.layout { item.layout.fields() } else { &[] };
        let paths = subfields.iter().map(|subfield| format!("{}/{}", item.name, subfield.name));
        paths.chain([item.name.to_owned()]).collect::<Vec<_>>()
    };
    layout.children().into_iter().flat_map(with_subfields).collect()
}

fn assert_valid_and_complete(edition: Edition) {
    let (mut generator, mut unseen) = (Generator::new(edition, 1), paths(edition.layout()));
    for _ in 0..RECORDS {
        let octets = generator.next_record().unwrap();
        let block = [&[edition.category()][..], &(octets.len() as u16 + 3).to_be_bytes(), &octets].concat();
        let record = Block::parse(&block).unwrap().0.raw_records(edition).next().unwrap().unwrap();
        assert_eq!(record.decode().unwrap().to_vec().unwrap(), octets);
        assert_eq!(record.validate().iter().find(|finding| finding.severity == Severity::Error), None);
        unseen.retain(|path| record.view().get(path).is_none());
    }
    // The specification says that I062/245 is not to be sent.
    let never_valid: &[&str] = if edition.category() == 62 { &["245"] } else { &[] };
    assert_eq!(Vec::from_iter(unseen), never_valid);
}

macro_rules! test_each {
    ($($name:ident: $category:ident::$edition:ident,)*) => {$(
        #[test]
        fn $name() {
            assert_valid_and_complete(Edition::of::<asterix_categories::$category::$edition::Record>());
        }
    )*};
}

asterix_tests::for_every_edition!(test_each);

#[test]
fn a_seed_gives_its_own_records_and_values_fill_their_range() {
    let records: Vec<v1_9::Record> = (0..200).map(valid_record).collect();
    assert_eq!(records[7], valid_record(7));
    assert!(records.windows(2).all(|pair| pair[0] != pair[1]));
    let bands: BTreeSet<_> =
        records.iter().filter_map(|one| Some((one.position?.lat.0 / 30.0).floor() as i8)).collect();
    assert!(bands.is_superset(&(-3..3).collect()) && bands.is_subset(&(-3..=3).collect()), "{bands:?}");
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0", check = is_ordered)]
struct Span {
    #[asterix(frn = 1, item = "010", required, range = 1..=200)]
    start: Option<u8>,
    #[asterix(frn = 2, item = "020", required)]
    end: Option<u8>,
}

fn is_ordered(span: &Span, findings: &mut Findings) {
    if span.end <= span.start {
        findings.error("020", "must be after the start");
    }
}

#[test]
fn the_rules_of_a_users_hook_are_kept() {
    assert!((0..100).map(valid_record::<Span>).all(|span| span.start.is_some() && span.start < span.end));
}

#[test]
fn a_search_that_cannot_succeed_ends_with_its_reason() {
    let error = Generator::new(Edition::of::<Span>(), 0).with_item("020", &[1]).next_record().unwrap_err();
    assert_eq!(
        error.to_string(),
        "found no valid record of CAT200 1.0; the last try gave error: I200/020: must be after the start"
    );
    assert!(Generator::new(Edition::of::<Span>(), 0).with_item("020", &[9, 9]).next_record().is_err());
}

#[test]
fn a_proptest_case_shrinks_to_the_items_that_it_needs() {
    let mut tree = valid_records::<v1_9::Record>().new_tree(&mut TestRunner::deterministic()).unwrap();
    let first = tree.current();
    while tree.simplify() {}
    let last = tree.current();
    assert_eq!((last.source, &last.descriptor), (first.source, &first.descriptor));
    assert!(last.to_vec().unwrap().len() < first.to_vec().unwrap().len() && last.special_purpose.is_none());
    assert!(last.validate().iter().all(|finding| finding.severity != Severity::Error));
}

#[test]
fn numbers_of_every_notation_keep_their_range() {
    #[derive(Asterix, Clone, Debug, PartialEq)]
    #[asterix(category = 200, edition = "1.0")]
    struct Vendor {
        #[asterix(frn = 1, item = "010", required)]
        numbers: Option<Numbers>,
    }

    #[derive(Asterix, Clone, Copy, Debug, PartialEq)]
    #[asterix(octets = 14)]
    struct Numbers {
        #[asterix(little_endian, range = 1000..=1010)]
        low_first: u32,
        #[asterix(bits = 16, sign_magnitude, range = -20..=-10)]
        signed: i16,
        #[asterix(range = 5..=6)]
        bounded: f32,
        free: f32,
    }

    let all: Vec<_> = (0..200).map(|seed| valid_record::<Vendor>(seed).numbers.unwrap()).collect();
    assert_eq!(all.iter().map(|one| one.low_first).collect::<BTreeSet<_>>(), (1000..=1010).collect());
    assert_eq!(all.iter().map(|one| one.signed).collect::<BTreeSet<_>>(), (-20..=-10).collect());
    assert!(all.iter().all(|one| (5.0..=6.0).contains(&one.bounded) && one.free.is_finite()));
}
