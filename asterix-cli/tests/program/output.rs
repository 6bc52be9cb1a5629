//! Output files and pipes.

use std::fs;
use std::io::{Read, Write};
use std::process::{Command, Stdio};

use crate::support::*;

#[test]
fn an_old_file_is_replaced_only_by_a_whole_new_one() {
    let folder = tempfile::tempdir().unwrap();
    let [input, output, missing, fresh] =
        ["in", "out", "missing", "fresh"].map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    fs::write(&input, feed().repeat(2000)).unwrap();
    fs::write(&output, "old").unwrap();

    run_with(["decode", &input, &missing, "-o", &output], []).ends(2, "cannot read");
    run_with(["decode", &input, &missing, "-o", &fresh], []).ends(2, "cannot read");
    assert_eq!((fs::read(&output).unwrap(), fs::read_dir(&folder).unwrap().count()), (b"old".into(), 2));

    run_with(["decode", &input, "-o", &output], []).quiet();
    run_with(["encode", &output, "-o", &output], []).quiet();
    assert_eq!((fs::read(&output).unwrap(), fs::read_dir(&folder).unwrap().count()), (feed().repeat(2000), 2));
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(&feed().repeat(20_000)).unwrap();
    let mut child = Command::new(PROGRAM)
        .arg("decode")
        .arg(file.path())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_flood_of_errors_is_cut_short_on_standard_error_only() {
    let run =
        run("decode", hex("190005 8001").repeat(1500)).ends(1, "1500 errors in all; only the first 1000 are shown");
    assert_eq!((run.lines().len(), run.stderr.lines().count()), (1500, 1002));
    assert_eq!(run.stderr.matches("most blocks of CAT025 fail in every edition").count(), 1);
}

#[test]
fn the_name_of_the_output_picks_its_format() {
    let folder = tempfile::tempdir().unwrap();
    let written = |name: &str, flags: &str, message: &str| {
        let path = folder.path().join(name);
        let arguments = ["decode", "-o", path.to_str().unwrap()].into_iter().chain(flags.split_whitespace());
        run_with(arguments, hex(TARGET)).ends(0, message);
        fs::read(path).unwrap()
    };
    assert!(written("out.CSV", "", "").starts_with(b"cat,edition,"));
    assert!(written("out.geojson", "", "").starts_with(br#"{"type":"FeatureCollection""#));
    assert!(written("out.txt", "", "").starts_with(br#"{"cat":20,"#));
    assert!(written("out.csv", "--format json", "").starts_with(br#"{"cat":20,"#));
    assert!(written("out.ast", "", "out.ast gets JSON lines; for ASTERIX octets, add --format raw").starts_with(b"{"));
    assert_eq!(written("out.ast", "--format raw", ""), hex(TARGET));
}

#[test]
fn an_input_is_never_written_over() {
    let folder = tempfile::tempdir().unwrap();
    let [input, link] = ["in", "link"].map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    fs::write(&input, feed()).unwrap();
    fs::hard_link(&input, &link).unwrap();
    for (command, output) in [("decode", &input), ("decode", &link), ("validate", &input), ("inspect", &input)] {
        run_with([command, &input, "-o", output], []).ends(2, "in is both an input and the output");
    }
    let from_standard_input =
        Command::new(PROGRAM).args(["decode", "-o", &input]).stdin(fs::File::open(&input).unwrap()).output();
    assert_eq!((from_standard_input.unwrap().status.code(), fs::read(&input).unwrap()), (Some(2), feed()));
}

#[cfg(unix)]
#[test]
fn a_file_that_the_shell_opened_is_appended_to() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in"), hex(STATUS)).unwrap();
    let script = "echo old > log; \"$0\" decode in -o /dev/stdout >> log; \"$0\" decode in -o /dev/fd/3 3>> log";
    assert!(Command::new("sh").args(["-c", script, PROGRAM]).current_dir(&folder).status().unwrap().success());
    let log = fs::read_to_string(folder.path().join("log")).unwrap();
    assert_eq!(log.lines().map(|line| &line[..3]).collect::<Vec<_>>(), ["old", "{\"c", "{\"c"]);
}
