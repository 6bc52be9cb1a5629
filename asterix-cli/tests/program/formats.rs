//! Output formats and filters.

use serde_json::json;

use crate::support::*;

const UNKNOWN: &str = "did not decode 1 block of CAT199";

#[test]
fn text_has_names_units_and_meanings() {
    let run = run("decode --format text", [feed(), hex("C70004 80")].concat()).ends(0, UNKNOWN);
    let lines: Vec<_> = run.text().lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    let expected = [
        "CAT025 1.6 block 0",
        "RTYP 1 What the report is about: The status of a service and its system",
        "070 32768 s Time of day: 09:06:08.000",
        "NOGO 0 The data must not be used operationally: no",
        "041 Position in WGS-84",
        "LON -22.5 ° Longitude, positive east",
        "CHR KLM1 The callsign or registration",
        "1 octet not decoded: the category is not known",
    ];
    expected.iter().for_each(|line| assert!(lines.iter().any(|found| found == line), "{line}"));
}

/// A CAT062 record whose flight plan has this callsign.
fn flight(callsign: &[u8; 7]) -> Vec<u8> {
    [&hex("3E000E 010102 40")[..], callsign].concat()
}

#[test]
fn no_control_character_gets_through() {
    for format in ["text", "json", "csv"] {
        let run = run(&format!("decode --format {format}"), flight(b"\x1B[2J\x9B\n\x7F")).quiet();
        assert!(
            run.text().contains("[2J")
                && !run.text().contains(|character: char| character.is_control() && character != '\n')
        );
        assert!(format == "text" || run.text().lines().count() <= 2);
    }
    assert!(!run("encode", r#"{"\u001b[2J":1}"#).ends(1, "unknown key").stderr.contains('\x1B'));
}

#[test]
fn no_cell_becomes_a_formula() {
    let file = [b"=1+1   ", b"@SUM   ", b"-2     ", b"+3,4   ", b" =5    ", b"A\"B    "].map(flight).concat();
    assert_eq!(
        run("decode --fields 390/CS", file).quiet().text(),
        "390/CS\n'=1+1\n'@SUM\n'-2\n\"'+3,4\"\n' =5\n\"A\"\"B\"\n"
    );
}

#[test]
fn csv_has_the_chosen_columns() {
    let run = run("decode --format csv --fields cat,140,041/lon,220,I025/015,010", feed()).quiet();
    let expected = "cat,140,041/lon,220,I025/015,010\n25,,,,7,\"{\"\"SAC\"\":1,\"\"SIC\"\":2}\"\n20,32768.0,-22.5,4CA806,,\"{\"\"SAC\"\":1,\"\"SIC\"\":3}\"\n";
    assert_eq!(run.text(), expected);
    assert_eq!(
        crate::support::run("decode --fields 120/CID,120/1/CS", hex("19000C 0140 02 000100 000201")).text(),
        "120/CID,120/1/CS\n\"[1,2]\",1\n"
    );
    crate::support::run("decode --fields 041/LATT", feed()).ends(2, "there is no field 041/LATT; 041 has LAT, LON");
}

#[test]
fn csv_has_every_field_of_one_category_by_default() {
    let run =
        run("decode --format csv", feed()).ends(0, "the columns are those of CAT025, so 1 record of other categories");
    let expected = "cat,edition,block,time,src,dst,time_of_day,010/SAC,010/SIC,000/RTYP,000/RG,200,015,020,070,100/NOGO,100/OPS,100/SSTAT,\
        100/SYSTAT,100/SESTAT,105,120,140,SP,600/LAT,600/LON,610,suspect,newer\n25,1.6,0,,,,,1,2,1,0,,7,,32768.0,0,0,0,,,,,,,,,,,\n";
    assert_eq!(run.text(), expected);
    assert!(crate::support::run("decode --format csv --category 20", feed()).quiet().text().contains(",45.0,-22.5,"));
}

#[test]
fn geojson_has_a_point_for_each_position() {
    let parse = |run: Run| serde_json::from_slice::<serde_json::Value>(&run.stdout).unwrap();
    let collection =
        parse(run("decode --format geojson", feed().repeat(2)).ends(0, "left out 2 records with no WGS-84 position"));
    assert_eq!(collection["features"][1]["geometry"], json!({"type": "Point", "coordinates": [-22.5, 45]}));
    assert_eq!(collection["features"][1]["properties"]["items"]["220"], "4CA806");
    assert_eq!(parse(run("decode --format geojson", []).quiet()), json!({"type": "FeatureCollection", "features": []}));
}

#[test]
fn raw_keeps_the_original_octets_of_what_passes() {
    // The second record has a long FSPEC and spare bits set.
    let block = hex("14000F 800102 8500 0103 FABC 800102");
    assert_eq!(run("decode --format raw", block.clone()).quiet().stdout, block);
    assert_eq!(run("decode --format raw --source 1/3", block).quiet().stdout, hex("140009 8500 0103 FABC"));
}

#[test]
fn filters() {
    let file = [feed(), hex("C70004 80  14000B 050104 0007 02 0920")].concat();
    let cases = [
        ("--category 25,199", "25 199?"),
        ("--source 1/3 --source 9/9", "20"),
        ("--where 220=4ca806", "20"),
        ("--where 245/CHR!=KLM1", ""),
        ("--where 010", "25 20"),
        ("--where I025/010/SAC=1", "25"),
        ("--where 041/LAT=45.000001 --where 041/LON<0", "20"),
        ("--where 041/LAT>45", ""),
        ("--where 161>=7 --where 400=32", "20"),
        ("--count 2", "25 20"),
        ("--count 0", ""),
    ];
    for (filter, expected) in cases {
        let run = run(&format!("decode {filter}"), file.clone());
        assert_eq!((run.status, run.outline()), (0, expected.into()), "{filter}");
        assert!(run.stderr.lines().all(|line| line.contains(UNKNOWN)), "{}", run.stderr);
    }
    run("decode --where 999=1", []).ends(2, "no item is named by 999");
    run("decode --category 20 --where 041=1", []).ends(2, "041 has several fields (LAT, LON)");
    run("decode --where 041/LAT=north", []).ends(2, "is a number");
}

#[test]
fn a_record_without_a_source_has_that_of_the_one_before() {
    assert_eq!(run("decode --source 1/2", hex("01000D C0 0102 20  40 20  C0 0103 20")).quiet().outline(), "1 1");
}
