//! The columns that say where a record came from, and how it is marked.

use crate::shared::origin::Flow;

/// A column that is no field of the record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Category,
    Edition,
    Block,
    Time,
    Source,
    Destination,
    TimeOfDay,
    Suspect,
    Newer,
    DoubtfulRegisters,
}

impl Key {
    /// Those that come before the fields.
    pub const FIRST: [Self; 7] =
        [Self::Category, Self::Edition, Self::Block, Self::Time, Self::Source, Self::Destination, Self::TimeOfDay];

    /// As in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Category => "cat",
            Self::Edition => "edition",
            Self::Block => "block",
            Self::Time => "time",
            Self::Source => "src",
            Self::Destination => "dst",
            Self::TimeOfDay => "time_of_day",
            Self::Suspect => "suspect",
            Self::Newer => "newer",
            Self::DoubtfulRegisters => "doubtful_registers",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::FIRST
            .into_iter()
            .chain([Self::Suspect, Self::Newer, Self::DoubtfulRegisters])
            .find(|key| key.name().eq_ignore_ascii_case(name))
    }
}

/// The last flow, as text.
#[derive(Debug, Default)]
pub(super) struct FlowText {
    flow: Option<Flow>,
    ends: [String; 2],
}

impl FlowText {
    /// The source and the destination.
    pub fn ends(&mut self, flow: Flow) -> &[String; 2] {
        if self.flow.replace(flow) != Some(flow) {
            self.ends = [flow.source.to_string(), flow.destination.to_string()];
        }
        &self.ends
    }
}
