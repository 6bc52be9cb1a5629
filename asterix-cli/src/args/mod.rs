//! The command line.

mod generate;
mod reading;
mod records;
mod sending;
mod targets;

use clap::{Args, Parser, Subcommand};

pub use self::generate::*;
pub use self::reading::*;
pub use self::records::*;
pub use self::sending::*;
pub use self::targets::*;

/// Reads and writes ASTERIX surveillance data.
#[derive(Parser)]
#[command(
    name = "asterix",
    version,
    max_term_width = 110,
    after_help = "\
Examples:
  asterix inspect capture.pcap          What is in this file?
  asterix decode capture.pcap           Every record, as text on a terminal and JSON in a pipe
  asterix decode udp://239.1.1.1:8600   The same from a live feed
  asterix targets capture.pcap          Which aircraft was where, and when?
  asterix plot capture.pcap -o map.html
  asterix encode edited.jsonl -o out.ast
  asterix describe 20 041               The bits of I020/041

Exit status: 0 all good, 1 some input was bad (the rest was processed), 2 could not run."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the records of a recording, capture or live feed
    #[command(after_help = "\
Examples:
  asterix decode recording.ast
  asterix decode capture.pcapng.gz --port 8600 --category 48 -o plots.jsonl
  asterix decode mlat.ast --format csv --fields 140,041/LAT,041/LON,220
  asterix decode capture.pcap --format parquet -o tables/
  asterix decode mlat.ast --where 220=4CA806 --format geojson
  asterix decode radar.ast --registers --fields 140,220,registers/40/MCP
  asterix decode mixed.ast --source 25/201 --format raw -o one-radar.ast
  asterix decode udp://239.1.1.1:8600 --interface eth1 --count 10
  echo 19 00 06 80 01 02 | asterix decode")]
    Decode(Decode),
    /// List the aircraft and vehicles that were reported, in the same columns for every category
    #[command(after_help = "\
Columns: cat, sac, sic, time, time_of_day, track, address, callsign, squawk, lat, lon, flight_level, height_ft,
speed_kt, course, vertical_rate_fpm, on_ground. --count counts rows.

Examples:
  asterix targets capture.pcap
  asterix targets radar.ast --site 20/129=41.3007,2.10206,27 --date 2024-05-01 -o targets.parquet
  asterix targets mlat.ast --where 220=4CA806 --format csv
  asterix targets adsb.ast --tracks -o tracks.geojson")]
    Targets(Targets),
    /// Draw the targets on a map, as one web page that works offline
    #[command(after_help = "\
Examples:
  asterix plot capture.pcap -o map.html
  asterix plot radar.ast --site 20/129=41.3007,2.10206,27 -o map.html")]
    Plot(Plot),
    /// Turn JSON lines back into ASTERIX
    #[command(after_help = "\
Examples:
  asterix encode records.jsonl -o records.ast
  asterix decode in.pcap | asterix encode -o udp://127.0.0.1:8600 --rate 100
  echo '{\"cat\":25,\"items\":{\"010\":{\"SAC\":1,\"SIC\":2}}}' | asterix encode --format hex")]
    Encode(Encode),
    /// Write random records that pass `validate`, to try another system with
    #[command(after_help = "\
Examples:
  asterix generate 20 --count 1000 -o mlat.ast
  asterix generate 21,23 --edition 21=2.1 --seed 7 | asterix decode --edition 21=2.1
  asterix generate 48 --source 25/201 -o udp://127.0.0.1:8600 --rate 100")]
    Generate(Generate),
    /// Check records against the rules of their specification
    #[command(after_help = "\
The exit status is 1 if any finding is an error.

Examples:
  asterix validate recording.ast --edition 20=1.9
  asterix validate udp://127.0.0.1:8600 --format json")]
    Validate(Validate),
    /// Sum up a recording: framing, flows, categories, editions, sources, times and items
    #[command(after_help = "\
Examples:
  asterix inspect capture.pcap
  asterix inspect udp://239.1.1.1:8600 --count 1000")]
    Inspect(Inspect),
    /// List the categories, a category's UAP, or the bits of an item or Comm-B register
    #[command(after_help = "\
Examples:
  asterix describe
  asterix describe 48
  asterix describe 21 040 --edition 21=2.1
  asterix describe I062/380/IAS
  asterix describe 48 --format schema
  asterix describe registers 40")]
    Describe(Describe),
    /// Send a recording to a UDP address, at its own pace
    #[command(after_help = "\
Examples:
  asterix replay capture.pcap -o udp://127.0.0.1:8600
  asterix replay radar.ast -o udp://239.1.1.1:8600 --interface eth1 --ttl 4 --loop
  asterix replay mixed.ff -o udp://127.0.0.1:8600 --category 48 --speed 10")]
    Replay(Replay),
    /// Print a script with which a shell completes commands and flags
    #[command(after_help = "\
Examples:
  asterix completions bash > ~/.local/share/bash-completion/completions/asterix
  asterix completions fish > ~/.config/fish/completions/asterix.fish
  asterix completions zsh > ~/.zfunc/_asterix")]
    Completions(Completions),
}

#[derive(Args)]
pub struct Completions {
    /// The shell
    pub shell: clap_complete::Shell,
}
