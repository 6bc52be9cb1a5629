//! The whole program beside tshark, and beside itself on a larger input.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use etherparse::PacketBuilder;

use crate::feed::Feed;
use crate::scoreboard::{Goal, Scoreboard};

/// How many times over our program reads the feed. tshark reads it once.
const REPEATS: usize = 10;

/// A pcap file with one block a packet, to the port that tshark takes for ASTERIX.
fn capture<'a>(blocks: impl Iterator<Item = &'a Vec<u8>>) -> Vec<u8> {
    let mut file = [0xA1B2_C3D4, 0x0004_0002, 0, 0, 65_535, 1].map(u32::to_le_bytes).concat();
    for (index, block) in (0u32..).zip(blocks) {
        let (mut packet, micros) = (Vec::new(), u64::from(index) * 1237);
        let headers =
            PacketBuilder::ethernet2([2, 0, 0, 0, 0, 1], [2, 0, 0, 0, 0, 2]).ipv4([192, 0, 2, 1], [192, 0, 2, 2], 64);
        headers.udp(40_000, 8600).write(&mut packet, block).unwrap();
        let header = [
            1_700_000_000 + (micros / 1_000_000) as u32,
            (micros % 1_000_000) as u32,
            packet.len() as u32,
            packet.len() as u32,
        ];
        file.extend(header.map(u32::to_le_bytes).concat());
        file.extend(packet);
    }
    file
}

/// The median time of five runs, in nanoseconds. The output is thrown away.
fn time(program: &str, arguments: &[&str], input: &Path) -> f64 {
    let mut times = [0; 5].map(|_| {
        let start = Instant::now();
        let status =
            Command::new(program).args(arguments).arg(input).stdout(Stdio::null()).stderr(Stdio::null()).status();
        assert!(status.is_ok_and(|status| status.success()), "{program} failed");
        start.elapsed().as_nanos()
    });
    times.sort_unstable();
    times[2] as f64
}

pub fn compare(board: &mut Scoreboard, feed: &Feed) {
    let (ours, folder) = (env!("CARGO_BIN_EXE_asterix"), tempfile::tempdir().unwrap());
    let write = |name: &str, content: &[u8]| {
        fs::write(folder.path().join(name), content).unwrap();
        folder.path().join(name)
    };
    let count = feed.blocks.len();
    let pcap =
        |repeats: usize| write(&format!("{repeats}.pcap"), &capture(feed.blocks.iter().cycle().take(count * repeats)));
    // The time for each record, less that of starting up.
    let each = |program: &str, arguments: &[&str], input: &Path, empty: &Path, repeats: usize| {
        (time(program, arguments, input) - time(program, arguments, empty)) / (count * repeats) as f64
    };
    let decode = ["decode", "--format=json"];

    if board.wants("tshark") {
        let from_pcap = each(ours, &decode, &pcap(REPEATS), &pcap(0), REPEATS);
        let tshark = ["-n", "-T", "ek", "-J", "asterix", "-r"];
        match Command::new("tshark").args(tshark).arg(pcap(1)).args(["-c", "1"]).output() {
            Ok(sample) => {
                assert!(
                    String::from_utf8_lossy(&sample.stdout).contains("020_010_SAC"),
                    "tshark did not decode the capture"
                );
                let theirs = each("tshark", &tshark, &pcap(1), &pcap(0), 1);
                board.compare("pcap of CAT020 to JSON lines", from_pcap, "tshark", theirs, Goal::Faster(80.0));
            }
            Err(error) => {
                println!("NOT COMPARED: tshark could not be run ({error}). We take {from_pcap:.1} ns a packet.")
            }
        }
    }
    if board.wants("json") {
        let (octets, empty) = (feed.blocks.concat().repeat(REPEATS), write("empty", &[]));
        let (raw, large) = (write("feed.ast", &octets), write("large.ast", &octets.repeat(10)));
        let lines = write("feed.jsonl", &Command::new(ours).args(decode).arg(&raw).output().unwrap().stdout);
        let to_json = each(ours, &decode, &raw, &empty, REPEATS);
        board.compare(
            "JSON lines to ASTERIX",
            each(ours, &["encode"], &lines, &empty, REPEATS),
            "our decode to JSON",
            to_json,
            Goal::AtMost(3.0),
        );
        board.compare(
            "Decode to JSON, ten times the input",
            each(ours, &decode, &large, &empty, 10 * REPEATS),
            "the input once",
            to_json,
            Goal::AtMost(1.1),
        );
    }
}
