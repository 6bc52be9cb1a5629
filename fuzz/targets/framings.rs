//! Any file goes through detection, framing and recovery. No format lets a control character through, the JSON encodes
//! again, and read as raw the file loses no octet.
#![no_main]

use std::sync::LazyLock;

use asterix_cli::fuzzing::{decode, encode};
use asterix_core::Catalog;

static CATALOG: LazyLock<Catalog> = LazyLock::new(asterix_categories::catalog);

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let format = ["json", "json", "json", "text", "csv", "geojson"][file.len() % 6];
    let output = String::from_utf8(decode(file, format, false, &CATALOG)).unwrap();
    assert!(!output.contains(|character: char| character.is_control() && character != '\n'));
    if format == "json" {
        assert!(encode(output.as_bytes(), &CATALOG).1, "{output}");
    }
    if !matches!(file, [0x1F, 0x8B, ..] | [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..]) {
        assert_eq!(decode(file, "raw", true, &CATALOG), file);
    }
});
