//! Reading JSON lines.

use asterix_categories::catalog;
use asterix_core::json::LineReader;
use asterix_tests::hex;

fn read(line: &str) -> Result<Vec<u8>, String> {
    LineReader::new().read(line, &catalog()).map(|line| line.octets.to_vec()).map_err(|error| error.to_string())
}

fn cat020(items: &str) -> Result<Vec<u8>, String> {
    read(&format!(r#"{{"cat":20,"edition":"1.9","items":{{{items}}}}}"#))
}

#[test]
fn keys_come_in_any_order_and_numbers_in_any_spelling() {
    let line = r#" { "items": {"220":"4ca806", "140":1e0, "010":{"SIC":2.0, "SAC":1}}, "time":1.5, "src":"x", "block":3, "cat":20 } "#;
    assert_eq!(read(line), Ok(hex("A1 08 0102 000080 4CA806")));
    assert_eq!(read(r#"{"cat":62,"items":{"380":{"IAS":{"IAS":0.8,"IM":1}}}}"#), Ok(hex("01 10 10 8320")));
    assert_eq!(read(r#"{"error":"any","raw":"0aFf"}"#), Ok(hex("0AFF")));
}

#[test]
fn lines_as_python_writes_them() {
    let line = r#"{"cat": 20, "edition": "1.9", "block": 3, "items": {"010": {"SAC": 1, "SIC": 2}, "041": {"LAT": 5.364418029785156e-06, "LON": -0.00016093254089355469}, "400": [1, 2]}, "time": 1.7e+9}"#;
    assert_eq!(read(line), Ok(hex("91 01 04 0102 00000001 FFFFFFE2 02 01 02")));
    for number in ["1e", "1e+", "1.e1", "1e1.5", "1e1e1", "01e1", "1e999", "-e1"] {
        assert!(read(&line.replace("1.7e+9", number)).is_err(), "{number}");
    }
}

#[test]
fn a_bad_field_is_refused_with_its_path() {
    const FIRST_PART: &str = r#""CNF":0,"TRE":0,"CST":0,"CDM":0,"MAH":0,"STH":0"#;
    let cases = [
        (r#""999":1"#.to_owned(), r#"CAT020: unknown key "999"; the known ones are 010, 020, 140,"#),
        (r#""140":1,"140":2"#.into(), "I020/140: is given twice"),
        (r#""010":{"SAC":1}"#.into(), "I020/010/SIC: is missing"),
        (r#""010":{"SAC":1,"SIC":2,"X":3}"#.into(), r#"I020/010: unknown key "X"; the known ones are SAC, SIC"#),
        (r#""010":{"SAC":1,"SIC":2,"SAC":3}"#.into(), "I020/010/SAC: is given twice"),
        (r#""010":{"SAC":256,"SIC":2}"#.into(), "I020/010/SAC: 256 does not fit; the field holds 0 to 255"),
        (r#""010":{"SAC":-1,"SIC":2}"#.into(), "I020/010/SAC: -1 does not fit"),
        (r#""010":{"SAC":1.5,"SIC":2}"#.into(), "I020/010/SAC: expected a whole number, found 1.5"),
        (r#""010":{"SAC":true,"SIC":2}"#.into(), "I020/010/SAC: expected a whole number, found true"),
        (r#""010":[1,2]"#.into(), "I020/010: expected an object, found an array"),
        (r#""140":null"#.into(), "I020/140: expected a number, found null"),
        (r#""140":131072"#.into(), "I020/140: 131072 does not fit; the field holds 0 to 131071.9921875 s"),
        (r#""220":"4CA80""#.into(), r#"I020/220: expected a string of 6 hex digits, found "4CA80""#),
        (r#""245":{"STI":0,"CHR":"klm"}"#.into(), "I020/245/CHR: expected a string of at most 8 capital letters"),
        (r#""245":{"STI":0,"CHR":"ABCDEFGHI"}"#.into(), "I020/245/CHR: expected a string of at most 8"),
        (r#""070":{"V":0,"G":0,"L":2,"MODE3A":"7000"}"#.into(), "I020/070/L: 2 does not fit; the field holds 0 to 1"),
        (r#""070":{"V":0,"G":0,"L":0,"MODE3A":"7800"}"#.into(), "I020/070/MODE3A: expected a string of 4 octal digits"),
        (r#""170":{"GHO":1}"#.into(), "I020/170/CNF: is missing"),
        (format!(r#""170":{{{FIRST_PART},"unknown":"02"}}"#), "I020/170/GHO: is missing"),
        (
            format!(r#""170":{{{FIRST_PART},"GHO":0,"unknown":"03"}}"#),
            "I020/170/unknown: expected extents in which every FX bit",
        ),
        (r#""030":[]"#.into(), "I020/030: an FX-chained list cannot be empty"),
        (r#""030":[1,128]"#.into(), "I020/030[1]: 128 does not fit; the field holds 0 to 127"),
        (format!(r#""400":[{}0]"#, "0,".repeat(255)), "I020/400: 256 repetitions do not fit"),
        (r#""SP":"ABC""#.into(), "I020/SP: expected hex digits in pairs"),
        (format!(r#""SP":"{}""#, "00".repeat(255)), "I020/SP: 255 octets do not fit"),
        (r#""RE":{"TRT":"noon"}"#.into(), r#"I020/RE/TRT: expected a number, found "noon""#),
    ];
    for (items, expected) in cases {
        let message = cat020(&items).unwrap_err();
        assert!(message.starts_with(expected), "{items}: {message}");
    }
}

#[test]
fn a_bad_line_is_refused_with_its_key() {
    let cases = [
        (r#"{"cat":20,"items":{}"#, "bad JSON at column 20: EOF while parsing an object"),
        (r#"{"cat":20,"items":{}} x"#, "bad JSON at column 23: trailing characters"),
        (r#"{"cat":20,"items":{"140":NaN}}"#, "bad JSON at column 26: NaN is not a JSON number"),
        (r#"{"cat":20,"items":{"140":-Infinity}}"#, "bad JSON at column 27: Infinity is not a JSON number"),
        ("{'cat': 20}", "bad JSON at column 2: strings and keys need double quotes"),
        ("# exported today", "bad JSON at column 1: JSON has no comments"),
        (r#"{"cat":20,"items":{}} // why"#, "bad JSON at column 23: JSON has no comments"),
        ("```json", "bad JSON at column 1: this is a Markdown fence"),
        ("[]", "expected one object a line"),
        (r#"{"cat":20,"items":{},"colour":1}"#, r#"unknown key "colour""#),
        (r#"{"cat":20,"cat":21,"items":{}}"#, "cat: is given twice"),
        (r#"{"cat":256,"items":{}}"#, "cat: expected a number from 0 to 255, found 256"),
        (r#"{"cat":99,"items":{}}"#, "cat: CAT099 is not a known category"),
        (r#"{"items":{}}"#, "cat: is missing"),
        (r#"{"cat":20,"edition":true,"items":{}}"#, "edition: expected a string"),
        (r#"{"cat":20,"edition":"2.0","items":{}}"#, r#"edition: CAT020 has no edition "2.0""#),
        (r#"{"cat":20,"block":-1,"items":{}}"#, "block: expected a whole number from 0"),
        (r#"{"cat":20}"#, "a line needs either `items` or `raw`"),
        (r#"{"cat":20,"items":{},"raw":""}"#, "a line needs either `items` or `raw`"),
        (r#"{"raw":"0G"}"#, "raw: expected hex digits in pairs"),
        (r#"{"cat":1,"items":{"131":-80}}"#, "CAT001: 020/TYP selects the UAP, but is absent"),
    ];
    for (line, expected) in cases {
        let message = read(line).unwrap_err();
        assert!(message.starts_with(expected), "{line}: {message}");
    }
}

/// A line in our own layout takes a quicker path, which must accept no more and no less than the general one.
#[test]
fn a_leading_space_changes_nothing() {
    let lines = include_str!("../../samples/every-edition.jsonl").lines().collect::<Vec<_>>();
    let replacement = proptest::sample::select(&["", "0", "9", "-", ".", "e1", ",", "\"", "}", "]", "A", "\\"][..]);
    crate::properties::for_all(
        2000,
        (0..lines.len(), 0..usize::MAX, 0..2usize, replacement),
        |(line, at, len, text)| {
            let mut line = lines[line].to_owned();
            let at = at % line.len();
            line.replace_range(at..at + len, text);
            assert_eq!(read(&line).ok(), read(&format!(" {line}")).ok(), "{line}");
        },
    );
}

#[test]
fn depth_and_size_are_limited() {
    assert!(read(&"[".repeat(100_000)).unwrap_err().ends_with("nested more than 32 deep"));
    assert!(read(&format!("[{}", "0,".repeat(1 << 20))).unwrap_err().ends_with("more than 1048576 values"));
}

#[test]
fn keys_that_tell_about_a_record_are_ignored() {
    let line =
        r#"{"cat":20,"edition":"1.9","block":0,"items":{"140":1.0},"suspect":true,"registers":{"40":{"MCP":37008.0}}}"#;
    assert_eq!(read(line), Ok(hex("20 000080")));
}

#[test]
fn a_key_that_a_table_filled_with_null_is_absent() {
    let record = r#"{"cat":20.0,"edition":1.9,"block":0.0,"items":{"140":1.0},"newer":null,"raw":null,"error":null}"#;
    assert_eq!(read(record), Ok(hex("20 000080")));
    assert_eq!(read(r#"{"cat":null,"edition":null,"block":null,"items":null,"raw":"CAFE"}"#), Ok(hex("CAFE")));
}

#[test]
fn an_edition_may_have_become_a_number() {
    // The FRN of I021/080 shows which edition was used.
    let cat021 = |edition: &str| read(&format!(r#"{{"cat":21,"edition":{edition},"items":{{"080":"4CA806"}}}}"#));
    assert_eq!((cat021("0.23"), cat021("2.1")), (Ok(hex("08 4CA806")), Ok(hex("01 10 4CA806"))));
    assert_eq!(cat021("0.23000000000000004"), cat021("0.23"));
    for (category, edition) in [(20, "1.9"), (20, "1.11"), (20, "1.5"), (2, "1.0"), (2, "1"), (10, "1.1"), (2, "1.2")] {
        assert_eq!(
            read(&format!(r#"{{"cat":{category},"edition":{edition},"items":{{}}}}"#)),
            Ok(vec![0]),
            "{edition}"
        );
    }
    assert!(cat021("7").unwrap_err().starts_with(r#"edition: CAT021 has no edition "7.0""#));

    let typed = |line| serde_json::from_str::<asterix_categories::cat020::v1_9::Record>(line);
    assert!(typed(r#"{"cat":20,"edition":1.9,"items":{}}"#).is_ok());
    assert!(typed(r#"{"cat":20,"edition":1.11,"items":{}}"#).is_err());
}

#[test]
fn a_number_that_may_have_lost_a_zero_is_refused() {
    for (category, number, name) in [(20, "1.1", "1.10"), (62, "1.2", "1.20"), (48, "1.3", "1.30")] {
        let message = read(&format!(r#"{{"cat":{category},"edition":{number},"items":{{}}}}"#)).unwrap_err();
        let cause = format!(r#"edition: the number {number} is ambiguous, as it could be "{number}" or "{name}"; "#);
        assert!(message.starts_with(&cause), "{message}");
    }
}
