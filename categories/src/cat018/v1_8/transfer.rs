//! How packets, broadcasts and registers are to be transferred.

use asterix_core::prelude::*;

/// I018/018: the priority and kind of an uplink packet.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct PacketProperties {
    /// Priority on a switched virtual circuit: 0 is low and 1 high. It is usually 15 for a route and 31 for an MSP.
    #[asterix(spare = 1, bits = 5)]
    pub pr: u8,
    /// The kind of packet.
    pub pt: PacketKind,
}

/// The kind of a Mode S packet.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum PacketKind {
    /// Of a switched virtual circuit (SVC).
    #[default]
    VirtualCircuit = 0,
    /// Of a Mode S specific protocol (MSP).
    SpecificProtocol = 1,
    /// A route packet.
    Route = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}

/// I018/021: how, how long and where an uplink broadcast is to be sent.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 6)]
pub struct BroadcastProperties {
    /// Its priority. One of higher priority holds it up, and it then resumes.
    #[asterix(bits = 4)]
    pub priority: u8,
    /// The level of power.
    #[asterix(bits = 4)]
    pub power: u8,
    /// How long it lasts.
    #[asterix(bits = 8, lsb = 1)]
    pub duration: Seconds,
    /// One bit for each of 32 sectors, which are numbered clockwise from north.
    pub coverage: u32,
}

/// I018/022: the first 32 bits of a broadcast interrogation, of which the interrogator fills the first five.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct BroadcastPrefix {
    /// The 27 bits after the uplink format.
    #[asterix(spare = 5, bits = 27)]
    pub prefix: u32,
}

/// I018/030: when a register is to be extracted, and where it is to go.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct ExtractionProperties {
    /// The priority of the extraction.
    #[asterix(bits = 5)]
    pub priority: u8,
    /// The period must be kept strictly.
    #[asterix(spare = 3)]
    pub pc: bool,
    /// An extraction for another reason is passed on too, whenever it comes.
    pub au: bool,
    /// The register is not extracted for this request, as suits a resolution advisory.
    pub ne: bool,
    /// Where the register goes.
    #[asterix(spare_after = 3)]
    pub rd: ReplyDestination,
}

/// The lines on which an extracted register is sent.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum ReplyDestination {
    /// The data link line alone.
    #[default]
    DataLink = 0,
    /// The surveillance line alone.
    Surveillance = 1,
    /// Both lines.
    Both = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}
