//! Puts a datagram together again from those of its records that are wanted.

use std::ops::Range;

use asterix_core::Editor;

use crate::read::frames::Frames;
use crate::read::frames::evidence::first_block;
use crate::shared::conventions::Source;
use crate::shared::event::{Packing, Payload, Record};
use crate::shared::options::{Framing, Margins};

#[derive(Default)]
pub(super) struct PendingDatagram {
    original: Vec<u8>,
    packing: Packing,
    first_block: u64,
    /// The wanted part of the body of each block that has one: its number, and a range of `bodies`.
    kept: Vec<(u64, Range<usize>)>,
    bodies: Vec<u8>,
    /// Whether the octets that are in no block are wanted.
    keeps_junk: bool,
    /// The records that are yet to be edited.
    editable: Vec<EditableRecord>,
}

pub(super) struct EditableRecord {
    pub editor: Editor,
    pub source: Option<Source>,
    pub is_suspect: bool,
    /// Where it starts in `bodies`.
    start: usize,
}

impl PendingDatagram {
    pub fn open(&mut self, payload: &Payload<'_>) {
        self.clear();
        payload.octets.clone_into(&mut self.original);
        (self.packing, self.first_block) = (payload.packing, payload.origin.block);
    }

    pub fn clear(&mut self) {
        self.kept.clear();
        self.bodies.clear();
        self.keeps_junk = false;
        self.editable.clear();
    }

    /// Whether nothing of it is wanted.
    pub fn is_empty(&self) -> bool {
        self.kept.is_empty() && !self.keeps_junk
    }

    pub fn keep(&mut self, block: u64, octets: &[u8]) {
        let start = self.bodies.len();
        self.bodies.extend_from_slice(octets);
        match self.kept.last_mut() {
            Some((last, body)) if *last == block => body.end = self.bodies.len(),
            _ => self.kept.push((block, start..self.bodies.len())),
        }
    }

    /// Keeps a record that [`edit`](Self::edit) may change.
    pub fn keep_editable(&mut self, record: &Record<'_>) {
        let (editor, start) = (Editor::new(&record.raw), self.bodies.len());
        self.editable.push(EditableRecord { editor, source: record.source, is_suspect: record.suspect, start });
        self.keep(record.origin.block, record.raw.octets());
    }

    pub fn editable(&self) -> &[EditableRecord] {
        &self.editable
    }

    /// Makes edits that keep the length of each record.
    pub fn edit(&mut self, mut edit: impl FnMut(&mut EditableRecord)) {
        for record in &mut self.editable {
            edit(record);
            let octets = record.editor.record().octets();
            self.bodies[record.start..][..octets.len()].copy_from_slice(octets);
        }
    }

    pub fn keep_junk(&mut self) {
        self.keeps_junk = true;
    }

    /// Appends the datagram, which is the original if all of it is wanted. A `bare` one has nothing around its blocks.
    pub fn write(&self, is_bare: bool, out: &mut Vec<u8>) {
        let mut number = self.first_block;
        let (margins, frames) = match self.packing.frames {
            None => (self.packing.margins, None),
            Some(Framing::Final) => (self.packing.margins, Some(Frames::Final)),
            Some(Framing::Oradis) => (self.packing.margins, Some(Frames::Oradis)),
            Some(_) => (Margins::NONE, Some(Frames::Raw(self.packing.margins))),
        };
        wrap(&self.original, margins, is_bare, out, |mut rest, out| {
            let Some(frames) = frames else { return self.write_blocks(rest, &mut number, out) };
            while let Some(frame) = frames.first(rest) {
                let (start, mut is_wanted) = (out.len(), false);
                wrap(frame, frames.margins(), is_bare, out, |blocks, out| {
                    let before = out.len();
                    self.write_blocks(blocks, &mut number, out);
                    is_wanted = out.len() > before || blocks.is_empty();
                });
                if !is_wanted {
                    out.truncate(start);
                } else if !is_bare && matches!(frames, Frames::Final | Frames::Oradis) {
                    let len = (out.len() - start) as u16;
                    out[start..start + 2].copy_from_slice(&len.to_be_bytes());
                }
                rest = &rest[frame.len()..];
            }
            self.write_junk(rest, out);
        });
    }

    fn write_blocks(&self, mut rest: &[u8], number: &mut u64, out: &mut Vec<u8>) {
        while let Some(block) = first_block(rest) {
            if let Ok(index) = self.kept.binary_search_by_key(number, |(block, _)| *block) {
                let body = &self.bodies[self.kept[index].1.clone()];
                out.push(block.category());
                out.extend_from_slice(&((body.len() + 3) as u16).to_be_bytes());
                out.extend_from_slice(body);
            }
            (rest, *number) = (&rest[block.octets().len()..], *number + 1);
        }
        self.write_junk(rest, out);
    }

    fn write_junk(&self, junk: &[u8], out: &mut Vec<u8>) {
        if self.keeps_junk {
            out.extend_from_slice(junk);
        }
    }
}

/// Writes the `margins` of `whole` around what `write` makes of the octets between them.
fn wrap(whole: &[u8], margins: Margins, is_bare: bool, out: &mut Vec<u8>, write: impl FnOnce(&[u8], &mut Vec<u8>)) {
    let (header, rest) = whole.split_at(margins.header);
    let (content, trailer) = rest.split_at(rest.len() - margins.trailer);
    out.extend_from_slice(if is_bare { &[] } else { header });
    write(content, out);
    out.extend_from_slice(if is_bare { &[] } else { trailer });
}
