//! Records as GeoJSON points.

use std::io::Write;

use super::feature_collection::{FeatureCollection, PROPERTIES};
use super::json_lines::JsonWriter;
use crate::analysis::targets::geodesy::Position;
use crate::shared::event::Record;

/// Writes a GeoJSON feature collection with a point for each record, whose properties are the record's JSON line.
///
/// ```
/// use asterix_io::export::GeoJsonWriter;
/// use asterix_io::targets::Locator;
/// use asterix_io::{Event, Input, JsonWriter, Options, Reader};
///
/// // A CAT020 report at 45° north and 22.5° west.
/// let input = Input::new("pasted", &b"14 0012 F0 0103 80 400000 00800000FFC00000"[..]);
/// let mut reader = Reader::new(input, asterix_categories::catalog(), Options::default());
/// let (mut locator, mut geojson, mut text) = (Locator::new(), GeoJsonWriter::new(JsonWriter::default()), Vec::new());
/// while let Some(event) = reader.next_event()? {
///     if let Event::Record(record) = event
///         && let Some(position) = locator.position(&record)
///     {
///         geojson.write(&record, position, &mut text);
///     }
/// }
/// geojson.finish(&mut text);
/// assert!(String::from_utf8(text)?.contains(r#""coordinates":[-22.5,45]},"properties":{"cat":20,"#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct GeoJsonWriter {
    collection: FeatureCollection,
    properties: JsonWriter,
}

impl GeoJsonWriter {
    /// One whose properties are written by `properties`.
    pub fn new(properties: JsonWriter) -> Self {
        Self { collection: FeatureCollection::default(), properties }
    }

    /// Appends the feature of a record. [`Locator::position`](crate::targets::Locator::position) gives its position.
    pub fn write(&mut self, record: &Record<'_>, position: Position, out: &mut Vec<u8>) {
        self.collection.open_feature("Point", out);
        // Writing to a `Vec` cannot fail.
        let _ = write!(out, "[{},{}]", position.lon, position.lat);
        out.extend_from_slice(PROPERTIES);
        self.properties.write(record, out);
        out.push(b'}');
    }

    /// Appends the end of the collection, without which it is no JSON.
    pub fn finish(self, out: &mut Vec<u8>) {
        self.collection.close(out);
    }
}
