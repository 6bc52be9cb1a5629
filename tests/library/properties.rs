//! Seeded properties of every edition.

use std::fmt::Debug;

use asterix_core::json::{self, LineReader};
use asterix_core::prelude::*;
use asterix_core::testing::{assert_round_trips, random_octets};
use asterix_core::{Block, BlockWriter, Catalog, DecodeErrorKind, Edition, View};
use asterix_tests::for_every_edition;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};
use serde::Serialize;
use serde::de::DeserializeOwned;

pub fn for_all<S: Strategy>(cases: u32, strategy: S, test: impl Fn(S::Value)) {
    let config =
        ProptestConfig { cases, rng_seed: RngSeed::Fixed(20), failure_persistence: None, ..ProptestConfig::default() };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        test(value);
        Ok(())
    });
    outcome.unwrap();
}

pub trait Testable:
    DataRecord + Clone + Debug + PartialEq + Send + Sync + Serialize + DeserializeOwned + 'static
{
}

impl<R: DataRecord + Clone + Debug + PartialEq + Send + Sync + Serialize + DeserializeOwned + 'static> Testable for R {}

fn line_of<R: Testable>(octets: &[u8]) -> String {
    let mut line = format!(r#"{{"cat":{},"edition":"{}","block":0,"items":"#, R::CATEGORY, R::EDITION).into_bytes();
    json::write(View::of::<R>(octets).unwrap(), &mut line);
    String::from_utf8(line).unwrap() + "}"
}

/// The reader that takes a line in one pass gives what the general one does, also after a slip anywhere in the line.
pub fn both_json_readers_agree<R: Testable>() {
    const SLIPS: [&str; 18] =
        ["", "0", "1", "9", "99999", "-", ".", ".5", ".0", "e1", "E-3", ",", " ", "}", "]", "\"", "a", "\\"];
    let catalog = Catalog::from_iter([Edition::of::<R>()]);
    let check = |line: &str| {
        let (mut direct, mut general) = (LineReader::new(), LineReader::new());
        // A space before it keeps a line from the one-pass reader.
        assert_eq!(direct.read(line, &catalog).ok(), general.read(&format!(" {line}"), &catalog).ok(), "{line}");
    };
    let slips = vec((any::<usize>(), 0..2usize, 0..SLIPS.len()), 8);
    for_all(40, (any::<u64>(), any::<bool>(), slips), |(seed, is_spaced, slips)| {
        let line = line_of::<R>(&random_octets::<R>(seed));
        let line = if is_spaced { line.replace(r#"":"#, r#"": "#).replace(r#",""#, r#", ""#) } else { line };
        check(&line);
        for (at, lost, slip) in slips {
            let at = at % line.len();
            check(&[&line[..at], SLIPS[slip], &line[at + lost..]].concat());
        }
    });
}

/// Besides what `assert_round_trips` checks, the value goes through a whole JSON line and through serde.
fn any_value_round_trips<R: Testable>() {
    assert_round_trips::<R>();
    let catalog = Catalog::from_iter([Edition::of::<R>()]);
    for_all(60, any::<u64>(), |seed| {
        let octets = random_octets::<R>(seed);
        let record = R::decode_exact(&octets).unwrap();
        let line = line_of::<R>(&octets);
        assert_eq!(LineReader::new().read(&line, &catalog).unwrap().octets, octets);
        let mut parsed: serde_json::Value = serde_json::from_str(&line).unwrap();
        parsed.as_object_mut().unwrap().remove("block");
        assert_eq!(serde_json::to_value(&record).unwrap(), parsed);
        // A `Value` sorts its keys, so this also reads them out of wire order.
        assert_eq!(serde_json::from_value::<R>(parsed).unwrap(), record);
    });
}

/// The generated code and the layout agree on what can be framed, and what decodes encodes to an equal value.
fn check_octets<R: Testable>(octets: &[u8]) {
    match R::decode(octets) {
        Ok((record, rest)) => {
            assert_eq!(R::measure(octets), Ok(octets.len() - rest.len()));
            assert_eq!(R::decode_exact(&record.to_vec().unwrap()).unwrap(), record);
            assert!(record.validate().iter().all(|finding| finding.path.category() == Some(R::CATEGORY)));
            // Only the octets as they came have spare bits, on which a debug build compares the quick check with the whole walk.
            let mut block = BlockWriter::new();
            if block.push_octets(R::CATEGORY, &octets[..octets.len() - rest.len()]).is_err() {
                return assert!(octets.len() - rest.len() > 65_532);
            }
            let raw = Block::parse(block.octets()).unwrap().0.raw_records(Edition::of::<R>()).next().unwrap().unwrap();
            assert!(raw.validate().iter().all(|finding| finding.path.category() == Some(R::CATEGORY)));
        }
        Err(error) => {
            assert_ne!(error.kind(), DecodeErrorKind::Content, "the layout found no fault in {octets:02X?}");
            assert!(error.offset() <= octets.len() as u64);
            assert_eq!(R::measure(octets), Err(error));
        }
    }
}

fn any_octets_decode_without_panic<R: Testable>() {
    for_all(500, vec(any::<u8>(), 0..200), |octets| check_octets::<R>(&octets));
    for_all(200, (any::<u64>(), vec(any::<(usize, u8)>(), 1..4)), |(seed, damage)| {
        let mut octets = random_octets::<R>(seed);
        let len = octets.len();
        assert!(R::decode(&octets[..damage[0].0 % len]).is_err());
        damage.iter().for_each(|(at, octet)| octets[at % len] = *octet);
        check_octets::<R>(&octets);
    });
}

/// For a record that a test has made up.
pub fn all_hold<R: Testable>() {
    any_value_round_trips::<R>();
    both_json_readers_agree::<R>();
    any_octets_decode_without_panic::<R>();
}

macro_rules! properties {
    ($($name:ident: $category:ident::$edition:ident,)*) => {
        $(mod $name {
            use asterix_categories::$category::$edition::Record;

            #[test]
            fn any_value_round_trips() {
                super::any_value_round_trips::<Record>();
            }

            #[test]
            fn both_json_readers_agree() {
                super::both_json_readers_agree::<Record>();
            }

            #[test]
            fn any_octets_decode_without_panic() {
                super::any_octets_decode_without_panic::<Record>();
            }
        })*

        #[test]
        fn every_shipped_edition_is_covered() {
            let covered = [$(Edition::of::<asterix_categories::$category::$edition::Record>()),*];
            assert_eq!(asterix_categories::catalog().editions(), covered);
        }
    };
}

for_every_edition!(properties);
