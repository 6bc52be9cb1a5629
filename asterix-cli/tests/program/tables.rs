//! Parquet, and a folder of tables. `.ci/tables/` reads them with pyarrow and DuckDB too.

use std::path::Path;

use asterix_core::bytes::Bytes;
use parquet::file::reader::{FileReader, SerializedFileReader};

use crate::support::*;

/// Each row without its nulls, and the units.
pub fn parquet(octets: Vec<u8>) -> (Vec<String>, String) {
    let reader = SerializedFileReader::new(Bytes::from(octets)).unwrap();
    let units = reader.metadata().file_metadata().key_value_metadata().unwrap()[0].value.clone().unwrap();
    let rows = reader.get_row_iter(None).unwrap().map(|row| {
        let cells = row.unwrap().into_columns().into_iter().map(|(name, value)| format!("{name}={value}"));
        cells.filter(|cell| !cell.ends_with("=null")).collect::<Vec<_>>().join(" ")
    });
    (rows.collect(), units)
}

fn into_folder(flags: &str, folder: &Path, input: Vec<u8>) -> (Run, Vec<String>) {
    let output = run_with(flags.split(' ').chain(["-o", &format!("{}/", folder.display())]), input);
    let files = std::fs::read_dir(folder).into_iter().flatten();
    let mut names: Vec<_> = files.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    (output, names)
}

#[test]
fn columns_have_types_and_units() {
    let registers = "30 0018 8120 0102 02 C84E4270A8000040 0123456789ABCDE1";
    let input = pcap(RAW_IP, &[packet(&hex(TARGET)), packet(&hex(registers))]);
    let (rows, units) = parquet(
        run("decode -f parquet --fields cat,time,I020/041/LAT,220,250/BDS1,registers/40/MCP", input).quiet().stdout,
    );
    assert!(
        rows[0].starts_with("cat=20 time=2023-11-14 22:13:20")
            && rows[0].ends_with(r#"I020/041/LAT=45.0 220="4CA806""#),
        "{rows:?}"
    );
    assert!(rows[1].ends_with("250/BDS1=[4, 14] registers/40/MCP=37008.0"), "{rows:?}");
    assert_eq!(units, r#"{"I020/041/LAT":"°","registers/40/MCP":"ft"}"#);
}

#[test]
fn a_folder_gets_a_table_for_each_category() {
    let folder = tempfile::tempdir().unwrap();
    let tables = folder.path().join("new");
    let (output, names) = into_folder("decode -f parquet", &tables, feed().repeat(2));
    assert_eq!((output.quiet().text(), names.join(" ").as_str()), ("", "cat020.parquet cat025.parquet"));
    let (rows, _) = parquet(std::fs::read(tables.join("cat020.parquet")).unwrap());
    assert!(rows.len() == 2 && rows[1].starts_with(r#"cat=20 edition="1.11" block=3 010/SAC=1 010/SIC=3"#), "{rows:?}");

    into_folder("decode -f csv", &tables, feed()).0.quiet();
    assert_eq!(std::fs::read(tables.join("cat025.csv")).unwrap(), run("decode -f csv", hex(STATUS)).stdout);
    into_folder("decode", &tables, feed()).0.ends(2, "a folder takes only --format csv or parquet");
}

#[test]
fn editions_with_other_columns_get_tables_of_their_own() {
    let folder = tempfile::tempdir().unwrap();
    let (output, names) =
        into_folder("decode -f csv -e 21=2.7 -e 21=0.26@1/3", folder.path(), hex("150006800102 150006800103"));
    output.ends(0, "those of CAT021 0.26 differ, and are in cat021-0.26.csv");
    assert_eq!(names, ["cat021-0.26.csv", "cat021.csv"]);
}

#[test]
fn one_table_says_how_to_get_the_other_categories() {
    let output =
        run("decode -f parquet", feed()).ends(0, "(1 of CAT020); --format parquet -o DIR/ writes a table for each");
    assert_eq!(parquet(output.stdout).0.len(), 1);
}

#[test]
fn no_records_still_make_a_table() {
    for command in ["decode", "decode --fields 220", "targets"] {
        assert_eq!(parquet(run(&format!("{command} -f parquet"), "").stdout).0, [""; 0]);
    }
}

#[test]
fn targets_have_their_columns() {
    let (rows, units) = parquet(run("targets -f parquet", feed()).quiet().stdout);
    assert_eq!(
        rows,
        [r#"cat=20 sac=1 sic=3 time_of_day=32768.0 address="4CA806" callsign="KLM1" lat=45.0 lon=-2.25E1"#]
    );
    assert!(units.contains(r#""speed_kt":"kt""#), "{units}");
}
