//! The position in the system's plane, how good it is, and which devices gave it.

use alloc::vec;
use alloc::vec::Vec;

use asterix_core::prelude::*;

/// I020/042: the position in a plane that touches the ellipsoid at the system's reference point (I019/600).
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 6)]
pub struct CartesianPosition {
    /// East of the reference point.
    #[asterix(bits = 24, signed, lsb = 1 / 2, range = -4_194_300..=4_194_300)]
    pub x: Metres,
    /// North of the reference point.
    #[asterix(bits = 24, signed, lsb = 1 / 2, range = -4_194_300..=4_194_300)]
    pub y: Metres,
}

/// I020/500: how good the position is. The expansion field's [`Accuracy`](super::Accuracy) is the fuller form.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct PositionAccuracy {
    /// Dilution of precision.
    #[asterix(subfield = 1)]
    pub dop: Option<Dilution>,
    /// Standard deviation of the position.
    #[asterix(subfield = 2)]
    pub sdp: Option<PositionDeviation>,
    /// Standard deviation of the geometric height.
    #[asterix(subfield = 3, bits = 16, lsb = 1 / 2)]
    pub sdh: Option<Metres>,
}

/// The dilution of precision of a position.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 6)]
pub struct Dilution {
    /// Along the x axis.
    #[asterix(bits = 16, lsb = 1 / 4)]
    pub x: f64,
    /// Along the y axis.
    #[asterix(bits = 16, lsb = 1 / 4)]
    pub y: f64,
    /// Between the axes: a correlation in I020/500, and the signed root of the covariance in the expansion field.
    #[asterix(bits = 16, signed, lsb = 1 / 4)]
    pub xy: f64,
}

/// The standard deviation of a position.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 6)]
pub struct PositionDeviation {
    /// Along the x axis.
    #[asterix(bits = 16, lsb = 1 / 4)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(bits = 16, lsb = 1 / 4)]
    pub y: Metres,
    /// The correlation between the axes.
    #[asterix(bits = 16, signed, lsb = 1 / 4)]
    pub xy: f64,
}

/// I020/400: the receivers and transmitters that helped to locate the target.
///
/// The octets are one bit set, in which device 1 is the lowest bit of the last octet.
///
/// ```
/// use asterix_categories::cat020::v1_9::ContributingDevices;
///
/// let devices = ContributingDevices::from_numbers([1, 7, 14]).unwrap();
/// assert_eq!(devices.0, [0x20, 0x41]);
/// assert!(devices.numbers().eq([1, 7, 14]));
/// ```
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct ContributingDevices(#[asterix(rep)] pub Vec<u8>);

impl ContributingDevices {
    /// The shortest set of at least one octet that has these devices, unless a number is outside 1 to 2040.
    pub fn from_numbers(numbers: impl IntoIterator<Item = u16>) -> Option<Self> {
        let mut octets = vec![0];
        for number in numbers {
            let index = usize::from(number.checked_sub(1).filter(|&index| index < 255 * 8)?);
            octets.resize(octets.len().max(index / 8 + 1), 0);
            octets[index / 8] |= 1 << (index % 8);
        }
        octets.reverse();
        Some(Self(octets))
    }

    /// The numbers of the devices in the set, from the lowest.
    pub fn numbers(&self) -> impl Iterator<Item = u16> {
        (1..=u16::try_from(self.0.len() * 8).unwrap_or(u16::MAX)).filter(|&number| self.contains(number))
    }

    /// Whether the device with this number is in the set.
    pub fn contains(&self, number: u16) -> bool {
        let is_set = |index: u16| {
            self.0.iter().nth_back(usize::from(index / 8)).is_some_and(|octet| octet >> (index % 8) & 1 == 1)
        };
        number.checked_sub(1).is_some_and(is_set)
    }
}
