#![doc = include_str!("../README.md")]

// The layers. Each uses only those before it.
mod shared;

mod net;

mod read;

pub mod analysis;

pub mod export;

mod api;

#[cfg(feature = "map")]
pub use api::map;
pub use api::{table, targets, udp};
pub use export::json_lines::JsonWriter;
pub use export::listing::Listing;
pub use export::replay::Replay;
pub use net::losses::Losses;
pub use read::feed::Feed;
pub use read::lines::{Line, Lines};
pub use read::octets::Input;
pub use read::owned::{Owned, Records};
pub use read::reader::Reader;
pub use shared::conventions::{Source, is_time_of_day, time_of_day};
pub use shared::error::{Error, Refusal};
pub use shared::event::{Event, Fault, Payload, Record, Undecoded};
pub use shared::notice::Notice;
pub use shared::options::{Framing, Options};
pub use shared::origin::{Flow, Origin};
pub use shared::phrases::printable;
pub use shared::stop::Stopper;
pub use shared::summary::{Summary, Traffic};
