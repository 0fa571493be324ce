//! The messages of the Play tab. Other tabs send some of them, to open it on a play of theirs.

use casement::internal::game::Player;
use casement::internal::play::Role;

use super::action::PlayAction;
use super::machines::MachineEdit;
use crate::model::reasons::Replay;

#[derive(Clone, Debug)]
pub enum PlayMsg {
    Do(PlayAction),
    /// Takes a step. When it is the user's turn, it moves the keyboard to the choices instead.
    Step,
    /// Starts again with the next seed.
    Reroll,
    /// Runs a batch of plays between the two sides.
    RunBatch,

    // From other tabs. Each of these shows the Play tab.
    /// Starts a play at the vertex that the panel speaks of.
    PlayFromFocus,
    /// Starts a play at the panel's vertex, with the user against this player's optimal machine.
    PlayAgainst(Player),
    /// Starts a play at the panel's vertex, and shows the machine that has this role.
    ShowMachine(Player, Role),
    /// Runs through a reason's example, under the question that the reason is about.
    Replay(Replay),

    // The user's own machines.
    /// Plays the machine in the editor against this opponent, from where it falls short.
    TryMachine(Role),
    EditMachine(Player, MachineEdit),
    CopyOptimalMachine(Player),
    DeleteMachine(Player),
    /// Downloads the machine as JSON.
    SaveMachine(Player),
    /// Reads a machine from the JSON file with this name and text.
    OpenMachine {
        name: String,
        text: String,
    },
}
