//! Any records make text, JSON, CSV and Parquet that can be read back, with a row for each record and registers too.
#![no_main]

mod feed;

use asterix_io::table::{Columns, Filter, Format, Tables};
use asterix_io::{JsonWriter, Listing};
use feed::CATALOG;

/// Names that mean unlike things in different categories, or lead into lists, cases and registers.
const FIELDS: [&str; 10] =
    ["time", "030", "040", "250/BDS1", "250/1", "380/IAS", "RE", "registers/30", "registers/40/MCP", "newer"];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [mode, records @ ..] = data else { return };
    let (registers, mut count) = (CATALOG.registers(), 0);
    if mode % 4 == 0 {
        let (mut listing, mut json) =
            (Listing::default().with_registers(registers), JsonWriter::default().with_registers(registers));
        let conditions = ["250/BDS1>3", "registers/50/GS<9", "380/ID=A"].map(|text| text.parse().unwrap());
        let mut filter = Filter::new(conditions, &CATALOG, &[]).unwrap();
        return feed::each_record(records, |record| {
            let (mut text, mut line) = (Vec::new(), Vec::new());
            listing.write(&record.raw, &mut text);
            json.write(record, &mut line);
            filter.passes(&record.raw);
            feed::harmless(&text);
            serde_json::from_str::<serde_json::Value>(feed::harmless(&line)).unwrap();
        });
    }
    let format = if mode % 4 == 1 { Format::Parquet } else { Format::Csv };
    let columns = match mode / 4 % 3 {
        0 => Columns::all(),
        1 => Columns::all_with(registers),
        _ => Columns::named(FIELDS, &CATALOG, &[]).unwrap(),
    };
    let mut tables = Tables::new(format, columns, |_| Ok(Vec::new()));
    feed::each_record(records, |record| {
        tables.write(record).unwrap();
        count += 1;
    });
    let rows = |(_, _, output): (_, _, Vec<u8>)| match format {
        Format::Csv => feed::csv_rows(&output),
        _ => feed::parquet_rows(output),
    };
    assert_eq!(tables.finish().unwrap().into_iter().map(rows).sum::<usize>(), count);
});
