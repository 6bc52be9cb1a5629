//! `generate`.

use std::net::UdpSocket;
use std::time::Duration;

use crate::support::run;

#[test]
fn its_records_are_valid_and_of_one_source() {
    let octets = run("generate 20,25 --count 41 --source 25/201 --edition 20=1.9", []).quiet().stdout;
    run("validate --edition 20=1.9", octets.clone()).ends(0, "41 records: 0 errors");
    let lines = run("decode --edition 20=1.9", octets).quiet().lines();
    assert!(lines.iter().zip([20, 25].iter().cycle()).all(|(line, &category)| line["cat"] == category));
    assert!(lines.iter().all(|line| line["items"]["010"]["SAC"] == 25 && line["items"]["010"]["SIC"] == 201));
}

#[test]
fn a_seed_gives_the_same_records() {
    let [first, again, other] =
        [7, 7, 8].map(|seed| run(&format!("generate 48 -n 5 --seed {seed}"), []).quiet().stdout);
    assert!(first == again && first != other);
}

#[test]
fn each_block_is_a_datagram() {
    let receiver = UdpSocket::bind("127.0.0.1:0").unwrap();
    receiver.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
    run(&format!("generate 34 -n 3 -o udp://{}", receiver.local_addr().unwrap()), []).quiet();
    let mut buffer = [0; 2000];
    let received = [(); 3].map(|()| receiver.recv(&mut buffer).map(|len| buffer[..len].to_vec()).unwrap());
    assert_eq!(received.concat(), run("generate 34 -n 3", []).quiet().stdout);
}

#[test]
fn what_does_not_apply_is_told() {
    run("generate 199", []).ends(2, "CAT199 has no edition");
    run("generate 150 -n 1 --source 1/2", []).ends(0, "--source does not apply");
}
