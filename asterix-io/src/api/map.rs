//! A map of targets, as one web page that works offline. It needs the feature `map`.
//!
//! ```no_run
//! use asterix_io::map::Map;
//! use asterix_io::targets::Locator;
//!
//! let mut map = Map::new("Tuesday");
//! let mut targets = asterix_io::Reader::open("radar.pcap", asterix_categories::catalog())?.targets(Locator::new());
//! for target in &mut targets {
//!     match target {
//!         Ok(target) => map.add(&target),
//!         Err(error) => eprintln!("{error}"),
//!     }
//! }
//! map.add_sites(targets.locator().sites());
//! for remark in map.write(std::fs::File::create("map.html")?)? {
//!     eprintln!("{remark}");
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub use crate::export::map::{Map, Remark};
