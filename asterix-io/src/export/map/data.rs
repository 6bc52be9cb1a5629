//! The recording as JSON, which `page/data.js` describes and reads.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt::{self, Display};
use std::io::{self, Write};

use super::point::{Layer, Point, by_track};
use crate::analysis::targets::Site;
use crate::shared::conventions::Source;

/// The columns of `Point::values`, and how many steps of each make a unit.
const VALUES: [(&str, f64); 5] =
    [("flight_level", 100.0), ("height_ft", 100.0), ("speed_kt", 10.0), ("course", 10.0), ("vertical_rate_fpm", 1.0)];
/// JavaScript adds and subtracts whole numbers of up to this size exactly.
const MAX_STEPS: f64 = (1u64 << 52) as f64;

pub struct Data<'a> {
    pub title: &'a str,
    pub remarks: &'a [String],
    pub dated: bool,
    pub sites: &'a BTreeMap<Source, Site>,
    /// Sorted by track, then time.
    pub points: &'a [Point],
}

impl Data<'_> {
    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        write!(out, r#"{{"title":{},"dated":{},"remarks":"#, Text(self.title), self.dated)?;
        list(out, self.remarks.iter().map(|remark| Text(remark)))?;
        write!(out, r#","sites":"#)?;
        let sites = self.sites.iter().filter(|(_, site)| site.lat.is_finite() && site.lon.is_finite());
        list(
            out,
            sites.map(|(source, site)| format!(r#"{{"source":"{source}","lat":{},"lon":{}}}"#, site.lat, site.lon)),
        )?;
        self.write_tracks(out)?;
        self.write_columns(out)?;
        write!(out, "}}")
    }

    fn write_tracks(&self, out: &mut impl Write) -> io::Result<()> {
        let layers = Vec::from_iter(by_track(self.points).map(|track| track[0].layer).collect::<BTreeSet<_>>());
        let object = |Layer { local, source, category }: &Layer| {
            let source = source.map_or_else(|| "unnamed".to_owned(), |source| source.to_string());
            format!(r#"{{"source":"{source}","category":{category},"local":{local}}}"#)
        };
        write!(out, r#","layers":"#)?;
        list(out, layers.iter().map(object))?;
        write!(out, r#","tracks":"#)?;
        let index = |point: &Point| layers.partition_point(|layer| *layer < point.layer);
        list(out, by_track(self.points).flat_map(|track| [index(&track[0]), track.len()]))
    }

    fn write_columns(&self, out: &mut impl Write) -> io::Result<()> {
        write!(out, r#","columns":{{"flags":"#)?;
        column(out, 1.0, self.points.iter().map(|point| point.flags.into()))?;
        let mut add = |name: &str, per: f64, value: &mut dyn FnMut(&Point) -> f64| {
            if self.points.iter().all(|point| value(point).is_nan()) {
                return Ok(());
            }
            write!(out, ",\n\"{name}\":")?;
            column(out, per, self.points.iter().map(value))
        };
        // Metres are written in millions, so that they too are kept to a tenth or so.
        let place = |point: &Point, value: f64| if point.layer.local { value / 1e6 } else { value };
        add("east", 1e7, &mut |point| place(point, point.east))?;
        add("north", 1e7, &mut |point| place(point, point.north))?;
        add("time", 1e3, &mut |point| point.time)?;
        add("track", 1.0, &mut |point| point.track_number.map_or(f64::NAN, f64::from))?;
        for (index, (name, per)) in VALUES.into_iter().enumerate() {
            add(name, per, &mut |point| point.values[index].into())?;
        }
        let mut texts = Texts::default();
        add("address", 1.0, &mut |point| texts.index(point.address))?;
        add("callsign", 1.0, &mut |point| texts.index(point.callsign.as_ref()))?;
        add("squawk", 1.0, &mut |point| texts.index(point.squawk))?;
        write!(out, "}},\n\"texts\":")?;
        list(out, texts.in_order().into_iter().map(Text))
    }
}

/// Each text once.
#[derive(Default)]
struct Texts(HashMap<Box<str>, u32>);

impl Texts {
    fn index(&mut self, text: Option<impl Display>) -> f64 {
        let next = self.0.len() as u32;
        text.map_or(f64::NAN, |text| (*self.0.entry(text.to_string().into()).or_insert(next)).into())
    }

    fn in_order(&self) -> Vec<&str> {
        let mut texts = vec![""; self.0.len()];
        self.0.iter().for_each(|(text, &index)| texts[index as usize] = text);
        texts
    }
}

/// Writes each value as its difference from the one before, which is short.
fn column(out: &mut impl Write, per: f64, values: impl Iterator<Item = f64>) -> io::Result<()> {
    write!(out, r#"{{"per":{per},"steps":"#)?;
    let mut last = 0;
    let steps = values.map(|value| (value * per).round()).map(|steps| {
        Nullable((steps.abs() <= MAX_STEPS).then(|| steps as i64 - std::mem::replace(&mut last, steps as i64)))
    });
    list(out, steps)?;
    write!(out, "}}")
}

fn list(out: &mut impl Write, items: impl Iterator<Item: Display>) -> io::Result<()> {
    write!(out, "[")?;
    for (index, item) in items.enumerate() {
        write!(out, "{}{item}", if index == 0 { "" } else { "," })?;
    }
    write!(out, "]")
}

struct Nullable(Option<i64>);

impl Display for Nullable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(number) => number.fmt(f),
            None => f.write_str("null"),
        }
    }
}

/// A JSON string in which nothing means anything to HTML.
struct Text<'a>(&'a str);

impl Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        for unit in self.0.encode_utf16() {
            match u8::try_from(unit).map(char::from) {
                Ok(plain) if plain.is_ascii_alphanumeric() || " .,:;-_".contains(plain) => write!(f, "{plain}")?,
                _ => write!(f, "\\u{unit:04x}")?,
            }
        }
        f.write_str("\"")
    }
}
