//! The flags of the commands that can send to a socket.

use std::num::{NonZeroU32, NonZeroU64};
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ValueEnum};

use super::reading::{Editions, Reading};

#[derive(Args)]
pub struct Encode {
    /// Files of JSON lines, or - for standard input [default: standard input]
    #[arg(value_name = "INPUT")]
    pub inputs: Vec<PathBuf>,
    /// Write to this file, or send each block to udp://ADDRESS:PORT
    #[arg(short, long, value_name = "TARGET")]
    pub output: Option<PathBuf>,
    /// The form of the output [default: hex on a terminal or if -o ends so, else raw]
    #[arg(short, long)]
    pub format: Option<EncodeFormat>,
    /// Fill each datagram to udp:// with records, up to 1472 octets or as many as given
    #[arg(long, value_name = "OCTETS", num_args = 0..=1, require_equals = true, default_missing_value = "1472", value_parser = clap::value_parser!(u16).range(4..=65_507))]
    pub pack: Option<u16>,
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
    /// Move every time of day in the records to the present, so that a tracker accepts them
    #[arg(long, help_heading = "Sending")]
    pub retime: bool,
}

fn speed(text: &str) -> Result<f64, &'static str> {
    let factor = if text == "max" { Some(f64::INFINITY) } else { text.parse().ok() };
    factor.filter(|&factor| factor > 0.0).ok_or("write a number above 0, such as 0.5 or 10, or max")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("write a number of seconds, such as 0.5 or 60")
}
