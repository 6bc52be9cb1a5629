//! The frame of a GeoJSON file.

/// What stands between the coordinates of a feature and its properties.
pub const PROPERTIES: &[u8] = br#"},"properties":"#;

const OPENING: &[u8] = br#"{"type":"FeatureCollection","features":["#;

/// A feature collection, one feature a line.
#[derive(Clone, Debug, Default)]
pub struct FeatureCollection {
    is_open: bool,
}

impl FeatureCollection {
    /// Writes all that comes before the coordinates.
    pub fn open_feature(&mut self, geometry: &str, text: &mut Vec<u8>) {
        text.extend_from_slice(if std::mem::replace(&mut self.is_open, true) { b"," } else { OPENING });
        for part in ["\n", r#"{"type":"Feature","geometry":{"type":""#, geometry, r#"","coordinates":"#] {
            text.extend_from_slice(part.as_bytes());
        }
    }

    pub fn close(self, text: &mut Vec<u8>) {
        text.extend_from_slice(if self.is_open { b"" } else { OPENING });
        text.extend_from_slice(b"\n]}\n");
    }
}
