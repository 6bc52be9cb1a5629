//! The first octet picks an edition, and the rest is a block's body. What decodes also encodes, and decodes again to the
//! same value, both directly and through JSON.
#![no_main]

use std::sync::LazyLock;

use asterix_core::json::{self, LineReader};
use asterix_core::{Block, BlockWriter, Catalog, DecodeErrorKind};

static CATALOG: LazyLock<Catalog> = LazyLock::new(asterix_categories::catalog);

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&choice, body)) = data.split_first() else { return };
    let edition = CATALOG.editions()[usize::from(choice) % CATALOG.editions().len()];
    let in_block = |body: &[u8]| {
        let mut writer = BlockWriter::new();
        writer.push_octets(edition.category(), body).map(|()| writer.into_vec())
    };
    let Ok(block) = in_block(body) else { return };
    for raw in Block::parse(&block).unwrap().0.raw_records(edition).take(4) {
        let raw = match raw {
            Ok(raw) => raw,
            Err(error) => {
                return assert_ne!(error.kind(), DecodeErrorKind::Content, "the code and the layout disagree");
            }
        };
        let record = raw.decode().unwrap();
        let octets = record.to_vec().unwrap();
        let block = in_block(&octets).unwrap();
        let again: Vec<_> =
            Block::parse(&block).unwrap().0.raw_records(edition).map(|raw| raw.unwrap().decode().unwrap()).collect();
        assert_eq!(again, std::slice::from_ref(&record));
        assert!(record.validate().iter().all(|finding| !finding.message.contains("does not fit;")));

        let mut line =
            format!(r#"{{"cat":{},"edition":"{}","block":0,"#, edition.category(), edition.name()).into_bytes();
        json::write_items(&raw, &mut line);
        let line = String::from_utf8(line).unwrap();
        // The space keeps the second line off the one-pass path.
        for ending in ["}", " }"] {
            assert_eq!(LineReader::new().read(&format!("{line}{ending}"), &CATALOG).unwrap().octets, octets);
        }
    }
});
