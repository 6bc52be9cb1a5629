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
    run_with(["decode", &missing, "-o", &fresh], []).ends(2, "cannot read");
    assert_eq!((fs::read(&output).unwrap(), fs::read_dir(&folder).unwrap().count()), (b"old".into(), 2));

    run_with(["decode", &input, "-o", &output], []).quiet();
    fs::write(&input, "old").unwrap();
    run_with(["encode", &output, "-o", &input], []).quiet();
    assert_eq!((fs::read(&input).unwrap(), fs::read_dir(&folder).unwrap().count()), (feed().repeat(2000), 2));
}

#[test]
fn an_encode_that_refuses_every_line_keeps_the_old_output() {
    let folder = tempfile::tempdir().unwrap();
    let old = file_in(&folder, "old", "kept");
    run_with(["encode", "-o", &old], "{\"cat\":20,\"items\":7}\nnonsense\n").ends(1, "old is left as it was");
    assert_eq!((fs::read(&old).unwrap(), fs::read_dir(&folder).unwrap().count()), (b"kept".into(), 1));
    run_with(["encode", "-o", &old], "nonsense\n{\"raw\":\"07\"}").ends(1, "line 1");
    assert_eq!(fs::read(&old).unwrap(), [7]);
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
fn an_input_is_never_written_over() {
    let folder = tempfile::tempdir().unwrap();
    let [input, link] = ["in", "link"].map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    fs::write(&input, feed()).unwrap();
    fs::hard_link(&input, &link).unwrap();
    let new = folder.path().join("new").to_str().unwrap().to_owned();
    for command in ["decode", "encode", "validate", "inspect", "targets", "plot"] {
        for output in [&input, &link] {
            run_with([command, &input, "-o", output], []).ends(2, "in is both an input and the output");
        }
        run_with([command, &input, &new, "-o", &new], []).ends(2, "new is both an input and the output");
    }
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(&input, &new).unwrap();
        run_with(["encode", &input, "-o", &new], []).ends(2, "in is both an input and the output");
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

#[test]
fn a_raw_cut_counts_the_records_that_lose_their_source() {
    // Three CAT001 plots, at 1, 2 and 3 NM. Only the first names the radar.
    let block = hex("01 0017 E0 0102 20 00800000  60 20 01000000  60 20 01800000");
    run("decode --format raw --where 040/RHO>1", block.clone()).ends(0, "this output has 2 records without the source");
    assert_eq!(run("decode --format raw --where 040/RHO!=2", block.clone()).quiet().stdout.len(), 17);
    assert_eq!(run("decode --format raw --source 1/2", block.clone()).quiet().stdout, block);
}
