//! What the formats that hold every record and all undecoded octets have in common.

use crate::shared::event::{Fault, Record, Undecoded};

/// A form in which records and undecoded octets are written one after another.
///
/// ```
/// use asterix_io::export::{RawWriter, RecordFormat, TextWriter};
/// use asterix_io::{Error, Event, Input, Options, Reader};
///
/// fn convert(hex: &str, mut format: impl RecordFormat) -> Result<Vec<u8>, Error> {
///     let input = Input::new("pasted", hex.as_bytes());
///     let mut reader = Reader::new(input, asterix_categories::catalog(), Options::default());
///     let mut out = Vec::new();
///     while let Some(event) = reader.next_event()? {
///         match event {
///             Event::Record(record) => format.record(&record, &mut out),
///             Event::Undecoded(undecoded) => format.undecoded(&undecoded, &mut out),
///             _ => {}
///         }
///     }
///     format.flush(&mut out);
///     Ok(out)
/// }
///
/// assert_eq!(convert("19 0006 80 01 02", RawWriter::new())?, [25, 0, 6, 0x80, 1, 2]);
/// assert!(convert("19 0006 80 01 02", TextWriter::new())?.starts_with(b"CAT025 "));
/// # Ok::<(), Error>(())
/// ```
pub trait RecordFormat {
    /// Appends a record, with its line end if the format has lines.
    fn record(&mut self, record: &Record<'_>, out: &mut Vec<u8>);

    /// Appends octets that gave no record.
    fn undecoded(&mut self, undecoded: &Undecoded<'_>, out: &mut Vec<u8>);

    /// Appends what it holds back. Call this at the end, and at each [`Event::Idle`](crate::Event::Idle).
    fn flush(&mut self, _out: &mut Vec<u8>) {}

    /// Whether a reader of the output can tell which records are [suspect](Record::suspect).
    fn marks_suspects(&self) -> bool {
        true
    }
}

/// How a writer words a fault. A program adds the flags that help.
#[derive(Clone, Copy, Debug)]
pub(super) struct FaultText(pub fn(&Fault) -> String);

impl Default for FaultText {
    fn default() -> Self {
        Self(Fault::to_string)
    }
}

impl FaultText {
    pub fn of(self, fault: &Fault) -> String {
        self.0(fault)
    }
}
