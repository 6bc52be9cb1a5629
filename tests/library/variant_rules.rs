//! The rules and declarations that a variant inherits, and those that it adds.

use asterix_categories::cat020::v1_9 as cat020;
use asterix_core::prelude::*;
use asterix_tests::{findings, hex};

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", report_type = "000", check = check_standard)]
#[asterix(target(when "000" == 1, track = "161", height = "105", height = "110"))]
#[asterix(site(wgs84 = ("600", "601")))]
struct Standard {
    #[asterix(frn = 1, item = "000", required)]
    kind: Option<u8>,
    #[asterix(frn = 2, item = "161", required_for = [1])]
    track: Option<u8>,
    #[asterix(frn = 3, item = "105", bits = 8, lsb = 100, needs = "161")]
    height: Option<Feet>,
    #[asterix(frn = 4, item = "110", bits = 8, lsb = 100, forbidden_for = [2])]
    measured: Option<Feet>,
    #[asterix(frn = 5, item = "600", bits = 8, lsb = 1)]
    north: Option<Degrees>,
    #[asterix(frn = 6, item = "601", bits = 8, lsb = 1)]
    east: Option<Degrees>,
    #[asterix(frn = 7, item = "SP", explicit)]
    version: Option<u16>,
}

fn check_standard(record: &Standard, findings: &mut Findings) {
    if record.kind == Some(3) && record.version.is_none() {
        findings.error("000", "3 needs a version");
    }
    if record.kind == Some(3) {
        findings.warning("", "is of an old kind");
    }
}

fn found<R: Asterix>(octets: &str) -> Vec<String> {
    findings(&R::decode_exact(&hex(octets)).unwrap())
}

fn declared<R: Asterix>() -> Vec<String> {
    R::LAYOUT.declarations().iter().map(|entry| format!("{} {entry}", entry.role)).collect()
}

#[derive(Asterix)]
#[asterix(edition = "1.0-wide", check = check_wide, target(height = "900"))]
struct Wide {
    #[asterix(base)]
    standard: Standard,
    #[asterix(frn = 2, item = "161")]
    track: Option<u16>,
    #[asterix(frn = 7, item = "SP", explicit)]
    version: Option<u8>,
    #[asterix(frn = 8, item = "900", bits = 8, lsb = 1, required_for = [2], needs = "110")]
    height: Option<Feet>,
}

fn check_wide(record: &Wide, findings: &mut Findings) {
    if record.version == Some(0) {
        findings.error("SP", "versions count from 1");
    }
}

#[test]
fn presence_rules_see_a_replaced_item_as_present() {
    assert_eq!(found::<Wide>("E0 01 0102 09"), [""; 0]);
    assert_eq!(found::<Wide>("A0 01 09"), ["error I200/161", "error I200/105"]);
}

#[test]
fn its_own_rules_may_name_the_items_and_the_report_type_of_the_base() {
    assert_eq!(found::<Wide>("80 02"), ["error I200/900"]);
    assert_eq!(found::<Wide>("81 80 04 09"), ["error I200/900"]);
    assert_eq!(found::<Wide>("91 80 04 09 09"), [""; 0]);
}

#[test]
fn both_checks_run_and_that_of_the_base_does_not_miss_a_replaced_item() {
    assert_eq!(found::<Wide>("80 03"), ["error I200/000", "warning CAT200"]);
    assert_eq!(found::<Wide>("82 03 0201"), ["warning CAT200"]);
    assert_eq!(found::<Wide>("82 03 0200"), ["warning CAT200", "error I200/SP"]);
}

#[test]
fn a_shipped_check_blames_no_item_for_the_absence_of_a_replaced_one() {
    #[derive(Asterix)]
    #[asterix(edition = "1.9-short", removes = ["042"])]
    struct Short {
        #[asterix(base)]
        standard: cat020::Record,
        #[asterix(frn = 5, item = "042")]
        cell: Option<u16>,
        #[asterix(frn = 22, item = "230")]
        capability: Option<Capability>,
    }
    #[derive(Asterix)]
    #[asterix(octets = 1)]
    struct Capability {
        stat: u8,
    }
    // A Mode S target needs I020/230, and the lack of both positions is laid to I020/041.
    assert_eq!(found::<Short>("E0 0103 40 400000"), ["warning I020/041", "error I020/230"]);
    assert_eq!(found::<Short>("E8 0103 40 400000 0102"), ["error I020/230"]);
    assert_eq!(found::<Short>("E9 01 01 80 0103 40 400000 0102 01"), [""; 0]);

    #[derive(Asterix)]
    #[asterix(edition = "1.9-less", removes = ["230", "140"])]
    struct Less {
        #[asterix(base)]
        standard: cat020::Record,
    }
    assert_eq!(found::<Less>("C0 0103 40"), ["warning I020/041"]);
}

#[test]
fn an_item_that_is_taken_away_takes_its_rules_and_declarations_along() {
    #[derive(Asterix)]
    #[asterix(edition = "1.0-less", removes = ["161", "110"])]
    struct Less {
        #[asterix(base)]
        standard: Standard,
        #[asterix(frn = 4, item = "110")]
        level: Option<u8>,
    }
    assert_eq!(found::<Less>("A0 01 09"), [""; 0]);
    assert_eq!(found::<Less>("90 02 09"), [""; 0]);
    assert_eq!(declared::<Less>(), ["when 000 is 1", "height 105", "wgs84 600, 601"]);
}

#[test]
fn its_own_word_on_when_an_item_is_needed_replaces_that_of_the_base() {
    #[derive(Asterix)]
    #[asterix(edition = "1.0-lax")]
    struct Lax {
        #[asterix(base)]
        standard: Standard,
        #[asterix(frn = 1, item = "000", expected)]
        kind: Option<u8>,
    }
    assert_eq!(found::<Lax>("00"), ["warning I200/000"]);
    assert_eq!(found::<Lax>("80 01"), ["error I200/161"]);
}

#[test]
fn its_own_declarations_count_first_and_replace_those_that_no_longer_fit() {
    assert_eq!(
        declared::<Wide>(),
        ["when 000 is 1", "height 900", "track 161", "height 105", "height 110", "wgs84 600, 601"]
    );

    #[derive(Asterix)]
    #[asterix(edition = "1.0-anew", report_type = "000/KIND", target(when "000/KIND" == 2, track = "161/TRN"))]
    struct Anew {
        #[asterix(base)]
        standard: Standard,
        #[asterix(frn = 1, item = "000", spare = 4, bits = 4)]
        kind: Option<u8>,
        #[asterix(frn = 2, item = "161", spare = 4, bits = 12, name = "TRN")]
        track: Option<u16>,
    }
    assert_eq!(
        declared::<Anew>(),
        ["when 000/KIND is 2", "track 161/TRN", "height 105", "height 110", "wgs84 600, 601"]
    );
    assert_eq!(found::<Anew>("80 01"), ["error I200/161"]);
}
