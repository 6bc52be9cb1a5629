//! A Parquet file, written a row group at a time.

use std::fmt;
use std::io::{self, Write};
use std::sync::Arc;

use parquet::basic::Compression;
use parquet::errors::Result;
use parquet::file::metadata::{KeyValue, RowGroupMetaData};
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::{SerializedRowGroupWriter, TrackedWrite};
use parquet::schema::types::{SchemaDescriptor, Type};

use super::footer::Footer;
use super::tree::Node;

/// The octets of values at which a row group ends. Encoding it, and the room of the one before, each take as much again.
pub const MAX_HELD: usize = 16 << 20;

pub(super) struct File<W> {
    out: W,
    /// The row group that is being encoded. It counts the octets of the whole file.
    draft: TrackedWrite<Vec<u8>>,
    /// Settled by the first row group.
    schema: Option<Arc<SchemaDescriptor>>,
    footer: Footer,
}

/// The name and the values of each column.
pub(super) type Nodes<'n> = [(&'n str, &'n mut Node)];

impl<W: Write> File<W> {
    pub fn new(out: W) -> Self {
        Self { out, draft: TrackedWrite::new(Vec::new()), schema: None, footer: Footer::new() }
    }

    /// Writes the `rows` that `columns` hold, and empties them.
    pub fn write_row_group(&mut self, columns: &mut Nodes<'_>, rows: u32) -> io::Result<()> {
        if self.schema.is_none() {
            self.schema = Some(schema(columns)?);
            self.draft.write_all(b"PAR1")?;
        }
        if let (Some(schema), 1..) = (self.schema.clone(), rows) {
            let group = self.encode(schema, columns)?;
            self.footer.add(group)?;
        }
        self.draft.flush()?;
        self.out.write_all(&std::mem::take(self.draft.inner_mut()))
    }

    fn encode(&mut self, schema: Arc<SchemaDescriptor>, columns: &mut Nodes<'_>) -> Result<RowGroupMetaData> {
        let mut leaves = Vec::new();
        columns.iter_mut().for_each(|(_, node)| node.leaves(&mut leaves));
        let mut properties = WriterProperties::builder()
            .set_compression(Compression::SNAPPY)
            // Indexes of pages would have to be kept until the end of the file.
            .set_statistics_enabled(EnabledStatistics::Chunk)
            .set_offset_index_disabled(true);
        for (_, column) in leaves.iter().zip(schema.columns()).filter(|(leaf, _)| leaf.seldom_repeats()) {
            properties = properties.set_column_dictionary_enabled(column.path().clone(), false);
        }
        let (properties, number) = (Arc::new(properties.build()), self.footer.row_groups());
        let mut group = SerializedRowGroupWriter::new(schema, properties, &mut self.draft, number, None);
        for leaf in leaves {
            let Some(mut column) = group.next_column()? else { break };
            leaf.drain_into(column.untyped())?;
            column.close()?;
        }
        group.close().map(Arc::unwrap_or_clone)
    }

    /// Ends a file after its last row group, which may be one of no rows. `units` are paths with their units.
    pub fn finish(mut self, units: Vec<(String, String)>) -> io::Result<W> {
        let schema = self.schema.ok_or_else(|| io::Error::other("the table has no columns"))?;
        let units = units.into_iter().map(|(path, unit)| (path, unit.into())).collect();
        let units = KeyValue::new("units".into(), serde_json::Value::Object(units).to_string());
        self.footer.write(schema, vec![units], &mut self.out)?;
        self.out.flush()?;
        Ok(self.out)
    }
}

fn schema(columns: &Nodes<'_>) -> Result<Arc<SchemaDescriptor>> {
    let fields = columns.iter().map(|(name, node)| node.schema(name)).collect::<Result<_>>()?;
    Ok(Arc::new(SchemaDescriptor::new(Arc::new(Type::group_type_builder("schema").with_fields(fields).build()?))))
}

impl<W> fmt::Debug for File<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("File").field("row_groups", &self.footer.row_groups()).finish_non_exhaustive()
    }
}
