//! The state of a system, its service and its components.

use asterix_core::prelude::*;

/// I025/100: whether the service can be used, and how well it runs.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Status {
    /// The data must not be used operationally.
    pub nogo: bool,
    /// Operational service mode.
    pub ops: Mode,
    /// The state of system and service together.
    pub sstat: State,
    /// The state of each.
    #[asterix(fx)]
    pub detail: Option<StatusDetail>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// How a service is being used.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Mode {
    /// In operation.
    #[default]
    Operational = 0,
    /// Running as the standby.
    Standby = 1,
    /// Under maintenance.
    Maintenance = 2,
    /// Kept for future use.
    #[asterix(reserved)]
    Reserved = 3,
}

/// The state of a system and its service together.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum State {
    /// Running.
    #[default]
    Running = 0,
    /// Failed.
    Failed = 1,
    /// Running, but not in full.
    Degraded = 2,
    /// Cannot be determined.
    Undefined = 3,
    /// Kept for future use.
    #[asterix(other)]
    Reserved(u8),
}

/// I025/100, first extent: the system and the service, each on its own.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct StatusDetail {
    /// The state of the system.
    #[asterix(spare = 1)]
    pub systat: Health,
    /// The performance of the service.
    pub sestat: Health,
}

impl StatusDetail {
    /// The SSTAT that must go with these states: the worse of the two, with undefined counted as failed.
    ///
    /// `None` if either is a reserved code.
    pub const fn sstat(self) -> Option<State> {
        match (self.systat, self.sestat) {
            (Health::Reserved(_), _) | (_, Health::Reserved(_)) => None,
            (Health::Running, Health::Running) => Some(State::Running),
            (Health::Running | Health::Degraded, Health::Running | Health::Degraded) => Some(State::Degraded),
            _ => Some(State::Failed),
        }
    }
}

/// The state of a system or of a service.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum Health {
    /// Running well.
    #[default]
    Running = 0,
    /// Failed.
    Failed = 1,
    /// Running, but not in full.
    Degraded = 2,
    /// Cannot be determined.
    Undefined = 3,
    /// Kept for future use.
    #[asterix(other)]
    Reserved(u8),
}

/// I025/105: a reason why the system or service is not running.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum ErrorCode {
    /// No error, which is never sent.
    #[asterix(forbidden)]
    None = 0,
    /// An error that has no code.
    Undefined = 1,
    /// The time source is not valid.
    TimeSourceInvalid = 2,
    /// The time source is coasting.
    TimeSourceCoasting = 3,
    /// Track numbering has started again.
    TrackNumberingRestarted = 4,
    /// The data processor is overloaded.
    ProcessorOverload = 5,
    /// The ground interface is overloaded.
    CommunicationsOverload = 6,
    /// An operator stopped the system.
    StoppedByOperator = 7,
    /// The continuous built-in test failed.
    BuiltInTestFailed = 8,
    /// The test target failed.
    TestTargetFailed = 9,
    /// Reserved up to 31, and the manufacturer's from 32.
    #[asterix(other, private = 32..=255)]
    Other(u8),
}

/// I025/120: the state of one component.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct Component {
    /// Which component; 65535 stands for all.
    pub cid: u16,
    /// What is wrong with it.
    pub errc: ComponentError,
    /// Its state.
    pub cs: ComponentState,
}

/// What is wrong with a component.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 6)]
#[repr(u8)]
pub enum ComponentError {
    /// Nothing.
    #[default]
    None = 0,
    /// An error that has no code.
    Undefined = 1,
    /// Reserved up to 15, and the manufacturer's from 16.
    #[asterix(other, private = 16..=63)]
    Other(u8),
}

/// The state of a component.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum ComponentState {
    /// Running.
    #[default]
    Running = 0,
    /// Failed.
    Failed = 1,
    /// Under maintenance.
    Maintenance = 2,
    /// Kept for future use.
    #[asterix(reserved)]
    Reserved = 3,
}
