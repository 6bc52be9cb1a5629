//! Categories and sources named on the command line: `CAT020`, `25/201`.

use asterix_categories::common::DataSource;
use asterix_io::Source;

/// `20`, `020`, `CAT020` or `I020`.
pub fn category(text: &str) -> Result<u8, String> {
    let upper = text.trim().to_ascii_uppercase();
    let digits = upper.strip_prefix("CAT").or(upper.strip_prefix('I')).unwrap_or(&upper);
    digits.parse().map_err(|_| format!("{text:?} is not a category; write a number from 0 to 255"))
}

/// `25/201`.
pub fn source(text: &str) -> Result<Source, String> {
    text.parse().map(|DataSource { sac, sic }| Source { sac, sic }).map_err(|error| error.to_string())
}
