//! Turns the fuzzer's octets into a feed of records that frame, and checks what is written of them.

use std::sync::LazyLock;
use std::time::{Duration, UNIX_EPOCH};

use asterix_core::bytes::Bytes;
use asterix_core::{Block, BlockWriter, Catalog};
use asterix_io::{Event, Feed, Options, Record};
use parquet::file::reader::{FileReader, SerializedFileReader};

pub static CATALOG: LazyLock<Catalog> = LazyLock::new(asterix_categories::catalog);

/// Each record follows an octet that picks its category, and one that gives its time of arrival, if any.
pub fn each_record(mut data: &[u8], mut visit: impl FnMut(&Record<'_>)) {
    let mut feed = Feed::new(CATALOG.clone(), Options::default().header(0));
    while let [choice, time, rest @ ..] = data {
        let category = CATALOG.editions()[usize::from(*choice) % CATALOG.editions().len()].category();
        let mut writer = BlockWriter::new();
        writer.push_octets(category, &[&rest[..rest.len().min(4000)], &[0; 200]].concat()).unwrap();
        let mut records = Block::parse(writer.octets()).unwrap().0.raw_records(CATALOG.get(category).unwrap());
        let Some(Ok(record)) = records.next() else { break };
        let mut block = BlockWriter::new();
        record.push_to(&mut block).unwrap();
        let time = (*time > 0).then(|| UNIX_EPOCH + Duration::from_secs(u64::from(*time).pow(5)));
        feed.push(block.octets(), None, time);
        data = rest.get(record.octets().len()..).unwrap_or_default();
    }
    feed.finish();
    while let Some(event) = feed.next_event() {
        if let Event::Record(record) = event {
            visit(&record);
        }
    }
}

/// The text, which must have no control character but line ends.
pub fn harmless(output: &[u8]) -> &str {
    let text = str::from_utf8(output).unwrap();
    assert!(!text.contains(|character: char| character.is_control() && character != '\n'), "{text:?}");
    text
}

/// The number of rows, which must be equally long and hold no formula.
pub fn csv_rows(output: &[u8]) -> usize {
    let is_formula = |cell: &str| cell.trim_start().starts_with(['=', '+', '-', '@']) && cell.parse::<f64>().is_err();
    let rows = csv::Reader::from_reader(harmless(output).as_bytes()).into_records().map(Result::unwrap);
    rows.inspect(|row| assert!(!row.iter().any(is_formula), "{row:?}")).count()
}

/// The number of rows, each of which must be readable.
pub fn parquet_rows(output: Vec<u8>) -> usize {
    let reader = SerializedFileReader::new(Bytes::from(output)).unwrap();
    reader.get_row_iter(None).unwrap().inspect(|row| assert!(row.is_ok(), "{row:?}")).count()
}
