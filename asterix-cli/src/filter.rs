//! The flags that choose records.

use asterix_core::Catalog;
use asterix_io::Source;
use asterix_io::analysis::Selection;
use asterix_io::table::{Condition, Filter};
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
    /// Only records in which a field is present (220) or compares so (090/FL>=100, 070/MODE3A=7500,7700, 240=VLG*, A or B; also != < <= >)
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
    /// All of them but `--count`. It refuses a condition that no record could meet.
    pub fn selection(&self, catalog: &Catalog) -> Outcome<Selection> {
        let mut selection = Selection::new().categories(self.categories.clone()).sources(self.sources.clone());
        if !self.conditions.is_empty() {
            let conditions = Filter::new(self.conditions.clone(), catalog, &self.categories);
            selection = selection.conditions(conditions.map_err(Stop::failed)?);
        }
        Ok(if self.no_suspect { selection.without_suspects() } else { selection })
    }
}
