//! Why an input cannot be read, or a record cannot be given.

use std::{fmt, io};

use asterix_core::Edition;

use crate::shared::event::Fault;
use crate::shared::notice::Notice;
use crate::shared::origin::Origin;

/// A failure. The first two kinds end an input. The others come only from [`Records`](crate::Records), which goes on after them.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The system refused.
    #[non_exhaustive]
    Io {
        /// What was tried: `read feed.ast`.
        action: String,
        /// The system's answer.
        cause: io::Error,
    },
    /// An input is not of a kind that can be read.
    #[non_exhaustive]
    Refused {
        /// The name of the input.
        input: String,
        /// What it is, or is not.
        refusal: Refusal,
    },
    /// Octets gave no record. See [`Undecoded`](crate::Undecoded).
    #[non_exhaustive]
    Undecoded {
        /// The category of their block, or `None` if they are in no block.
        category: Option<u8>,
        /// The octets.
        octets: Vec<u8>,
        /// `None` for a block of an unknown category.
        fault: Option<Fault>,
        /// Their block, time and flow.
        origin: Box<Origin>,
    },
    /// A record is in an edition that the type asked for does not read.
    #[non_exhaustive]
    OtherEdition {
        /// The edition that was detected or chosen.
        found: Edition,
        /// The edition of the type.
        wanted: Edition,
        /// The record.
        octets: Vec<u8>,
        /// Its block, time and flow.
        origin: Box<Origin>,
    },
    /// A notice that [is a problem](Notice::is_problem).
    Problem(Notice),
}

/// Why an input is not read at all. Displays as the rest of a sentence that starts with the input's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// It is binary, and no framing fits.
    UnknownFraming,
    /// It is text, but not hex.
    Text,
    /// It is JSON lines.
    Json,
    /// It is binary, where lines of text were expected.
    NotText,
    /// It lacks the signature of the framing that was named.
    #[non_exhaustive]
    NotAsNamed {
        /// What it should have been: `gzip data`.
        expected: &'static str,
    },
    /// It is packed in a way that is not supported.
    #[non_exhaustive]
    Packed {
        /// The format: `xz`.
        format: &'static str,
        /// A command that writes the content of a file to standard output: `xz -dc`.
        command: &'static str,
    },
    /// It is a capture of a link layer that is not supported.
    #[non_exhaustive]
    LinkType {
        /// The number in the capture's header.
        number: i32,
    },
}

impl Error {
    pub(crate) fn cannot(action: impl fmt::Display, cause: io::Error) -> Self {
        Self::Io { action: action.to_string(), cause }
    }

    pub(crate) fn refused(input: &str, refusal: Refusal) -> Self {
        Self::Refused { input: input.to_owned(), refusal }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = |origin: &Origin| match origin.packet {
            Some(packet) => format!("packet {packet}"),
            None => format!("block {}", origin.block),
        };
        match self {
            Self::Io { action, cause } => write!(f, "cannot {action}: {cause}"),
            Self::Refused { input, refusal } => write!(f, "{input} {refusal}"),
            Self::Undecoded { fault: Some(fault), origin, .. } => write!(f, "{}: {fault}", place(origin)),
            Self::Undecoded { category, origin, .. } => {
                write!(f, "{}: no edition of CAT{:03} is known", place(origin), category.unwrap_or(0))
            }
            Self::OtherEdition { found, wanted, origin, .. } => {
                write!(f, "{}: the record is in {found}, which {wanted} does not read", place(origin))
            }
            Self::Problem(notice) => write!(f, "{notice}"),
        }
    }
}

impl std::error::Error for Error {}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownFraming => f.write_str(
                "is in no known framing (raw, hex, pcap, pcapng, FINAL, ORADIS, gps, gps2, rply, rff, gzip or zstd)",
            ),
            Self::Text => f.write_str("is text but not hex, so it is in no known framing"),
            Self::Json => f.write_str("holds JSON"),
            Self::NotText => f.write_str("is not UTF-8 or UTF-16 text"),
            Self::NotAsNamed { expected } => write!(f, "is not {expected}"),
            Self::Packed { format, command } => write!(f, "is packed as {format}; unpack it with `{command}`"),
            Self::LinkType { number } => write!(
                f,
                "cannot be read: link type {number} is not supported; Ethernet, Linux cooked, loopback and raw IP are"
            ),
        }
    }
}
