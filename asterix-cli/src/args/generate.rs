//! The flags of `generate`.

use std::path::PathBuf;

use asterix_io::Source;
use clap::Args;

use super::reading::Editions;
use super::sending::{EncodeFormat, Sending};
use crate::select::{category, source};

#[derive(Args)]
#[command(mut_arg("editions", |arg| arg.help("The edition of a category (21=2.1) [default: the newest]")))]
pub struct Generate {
    /// The categories, whose records come in turn
    #[arg(value_name = "CAT", required = true, value_delimiter = ',', value_parser = category)]
    pub categories: Vec<u8>,
    /// How many records in all
    #[arg(short = 'n', long, value_name = "N", default_value_t = 100)]
    pub count: u64,
    /// The same seed gives the same records
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    /// The source in item 010 of every record [default: 0/1]
    #[arg(short, long, value_name = "SAC/SIC", value_parser = source)]
    pub source: Option<Source>,
    /// Write to this file, or send each block to udp://ADDRESS:PORT
    #[arg(short, long, value_name = "TARGET")]
    pub output: Option<PathBuf>,
    /// The form of the output [default: hex on a terminal or if -o ends so, else raw]
    #[arg(short, long)]
    pub format: Option<EncodeFormat>,
    #[command(flatten)]
    pub editions: Editions,
    #[command(flatten)]
    pub sending: Sending,
}
