//! The columns, and a target's value for each.

use crate::table::{Cell, Kind};
use crate::targets::target::Target;

/// The name, kind and unit of each.
pub const COLUMNS: [(&str, Kind, &str); 17] = [
    ("cat", Kind::Integer, ""),
    ("sac", Kind::Integer, ""),
    ("sic", Kind::Integer, ""),
    ("time", Kind::Time, ""),
    ("time_of_day", Kind::Double, "s"),
    ("track", Kind::Integer, ""),
    ("address", Kind::Text, ""),
    ("callsign", Kind::Text, ""),
    ("squawk", Kind::Text, ""),
    ("lat", Kind::Double, "°"),
    ("lon", Kind::Double, "°"),
    ("flight_level", Kind::Double, "FL"),
    ("height_ft", Kind::Double, "ft"),
    ("speed_kt", Kind::Double, "kt"),
    ("course", Kind::Double, "°"),
    ("vertical_rate_fpm", Kind::Double, "ft/min"),
    ("on_ground", Kind::Boolean, ""),
];

pub type Cells<'a> = [Cell<'a>; COLUMNS.len()];

/// Room for the text of an address and a squawk.
#[derive(Debug, Default)]
pub struct Spelling {
    address: [u8; 6],
    squawk: [u8; 4],
}

impl Spelling {
    #[inline]
    pub fn cells<'a>(&'a mut self, target: &'a Target) -> Cells<'a> {
        let integer = |value: Option<u32>| value.map_or(Cell::Null, |value| Cell::Integer(value.into()));
        let double = |value: Option<f64>| value.map_or(Cell::Null, Cell::Double);
        [
            Cell::Integer(target.category.into()),
            integer(target.source.map(|source| source.sac.into())),
            integer(target.source.map(|source| source.sic.into())),
            target.time.map_or(Cell::Null, Cell::Time),
            double(target.time_of_day),
            integer(target.track),
            target.address.map_or(Cell::Null, |address| digits(address.get(), 4, &mut self.address)),
            target.callsign.as_deref().map_or(Cell::Null, Cell::Text),
            target.squawk.map_or(Cell::Null, |squawk| digits(squawk.get().into(), 3, &mut self.squawk)),
            double(target.position.map(|position| position.lat)),
            double(target.position.map(|position| position.lon)),
            double(target.flight_level),
            double(target.height_ft),
            double(target.speed_kt),
            double(target.course),
            double(target.vertical_rate_fpm),
            target.on_ground.map_or(Cell::Null, Cell::Boolean),
        ]
    }
}

/// Fills `room` with digits of so many bits.
#[inline]
fn digits<const N: usize>(value: u32, bits: usize, room: &mut [u8; N]) -> Cell<'_> {
    *room =
        std::array::from_fn(|index| b"0123456789ABCDEF"[(value as usize >> (bits * (N - 1 - index))) % (1 << bits)]);
    Cell::Text(std::str::from_utf8(room).unwrap_or_default())
}
