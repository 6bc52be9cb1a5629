//! The flags of the commands that show records and their definitions.

use clap::{Args, ValueEnum};

use super::reading::{Editions, Reading};
use super::targets::Sites;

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
    pub sites: Sites,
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
    /// A point for each record that has a position, or whose source has a site
    Geojson,
    /// The original octets, in blocks
    Raw,
}

#[derive(Args)]
pub struct Validate {
    /// The form of the output [default: json if -o ends so, else text]
    #[arg(short, long)]
    pub format: Option<FindingFormat>,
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
    /// What to write
    #[arg(short, long, value_enum, default_value_t)]
    pub format: DescriptionFormat,
    #[command(flatten)]
    pub editions: Editions,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum DescriptionFormat {
    /// Tables and diagrams, for people
    #[default]
    Text,
    /// A JSON Schema of the lines of one edition
    Schema,
}
