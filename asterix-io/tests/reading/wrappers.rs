//! Puts blocks into each kind of recording, and remembers where they are.

use std::ops::Range;

/// A recording, and the place of each block in it.
#[derive(Default)]
pub struct Wrapped {
    pub octets: Vec<u8>,
    pub blocks: Vec<Range<usize>>,
    /// Where each frame or packet starts.
    pub frames: Vec<usize>,
}

pub const KINDS: [&str; 11] =
    ["raw", "FINAL", "ORADIS", "rply", "rff", "gps", "gps2", "header", "trailer", "pcap", "pcapng"];

fn words(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

/// The Ethernet, IP and UDP headers of a datagram.
fn packet_headers(len: usize) -> Vec<u8> {
    let len = len as u16;
    let ip = [0x0800, 0x4500, len + 28, 0, 0, 0x4011, 0, 0xC000, 0x0201, 0xC000, 0x0202, 40_000, 8600, len + 8, 0];
    [&[2, 0, 0, 0, 0, 2, 2, 0, 0, 0, 0, 1][..], &ip.map(u16::to_be_bytes).concat()].concat()
}

fn file_header(kind: &str) -> Vec<u8> {
    match kind {
        "rff" => format!("{0:\0<20}{0:\0<108}", "2024-03-01 14:13:00").into_bytes(),
        "gps" => vec![0xCD; 2200],
        "pcap" => words(&[0xA1B2_C3D4, 0x0004_0002, 0, 0, 65_535, 1]),
        "pcapng" => words(&[0x0A0D_0D0A, 28, 0x1A2B_3C4D, 1, !0, !0, 28, 1, 20, 1, 0, 20]),
        _ => Vec::new(),
    }
}

/// What stands before and after `len` octets of blocks that were recorded at `ms` since midnight.
fn margins(kind: &str, len: usize, ms: u32) -> (Vec<u8>, Vec<u8>) {
    let counted = |own: usize| ((len + own) as u16).to_be_bytes();
    let (sent, padding) = (len as u32 + 42, (len + 42).wrapping_neg() % 4);
    match kind {
        "FINAL" => ([&counted(12)[..], &[1, 2, 0], &(ms / 10).to_be_bytes()[1..]].concat(), vec![0xA5; 4]),
        "ORADIS" => ([&counted(6)[..], &ms.to_be_bytes()].concat(), vec![]),
        "rply" => (words(&[len as u32, 40]), vec![]),
        "rff" => ([&(ms % 3_600_000).to_le_bytes()[..], &(len as u16).to_le_bytes()].concat(), vec![]),
        "gps" => (vec![], [&[0; 6][..], &(ms / 125 * 16).to_be_bytes()[1..], &[0]].concat()),
        "gps2" => (vec![], words(&[ms])),
        "header" => (vec![0x7E, 0xEE, (ms / 40) as u8], vec![]),
        "trailer" => (vec![], vec![0xC3, (ms / 40) as u8]),
        "pcap" => {
            ([words(&[1_700_000_000 + ms / 1000, ms % 1000 * 1000, sent, sent]), packet_headers(len)].concat(), vec![])
        }
        "pcapng" => {
            let total = 32 + sent + padding as u32;
            let header = [words(&[6, total, 0, 395_812, ms, sent, sent]), packet_headers(len)].concat();
            (header, [vec![0; padding], words(&[total])].concat())
        }
        _ => (vec![], vec![]),
    }
}

/// `blocks` in a recording of this kind that starts at `start` ms, with up to `per_frame` in a frame where it has room.
pub fn wrap(kind: &str, blocks: &[Vec<u8>], per_frame: usize, start: u32) -> Wrapped {
    let mut file = Wrapped { octets: file_header(kind), ..Wrapped::default() };
    for (index, group) in
        blocks.chunks(if kind.starts_with("gps") || kind == "raw" { 1 } else { per_frame }).enumerate()
    {
        let (header, trailer) = margins(kind, group.iter().map(Vec::len).sum(), start + 40 * index as u32);
        file.frames.push(file.octets.len());
        file.octets.extend(header);
        for block in group {
            file.blocks.push(file.octets.len()..file.octets.len() + block.len());
            file.octets.extend(block);
        }
        file.octets.extend(trailer);
    }
    file
}
