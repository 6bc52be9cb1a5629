//! What is sent to a live feed is written or reported as lost, whatever ends the run.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant, UNIX_EPOCH};

use crate::running::*;
use crate::support::*;

fn send(address: &str, datagram: &[u8], count: usize) {
    let sender = socket();
    (0..count).for_each(|_| assert_eq!(sender.send_to(datagram, address).unwrap(), datagram.len()));
}

/// One CAT025 record in 60 kB, so that few fill every buffer.
fn bulky() -> Vec<u8> {
    [hex(STATUS), hex("C7 EA63"), vec![0; 60_000]].concat()
}

/// The count in `lost 12 datagrams`.
fn lost(message: &str) -> usize {
    message.split(' ').nth(2).unwrap().parse().unwrap()
}

#[track_caller]
fn wait_until(mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < DEADLINE);
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// Stops every thread, so that datagrams stay in the socket's queue.
fn freeze(program: &Running) {
    program.signal("STOP");
    let is_stopped = |task: fs::DirEntry| fs::read_to_string(task.path().join("stat")).unwrap().contains(") T ");
    wait_until(|| fs::read_dir(format!("/proc/{}/task", program.child.id())).unwrap().flatten().all(is_stopped));
}

/// Starts the program from a shell that has run `setup`.
fn start_after(setup: &str, arguments: &str) -> Running {
    Running::spawn(Command::new("sh").args(["-c", &format!(r#"{setup}; exec "$0" {arguments}"#), PROGRAM]))
}

fn lines_in(path: impl AsRef<Path>) -> usize {
    fs::read_to_string(path).unwrap().lines().count()
}

#[test]
fn drops_after_the_last_datagram_are_counted() {
    let mut program = Running::start("decode udp://127.0.0.1:0 --category 25");
    let address = program.address();
    freeze(&program);
    send(&address, &bulky(), 1000);
    program.signal("TERM");
    program.signal("CONT");
    let (written, status) = program.finish();
    assert_eq!((written.len() + lost(&program.says("in all")), status), (1000, Some(1)));
}

#[test]
fn drops_are_told_while_the_output_is_blocked() {
    let mut program = Running::start("decode udp://127.0.0.1:0 --category 25");
    let address = program.address();
    // Enough lines to fill the pipe, and then enough octets to fill all before it.
    send(&address, &hex(STATUS).repeat(5000), 1);
    send(&address, &bulky(), 2000);
    let so_far = lost(&program.says("so far"));
    program.signal("INT");
    let (written, status) = program.finish();
    let in_all = lost(&program.says("in all"));
    assert_eq!((written.len() + in_all, status), (7000, Some(1)));
    assert!((1..=in_all).contains(&so_far));
}

#[test]
fn the_time_is_that_of_arrival() {
    let program = Running::start("decode udp://127.0.0.1:0");
    let (address, now) = (program.address(), || UNIX_EPOCH.elapsed().unwrap().as_secs_f64());
    // Linux turns its stamping on a moment after the first socket asks for it.
    std::thread::sleep(Duration::from_millis(200));
    freeze(&program);
    let before = now();
    send(&address, &hex(STATUS), 1);
    let after = now();
    std::thread::sleep(Duration::from_millis(500));
    program.signal("CONT");
    let time = serde_json::from_str::<serde_json::Value>(&program.line()).unwrap()["time"].as_f64().unwrap();
    assert!((before - 0.001..after + 0.25).contains(&time), "{before} {time} {after}");
}

#[test]
fn a_signal_writes_all_that_the_socket_holds() {
    for signal in ["INT", "TERM", "HUP"] {
        let mut program = Running::start("decode udp://127.0.0.1:0");
        let address = program.address();
        freeze(&program);
        send(&address, &hex(STATUS), 200);
        program.signal(signal);
        program.signal("CONT");
        let (written, status) = program.finish();
        assert_eq!((written.len(), status), (200, Some(0)));
    }
}

#[test]
fn a_second_signal_ends_it_at_once() {
    let mut program = Running::start("decode udp://127.0.0.1:0");
    send(&program.address(), &hex(STATUS).repeat(5000), 1);
    program.line();
    wait_until(|| {
        program.signal("INT");
        program.child.try_wait().unwrap().is_some()
    });
    assert_eq!(program.finish().1, Some(130));
}

#[test]
fn a_signal_that_was_ignored_stays_so() {
    let mut program = start_after("trap '' HUP INT", "decode udp://127.0.0.1:0");
    let address = program.address();
    program.signal("HUP");
    program.signal("INT");
    std::thread::sleep(Duration::from_millis(300));
    send(&address, &hex(STATUS), 3);
    program.signal("TERM");
    let (written, status) = program.finish();
    assert_eq!((written.len(), status), (3, Some(0)));
}

#[test]
fn a_write_error_keeps_what_was_written() {
    for has_old in [false, true] {
        let folder = tempfile::tempdir().unwrap();
        let output = folder.path().canonicalize().unwrap().join("out.ast").to_str().unwrap().to_owned();
        has_old.then(|| fs::write(&output, "old").unwrap());
        let mut program = start_after("ulimit -f 8", &format!("decode udp://127.0.0.1:0 -f json -o {output}"));
        send(&program.address(), &hex(STATUS).repeat(1000), 1);
        let (path, content) = program.kept();
        assert!(path.starts_with(&output) && content.starts_with(r#"{"cat":25,"#) && content.len() >= 4096);
        program.says("cannot write");
        assert_eq!((program.finish().1, fs::read(&output).unwrap() == b"old"), (Some(2), has_old));
    }
}

/// A program that has written three records, the old file that they are to replace, and the file that they are in.
fn recording(folder: &Path) -> (Running, String, String) {
    let output = folder.canonicalize().unwrap().join("out").to_str().unwrap().to_owned();
    fs::write(&output, "old").unwrap();
    let program = Running::start(&format!("decode udp://127.0.0.1:0 -o {output}"));
    send(&program.address(), &hex(STATUS), 3);
    let draft = program.says("writing to").split([' ', ',']).nth(3).unwrap().to_owned();
    assert!(draft.starts_with(&output));
    wait_until(|| lines_in(&draft) == 3);
    (program, output, draft)
}

#[test]
fn a_recording_replaces_the_old_file_at_its_end() {
    let folder = tempfile::tempdir().unwrap();
    let (mut program, output, _) = recording(folder.path());
    program.signal("TERM");
    assert_eq!((program.finish().1, lines_in(output), fs::read_dir(&folder).unwrap().count()), (Some(0), 3, 1));
}

#[test]
fn a_failed_rename_keeps_the_recording() {
    let folder = tempfile::tempdir().unwrap();
    let (mut program, output, draft) = recording(folder.path());
    fs::remove_file(&output).and_then(|()| fs::create_dir(&output)).unwrap();
    program.signal("TERM");
    assert_eq!((program.kept().0, program.finish().1, lines_in(&draft)), (draft, Some(2), 3));
}

#[test]
fn a_kill_leaves_both_the_old_file_and_the_recording() {
    let folder = tempfile::tempdir().unwrap();
    let (program, output, draft) = recording(folder.path());
    drop(program);
    assert_eq!((fs::read(output).unwrap(), lines_in(draft)), (b"old".into(), 3));
}

#[test]
fn a_feed_that_cannot_start_leaves_no_file() {
    let (folder, taken) = (tempfile::tempdir().unwrap(), socket());
    run(&format!("decode udp://{} -o {}/out", taken.local_addr().unwrap(), folder.path().display()), [])
        .ends(2, "cannot listen");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn a_signal_completes_a_table() {
    let folder = tempfile::tempdir().unwrap();
    for (flags, output, file) in
        [("", "a.csv", "a.csv"), ("", "a.parquet", "a.parquet"), (" -f parquet", "b/", "b/cat025.parquet")]
    {
        let mut program =
            Running::start(&format!("decode udp://127.0.0.1:0 -o {}/{output}{flags}", folder.path().display()));
        let address = program.address();
        // The feed pauses before its first record.
        std::thread::sleep(Duration::from_millis(300));
        send(&address, &hex(STATUS), 3);
        program.signal("TERM");
        assert_eq!(program.finish().1, Some(0));
        let table = fs::read(folder.path().join(file)).unwrap();
        assert!(table.windows(3).any(|word| word == b"SAC"), "{file}");
        assert!(if file == "a.csv" {
            lines_in(folder.path().join(file)) == 4
        } else {
            table.len() > 100 && table.ends_with(b"PAR1")
        });
    }
}
