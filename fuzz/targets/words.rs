//! A record with every attribute word that bears on the octets. Both readers agree on any input, and what decodes comes
//! back from its octets and from JSON.
#![no_main]

use asterix_core::json::{self, LineReader};
use asterix_core::prelude::*;
use asterix_core::{Block, BlockWriter, Catalog, Edition, pick};

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0", one_per_block)]
struct Record {
    #[asterix(frn = 1, item = "010")]
    values: Option<Values>,
    #[asterix(frn = 2, item = "020", exactly_one_of = ["020", "030"])]
    choice: Option<Choice>,
    #[asterix(frn = 3, item = "030", rep)]
    text: Option<String>,
    #[asterix(frn = 4, item = "040", rep, chunk = 4)]
    cells: Option<Bytes>,
    #[asterix(frn = 5, item = "050")]
    wide: Option<Wide>,
    #[asterix(frn = 6, item = "060", rep)]
    list: Option<Vec<Values>>,
    #[asterix(frn = 7, item = "RE", explicit)]
    name: Option<Content<Name>>,
    #[asterix(frn = 8, item = "SP", explicit)]
    nested: Option<Content<Wide>>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 2)]
struct Name(Ascii<2>);

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 5)]
struct Values {
    #[asterix(status, bits = 12, lsb = 1 / 10, offset = 800)]
    pressure: Option<Hectopascals>,
    #[asterix(inverted)]
    available: bool,
    #[asterix(bits = 7, lsb = 360 / 2^7, valid_if = "AVAILABLE", range = 0..180)]
    heading: Degrees,
    #[asterix(bits = 4, unsigned)]
    accuracy: i8,
    #[asterix(status, bits = 12, signed, lsb = 2^(-4), spare = 2)]
    rate: Option<Knots>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 1, select = "KIND")]
enum Choice {
    #[asterix(case = 0..=2)]
    Low {
        #[asterix(bits = 3)]
        kind: u8,
        #[asterix(bits = 5, lsb = 25)]
        height: Feet,
    },
    #[asterix(case = [3, 5])]
    Odd {
        #[asterix(bits = 3)]
        kind: u8,
        #[asterix(bits = 4, spare = 1)]
        count: u8,
    },
    #[asterix(other)]
    Other {
        #[asterix(bits = 3)]
        kind: u8,
        #[asterix(bits = 5)]
        rest: u8,
    },
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(extended)]
struct Wide {
    #[asterix(bits = 15)]
    first: u16,
    #[asterix(fx, chunk = 2)]
    unknown: Extents,
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let decoded = Record::decode(data);
    assert_eq!(Record::measure(data), decoded.clone().map(|(_, rest)| data.len() - rest.len()));
    let picked = pick!(Record { text, nested }, data);
    assert_eq!(picked, decoded.clone().map(|(record, rest)| ((record.text, record.nested), rest)));

    let (edition, mut writer) = (Edition::of::<Record>(), BlockWriter::new());
    writer.push_octets(200, &data[..data.len().min(60_000)]).unwrap();
    let Some(Ok(raw)) = Block::parse(writer.octets()).unwrap().0.raw_records(edition).next() else { return };
    raw.validate();
    let octets = raw.decode().unwrap().to_vec().unwrap();
    if let Ok((record, _)) = decoded {
        assert_eq!(Record::decode_exact(&octets).unwrap().to_vec().unwrap(), record.to_vec().unwrap());
    }
    let mut line = br#"{"cat":200,"edition":"1.0","block":0,"#.to_vec();
    json::write_items(&raw, &mut line);
    // The space keeps the second line off the one-pass path.
    for ending in ["}", " }"] {
        let line = format!("{}{ending}", str::from_utf8(&line).unwrap());
        assert_eq!(LineReader::new().read(&line, &Catalog::from_iter([edition])).unwrap().octets, octets, "{line}");
    }
});
