//! What a message announces, and the figures that go with it.

use asterix_core::prelude::*;

/// I034/000: what a message announces.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// The antenna passed north.
    NorthMarker = 1,
    /// The antenna entered a sector.
    SectorCrossing = 2,
    /// Data from an area is filtered out.
    GeographicalFiltering = 3,
    /// A jamming strobe.
    JammingStrobe = 4,
    /// A solar storm.
    SolarStorm = 5,
    /// A jamming strobe on SSR.
    SsrJammingStrobe = 6,
    /// A jamming strobe on Mode S.
    ModeSJammingStrobe = 7,
    /// Kept for future standard use.
    #[asterix(other)]
    Reserved(u8),
}

/// I034/070: how many messages of one kind there were between the last two north crossings.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct MessageCount {
    /// What is counted.
    pub typ: CountKind,
    /// How many there were.
    #[asterix(bits = 11)]
    pub count: u16,
}

/// What a count is of.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 5)]
#[repr(u8)]
pub enum CountKind {
    /// Missed detections.
    #[default]
    Misses = 0,
    /// Reports from primary radar alone.
    Psr = 1,
    /// Reports from SSR alone, without Mode S.
    Ssr = 2,
    /// Reports from SSR and primary radar, without Mode S.
    SsrAndPsr = 3,
    /// Reports from a Mode S all-call alone.
    AllCall = 4,
    /// Reports from a Mode S roll-call alone.
    RollCall = 5,
    /// Reports from a Mode S all-call and primary radar.
    AllCallAndPsr = 6,
    /// Reports from a Mode S roll-call and primary radar.
    RollCallAndPsr = 7,
    /// The weather filter.
    WeatherFilter = 8,
    /// The jamming strobe filter.
    JammingStrobeFilter = 9,
    /// The filter of primary data.
    PsrFilter = 10,
    /// The filter of SSR and Mode S data.
    SsrFilter = 11,
    /// The filter of SSR, Mode S and primary data.
    SsrAndPsrFilter = 12,
    /// The filter of enhanced surveillance data.
    EnhancedFilter = 13,
    /// The filter of primary and enhanced surveillance data.
    PsrAndEnhancedFilter = 14,
    /// The filter of primary and enhanced surveillance data, and of SSR and Mode S outside the area of prime interest.
    PsrEnhancedAndOuterSsrFilter = 15,
    /// The filter of primary, enhanced surveillance, SSR and Mode S data.
    PsrEnhancedAndSsrFilter = 16,
    /// Repeated interrogations in a sector.
    Reinterrogations = 17,
    /// Replies in a sector with a swapped register or the wrong downlink format.
    WrongReplies = 18,
    /// Mode A/C replies to other interrogators (FRUIT) in a sector.
    ModeAcFruit = 19,
    /// Mode S replies to other interrogators (FRUIT) in a sector.
    ModeSFruit = 20,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I034/090: the mean offset of primary plots from secondary ones.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct CollimationError {
    /// Offset in range.
    #[asterix(bits = 8, signed, lsb = 1 / 2^7)]
    pub rng: NauticalMiles,
    /// Offset in azimuth.
    #[asterix(bits = 8, signed, lsb = 360 / 2^14)]
    pub azm: Degrees,
}

/// I034/100: an area between two ranges and two azimuths.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct PolarWindow {
    /// The range at which it starts.
    #[asterix(name = "RHOST", bits = 16, lsb = 1 / 2^8, range = 0..=256)]
    pub rho_start: NauticalMiles,
    /// The range at which it ends.
    #[asterix(name = "RHOEND", bits = 16, lsb = 1 / 2^8, range = 0..=256)]
    pub rho_end: NauticalMiles,
    /// The azimuth at which it starts.
    #[asterix(name = "THETAST", bits = 16, lsb = 360 / 2^16)]
    pub theta_start: Degrees,
    /// The azimuth at which it ends.
    #[asterix(name = "THETAEND", bits = 16, lsb = 360 / 2^16)]
    pub theta_end: Degrees,
}

/// I034/110: the data that a filter holds back.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum DataFilter {
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 0,
    /// Weather.
    Weather = 1,
    /// Jamming strobes.
    JammingStrobe = 2,
    /// Primary data.
    Psr = 3,
    /// SSR and Mode S data.
    Ssr = 4,
    /// SSR, Mode S and primary data.
    SsrAndPsr = 5,
    /// Enhanced surveillance data.
    Enhanced = 6,
    /// Primary and enhanced surveillance data.
    PsrAndEnhanced = 7,
    /// Primary and enhanced surveillance data, and SSR and Mode S outside the area of prime interest.
    PsrEnhancedAndOuterSsr = 8,
    /// Primary, enhanced surveillance, SSR and Mode S data.
    PsrEnhancedAndSsr = 9,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I034/120: where the radar stands, in WGS-84.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct ReferencePoint {
    /// Height.
    #[asterix(bits = 16, signed, lsb = 1)]
    pub hgt: Metres,
    /// Latitude, positive north.
    #[asterix(bits = 24, signed, lsb = 180 / 2^23, range = -90..=90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(bits = 24, signed, lsb = 180 / 2^23, range = -180..=180)]
    pub lon: Degrees,
}
