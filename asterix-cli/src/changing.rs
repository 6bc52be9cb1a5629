//! The flags that change records.

use asterix_core::Catalog;
use asterix_io::analysis::{Change, Changes};
use asterix_io::table::FieldName;
use clap::Args;

use crate::report::{Outcome, Report, Stop, counted};

/// What to change in the records that pass the filters.
#[derive(Args, Default)]
#[command(next_help_heading = "Changes")]
pub struct Changing {
    /// Set a field in each record that has it, such as 010/SIC=7; may be repeated
    #[arg(long = "set", value_name = "FIELD=VALUE", value_parser = setting)]
    settings: Vec<Change>,
    /// Remove these items, such as 250, after any --set
    #[arg(long = "drop", value_name = "ITEM", value_delimiter = ',')]
    dropped: Vec<String>,
}

fn setting(text: &str) -> Result<Change, &'static str> {
    let (field, value) = text.split_once('=').ok_or("write a field and its value, such as 010/SIC=7")?;
    Ok(Change::Set(FieldName::new(field), value.trim().to_owned()))
}

impl Changing {
    /// `None` if there are none. It refuses a path that no edition of `categories` has.
    pub fn changes(&self, catalog: &Catalog, categories: &[u8]) -> Outcome<Option<Changes>> {
        let drops = self.dropped.iter().map(|item| Change::Drop(FieldName::new(item)));
        let all: Vec<_> = self.settings.iter().cloned().chain(drops).collect();
        (!all.is_empty()).then(|| Changes::new(all, catalog, categories).map_err(Stop::failed)).transpose()
    }
}

/// Counts the records that `--set` passed over, and the `undecoded` parts of the input that nothing could change.
pub fn tell(changes: &Changes, undecoded: u64, report: &Report) {
    for (change, made, not_made) in changes.counts() {
        if not_made > 0 && (made == 0 || matches!(change, Change::Set(..))) {
            let (made, not_made) = (counted(made, "record"), counted(not_made, "other"));
            report.note(format_args!("--{change} changed {made}, and passed over {not_made} without that path"));
        }
    }
    if undecoded > 0 {
        report.note(format_args!("--set and --drop could not look into {}", counted(undecoded, "undecoded block")));
    }
}
