//! Parquet from records.

use std::io::{self, Write};

use asterix_core::{Edition, View};

use super::file::{File, MAX_HELD};
use super::leaf::{Leaf, Levels};
use super::tree::{BufferState, Node};
use crate::analysis::fields::field::FieldName;
use crate::analysis::fields::finder::{Finder, Found, by_column};
use crate::export::table::cell::{Cell, Kind};
use crate::export::table::columns::Column;
use crate::export::table::key::{FlowText, Key};
use crate::export::table::omission::Omission;
use crate::export::table::shape::{Shape, Target};
use crate::shared::event::Record;

#[derive(Debug)]
pub struct Parquet<W> {
    file: File<W>,
    /// The editions whose types a named column may have to take.
    expected: Vec<Edition>,
    /// The editions that have come.
    seen: Vec<Edition>,
    /// A slot for each column, apart from one that has the name of an earlier one.
    slots: Vec<Option<Slot>>,
    keys: Vec<(usize, Key)>,
    flow: FlowText,
    /// The rows that wait for their row group.
    rows: u32,
    state: BufferState,
}

#[derive(Debug)]
struct Slot {
    column: Column,
    name: String,
    /// One name may mean unlike things in two categories, so a named column has no type until its first value.
    node: Option<Node>,
    /// Whether its name leads through a list, so that its values are the elements of one.
    is_repeated: bool,
    /// The rows that it has a value or a null for. Nulls are added late, many at a time.
    rows: u32,
    misfits: u64,
}

impl<W: Write> Parquet<W> {
    pub fn new(out: W, expected: Vec<Edition>) -> Self {
        let (seen, slots, keys) = Default::default();
        Self {
            file: File::new(out),
            expected,
            seen,
            slots,
            keys,
            flow: FlowText::default(),
            rows: 0,
            state: BufferState::default(),
        }
    }

    /// `own` is the edition whose columns these are, unless they were named.
    pub fn start(&mut self, columns: &[Column], own: Option<Edition>) {
        for (index, column) in columns.iter().enumerate() {
            if own.is_none() && columns[..index].contains(column) {
                self.slots.push(None);
                continue;
            }
            let (name, column) = (column.to_string(), column.clone());
            let mut slot = Slot { column, name, node: None, is_repeated: false, rows: 0, misfits: 0 };
            if let Column::Key(key) = slot.column {
                self.keys.push((index, key));
            }
            if own.is_some() || slot.column.field().is_none() {
                slot.settle(own.as_slice());
            }
            self.slots.push(Some(slot));
        }
    }

    pub fn write(&mut self, record: &Record<'_>, found: &[Found<'_>], doubts: &str) -> io::Result<()> {
        let edition = record.raw.edition();
        self.write_keys(record, doubts);
        for (column, values) in by_column(found) {
            let Some(slot) = &mut self.slots[column] else { continue };
            if slot.node.is_none() {
                slot.settle(&[&[edition], &self.expected[..]].concat());
            }
            slot.push(values, self.rows, &mut self.state);
        }
        self.end_row(edition)
    }

    /// Adds a row straight from a record of the edition whose columns these are, and gives the result of
    /// [`Finder::read`].
    pub fn write_own(&mut self, record: &Record<'_>, finder: &Finder) -> io::Result<bool> {
        self.write_keys(record, "");
        let (slots, row, state) = (&mut self.slots[..], self.rows, &mut self.state);
        let met_unnamed = finder.read(
            &record.raw,
            #[inline(always)]
            move |column, view| match &mut slots[column] {
                Some(slot) if slot.rows <= row => slot.push_one(view, row, state),
                // Two fields have names that differ only in case.
                Some(slot) => slot.misfits += 1,
                None => {}
            },
        );
        self.end_row(record.raw.edition()).map(|()| met_unnamed)
    }

    fn end_row(&mut self, edition: Edition) -> io::Result<()> {
        if !self.seen.contains(&edition) {
            self.seen.push(edition);
        }
        self.rows += 1;
        // One more for the row itself, so that rows of nulls end a row group too.
        self.state.held += 1;
        if self.held() > MAX_HELD { self.end_row_group() } else { Ok(()) }
    }

    fn write_keys(&mut self, record: &Record<'_>, doubts: &str) {
        let (edition, origin) = (record.raw.edition(), record.origin);
        let ends = origin.flow.map(|flow| self.flow.ends(flow));
        let end = |index: usize| ends.map(|ends| Cell::Text(&ends[index]));
        let newer = record.raw.newer().map(|newer| newer.to_string());
        for &(index, key) in &self.keys {
            let Some(Slot { node: Some(node), rows, misfits, .. }) = &mut self.slots[index] else { continue };
            let cell = match key {
                Key::Category => Some(Cell::Integer(edition.category().into())),
                Key::Edition => Some(Cell::Text(edition.name())),
                Key::Block => Some(Cell::Integer(origin.block.cast_signed())),
                Key::Time => {
                    let mut time = origin.time.map(Cell::Time);
                    *misfits += u64::from(time.take_if(|time| time.is_out_of_range()).is_some());
                    time
                }
                Key::Source => end(0),
                Key::Destination => end(1),
                Key::TimeOfDay => origin.time_of_day.map(|time| Cell::Double(time.as_nanos() as f64 / 1e9)),
                Key::Suspect => Some(Cell::Boolean(record.suspect)),
                Key::DoubtfulRegisters => (!doubts.is_empty()).then_some(Cell::Text(doubts)),
                Key::Newer => newer.as_deref().map(Cell::Text),
            };
            self.state.held += node.push_cell(cell.unwrap_or(Cell::Null));
            *rows += 1;
        }
    }

    pub fn held(&self) -> usize {
        self.state.held
    }

    pub fn shrink(&mut self) -> usize {
        let mut leaves = Vec::new();
        self.slots.iter_mut().flatten().flat_map(|slot| &mut slot.node).for_each(|node| node.leaves(&mut leaves));
        leaves.into_iter().map(Leaf::shrink).sum()
    }

    pub fn end_row_group(&mut self) -> io::Result<()> {
        let (editions, mut nodes) = ([&self.seen[..], &self.expected].concat(), Vec::new());
        for slot in self.slots.iter_mut().flatten() {
            if slot.node.is_none() {
                slot.settle(&editions);
            }
            slot.pad(self.rows, &mut self.state);
            slot.rows = 0;
            nodes.extend(slot.node.as_mut().map(|node| (slot.name.as_str(), node)));
        }
        self.state.held = 0;
        self.file.write_row_group(&mut nodes, std::mem::take(&mut self.rows))
    }

    pub fn omissions(&self) -> impl Iterator<Item = Omission> {
        let with_misfits = self.slots.iter().flatten().filter(|slot| slot.misfits > 0);
        with_misfits.map(|slot| Omission::OtherType { column: slot.name.clone(), records: slot.misfits })
    }

    pub fn finish(mut self) -> io::Result<W> {
        self.end_row_group()?;
        // A column has a unit only if all editions in the file agree on it.
        let mut units = Vec::new();
        for slot in self.slots.iter().flatten() {
            let shape = match &slot.column {
                Column::Key(key) => Some(key_shape(*key)),
                Column::Register(field) => Target::in_register(field).map(|target| target.shape),
                Column::Field(field) => target_in_all(field, self.seen.iter()).map(|target| target.shape),
            };
            shape.inspect(|shape| shape.add_units(&slot.name, &mut units));
        }
        self.file.finish(units)
    }
}

impl Slot {
    /// Gives it the type of its field in the first of `editions` that has it, widened for the others of that category.
    #[cold]
    fn settle(&mut self, editions: &[Edition]) {
        let target = match &self.column {
            Column::Key(key) => Some(Target { shape: key_shape(*key), is_repeated: false }),
            Column::Register(field) => Target::in_register(field),
            Column::Field(field) => {
                let first = editions.iter().find_map(|&edition| Some((edition, Target::of(field, edition)?)));
                first.map(|(first, target)| {
                    let kin = editions.iter().filter(|other| other.category() == first.category());
                    let suits = |wide: &Target| wide.shape != Shape::Mixed && wide.is_repeated == target.is_repeated;
                    target_in_all(field, kin).filter(suits).unwrap_or(target)
                })
            }
        };
        let Target { shape, is_repeated } = target.unwrap_or(Target { shape: Shape::Mixed, is_repeated: false });
        self.node = Some(Node::new(&if is_repeated { Shape::List(Box::new(shape)) } else { shape }, 0));
        self.is_repeated = is_repeated;
    }

    /// Adds nulls until it has so many rows.
    #[inline]
    fn pad(&mut self, rows: u32, state: &mut BufferState) {
        if let (Some(node), missing @ 1..) = (&mut self.node, rows - self.rows) {
            node.push_nulls(missing, Levels::default(), state);
        }
    }

    #[inline(always)]
    fn push_one(&mut self, view: View<'_>, row: u32, state: &mut BufferState) {
        if self.rows == row && self.node.as_mut().is_some_and(|node| node.push_number(view, Levels::default(), state)) {
            self.rows += 1;
        } else {
            self.push(&[(0, view)], row, state);
        }
    }

    fn push(&mut self, values: &[Found<'_>], row: u32, state: &mut BufferState) {
        self.pad(row, state);
        self.rows = row + 1;
        let Some(node) = &mut self.node else { return };
        match values {
            [(_, one)] if node.push_number(*one, Levels::default(), state) => return,
            _ if self.is_repeated => node.push_list(values.iter().map(|(_, view)| *view), Levels::default(), state),
            [(_, one)] => node.push(*one, Levels::default(), state),
            _ => node.push_misfit(Levels::default(), state),
        }
        self.misfits += u64::from(std::mem::take(&mut state.has_misfit));
    }
}

/// What can hold the values of `field` in all of `editions`.
fn target_in_all<'e>(field: &FieldName, editions: impl Iterator<Item = &'e Edition>) -> Option<Target> {
    editions.filter_map(|&edition| Target::of(field, edition)).reduce(Target::or)
}

fn key_shape(key: Key) -> Shape {
    match key {
        Key::Category | Key::Block => Shape::Single(Kind::Integer, ""),
        Key::Edition | Key::Source | Key::Destination | Key::Newer | Key::DoubtfulRegisters => {
            Shape::Single(Kind::Text, "")
        }
        Key::Time => Shape::Single(Kind::Time, ""),
        Key::TimeOfDay => Shape::Single(Kind::Double, "s"),
        Key::Suspect => Shape::Single(Kind::Boolean, ""),
    }
}
