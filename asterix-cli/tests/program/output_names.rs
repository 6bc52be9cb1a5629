//! What the name of an output promises.

use std::fs;
use std::io::Read;

use crate::support::*;

const LINE: &str = r#"{"cat":25,"items":{"010":{"SAC":1,"SIC":2}}}"#;

/// Runs a command with `-o name`, and gives what the file then holds.
fn with_output(command: &str, name: &str) -> (Run, Option<Vec<u8>>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    let input = if command.starts_with("encode") { LINE.into() } else { hex(TARGET) };
    (run_with(command.split(' ').chain(["-o", path.to_str().unwrap()]), input), fs::read(path).ok())
}

#[test]
fn the_name_picks_the_format() {
    for (command, name, start, message) in [
        ("decode", "out.CSV", &b"cat,edition,"[..], ""),
        ("decode", "out.geojson", br#"{"type":"FeatureCollection""#, ""),
        ("decode", "out.txt", br#"{"cat":20,"#, ""),
        ("decode", "out.json", br#"{"cat":20,"#, ""),
        ("decode --fields 220", "out.parquet", b"PAR1", ""),
        ("decode --format json", "out.csv", br#"{"cat":20,"#, "gets what --format names, and not what .csv promises"),
        ("decode", "out.ast", b"{", "out.ast gets JSON lines; for ASTERIX octets, add --format raw"),
        ("decode --format raw", "out.ast", &hex(TARGET), ""),
        ("targets --tracks", "out.json", br#"{"type":"FeatureCollection""#, ""),
        ("encode", "out.hex", b"190006800102\n", ""),
    ] {
        let (run, file) = with_output(command, name);
        run.ends(0, message);
        assert!(file.unwrap().starts_with(start), "{command} {name}");
    }
    let folder = tempfile::tempdir().unwrap();
    let findings = file_in(&folder, "findings.jsonl", "");
    run_with(["validate", "-o", &findings], hex("190006800102")).ends(1, "1 record");
    assert!(fs::read(findings).unwrap().starts_with(br#"{"cat":25,"#));
}

#[test]
fn gz_packs_the_format_before_it() {
    for (command, name) in [
        ("decode", "out.csv"),
        ("decode", "out"),
        ("decode --format raw", "out.ast"),
        ("targets", "out.geojson"),
        ("plot", "out.html"),
        ("inspect", "out.txt"),
        ("encode", "out.ast"),
    ] {
        let (packed, mut unpacked) = (with_output(command, &format!("{name}.gz")).1.unwrap(), Vec::new());
        flate2::read::GzDecoder::new(&packed[..]).read_to_end(&mut unpacked).unwrap();
        assert_eq!(Some(unpacked), with_output(command, name).1, "{command} {name}");
    }
}

#[test]
fn a_promise_that_cannot_be_kept_is_refused_before_anything_is_written() {
    for (command, name, message) in [
        (
            "decode",
            "out.pcap",
            "no command writes a packet capture; this output can be .csv, .parquet, .json, .geojson",
        ),
        ("decode --format raw", "out.pcapng.gz", "a packet capture"),
        ("targets", "out.kml", "that map format"),
        ("decode", "out.csv.zst", "any packing but .gz"),
        ("decode", "out.parquet.gz", "Parquet is compressed within"),
        ("targets --format parquet", "out.gz", "Parquet is compressed within"),
        ("decode", "out.html", "has no .html form"),
        ("decode --fields 220", "out.json", "has no .json form"),
        ("targets --tracks", "out.csv", "has no .csv form"),
        ("plot", "out.png", "a picture; this output can be .html"),
        ("inspect", "out.json", "has no .json form"),
        ("validate", "out.csv", "has no .csv form"),
        ("encode", "out.pcap", "a packet capture"),
    ] {
        let (run, file) = with_output(command, name);
        run.ends(2, message);
        assert_eq!(file, None);
    }
}
