//! The columns, and a target's value for each.

use crate::analysis::targets::target::Target;
use crate::export::table::{Cell, Kind, Row};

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

/// A target, with the text of its address and squawk.
pub struct TargetRow<'t> {
    target: &'t Target,
    address: Option<[u8; 6]>,
    squawk: Option<[u8; 4]>,
}

impl<'t> TargetRow<'t> {
    #[inline]
    pub fn of(target: &'t Target) -> Self {
        let address = target.address.map(|address| digits(address.get(), 4));
        Self { target, address, squawk: target.squawk.map(|squawk| digits(squawk.get().into(), 3)) }
    }

    pub fn to_cells(&self) -> Cells<'_> {
        let mut cells = [Cell::Null; COLUMNS.len()];
        self.each(|column, cell| cells[column] = cell);
        cells
    }
}

impl Row for TargetRow<'_> {
    #[inline(always)]
    fn each<'r>(&'r self, mut put: impl FnMut(usize, Cell<'r>)) {
        let integer = |value: Option<u32>| value.map_or(Cell::Null, |value| Cell::Integer(value.into()));
        let double = |value: Option<f64>| value.map_or(Cell::Null, Cell::Double);
        let text = |digits: &'r [u8]| Cell::Text(std::str::from_utf8(digits).unwrap_or_default());
        let target = self.target;
        put(0, Cell::Integer(target.category.into()));
        put(1, integer(target.source.map(|source| source.sac.into())));
        put(2, integer(target.source.map(|source| source.sic.into())));
        put(3, target.time.map_or(Cell::Null, Cell::Time));
        put(4, double(target.time_of_day));
        put(5, integer(target.track));
        put(6, self.address.as_ref().map_or(Cell::Null, |digits| text(digits)));
        put(7, target.callsign.as_deref().map_or(Cell::Null, Cell::Text));
        put(8, self.squawk.as_ref().map_or(Cell::Null, |digits| text(digits)));
        put(9, double(target.position.map(|position| position.lat)));
        put(10, double(target.position.map(|position| position.lon)));
        put(11, double(target.flight_level));
        put(12, double(target.height_ft));
        put(13, double(target.speed_kt));
        put(14, double(target.course));
        put(15, double(target.vertical_rate_fpm));
        put(16, target.on_ground.map_or(Cell::Null, Cell::Boolean));
    }
}

/// `N` digits of so many bits.
#[inline]
fn digits<const N: usize>(value: u32, bits: usize) -> [u8; N] {
    std::array::from_fn(|index| b"0123456789ABCDEF"[(value as usize >> (bits * (N - 1 - index))) % (1 << bits)])
}
