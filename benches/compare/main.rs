//! Measures the codec and its peers in one run, and prints each ratio beside its target.
//!
//! An argument that looks like a path is a recording. Any other picks the comparisons whose name contains it.

mod codec;
mod deku_cat020;
mod feed;
mod peers;
mod plain_decode;
mod plain_encode;
mod program;
mod scoreboard;
mod synthetic;
mod video;

use std::path::{Path, PathBuf};

use feed::Feed;
use scoreboard::Scoreboard;

fn main() {
    // Cargo starts a benchmark in its package's folder, and the shell's is that of the repository.
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let arguments = std::env::args().skip(1).filter(|argument| !argument.starts_with("--"));
    let (paths, filters): (Vec<_>, Vec<_>) = arguments.partition(|argument| argument.contains(['/', '\\', '.']));
    let recordings: Vec<PathBuf> = paths.iter().map(|path| root.join(path)).collect();

    let mut board = Scoreboard::new(filters);
    let cat020 = Feed::load(20, &recordings, synthetic::cat020);
    codec::compare(&mut board, &cat020);
    let cat048 = Feed::load(48, &recordings, synthetic::cat048);
    peers::compare_cat048(&mut board, &cat048);
    peers::compare_cat062(&mut board, &Feed::load(62, &recordings, synthetic::cat062));
    video::compare(&mut board);
    program::compare_with_tshark(&mut board, &cat020);
    program::compare_commands(&mut board, &cat048, "040/RHO");
    program::compare_commands(&mut board, &cat020, "161/TRN");
    board.print();
}
