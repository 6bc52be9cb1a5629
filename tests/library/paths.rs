//! Paths mean the same to everything that takes one.

use asterix_categories::{cat001, cat048, cat062, catalog};
use asterix_core::layout::{Layout, Outline, Path};
use asterix_core::prelude::*;
use asterix_core::{FieldPlan, View};
use asterix_io::table::{Columns, FieldName, Filter};
use asterix_tests::hex;

const CAT048: &Layout = cat048::v1_32::Record::LAYOUT;

/// 010 is 1/2, 070 has the code 7700, and 250 has the registers 4,0 and 6,0.
const RECORD: &str = "8920 0102 0FC0 02 00000000000000 40 00000000000000 60";

fn routes(layout: &'static Layout, path: &str) -> Vec<String> {
    Path::new(path).resolve([layout]).unwrap().iter().map(ToString::to_string).collect()
}

fn planned(view: View<'_>, path: &str) -> Vec<String> {
    let mut found = Vec::new();
    FieldPlan::new(view.layout(), [path]).read(view, |_, field| found.push(format!("{field:?}")));
    found
}

#[test]
fn every_spelling_is_taken_everywhere() {
    let (octets, catalog) = (hex(RECORD), catalog());
    let view = View::of::<cat048::v1_32::Record>(&octets).unwrap();
    let cases = [
        ("070/MODE3A", "070/MODE3A", "\"7700\""),
        ("070/mode3a", "070/MODE3A", "\"7700\""),
        ("70.Mode3A", "070/MODE3A", "\"7700\""),
        ("250/1/bds1", "250/1/BDS1", "6"),
    ];
    for (path, right, value) in cases {
        assert_eq!(routes(CAT048, path), [right]);
        assert_eq!(format!("{:?}", view.get(path).unwrap()), value);
        assert_eq!(planned(view, path), [value]);
        assert_eq!(FieldName::new(path).check(&catalog, &[48]), Ok(()));
    }
}

#[test]
fn a_wrong_path_is_refused_everywhere_with_the_nearest() {
    let (octets, catalog) = (hex(RECORD), catalog());
    let view = View::of::<cat048::v1_32::Record>(&octets).unwrap();
    let cases = [
        ("070/MODE3", "070/MODE3A"),
        ("MODE3A", "070/MODE3A"),
        ("071/MODE3A", "070/MODE3A"),
        ("130/FL", "090/FL"),
        ("220/ADDRESS", "220"),
        ("250/0/0/0/BDS1", "250/0/BDS1"),
        ("250/7/BSD1", "250/7/BDS1"),
        ("010//SAC", "010/SAC"),
    ];
    for (path, nearest) in cases {
        assert_eq!(Path::new(path).resolve([CAT048]).unwrap_err().nearest().as_deref(), Some(nearest), "{path}");
        assert!(view.get(path).is_none() && planned(view, path).is_empty(), "{path}");
        let errors = [
            FieldName::new(path).check(&catalog, &[48]).unwrap_err(),
            FieldName::new(path).find(catalog.get(48).unwrap()).unwrap_err(),
            Columns::named([path], &catalog, &[48]).unwrap_err(),
            Filter::new([path.parse().unwrap()], &catalog, &[48]).unwrap_err(),
        ];
        errors.iter().for_each(|error| assert!(error.to_string().ends_with(&format!("mean {nearest}?")), "{error}"));
    }
    let error = |name| FieldName::new(name).check(&catalog, &[]).unwrap_err().to_string();
    assert_eq!(
        error("I048/010/SIK"),
        "there is no field I048/010/SIK; I048/010 has SAC, SIC; did you mean I048/010/SIC?"
    );
    assert!(error("I048/#").ends_with("lists them"));
    assert!(error(&"NAME/".repeat(1000)).starts_with("no item is named by"));
}

#[test]
fn a_path_leads_through_lists_and_cases() {
    let octets = hex(RECORD);
    let view = View::of::<cat048::v1_32::Record>(&octets).unwrap();
    let is_repeated = |path| Path::new(path).resolve([CAT048]).unwrap()[0].is_repeated();
    assert_eq!(["250/BDS1", "250/0/BDS1", "250"].map(is_repeated), [true, false, false]);
    assert_eq!(planned(view, "250/BDS1"), ["4", "6"]);
    assert!(view.get("250/BDS1").is_none() && view.get("").is_none());
    assert_eq!(routes(CAT048, "020/UNKNOWN"), ["020/unknown"]);
    assert_eq!(routes(cat001::v1_4::Record::LAYOUT, "010/SAC"), ["010/SAC"; 2]);

    let speeds = Path::new("380/IAS/IAS").resolve([cat062::v1_21::Record::LAYOUT]).unwrap();
    let units = speeds.iter().map(|route| match route.layout().outline() {
        Outline::Quantity(element) => element.unit,
        other => panic!("{other:?}"),
    });
    assert_eq!(units.collect::<Vec<_>>(), ["NM/s", "Mach"]);
}

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Alike {
    #[asterix(name = "a", status, bits = 3)]
    small: Option<u8>,
    #[asterix(name = "A", bits = 4, range = 0..=9)]
    capital: u8,
}

#[test]
fn its_own_case_decides_between_names_that_differ_only_in_case() {
    let (both, one) = (View::of::<Alike>(&[0xA3]).unwrap(), View::of::<Alike>(&[0x03]).unwrap());
    assert_eq!([planned(both, "a"), planned(both, "A")], [["2"], ["3"]]);
    assert_eq!([one.get("a"), one.get("A")].map(|field| field?.bits()), [None, Some(3)]);
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Listed {
    #[asterix(frn = 1, item = "030", rep)]
    entries: Option<Vec<Alike>>,
}

#[test]
fn a_name_covers_the_findings_in_its_place() {
    let findings = Listed::decode_exact(&hex("80 02 01 0F")).unwrap().validate();
    assert_eq!(findings[0].path.to_string(), "I200/030[1]/A");
    let covers = |name| FieldName::new(name).covers(&findings[0].path);
    assert_eq!(["30", "I200/030/A", "030/1", "030/1/A"].map(covers), [true; 4]);
    assert_eq!(["031", "I201/030", "030/0/A", "030/B", "030/A/A"].map(covers), [false; 5]);
}
