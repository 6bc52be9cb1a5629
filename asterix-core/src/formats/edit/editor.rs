//! The editor. Each edit is made on a draft, which takes the record's place only if it still reads as it should.

use alloc::borrow::ToOwned;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{Display, Write};

use super::error::{EditError, EditErrorKind as Kind};
use super::places::{Place, Places, Wanted, overwrite};
use super::presence;
use crate::blocks::edition::Edition;
use crate::blocks::raw::RawRecord;
use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::path::Root;
use crate::by_layout::view::{Value, View};
use crate::formats::tree::{Tree, encode};
use crate::layout::path::field_meant;
use crate::layout::{Layout, Path};

/// Changes fields of an encoded record by their paths, and adds and removes items. It needs the feature `json`.
///
/// Only the bits that are named change: spare bits, unknown extents, newer items and a padded FSPEC stay as they were.
/// After an error, the record is as it was before.
///
/// ```
/// use asterix_core::prelude::*;
/// use asterix_core::{Edition, Editor};
///
/// #[derive(Asterix, Clone, Debug, PartialEq)]
/// #[asterix(category = 200, edition = "1.0")]
/// struct Record {
///     #[asterix(frn = 1, item = "070")]
///     squawk: Option<Squawk>,
///     #[asterix(frn = 2, item = "090", bits = 8, lsb = 1 / 4)]
///     height: Option<Metres>,
/// }
///
/// #[derive(Asterix, Clone, Debug, PartialEq)]
/// #[asterix(octets = 2)]
/// struct Squawk {
///     #[asterix(spare = 4)]
///     mode3a: OctalCode,
/// }
///
/// let mut editor = Editor::from_octets(Edition::of::<Record>(), &[0x80, 0xF0, 0x00])?;
/// editor.set("070/MODE3A", "7700")?;
/// editor.insert("090", Metres(1.5))?;
/// assert_eq!(editor.record().octets(), [0xC0, 0xFF, 0xC0, 6]);
///
/// let error = editor.set("090", 100).unwrap_err();
/// assert_eq!(error.to_string(), "I200/090: 100 does not fit; the field holds 0 to 63.75 m");
/// editor.remove("070")?;
/// assert_eq!(editor.record().octets(), [0x40, 6]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Editor {
    /// All that is known of the record but its octets.
    origin: RawRecord<'static>,
    octets: Vec<u8>,
    draft: Vec<u8>,
    places: Places,
    /// The new value as text, parsed, and encoded.
    written: String,
    tree: Tree,
    encoded: Vec<u8>,
}

impl Editor {
    /// An editor of a copy of `record`.
    pub fn new(record: &RawRecord<'_>) -> Self {
        Self {
            origin: record.with_octets(&[]),
            octets: record.octets().to_vec(),
            draft: Vec::new(),
            places: Places::default(),
            written: String::new(),
            tree: Tree::default(),
            encoded: Vec::new(),
        }
    }

    /// An editor of the record that fills `octets`. The octets `[0]` are a record with no items.
    ///
    /// # Errors
    /// If they are not exactly one record of `edition`.
    pub fn from_octets(edition: Edition, octets: &[u8]) -> Result<Self, DecodeError> {
        RawRecord::filling(edition, octets).map(|record| Self::new(&record))
    }

    /// Goes on to another record. An editor that is used again in this way allocates nothing to set a field.
    pub fn load(&mut self, record: &RawRecord<'_>) {
        self.origin = record.with_octets(&[]);
        record.octets().clone_into(&mut self.octets);
    }

    /// The record as it is now.
    pub fn record(&self) -> RawRecord<'_> {
        self.origin.with_octets(&self.octets)
    }

    /// Sets the field at `path`, which the record must have. A path through a list sets it in each element, unless a
    /// number picks one: `250/0/BDS1`.
    ///
    /// The value is read as it displays: a number in the field's unit, which is rounded to the nearest step; a code or its
    /// name; or text, such as `7700` for a squawk and `4CA806` for an address. A value with parts is JSON, such as
    /// `{"SAC":1,"SIC":2}`, and is written afresh as a whole.
    ///
    /// # Errors
    /// If the path is not there, if the value does not fit, or if it selects another layout for what follows.
    pub fn set(&mut self, path: &str, value: impl Display) -> Result<(), EditError> {
        self.begin(path, &value)?;
        let wanted = if self.written.starts_with('{') { Wanted::Whole } else { Wanted::SingleValue };
        self.find(path, Path::new(path), wanted)?;
        let count = self.places.found.len();
        for index in (0..count).rev() {
            let place = self.places.found[index];
            self.encode_value(path, place.layout)?;
            match place.layout.bits() {
                Some(width) => overwrite(&mut self.draft, place.start, width as usize, &self.encoded),
                None => self.splice(path, place, place.start / 8..place.end)?,
            }
        }
        self.check_framing(path)?;
        // Explicit content that no longer fits its layout still frames, as plain octets.
        self.places.find(self.origin.with_octets(&self.draft).view(), Path::new(path), wanted);
        if self.places.found.len() != count {
            return Err(self.changes_structure(path));
        }
        core::mem::swap(&mut self.octets, &mut self.draft);
        Ok(())
    }

    /// Adds the item at `path`, or a subfield of a compound item that is there, in place of any that it has. The value is
    /// read as by [`set`](Self::set).
    ///
    /// # Errors
    /// As `set`, and if the path is that of a field.
    pub fn insert(&mut self, path: &str, value: impl Display) -> Result<(), EditError> {
        self.put_item(path, Some(&value))
    }

    /// Removes the item at `path`, or a subfield of a compound item. The FSPEC gets shorter if it can, unless it was padded.
    ///
    /// # Errors
    /// If the path is not there or is that of a field, or if other items depend on the item to select their UAP.
    pub fn remove(&mut self, path: &str) -> Result<(), EditError> {
        self.put_item(path, None)
    }

    fn put_item(&mut self, path: &str, value: Option<&dyn Display>) -> Result<(), EditError> {
        let (parent, name) = path.rsplit_once(['/', '.']).unwrap_or(("", path));
        self.begin(path, value.unwrap_or(&""))?;
        self.find(path, Path::new(parent), Wanted::Content)?;
        let mut is_changed = false;
        for index in (0..self.places.found.len()).rev() {
            let place = self.places.found[index];
            let Layout::Compound(compound) = place.layout else { return Err(self.not_an_item(path)) };
            let parent = View::new(place.layout, &self.octets[place.start / 8..place.end]);
            let located = field_meant(compound.fields, name)
                .and_then(|field| Some((field, presence::locate(compound, parent, field)?)));
            let Some((field, (old, presence_end))) = located.filter(|(_, (old, _))| value.is_some() || !old.is_empty())
            else {
                continue;
            };
            match value {
                Some(_) => self.encode_value(path, field.layout)?,
                None => self.encoded.clear(),
            }
            let start = place.start / 8;
            self.splice(path, place, start + old.start..start + old.end)?;
            let presence = start..start + presence_end;
            self.octets[presence.clone()].clone_into(&mut self.encoded);
            presence::mark(compound, field, value.is_some(), &mut self.encoded);
            self.splice(path, place, presence)?;
            is_changed = true;
        }
        if !is_changed {
            return Err(EditError::not_found(self.origin.edition(), path));
        }
        self.check_framing(path)?;
        core::mem::swap(&mut self.octets, &mut self.draft);
        Ok(())
    }

    /// Finds the places at `searched`, which is `path` or the start of it.
    fn find(&mut self, path: &str, searched: Path<'_>, wanted: Wanted) -> Result<(), EditError> {
        self.places.find(self.origin.with_octets(&self.octets).view(), searched, wanted);
        if self.places.found.is_empty() { Err(EditError::not_found(self.origin.edition(), path)) } else { Ok(()) }
    }

    /// Starts the draft of an edit at `path`.
    fn begin(&mut self, path: &str, value: &dyn Display) -> Result<(), EditError> {
        if path.is_empty() {
            return Err(self.error(Kind::UnknownPath, path, ": the path is empty; name an item, such as 010"));
        }
        self.draft.clone_from(&self.octets);
        self.written.clear();
        write!(self.written, "{value}")
            .map_err(|_| self.error(Kind::DoesNotFit, path, ": the value cannot be displayed"))
    }

    fn encode_value(&mut self, path: &str, layout: &Layout) -> Result<(), EditError> {
        self.encoded.clear();
        self.tree
            .parse_written(&self.written, layout)
            .map_err(|error| self.error(Kind::DoesNotFit, path, format_args!(": {error}")))?;
        // With no name for its root, the error goes on from the path.
        encode(Root::Type(""), layout, self.tree.root(), &mut self.encoded)
            .map_err(|error| self.error(Kind::DoesNotFit, path, error))
    }

    /// Puts what was encoded into the draft, in the place of the `old` octets of `place`.
    fn splice(&mut self, path: &str, place: Place, old: core::ops::Range<usize>) -> Result<(), EditError> {
        let spliced = self.places.splice(place, old, &self.encoded, &mut self.draft);
        spliced.ok_or_else(|| {
            self.error(Kind::DoesNotFit, path, ": the length octet of its item covers at most 254 octets")
        })
    }

    /// Checks that the draft is one record, and that its items still mean what they did.
    fn check_framing(&self, path: &str) -> Result<(), EditError> {
        let (before, after) = (self.record().view(), self.origin.with_octets(&self.draft));
        if after.is_framed() && keeps_items(before, after.view()) { Ok(()) } else { Err(self.changes_structure(path)) }
    }

    fn error(&self, kind: Kind, path: &str, sequel: impl Display) -> EditError {
        EditError::new(kind, self.origin.edition(), path, sequel)
    }

    fn changes_structure(&self, path: &str) -> EditError {
        self.error(Kind::ChangesStructure, path, ": that would change how the octets after it are read")
    }

    fn not_an_item(&self, path: &str) -> EditError {
        match EditError::not_found(self.origin.edition(), path) {
            unknown if unknown.kind() == Kind::UnknownPath => unknown,
            _ => self.error(Kind::NotAnItem, path, " is a fixed part of its item, so it can only be set"),
        }
    }
}

/// Whether each FRN that both records have is the same item in both, as it need not be if they have different UAPs.
fn keeps_items(before: View<'_>, after: View<'_>) -> bool {
    let (Layout::Profiles(_), Value::Fields(old), Value::Fields(new)) =
        (before.layout(), before.value(), after.value())
    else {
        return true;
    };
    old.into_iter().all(|(old, _)| new.clone().all(|(new, _)| new.position != old.position || new.name == old.name))
}
