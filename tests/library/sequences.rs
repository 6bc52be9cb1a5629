//! Sequences, lists up to the end of their content, and enums with no width.

use asterix_core::prelude::*;
use asterix_core::{Block, DecodeErrorKind, Deku, Edition, FieldPlan, View};
use asterix_tests::hex;
use deku::prelude::*;

use crate::properties;
use crate::words::{agree, findings, json_refusal, line, refusal, written};

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(extended)]
struct Mode {
    #[asterix(bits = 7)]
    first: u8,
    #[asterix(fx)]
    unknown: Extents,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(compound)]
struct Extras {
    #[asterix(subfield = 2)]
    age: Option<u8>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(sequence)]
struct EveryPart {
    #[asterix(bits = 4)]
    version: u8,
    #[asterix(spare = 3)]
    test: bool,
    #[asterix(rep)]
    list: Vec<u16>,
    #[asterix(spare_after = 8)]
    mode: Mode,
    #[asterix(bits = 8, lsb = 1 / 2, range = 0..=100)]
    load: Percent,
    extras: Extras,
    #[asterix(explicit)]
    blob: Bytes,
    #[asterix(rep, name = "A_NAME_OF_MANY_LETTERS")]
    label: String,
    #[asterix(rep = fx, bits = 7)]
    chain: Vec<u8>,
    #[asterix(bits = 4, spare_after = 4)]
    last: u8,
}

const EVERY_PART: &str = "21 02 0007 0100 0B AA 00 C8 40 09 03 CAFE 02 4F4B 03 04 F0";

fn every_part() -> EveryPart {
    EveryPart {
        version: 2,
        test: true,
        list: vec![7, 256],
        mode: Mode { first: 5, unknown: Extents::try_from(&[0xAA][..]).unwrap() },
        load: Percent(100.0),
        extras: Extras { age: Some(9) },
        blob: hex("CAFE").into(),
        label: "OK".into(),
        chain: vec![1, 2],
        last: 15,
    }
}

#[test]
fn a_sequence_has_parts_of_every_kind() {
    let text = concat!(
        r#"{"VERSION":2,"TEST":1,"LIST":[7,256],"MODE":{"FIRST":5,"unknown":"AA"},"LOAD":100.0,"EXTRAS":{"AGE":9},"#,
        r#""BLOB":"CAFE","A_NAME_OF_MANY_LETTERS":"OK","CHAIN":[1,2],"LAST":15}"#
    );
    agree(&hex(EVERY_PART), every_part(), text);
    let refused = |from, to| json_refusal::<EveryPart>(&text.replace(from, to));
    assert!(refused(r#""LOAD":100.0,"#, "").starts_with("EveryPart/LOAD: is missing"));
    assert!(refused(r#""LAST""#, r#""LOST""#).starts_with(r#"EveryPart: unknown key "LOST""#));
    assert!(refused(r#""LAST":15"#, r#""LAST":15,"TEST":0"#).starts_with("EveryPart/TEST: is given twice"));
    assert!(refused("[7,256]", "[7,-1]").starts_with("EveryPart/LIST[1]: -1 does not fit"));
    assert_eq!(
        refusal(&EveryPart { last: 16, ..every_part() }),
        "EveryPart/LAST: 16 does not fit; the field holds 0 to 15"
    );
}

#[test]
fn a_cut_sequence_names_its_part() {
    let error = |len: usize| EveryPart::decode(&hex(EVERY_PART)[..len]).unwrap_err().to_string();
    assert_eq!(error(0), "EveryPart/VERSION at byte 0: needs 1 octet, found 0");
    assert_eq!(error(4), "EveryPart/LIST at byte 1: needs 5 octets, found 3");
    assert_eq!(error(9), "EveryPart/LOAD at byte 8: needs 2 octets, found 1");
}

#[test]
fn a_plan_reads_past_the_parts_that_it_does_not_want() {
    let (octets, mut found) = (hex(EVERY_PART), Vec::new());
    let plan = FieldPlan::new(EveryPart::LAYOUT, ["LAST", "EXTRAS/AGE", "LIST/1", "TEST"]);
    let met_unnamed =
        plan.read(View::of::<EveryPart>(&octets).unwrap(), |index, field| found.push((index, field.bits())));
    assert_eq!((found, met_unnamed), (vec![(3, Some(1)), (2, Some(256)), (1, Some(9)), (0, Some(15))], true));
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(select = "KIND")]
enum Entry {
    #[asterix(case = 0)]
    Idle,
    #[asterix(case = 1)]
    Height {
        #[asterix(bits = 16, lsb = 25)]
        value: Feet,
    },
    #[asterix(case = [4..=5, 9], reserved)]
    Names {
        kind: u8,
        #[asterix(rep)]
        text: String,
    },
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(select = "LONG", code_bits = 1)]
enum Count {
    #[asterix(case = 0)]
    Short {
        #[asterix(bits = 7)]
        n: u8,
    },
    #[asterix(case = 1)]
    Long {
        #[asterix(bits = 15)]
        n: u16,
    },
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(select = "TYPE")]
enum Message {
    #[asterix(case = 0x0102)]
    Count { count: Count },
    #[asterix(other)]
    Other {
        r#type: u16,
        #[asterix(rest)]
        data: Bytes,
    },
}

#[test]
fn the_code_selects_the_length() {
    agree(&hex("00"), Entry::Idle, r#"{"KIND":0}"#);
    agree(&hex("01 0028"), Entry::Height { value: Feet(1000.0) }, r#"{"KIND":1,"VALUE":1000.0}"#);
    agree(&hex("09 01 41"), Entry::Names { kind: 9, text: "A".into() }, r#"{"KIND":9,"TEXT":"A"}"#);
    agree(&hex("05"), Count::Short { n: 5 }, r#"{"LONG":0,"N":5}"#);
    agree(&hex("8102"), Count::Long { n: 258 }, r#"{"LONG":1,"N":258}"#);
    agree(&hex("0102 05"), Message::Count { count: Count::Short { n: 5 } }, r#"{"TYPE":258,"COUNT":{"LONG":0,"N":5}}"#);
    assert_eq!(Message::decode_exact(&hex("0201 CAFE")), Ok(Message::Other { r#type: 513, data: hex("CAFE").into() }));
    assert_eq!(findings(&Entry::Names { kind: 4, text: "A".into() }), ["warning: Entry/KIND: reserved code (found 4)"]);
}

#[test]
fn a_code_with_no_variant_is_refused() {
    let error = Entry::decode(&hex("07 0000")).unwrap_err();
    assert_eq!(error.kind(), DecodeErrorKind::UnknownCase { code: 7 });
    assert_eq!(error.to_string(), "Entry/KIND at byte 0: code 7 selects no variant");
    assert!(json_refusal::<Entry>(r#"{"KIND":7}"#).starts_with("Entry/KIND: code 7 selects no variant"));
    assert!(json_refusal::<Entry>(r#"{"VALUE":0}"#).starts_with("Entry/KIND: is missing"));
    assert_eq!(refusal(&Entry::Names { kind: 1, text: "A".into() }), "Entry: code 1 does not select this variant");
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(sequence)]
struct Words {
    version: u8,
    #[asterix(rest, range = 1..)]
    words: Vec<u16>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
struct Entries(#[asterix(rest)] Vec<Entry>);

#[derive(Asterix, Clone, Debug, PartialEq)]
struct Remark(#[asterix(rest)] String);

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(sequence)]
struct Nested {
    #[asterix(explicit)]
    remark: Remark,
    inner: Content<Words>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "001")]
    every_part: Option<EveryPart>,
    #[asterix(frn = 2, item = "RE", explicit)]
    strict: Option<Words>,
    #[asterix(frn = 3, item = "RE2", explicit)]
    entries: Option<Content<Entries>>,
    #[asterix(frn = 4, item = "SP", explicit)]
    nested: Option<Content<Nested>>,
    #[asterix(frn = 5, item = "SP2", explicit)]
    message: Option<Content<Message>>,
    #[asterix(frn = 6, item = "006", rep)]
    counts: Option<Vec<Count>>,
}

#[test]
fn rest_ends_with_the_explicit_content() {
    let cases = [
        ("44 06 01 0007 0100 01 05", r#"{"RE":{"VERSION":1,"WORDS":[7,256]},"006":[{"LONG":0,"N":5}]}"#),
        ("60 02 01 01", r#"{"RE":{"VERSION":1,"WORDS":[]},"RE2":[]}"#),
        ("20 06 00 010028 00", r#"{"RE2":[{"KIND":0},{"KIND":1,"VALUE":1000.0},{"KIND":0}]}"#),
        ("10 08 04 41B020 01 0002", r#"{"SP":{"REMARK":"A\u00B0 ","INNER":{"VERSION":1,"WORDS":[2]}}}"#),
        ("08 05 0201 CAFE", r#"{"SP2":{"TYPE":513,"DATA":"CAFE"}}"#),
        // What does not fit stays as it came: a cut element, a code with no variant, a cut code, and half a word.
        ("20 04 00 0100", r#"{"RE2":"000100"}"#),
        ("20 03 00 07", r#"{"RE2":"0007"}"#),
        ("08 02 02", r#"{"SP2":"02"}"#),
        ("10 04 01 01 00", r#"{"SP":{"REMARK":"","INNER":"0100"}}"#),
    ];
    for (octets, text) in cases.map(|(octets, text)| (hex(octets), text)) {
        assert_eq!(Record::decode_exact(&octets).unwrap().to_vec().unwrap(), octets);
        assert_eq!((written::<Record>(&octets), line::<Record>(text)), (text.into(), Ok(octets.clone())));
    }
    let strict =
        |octets| Record::decode_exact(&hex(octets)).map(|record| record.strict).map_err(|error| error.to_string());
    assert_eq!(strict("40 06 01 0007 0100"), Ok(Some(Words { version: 1, words: vec![7, 256] })));
    assert_eq!(strict("40 05 01 0007 01"), Err("I200/RE/WORDS[1] at byte 5: needs 2 octets, found 1".into()));
    assert_eq!(refusal(&Remark("€".into())), "Remark: '€' is not a Latin-1 character");
    let long = format!(r#"{{"RE":{{"VERSION":1,"WORDS":[{}1]}}}}"#, "1,".repeat(126));
    assert!(line::<Record>(&long).unwrap_err().starts_with("I200/RE: 255 octets do not fit"));
}

#[test]
fn validation_looks_into_every_part() {
    let block = hex("C8 001E D0 21 00 0A 01 C9 00 01 01 41 00 F0  06 01 0007 0000  09 02 1B 01 0001 0002 00");
    let record = Block::parse(&block).unwrap().0.raw_records(Edition::of::<Record>()).next().unwrap().unwrap();
    assert_eq!(
        record.validate().iter().map(ToString::to_string).collect::<Vec<_>>(),
        [
            "warning: I200/001: spare bits are set (found 21000A01C90001014100F0)",
            "error: I200/001/LIST: REP is 0, but must be at least 1",
            "error: I200/001/LOAD: outside the range 0..=100 (found 100.5)",
            "error: I200/RE/WORDS[1]: outside the range 1.. (found 0)",
            "warning: I200/SP/REMARK: control characters",
            "warning: I200/SP/INNER: the content does not fit the known layout (found 010001000200)",
        ]
    );
}

#[derive(DekuRead, DekuWrite, Debug, PartialEq)]
struct Nothing {}

#[derive(Asterix, Debug, PartialEq)]
struct Nothings(#[asterix(rest)] Vec<Deku<Nothing>>);

#[test]
fn elements_that_take_no_octet_do_not_hang() {
    assert_eq!(
        Nothings::decode(&[1]).unwrap_err().to_string(),
        "Nothings[0] at byte 0: the octets are not a value of this type"
    );
}

#[derive(DekuRead, Debug, PartialEq)]
struct Frame {
    entry: Entry,
    words: Words,
}

#[test]
fn in_a_deku_struct_rest_takes_all_that_is_left() {
    let frame = Frame::try_from(&hex("01 0028 02 0007")[..]).unwrap();
    assert_eq!(
        frame,
        Frame { entry: Entry::Height { value: Feet(1000.0) }, words: Words { version: 2, words: vec![7] } }
    );
}

#[test]
fn both_readers_agree_on_any_octets() {
    properties::all_hold::<Record>();
    asterix_core::testing::assert_round_trips::<Message>();
    asterix_core::testing::assert_round_trips::<Nested>();
}
