//! Suspect records, and items of a newer edition, in every format.

use crate::support::*;

/// A block whose first record frames and whose second does not, then a good one.
fn file() -> Vec<u8> {
    hex(&format!("{} 8001 {TARGET}", TARGET.replace("14001D", "14001F")))
}

#[test]
fn every_format_marks_a_suspect_record() {
    let marks = [
        ("decode --format json", r#""suspect":true"#),
        ("decode --format geojson", r#""suspect":true"#),
        ("decode --format text", "CAT020 1.11  block 0  SUSPECT\n"),
        ("decode --format csv", ",true\n"),
        ("decode --fields 220,suspect", "4CA806,true\n"),
        ("inspect", "  Suspect     1 record\n"),
    ];
    for (command, mark) in marks {
        assert_eq!(run(command, file()).text().matches(mark).count(), 1, "{command}");
    }
    assert_eq!(run("validate --format json", hex("140008 800102 8001")).lines()[0]["suspect"], true);
}

#[test]
fn output_with_no_room_for_the_mark_says_so() {
    for command in ["decode --format raw", "decode --fields 220", "validate"] {
        run(command, file()).ends(1, "this output has 1 suspect record with no mark; --no-suspect leaves them out");
    }
}

#[test]
fn a_filter_leaves_them_out_and_encode_keeps_them() {
    assert_eq!(run("decode --no-suspect", file()).ends(1, "left out 1 suspect record").outline(), "20! 20");
    assert_eq!(run("encode", run("decode", file()).stdout).quiet().stdout, file());
}

#[test]
fn newer_items_are_shown_and_written_back() {
    let block = hex("190009 8102 0102 CAFE");
    for format in ["text", "csv"] {
        assert!(run(&format!("decode --format {format}"), block.clone()).quiet().text().contains("FRN 14: CAFE\n"));
    }
    assert_eq!(run("encode", run("decode", block.clone()).quiet().stdout).quiet().stdout, block);
}
