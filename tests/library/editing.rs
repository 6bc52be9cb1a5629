//! Editing encoded records.

use std::fmt::Debug;

use asterix_categories::catalog;
use asterix_core::prelude::*;
use asterix_core::testing::random_octets;
use asterix_core::{EditError, EditErrorKind, Edition, Editor, Value, View, json};
use asterix_tests::{for_every_edition, hex};

fn editor(category: u8, edition: &str, octets: &str) -> Editor {
    Editor::from_octets(catalog().find(category, edition).unwrap(), &hex(octets)).unwrap()
}

#[track_caller]
fn assert_edit(mut editor: Editor, edit: impl FnOnce(&mut Editor) -> Result<(), EditError>, expected: &str) {
    edit(&mut editor).unwrap();
    assert_eq!(editor.record().octets(), hex(expected));
}

#[test]
fn only_the_bits_of_the_field_change() {
    // A padded FSPEC, I020/020 with two extents that 1.9 does not know, and I020/161 with its spare bits set.
    let record = || editor(20, "1.9", "C50100 0102 4101FFFE F001");
    assert_edit(record(), |it| it.set("010/SIC", 7), "C50100 0107 4101FFFE F001");
    assert_edit(record(), |it| it.set("20.ssr", 1), "C50100 0102 C101FFFE F001");
    assert_edit(record(), |it| it.set("161", 0xABC), "C50100 0102 4101FFFE FABC");
}

#[test]
fn values_are_taken_as_people_write_them() {
    let record = || editor(48, "1.32", "6D C0 000000 00 1000 0000 000000 000000000000");
    let with = |time: &str, rest: &str| format!("6D C0 {time} {rest}");
    assert_edit(record(), |it| it.set("140", Seconds(1.5)), &with("0000C0", "00 1000 0000 000000 000000000000"));
    assert_edit(record(), |it| it.set("020/TYP", 5), &with("000000", "A0 1000 0000 000000 000000000000"));
    assert_edit(record(), |it| it.set("070/MODE3A", 274), &with("000000", "00 10BC 0000 000000 000000000000"));
    assert_edit(record(), |it| it.set("090/FL", -1.3), &with("000000", "00 1000 3FFB 000000 000000000000"));
    assert_edit(record(), |it| it.set("220", "0xa0e956"), &with("000000", "00 1000 0000 A0E956 000000000000"));
    assert_edit(record(), |it| it.set("240", "KLM1"), &with("000000", "00 1000 0000 000000 2CC371820820"));
    assert_edit(editor(34, "1.29", "40 02"), |it| it.set("000", "northmarker"), "40 01");
}

#[test]
fn a_path_through_a_list_sets_each_element_or_the_one_that_it_picks() {
    let record = || editor(48, "1.32", "0120 02 0000000000000040 0000000000000050");
    assert_edit(record(), |it| it.set("250/BDS2", 1), "0120 02 0000000000000041 0000000000000051");
    assert_edit(record(), |it| it.set("250/1/BDS1", 6), "0120 02 0000000000000040 0000000000000060");
    assert_edit(record(), |it| it.set("250", "[]"), "0120 00");
}

#[test]
fn items_are_added_and_removed() {
    let record = |octets| editor(20, "1.9", octets);
    assert_edit(record("80 0102"), |it| it.insert("220", "4CA806"), "8108 0102 4CA806");
    assert_edit(record("0108 4CA806"), |it| it.insert("010", r#"{"SAC":1,"SIC":2}"#), "8108 0102 4CA806");
    assert_edit(record("8108 0102 4CA806"), |it| it.insert("220", 1), "8108 0102 000001");
    assert_edit(record("00"), |it| it.insert("161", 1234), "04 04D2");
    assert_edit(record("04 F001"), |it| it.set("161", r#"{"TRN":2}"#), "04 0002");
    assert_edit(record("00"), |it| it.insert("SP", "CAFE"), "01010102 03CAFE");
    assert_edit(record("8108 0102 4CA806"), |it| it.remove("220"), "80 0102");
    assert_edit(record("8108 0102 4CA806"), |it| it.remove("10"), "0108 4CA806");
    assert_edit(record("810900 0102 4CA806"), |it| it.remove("220"), "810100 0102");
}

#[test]
fn the_length_of_an_expansion_follows_its_content() {
    // RE with its fourth subfield, the time of transmission, and then SP.
    let record = || editor(20, "1.9", "01010106 05 10 400000 02EE");
    assert_edit(record(), |it| it.set("RE/TRT", 1), "01010106 05 10 000080 02EE");
    assert_edit(record(), |it| it.remove("RE/TRT"), "01010106 02 00 02EE");
    assert_edit(
        editor(20, "1.9", "01010106 02 00 02EE"),
        |it| it.insert("RE/TRT", 32768),
        "01010106 05 10 400000 02EE",
    );
}

#[test]
fn newer_items_stay() {
    let record = || editor(25, "1.5", "8102 0102 CAFE");
    assert_edit(record(), |it| it.set("010/SAC", 9), "8102 0902 CAFE");
    assert_edit(record(), |it| it.remove("010"), "0102 CAFE");
    assert_edit(record(), |it| it.insert("015", 7), "9102 0102 07 CAFE");
}

#[test]
fn an_error_says_why_and_leaves_the_record() {
    use EditErrorKind::*;
    let mut record = editor(20, "1.9", "A0 0102 400000");
    let errors = [
        (record.set("010/SIC", 300), DoesNotFit, "I020/010/SIC: 300 does not fit; the field holds 0 to 255"),
        (record.set("010/SIC", "x"), DoesNotFit, "I020/010/SIC: expected a whole number, found \"x\""),
        (record.set("010", r#"{"SAC":1}"#), DoesNotFit, "I020/010/SIC: is missing"),
        (record.set("140", Metres(1.0)), DoesNotFit, "I020/140: expected a number, found \"1 m\""),
        (record.set("140", f64::NAN), DoesNotFit, "I020/140: expected a number, found \"NaN\""),
        (record.insert("220", ""), DoesNotFit, "I020/220: expected a string of 6 hex digits, found \"\""),
        (record.set("220", 1), Absent, "I020/220 is not in this record"),
        (record.remove("220"), Absent, "I020/220 is not in this record"),
        (record.insert("RE/TRT", 1), Absent, "I020/RE/TRT is not in this record"),
        (record.set("010/SICK", 1), UnknownPath, "there is no field 010/SICK; 010 has SAC, SIC; did you mean 010/SIC?"),
        (record.remove("010/SIC"), NotAnItem, "I020/010/SIC is a fixed part of its item, so it can only be set"),
        (record.remove(""), UnknownPath, "I020/: the path is empty; name an item, such as 010"),
    ];
    for (outcome, kind, message) in errors {
        assert_eq!(outcome.map_err(|error| (error.kind(), error.to_string())), Err((kind, message.into())));
    }
    assert_eq!(record.record().octets(), hex("A0 0102 400000"));
    assert!(Editor::from_octets(record.record().edition(), &hex("80 0102 FF")).is_err());
}

#[test]
fn a_plot_is_not_turned_into_a_track_by_its_selector() {
    // FRN 3 is a position of four octets in a plot. A track has its number there, and its position at FRN 4.
    let mut plot = editor(1, "1.4", "F0 0102 20 01020304 0506");
    assert_eq!(plot.set("020/TYP", 1).unwrap_err().kind(), EditErrorKind::ChangesStructure);
    assert_eq!(plot.remove("020").unwrap_err().kind(), EditErrorKind::ChangesStructure);
    assert_edit(editor(1, "1.4", "C0 0102 20"), |it| it.set("020/TYP", 1), "C0 0102 A0");
}

fn json_of(view: View<'_>) -> String {
    let mut text = Vec::new();
    json::write(view, &mut text);
    String::from_utf8(text).unwrap()
}

/// Each single value under `view`, by its path and as it displays.
fn leaves(view: View<'_>, path: &str, found: &mut Vec<(String, String)>) {
    match view.value() {
        Value::Fields(fields) => {
            fields.for_each(|(field, view)| leaves(view, &format!("{path}/{}", field.name), found))
        }
        Value::List(list) => {
            list.take(3).enumerate().for_each(|(index, view)| leaves(view, &format!("{path}/{index}"), found))
        }
        Value::Integer(value) => found.push((path[1..].into(), value.to_string())),
        Value::Quantity(value) => found.push((path[1..].into(), value.to_string())),
        Value::Text(text) => found.push((path[1..].into(), text.to_string())),
    }
}

/// A field that is set to its own value changes no bit, and an item that is removed and added again means the same.
fn edits_keep_all_else<R: DataRecord + Clone + Debug + PartialEq + Send + Sync + 'static>() {
    for octets in (0..12).map(random_octets::<R>) {
        let (view, mut found) = (View::of::<R>(&octets).unwrap(), Vec::new());
        let mut editor = Editor::from_octets(Edition::of::<R>(), &octets).unwrap();
        leaves(view, "", &mut found);
        for (path, value) in found {
            editor.set(&path, &value).unwrap();
            assert_eq!(editor.record().octets(), octets, "{path} = {value}");
        }
        let Value::Fields(items) = view.value() else { panic!("a record has items") };
        for (item, value) in items {
            let written = match value.value() {
                Value::Text(text) => text.to_string(),
                _ => json_of(value),
            };
            match editor.remove(item.name) {
                Ok(()) => assert!(editor.record().view().get(item.name).is_none()),
                Err(error) => assert_eq!(error.kind(), EditErrorKind::ChangesStructure),
            }
            editor.insert(item.name, written).unwrap();
            assert_eq!(json_of(editor.record().view()), json_of(view), "{}", item.name);
        }
    }
}

macro_rules! tests {
    ($($name:ident: $category:ident::$edition:ident,)*) => {$(
        #[test]
        fn $name() {
            edits_keep_all_else::<asterix_categories::$category::$edition::Record>();
        }
    )*};
}

for_every_edition!(tests);

proptest::proptest! {
    #[test]
    fn any_edit_leaves_a_record_that_decodes(
        seed in 0..1000u64,
        edits in proptest::collection::vec((0..3u8, "(010|020|250|400|500|RE|SP|030)(/(0|1|SAC|unknown|BDS1|DOP|PA|GVV|GS|)){0,2}", r#"[0-9A-F]{0,6}|-?[0-9]{1,20}|\[\]|\{\}|\[1,2\]|\PC{0,4}"#), 1..8),
    ) {
        type Record = asterix_categories::cat020::v1_9::Record;
        let mut editor = Editor::from_octets(Edition::of::<Record>(), &random_octets::<Record>(seed)).unwrap();
        for (kind, path, value) in edits {
            let before = editor.record().octets().to_vec();
            let outcome = match kind {
                0 => editor.set(&path, value),
                1 => editor.insert(&path, value),
                _ => editor.remove(&path),
            };
            proptest::prop_assert!(outcome.is_ok() || editor.record().octets() == before);
            proptest::prop_assert!(Record::decode_exact(editor.record().octets()).is_ok());
        }
    }
}
