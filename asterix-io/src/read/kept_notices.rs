//! What becomes of the events that are no records, where only records are given.

use crate::shared::error::Error;
use crate::shared::event::Event;
use crate::shared::notice::Notice;
use crate::shared::phrases::counted;

/// How many notices are kept until they are taken.
const MAX_NOTICES: usize = 10_000;

/// The notices that are no problems, until the user takes them.
#[derive(Debug, Default)]
pub(crate) struct KeptNotices {
    notices: Vec<Notice>,
    /// How many more there were.
    unkept: u64,
}

impl KeptNotices {
    /// The error for an event that tells of bad or lost input. Any other notice is kept.
    pub fn keep_unless_problem(&mut self, event: Event<'_>) -> Option<Error> {
        match event {
            Event::Undecoded(lost) if lost.fault.is_some() || !lost.octets.is_empty() => {
                let (octets, origin) = (lost.octets.to_vec(), Box::new(*lost.origin));
                return Some(Error::Undecoded { category: lost.category, octets, fault: lost.fault, origin });
            }
            Event::Notice(notice) if notice.is_problem() => return Some(Error::Problem(notice)),
            Event::Notice(notice) if self.notices.len() < MAX_NOTICES => self.notices.push(notice),
            Event::Notice(_) => self.unkept += 1,
            Event::Record(_) | Event::Undecoded(_) | Event::Idle | Event::Payload(_) => {}
        }
        None
    }

    /// The notices since the last call, and one more that counts those that were not kept.
    pub fn take(&mut self) -> Vec<Notice> {
        if let unkept @ 1.. = std::mem::take(&mut self.unkept) {
            let message = format!("did not keep {}", counted(unkept, "later notice"));
            self.notices.push(Notice::remark("the reader", message));
        }
        std::mem::take(&mut self.notices)
    }
}
