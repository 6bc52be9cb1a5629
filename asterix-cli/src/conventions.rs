//! What all categories have in common, found by layout so that a user's own category is served too.

use asterix_core::layout::{Field, Layout};
use asterix_core::{Value, View};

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
