//! Where the cells of a radial lie, and how they are coded.

use asterix_core::prelude::*;

/// I240/000: what a message holds.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// Text about the stream.
    Summary = 1,
    /// The cells of a radial.
    Video = 2,
    /// Kept for future standard use.
    #[asterix(other)]
    Reserved(u8),
}

/// I240/040: the place of a run of cells that follow each other in range.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 12)]
pub struct NanoHeader {
    /// The azimuth at which the cells start.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub startaz: Degrees,
    /// The azimuth at which they end.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub endaz: Degrees,
    /// The range of the first cell, as a number of cells.
    pub startrg: u32,
    /// The duration of a cell.
    #[asterix(bits = 32, lsb = 1, unit = "ns")]
    pub celldur: f64,
}

/// I240/041: as [`NanoHeader`], with a finer duration.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 12)]
pub struct FemtoHeader {
    /// The azimuth at which the cells start.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub startaz: Degrees,
    /// The azimuth at which they end.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub endaz: Degrees,
    /// The range of the first cell, as a number of cells.
    pub startrg: u32,
    /// The duration of a cell.
    #[asterix(bits = 32, lsb = 1, unit = "fs")]
    pub celldur: f64,
}

/// I240/048: how the amplitudes of the cells are coded.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct CellCoding {
    /// The video block is compressed, in a way that sender and receiver agree on.
    #[asterix(name = "C", spare_after = 7)]
    pub compressed: bool,
    /// The width of a cell.
    pub res: Resolution,
}

/// The width of a cell's amplitude.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum Resolution {
    /// 1 bit.
    Bits1 = 1,
    /// 2 bits.
    Bits2 = 2,
    /// 4 bits.
    Bits4 = 3,
    /// 8 bits.
    Bits8 = 4,
    /// 16 bits.
    Bits16 = 5,
    /// 32 bits.
    Bits32 = 6,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

impl Resolution {
    /// The number of bits, unless the code is not assigned.
    pub const fn bits(self) -> Option<u8> {
        match self {
            Self::Bits1 => Some(1),
            Self::Bits2 => Some(2),
            Self::Bits4 => Some(4),
            Self::Bits8 => Some(8),
            Self::Bits16 => Some(16),
            Self::Bits32 => Some(32),
            Self::Reserved(_) => None,
        }
    }
}

/// I240/049: how much of the video block is video, and not padding.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 5)]
pub struct VideoCounts {
    /// The number of octets.
    pub nbvb: u16,
    /// The number of cells.
    #[asterix(bits = 24)]
    pub nbcells: u32,
}
