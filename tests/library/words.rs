//! Attribute words on types made for the purpose, each through both readers, JSON and serde.

use std::fmt::Debug;

use asterix_core::prelude::*;
use asterix_core::testing::assert_round_trips;
use asterix_core::{Catalog, DecodeErrorKind, Edition, EncodeErrorKind, View, json};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// `octets`, `value` and `text` are the same thing, by every route between them.
#[track_caller]
pub fn agree<T: Asterix + Debug + PartialEq + Serialize + DeserializeOwned>(octets: &[u8], value: T, text: &str) {
    assert_eq!(T::decode_exact(octets).unwrap(), value);
    assert_eq!(value.to_vec().unwrap(), octets);
    assert_eq!(T::measure(&[octets, &[0xFF]].concat()), Ok(octets.len()));
    assert_eq!(written::<T>(octets), text);
    let parsed: serde_json::Value = serde_json::from_str(text).unwrap();
    assert_eq!(serde_json::to_value(&value).unwrap(), parsed);
    assert_eq!(serde_json::from_str::<T>(text).unwrap(), value);
    assert!(matches!(T::decode(&octets[..octets.len() - 1]).unwrap_err().kind(), DecodeErrorKind::Truncated { .. }));
}

pub fn written<T: Asterix>(octets: &[u8]) -> String {
    let mut text = Vec::new();
    json::write(View::of::<T>(octets).unwrap(), &mut text);
    String::from_utf8(text).unwrap()
}

pub fn findings(value: &impl Asterix) -> Vec<String> {
    value.validate().iter().map(ToString::to_string).collect()
}

pub fn refusal(value: &impl Asterix) -> String {
    value.to_vec().unwrap_err().to_string()
}

pub fn json_refusal<T: DeserializeOwned + Debug>(text: &str) -> String {
    serde_json::from_str::<T>(text).unwrap_err().to_string()
}

/// Encodes `items` as a line in our own order, and as one that has to be parsed into a tree.
#[track_caller]
pub fn line<R: DataRecord + Clone + Debug + PartialEq + Send + Sync + 'static>(items: &str) -> Result<Vec<u8>, String> {
    let catalog = Catalog::from_iter([Edition::of::<R>()]);
    let lines = [
        format!(r#"{{"cat":200,"edition":"1.0","block":0,"items":{items}}}"#),
        format!(r#"{{"items":{items},"cat":200}}"#),
    ];
    let [direct, general] = lines.map(|line| {
        json::LineReader::new()
            .read(&line, &catalog)
            .map(|line| line.octets.to_vec())
            .map_err(|error| error.to_string())
    });
    assert_eq!(direct, general);
    direct
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 1)]
struct Quality {
    #[asterix(inverted, spare = 3)]
    stale: bool,
    #[asterix(bits = 4, unsigned, range = 0..=15)]
    pa: i8,
}

#[test]
fn inverted_and_unsigned() {
    agree(&[0x08], Quality { stale: true, pa: 8 }, r#"{"STALE":0,"PA":8}"#);
    agree(&[0x1F], Quality { stale: false, pa: 15 }, r#"{"STALE":1,"PA":15}"#);
    assert_eq!(Quality { stale: true, pa: -8 }.to_vec().unwrap(), [0x08]);
    assert_eq!(line::<Record>(r#"{"001":{"STALE":0,"PA":-1}}"#).unwrap(), [0x80, 0x0F]);
    for pa in [-9, 16] {
        assert_eq!(
            refusal(&Quality { stale: true, pa }),
            format!("Quality/PA: {pa} does not fit; the field holds 0 to 15")
        );
        assert!(line::<Record>(&format!(r#"{{"001":{{"STALE":0,"PA":{pa}}}}}"#)).is_err());
    }
}

/// Comm-B register 4,0.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(octets = 7)]
struct Intention {
    #[asterix(status, bits = 12, lsb = 16)]
    mcp: Option<Feet>,
    #[asterix(status, bits = 12, lsb = 16)]
    fms: Option<Feet>,
    #[asterix(status, bits = 12, lsb = 0.1, offset = 800, range = 800..=1100)]
    baro: Option<Hectopascals>,
    #[asterix(spare = 8, status)]
    modes: Option<Modes>,
    #[asterix(spare = 2, status, bits = 2)]
    source: Option<u8>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(bits = 3)]
struct Modes {
    vnav: bool,
    althold: bool,
    app: bool,
}

#[test]
fn status_and_offset() {
    let (altitude, baro) = (Some(Feet(37_008.0)), Some(Hectopascals(1013.2)));
    let real = Intention { mcp: altitude, fms: altitude, baro, ..Intention::default() };
    agree(&[0xC8, 0x4E, 0x42, 0x70, 0xA8, 0, 0], real, r#"{"MCP":37008.0,"FMS":37008.0,"BARO":1013.2}"#);
    agree(&[0; 7], Intention::default(), "{}");
    let modes = Some(Modes { vnav: false, althold: true, app: false });
    let late = Intention { modes, source: Some(0), ..Intention::default() };
    agree(&[0, 0, 0, 0, 0, 1, 0x44], late, r#"{"VNAV":0,"ALTHOLD":1,"APP":0,"SOURCE":0}"#);

    let stray = [0x7F, 0xF8, 0, 0, 0, 0, 0xE3];
    assert_eq!((Intention::decode_exact(&stray), &*written::<Intention>(&stray)), (Ok(Intention::default()), "{}"));
    let block = [&[200, 0, 11, 0x40], &stray[..]].concat();
    let raw = Catalog::from_iter([Edition::of::<Record>()]).raw_records(&block).next().unwrap().unwrap();
    assert_eq!(
        raw.validate().iter().map(|finding| &*finding.message).collect::<Vec<_>>(),
        ["MCP", "VNAV", "ALTHOLD", "APP", "SOURCE"].map(|name| format!("{name} has bits set, but its status is 0"))
    );
    let all = r#"{"002":{"MCP":16.0,"FMS":0.0,"BARO":800.0,"VNAV":0,"ALTHOLD":0,"APP":0,"SOURCE":0}}"#;
    assert_eq!(line::<Record>(all).unwrap(), [0x40, 0x80, 0x0C, 0, 0x20, 0, 1, 4]);
}

#[test]
fn every_step_with_an_offset_is_the_nearest_decimal() {
    #[derive(Asterix, Debug, PartialEq)]
    #[asterix(octets = 2)]
    struct Temperature(#[asterix(bits = 16, lsb = 1 / 4, offset = -273.15)] Celsius);

    for steps in 0..=u16::MAX {
        let temperature = Temperature::decode_exact(&steps.to_be_bytes()).unwrap();
        assert_eq!(temperature.0.0, format!("{}e-2", i32::from(steps) * 25 - 27_315).parse::<f64>().unwrap());
        assert_eq!(temperature.to_vec().unwrap(), steps.to_be_bytes());
    }
}

#[test]
fn status_and_offset_are_judged() {
    let pressure = |value| Intention { baro: Some(Hectopascals(value)), ..Intention::default() };
    assert_eq!(findings(&pressure(1100.0)), [""; 0]);
    assert_eq!(findings(&pressure(1100.1)), ["error: Intention/BARO: outside the range 800..=1100 (found 1100.1)"]);
    assert_eq!(refusal(&pressure(799.0)), "Intention/BARO: 799 does not fit; the field holds 800 to 1209.5 hPa");
    assert_eq!(json_refusal::<Intention>(r#"{"VNAV":1,"APP":0}"#), "Intention/ALTHOLD: is missing");
    assert_eq!(json_refusal::<Intention>(r#"{"MCP":0,"MCP":16}"#), "Intention/MCP: is given twice");
    assert!(json_refusal::<Intention>(r#"{"MPC":0}"#).starts_with(r#"Intention: unknown key "MPC""#));
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(extended)]
struct Weather {
    ws: bool,
    #[asterix(inverted)]
    gusty: bool,
    #[asterix(bits = 4, range = 1..=9, valid_if = "WS")]
    speed: u8,
    #[asterix(bits = 4, range = 1..=9, valid_unless = "NONE")]
    icing: u8,
    #[asterix(status, bits = 3)]
    cloud: Option<u8>,
    none: bool,
    #[asterix(fx, bits = 7, range = 1..=9, valid_if = "GUSTY")]
    gust: Option<u8>,
    #[asterix(fx, chunk = 2)]
    unknown: Extents,
}

#[test]
fn a_value_is_judged_only_while_its_flag_says_valid() {
    let calm = Weather {
        ws: false,
        gusty: false,
        speed: 0,
        icing: 0,
        cloud: None,
        none: true,
        gust: Some(0),
        unknown: Extents::default(),
    };
    assert_eq!(findings(&calm), [""; 0]);
    let paths =
        |weather: Weather| weather.validate().iter().map(|finding| finding.path.to_string()).collect::<Vec<_>>();
    assert_eq!(paths(Weather { ws: true, ..calm.clone() }), ["Weather/SPEED"]);
    assert_eq!(paths(Weather { none: false, ..calm.clone() }), ["Weather/ICING"]);
    assert_eq!(paths(Weather { gusty: true, ..calm.clone() }), ["Weather/GUST"]);
    assert_eq!(
        findings(&Weather { speed: 16, ..calm }),
        ["error: Weather/SPEED: 16 does not fit; the field holds 0 to 15"]
    );
}

#[test]
fn unknown_extents_of_two_octets() {
    let unknown = Extents::from_chunks(&[0x10, 0x21, 0x31, 0x40], 2).unwrap();
    let weather =
        Weather { ws: true, gusty: true, speed: 1, icing: 0, cloud: Some(2), none: true, gust: Some(3), unknown };
    let text = r#"{"WS":1,"GUSTY":0,"SPEED":1,"ICING":0,"CLOUD":2,"NONE":1,"GUST":3,"unknown":"10213140"}"#;
    agree(&[0x84, 0x2B, 0x07, 0x10, 0x21, 0x31, 0x40], weather.clone(), text);
    let chain = "extents of 2 octets in which every FX bit is set but the last";
    let narrow = Weather { unknown: Extents::try_from(&[0x10][..]).unwrap(), ..weather };
    assert_eq!(refusal(&narrow), format!("Weather/unknown: these are not {chain}"));
    assert!(json_refusal::<Weather>(&text.replace("3140", "")).contains(chain));
    assert!([0, 3, usize::MAX].iter().all(|&chunk| Extents::from_chunks(&[0x10, 0x20], chunk).is_err()));
}

#[derive(Asterix, Clone, Debug, PartialEq)]
struct Summary(#[asterix(rep)] String);

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 4)]
struct Label(Ascii<4>);

#[derive(Asterix, Clone, Debug, PartialEq)]
struct Cells(#[asterix(rep, chunk = 4, may_be_empty)] Bytes);

#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "001")]
    quality: Option<Quality>,
    #[asterix(frn = 2, item = "002")]
    intention: Option<Intention>,
    #[asterix(frn = 3, item = "003", rep)]
    text: Option<String>,
    #[asterix(frn = 4, item = "004", rep, chunk = 256)]
    video: Option<Bytes>,
    #[asterix(frn = 5, item = "005", rep, chunk = 2)]
    pairs: Option<Vec<u8>>,
    #[asterix(frn = 6, item = "006", bits = 8, lsb = 360 / 2^8)]
    heading: Option<Degrees>,
    #[asterix(frn = 7, item = "SP", explicit)]
    label: Option<Content<Label>>,
    #[asterix(frn = 8, item = "RE", explicit)]
    summary: Option<Content<Summary>>,
}

#[test]
fn counted_text_keeps_every_character() {
    agree(b"\x04A\"  ", Summary("A\"  ".into()), r#""A\"  ""#);
    agree(b"\x03\xC3\xA9\x1B", Summary("Ã©\u{1B}".into()), r#""\u00C3\u00A9\u001B""#);
    assert_eq!(Summary("é".repeat(255)).to_vec().unwrap().len(), 256);
    assert_eq!(line::<Record>(r#"{"003":"OK "}"#).unwrap(), b"\x20\x03OK ");
    assert_eq!(refusal(&Summary("1 €".into())), "Summary: '€' is not a Latin-1 character");
    assert_eq!(line::<Record>(r#"{"003":"€"}"#).unwrap_err(), "I200/003: '€' is not a Latin-1 character");
    assert_eq!(refusal(&Summary("A".repeat(256))), "Summary: 256 repetitions do not fit; REP counts at most 255");
    assert_eq!(findings(&Summary(String::new())), ["error: Summary: REP is 0, but must be at least 1"]);
}

#[test]
fn octets_are_counted_in_chunks() {
    agree(
        &[2, 1, 2, 3, 4, 5, 6, 0xAB, 0x20],
        Cells(vec![1, 2, 3, 4, 5, 6, 0xAB, 0x20].into()),
        r#""010203040506AB20""#,
    );
    agree(&[0], Cells(Bytes::new()), r#""""#);
    assert_eq!(findings(&Cells(Bytes::new())), [""; 0]);
    assert_eq!(
        refusal(&Cells(vec![0; 5].into())),
        "Cells: REP counts chunks of 4 octets, and 5 is no multiple of that"
    );
    assert_eq!(Cells(vec![0; 1024].into()).to_vec().unwrap_err().kind(), EncodeErrorKind::Repetitions);
    assert_eq!(line::<Record>(r#"{"005":"cafe"}"#).unwrap(), [0x08, 1, 0xCA, 0xFE]);
    for bad in ["CA", "CAF", "CAFG", "CA:E", "CA@E", "CA`E", "CA/E"] {
        assert!(line::<Record>(&format!(r#"{{"005":"{bad}"}}"#)).unwrap_err().starts_with("I200/005: "), "{bad}");
    }
}

#[test]
fn the_largest_video_block_survives_json_and_reuse() {
    let cells: Vec<u8> = (0..254 * 256u32).map(|index| (index % 251) as u8).collect();
    let octets = [&[0x10, 254], &cells[..]].concat();
    let mut record = Record { text: Some("old".into()), video: Some(vec![9; 256].into()), ..Record::default() };
    assert_eq!(record.decode_into(&octets), Ok(&[][..]));
    assert_eq!(record, Record { video: Some(cells.clone().into()), ..Record::default() });
    assert_eq!(record.to_vec().unwrap(), octets);
    let hex: String = cells.iter().map(|cell| format!("{cell:02X}")).collect();
    let items = format!(r#"{{"004":"{hex}"}}"#);
    assert_eq!(written::<Record>(&octets), items);
    assert_eq!(serde_json::to_value(&record).unwrap()["items"]["004"], hex);
    assert_eq!(line::<Record>(&items).unwrap(), octets);
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 1, select = "FAMILY")]
enum Message {
    #[asterix(case = 0, reserved)]
    Invalid {
        #[asterix(bits = 4)]
        nature: u8,
    },
    #[asterix(other)]
    Other {
        #[asterix(bits = 4)]
        family: u8,
        #[asterix(bits = 4)]
        nature: u8,
    },
    #[asterix(case = [4..=5, 1])]
    Height {
        #[asterix(name = "FAMILY", bits = 4)]
        code: u8,
        #[asterix(bits = 4, lsb = 100)]
        height: Feet,
    },
}

#[test]
fn a_variant_for_several_codes_keeps_the_code() {
    agree(&[0x03], Message::Invalid { nature: 3 }, r#"{"FAMILY":0,"NATURE":3}"#);
    for code in 1..16 {
        if [1, 4, 5].contains(&code) {
            agree(
                &[code << 4 | 2],
                Message::Height { code, height: Feet(200.0) },
                &format!(r#"{{"FAMILY":{code},"HEIGHT":200.0}}"#),
            );
        } else {
            agree(
                &[code << 4 | 2],
                Message::Other { family: code, nature: 2 },
                &format!(r#"{{"FAMILY":{code},"NATURE":2}}"#),
            );
        }
    }
    for family in [0, 4, 16] {
        assert_eq!(
            refusal(&Message::Other { family, nature: 0 }),
            format!("Message: code {family} does not select this variant")
        );
    }
    assert!(Message::Height { code: 2, height: Feet(0.0) }.to_vec().is_err());
    let judged = |octet| findings(&Message::decode_exact(&[octet]).unwrap());
    assert_eq!(judged(0x50), [""; 0]);
    assert_eq!(judged(0x00), ["warning: Message/FAMILY: reserved code (found 0)"]);
    assert_eq!(judged(0x20), ["warning: Message/FAMILY: reserved code (found 2)"]);
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0", select = "000")]
enum Link {
    #[asterix(case = [0..=4, 9])]
    Down(Narrow),
    #[asterix(other)]
    Unknown(Narrow),
    #[asterix(case = 6..9)]
    Up(Wide),
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(uap)]
struct Narrow {
    #[asterix(frn = 1, item = "000")]
    kind: Option<u8>,
    #[asterix(frn = 2, item = "001")]
    value: Option<u8>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(uap)]
struct Wide {
    #[asterix(frn = 1, item = "000")]
    kind: Option<u8>,
    #[asterix(frn = 2, item = "002")]
    value: Option<u16>,
}

#[test]
fn several_codes_select_one_uap() {
    for code in 0..=255 {
        let (kind, narrow) = (Some(code), Narrow { kind: Some(code), value: Some(7) });
        let (record, octets, item) = match code {
            0..=4 | 9 => (Link::Down(narrow), vec![0xC0, code, 7], "001"),
            6..=8 => (Link::Up(Wide { kind, value: Some(7) }), vec![0xC0, code, 0, 7], "002"),
            _ => (Link::Unknown(narrow), vec![0xC0, code, 7], "001"),
        };
        let items = format!(r#"{{"000":{code},"{item}":7}}"#);
        assert_eq!((Link::decode_exact(&octets).as_ref(), record.to_vec().as_ref()), (Ok(&record), Ok(&octets)));
        assert_eq!((written::<Link>(&octets), line::<Link>(&items)), (items, Ok(octets)));
    }
    let wrong = Link::Unknown(Narrow { kind: Some(4), value: None });
    assert_eq!(wrong.to_vec().unwrap_err().kind(), EncodeErrorKind::WrongProfile);
}

#[test]
fn one_of_several_items() {
    #[derive(Asterix)]
    #[asterix(category = 200, edition = "1.0", report_type = "000")]
    struct Video {
        #[asterix(frn = 1, item = "000")]
        kind: Option<u8>,
        #[asterix(frn = 2, item = "040", at_least_one_of = ["040", "041"])]
        nano: Option<u8>,
        #[asterix(frn = 3, item = "041")]
        femto: Option<u8>,
        #[asterix(frn = 4, item = "050", required_for = [2], exactly_one_of = ["050", "051"])]
        low: Option<u8>,
        #[asterix(frn = 5, item = "051", expected, at_least_one_of = ["051", "040"])]
        high: Option<u8>,
    }

    let judged = |octets: &[u8]| findings(&Video::decode_exact(octets).unwrap());
    assert_eq!(judged(&[0xE0, 1, 0, 0]), [""; 0]);
    assert_eq!(judged(&[0xA8, 2, 0, 0]), [""; 0]);
    assert_eq!(judged(&[0xD8, 2, 0, 0, 0]), ["error: I200/051: must not be sent with I200/050"]);
    assert_eq!(
        judged(&[0x80, 2]),
        [
            "error: I200/040: one of I200/040, I200/041 is mandatory, but all are absent",
            "error: I200/050: one of I200/050, I200/051 is mandatory in report type 2, but all are absent",
            "warning: I200/051: one of I200/051, I200/040 is expected, but all are absent",
        ]
    );
}

#[test]
fn a_full_circle_closes() {
    #[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
    #[asterix(octets = 5)]
    struct Angles {
        #[asterix(bits = 7, lsb = 360 / 2^7, spare = 1, range = 0..360)]
        heading: Degrees,
        #[asterix(bits = 8, signed, lsb = 180 / 2^7)]
        lon: Degrees,
        #[asterix(bits = 8, signed, lsb = 180 / 2^7, range = -90..=90)]
        lat: Degrees,
        #[asterix(bits = 8, lsb = 360 / 2^8, unit = "°")]
        plain: f64,
        #[asterix(bits = 8, lsb = 360 / 2^8)]
        length: Metres,
    }

    let zero = Angles::default();
    let last = Angles { heading: Degrees(358.5), lon: Degrees(179.0), plain: 359.0, ..zero };
    assert_eq!(last.to_vec().unwrap(), [127, 127, 0, 255, 0]);
    let past = Angles { heading: Degrees(359.5), lon: Degrees(179.9), plain: 360.0, ..zero };
    assert_eq!(past.to_vec().unwrap(), [0, 0x80, 0, 0, 0]);
    assert_eq!(findings(&past), [""; 0]);
    assert_eq!(line::<Record>(r#"{"006":359.9}"#).unwrap(), [0x04, 0]);
    assert!(line::<Record>(r#"{"006":361.5}"#).is_err());
    for wrong in [
        Angles { heading: Degrees(363.0), ..zero },
        Angles { heading: Degrees(-3.0), ..zero },
        Angles { lat: Degrees(180.0), ..zero },
        Angles { length: Metres(359.9), ..zero },
    ] {
        assert!(wrong.to_vec().is_err(), "{wrong:?}");
    }
}

#[test]
fn raw_content_is_never_taken_for_text() {
    for (octets, items) in [
        (&b"\x02\x05CAFE"[..], r#"{"SP":"CAFE"}"#),
        (b"\x02\x05    ", r#"{"SP":""}"#),
        (b"\x02\x03\xCA\xFE", r#"{"SP":{"raw":"CAFE"}}"#),
        (b"\x02\x01", r#"{"SP":{"raw":""}}"#),
        (b"\x02\x04\xCA\xFE\x00", r#"{"SP":"CAFE00"}"#),
        (b"\x01\x80\x04\x02CA", r#"{"RE":"CA"}"#),
        (b"\x01\x80\x02\xCA", r#"{"RE":{"raw":"CA"}}"#),
    ] {
        assert_eq!(written::<Record>(octets), items);
        assert_eq!(serde_json::to_string(&View::of::<Record>(octets).unwrap()).unwrap(), items);
        assert_eq!(line::<Record>(items).unwrap(), octets);
    }
    assert!(line::<Record>(r#"{"SP":{"raw":"CAFE","more":1}}"#).is_err());
}

#[test]
fn a_callsign_parses_as_its_error_says() {
    for code in 0..64 {
        let callsign = Callsign::new(code << 42 | 1).unwrap();
        assert_eq!(callsign.to_string().parse(), Ok(callsign));
    }
    assert_eq!("RYR-12".parse::<Callsign>().unwrap().to_string(), "RYR-12");
    for wrong in ["ryr12", "RYR~12", "RYR123456"] {
        let error = wrong.parse::<Callsign>().unwrap_err().to_string();
        assert_eq!(error, "expected at most 8 capital letters, digits, spaces or ASCII signs up to `_`");
    }
}

#[test]
fn random_values_round_trip() {
    assert_round_trips::<Record>();
    assert_round_trips::<Weather>();
    assert_round_trips::<Message>();
    assert_round_trips::<Link>();
}
