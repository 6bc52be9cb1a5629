//! The whole program beside tshark, and each command beside our JSON.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use etherparse::PacketBuilder;

use crate::feed::Feed;
use crate::scoreboard::{Goal, ROUNDS, Scoreboard};

/// How many times over our program reads the feed. tshark reads it once.
const REPEATS: usize = 10;
const OURS: &str = env!("CARGO_BIN_EXE_asterix");
const TO_JSON: &[&str] = &[OURS, "decode", "--format=json"];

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
fn race(jobs: &[Job<'_>], empty: &Path) -> Vec<f64> {
    let time = |command: &[&str], input: &Path| {
        let start = Instant::now();
        let status = Command::new(command[0])
            .args(&command[1..])
            .arg(input)
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status();
        assert!(status.is_ok_and(|status| matches!(status.code(), Some(0 | 1))), "{command:?} failed");
        start.elapsed().as_nanos() as f64
    };
    let mut best = vec![[f64::INFINITY; 2]; jobs.len()];
    for _ in 0..ROUNDS {
        for (job, [whole, start_up]) in jobs.iter().zip(&mut best) {
            (*whole, *start_up) = (whole.min(time(job.command, job.input)), start_up.min(time(job.command, empty)));
        }
    }
    jobs.iter().zip(best).map(|(job, [whole, start_up])| (whole - start_up) / job.records as f64).collect()
}

fn write(folder: &Path, name: &str, content: &[u8]) -> PathBuf {
    fs::write(folder.join(name), content).unwrap();
    folder.join(name)
}

pub fn compare_with_tshark(board: &mut Scoreboard, feed: &Feed) {
    if !board.wants("tshark") {
        return;
    }
    let (folder, count) = (tempfile::tempdir().unwrap(), feed.blocks.len());
    let pcap = |repeats: usize| {
        write(folder.path(), &format!("{repeats}.pcap"), &capture(feed.blocks.iter().cycle().take(count * repeats)))
    };
    let (tshark, once) = (["tshark", "-n", "-T", "ek", "-J", "asterix", "-r"], pcap(1));
    match Command::new(tshark[0]).args(&tshark[1..]).arg(&once).args(["-c", "1"]).output() {
        Ok(sample) => {
            assert!(
                String::from_utf8_lossy(&sample.stdout).contains("020_010_SAC"),
                "tshark did not decode the capture"
            );
            let jobs = [
                Job { command: TO_JSON, input: &pcap(REPEATS), records: count * REPEATS },
                Job { command: &tshark, input: &once, records: count },
            ];
            let times = race(&jobs, &pcap(0));
            board.compare("pcap of CAT020 to JSON lines", times[0], "tshark", times[1], Goal::Faster(80.0));
        }
        Err(error) => println!("NOT COMPARED: tshark could not be run: {error}"),
    }
}

/// `field` is a number, never negative, that most records have. `$ASTERIX_BASELINE` may name another build of the program.
pub fn compare_commands(board: &mut Scoreboard, feed: &Feed, field: &str) {
    let category = format!("CAT{:03}", feed.category);
    if !board.wants(&format!("commands-{:03}", feed.category)) {
        return;
    }
    let (folder, records) = (tempfile::tempdir().unwrap(), feed.blocks.len() * REPEATS);
    let write = |name: &str, content: &[u8]| write(folder.path(), name, content);
    let raw = write("feed.ast", &feed.blocks.concat().repeat(REPEATS));
    let lines = String::from_utf8(Command::new(OURS).args(&TO_JSON[1..]).arg(&raw).output().unwrap().stdout).unwrap();
    let spaced = write("spaced.jsonl", lines.replace("\":", "\": ").replace(',', ", ").as_bytes());
    let (first, lines) = (
        serde_json::from_str::<serde_json::Value>(lines.lines().next().unwrap()).unwrap(),
        write("feed.jsonl", lines.as_bytes()),
    );
    let site = format!("--site={}/{}=41.3,2.1,27", first["items"]["010"]["SAC"], first["items"]["010"]["SIC"]);
    let fields = format!("--fields=140,{field},220");
    let (never, always) = (format!("--where={field}<0"), format!("--where={field}>=0"));
    let rows: [(&str, &[&str], &Path, Goal); 12] = [
        ("`decode` to CSV", &[OURS, "decode", "--format=csv"], &raw, Goal::AtMost(1.5)),
        ("`decode` to Parquet", &[OURS, "decode", "--format=parquet"], &raw, Goal::AtMost(3.0)),
        ("`decode` to text", &[OURS, "decode", "--format=text"], &raw, Goal::AtMost(4.0)),
        ("`decode --fields`, three columns", &[OURS, "decode", &fields], &raw, Goal::AtMost(1.0)),
        ("`decode --where`, never met", &[OURS, "decode", &never], &raw, Goal::AtMost(1.0)),
        ("`decode --where`, nearly always met", &[OURS, "decode", &always], &raw, Goal::None),
        ("`decode --registers`", &[OURS, "decode", "--registers"], &raw, Goal::None),
        ("`validate`", &[OURS, "validate"], &raw, Goal::AtMost(1.0)),
        ("`targets` to CSV, with a site", &[OURS, "targets", "--format=csv", &site], &raw, Goal::AtMost(1.0)),
        ("`plot`", &[OURS, "plot", &site], &raw, Goal::None),
        ("`encode`", &[OURS, "encode"], &lines, Goal::AtMost(3.0)),
        ("`encode`, with Python's spaces", &[OURS, "encode"], &spaced, Goal::AtMost(3.0)),
    ];
    let baseline = std::env::var("ASTERIX_BASELINE").ok();
    let baseline = baseline.as_deref().map(|program| [program, TO_JSON[1], TO_JSON[2]]);
    let mut jobs = vec![Job { command: TO_JSON, input: &raw, records }];
    jobs.extend(rows.iter().map(|&(_, command, input, _)| Job { command, input, records }));
    jobs.extend(baseline.iter().map(|command| Job { command, input: &raw, records }));
    let times = race(&jobs, &write("empty", &[]));
    if let Some(&theirs) = times.get(1 + rows.len()) {
        board.compare(&format!("{category}: `decode` to JSON"), times[0], "the baseline", theirs, Goal::AtMost(1.0));
    }
    for ((work, _, _, goal), &time) in rows.into_iter().zip(&times[1..]) {
        board.compare(&format!("{category}: {work}"), time, "our JSON", times[0], goal);
    }
}
