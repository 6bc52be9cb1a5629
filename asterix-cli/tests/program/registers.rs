//! `decode --registers` in every format, and `describe registers`.

use serde_json::json;

use crate::support::{STATUS, hex, run};

const INTENTION: &str = "C84E4270A80000 40";
const TURN: &str = "801B97332004D6 50";
/// The same intention, with the status of its first altitude cleared.
const NO_STATUS: &str = "484E4270A80000 40";
const MISNAMED: &str = "215133F7CB1820 20";
const UNKNOWN: &str = "0123456789ABCD E1";

/// A CAT048 block: a plot from 1/2 with these registers in I048/250.
fn plot(registers: &[&str]) -> Vec<u8> {
    hex(&format!("30 {:04X} 8120 0102 {:02X} {}", 8 + 8 * registers.len(), registers.len(), registers.join(" ")))
}

/// A CAT020 block: a target at 45° north, 22.5° west with a resolution advisory in I020/260.
fn advisory() -> Vec<u8> {
    hex("14 0018 91010140 0103 00800000FFC00000 30C200088442DB")
}

#[test]
fn json_has_registers_only_when_asked_and_encodes_the_same() {
    let feed = [plot(&[INTENTION, TURN, UNKNOWN]), hex(STATUS), advisory(), plot(&[NO_STATUS, MISNAMED])].concat();
    let (with, without) = (run("decode --registers", feed.clone()).quiet(), run("decode", feed.clone()).quiet());
    let mut lines = with.lines();
    let expected = json!({
        "40": {"MCP": 37008.0, "FMS": 37008.0, "BARO": 1013.2},
        "50": {"ROLL": 0.0, "TRACK": 260.68359375, "GS": 408.0, "TAR": 0.0, "TAS": 428.0},
        "E1": "0123456789ABCD",
    });
    assert_eq!((&lines[0]["registers"], lines[0].get("doubtful_registers")), (&expected, None));
    assert_eq!(lines[1].get("registers"), None);
    assert_eq!(lines[2]["registers"]["30"]["ALT"], 2000.0);
    assert_eq!(lines[3]["registers"], json!({"40": {"FMS": 37008.0, "BARO": 1013.2}, "20": "215133F7CB1820"}));
    let doubts =
        json!({"40": "bits are set in a value whose status is 0", "20": "its identifier is not that of this register"});
    assert_eq!(lines[3]["doubtful_registers"], doubts);

    lines.iter_mut().for_each(|line| line.as_object_mut().unwrap().retain(|key, _| !key.ends_with("registers")));
    assert_eq!(lines, without.lines());
    assert_eq!(run("encode", with.stdout).quiet().stdout, feed);
}

#[test]
fn geojson_has_them_among_its_properties() {
    let output = run("decode --registers --format geojson", advisory()).quiet();
    let collection: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(collection["features"][0]["properties"]["registers"]["30"]["RANGE"], 1.0);
}

#[test]
fn raw_output_has_no_place_for_them() {
    run("decode --registers --format raw", advisory()).ends(2, "--registers adds nothing");
}

#[test]
fn describe_lists_and_explains_them() {
    let has = |arguments: &str, parts: &[&str]| {
        let output = run(arguments, "").quiet();
        parts.iter().for_each(|part| assert!(output.text().contains(part), "no {part:?} in {}", output.text()));
    };
    has("describe registers", &["40        Selected vertical intention", "I062/380/ACS        30", "I048/250   "]);
    has(
        "describe registers 4,0",
        &["Comm-B register 4,0", "BARO", "offset 800", "2 = The one on the autopilot's panel"],
    );
    has("describe registers/60/mach", &["registers/60/MACH", "LSB 1/250 Mach"]);
    has("describe registers 30", &["Where TTI is 2", "RANGE         NM"]);
    has("describe 48 260", &["`describe registers 30`"]);
    run("describe registers 41", "").ends(2, "no known register; those are 10, 17, 20, 21, 30, 40, 44, 45, 50, 60");
    run("describe registers 50/HDG", "")
        .ends(2, "no field registers/50/HDG; registers/50 has ROLL, TRACK, GS, TAR, TAS");
}

#[test]
fn text_shows_values_and_doubts() {
    let output = run("decode --registers --format text", plot(&[INTENTION, MISNAMED, UNKNOWN])).quiet();
    let lines: Vec<_> =
        output.text().lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    let shown = &lines[lines.iter().position(|line| line == "registers Comm-B registers").unwrap()..];
    assert_eq!(shown[1], "40 Selected vertical intention");
    assert!(shown[2].starts_with("MCP 37008 ft") && shown[5].starts_with("20 215133F7CB1820"), "{shown:?}");
    assert_eq!(shown[6..8], ["DOUBTFUL: its identifier is not that of this register", "E1 0123456789ABCD Not known"]);
    assert!(!run("decode --format text", plot(&[INTENTION])).text().contains("MCP"));
}

#[test]
fn csv_has_a_column_for_each_field_of_what_an_edition_carries() {
    let output = run("decode --registers --format csv", plot(&[NO_STATUS])).quiet();
    let (header, row) = output.text().split_once('\n').unwrap();
    // The cell of item 250 has commas, so the columns are counted from the right.
    let cell = |name| header.rsplit(',').zip(row.trim_end().rsplit(',')).find(|cell| cell.0 == name).unwrap().1;
    assert_eq!(["registers/40/MCP", "registers/40/BARO", "doubtful_registers"].map(cell), ["", "1013.2", "40"]);
    assert!(!run("decode --registers --format csv", hex(STATUS)).text().contains("registers"));
    assert!(!run("decode --format csv", plot(&[INTENTION])).text().contains("registers"));
}

#[test]
fn named_columns_count_what_they_do_not_show() {
    let feed = [plot(&[TURN, INTENTION]), plot(&[NO_STATUS]), plot(&[INTENTION, NO_STATUS])].concat();
    let output = run("decode --fields registers/50/gs,010/SIC,registers/40/MCP", feed.clone())
        .ends(0, "no column marks the doubtful registers of 1 record; add doubtful_registers to --fields")
        .ends(0, "only the first of a register that came twice, in 1 record");
    assert_eq!(output.text(), "registers/50/gs,010/SIC,registers/40/MCP\n408.0,2,37008.0\n,2,\n,2,37008.0\n");
    assert_eq!(
        run("decode --fields block,doubtful_registers", feed).quiet().text(),
        "block,doubtful_registers\n0,\n1,40\n2,\n"
    );
}

#[test]
fn conditions_look_into_every_register() {
    let feed = [plot(&[TURN]), plot(&[NO_STATUS, INTENTION]), advisory(), hex(STATUS)].concat();
    for (condition, blocks) in [
        ("registers/40/MCP=37008", "1"),
        ("registers/4,0/MCP>37008", ""),
        ("registers/50", "0"),
        ("registers/30/ALT>=2000", "2"),
        ("I048/registers/30", ""),
    ] {
        let output = run(&format!("decode --fields block --where {condition}"), feed.clone()).quiet();
        assert_eq!(output.text().trim_start_matches("block").trim(), blocks, "{condition}");
    }
    run("decode --where registers/41", "").ends(2, "names no known register; those are 10, 17, 20");
    run("decode --where registers", "").ends(2, "names no known register");
    run("decode --fields registers/40/HDG", "").ends(2, "registers/40 has MCP, FMS, BARO");
    run("decode --where registers/40=1", "").ends(2, "compare one, such as registers/40/MCP");
}
