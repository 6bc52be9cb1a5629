//! The whole program beside tshark, and beside itself on a larger input.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use etherparse::PacketBuilder;

use crate::feed::Feed;
use crate::scoreboard::{Goal, ROUNDS, Scoreboard};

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

/// A command on an input of so many records.
struct Job<'a> {
    command: &'a [&'a str],
    input: &'a Path,
    records: usize,
}

/// The time of each job for one record, in nanoseconds: its best run, less its best on the `empty` input.
fn race<const N: usize>(jobs: [Job<'_>; N], empty: &Path) -> [f64; N] {
    let time = |command: &[&str], input: &Path| {
        let start = Instant::now();
        let status = Command::new(command[0])
            .args(&command[1..])
            .arg(input)
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status();
        assert!(status.is_ok_and(|status| status.success()), "{command:?} failed");
        start.elapsed().as_nanos() as f64
    };
    let mut best = [[f64::INFINITY; 2]; N];
    for _ in 0..ROUNDS {
        for (job, [whole, start_up]) in jobs.iter().zip(&mut best) {
            (*whole, *start_up) = (whole.min(time(job.command, job.input)), start_up.min(time(job.command, empty)));
        }
    }
    std::array::from_fn(|index| (best[index][0] - best[index][1]) / jobs[index].records as f64)
}

pub fn compare(board: &mut Scoreboard, feed: &Feed) {
    let (ours, folder) = (env!("CARGO_BIN_EXE_asterix"), tempfile::tempdir().unwrap());
    let write = |name: &str, content: &[u8]| {
        fs::write(folder.path().join(name), content).unwrap();
        folder.path().join(name)
    };
    let (decode, encode, count) = ([ours, "decode", "--format=json"], [ours, "encode"], feed.blocks.len());

    if board.wants("tshark") {
        let pcap = |repeats: usize| {
            write(&format!("{repeats}.pcap"), &capture(feed.blocks.iter().cycle().take(count * repeats)))
        };
        let (tshark, once) = (["tshark", "-n", "-T", "ek", "-J", "asterix", "-r"], pcap(1));
        match Command::new(tshark[0]).args(&tshark[1..]).arg(&once).args(["-c", "1"]).output() {
            Ok(sample) => {
                assert!(
                    String::from_utf8_lossy(&sample.stdout).contains("020_010_SAC"),
                    "tshark did not decode the capture"
                );
                let jobs = [
                    Job { command: &decode, input: &pcap(REPEATS), records: count * REPEATS },
                    Job { command: &tshark, input: &once, records: count },
                ];
                let [ours, theirs] = race(jobs, &pcap(0));
                board.compare("pcap of CAT020 to JSON lines", ours, "tshark", theirs, Goal::Faster(80.0));
            }
            Err(error) => println!("NOT COMPARED: tshark could not be run: {error}"),
        }
    }
    if board.wants("json") {
        let (octets, records) = (feed.blocks.concat().repeat(REPEATS), count * REPEATS);
        let raw = write("feed.ast", &octets);
        let lines =
            String::from_utf8(Command::new(ours).args(&decode[1..]).arg(&raw).output().unwrap().stdout).unwrap();
        let jobs = [
            Job { command: &decode, input: &raw, records },
            Job { command: &encode, input: &write("feed.jsonl", lines.as_bytes()), records },
            Job { command: &encode, input: &write("spaced.jsonl", lines.replace("\":", "\": ").as_bytes()), records },
            Job { command: &decode, input: &write("large.ast", &octets.repeat(10)), records: 10 * records },
        ];
        let [to_json, from_json, from_spaced, large] = race(jobs, &write("empty", &[]));
        board.compare("JSON lines to ASTERIX", from_json, "our decode to JSON", to_json, Goal::AtMost(3.0));
        board.compare("The same, with spaces added", from_spaced, "our decode to JSON", to_json, Goal::None);
        board.compare("To JSON, ten times the input", large, "the input once", to_json, Goal::None);
    }
}
