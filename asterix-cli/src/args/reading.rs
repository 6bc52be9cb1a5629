//! The flags of every command that reads ASTERIX.

use std::path::PathBuf;

use asterix_core::{Catalog, Edition};
use asterix_io::Source;
use clap::{Args, ValueEnum};

use crate::changing::Changing;
use crate::filter::Filters;
use crate::report::{Outcome, Stop};
use crate::select::{category, source};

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
    /// Write to this file, which replaces an old one only when it is complete; .gz at its end packs it
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub filters: Filters,
    #[command(flatten)]
    pub changing: Changing,
}
