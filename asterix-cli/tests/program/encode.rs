//! `asterix encode`.

use crate::support::*;

fn line(envelope: &str, sic: u32) -> String {
    format!(r#"{{{envelope},"items":{{"010":{{"SAC":1,"SIC":{sic}}}}}}}"#)
}

#[test]
fn neighbours_with_the_same_cat_and_block_share_a_block() {
    let lines = [
        line(r#""cat":25,"block":0"#, 1),
        line(r#""cat":25,"block":0"#, 2),
        r#"{"cat":25,"block":0,"error":"kept","raw":"ff"}"#.into(),
        line(r#""cat":20,"block":0"#, 3),
        line(r#""cat":20"#, 4),
        line(r#""cat":20"#, 5),
        r#"{"raw":"EE"}"#.into(),
    ];
    assert_eq!(
        run("encode --format hex", lines.join("\n")).quiet().text(),
        "19000A800101800102FF\n140006800103\n140006800104\n140006800105\nEE\n"
    );
}

#[test]
fn files_are_taken_as_people_save_them() {
    let text = format!("{}\n{}\n", line(r#""cat":20"#, 1), line(r#""cat":20"#, 2));
    let files = [
        format!("\u{FEFF}{text}").into_bytes(),
        text.replace('\n', "\r\n\r\n  ").into(),
        text.replace('\n', "\r").into(),
        text.replace('\n', "\n\u{FEFF}").into(),
        format!("{}\u{1A}", text.trim_end()).into(),
        utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        gzip(text.as_bytes()),
    ];
    for file in files {
        assert_eq!(run("encode", file).quiet().stdout, hex("140006800101 140006800102"));
    }
}

#[test]
fn a_missing_edition_is_the_given_one_or_the_newest() {
    let line = r#"{"cat":20,"items":{"250":[{"MBDATA":"00000000000000","BDS1":4,"BDS2":0}]}}"#;
    assert_eq!(run("encode --edition 20=1.9", line).quiet().stdout, hex("14000F 010102 01 0000000000000040"));
    run("encode", line).ends(1, r#"line 1: I020/250[0]: unknown key "MBDATA""#);
}

#[test]
fn a_bad_line_is_named_and_the_others_are_written() {
    let good = line(r#""cat":20"#, 1);
    let file = [
        format!("{good}\r\n\r\n{}\r\n{{oops\r\n", line(r#""cat":20"#, 256)).as_bytes(),
        b"\"\xE9\"\r\n",
        good.as_bytes(),
    ]
    .concat();
    let run = run("encode", file)
        .ends(1, "line 3: I020/010/SIC: 256 does not fit")
        .ends(1, "line 4: bad JSON at column 2")
        .ends(1, "line 5: is not UTF-8");
    assert_eq!(run.stdout, hex("140006800101").repeat(2));
}

#[test]
fn a_block_never_passes_65535_octets() {
    let raw = |len: usize| format!("{{\"cat\":20,\"block\":0,\"raw\":\"{}\"}}\n", "00".repeat(len));
    let run = run("encode", raw(65_531) + &raw(2) + &raw(1)).ends(1, "line 2: its block would have 65536 octets");
    assert_eq!((run.stdout.len(), &run.stdout[..3]), (65_535, &[20, 255, 255][..]));
}

#[test]
fn a_line_past_the_limit_costs_only_itself() {
    let file = format!("{}\n{}\n{{", "[".repeat(20 << 20), line(r#""cat":20"#, 1));
    let run = run("encode", file).ends(1, "line 1: is over the limit of 8 MiB").ends(1, "line 3: bad JSON");
    assert_eq!((run.stdout, run.stderr.lines().count()), (hex("140006800101"), 2));
}

#[test]
fn a_file_that_is_not_json_lines_gets_one_message() {
    run("encode", feed()).ends(2, "is not UTF-8 or UTF-16 text");
    run("encode", "{\n  \"cat\": 20\n}").ends(2, "put one record on each");
}

/// Lines that users have stored must keep their meaning.
#[test]
fn the_stored_sample_encodes_to_its_octets_and_back() {
    let sample = |name: &str| std::fs::read(format!("{}/../samples/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    for name in ["airport", "every-edition"] {
        let (lines, octets) = (sample(&format!("{name}.jsonl")), sample(&format!("{name}.ast")));
        assert_eq!(run("encode", lines).quiet().stdout, octets);
    }
    assert_eq!(run("decode", sample("airport.ast")).quiet().stdout, sample("airport.jsonl"));
}
