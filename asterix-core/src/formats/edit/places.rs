//! Finds the places in an encoded record that a path names, and changes their length.

use alloc::vec::Vec;
use core::ops::Range;

use crate::by_layout::view::{Value, View};
use crate::layout::path::number;
use crate::layout::{Group, Layout, Path};

/// A value in a record.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub layout: &'static Layout,
    /// The bit at which it starts, and the octet at which it ends.
    pub start: usize,
    pub end: usize,
    /// The innermost length octet that counts it, as an index into `Places::lengths`.
    counted_by: Option<usize>,
}

/// What is wanted of the value at the end of a path.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    Whole,
    /// The only field of a group that has just one, or else the whole.
    SingleValue,
    /// The content of an explicit item, or the UAP or variant that is chosen.
    Content,
}

/// The places of one path, in wire order. It keeps its allocations from one search to the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Places {
    pub found: Vec<Place>,
    /// The offset of each length octet on the way, and the one that counts it in turn.
    lengths: Vec<(usize, Option<usize>)>,
}

impl Places {
    /// Finds the values at `path`.
    pub fn find(&mut self, record: View<'_>, path: Path<'_>, wanted: Wanted) {
        self.found.clear();
        self.lengths.clear();
        self.follow(record, path, wanted, None);
    }

    fn follow(&mut self, mut view: View<'_>, path: Path<'_>, wanted: Wanted, mut counted_by: Option<usize>) {
        let next = path.split_first();
        while let Some(inner) = (next.is_some() || wanted == Wanted::Content).then(|| view.inner()).flatten() {
            if let Layout::Explicit(_) = view.layout() {
                self.lengths.push((view.offset(), counted_by));
                counted_by = Some(self.lengths.len() - 1);
            }
            view = inner;
        }
        let only_field = || match (view.layout(), wanted) {
            (Layout::Group(Group { fields: [only], .. }), Wanted::SingleValue) => Some((only.name, path)),
            _ => None,
        };
        let Some((name, rest)) = next.or_else(only_field) else {
            let (layout, start, end) = (view.layout(), view.start(), view.outer_octets().len());
            return self.found.push(Place { layout, start, end, counted_by });
        };
        match view.value() {
            Value::List(elements) if number(name).is_none() => {
                elements.for_each(|element| self.follow(element, path, wanted, counted_by));
            }
            _ => view.get(name).into_iter().for_each(|child| self.follow(child, rest, wanted, counted_by)),
        }
    }

    /// Puts `new` in the place of the `old` octets, which are part of `place`, and corrects the length octets before it.
    /// `None` if one of those cannot count so many. Later places then move, so they are to be changed first.
    pub fn splice(&self, place: Place, old: Range<usize>, new: &[u8], record: &mut Vec<u8>) -> Option<()> {
        let mut counted_by = place.counted_by;
        while let Some((offset, outer)) = counted_by.map(|index| self.lengths[index]) {
            record[offset] = (usize::from(record[offset]) + new.len() - old.len()).try_into().ok()?;
            counted_by = outer;
        }
        record.splice(old, new.iter().copied());
        Some(())
    }
}

/// Overwrites `width` bits of `record` from bit `start` with the first bits of `value`.
pub(super) fn overwrite(record: &mut [u8], start: usize, width: usize, value: &[u8]) {
    for (from, to) in (0..width).zip(start..) {
        let (is_set, mask) = (value[from / 8] & 0x80 >> (from % 8) != 0, 0x80 >> (to % 8));
        record[to / 8] = if is_set { record[to / 8] | mask } else { record[to / 8] & !mask };
    }
}
