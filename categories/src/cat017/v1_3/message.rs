//! What one node tells or asks another.

use asterix_core::prelude::*;

/// I017/000: the purpose of a message.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// The state of the network.
    NetworkInformation = 0,
    /// The data of a track.
    TrackData = 10,
    /// Asks for the data of a track.
    TrackDataRequest = 20,
    /// Stops the data of a track.
    TrackDataStop = 21,
    /// Withdraws a request for track data.
    CancelTrackDataRequest = 22,
    /// Confirms that track data has stopped.
    TrackDataStopAcknowledgement = 23,
    /// A segment of a new-node or change-over message, with more to come.
    ChangeOver = 30,
    /// The last or only segment of a new-node or change-over message.
    FinalChangeOver = 31,
    /// A segment of the reply to such a message, with more to come.
    ChangeOverReply = 32,
    /// The last or only segment of the reply to such a message.
    FinalChangeOverReply = 33,
    /// Moves a node to a new cluster state.
    MoveNode = 110,
    /// Confirms the move to a new cluster state.
    MoveNodeAcknowledgement = 111,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
