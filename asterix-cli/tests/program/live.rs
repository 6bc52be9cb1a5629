//! Live feeds on 127.0.0.1, and pipes that stay open.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::UdpSocket;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use crate::support::*;

/// How long anything may take before the test fails.
const DEADLINE: Duration = Duration::from_secs(30);

/// A running program, which is killed if the test ends first.
struct Running {
    child: Child,
    stdout: Receiver<String>,
    stderr: Receiver<String>,
}

impl Running {
    fn start(arguments: &str) -> Self {
        fn lines(stream: impl Read + Send + 'static) -> Receiver<String> {
            let (sender, lines) = channel();
            std::thread::spawn(move || {
                BufReader::new(stream).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
            });
            lines
        }
        let mut command = Command::new(PROGRAM);
        let mut child = command
            .args(arguments.split(' '))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        Self { stdout: lines(child.stdout.take().unwrap()), stderr: lines(child.stderr.take().unwrap()), child }
    }

    fn line(&self) -> String {
        self.stdout.recv_timeout(DEADLINE).unwrap()
    }

    /// The next address that it says it listens on.
    fn address(&self) -> String {
        self.stderr.recv_timeout(DEADLINE).unwrap().split_once("listening on udp://").unwrap().1.to_owned()
    }

    #[cfg(unix)]
    fn interrupt(&self) {
        assert!(Command::new("sh").args(["-c", &format!("kill -INT {}", self.child.id())]).status().unwrap().success());
    }

    /// The rest of the output, and the exit status.
    fn finish(mut self) -> (Vec<String>, Option<i32>) {
        let rest = std::iter::from_fn(|| match self.stdout.recv_timeout(DEADLINE) {
            Err(std::sync::mpsc::RecvTimeoutError::Timeout) => panic!("the program did not end"),
            line => line.ok(),
        });
        (rest.collect(), self.child.wait().unwrap().code())
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = (self.child.kill(), self.child.wait());
    }
}

fn socket() -> UdpSocket {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.set_read_timeout(Some(DEADLINE)).unwrap();
    socket
}

#[test]
fn records_from_several_ports_come_out_as_they_arrive() {
    let (program, sender) = (Running::start("decode udp://127.0.0.1:0 udp://127.0.0.1:0 --count 3"), socket());
    let (first, second) = (program.address(), program.address());
    sender.send_to(&hex(STATUS), &first).unwrap();
    assert!(program.line().ends_with(&format!(r#""src":"{}","dst":"{first}"}}"#, sender.local_addr().unwrap())));
    // Detecting CAT021's edition does not wait for more.
    sender.send_to(&hex("150006 800102"), &second).unwrap();
    assert!(program.line().starts_with(r#"{"cat":21,"edition":"2.7","block":1,"#));
    sender.send_to(&feed(), &second).unwrap();
    let (rest, status) = program.finish();
    assert_eq!((rest.len(), status), (1, Some(0)));
}

#[test]
fn an_early_guess_of_the_edition_is_revised() {
    let (program, sender) = (Running::start("decode udp://127.0.0.1:0 --count 2"), socket());
    let address = program.address();
    for (block, edition) in [("150006 800102", "2.7"), ("15000E D0 0102 0020 200000100000", "0.23")] {
        sender.send_to(&hex(block), &address).unwrap();
        assert!(program.line().contains(&format!(r#""edition":"{edition}""#)));
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_ends_a_feed_with_its_output_complete() {
    let program = Running::start("decode udp://127.0.0.1:0 --format geojson");
    socket().send_to(&hex(TARGET), program.address()).unwrap();
    let opening = program.line();
    program.interrupt();
    let (rest, status) = program.finish();
    let collection: serde_json::Value = serde_json::from_str(&(opening + &rest.concat())).unwrap();
    assert_eq!((collection["features"].as_array().unwrap().len(), status), (1, Some(0)));
}

#[cfg(unix)]
#[test]
fn ctrl_c_on_a_pipe_keeps_an_old_output_file() {
    let old = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&old, "old").unwrap();
    let mut program = Running::start(&format!("decode -o {}", old.path().display()));
    program.child.stdin.as_mut().unwrap().write_all(&hex("150006 800102")).unwrap();
    assert!(program.stderr.recv_timeout(DEADLINE).unwrap().contains("reading CAT021"));
    program.interrupt();
    assert_eq!((program.finish().1, std::fs::read(&old).unwrap()), (Some(2), b"old".into()));
}

#[test]
fn a_pipe_that_pauses_is_not_waited_on() {
    let capture = pcap(RAW_IP, &[packet(&hex(STATUS))]);
    let inputs = [
        hex(STATUS),
        hex("150006 800102"),
        hex("C70004 80"),
        format!("{STATUS}\n").into(),
        gzip(&hex(STATUS)),
        capture,
    ];
    for (input, category) in inputs.iter().zip([25, 21, 199, 25, 25, 25]) {
        let mut program = Running::start("decode");
        program.child.stdin.as_mut().unwrap().write_all(input).unwrap();
        assert!(program.line().starts_with(&format!(r#"{{"cat":{category},"#)));
    }
}

#[test]
fn encode_sends_a_datagram_for_each_block() {
    let receiver = socket();
    run(&format!("encode -o udp://{} --rate 1000", receiver.local_addr().unwrap()), run("decode", feed()).stdout)
        .quiet();
    for expected in [STATUS, TARGET] {
        let mut datagram = [0; 100];
        let len = receiver.recv(&mut datagram).unwrap();
        assert_eq!(datagram[..len], hex(expected));
    }
}

#[test]
fn an_address_that_cannot_be_used_is_explained() {
    let taken = socket();
    run(&format!("decode udp://{}", taken.local_addr().unwrap()), []).ends(2, "cannot listen on");
    run("decode udp://127.0.0.1", []).ends(2, "write udp://ADDRESS:PORT");
    run("decode udp://127.0.0.1:0 --interface no-such-card", []).ends(2, "no interface \"no-such-card\"");
    run("decode udp://127.0.0.1:0 -", []).ends(2, "not both");
}
