//! The flags that choose records.

use std::cell::RefCell;

use asterix_core::Catalog;
use asterix_io::table::{Condition, Filter};
use asterix_io::{Record, Source};
use clap::Args;

use crate::report::{Outcome, Stop};
use crate::select::{category, source};

/// Which records are wanted.
#[derive(Args, Default)]
#[command(next_help_heading = "Filters")]
pub struct Filters {
    /// Only these categories
    #[arg(short, long = "category", visible_alias = "cat", value_name = "CAT", value_delimiter = ',', value_parser = category)]
    pub categories: Vec<u8>,
    /// Only these sources
    #[arg(short, long = "source", value_name = "SAC/SIC", value_delimiter = ',', value_parser = source)]
    pub sources: Vec<Source>,
    /// Only records in which a field is present (220) or compares so (220=4CA806, 090/FL>=100; also != < <= >)
    #[arg(short = 'w', long = "where", value_name = "CONDITION")]
    pub conditions: Vec<Condition>,
    /// Leave out suspect records, whose block or source mostly fails
    #[arg(long)]
    pub no_suspect: bool,
    /// Stop after this many records
    #[arg(short = 'n', long, value_name = "N")]
    pub count: Option<u64>,
    /// The conditions, once a record has needed them.
    #[arg(skip)]
    filter: RefCell<Option<Filter>>,
}

impl Filters {
    /// Refuses a condition that no record could meet.
    pub fn check(&self, catalog: &Catalog) -> Outcome {
        self.conditions
            .iter()
            .try_for_each(|condition| condition.check(catalog, &self.categories))
            .map_err(Stop::failed)
    }

    /// Whether octets that gave no record pass. They cannot if the filters need a record's items.
    pub fn pass_undecoded(&self, category: Option<u8>) -> bool {
        self.sources.is_empty() && self.conditions.is_empty() && (self.categories.is_empty() || category.is_some())
    }

    /// Whether a record passes `--source` and `--where`. The reader gives none of other categories.
    #[inline]
    pub fn pass(&self, record: &Record<'_>) -> bool {
        (self.sources.is_empty() || record.source.is_some_and(|source| self.sources.contains(&source)))
            && (self.conditions.is_empty() || self.meets_conditions(record))
    }

    fn meets_conditions(&self, record: &Record<'_>) -> bool {
        self.filter.borrow_mut().get_or_insert_with(|| Filter::new(self.conditions.clone())).passes(&record.raw)
    }
}
