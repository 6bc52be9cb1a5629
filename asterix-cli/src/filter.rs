//! The flags that choose records.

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
}

impl Filters {
    /// What tests `--where`, if that is given. It refuses a condition that no record could meet.
    pub fn conditions(&self, catalog: &Catalog) -> Outcome<Option<Filter>> {
        let filter = || Filter::new(self.conditions.clone(), catalog, &self.categories).map_err(Stop::failed);
        (!self.conditions.is_empty()).then(filter).transpose()
    }

    /// Whether octets that gave no record pass. They cannot if the filters need a record's items.
    pub fn pass_undecoded(&self, category: Option<u8>) -> bool {
        self.sources.is_empty() && self.conditions.is_empty() && (self.categories.is_empty() || category.is_some())
    }

    /// Whether a record passes `--source` and `--where`. The reader gives none of other categories.
    #[inline]
    pub fn pass(&self, record: &Record<'_>, conditions: Option<&mut Filter>) -> bool {
        (self.sources.is_empty() || record.source.is_some_and(|source| self.sources.contains(&source)))
            && conditions.is_none_or(|conditions| conditions.passes(&record.raw))
    }
}
