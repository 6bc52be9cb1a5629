#![doc = include_str!("../README.md")]

// What the user hands in and gets back.
mod conventions;
mod error;
mod event;
mod notice;
mod options;
mod origin;
mod phrases;
mod stop;
mod summary;

// The stages, in the order in which data passes them. `piece` has what they hand on.
mod piece;

mod octets;

mod container;

mod capture;
mod frames;
mod live;

mod flows;

mod records;

// The stages put together.
mod feed;
mod lines;
mod owned;
mod reader;
mod replay;
mod splitter;
#[cfg(test)]
mod testing;
pub mod udp;

// What records are turned into.
mod by_edition;
mod json_lines;
mod listing;
#[cfg(feature = "map")]
pub mod map;
pub mod table;
pub mod targets;

pub use conventions::{Source, is_time_of_day, time_of_day};
pub use error::{Error, Refusal};
pub use event::{Event, Fault, Payload, Record, Undecoded};
pub use feed::Feed;
pub use json_lines::JsonWriter;
pub use lines::{Line, Lines};
pub use listing::Listing;
pub use live::losses::Losses;
pub use notice::Notice;
pub use octets::Input;
pub use options::{Framing, Options};
pub use origin::{Flow, Origin};
pub use owned::{Owned, Records};
pub use phrases::printable;
pub use reader::Reader;
pub use replay::Replay;
pub use stop::Stopper;
pub use summary::{Summary, Traffic};
