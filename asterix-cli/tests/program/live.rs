//! Live feeds on 127.0.0.1, and pipes that stay open.

use std::io::Write;

use crate::running::*;
use crate::support::*;

#[test]
fn records_from_several_ports_come_out_as_they_arrive() {
    let (mut program, sender) = (Running::start("decode udp://127.0.0.1:0 udp://127.0.0.1:0 --count 3"), socket());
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
    let mut program = Running::start("decode udp://127.0.0.1:0 --format geojson");
    socket().send_to(&hex(TARGET), program.address()).unwrap();
    let opening = program.line();
    program.signal("INT");
    let (rest, status) = program.finish();
    let collection: serde_json::Value = serde_json::from_str(&(opening + &rest.concat())).unwrap();
    assert_eq!((collection["features"].as_array().unwrap().len(), status), (1, Some(0)));
}

#[cfg(unix)]
#[test]
fn ctrl_c_on_a_pipe_keeps_an_old_output_file() {
    let folder = tempfile::tempdir().unwrap();
    let old = folder.path().join("out");
    std::fs::write(&old, "old").unwrap();
    let mut program = Running::start(&format!("decode -o {}", old.display()));
    program.child.stdin.as_mut().unwrap().write_all(&hex("150006 800102")).unwrap();
    program.says("reading CAT021");
    program.signal("INT");
    assert!(program.kept().1.starts_with(r#"{"cat":21,"#));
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

#[test]
fn skipped_traffic_and_guesses_are_told_while_it_runs() {
    let (program, sender) = (Running::start("decode udp://127.0.0.1:0"), socket());
    let address = program.address();
    sender.send_to(b"hello", &address).unwrap();
    assert!(program.says("skipped 1 UDP datagram").contains(&sender.local_addr().unwrap().to_string()));
    socket().send_to(&hex("150006 800102"), &address).unwrap();
    program.says("reading CAT021 as edition 2.7");
}

#[test]
fn a_lone_datagram_that_may_have_a_trailer_is_not_held_for_ever() {
    let program = Running::start("decode udp://127.0.0.1:0");
    socket().send_to(&hex(&format!("{STATUS} 0000")), program.address()).unwrap();
    assert!(program.line().starts_with(r#"{"cat":25,"#));
    assert!(program.line().contains(r#""raw":"0000""#));
}

#[cfg(unix)]
#[test]
fn a_flood_of_errors_is_told_at_a_bounded_rate_and_counted() {
    let program = Running::start("decode udp://127.0.0.1:0");
    socket().send_to(&[hex(STATUS), hex("190005 8001").repeat(2000)].concat(), program.address()).unwrap();
    assert_eq!((0..=2000).filter(|_| program.line().contains(r#""error""#)).count(), 2000);
    program.signal("INT");
    let said = program.says_until("2000 errors so far");
    let shown = said.iter().filter(|line| line.contains("packet 1:")).count();
    assert!(shown < 200 && said.last().unwrap().contains(&format!("; {} more", 2000 - shown)), "{said:?}");
}
