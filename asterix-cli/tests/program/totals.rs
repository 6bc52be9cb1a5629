//! Totals that agree with the exit status, and inputs that cannot be read.

use crate::support::*;

const BAD_RECORD: &str = "190005 8001";

#[test]
fn a_flood_of_one_kind_of_error_hides_no_other() {
    let file =
        hex(&[&BAD_RECORD.repeat(1500), &TARGET.repeat(20), "FFFFFFFFFF", &TARGET.repeat(20), "1400FF80"].concat());
    run("decode", file)
        .ends(1, "the framing is lost")
        .ends(1, "the input ends inside a block")
        .ends(1, "by kind: bad record 1500, cut short 1, framing lost 1\n")
        .ends(1, "1502 errors in all; only the first 1000 are shown\n");
}

#[test]
fn every_bad_word_of_a_hex_log_is_counted() {
    let log = format!("{}{}", format!("{STATUS}\n").repeat(2000), format!("{STATUS} 1G\n").repeat(5000));
    run("decode", log.clone()).ends(1, "5000 errors in all");
    assert!(run("inspect", log.clone()).ends(1, "").text().contains("\nErrors        5000\n"));
    run("validate", log).ends(1, "; 5000 of the errors came in reading the input");
}

#[test]
fn errors_count_whatever_the_filters() {
    let file = hex(&[STATUS, BAD_RECORD, STATUS].concat());
    assert!(run("inspect --source 1/2", file.clone()).ends(1, "").text().contains("\nErrors        1\n"));
    run("validate --source 9/9", file).ends(1, "0 records: 1 error,");
}

#[test]
fn an_input_that_cannot_be_read_stops_no_later_one() {
    let folder = tempfile::tempdir().unwrap();
    let (good, junk) = (file_in(&folder, "good", hex(TARGET)), file_in(&folder, "junk", "Dear reader, this is prose."));
    let (missing, directory) = (format!("{good}-missing"), folder.path().to_str().unwrap());
    let on_all = |command: &str| run_with([command, &junk, &good, &missing, directory, &good], []);
    let decoded = on_all("decode").ends(1, "junk is text").ends(1, "cannot read").ends(1, "3 of the 5 inputs");
    assert_eq!(decoded.outline(), "20 20");
    assert!(on_all("inspect").text().contains("2 records in 2 blocks\nErrors        3\n"));
    run_with(["decode", &junk, &missing], []).ends(2, "none of the 2 inputs could be read");

    let lines = file_in(&folder, "lines", r#"{"raw":"07"}"#);
    assert_eq!(run_with(["encode", &good, &missing, &lines], []).ends(1, "2 of the 3 inputs").stdout, [7]);
}
