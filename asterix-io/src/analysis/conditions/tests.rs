//! Conditions on records of the shipped categories.

use asterix_core::json::LineReader;
use asterix_core::prelude::*;
use asterix_core::{Block, Catalog, Edition};
use proptest::prelude::*;

use super::filter::Filter;

/// CAT048 plots: 0 is VLG12AB at 08:10, 1 is an emergency, 2 has a short squawk and address, and 3 has only a source.
const PLOTS: [&str; 4] = [
    r#""140":29400,"020":{"TYP":5,"SIM":0,"RDP":0,"SPI":0,"RAB":0},"070":{"V":0,"G":0,"L":0,"MODE3A":"7500"},
       "090":{"V":0,"G":0,"FL":100},"220":"A0E956","240":"VLG12AB","161":{"TRN":31},"SP":"CAFE",
       "250":[{"MBDATA":"C8480000000000","BDS1":4,"BDS2":0},{"MBDATA":"00000000000000","BDS1":1,"BDS2":7}]"#,
    r#""140":29430.5,"020":{"TYP":7,"SIM":0,"RDP":0,"SPI":0,"RAB":0},"070":{"V":0,"G":0,"L":0,"MODE3A":"7700"},
       "090":{"V":0,"G":0,"FL":100.25},"220":"4CA806","240":"EIN1""#,
    r#""020":{"TYP":2,"SIM":0,"RDP":0,"SPI":1,"RAB":0},"070":{"V":0,"G":0,"L":0,"MODE3A":"0274"},
       "090":{"V":0,"G":0,"FL":-20},"220":"007C4A","240":"""#,
    r#""010":{"SAC":1,"SIC":2}"#,
];

/// A user's category, with single values behind a length octet.
#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Own {
    #[asterix(frn = 1, item = "RE", explicit)]
    unit: Option<Content<Unit>>,
    #[asterix(frn = 2, item = "SP", explicit)]
    height: Option<Content<Height>>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 3)]
struct Unit(Address);

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 1)]
struct Height(#[asterix(bits = 8, lsb = 10, offset = 800)] Feet);

fn catalog() -> Catalog {
    let mut catalog = asterix_categories::catalog();
    catalog.register(Edition::of::<Own>());
    catalog
}

fn filter(conditions: &[&str], catalog: &Catalog) -> Result<Filter, String> {
    let conditions = conditions.iter().map(|text| text.parse()).collect::<Result<Vec<_>, _>>();
    conditions.and_then(|conditions| Filter::new(conditions, catalog, &[])).map_err(|error| error.to_string())
}

/// The indices of the records that pass, and the notices. A record is its category and its items in JSON.
fn run(conditions: &[&str], records: &[(u8, &str)]) -> (String, Vec<String>) {
    let (catalog, mut reader, mut passed) = (catalog(), LineReader::new(), String::new());
    let mut filter = filter(conditions, &catalog).unwrap();
    for (index, &(category, items)) in records.iter().enumerate() {
        let line = format!(r#"{{"cat":{category},"items":{{{items}}}}}"#);
        let body = reader.read(&line, &catalog).unwrap().octets;
        let block = [&[category, 0, body.len() as u8 + 3], body].concat();
        let mut records = Block::parse(&block).unwrap().0.raw_records(*catalog.editions_of(category).last().unwrap());
        if filter.passes(&records.next().unwrap().unwrap()) {
            passed += &index.to_string();
        }
    }
    (passed, filter.last_notices().iter().map(ToString::to_string).collect())
}

#[track_caller]
fn assert_passes(records: &[(u8, &str)], cases: &[(&str, &str)]) {
    for &(condition, expected) in cases {
        assert_eq!(run(&[condition], records).0, expected, "{condition}");
    }
}

#[track_caller]
fn assert_plots(cases: &[(&str, &str)]) {
    assert_passes(&PLOTS.map(|items| (48, items)), cases);
}

#[test]
fn a_list_is_any_of_its_values_or_none() {
    assert_plots(&[
        ("070/MODE3A=7500,7600,7700", "01"),
        ("070/MODE3A != 7500, 7600", "12"),
        ("090/FL=100.25,-20", "12"),
        ("090/FL!=100.25,-20", "0"),
        ("240=ein1,VLG*", "01"),
        ("240!=ein1,VLG*", "2"),
    ]);
}

#[test]
fn text_and_digits_match_patterns() {
    assert_plots(&[
        ("240=vlg*", "0"),
        ("240=*1*", "01"),
        ("240=???1", "1"),
        ("240=VLG", ""),
        ("240=*", "012"),
        ("240=", "2"),
        ("240=?*", "01"),
        ("070/MODE3A=7?00", "01"),
        ("220=0x4c*", "1"),
        ("SP=C*", "0"),
    ]);
}

#[test]
fn a_value_is_taken_as_people_write_it() {
    assert_plots(&[
        ("070/MODE3A=274", "2"),
        ("070/MODE3A=0o274", "2"),
        ("070/MODE3A>274", "01"),
        ("220=0xA0E956", "0"),
        ("220=a0e956", "0"),
        ("220=7c4a", "2"),
        ("220=00a0e956", "0"),
        ("220<0x4CA807", "12"),
        ("161=0x1F", "0"),
        ("SP=0xcafe", "0"),
        ("090/FL=FL100", "0"),
        ("090/FL>=100.25 fl", "1"),
        ("140=08:10", "0"),
        ("140=8:10:30.5", "1"),
        ("140>29400s", "1"),
    ]);
}

#[test]
fn a_quantity_is_equal_to_what_would_be_sent() {
    // The steps are 0.25, and -20 is outside the stated range.
    assert_plots(&[
        ("090/FL=100.1", "0"),
        ("090/FL=100.125", "0"),
        ("090/FL=100.13", "1"),
        ("090/FL>100.125", "1"),
        ("090/FL>99.9", "1"),
        ("090/FL=-20", "2"),
        ("090/FL<99999", "012"),
    ]);
}

#[test]
fn a_code_has_its_name() {
    assert_plots(&[
        ("020/TYP=RollCall", "0"),
        ("020/TYP=rollcall,2", "02"),
        ("020/TYP!=RollCall", "12"),
        ("020/TYP=*RollCall*", "01"),
        ("020/TYP>=RollCall", "01"),
    ]);
}

#[test]
fn either_term_meets_a_condition_and_all_conditions_must_hold() {
    assert_plots(&[
        ("070/MODE3A=7700 or 020/SPI=1", "12"),
        ("070/MODE3A=7700 OR 010 or SP", "013"),
        ("240=EIN1 or registers/40/MCP>30000", "01"),
        ("220 or 240", "012"),
    ]);
    let plots = PLOTS.map(|items| (48, items));
    assert_eq!(run(&["220 or 240", "020/SPI=1 or 010"], &plots).0, "2");
    assert_eq!(run(&[], &plots).0, "0123");
}

#[test]
fn conditions_on_a_list_may_be_met_by_different_elements() {
    let plots = PLOTS.map(|items| (48, items));
    assert_eq!(run(&["250/BDS1=4", "250/BDS2=7"], &plots).0, "0");
    assert_eq!(run(&["250/0/BDS1=4", "250/0/BDS2=7"], &plots).0, "");
    assert_plots(&[("250/BDS1!=4", "0"), ("250/BDS1!=1,4", "")]);
}

#[test]
fn free_text_keeps_its_commas_and_its_or() {
    let summaries = [(240, r#""030":"up, or down""#), (240, r#""030":"up""#), (240, r#""030":"étÉ ß""#)];
    assert_passes(&summaries, &[("030=UP, or down", "01"), ("030=*p, or down", "01"), ("030=ÉT? ß", "2")]);
}

#[test]
fn a_backslash_makes_a_wildcard_stand_for_itself() {
    let callsigns = [(48, r#""240":"????????""#), (48, r#""240":"ABCDEFGH""#), (48, r#""240":"A*,\\B""#)];
    assert_passes(&callsigns, &[("240=????????", "01"), (r"240=\?\?\?\?\?\?\?\?", "0"), (r"240=A\*,\B", "2")]);
}

#[test]
fn each_variant_has_its_own_scale() {
    let speeds = [(62, r#""380":{"IAS":{"IM":0,"IAS":0.125}}"#), (62, r#""380":{"IAS":{"IM":1,"IAS":0.125}}"#)];
    assert_passes(&speeds, &[("380/IAS/IAS=0.125", "01"), ("380/IAS/IAS=0.1253", "1"), ("380/IAS/IAS!=0.1253", "0")]);
}

#[test]
fn what_could_never_match_is_refused() {
    let cases = [
        ("220=ZZZZZZ", "220 is 6 hex digits"),
        ("I048/220=1A0E956", "I048/220 is 6 hex digits"),
        ("I048/220=4C?", "6 hex digits"),
        ("I048/220=", "6 hex digits"),
        ("070/MODE3A=7500,7800", r#"070/MODE3A cannot be "7800": 070/MODE3A is 4 octal digits"#),
        ("070/MODE3A=17500", "4 octal digits"),
        ("070/MODE3A=8*", "4 octal digits"),
        ("240=VLG123456", "up to 8 characters"),
        ("240=VLG{*", "ICAO alphabet"),
        ("240=VLG1 or IBERIA", "put commas between values"),
        ("I048/161=4096", "a whole number from 0 to 4095"),
        ("I048/161=7.5", "a whole number"),
        ("I048/161=-1", "a whole number"),
        ("020/SPI=true", "is a number"),
        ("I048/020/TYP=Roll", "one of the names"),
        ("I048/020/TYP>*RollCall*", "several codes"),
        ("I048/090/FL=2048", "from -2048 to 2047.75"),
        ("I048/040/THETA=360", "from 0 to 359.99"),
        ("090/FL>1,2", "only = and != take a list"),
        ("090/FL>1 and 220", "give each alone"),
        ("090/FL=NaN", "is a number"),
        ("140=08:60", "is a number"),
        ("I048/070=7700", "has several fields (V, G, L, MODE3A)"),
        ("I048/SP=CAF", "two hex digits"),
        ("registers/40/MCP=70000", "from 0 to 65520"),
        ("250/0/0/0/BDS1", "there is no field"),
        ("220=4CA806 or 4CA807", "no item is named by 4CA807"),
        ("220 or ", "no item is named by"),
        ("callsign=VLG*", "no item is named by callsign"),
        ("220!4CA806", "one of = !="),
    ];
    let catalog = asterix_categories::catalog();
    for (condition, reason) in cases {
        let refusal = filter(&[condition], &catalog).err().unwrap_or_default();
        assert!(refusal.contains(reason), "{condition}: {refusal}");
    }
}

#[test]
fn a_path_that_means_different_things_gets_one_note() {
    let records = [(48, PLOTS[0]), (20, r#""140":100"#), (21, r#""140":30000"#), (150, r#""040":1"#)];
    let (passed, notes) = run(&["140>1000"], &records);
    assert_eq!((&*passed, notes.len()), ("02", 1));
    assert!(notes[0].contains("in CAT048 (Time of day) and CAT021 (Geometric height"), "{notes:?}");
    assert!(notes[0].contains("write I048/140 or I021/140"), "{notes:?}");
    for condition in ["I048/140>1000", "010/SAC=1", "010", "070/MODE3A=7500", "161>1", "250/BDS1=4", "090/FL>1"] {
        assert_eq!(run(&[condition], &records[..3]).1, [""; 0], "{condition}");
    }
    assert_eq!(run(&["140>1000"], &records[..2]).1, [""; 0]);
    assert_eq!(run(&["000=1"], &[(19, r#""000":1"#), (34, r#""000":1"#)]).1.len(), 1);
}

#[test]
fn what_the_editions_at_hand_could_never_match_gets_a_note() {
    let plots = PLOTS.map(|items| (48, items));
    let cases = [
        ("070=7700", "", "in CAT048, 070 has several fields"),
        ("380/ID=VLG*", "", "the records are of CAT048, where there is no 380/ID"),
        ("070/MODE3A!=7800", "012", "no record could have the value 7800"),
    ];
    for (condition, expected, note) in cases {
        let (passed, notes) = run(&[condition], &plots);
        assert!(passed == expected && notes.len() == 1 && notes[0].contains(note), "{condition}: {passed} {notes:?}");
    }
    assert_eq!(run(&["090/FL<99999"], &plots).1, [""; 0]);
    assert_eq!(run(&["220"], &[]).1, [""; 0]);
}

#[test]
fn the_content_of_an_explicit_item_compares_as_its_type_or_else_as_hex() {
    let records = [(200, r#""RE":"007C4A","SP":850"#), (200, r#""RE":"4CA806","SP":"CAFE""#)];
    assert_passes(&records, &[("RE=7c4a", "0"), ("RE!=7c4a", "1"), ("SP=852ft", "0"), ("SP=cafe", "1")]);
    assert!(filter(&["I200/SP=790"], &catalog()).unwrap_err().contains("from 800 to 3350"));
}

proptest! {
    #[test]
    fn any_text_is_refused_or_tested(parts in prop::collection::vec(prop::sample::select(PARTS), 0..7)) {
        let text = parts.concat();
        if filter(&[&text], &catalog()).is_ok() {
            prop_assert!(!run(&[&text], &PLOTS.map(|items| (48, items))).0.contains('3'), "{}", text);
        }
    }
}

/// Of conditions on the items that the last plot lacks.
const PARTS: &[&str] = &[
    "220=", "240!=", "090/FL>", "140=", "020/TYP=", "SP", "=", " or ", ",", "*", "?", "0x", "7", "é", "İ", ":",
    "1e999", "-",
];
