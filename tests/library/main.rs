//! The library as an outside user sees it.

mod blocks;
mod cat020_examples;
mod cat025_examples;
mod computing;
mod ecosystem;
mod editing;
mod errors;
mod json;
mod long_strings;
mod newer;
mod own_editions;
mod packing;
mod paths;
mod picking;
mod properties;
mod registers;
mod run_time;
mod spare_bits;
mod storing;
mod testing;
mod values;
mod variant_catalogs;
mod variant_rules;
mod variants;
mod words;
