//! A category of the user's own, with units and flags that no shipped one has.

use asterix_core::prelude::*;
use asterix_core::{Catalog, Edition};
use asterix_io::targets::Position;
use asterix_io::{Event, Input, Options, Reader};

use crate::support::{spelled, with_site};

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
#[asterix(target(
    source = "020",
    time_of_day = "030",
    callsign = "040",
    flight_level = "050/LEVEL",
    speed = "050/SPEED",
    on_ground = "050/LANDED",
    polar = ("060", "061"),
))]
struct Drone {
    #[asterix(frn = 1, item = "020")]
    station: Option<asterix_categories::common::DataSource>,
    #[asterix(frn = 2, item = "030", bits = 32, lsb = 1)]
    time: Option<Milliseconds>,
    #[asterix(frn = 3, item = "040", rep)]
    name: Option<String>,
    #[asterix(frn = 4, item = "050")]
    motion: Option<Motion>,
    #[asterix(frn = 5, item = "060", bits = 8, lsb = 1)]
    range: Option<Feet>,
    #[asterix(frn = 6, item = "061", bits = 8, lsb = 1)]
    azimuth: Option<Degrees>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 2)]
struct Motion {
    #[asterix(inverted)]
    landed: bool,
    measured: bool,
    #[asterix(bits = 6, lsb = 100, valid_if = "MEASURED")]
    level: Feet,
    #[asterix(status, bits = 7, lsb = 1)]
    speed: Option<Knots>,
}

#[test]
fn its_declarations_are_followed() {
    let file = b"\xC8\x00\x1C\xFC\x01\x02\x00\x00\x05\xDC\x0ASURVEY-123\xC5\x8A\x00\x00\x10\x05\x0A";
    let catalog = Catalog::from_iter([Edition::of::<Drone>()]);
    let targets = Reader::new(Input::new("input", &file[..]), catalog, Options::default()).targets(with_site());
    let targets: Vec<_> = targets.map(Result::unwrap).collect();
    assert_eq!(
        spelled(&targets[0]),
        "time_of_day=1.5 callsign=SURVEY-123 lat=45 lon=22.5 flight_level=5 speed_kt=10 on_ground=false"
    );
    assert_eq!((targets[1].flight_level, targets[1].speed_kt, targets[1].on_ground), (None, None, Some(true)));
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 201, edition = "1.0")]
struct Beacon {
    #[asterix(frn = 1, item = "020")]
    place: Option<Place>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 4)]
struct Place {
    #[asterix(bits = 16, signed, lsb = 1 / 100)]
    lat: Degrees,
    #[asterix(bits = 16, signed, lsb = 1 / 100)]
    lon: Degrees,
}

#[test]
fn a_record_that_declares_nothing_is_drawn_at_its_lat_and_lon() {
    let (file, catalog) = ([201, 0, 8, 0x80, 0, 100, 0, 200], Catalog::from_iter([Edition::of::<Beacon>()]));
    let mut reader = Reader::new(Input::new("input", &file[..]), catalog, Options::default());
    let Ok(Some(Event::Record(record))) = reader.next_event() else { panic!("no record") };
    assert_eq!(with_site().position(&record), Some(Position { lat: 1.0, lon: 2.0 }));
}
