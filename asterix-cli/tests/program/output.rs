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
