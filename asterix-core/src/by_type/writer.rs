//! The buffer that values are encoded into.

use alloc::vec;
use alloc::vec::Vec;

use crate::by_layout::fault::{Fault, Refusal};
use crate::layout::presence::Presence;

/// Scratch space for one value.
///
/// Writing never fails. Past the end of the space it only counts, and a refused value leaves a stand-in that keeps the
/// output well framed, so that the layout can name every fault afterwards.
#[derive(Debug)]
pub struct Writer<'a> {
    space: &'a mut [u8],
    len: usize,
    faults: Vec<Fault>,
}

/// Words are stored whole, so the space must reach this far past the last octet.
const SLACK: usize = 8;

impl Writer<'_> {
    /// Adds the top `octets` octets of `word`.
    #[inline(always)]
    pub(crate) fn put_word(&mut self, word: u64, octets: usize) {
        if let Some(place) = self.space.get_mut(self.len..self.len + 8) {
            place.copy_from_slice(&word.to_be_bytes());
        }
        self.len += octets;
    }

    #[inline(always)]
    pub(crate) fn put_octet(&mut self, octet: u8) {
        self.set(self.len, octet);
        self.len += 1;
    }

    #[inline]
    pub(crate) fn put_slice(&mut self, octets: &[u8]) {
        if let Some(place) = self.space.get_mut(self.len..self.len + octets.len()) {
            place.copy_from_slice(octets);
        }
        self.len += octets.len();
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, at: usize, octet: u8) {
        if let Some(place) = self.space.get_mut(at) {
            *place = octet;
        }
    }

    /// How many octets have been written.
    #[inline(always)]
    pub fn position(&self) -> usize {
        self.len
    }

    /// What has been written from `start`, unless the space ran out.
    pub(crate) fn since(&self, start: usize) -> Option<&[u8]> {
        self.fits().then(|| &self.space[start..self.len])
    }

    /// Forgets all that was written from `start`.
    #[cold]
    pub(crate) fn rewind(&mut self, start: usize) {
        self.faults.retain(|fault| fault.bit < start * 8);
        self.len = start;
    }

    /// Refuses the value that comes next.
    #[cold]
    pub(crate) fn refuse(&mut self, refusal: Refusal) {
        self.refuse_at(self.len, refusal);
    }

    #[cold]
    pub(crate) fn refuse_at(&mut self, octet: usize, refusal: Refusal) {
        self.faults.push(Fault { bit: octet * 8, refusal });
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn refuse_value(&mut self, bits_ahead: u32, value: f64) {
        self.refuse_ahead(bits_ahead, Refusal::Value(value));
    }

    /// Refuses the value that starts so many bits after the octets written.
    #[cold]
    pub(crate) fn refuse_ahead(&mut self, bits: u32, refusal: Refusal) {
        self.faults.push(Fault { bit: self.len * 8 + bits as usize, refusal });
    }

    #[inline(always)]
    fn fits(&self) -> bool {
        self.len + SLACK <= self.space.len()
    }
}

impl Presence {
    /// Writes the shortest form of `word`.
    #[inline(always)]
    pub fn write(self, word: u64, out: &mut Writer<'_>) {
        let (word, octets) = self.on_the_wire(word);
        out.put_word(word, octets);
    }
}

/// Runs `write` and hands its octets and faults to `finish`. Up to 4 kB stay on the stack.
#[inline(always)]
pub(crate) fn with_output<R>(write: impl Fn(&mut Writer<'_>), finish: impl FnOnce(&[u8], &[Fault]) -> R) -> R {
    let mut out = Writer { space: &mut [0; 256], len: 0, faults: Vec::new() };
    write(&mut out);
    if out.fits() { finish(&out.space[..out.len], &out.faults) } else { with_large_output(out.len, write, finish) }
}

#[cold]
#[inline(never)]
fn with_large_output<R>(len: usize, write: impl Fn(&mut Writer<'_>), finish: impl FnOnce(&[u8], &[Fault]) -> R) -> R {
    let (mut stack, mut heap) = ([0; 4096], None);
    let space = match stack.get_mut(..len + SLACK) {
        Some(space) => space,
        None => heap.insert(vec![0; len + SLACK]),
    };
    let mut out = Writer { space, len: 0, faults: Vec::new() };
    write(&mut out);
    finish(out.since(0).unwrap_or_default(), &out.faults)
}
