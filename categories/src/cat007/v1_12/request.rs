//! A request, and what the radar made of it.

use asterix_core::prelude::*;

/// I007/410: a step in a directed interrogation. Types 0 to 4 come from the radar, and 5 to 8 go to it.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// The radar has accepted the request.
    Acknowledge = 0,
    /// The radar has refused the request.
    Reject = 1,
    /// The interrogations have been sent.
    Finished = 2,
    /// No more targets will come.
    Completed = 3,
    /// A target that answered.
    TargetReport = 4,
    /// A request of type A.
    RequestA = 5,
    /// A request of type B.
    RequestB = 6,
    /// A request of type C.
    RequestC = 7,
    /// A request for one aircraft's registers.
    RegisterRequest = 8,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I007/400: what ties the messages of one interrogation together.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct RequestNumber {
    /// The request goes before ordinary surveillance.
    pub pri: bool,
    /// The number that the client chose, from 1.
    #[asterix(bits = 15)]
    pub rn: u16,
}

/// I007/420: an area, in ranges and azimuths from the radar.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct Window {
    /// The range at which it starts.
    #[asterix(bits = 16, lsb = 1 / 2^8)]
    pub rs: NauticalMiles,
    /// The range at which it ends.
    #[asterix(bits = 16, lsb = 1 / 2^8)]
    pub re: NauticalMiles,
    /// The azimuth at which it starts.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub ts: Degrees,
    /// The azimuth at which it ends.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub te: Degrees,
}

/// I007/440: a Comm-B register to extract.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct WantedRegister {
    /// The first digit of its address.
    #[asterix(bits = 4)]
    pub bds1: u8,
    /// The second digit of its address.
    #[asterix(bits = 4)]
    pub bds2: u8,
}

/// I007/450: the interrogations that a radar made for a request.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(compound)]
pub struct Interrogations {
    /// How much of the request was carried out.
    #[asterix(subfield = 1)]
    pub tr: Option<Execution>,
    /// Number of Mode 4 interrogations.
    #[asterix(subfield = 2)]
    pub m4: Option<u8>,
    /// Number of Mode 5 interrogations.
    #[asterix(subfield = 3)]
    pub m5: Option<u8>,
    /// Mode S all-calls.
    #[asterix(subfield = 4)]
    pub ms: Option<AllCalls>,
    /// Number of Mark X interrogations.
    #[asterix(subfield = 5)]
    pub mx: Option<u8>,
    /// Number of selective Mode S interrogations.
    #[asterix(subfield = 6)]
    pub sms: Option<u8>,
}

/// I007/450 TR: how much of a request the radar's scheduler carried out.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Execution {
    /// None of it.
    #[asterix(name = "N", spare = 4)]
    pub not_executed: bool,
    /// The all-call was cut short.
    #[asterix(name = "T")]
    pub truncated: bool,
    /// The request was active at least once.
    #[asterix(name = "A")]
    pub activated: bool,
    /// The request was active for as long as it was valid.
    #[asterix(name = "C")]
    pub complete: bool,
}

/// I007/450 MS: the Mode S all-calls for a request.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct AllCalls {
    /// The use of lockout.
    #[asterix(spare = 6)]
    pub lo: Lockout,
    /// How many were sent.
    pub nb: u8,
}

/// How all-calls dealt with lockout.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Lockout {
    /// It was not used.
    #[default]
    None = 0,
    /// It was used.
    Used = 1,
    /// It was overridden.
    Overridden = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}
