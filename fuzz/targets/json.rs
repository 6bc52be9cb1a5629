//! Any file goes through `encode`. The one-pass reader and the general one agree on every line, and what they accept
//! is a record.
#![no_main]

use std::sync::LazyLock;

use asterix_core::Catalog;
use asterix_core::json::LineReader;

static CATALOG: LazyLock<Catalog> = LazyLock::new(asterix_categories::catalog);

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    asterix_cli::fuzzing::encode(file, &CATALOG);
    let (mut one, mut other) = (LineReader::new(), LineReader::new());
    for text in String::from_utf8_lossy(file).lines() {
        // The space keeps the second line off the one-pass path.
        let line = one.read(text, &CATALOG).ok();
        assert_eq!(line, other.read(&format!(" {text}"), &CATALOG).ok());
        let Some((line, category)) = line.and_then(|line| Some((line, line.category?))) else { continue };
        let mut writer = asterix_core::BlockWriter::new();
        if !text.contains("raw") && !text.contains('\\') && writer.push_octets(category, line.octets).is_ok() {
            let (block, _) = asterix_core::Block::parse(writer.octets()).unwrap();
            assert!(
                CATALOG
                    .editions_of(category)
                    .iter()
                    .any(|edition| edition.frames(block) && block.raw_records(*edition).count() == 1)
            );
        }
    }
});
