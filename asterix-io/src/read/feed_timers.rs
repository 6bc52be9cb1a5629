//! Does for a feed while it runs what is done for a file at its end, as a feed's end may be days away.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use crate::net::backoff::NoticeBackoff;
use crate::read::flows::Flows;
use crate::read::sink::Sink;
use crate::shared::notice::Notice;

/// How long a datagram waits for later ones of its flow to show what header or trailer it has, and how finely that is timed.
const LONGEST_WAIT: Duration = Duration::from_secs(5);
const TICK: Duration = Duration::from_millis(100);

#[derive(Default)]
pub(crate) struct FeedTimers {
    skipped: NoticeBackoff,
    /// While datagrams wait: moments, and how many datagrams had come by each.
    marks: VecDeque<(Instant, u64)>,
}

impl FeedTimers {
    /// To be called when the feed pauses after so many `datagrams`. It asks `clock` only if there may be something to do.
    pub fn pause(&mut self, flows: &mut Flows, datagrams: u64, clock: impl Fn() -> Instant, out: &mut impl Sink) {
        flows.pause(out);
        if flows.oldest_held().is_some() {
            let now = clock();
            if self.marks.back().is_none_or(|&(then, _)| now - then >= TICK) {
                self.marks.push_back((now, datagrams));
            }
            while let Some(&(_, last)) = self.marks.front().filter(|&&(then, _)| now - then >= LONGEST_WAIT) {
                flows.give_up_to(last, out);
                self.marks.pop_front();
            }
        }
        let datagrams = flows.summary.traffic.other_datagrams;
        if self.skipped.has_news(datagrams) && self.skipped.is_due(datagrams, clock()) {
            out.notice(Notice::Skipping { datagrams, latest: flows.last_skipped });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::net::datagram::Datagram;
    use crate::read::testing::{Outline, STATUS, catalog, hex};
    use crate::shared::options::Options;
    use crate::shared::origin::Origin;

    /// What has come out after each of these datagrams, or pauses with none, at its second.
    fn outlines(feed: &[(u64, &str)]) -> Vec<String> {
        let (mut flows, mut timers) = (Flows::live(&catalog(), &Options::default()), FeedTimers::default());
        let (start, mut count) = (Instant::now(), 0);
        let outline = |&(second, payload): &(u64, &str)| {
            let mut out = Outline::default();
            if !payload.is_empty() {
                count += 1;
                flows.push(
                    &Datagram::new(&hex(payload), Origin { packet: Some(count), ..Origin::default() }),
                    &[],
                    &mut out,
                );
            }
            timers.pause(&mut flows, count, || start + Duration::from_secs(second), &mut out);
            out.to_string()
        };
        feed.iter().map(outline).collect()
    }

    #[test]
    fn a_datagram_waits_for_a_bounded_time_and_its_flow_is_still_learnt() {
        let datagram = format!("{STATUS} 0000");
        let outlines = outlines(&[(0, &datagram), (4, ""), (5, ""), (60, &datagram)]);
        assert_eq!(outlines, ["", "", "25@0 !2", "(0+2) 25@0"]);
    }

    #[test]
    fn skipped_traffic_is_told_at_once_and_then_less_often() {
        let outlines = outlines(&[(0, "FFFF"), (0, "FFFF"), (0, "FFFF"), (1, ""), (9, "")]);
        let told = |count| format!("(so far, skipped {count} not ASTERIX)");
        assert_eq!(outlines, [&told("1 UDP datagram that is"), "", "", &told("3 UDP datagrams that are"), ""]);
    }
}
