//! Three made-up SP fields, each derived from its interface document, in every output.

use std::net::Ipv4Addr;

use asterix_core::prelude::*;
use asterix_core::testing::assert_round_trips;
use asterix_core::{Catalog, Edition};
use asterix_io::export::Description;
use asterix_io::table::{Columns, FieldName, Filter, Format, Table};
use asterix_io::{Event, Input, Listing, Options, Reader};

use crate::support::hex;
use crate::tables::parquet;

/// Receivers.
///
/// Octet 1: the version in bits 8 to 5, and 1 in bit 1 during a test. Octet 2: the number of receivers. Each then has
/// its number in two octets, its state in the top two bits of the third, and its level in dBm as sign and magnitude in
/// the fourth. The name of the software fills the rest of the field.
#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(sequence)]
struct Receivers {
    #[asterix(bits = 4)]
    version: u8,
    #[asterix(spare = 3)]
    test: bool,
    /// The receivers that saw the target.
    #[asterix(rep)]
    used: Vec<Receiver>,
    #[asterix(rest)]
    software: String,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 4)]
struct Receiver {
    id: u16,
    #[asterix(spare_after = 6)]
    state: State,
    #[asterix(bits = 8, sign_magnitude, lsb = 1)]
    level: DecibelMilliwatts,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(bits = 2)]
enum State {
    Off,
    Running,
    Degraded,
    Failed,
}

/// Log.
///
/// Entries fill the field, each with its type first. Type 1 has the air temperature as a float, low octet first. Type 2
/// has the day of a restart as YYMMDD in decimal digits, then a counted text. Later types will have a count of octets.
#[derive(Asterix, Clone, Debug, PartialEq)]
struct Log(#[asterix(rest)] Vec<Entry>);

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(select = "TYPE")]
enum Entry {
    /// The temperature was read.
    #[asterix(case = 1)]
    Temperature {
        #[asterix(float, bits = 32, little_endian)]
        air: Celsius,
    },
    #[asterix(case = 2)]
    Restart {
        day: Bcd<6>,
        #[asterix(rep)]
        cause: String,
    },
    #[asterix(other)]
    Later {
        r#type: u8,
        #[asterix(rep, may_be_empty)]
        data: Bytes,
    },
}

/// Survey.
///
/// The IPv4 address of the unit, low octet first; its latitude and longitude as floats; and the gains of four sectors, in
/// six bits of two's complement and steps of 0.5 dB each.
#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 15)]
struct Survey {
    #[asterix(wire = u32, little_endian)]
    host: Ipv4Addr,
    #[asterix(float, bits = 32)]
    lat: Degrees,
    #[asterix(float, bits = 32)]
    lon: Degrees,
    /// The gain of each sector.
    #[asterix(bits = 6, signed, lsb = 1 / 2)]
    gains: [Decibels; 4],
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0", target(wgs84 = ("SP3/LAT", "SP3/LON")))]
struct Record {
    #[asterix(frn = 1, item = "SP", explicit)]
    receivers: Option<Content<Receivers>>,
    #[asterix(frn = 2, item = "SP2", explicit)]
    log: Option<Content<Log>>,
    #[asterix(frn = 3, item = "SP3", explicit)]
    survey: Option<Content<Survey>>,
}

/// Two records. The second has only a survey, whose latitude is NaN.
const BLOCKS: &str = "C8 0033 E0  0D 21 02 0007 40 D0 0102 80 05 7632  12 01 6666AA41 02 261224 03 555053 09 02 CAFE
                      10 0100000A 42360000 C0E80000 05F800
                      C8 0014 20  10 0100000A 7FC00000 C0E80000 000000";

fn catalog() -> Catalog {
    Catalog::from_iter([Edition::of::<Record>()])
}

fn each_record(mut visit: impl FnMut(&asterix_io::Record<'_>)) {
    let mut reader =
        Reader::new(Input::new("made up", std::io::Cursor::new(hex(BLOCKS))), catalog(), Options::default());
    while let Some(event) = reader.next_event().unwrap() {
        let Event::Record(record) = event else { panic!("{event:?}") };
        visit(&record);
    }
}

fn table(format: Format) -> Vec<u8> {
    let mut table = Table::new(Vec::new(), format, Columns::all());
    each_record(|record| table.write(record).unwrap());
    assert_eq!(table.omissions(), []);
    table.finish().unwrap()
}

#[test]
fn they_decode_to_the_values_of_their_documents() {
    let record = Record::decode_exact(&hex(BLOCKS)[3..0x33]).unwrap();
    let used = vec![
        Receiver { id: 7, state: State::Running, level: DecibelMilliwatts(-80.0) },
        Receiver { id: 258, state: State::Degraded, level: DecibelMilliwatts(5.0) },
    ];
    assert_eq!(record.receivers, Some(Receivers { version: 2, test: true, used, software: "v2".into() }.into()));
    let entries = vec![
        Entry::Temperature { air: Celsius(21.3f32.into()) },
        Entry::Restart { day: Bcd::new(261_224).unwrap(), cause: "UPS".into() },
        Entry::Later { r#type: 9, data: hex("CAFE").into() },
    ];
    assert_eq!(record.log, Some(Log(entries).into()));
    let gains = [0.5, 15.5, -16.0, 0.0].map(Decibels);
    assert_eq!(
        record.survey,
        Some(Survey { host: [10, 0, 0, 1].into(), lat: Degrees(45.5), lon: Degrees(-7.25), gains }.into())
    );
    assert_round_trips::<Record>();
}

#[test]
fn they_are_columns_of_csv() {
    let expected = [
        "cat,edition,block,time,src,dst,time_of_day,SP/VERSION,SP/TEST,SP/USED,SP/SOFTWARE,SP2,SP3/HOST,SP3/LAT,SP3/LON,\
         SP3/GAINS,suspect",
        concat!(
            r#"200,1.0,0,,,,,2,1,"[{""ID"":7,""STATE"":1,""LEVEL"":-80.0},{""ID"":258,""STATE"":2,""LEVEL"":5.0}]",v2,"#,
            r#""[{""TYPE"":1,""AIR"":21.3},{""TYPE"":2,""DAY"":261224,""CAUSE"":""UPS""},{""TYPE"":9,""DATA"":""CAFE""}]","#,
            r#"167772161,45.5,-7.25,"[0.5,15.5,-16.0,0.0]","#
        ),
        r#"200,1.0,1,,,,,,,,,,167772161,NaN,-7.25,"[0.0,0.0,0.0,0.0]","#,
    ];
    assert_eq!(String::from_utf8(table(Format::Csv)).unwrap().lines().collect::<Vec<_>>(), expected);
}

#[test]
fn they_are_typed_columns_of_parquet() {
    let (rows, units) = parquet(table(Format::Parquet));
    let cells = [
        r#"SP/USED=[{ID: 7, STATE: 1, LEVEL: -8E1}, {ID: 258, STATE: 2, LEVEL: 5.0}] SP/SOFTWARE="v2""#,
        r#"SP2=[{TYPE: 1, AIR: 21.3, DAY: null, CAUSE: null, DATA: null}, {TYPE: 2, AIR: null, DAY: 261224, CAUSE: "UPS","#,
        "SP3/LAT=45.5 SP3/LON=-7.25E0 SP3/GAINS=[0.5, 15.5, -1.6E1, ",
    ];
    cells.iter().for_each(|cell| assert!(rows[0].contains(cell), "{cell} in {}", rows[0]));
    assert!(rows[1].contains("SP3/LAT=NaN"), "{}", rows[1]);
    assert!(units.contains(r#""SP2/AIR":"°C""#) && units.contains(r#""SP3/GAINS":"dB""#), "{units}");
}

#[test]
fn conditions_reach_into_them() {
    let passed = |condition: &str| {
        let mut filter = Filter::new([condition.parse()?], &catalog(), &[])?;
        let mut passed = Vec::new();
        each_record(|record| passed.extend(filter.passes(&record.raw).then_some(record.origin.block)));
        Ok::<_, asterix_io::table::FieldError>(passed)
    };
    let of_first = [
        "SP/USED/LEVEL<-79",
        "SP/USED/1/ID=258",
        "SP/SOFTWARE=V2",
        "SP2/AIR=21.3",
        "SP2/AIR=21.299999237060547",
        "SP2/DAY=261224",
        "SP2/1/CAUSE=UPS",
        "SP3/LAT>45.4",
        "SP3/GAINS=-16",
    ];
    of_first.iter().for_each(|condition| assert_eq!(passed(condition), Ok(vec![0]), "{condition}"));
    ["SP2/AIR=21.4", "SP3/LAT>45.6", "SP3/GAINS/0=-16"]
        .iter()
        .for_each(|it| assert_eq!(passed(it), Ok(vec![]), "{it}"));
    for never in ["SP/USED/LEVEL=-128", "SP2/DAY=1000000", "SP2/AIR=1e39", "SP2/AIRR=1", "SP3/GAINS/4=0"] {
        assert!(passed(never).is_err(), "{never}");
    }
}

#[test]
fn they_are_listed_and_described() {
    let (mut listing, mut text) = (Listing::default(), Vec::new());
    each_record(|record| listing.write(&record.raw, &mut text));
    let text = String::from_utf8(text).unwrap();
    for part in
        ["LEVEL   -80 dBm\n", "SOFTWARE    v2\n", "AIR       21.3 °C\n", "DAY       261224\n", "[2]       -16 dB\n"]
    {
        assert!(text.contains(part), "{part:?} in\n{text}");
    }

    let described = |item| Description::of_field(Edition::of::<Record>(), &FieldName::new(item)).unwrap().to_string();
    let text = ["SP", "SP2", "SP3"].map(described).concat();
    let parts = [
        "|              VERSION              |          spare           |  TEST  |",
        "I200/SP/USED  The receivers that saw the target\nA REP octet",
        "LSB 1 dBm, a sign bit, then the magnitude",
        "As many Latin-1 characters as the length leaves room for.",
        "As many of these as the length leaves room for:",
        "Where TYPE is 1: The temperature was read.",
        "in °C, IEEE 754 float, low octet first",
        "decimal digits of 4 bits",
        "Where TYPE is 0, 3 to 255: Later",
        "GAINS  The gain of each sector\n4 of these:",
    ];
    parts.iter().for_each(|part| assert!(text.contains(part), "{part:?} in\n{text}"));
}

#[test]
fn a_float_places_a_target_unless_it_is_no_number() {
    let (mut locator, mut positions) = (asterix_io::targets::Locator::default(), Vec::new());
    each_record(|record| {
        positions.push(locator.target(record).and_then(|target| target.position).map(|at| (at.lat, at.lon)))
    });
    assert_eq!(positions, [Some((45.5, -7.25)), None]);
}
