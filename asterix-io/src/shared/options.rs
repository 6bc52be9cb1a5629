//! What a user can say instead of leaving it to detection.

use std::fmt;

use asterix_core::Edition;

use crate::shared::conventions::Source;
use crate::shared::phrases::{counted, listed};
use crate::shared::stop::Stopper;

/// How to read. By default all is detected, and all is read.
///
/// ```
/// let options = asterix_io::Options::default().ports([8600]).header(4);
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(crate) framing: Option<Framing>,
    header: Option<u16>,
    trailer: Option<u16>,
    pub(crate) ports: Vec<u16>,
    pub(crate) categories: Vec<u8>,
    pub(crate) editions: Vec<(Source, Edition)>,
    pub(crate) stopper: Stopper,
    pub(crate) gives_payloads: bool,
    #[cfg(test)]
    pub(crate) avoids_short_paths: bool,
}

impl Options {
    /// Takes the input to be in this framing.
    pub fn framing(self, framing: Framing) -> Self {
        Self { framing: Some(framing), ..self }
    }

    /// Drops so many octets from the start of each datagram, or before each block of a raw file.
    ///
    /// With a header or a trailer given, even of 0 octets, neither is guessed.
    pub fn header(self, octets: u16) -> Self {
        Self { header: Some(octets), ..self }
    }

    /// Drops so many octets from the end of each datagram, or after each block of a raw file.
    pub fn trailer(self, octets: u16) -> Self {
        Self { trailer: Some(octets), ..self }
    }

    /// Reads only a capture's datagrams from or to these UDP ports.
    pub fn ports(mut self, ports: impl IntoIterator<Item = u16>) -> Self {
        self.ports.extend(ports);
        self
    }

    /// Reads only the blocks of these categories. The others still count in [`Origin::block`](crate::Origin::block).
    pub fn categories(mut self, categories: impl IntoIterator<Item = u8>) -> Self {
        self.categories.extend(categories);
        self
    }

    /// Reads one source's blocks of a category with this edition. For all sources, use [`Catalog::choose`](asterix_core::Catalog::choose).
    pub fn edition_of(mut self, source: Source, edition: Edition) -> Self {
        self.editions.push((source, edition));
        self
    }

    /// Gives an [`Event::Payload`](crate::Event::Payload) before the events of each datagram or frame, as a
    /// [`Replay`](crate::Replay) needs.
    pub fn payloads(self) -> Self {
        Self { gives_payloads: true, ..self }
    }

    /// Ends the reading when `stopper` says so.
    pub fn stopper(self, stopper: Stopper) -> Self {
        Self { stopper, ..self }
    }

    /// Always true, but in the tests that hold the short paths to the answers of the general ones.
    #[inline(always)]
    pub(crate) fn takes_short_paths(&self) -> bool {
        #[cfg(test)]
        return !self.avoids_short_paths;
        #[cfg(not(test))]
        true
    }

    /// The header and trailer, if the user gave either.
    pub(crate) fn margins(&self) -> Option<Margins> {
        let len = |given: Option<u16>| given.unwrap_or(0).into();
        self.header.or(self.trailer).map(|_| Margins { header: len(self.header), trailer: len(self.trailer) })
    }
}

/// A sender's or recorder's own octets around blocks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Margins {
    pub header: usize,
    pub trailer: usize,
}

impl Margins {
    pub const NONE: Self = Self { header: 0, trailer: 0 };
    /// The longest header, and the longest trailer, that is guessed.
    pub const MAX_GUESSED: usize = 64;
}

/// `a header of 4 octets and a trailer of 1 octet`.
impl fmt::Display for Margins {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [("header", self.header), ("trailer", self.trailer)].into_iter().filter(|&(_, len)| len > 0);
        let parts: Vec<_> = parts.map(|(part, len)| format!("a {part} of {}", counted(len as u64, "octet"))).collect();
        f.write_str(&listed(&parts))
    }
}

/// A way in which blocks are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Framing {
    /// Blocks back to back.
    Raw,
    /// Hex text, around any other framing.
    Hex,
    /// A capture. Either name reads both kinds.
    Pcap,
    /// A capture. Either name reads both kinds.
    Pcapng,
    /// FINAL, also called IOSS.
    Final,
    /// ORADIS.
    Oradis,
    /// A header of 2,200 octets, and a time of day in 10 octets after each block.
    Gps,
    /// Milliseconds since midnight after each block.
    Gps2,
    /// A length and the time since the frame before, then blocks.
    Rply,
    /// A header with the date, then frames with a time and a length.
    Rff,
    /// gzip, around any other framing.
    Gzip,
    /// Zstandard, around any other framing.
    Zstd,
}
