//! The single values of one column, while they wait for their row group.

use asterix_core::bytes::Bytes;
use parquet::column::writer::{ColumnWriter, ColumnWriterImpl};
use parquet::data_type::{ByteArray, DataType};
use parquet::errors::{ParquetError, Result};

/// Where a value or a null stands among the lists and structs around it, as the Parquet format counts that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Levels {
    /// How many of the optional and repeated fields above it, itself included, are present.
    pub definition: u8,
    /// How many lists deep the list is that it goes on with, or 0 if it starts a row.
    pub repetition: u8,
}

impl Levels {
    /// The same, with `count` more fields present.
    pub fn deeper(self, count: u8) -> Self {
        Self { definition: self.definition + count, ..self }
    }
}

/// How many levels are handed to the encoder at a time.
const BATCH: usize = 4096;

/// Most columns are null in most rows, so like levels are held as one run.
///
/// Each method that adds something gives the octets of memory that this took.
#[derive(Debug, Default)]
pub(super) struct Leaf {
    runs: Vec<(Levels, u32)>,
    /// The run that is still growing.
    last: (Levels, u32),
    /// The bits of each value, or where it ends in `text`.
    words: Vec<u64>,
    text: Vec<u8>,
}

impl Leaf {
    /// Adds `count` nulls, or the levels of a value.
    #[inline(always)]
    pub fn mark(&mut self, levels: Levels, count: u32) -> usize {
        if self.last.0 == levels {
            self.last.1 += count;
            return 0;
        }
        self.runs.push(std::mem::replace(&mut self.last, (levels, count)));
        size_of::<(Levels, u32)>()
    }

    /// Adds a number or a boolean under a parent that stands at `parent`.
    #[inline(always)]
    pub fn push(&mut self, word: u64, parent: Levels) -> usize {
        self.words.push(word);
        size_of::<u64>() + self.mark(parent.deeper(1), 1)
    }

    /// Adds the UTF-8 that `write` appends.
    #[inline]
    pub fn push_text(&mut self, write: impl FnOnce(&mut Vec<u8>), parent: Levels) -> usize {
        let start = self.text.len();
        write(&mut self.text);
        self.text.len() - start + self.push(self.text.len() as u64, parent)
    }

    /// Whether it holds numbers that nearly all differ, so that a dictionary would cost time and save no room.
    pub fn seldom_repeats(&self) -> bool {
        const SAMPLE: usize = 256;
        if !self.text.is_empty() || self.words.len() < SAMPLE {
            return false;
        }
        let mut sample: Vec<_> = self.words.iter().step_by(self.words.len() / SAMPLE).take(SAMPLE).collect();
        sample.sort_unstable();
        sample.dedup();
        sample.len() >= SAMPLE - 8
    }

    /// Gives up the room that it has kept, and says for how many values that was.
    pub fn shrink(&mut self) -> usize {
        let room = self.words.capacity() - self.words.len();
        self.words.shrink_to_fit();
        room
    }

    /// Encodes all that it holds, and keeps room for as many values. New memory is slow to touch.
    pub fn drain_into(&mut self, writer: &mut ColumnWriter<'_>) -> Result<()> {
        let Self { mut runs, last, mut words, text } = std::mem::take(self);
        words.shrink_to_fit();
        self.words = words;
        runs.push(last);
        let words = self.words.drain(..);
        match writer {
            ColumnWriter::BoolColumnWriter(writer) => encode(&runs, words.map(|word| word != 0), writer),
            ColumnWriter::Int64ColumnWriter(writer) => encode(&runs, words.map(u64::cast_signed), writer),
            ColumnWriter::DoubleColumnWriter(writer) => encode(&runs, words.map(f64::from_bits), writer),
            ColumnWriter::ByteArrayColumnWriter(writer) => {
                let (text, mut start) = (Bytes::from(text), 0);
                let cut = |end| ByteArray::from(text.slice(std::mem::replace(&mut start, end as usize)..end as usize));
                encode(&runs, words.map(cut), writer)
            }
            _ => Err(ParquetError::General("a column has a type that no value has".into())),
        }
    }
}

fn encode<T: DataType>(
    runs: &[(Levels, u32)],
    mut values: impl Iterator<Item = T::T>,
    writer: &mut ColumnWriterImpl<'_, T>,
) -> Result<()> {
    let (present, is_in_list) = (writer.get_descriptor().max_def_level(), writer.get_descriptor().max_rep_level() > 0);
    let (mut batch, mut definitions, mut repetitions) = (Vec::new(), Vec::new(), Vec::new());
    for &(Levels { definition, repetition }, count) in runs {
        let mut left = count as usize;
        while left > 0 {
            // A batch must start with a row.
            if repetition == 0 && definitions.len() >= BATCH {
                writer.write_batch(&batch, Some(&definitions), is_in_list.then_some(&repetitions))?;
                batch.clear();
                definitions.clear();
                repetitions.clear();
            }
            let count = left.min(BATCH);
            definitions.resize(definitions.len() + count, i16::from(definition));
            if is_in_list {
                repetitions.resize(definitions.len(), i16::from(repetition));
            }
            if i16::from(definition) == present {
                batch.extend(values.by_ref().take(count));
            }
            left -= count;
        }
    }
    writer.write_batch(&batch, Some(&definitions), is_in_list.then_some(&repetitions)).map(drop)
}
