//! The space that JSON text is written into.
//!
//! Each method takes the position `to` and gives the one after what it wrote, so that it stays in a register. Writing
//! past the end only notes that the space is too small.

use super::number::ROOM;
use crate::layout::Field;
use crate::layout::characters::hex_digits;
use crate::layout::key::Key;

/// The octets of a [`Key`], which is always copied whole.
const KEY: usize = 16;
/// The space that a key and a number may touch.
pub(super) const MEMBER: usize = KEY + ROOM;

pub(super) struct Space<'a> {
    text: &'a mut [u8],
    pub is_too_small: bool,
}

impl<'a> Space<'a> {
    pub(super) fn new(text: &'a mut [u8]) -> Self {
        Self { text, is_too_small: false }
    }

    /// The `len` octets from `to`, if there are so many.
    #[inline(always)]
    pub(super) fn take(&mut self, to: usize, len: usize) -> Option<&mut [u8]> {
        let place = self.text.get_mut(to..to + len);
        if place.is_none() {
            self.is_too_small = true;
        }
        place
    }

    #[inline(always)]
    pub(super) fn put(&mut self, text: &[u8], to: usize) -> usize {
        if let Some(place) = self.take(to, text.len()) {
            place.copy_from_slice(text);
        }
        to + text.len()
    }

    #[inline(always)]
    pub(super) fn key(&mut self, key: &Key, to: usize) -> usize {
        self.put(&key.text, to);
        to + usize::from(key.len)
    }

    /// Writes `key`, and gives the position and the room for a number after it. One check serves both.
    #[inline(always)]
    pub(super) fn key_and_room(&mut self, key: &Key, to: usize) -> Option<(usize, &mut [u8; ROOM])> {
        let (place, len) = (self.take(to, MEMBER)?, usize::from(key.len).min(KEY));
        place[..KEY].copy_from_slice(&key.text);
        Some((to + len, place[len..].first_chunk_mut()?))
    }

    #[inline(always)]
    pub(super) fn key_and_digit(&mut self, key: &Key, digit: u8, to: usize) -> usize {
        let Some((to, room)) = self.key_and_room(key, to) else { return to };
        room[0] = digit;
        to + 1
    }

    /// Writes a comma and the key of any field.
    #[inline(always)]
    pub(super) fn name(&mut self, field: &Field, to: usize) -> usize {
        match field.key.len {
            0 => [",\"", field.name, "\":"].iter().fold(to, |to, part| self.put(part.as_bytes(), to)),
            _ => self.key(&field.key, to),
        }
    }

    /// Makes an object or array of the members from `start`. Each began with a comma, and `open` replaces the first.
    #[inline(always)]
    pub(super) fn enclose(&mut self, [open, close]: [u8; 2], start: usize, to: usize) -> usize {
        self.put(&[open], start);
        self.put(&[close], to.max(start + 1))
    }

    /// Writes a Latin-1 character as it stands in a string.
    #[inline(always)]
    pub(super) fn character(&mut self, character: u8, to: usize) -> usize {
        match character {
            b'"' | b'\\' => self.put(&[b'\\', character], to),
            b' '..=b'~' => self.put(&[character], to),
            _ => {
                let [high, low] = hex_digits(character);
                self.put(&[b'\\', b'u', b'0', b'0', high, low], to)
            }
        }
    }

    /// Writes a string of Latin-1 characters.
    pub(super) fn string(&mut self, characters: impl Iterator<Item = u8>, to: usize) -> usize {
        let start = self.put(b"\"", to);
        let end = characters.fold(start, |to, character| self.character(character, to));
        self.put(b"\"", end)
    }

    /// Writes a string of hex digits.
    pub(super) fn hex(&mut self, octets: &[u8], to: usize) -> usize {
        let start = self.put(b"\"", to);
        if let Some(place) = self.take(start, 2 * octets.len()) {
            place.as_chunks_mut().0.iter_mut().zip(octets).for_each(|(pair, &octet)| *pair = hex_digits(octet));
        }
        self.put(b"\"", start + 2 * octets.len())
    }
}
