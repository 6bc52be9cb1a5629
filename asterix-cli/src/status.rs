//! Watches a live feed from a thread of its own, which can still speak when the output is blocked.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use asterix_io::{Losses, Source};

use crate::report::{Report, counted};
use crate::stderr;

const INTERVAL: Duration = Duration::from_secs(1);

/// Tells of losses as they happen, and keeps the status line. Dropping it ends both.
pub struct Status {
    counts: Arc<Counts>,
    sources: BTreeSet<Source>,
    /// The thread ends when the sender is dropped.
    thread: Option<(Sender<()>, JoinHandle<()>)>,
}

#[derive(Default)]
struct Counts {
    records: AtomicU64,
    sources: AtomicU64,
}

impl Status {
    pub fn start(losses: Losses, report: &Report) -> Self {
        let (counts, (alive, ended)) = (Arc::new(Counts::default()), channel());
        let (seen, report, line) = (counts.clone(), report.clone(), stderr::line("{wide_msg}"));
        let thread = std::thread::spawn(move || {
            let mut last = (Instant::now(), 0);
            while ended.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                losses.notices().iter().for_each(|notice| report.notice(notice));
                report.tell_held_back(false);
                let (now, records) = (Instant::now(), seen.records.load(Relaxed));
                let rate = (records - last.1) as f64 / (now - last.0).as_secs_f64();
                line.set_message(text(rate, records, seen.sources.load(Relaxed), losses.datagrams()));
                last = (now, records);
            }
            line.finish_and_clear();
        });
        Self { counts, sources: BTreeSet::new(), thread: Some((alive, thread)) }
    }

    /// Counts a record, before any filter but that of categories.
    pub fn count(&mut self, source: Option<Source>) {
        self.counts.records.fetch_add(1, Relaxed);
        if source.is_some_and(|source| self.sources.insert(source)) {
            self.counts.sources.fetch_add(1, Relaxed);
        }
    }
}

impl Drop for Status {
    fn drop(&mut self) {
        if let Some((alive, thread)) = self.thread.take() {
            drop(alive);
            let _ = thread.join();
        }
    }
}

fn text(rate: f64, records: u64, sources: u64, lost: Option<u64>) -> String {
    let lost = lost.map_or_else(|| "losses unknown".to_owned(), |lost| format!("{} lost", counted(lost, "datagram")));
    format!("{rate:.0} records/s, {}, {}, {lost}", counted(records, "record"), counted(sources, "source"))
}
