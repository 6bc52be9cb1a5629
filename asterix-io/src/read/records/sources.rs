//! Finds the state of the source that sent a block.

use std::collections::BTreeMap;
use std::ops::{Index, IndexMut};

use asterix_core::{Block, Catalog, Edition, EditionScores};

use super::source::SourceState;
use crate::shared::conventions::{Source, SourceItem, leading_source};
use crate::shared::notice::Notice;

/// How many pairs of a category and a source are judged apart. A country has hundreds; junk can name any number.
pub(super) const MAX_SOURCES: usize = 4096;

/// What is known of a category that has been met.
#[derive(Clone, Copy)]
struct Category {
    source_item: SourceItem,
    /// The last source and its index, as the next block mostly has the same.
    recent: Option<(Option<Source>, usize)>,
}

/// The state of each pair of a category and a source, by an index that never changes.
pub(super) struct Sources {
    /// The editions that the user gave for single sources.
    given: Vec<(Source, Edition)>,
    /// The edition that wins a tie.
    preferred: Option<Edition>,
    categories: Box<[Option<Category>; 256]>,
    states: Vec<SourceState>,
    indices: BTreeMap<(u8, Option<Source>), usize>,
    is_full: bool,
}

impl Sources {
    pub fn new(given: Vec<(Source, Edition)>) -> Self {
        let categories = Box::new([None; 256]);
        Self { given, preferred: None, categories, states: Vec::new(), indices: BTreeMap::new(), is_full: false }
    }

    /// Lets `edition` win a tie in sources that are new from now on.
    pub fn prefer(&mut self, edition: Edition) {
        self.preferred = Some(edition);
        self.categories[usize::from(edition.category())] = None;
    }

    /// Judges every source afresh.
    pub fn restart(&mut self) {
        self.states.iter_mut().for_each(SourceState::restart);
    }

    /// The index of the source of a block that has records, and whose category has the edition `in_use`.
    #[inline]
    pub fn index_of(
        &mut self,
        block: Block<'_>,
        in_use: Edition,
        catalog: &Catalog,
        notify: impl FnOnce(Notice),
    ) -> usize {
        let slot = &mut self.categories[usize::from(block.category())];
        let category = slot.get_or_insert_with(|| Category { source_item: SourceItem::of(in_use), recent: None });
        let source = match category.source_item {
            SourceItem::First => leading_source(block.body()),
            SourceItem::Later => {
                block.raw_records(in_use).flatten().next().and_then(|record| SourceItem::Later.read(&record))
            }
            SourceItem::Nowhere => None,
        };
        match *category {
            Category { recent: Some((recent, index)), .. } if recent == source => index,
            Category { source_item, .. } => {
                let was_full = self.is_full;
                let index = self.find_or_add(in_use, source, source_item, catalog);
                if self.is_full && !was_full {
                    notify(Notice::TooManySources { limit: MAX_SOURCES });
                }
                self.categories[usize::from(block.category())] =
                    Some(Category { source_item, recent: Some((source, index)) });
                index
            }
        }
    }

    fn find_or_add(&mut self, in_use: Edition, source: Option<Source>, item: SourceItem, catalog: &Catalog) -> usize {
        let category = in_use.category();
        if let Some(&index) = self.indices.get(&(category, source)) {
            return index;
        }
        let given = self.given.iter().rfind(|(own, edition)| (Some(*own), edition.category()) == (source, category));
        if self.states.len() >= MAX_SOURCES && source.is_some() && given.is_none() {
            self.is_full = true;
            return self.find_or_add(in_use, None, item, catalog);
        }
        self.states.push(match given {
            Some(&(_, edition)) => SourceState::given(edition, source, item),
            None => match EditionScores::new(catalog, category, self.preferred) {
                Some(scores) => SourceState::detected(scores, source, item),
                None => SourceState::given(in_use, source, item),
            },
        });
        self.indices.insert((category, source), self.states.len() - 1);
        self.states.len() - 1
    }
}

impl Index<usize> for Sources {
    type Output = SourceState;

    #[inline]
    fn index(&self, index: usize) -> &SourceState {
        &self.states[index]
    }
}

impl IndexMut<usize> for Sources {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut SourceState {
        &mut self.states[index]
    }
}
