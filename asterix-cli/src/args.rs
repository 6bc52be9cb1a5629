//! The command line.

use std::num::{NonZeroU32, NonZeroU64};
use std::path::PathBuf;
use std::time::Duration;

use asterix_core::{Catalog, Edition};
use asterix_io::Source;
use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::filter::Filters;
use crate::report::{Outcome, Stop};
use crate::select::{category, source};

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
    /// Turn JSON lines back into ASTERIX
    #[command(after_help = "\
Examples:
  asterix encode records.jsonl -o records.ast
  asterix decode in.pcap | asterix encode -o udp://127.0.0.1:8600 --rate 100
  echo '{\"cat\":25,\"items\":{\"010\":{\"SAC\":1,\"SIC\":2}}}' | asterix encode --format hex")]
    Encode(Encode),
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

#[derive(Args, Default)]
pub struct Editions {
    /// The edition of a category (21=2.1), or of one source of it (21=2.1@20/219) [default: the newest; detected for each
    /// source where editions clash]
    #[arg(short, long = "edition", value_name = "CAT=ED", value_delimiter = ',', value_parser = edition)]
    pub editions: Vec<EditionChoice>,
}

#[derive(Clone)]
pub struct EditionChoice {
    pub category: u8,
    pub name: String,
    pub source: Option<Source>,
}

impl Editions {
    /// Chooses the editions of whole categories in `catalog`, and gives those of single sources.
    pub fn apply_by_source(&self, catalog: &mut Catalog) -> Outcome<Vec<(Source, Edition)>> {
        let mut by_source = Vec::new();
        for EditionChoice { category, name, source } in &self.editions {
            match source {
                Some(source) => by_source.push((*source, catalog.find(*category, name).map_err(Stop::failed)?)),
                None => drop(catalog.choose(*category, name).map_err(Stop::failed)?),
            }
        }
        Ok(by_source)
    }

    /// For a command that reads no blocks.
    pub fn apply(&self, catalog: &mut Catalog) -> Outcome {
        match self.apply_by_source(catalog)?.first() {
            Some((source, _)) => {
                Err(Stop::Failed(format!("only commands that read ASTERIX take an edition for one source (@{source})")))
            }
            None => Ok(()),
        }
    }
}

fn edition(text: &str) -> Result<EditionChoice, String> {
    let (number, rest) = text.split_once('=').ok_or("write the category and the edition, such as 21=2.1")?;
    let (name, only) = rest.split_once('@').map_or((rest, None), |(name, only)| (name, Some(only)));
    Ok(EditionChoice {
        category: category(number)?,
        name: name.trim().to_owned(),
        source: only.map(source).transpose()?,
    })
}

/// Where records come from.
#[derive(Args, Default)]
#[command(next_help_heading = "Input")]
pub struct Input {
    /// Files, - for standard input, or udp://ADDRESS:PORT [default: standard input]
    #[arg(value_name = "INPUT", help_heading = "Arguments")]
    pub inputs: Vec<PathBuf>,
    /// How the input is framed [default: detected from the content]
    #[arg(long)]
    pub framing: Option<Framing>,
    /// Octets to drop from the start of each datagram, or before each block of a raw file [default: detected, up to 64]
    #[arg(long, value_name = "N")]
    pub header: Option<u16>,
    /// Octets to drop from the end of each datagram, or after each block of a raw file [default: detected, up to 64]
    #[arg(long, value_name = "N")]
    pub trailer: Option<u16>,
    /// Read only a capture's datagrams from or to these UDP ports
    #[arg(short, long = "port", value_name = "PORT", value_delimiter = ',')]
    pub ports: Vec<u16>,
    /// The only interface to listen on for multicast or broadcasts: its name, address or index
    #[arg(short, long)]
    pub interface: Option<String>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Framing {
    Raw,
    Hex,
    Pcap,
    Pcapng,
    #[value(alias = "ioss")]
    Final,
    Oradis,
    Gps,
    Gps2,
    Rply,
    Rff,
    Gzip,
    Zstd,
}

impl Framing {
    pub fn option(self) -> asterix_io::Framing {
        match self {
            Self::Raw => asterix_io::Framing::Raw,
            Self::Hex => asterix_io::Framing::Hex,
            Self::Pcap => asterix_io::Framing::Pcap,
            Self::Pcapng => asterix_io::Framing::Pcapng,
            Self::Final => asterix_io::Framing::Final,
            Self::Oradis => asterix_io::Framing::Oradis,
            Self::Gps => asterix_io::Framing::Gps,
            Self::Gps2 => asterix_io::Framing::Gps2,
            Self::Rply => asterix_io::Framing::Rply,
            Self::Rff => asterix_io::Framing::Rff,
            Self::Gzip => asterix_io::Framing::Gzip,
            Self::Zstd => asterix_io::Framing::Zstd,
        }
    }
}

/// What every command that reads ASTERIX takes.
#[derive(Args, Default)]
pub struct Reading {
    #[command(flatten)]
    pub editions: Editions,
    /// Write to this file, which replaces an old one only when it is complete
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub filters: Filters,
}

#[derive(Args)]
pub struct Decode {
    /// The form of the output [default: csv, parquet or geojson if -o ends so, text on a terminal, else json]
    #[arg(short, long)]
    pub format: Option<Format>,
    /// The columns of --format csv or parquet, such as 140,041/LAT,220 [default: every field of the category]
    #[arg(long, value_name = "FIELD", value_delimiter = ',')]
    pub fields: Vec<String>,
    /// Add the content of Mode S Comm-B registers; its fields have names such as registers/40/MCP
    #[arg(long)]
    pub registers: bool,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// Indented, with names, units and meanings
    Text,
    /// One object a line, which `encode` reads
    Json,
    /// One row a record; with -o DIR/, a table for each category
    Csv,
    /// The same with typed columns, for pandas, DuckDB or Spark
    Parquet,
    /// A point for each record with a WGS-84 position
    Geojson,
    /// The original octets, in blocks
    Raw,
}

#[derive(Args)]
pub struct Encode {
    /// Files of JSON lines, or - for standard input [default: standard input]
    #[arg(value_name = "INPUT")]
    pub inputs: Vec<PathBuf>,
    /// Write to this file, or send each block to udp://ADDRESS:PORT
    #[arg(short, long, value_name = "TARGET")]
    pub output: Option<PathBuf>,
    /// The form of the output [default: hex on a terminal, else raw]
    #[arg(short, long)]
    pub format: Option<EncodeFormat>,
    #[command(flatten)]
    pub editions: Editions,
    #[command(flatten)]
    pub sending: Sending,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum EncodeFormat {
    /// Blocks back to back
    Raw,
    /// One block a line
    Hex,
    /// Names the input, which is always JSON; the output is raw
    #[value(hide = true)]
    Json,
}

#[derive(Args)]
#[command(next_help_heading = "Sending to udp://")]
pub struct Sending {
    /// At most this many datagrams a second [default: no limit]
    #[arg(long, value_name = "N")]
    pub rate: Option<NonZeroU32>,
    /// The interface for multicast: its name, address or index
    #[arg(short, long)]
    pub interface: Option<String>,
    /// How many routers a multicast datagram may cross, plus one
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub ttl: u8,
}

#[derive(Args)]
#[command(
    mut_arg("output", |arg| arg.required(true).value_name("URL").help("Where to send: udp://ADDRESS:PORT")),
    mut_arg("inputs", |arg| arg.help("Files, or - for standard input [default: standard input]")),
    mut_arg("interface", |arg| arg.help_heading("Sending").help("The interface for multicast: its name, address or index"))
)]
pub struct Replay {
    #[command(flatten)]
    pub reading: Reading,
    /// Play so many times as fast, or with no pauses at `max`
    #[arg(long, value_name = "FACTOR", default_value = "1", value_parser = speed, help_heading = "Pace")]
    pub speed: f64,
    /// Cut longer pauses in the recording to this
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = seconds, help_heading = "Pace")]
    pub max_gap: Duration,
    /// At most this many datagrams a second [default: no limit]
    #[arg(long, value_name = "N", help_heading = "Pace")]
    pub rate: Option<NonZeroU32>,
    /// Play again and again until Ctrl-C or --count ends it, or N times in all
    #[arg(long = "loop", value_name = "N", require_equals = true, help_heading = "Pace")]
    pub passes: Option<Option<NonZeroU64>>,
    /// How many routers a multicast datagram may cross, plus one
    #[arg(long, value_name = "N", default_value_t = 1, help_heading = "Sending")]
    pub ttl: u8,
    /// Send only the blocks of a captured datagram, without its sender's header, trailer or frames
    #[arg(long, help_heading = "Sending")]
    pub bare: bool,
}

fn speed(text: &str) -> Result<f64, &'static str> {
    let factor = if text == "max" { Some(f64::INFINITY) } else { text.parse().ok() };
    factor.filter(|&factor| factor > 0.0).ok_or("write a number above 0, such as 0.5 or 10, or max")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("write a number of seconds, such as 0.5 or 60")
}

#[derive(Args)]
pub struct Completions {
    /// The shell
    pub shell: clap_complete::Shell,
}

#[derive(Args)]
pub struct Validate {
    /// The form of the output
    #[arg(short, long, default_value = "text")]
    pub format: FindingFormat,
    /// Leave out the findings of an item or field, such as I020/230, and count them; may be repeated
    #[arg(long, value_name = "ITEM", value_delimiter = ',')]
    pub ignore: Vec<String>,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum FindingFormat {
    /// Like findings together, with a count and the first position
    Text,
    /// One object a finding
    Json,
}

#[derive(Args)]
pub struct Inspect {
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Describe {
    /// A category, such as 20, a whole path, such as I020/041, or the word registers
    #[arg(value_name = "CAT")]
    pub category: Option<String>,
    /// An item or a part of one, such as 041 or 500/SDP, or a register, such as 40
    pub item: Option<String>,
    #[command(flatten)]
    pub editions: Editions,
}
