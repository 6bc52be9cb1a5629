//! Once warm on a feed of like records, nothing allocates.

use std::fmt::Debug;

use allocation_counter::measure;
use asterix_categories::cat020::v1_9 as cat020;
use asterix_core::json::{self, LineReader};
use asterix_core::prelude::*;
use asterix_core::testing::random_octets;
use asterix_core::{BlockWriter, Blocks, Edition, Editor, Packer, View};
use asterix_tests::{for_every_edition, hex};

/// Runs `work` until it is warm, and gives the allocations of ten more runs.
fn when_warm(mut work: impl FnMut()) -> u64 {
    (0..2).for_each(|_| work());
    measure(|| (0..10).for_each(|_| work())).count_total
}

fn reuse_allocates_nothing<R: DataRecord + Debug>() {
    // The seeds left out give long chains, and `Extents` holds only seven octets without allocating.
    for seed in (0..32).filter(|seed| seed % 8 != 7) {
        let octets = random_octets::<R>(seed);
        let (mut record, mut buffer, mut writer) = (R::decode_exact(&octets).unwrap(), Vec::new(), BlockWriter::new());
        let count = when_warm(|| {
            record.decode_into(&octets).unwrap();
            buffer.clear();
            record.encode(&mut buffer).unwrap();
            writer.clear();
            writer.push(&record).unwrap();
            json::write(View::of::<R>(&octets).unwrap(), &mut buffer);
        });
        assert_eq!(count, 0, "{record:?}");
    }
}

macro_rules! tests {
    ($($name:ident: $category:ident::$edition:ident,)*) => {$(
        #[test]
        fn $name() {
            reuse_allocates_nothing::<asterix_categories::$category::$edition::Record>();
        }
    )*};
}

for_every_edition!(tests);

#[test]
fn lists_and_foreign_content_may_change_length() {
    let feed = hex("14001C  01010506 020102 0300AB 03CAFE  01010506 0107 0400ABCD 02EE");
    let (mut record, mut count) = (cat020::Record::default(), 0);
    let allocations = when_warm(|| {
        let mut records = Blocks::new(&feed).records();
        while let Some(outcome) = records.next_into(&mut record) {
            outcome.unwrap();
            count += 1;
        }
    });
    assert_eq!((allocations, count), (0, 24));
    assert!(measure(|| drop(cat020::Record::decode(&feed[3..]))).count_total > 0, "the counter sees nothing");
}

#[test]
fn reading_json_lines() {
    let (catalog, mut reader) = (asterix_categories::catalog(), LineReader::new());
    let line = r#"{"cat":20,"edition":"1.9","block":0,"items":{"010":{"SAC":1,"SIC":2},"220":"4CA806","400":[1,2]}}"#;
    assert_eq!(when_warm(|| assert_eq!(reader.read(line, &catalog).unwrap().octets.len(), 11)), 0);
}

#[test]
fn encoding_into_a_slice_needs_no_warming() {
    let (octets, mut slice) = (hex("A10E 0102 400000 4CA806 802CC371820820 0807"), [0; 32]);
    let record = cat020::Record::decode(&octets).unwrap().0;
    assert_eq!(measure(|| record.encode(&mut &mut slice[..]).unwrap()).count_total, 0);
    assert_eq!(slice[..octets.len()], octets);
}

#[test]
fn editing_fixed_fields_and_packing() {
    let block = hex("14000D A108 0102 400000 4CA806");
    let record = Blocks::new(&block).next().unwrap().unwrap().raw_records(Edition::of::<cat020::Record>()).next();
    let record = record.unwrap().unwrap();
    let (mut editor, mut packer) = (Editor::new(&record), Packer::new().with_max_len(13));
    let allocations = when_warm(|| {
        editor.load(&record);
        editor.set("010/SIC", 7).unwrap();
        editor.set("140", 0.5).unwrap();
        editor.set("220", "ABCDEF").unwrap();
        packer.push(&editor.record()).unwrap();
        packer.flush();
        assert_eq!(packer.next_datagram().unwrap()[5..], [1, 7, 0, 0, 64, 0xAB, 0xCD, 0xEF]);
    });
    assert_eq!(allocations, 0);
}
