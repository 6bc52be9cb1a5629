//! The buffer that values are encoded into.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use crate::by_layout::fault::{Fault, Refusal};
use crate::layout::presence::Presence;

/// Scratch space for one value.
///
/// Writing never fails. Past the end of the space it only counts, and a refused value leaves a stand-in that keeps the
/// output well framed, so that the layout can name every fault afterwards.
pub struct Writer<'a> {
    space: &'a mut [u8],
    len: usize,
    faults: Vec<Fault>,
    /// Whether a value went through a conversion of the user's.
    pub(super) has_converted: bool,
    long: Long<'a>,
}

/// What becomes of a string of octets that is too long for any length octet, so that nothing before it will be patched.
enum Long<'a> {
    /// It is written as any other, and adds to this count of octets.
    Counted(usize),
    /// It is written as any other, and must be: the whole value has to be read back.
    Kept,
    /// It goes straight to the destination, after what the space holds.
    Sent(&'a mut dyn FnMut(&[u8])),
}

impl fmt::Debug for Writer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").field("len", &self.len).field("faults", &self.faults).finish_non_exhaustive()
    }
}

/// Words are stored whole, so the space must reach this far past the last octet.
const SLACK: usize = 8;
/// The space of a first try, which is enough for most records.
const SMALL: usize = 256;
/// The most space that is taken on the stack.
const STACK: usize = 4096;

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

    /// As `put_slice`, for octets that may be so many that a second copy would matter.
    pub(crate) fn put_string(&mut self, octets: &[u8]) {
        match &mut self.long {
            _ if octets.len() <= u8::MAX.into() => {}
            Long::Counted(count) => *count += octets.len(),
            Long::Kept => {}
            Long::Sent(send) => {
                send(self.space.get(..core::mem::take(&mut self.len)).unwrap_or_default());
                return send(octets);
            }
        }
        self.put_slice(octets);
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

    /// What has been written from `start`. If the space ran out, the value will be written again with room for all of it.
    pub(crate) fn since(&mut self, start: usize) -> Option<&[u8]> {
        if !self.fits() {
            self.long = Long::Kept;
        }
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

/// The octets of a value.
#[derive(Clone, Copy)]
pub(crate) enum Encoded<'a> {
    /// In one piece.
    Whole(&'a [u8]),
    /// Known to have no fault, and to be `len` octets, of which `long` stay in the value's strings until they are copied.
    Deferred { len: usize, long: usize, write: &'a dyn Fn(&mut Writer<'_>) },
}

impl<'a> Encoded<'a> {
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        match self {
            Self::Whole(octets) => octets.len(),
            Self::Deferred { len, .. } => len,
        }
    }

    /// Hands the octets to `send`, in one piece or several.
    #[inline(always)]
    pub(crate) fn send(self, mut send: impl FnMut(&[u8])) {
        match self {
            Self::Whole(octets) => send(octets),
            Self::Deferred { len, long, write } => send_in_pieces(len - long, write, &mut send),
        }
    }

    /// The octets in one piece.
    #[inline(always)]
    pub(crate) fn whole(self) -> Cow<'a, [u8]> {
        if let Self::Whole(octets) = self {
            return Cow::Borrowed(octets);
        }
        let mut octets = Vec::with_capacity(self.len());
        self.send(|piece| octets.extend_from_slice(piece));
        Cow::Owned(octets)
    }
}

/// Writes a value that has `short` octets besides its long strings.
fn send_in_pieces(short: usize, write: &dyn Fn(&mut Writer<'_>), send: &mut dyn FnMut(&[u8])) {
    with_space(short, |space| {
        let mut out = Writer {
            space: &mut *space,
            len: 0,
            faults: Vec::new(),
            has_converted: false,
            long: Long::Sent(&mut *send),
        };
        write(&mut out);
        let len = out.len;
        send(space.get(..len).unwrap_or_default());
    });
}

/// Lends space for `len` octets.
fn with_space(len: usize, work: impl FnOnce(&mut [u8])) {
    let (mut small, mut large, mut heap) = (None, None, None);
    work(match len + SLACK {
        size @ ..=SMALL => &mut small.insert([0; SMALL])[..size],
        size @ ..=STACK => &mut large.insert([0; STACK])[..size],
        size => heap.insert(vec![0; size]),
    });
}

/// Runs `write` and hands its octets and faults to `finish`. Up to 4 kB stay on the stack.
#[inline(always)]
pub(crate) fn with_output<R>(write: impl Fn(&mut Writer<'_>), finish: impl FnOnce(Encoded<'_>, &[Fault]) -> R) -> R {
    let mut out =
        Writer { space: &mut [0; SMALL], len: 0, faults: Vec::new(), has_converted: false, long: Long::Counted(0) };
    write(&mut out);
    if out.fits() {
        finish(Encoded::Whole(&out.space[..out.len]), &out.faults)
    } else {
        with_large_output(&out, &write, finish)
    }
}

/// For a value that outgrew the space of its `trial`.
#[cold]
#[inline(never)]
fn with_large_output<R>(
    trial: &Writer<'_>,
    write: &dyn Fn(&mut Writer<'_>),
    finish: impl FnOnce(Encoded<'_>, &[Fault]) -> R,
) -> R {
    let (mut finish, mut result) = (Some(finish), None);
    write_large(trial, write, &mut |octets, faults| result = finish.take().map(|finish| finish(octets, faults)));
    result.expect("every way through `write_large` ends in `finish`")
}

/// The part of `with_large_output` that need not be compiled for each type.
fn write_large(trial: &Writer<'_>, write: &dyn Fn(&mut Writer<'_>), finish: &mut dyn FnMut(Encoded<'_>, &[Fault])) {
    if let (&Long::Counted(long @ 1..), []) = (&trial.long, trial.faults.as_slice()) {
        return finish(Encoded::Deferred { len: trial.len, long, write }, &[]);
    }
    with_space(trial.len, |space| {
        let mut out = Writer { space, len: 0, faults: Vec::new(), has_converted: false, long: Long::Kept };
        write(&mut out);
        finish(Encoded::Whole(out.space.get(..out.len).unwrap_or_default()), &out.faults);
    });
}

/// Whether `write` takes any value through a conversion of the user's.
#[cfg(feature = "testing")]
pub(crate) fn uses_conversion(write: impl Fn(&mut Writer<'_>)) -> bool {
    let mut out = Writer { space: &mut [], len: 0, faults: Vec::new(), has_converted: false, long: Long::Kept };
    write(&mut out);
    out.has_converted
}
