//! The list of shipped registers, and the enum of their contents.

use asterix_core::EncodeError;
use asterix_core::registers::{Doubt, Register, RegisterType, Registers};

use super::advisory::AcasAdvisory;
use super::advisory_summary::AdvisorySummary;
use super::capability::{DataLinkCapability, RegistersInService};
use super::flight::{HeadingAndSpeed, TrackAndTurn, VerticalIntention};
use super::identity::{Identification, Registration};
use super::weather::{RoutineWeather, WeatherHazards};

/// The address of a Comm-B broadcast.
const BROADCAST: u8 = 0x00;

/// Every shipped register. [`catalog`](crate::catalog) has them too.
pub fn table() -> Registers {
    Registers::from_iter([
        RegisterType::of::<DataLinkCapability>(),
        RegisterType::of::<RegistersInService>(),
        RegisterType::of::<Identification>(),
        RegisterType::of::<Registration>(),
        RegisterType::shown_as::<AcasAdvisory, AdvisorySummary>(),
        RegisterType::of::<VerticalIntention>(),
        RegisterType::of::<RoutineWeather>(),
        RegisterType::of::<WeatherHazards>(),
        RegisterType::of::<TrackAndTurn>(),
        RegisterType::of::<HeadingAndSpeed>(),
    ])
}

/// The content of any register. It always gives back the address and octets that it was made from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum CommB {
    /// Register 1,0.
    DataLinkCapability(DataLinkCapability),
    /// Register 1,7.
    RegistersInService(RegistersInService),
    /// Register 2,0.
    Identification(Identification),
    /// Register 2,1.
    Registration(Registration),
    /// Register 3,0.
    AcasAdvisory(AcasAdvisory),
    /// Register 4,0.
    VerticalIntention(VerticalIntention),
    /// Register 4,4.
    RoutineWeather(RoutineWeather),
    /// Register 4,5.
    WeatherHazards(WeatherHazards),
    /// Register 5,0.
    TrackAndTurn(TrackAndTurn),
    /// Register 6,0.
    HeadingAndSpeed(HeadingAndSpeed),
    /// A broadcast, with address 0,0, of register 1,0.
    CapabilityBroadcast(DataLinkCapability),
    /// A broadcast, with address 0,0, of register 2,0.
    IdentificationBroadcast(Identification),
    /// Octets that contradict their register. Its type's `decode_exact` reads the fields all the same.
    Doubtful {
        /// The address: `0x40` is register 4,0.
        address: u8,
        /// The 56 bits.
        octets: [u8; 7],
        /// What is wrong with them.
        doubt: Doubt,
    },
    /// A register that has no type here.
    Raw {
        /// The address: `0xE1` is register E,1.
        address: u8,
        /// The 56 bits.
        octets: [u8; 7],
    },
}

impl CommB {
    /// Reads the register with this address, such as `0x40` for 4,0.
    pub fn new(address: u8, octets: [u8; 7]) -> Self {
        fn read<T: Register>(octets: [u8; 7], variant: fn(T) -> CommB) -> Result<CommB, Doubt> {
            T::from_octets(octets).map(variant)
        }
        let content = match (address, octets[0]) {
            (DataLinkCapability::ADDRESS, _) => read(octets, Self::DataLinkCapability),
            (RegistersInService::ADDRESS, _) => read(octets, Self::RegistersInService),
            (Identification::ADDRESS, _) => read(octets, Self::Identification),
            (Registration::ADDRESS, _) => read(octets, Self::Registration),
            (AcasAdvisory::ADDRESS, _) => read(octets, Self::AcasAdvisory),
            (VerticalIntention::ADDRESS, _) => read(octets, Self::VerticalIntention),
            (RoutineWeather::ADDRESS, _) => read(octets, Self::RoutineWeather),
            (WeatherHazards::ADDRESS, _) => read(octets, Self::WeatherHazards),
            (TrackAndTurn::ADDRESS, _) => read(octets, Self::TrackAndTurn),
            (HeadingAndSpeed::ADDRESS, _) => read(octets, Self::HeadingAndSpeed),
            (BROADCAST, DataLinkCapability::ADDRESS) => read(octets, Self::CapabilityBroadcast),
            (BROADCAST, Identification::ADDRESS) => read(octets, Self::IdentificationBroadcast),
            _ => Ok(Self::Raw { address, octets }),
        };
        content.unwrap_or_else(|doubt| Self::Doubtful { address, octets, doubt })
    }

    /// The address and the 56 bits.
    ///
    /// # Errors
    /// If a value does not fit its bits.
    pub fn to_parts(&self) -> Result<(u8, [u8; 7]), EncodeError> {
        fn parts<T: Register>(content: &T) -> Result<(u8, [u8; 7]), EncodeError> {
            Ok((T::ADDRESS, content.to_octets()?))
        }
        match self {
            Self::DataLinkCapability(content) => parts(content),
            Self::RegistersInService(content) => parts(content),
            Self::Identification(content) => parts(content),
            Self::Registration(content) => parts(content),
            Self::AcasAdvisory(content) => parts(content),
            Self::VerticalIntention(content) => parts(content),
            Self::RoutineWeather(content) => parts(content),
            Self::WeatherHazards(content) => parts(content),
            Self::TrackAndTurn(content) => parts(content),
            Self::HeadingAndSpeed(content) => parts(content),
            Self::CapabilityBroadcast(content) => Ok((BROADCAST, content.to_octets()?)),
            Self::IdentificationBroadcast(content) => Ok((BROADCAST, content.to_octets()?)),
            Self::Doubtful { address, octets, .. } | Self::Raw { address, octets } => Ok((*address, *octets)),
        }
    }
}
