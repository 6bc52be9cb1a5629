//! The position of a record that declares none.

use asterix_core::layout::Layout;
use asterix_core::{Value, View};

use super::geodesy::Position;

/// The position in the widest item that has `LAT` and `LON` in degrees and lies on the globe.
pub(super) fn position(record: View<'_>) -> Option<Position> {
    let Value::Fields(items) = record.value() else { return None };
    let groups = items.filter(|(item, _)| matches!(item.layout, Layout::Group(_)));
    let positions = groups.filter_map(|(item, view)| {
        Some((item.layout.bits(), Position::new(degrees(view.get("LAT")?)?, degrees(view.get("LON")?)?)?))
    });
    positions.max_by_key(|(bits, _)| *bits).map(|(_, position)| position)
}

fn degrees(field: View<'_>) -> Option<f64> {
    let is_angle = matches!(field.layout(), Layout::Element(element) if element.unit == "°");
    match field.value() {
        Value::Integer(degrees) if is_angle => Some(degrees as f64),
        Value::Quantity(degrees) if is_angle => Some(degrees),
        _ => None,
    }
}
