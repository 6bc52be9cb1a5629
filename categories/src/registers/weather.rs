//! The weather that an aircraft measures: registers 4,4 and 4,5.

use asterix_core::prelude::*;
use asterix_core::registers::{Doubt, Register};

/// Register 4,4: wind, temperature, pressure and humidity.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 7)]
pub struct RoutineWeather {
    /// The navigation source behind the report.
    pub source: WeatherSource,
    /// Wind.
    #[asterix(status)]
    pub wind: Option<Wind>,
    /// Static air temperature.
    ///
    /// It has no status bit. So that an empty register is not taken for 0 °C, the source `Invalid` is a doubt.
    #[asterix(name = "TEMP", bits = 11, signed, lsb = 0.25, range = -128..=128)]
    pub temperature: Celsius,
    /// Mean static pressure.
    #[asterix(status, bits = 11, lsb = 1)]
    pub pressure: Option<Hectopascals>,
    /// Turbulence.
    #[asterix(status)]
    pub turbulence: Option<Hazard>,
    /// Relative humidity.
    #[asterix(status, bits = 6, lsb = 100 / 64)]
    pub humidity: Option<Percent>,
}

impl Register for RoutineWeather {
    const ADDRESS: u8 = 0x44;
    const TITLE: &str = "Routine weather.";

    fn doubt(&self) -> Option<Doubt> {
        if self.source == WeatherSource::Invalid {
            return Some(Doubt::Inconsistent("it has values, but its source is invalid"));
        }
        (self.temperature.0.abs() > 128.0).then_some(Doubt::Inconsistent("its temperature is beyond 128 degrees"))
    }
}

/// The navigation source behind a weather report.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum WeatherSource {
    /// Invalid.
    #[default]
    Invalid = 0,
    /// Inertial navigation.
    Ins = 1,
    /// Satellite navigation.
    Gnss = 2,
    /// DME/DME.
    DmeDme = 3,
    /// VOR/DME.
    VorDme = 4,
    /// A reserved code.
    #[asterix(other)]
    Other(u8),
}

/// The wind around an aircraft.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(bits = 18)]
pub struct Wind {
    /// Wind speed.
    #[asterix(name = "WS", bits = 9, lsb = 1)]
    pub speed: Knots,
    /// True direction that the wind comes from.
    #[asterix(name = "WD", bits = 9, lsb = 180 / 256)]
    pub direction: Degrees,
}

/// How strong a hazard is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Hazard {
    /// None.
    #[default]
    None = 0,
    /// Light.
    Light = 1,
    /// Moderate.
    Moderate = 2,
    /// Severe.
    Severe = 3,
}

/// Register 4,5: hazardous weather.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 7)]
pub struct WeatherHazards {
    /// Turbulence.
    #[asterix(status)]
    pub turbulence: Option<Hazard>,
    /// Wind shear.
    #[asterix(status)]
    pub shear: Option<Hazard>,
    /// Microburst.
    #[asterix(status)]
    pub microburst: Option<Hazard>,
    /// Icing.
    #[asterix(status)]
    pub icing: Option<Hazard>,
    /// Wake vortex.
    #[asterix(status)]
    pub wake: Option<Hazard>,
    /// Static air temperature.
    #[asterix(name = "TEMP", status, bits = 10, signed, lsb = 0.25)]
    pub temperature: Option<Celsius>,
    /// Mean static pressure.
    #[asterix(status, bits = 11, lsb = 1)]
    pub pressure: Option<Hectopascals>,
    /// Radio height.
    #[asterix(status, bits = 12, lsb = 16, spare_after = 5)]
    pub height: Option<Feet>,
}

impl Register for WeatherHazards {
    const ADDRESS: u8 = 0x45;
    const TITLE: &str = "Weather hazards.";
}
