//! Reads a raw, FINAL or ORADIS recording, and finds its framing again after damage.

use super::frames::{Extent, Frames, MAX_FRAME};
use super::resync::{Answer, Judge};
use super::stream::Stream;
use super::{Origin, Reader};
use crate::report::{Outcome, counted};

/// How far ahead a doubtful frame is checked.
pub const LOOK_AHEAD: usize = 2 * MAX_FRAME;
/// The most octets that one error line holds. A longer stretch takes several lines.
const MAX_JUNK: usize = 1 << 20;

pub fn read(reader: &mut Reader<'_>, stream: &mut Stream, frames: Frames) -> Outcome {
    let mut judge = Judge::new(reader.catalog, frames);
    // Up to here the pipe has shown that it has no more to look ahead at.
    let mut paused_at = 0;
    let mut needed = 1;
    loop {
        let octets = reader.wait_for(stream, needed)?;
        let extent = frames.extent(octets);
        let len = match extent {
            _ if octets.is_empty() => return Ok(()),
            Extent::Whole(len) if judge.is_good(&octets[..len]) => Some(len),
            Extent::Short(len) if octets.len() >= needed => {
                needed = len;
                continue;
            }
            Extent::Whole(len) => {
                if stream.position() >= paused_at && !stream.fill(LOOK_AHEAD) {
                    paused_at = stream.position() + stream.buffered().len() as u64;
                }
                is_believable(&mut judge, stream, len).then_some(len)
            }
            Extent::Short(_) | Extent::Invalid => None,
        };
        needed = 1;
        match len {
            Some(len) => {
                let frame = &stream.buffered()[..len];
                judge.accept(frame);
                reader.frame(frames, frame, stream.position(), &Origin::default())?;
                stream.advance(len);
            }
            None => skip_junk(reader, stream, &mut judge, extent)?,
        }
    }
}

/// Whether a whole frame that does not decode is a frame all the same, and not junk whose length swallows real ones.
fn is_believable(judge: &mut Judge<'_>, stream: &Stream, len: usize) -> bool {
    let (octets, is_end) = (stream.buffered(), stream.has_ended());
    if !judge.is_familiar(&octets[..len]) && !judge.leads_somewhere(octets, is_end) {
        return false;
    }
    // Where good frames follow, only a run that lies wholly inside speaks against it.
    let is_followed = len == octets.len() || judge.starts_run(&octets[len..], is_end) == Answer::Yes;
    let (scope, is_end) = if is_followed { (&octets[..len], false) } else { (octets, is_end) };
    (1..len).all(|start| judge.starts_run(&scope[start..], is_end) != Answer::Yes)
}

/// Reports the octets up to the next run of good frames.
fn skip_junk(reader: &mut Reader<'_>, stream: &mut Stream, judge: &mut Judge<'_>, first: Extent) -> Outcome {
    let (mut len, mut needed, mut is_first) = (1, 2, true);
    loop {
        reader.wait_for(stream, needed)?;
        let (octets, is_end) = (stream.buffered(), stream.has_ended());
        let mut answer = Answer::No;
        while len < octets.len().min(MAX_JUNK) && answer == Answer::No {
            answer = judge.starts_run(&octets[len..], is_end);
            len += usize::from(answer == Answer::No);
        }
        let is_last = answer == Answer::Yes || (is_end && len >= octets.len());
        if !is_last && len < MAX_JUNK {
            needed = octets.len() + 1;
            continue;
        }
        let (junk, at) = (&octets[..len], stream.position());
        let unit = if matches!(judge.frames, Frames::Raw { .. }) { "block" } else { "frame" };
        let message = match first {
            Extent::Short(whole) if is_first && answer != Answer::Yes => {
                format!("byte {at}: the input ends inside a {unit}, which needs {whole} octets and has {len}")
            }
            _ => {
                format!("byte {at}: the framing is lost: no {unit} starts in the next {}", counted(len as u64, "octet"))
            }
        };
        reader.sink.junk(junk, &message, &Origin::default())?;
        stream.advance(len);
        if is_last {
            return Ok(());
        }
        (len, needed, is_first) = (0, 1, false);
        if reader.wait_for(stream, 1)?.is_empty()
            || judge.starts_run(stream.buffered(), stream.has_ended()) == Answer::Yes
        {
            return Ok(());
        }
        len += 1;
    }
}
