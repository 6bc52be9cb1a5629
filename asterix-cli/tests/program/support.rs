//! Runs the program, and builds its inputs.

use std::io::Write;
use std::time::Duration;

use serde_json::Value;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_asterix");

/// A CAT025 block: a service status report from 1/2.
pub const STATUS: &str = "19000C D6 0102 02 07 400000 00";
/// A CAT020 block: 4CA806, KLM1, from 1/3 at 45° north, 22.5° west.
pub const TARGET: &str = "14001D F10C 0103 80 400000 00800000FFC00000 4CA806 80 2CC371820820";

pub fn hex(text: &str) -> Vec<u8> {
    let digits = text.replace(char::is_whitespace, "");
    (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap()).collect()
}

/// A status report and a target.
pub fn feed() -> Vec<u8> {
    [hex(STATUS), hex(TARGET)].concat()
}

pub fn gzip(octets: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(octets).unwrap();
    encoder.finish().unwrap()
}

/// The path of a new file in `folder`.
pub fn file_in(folder: &tempfile::TempDir, name: &str, content: impl AsRef<[u8]>) -> String {
    let path = folder.path().join(name);
    std::fs::write(&path, content).unwrap();
    path.to_str().unwrap().to_owned()
}

pub fn utf16(text: &str, octets: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(octets).collect()
}

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

/// Runs the program with arguments that are split at spaces, and `input` on standard input.
pub fn run(arguments: &str, input: impl Into<Vec<u8>>) -> Run {
    run_with(arguments.split_whitespace(), input)
}

pub fn run_with(arguments: impl IntoIterator<Item: AsRef<std::ffi::OsStr>>, input: impl Into<Vec<u8>>) -> Run {
    let output = assert_cmd::Command::new(PROGRAM)
        .args(arguments)
        .write_stdin(input)
        .timeout(Duration::from_secs(120))
        .output()
        .unwrap();
    Run {
        status: output.status.code().unwrap(),
        stdout: output.stdout,
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

impl Run {
    pub fn text(&self) -> &str {
        std::str::from_utf8(&self.stdout).unwrap()
    }

    pub fn lines(&self) -> Vec<Value> {
        self.text().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// A word for each line: its category, with `!` for an error and `?` for other raw octets. Junk is `!` and its length.
    pub fn outline(&self) -> String {
        let word = |line: &Value| match (line.get("cat"), line.get("error"), line["raw"].as_str()) {
            (None, _, raw) => format!("!{}", raw.unwrap().len() / 2),
            (Some(category), Some(_), _) => format!("{category}!"),
            (Some(category), None, Some(_)) => format!("{category}?"),
            (Some(category), None, None) => category.to_string(),
        };
        self.lines().iter().map(word).collect::<Vec<_>>().join(" ")
    }

    /// Asserts the exit status, and that standard error has `message`.
    #[track_caller]
    pub fn ends(self, status: i32, message: &str) -> Self {
        assert!(self.status == status && self.stderr.contains(message), "status {}: {}", self.status, self.stderr);
        self
    }

    /// Asserts that all was good and nothing was said.
    #[track_caller]
    pub fn quiet(self) -> Self {
        assert_eq!((self.status, self.stderr.as_str()), (0, ""));
        self
    }
}

pub fn udp(port: u16, payload: &[u8]) -> Vec<u8> {
    [&[40_000, port, payload.len() as u16 + 8, 0].map(u16::to_be_bytes).concat(), payload].concat()
}

/// A packet from 192.0.2.1 to 192.0.2.2. `fragment` is the word of flags and offset.
pub fn ipv4(identification: u16, fragment: u16, udp: &[u8]) -> Vec<u8> {
    let header = [0x4500, udp.len() as u16 + 20, identification, fragment, 0x4011, 0, 0xC000, 0x0201, 0xC000, 0x0202];
    [&header.map(u16::to_be_bytes).concat(), udp].concat()
}

/// A datagram to port 8600 in a raw IP packet.
pub fn packet(payload: &[u8]) -> Vec<u8> {
    ipv4(0, 0, &udp(8600, payload))
}

/// A capture with one packet a millisecond.
pub fn pcap(link_type: u32, packets: &[Vec<u8>]) -> Vec<u8> {
    let mut file = [0xA1B2_C3D4, 0x0004_0002, 0, 0, 65_535, link_type].map(u32::to_le_bytes).concat();
    for (index, packet) in (0..).zip(packets) {
        file.extend(
            [1_700_000_000 + index / 1000, index % 1000 * 1000, packet.len() as u32, packet.len() as u32]
                .map(u32::to_le_bytes)
                .concat(),
        );
        file.extend(packet);
    }
    file
}

pub const RAW_IP: u32 = 101;

/// Octets that look random, and are the same every time.
pub fn noise(len: usize) -> Vec<u8> {
    let states =
        std::iter::successors(Some(20u64), |state| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1)));
    states.skip(1).map(|state| (state >> 56) as u8).take(len).collect()
}
