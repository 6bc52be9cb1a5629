//! The state of a system's components.

use asterix_core::prelude::*;

use super::ComponentState;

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
    /// It has raised an alert.
    Alert = 2,
    /// It has raised an alarm.
    Alarm = 3,
    /// Reserved up to 15, and the manufacturer's from 16.
    #[asterix(other, private = 16..=63)]
    Other(u8),
}
