//! Which aircraft was where, and when: one [`Target`] for each report, the same in every category.
//!
//! A record says with `target(...)` and `site(...)` which of its fields give what, so a category of your own is served
//! like a shipped one.
//!
//! ```
//! use asterix_io::targets::{Format, Locator, Site, Writer};
//! use asterix_io::{Input, Options, Reader, Source};
//!
//! // A CAT048 plot at 08:00, 60 NM east of radar 20/129, at flight level 350.
//! let block = "30 000F D4 1481 384000 3C004000 0578";
//! let reader = Reader::new(Input::new("pasted", block.as_bytes()), asterix_categories::catalog(), Options::default());
//! let site = Site::new(41.3007, 2.10206, 27.0).unwrap();
//! let mut targets = reader.targets(Locator::new().site(Source { sac: 20, sic: 129 }, site).date("2024-05-01".parse()?));
//!
//! let mut csv = Writer::new(Vec::new(), Format::Csv);
//! for target in &mut targets {
//!     let target = target?;
//!     let position = target.position.unwrap();
//!     assert_eq!(format!("{:.4} {:.4}", position.lat, position.lon), "41.2931 3.4216");
//!     csv.write(&target)?;
//! }
//! targets.notices().iter().for_each(|notice| eprintln!("{notice}"));
//!
//! let (text, _) = csv.finish()?;
//! assert!(String::from_utf8(text)?.contains("\n48,20,129,2024-05-01T08:00:00.000000Z,28800.0,"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! With a [`Feed`](crate::Feed), or to see the records too, hand each record to [`Locator::target`].

pub use crate::analysis::targets::{Local, Locator, Position, Site, Target, TargetNotice, Targets, Tracker};
pub use crate::export::targets::{Format, Writer};
pub use crate::shared::calendar::{Date, DateError};
