//! What all categories have in common, found by layout so that a user's own category is served too.

use asterix_categories::common::DataSource;
use asterix_core::layout::{ElementKind, Field, Layout};
use asterix_core::{Asterix, Value, View};

/// SAC and SIC, from item 010.
pub fn source(record: View<'_>) -> Option<DataSource> {
    DataSource::decode_exact(record.get("010")?.octets()).ok()
}

/// The fields of a view that are present. A single value has none.
pub fn fields_of<'a>(view: View<'a>) -> impl Iterator<Item = (&'static Field, View<'a>)> {
    let fields = match view.value() {
        Value::Fields(fields) => Some(fields),
        _ => None,
    };
    fields.into_iter().flatten()
}

pub fn number(view: View<'_>) -> Option<f64> {
    match view.value() {
        Value::Integer(value) => Some(value as f64),
        Value::Quantity(value) => Some(value),
        _ => None,
    }
}

/// Whether a layout is a time of day: 24 bits of 1/128 s.
pub fn is_time_of_day(layout: &Layout) -> bool {
    matches!(layout, Layout::Element(time) if (time.kind, time.bits, time.unit, time.lsb.denominator) == (ElementKind::Quantity, 24, "s", 128))
}

/// The first item that is a time of day, in seconds.
pub fn time_of_day(record: View<'_>) -> Option<f64> {
    fields_of(record).find(|(item, _)| is_time_of_day(item.layout)).and_then(|(_, time)| number(time))
}

/// Longitude and latitude, from the widest item that has `LAT` and `LON` in degrees and lies on the globe.
pub fn position(record: View<'_>) -> Option<(f64, f64)> {
    let angle = |item: View<'_>, name, limit: f64| {
        let field =
            item.get(name).filter(|field| matches!(field.layout(), Layout::Element(angle) if angle.unit == "°"))?;
        number(field).filter(|degrees| degrees.abs() <= limit)
    };
    let groups = fields_of(record).filter(|(item, _)| matches!(item.layout, Layout::Group(_)));
    let positions = groups
        .filter_map(|(item, view)| Some((item.layout.bits(), (angle(view, "LON", 180.0)?, angle(view, "LAT", 90.0)?))));
    positions.max_by_key(|(bits, _)| *bits).map(|(_, position)| position)
}
