//! Finds the path of a layout that is nearest to a wrong one. It is const, as compile errors name that path too.
//!
//! The distance between two paths is an edit distance over their names.
//!
//! Many programs use none of this. Its functions are `#[inline]`, so that only those that do have to compile them.

use super::outline::Outline;
use super::path::{Path, is_spelling_of, number, same};
use super::structure::Layout;

/// The cost of a name that has nothing in common with the right one. A likelier name costs its share of wrong letters.
const WRONG_NAME: u32 = 12;
/// The cost of a name that was left out, as in `MODE3A`. That is a common slip, and costs as one wrong digit of an item.
const MISSING_NAME: u32 = 4;
/// The cost of a name too many. It is above that of two wrong digits, so that `130/FL` leads to `090/FL`, not to `130`.
const EXTRA_NAME: u32 = 9;

/// Const code has no heap. No more than so many names of a path are compared, and so many letters of a name.
const MAX_NAMES: usize = 12;
const MAX_LETTERS: usize = 24;

/// The text of a path, in room for any that a person would write.
#[derive(Clone, Copy)]
pub(crate) struct PathText {
    octets: [u8; 128],
    len: usize,
}

impl PathText {
    const EMPTY: Self = Self { octets: [0; 128], len: 0 };

    #[inline]
    pub(crate) const fn as_str(&self) -> &str {
        if let Ok(text) = core::str::from_utf8(self.octets.split_at(self.len).0) { text } else { "" }
    }

    /// The same with one more name, if there is room.
    #[inline]
    const fn with(mut self, name: &str) -> Option<Self> {
        let start = self.len + (self.len > 0) as usize;
        if start + name.len() > self.octets.len() {
            return None;
        }
        self.octets[self.len] = b'/';
        self.len = start + name.len();
        self.octets.split_at_mut(self.len).0.split_at_mut(start).1.copy_from_slice(name.as_bytes());
        Some(self)
    }
}

/// The path in `layouts` that is nearest to `wrong`, unless none has anything in common with it.
#[inline]
pub(crate) const fn nearest(mut wrong: Path<'_>, mut layouts: &[&Layout]) -> Option<PathText> {
    let mut search = Search { names: [""; MAX_NAMES], count: 0, best: None, least_cost: 0 };
    let mut start = Candidate { text: PathText::EMPTY, depth: 0, costs: [0; MAX_NAMES + 1] };
    while let Some((name, rest)) = wrong.split_first()
        && search.count < MAX_NAMES
    {
        search.names[search.count] = name;
        (search.count, wrong) = (search.count + 1, rest);
        start.costs[search.count] = search.count as u32 * EXTRA_NAME;
    }
    // A path must be nearer than no path at all, by more than one letter that is right by chance.
    search.least_cost = start.costs[search.count].saturating_sub(1);
    while let [layout, rest @ ..] = layouts {
        search.visit(layout, &start);
        layouts = rest;
    }
    search.best
}

struct Search<'a> {
    /// The first `count` are the names of the wrong path.
    names: [&'a str; MAX_NAMES],
    count: usize,
    best: Option<PathText>,
    least_cost: u32,
}

/// A right path.
struct Candidate {
    text: PathText,
    /// How many names it has.
    depth: usize,
    /// At `n`, its distance from the first `n` names of the wrong path.
    costs: [u32; MAX_NAMES + 1],
}

impl Search<'_> {
    /// Tries every path that goes on from `parent`, which leads to `layout`.
    #[inline]
    const fn visit(&mut self, layout: &Layout, parent: &Candidate) {
        match layout.outline() {
            Outline::Fields { mut fields, .. } => {
                while let [field, rest @ ..] = fields {
                    self.descend(parent, field.name, field.layout);
                    fields = rest;
                }
            }
            Outline::List(element) => {
                if parent.depth < self.count
                    && matches!(number(self.names[parent.depth]), Some(index) if index < layout.most_elements())
                {
                    self.descend(parent, self.names[parent.depth], element);
                }
                self.visit(element, parent);
            }
            Outline::Cases(mut cases) => {
                while let [case, rest @ ..] = cases {
                    if !matches!(rest, [next, ..] if same(next.name, case.name)) {
                        self.visit(case.layout, parent);
                    }
                    cases = rest;
                }
            }
            Outline::Content(content) => self.visit(content, parent),
            Outline::Integer(_) | Outline::Quantity(_) | Outline::Text => {}
        }
    }

    /// Tries `parent` with one more name, and all that goes on from there.
    #[inline]
    const fn descend(&mut self, parent: &Candidate, name: &str, layout: &Layout) {
        let Some(text) = parent.text.with(name) else { return };
        let (mut costs, mut index) = (parent.costs, 0);
        costs[0] += MISSING_NAME;
        while index < self.count {
            let replaced = parent.costs[index] + cost_of_name(self.names[index], name);
            costs[index + 1] = least(replaced, parent.costs[index + 1] + MISSING_NAME, costs[index] + EXTRA_NAME);
            index += 1;
        }
        if costs[self.count] < self.least_cost {
            (self.best, self.least_cost) = (Some(text), costs[self.count]);
        }
        self.visit(layout, &Candidate { text, depth: parent.depth + 1, costs });
    }
}

/// From 0 to [`WRONG_NAME`], by the share of letters that must be changed, added or taken away.
#[inline]
const fn cost_of_name(written: &str, name: &str) -> u32 {
    if is_spelling_of(written, name) {
        return 0;
    }
    let (written, name) = (first_letters(written), first_letters(name));
    // At `n`, the edits between the letters of `name` so far and the first `n` of `written`.
    let (mut edits, mut column) = ([0; MAX_LETTERS + 1], 0);
    while column <= written.len() {
        (edits[column], column) = (column as u32, column + 1);
    }
    let mut row = 0;
    while row < name.len() {
        let mut diagonal = edits[0];
        (edits[0], column) = (diagonal + 1, 0);
        while column < written.len() {
            let changed = diagonal + !written[column].eq_ignore_ascii_case(&name[row]) as u32;
            diagonal = edits[column + 1];
            edits[column + 1] = least(changed, diagonal + 1, edits[column] + 1);
            column += 1;
        }
        row += 1;
    }
    let longer = if written.len() > name.len() { written.len() } else { name.len() };
    (WRONG_NAME * edits[written.len()]).div_ceil(longer as u32)
}

#[inline]
const fn first_letters(name: &str) -> &[u8] {
    if name.len() > MAX_LETTERS { name.as_bytes().split_at(MAX_LETTERS).0 } else { name.as_bytes() }
}

#[inline]
const fn least(a: u32, b: u32, c: u32) -> u32 {
    let lesser = if a < b { a } else { b };
    if lesser < c { lesser } else { c }
}
