//! The end of a Parquet file, which lists every column of every row group.
//!
//! The `parquet` crate's own file writer keeps that list in memory, where it would grow without bound. Here the crate
//! encodes the entry of each row group at once, the entries wait in a temporary file, and they are spliced into the
//! footer of a file with no rows.
//!
//! A footer is a `FileMetaData` in Thrift's compact protocol: the version and schema, the number of rows, the list of
//! row groups, and then the rest.

use std::io::{self, Seek, Write};
use std::sync::Arc;

use parquet::file::metadata::{FileMetaData, KeyValue, ParquetMetaData, ParquetMetaDataWriter, RowGroupMetaData};
use parquet::schema::types::SchemaDescriptor;
use tempfile::SpooledTempFile;

use super::order;

/// The octets of entries that stay in memory.
const IN_MEMORY: usize = 256 << 10;
/// The Thrift header of the next field, as a list.
const LIST_FIELD: u8 = 0x19;
/// The Thrift type of the elements of that list.
const STRUCT: u8 = 0x0C;
/// The length of the footer, and `PAR1`.
const TRAILER: usize = 8;

pub(super) struct Footer {
    entries: SpooledTempFile,
    row_groups: i32,
    rows: u64,
    /// The octets before the number of rows, and those after the list if there is no metadata. Found with the first entry.
    margins: Option<(usize, usize)>,
}

impl Footer {
    pub fn new() -> Self {
        Self { entries: SpooledTempFile::new(IN_MEMORY), row_groups: 0, rows: 0, margins: None }
    }

    pub fn row_groups(&self) -> i32 {
        self.row_groups
    }

    /// Adds a row group that has rows.
    pub fn add(&mut self, group: RowGroupMetaData) -> io::Result<()> {
        let (schema, rows) = (group.schema_descr_ptr(), group.num_rows().cast_unsigned());
        let alone = encode(schema.clone(), vec![order::with_type_order(group)?], None)?;
        let (before, after) = match self.margins {
            Some(margins) => margins,
            None => {
                // The two first differ in the number of rows.
                let empty = encode(schema, Vec::new(), None)?;
                let before = empty.iter().zip(&alone).take_while(|(one, other)| one == other).count();
                *self.margins.insert((before, strip_counts(&empty[before..], 0, 0)?.len()))
            }
        };
        let entry = strip_counts(&alone[before..alone.len() - after], rows, 1)?;
        let explain = |error| io::Error::other(format!("the list of row groups needs a temporary file: {error}"));
        self.entries.write_all(entry).map_err(explain)?;
        (self.row_groups, self.rows) = (self.row_groups + 1, self.rows + rows);
        Ok(())
    }

    pub fn write(
        mut self,
        schema: Arc<SchemaDescriptor>,
        metadata: Vec<KeyValue>,
        out: &mut impl Write,
    ) -> io::Result<()> {
        let empty = encode(schema, Vec::new(), Some(metadata))?;
        let mut len = empty.len() as u64;
        match self.margins {
            None => out.write_all(&empty)?,
            Some((before, _)) => {
                let (head, tail) = (&empty[..before], strip_counts(&empty[before..], 0, 0)?);
                let counts = counts(self.rows, self.row_groups.cast_unsigned());
                out.write_all(&[head, &counts].concat())?;
                self.entries.rewind()?;
                len = io::copy(&mut self.entries, out)? + (head.len() + counts.len() + tail.len()) as u64;
                out.write_all(tail)?;
            }
        }
        let len = i32::try_from(len).map_err(|_| io::Error::other("too many row groups for one Parquet file"))?;
        out.write_all(&len.to_le_bytes())?;
        out.write_all(b"PAR1")
    }
}

/// The footer of a file with these row groups, without its trailer.
fn encode(
    schema: Arc<SchemaDescriptor>,
    groups: Vec<RowGroupMetaData>,
    metadata: Option<Vec<KeyValue>>,
) -> io::Result<Vec<u8>> {
    let (rows, columns) = (groups.iter().map(RowGroupMetaData::num_rows).sum(), schema.num_columns());
    // Readers know by this name which statistics they can trust.
    let writer = parquet::file::properties::DEFAULT_CREATED_BY.to_owned();
    let file = FileMetaData::new(1, rows, Some(writer), metadata, schema, None);
    let mut footer = Vec::new();
    ParquetMetaDataWriter::new(&mut footer, &ParquetMetaData::new(file, groups)).finish()?;
    footer.truncate(footer.len() - TRAILER);
    order::use_type_order(&mut footer, columns)?;
    Ok(footer)
}

/// The number of rows, and the start of the list of row groups.
fn counts(rows: u64, row_groups: u32) -> Vec<u8> {
    let mut octets = Vec::new();
    // The lowest bit is the sign.
    push_varint(rows << 1, &mut octets);
    octets.push(LIST_FIELD);
    octets.push((row_groups.min(15) as u8) << 4 | STRUCT);
    if row_groups >= 15 {
        push_varint(row_groups.into(), &mut octets);
    }
    octets
}

/// What follows the [`counts`] at the start of `octets`. It fails, and spoils no file, if the crate writes them otherwise.
fn strip_counts(octets: &[u8], rows: u64, row_groups: u32) -> io::Result<&[u8]> {
    octets.strip_prefix(&counts(rows, row_groups)[..]).ok_or_else(|| io::Error::other("unexpected Parquet footer"))
}

fn push_varint(mut number: u64, out: &mut Vec<u8>) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}
