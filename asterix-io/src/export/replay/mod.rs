//! Sends a recording again, at its own pace.

mod datagram;
mod retiming;
mod time_fields;
mod timeline;

use std::time::{Duration, Instant, UNIX_EPOCH};
use std::{fmt, io};

use crate::net::sender::Sender;
use crate::shared::calendar::DAY;
use crate::shared::conventions::time_of_day;
use crate::shared::error::Error;
use crate::shared::event::{Event, Fault, Payload, Record, Undecoded};
use crate::shared::notice::Notice;
use crate::shared::stop::Stopper;
use datagram::PendingDatagram;
use retiming::Retiming;
use timeline::{TimeJump, TimeSource, Timeline};

/// The time between datagrams until the recording gives one.
const UNTIMED: Duration = Duration::from_millis(1);
/// The time between two passes of a recording whose datagrams are all due at once.
const INSTANT_PASS: Duration = Duration::from_millis(100);
/// How much lateness is made up. More is not, as that would be a burst.
const CATCH_UP: Duration = Duration::from_millis(250);
/// How long a stop may go unnoticed.
const POLL: Duration = Duration::from_millis(50);
/// How much longer a wait for a whole second lasts, so that rounding cannot leave it short.
const PAST_THE_SECOND: Duration = Duration::from_millis(1);
/// How many notices are kept until they are taken.
const MAX_NOTICES: usize = 1000;

/// Sends the datagrams of a recording as they were, and when they are due.
///
/// Give it the events of a [`Reader`](crate::Reader) that has [`Options::payloads`](crate::Options::payloads). A record that
/// you do not give it is cut out of its datagram. The pace is that of the capture's or recorder's times, or else of the
/// records' times of day.
///
/// ```
/// use asterix_io::{Input, Options, Reader, Replay, udp};
///
/// let receiver = std::net::UdpSocket::bind("127.0.0.1:0")?;
/// let recording = Input::new("recording", &[25, 0, 6, 0x80, 1, 2][..]);
/// let mut reader = Reader::new(recording, asterix_categories::catalog(), Options::default().payloads());
/// let mut replay = Replay::new(udp::Sender::open(&receiver.local_addr()?.into(), 1)?).speed(2.0);
/// while let Some(event) = reader.next_event()? {
///     replay.push(&event)?;
/// }
/// replay.finish()?;
/// assert_eq!(receiver.recv(&mut [0; 100])?, 6);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Replay {
    sender: Sender,
    speed: f64,
    is_bare: bool,
    retiming: Option<Retiming>,
    stopper: Stopper,
    /// The datagram whose records are coming, and its time.
    pending: PendingDatagram,
    time: Option<(TimeSource, Duration)>,
    has_payloads: bool,
    octets: Vec<u8>,
    timeline: Timeline,
    /// A moment, and the position on the timeline that was due at it.
    reference: Option<(Instant, Duration)>,
    sent: u64,
    /// The position and the count at which this pass began.
    pass: (Duration, u64),
    notices: Vec<Notice>,
}

impl Replay {
    /// The longest pause, unless [`max_gap`](Self::max_gap) gives another.
    pub const MAX_GAP: Duration = Duration::from_secs(5);

    /// Replays through `sender`.
    pub fn new(sender: Sender) -> Self {
        Self {
            sender,
            speed: 1.0,
            is_bare: false,
            retiming: None,
            stopper: Stopper::default(),
            pending: PendingDatagram::default(),
            time: None,
            has_payloads: false,
            octets: Vec::new(),
            timeline: Timeline::new(Self::MAX_GAP),
            reference: None,
            sent: 0,
            pass: (Duration::ZERO, 0),
            notices: Vec::new(),
        }
    }

    /// Plays so many times as fast. With infinity, it never waits.
    ///
    /// # Panics
    /// If `factor` is not above 0.
    #[must_use]
    pub fn speed(self, factor: f64) -> Self {
        assert!(factor > 0.0, "the speed of a replay must be above 0");
        Self { speed: factor, ..self }
    }

    /// Cuts longer pauses in the recording to this, before the speed applies.
    #[must_use]
    pub fn max_gap(mut self, longest: Duration) -> Self {
        self.timeline.max_gap = longest;
        self
    }

    /// Sends only the blocks, without any header or trailer of their sender's.
    #[must_use]
    pub fn bare(self) -> Self {
        Self { is_bare: true, ..self }
    }

    /// Moves every time of day in the records to the present, so that a tracker accepts them, also in a later pass.
    ///
    /// The intervals between the times of a source are kept, divided by the speed. At a speed of 1 the times move by whole
    /// seconds, for which each pass and each pause that is cut may wait up to a second longer.
    #[must_use]
    pub fn retime(self) -> Self {
        Self { retiming: Some(Retiming::default()), ..self }
    }

    /// Neither waits nor sends once `stopper` says so.
    #[must_use]
    pub fn stopper(self, stopper: Stopper) -> Self {
        Self { stopper, ..self }
    }

    /// Takes an event. When it completes a datagram, this waits until that is due, and sends it.
    ///
    /// # Errors
    /// If the system refuses to send, or the reader gives no payloads.
    pub fn push(&mut self, event: &Event<'_>) -> Result<(), Error> {
        match event {
            Event::Payload(payload) => self.open(payload),
            Event::Record(record) => self.record(record),
            Event::Undecoded(undecoded) => self.undecoded(undecoded),
            Event::Idle => self.send_pending(),
            Event::Notice(_) => Ok(()),
        }
    }

    /// Sends the last datagram. Events that come after it are another pass, which follows at the mean interval of this one.
    ///
    /// # Errors
    /// If the system refuses to send.
    pub fn finish(&mut self) -> Result<(), Error> {
        self.send_pending()?;
        let (length, intervals) = (self.timeline.position() - self.pass.0, (self.sent - self.pass.1).saturating_sub(1));
        let mean = length.checked_div(intervals.try_into().unwrap_or(u32::MAX)).filter(|mean| !mean.is_zero());
        self.timeline.wait(mean.unwrap_or(INSTANT_PASS));
        self.timeline.restart();
        self.retiming.iter_mut().for_each(Retiming::restart);
        self.pass = (self.timeline.position(), self.sent);
        Ok(())
    }

    /// How many datagrams have been sent.
    pub fn sent(&self) -> u64 {
        self.sent
    }

    /// Takes the notices since the last call. At most 1,000 are kept between two calls.
    pub fn notices(&mut self) -> Vec<Notice> {
        std::mem::take(&mut self.notices)
    }

    fn open(&mut self, payload: &Payload<'_>) -> Result<(), Error> {
        self.send_pending()?;
        self.pending.open(payload);
        let origin = payload.origin;
        let timestamp = origin.time.or(origin.elapsed).map(|time| (TimeSource::Timestamps(origin.flow), time));
        (self.time, self.has_payloads) =
            (timestamp.or(origin.time_of_day.map(|time| (TimeSource::RecorderTimeOfDay, time))), true);
        Ok(())
    }

    fn record(&mut self, record: &Record<'_>) -> Result<(), Error> {
        if self.time.is_none() && !record.suspect {
            let time = time_of_day(record.raw.view()).and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
            self.time = time.map(|time| (TimeSource::Records(record.raw.edition().category(), record.source), time));
        }
        if self.retiming.is_some() {
            self.pending()?.keep_editable(record);
        } else {
            self.pending()?.keep(record.origin.block, record.raw.octets());
        }
        Ok(())
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Result<(), Error> {
        match undecoded.fault {
            // What a recorder's damaged frames held cannot be told from the recorder's own octets.
            Some(Fault::LostFraming { in_frames, .. } | Fault::CutShort { in_frames, .. }) => {
                self.send_pending()?;
                if !in_frames {
                    undecoded.octets.chunks(Sender::MAX_LEN).try_for_each(|junk| self.send(junk))?;
                }
            }
            _ if undecoded.category.is_none() => self.pending()?.keep_junk(),
            _ => self.pending()?.keep(undecoded.origin.block, undecoded.octets),
        }
        Ok(())
    }

    fn pending(&mut self) -> Result<&mut PendingDatagram, Error> {
        let misuse = || Error::cannot("replay", io::Error::other("the reader was made without Options::payloads"));
        self.has_payloads.then_some(&mut self.pending).ok_or_else(misuse)
    }

    fn send_pending(&mut self) -> Result<(), Error> {
        if self.pending.is_empty() {
            return Ok(());
        }
        let mut octets = std::mem::take(&mut self.octets);
        octets.clear();
        self.pending.write(self.is_bare, &mut octets);
        let mut sent = Ok(());
        if !octets.is_empty() {
            self.schedule();
            self.wait();
            if self.retime_pending() {
                octets.clear();
                self.pending.write(self.is_bare, &mut octets);
            }
            sent = self.send_now(&octets);
        }
        self.pending.clear();
        self.octets = octets;
        sent
    }

    fn send(&mut self, octets: &[u8]) -> Result<(), Error> {
        self.schedule();
        self.wait();
        self.send_now(octets)
    }

    /// Moves the times of the datagram that is due, if that was asked for.
    fn retime_pending(&mut self) -> bool {
        let Some(retiming) = &mut self.retiming else { return false };
        let now = || UNIX_EPOCH.elapsed().unwrap_or_default().as_secs_f64() % DAY;
        let mut records = self.pending.editable().iter().filter(|record| self.speed == 1.0 && !record.is_suspect);
        if let Some(seconds) = records.find_map(|record| retiming.wait_for_whole_seconds(&record.editor, now())) {
            std::thread::sleep(Duration::from_secs_f64(seconds) + PAST_THE_SECOND);
            self.reference = Some((Instant::now(), self.timeline.position()));
        }
        let now = now();
        self.pending
            .edit(|record| retiming.apply(&mut record.editor, record.source, record.is_suspect, now, self.speed));
        true
    }

    fn send_now(&mut self, octets: &[u8]) -> Result<(), Error> {
        if octets.len() > Sender::MAX_LEN {
            self.notice(Notice::Oversized { len: octets.len() });
        } else if !self.stopper.is_stopped() {
            self.sender.send(octets)?;
            self.sent += 1;
        }
        Ok(())
    }

    /// Moves the timeline on to the datagram's time. One that has none follows the one before at once.
    fn schedule(&mut self) {
        match self.time.take() {
            Some((source, time)) => {
                let Some(jump) = self.timeline.advance(source, time) else { return };
                self.retiming.iter_mut().for_each(Retiming::restart);
                self.notice(match jump {
                    TimeJump::Forward(length) => Notice::Gap { length, cut_to: self.timeline.max_gap },
                    TimeJump::Back(length) => Notice::SetBack { length },
                });
            }
            None if self.timeline.has_times() || self.sent == self.pass.1 => {}
            None => {
                if self.sent == 1 {
                    let message = "no time is known yet, so datagrams are taken to be 1 ms apart";
                    self.notice(Notice::remark("the replay", message));
                }
                self.timeline.wait(UNTIMED);
            }
        }
    }

    fn wait(&mut self) {
        let position = self.timeline.position();
        let (start, from) = *self.reference.get_or_insert_with(|| (Instant::now(), position));
        let due = Duration::try_from_secs_f64((position - from).as_secs_f64() / self.speed).unwrap_or(Duration::MAX);
        while let Some(left) = due.checked_sub(start.elapsed()).filter(|_| !self.stopper.is_stopped()) {
            std::thread::sleep(left.min(POLL));
        }
        if start.elapsed().saturating_sub(due) > CATCH_UP {
            self.reference = Some((Instant::now(), position));
        }
    }

    fn notice(&mut self, notice: Notice) {
        if self.notices.len() < MAX_NOTICES {
            self.notices.push(notice);
        }
    }
}

impl fmt::Debug for Replay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Replay").field("sender", &self.sender).field("sent", &self.sent).finish_non_exhaustive()
    }
}
