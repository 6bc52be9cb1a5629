//! The program as a user runs it.

mod captures;
mod changes;
mod conditions;
mod describe;
mod doubt;
mod editions;
mod encode;
mod formats;
mod framings;
mod generate;
#[cfg(target_os = "linux")]
mod limits;
mod live;
#[cfg(target_os = "linux")]
mod losses;
mod output;
mod output_names;
mod registers;
mod replay;
mod reports;
mod running;
mod support;
mod tables;
mod targets;
mod totals;
mod vendor_fields;
