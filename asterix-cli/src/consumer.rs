//! What a command does with the records.

use asterix_core::Catalog;
use asterix_io::{Payload, Record, Undecoded};

use crate::report::Outcome;

pub trait Consumer {
    fn record(&mut self, record: &Record<'_>) -> Outcome;
    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome;
    /// Nothing more has arrived for now.
    fn flush(&mut self) -> Outcome;

    /// All inputs have been read to their ends. [`Consumer::flush`] follows.
    fn end(&mut self) -> Outcome {
        Ok(())
    }

    /// So many errors of the input that come with no [`Consumer::undecoded`]. The user is told of them anyway.
    fn other_errors(&mut self, _count: u64, _message: &str) {}

    /// The input that would have had this [number](asterix_io::Origin::input) cannot be opened, so the next gets it.
    fn input_skipped(&mut self, _number: usize) {}

    /// Whether its output marks suspect records. If not, a note counts them.
    fn shows_suspects(&self) -> bool {
        true
    }

    /// Whether its output counts the traffic that was skipped. If not, a note does.
    fn shows_traffic(&self) -> bool {
        false
    }

    /// The categories that it needs for their sites and times, even if `--category` leaves them out.
    fn service_categories(&self, _: &Catalog) -> Vec<u8> {
        Vec::new()
    }

    /// A record that the filters leave out.
    fn pass_over(&mut self, _: &Record<'_>) -> Outcome {
        Ok(())
    }

    /// Whether it made use of the last record. Only then does that count for `--count`.
    fn used_last(&self) -> bool {
        true
    }

    /// Whether it needs [`Consumer::payload`].
    fn wants_payloads(&self) -> bool {
        false
    }

    /// The datagram or frame whose records come next.
    fn payload(&mut self, _: &Payload<'_>) -> Outcome {
        Ok(())
    }
}
