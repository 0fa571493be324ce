//! The user's own machines, at most one for each player, and the edits that can be made to them.
//!
//! A machine is stored with the game, as a [`MachineFile`] that refers to vertices by name. So its
//! edits can be undone, it travels in the link, and it may stop fitting when the game is edited.

use std::rc::Rc;

use casement::internal::game::{Game, Limit, Player, Question, VertexId};
use casement::internal::strategy::{Machine, MachineError, MachineFile, StateId, Strategy};

use super::action::EditorPlace;
use crate::model::shown::SolverInput;

/// The stored machine files, and the machines that they give on the open game.
#[derive(Default)]
pub struct OwnMachines {
    input: Option<SolverInput>,
    files: Rc<Vec<MachineFile>>,
    /// For each player who has a file, its machine or why it does not fit the game. The strategy is
    /// always a machine.
    strategies: [Option<Result<Rc<Strategy>, MachineError>>; 2],
}

/// A machine as the editor shows it.
pub struct EditedMachine {
    pub machine: Machine,
    /// The state whose transitions are on show.
    pub open_state: StateId,
}

impl OwnMachines {
    /// Reads the files again if they or the game have changed.
    pub(super) fn refresh(&mut self, input: Option<&SolverInput>, files: &Rc<Vec<MachineFile>>) {
        if self.input.as_ref() == input && self.files == *files {
            return;
        }
        self.input = input.cloned();
        self.files = files.clone();
        self.strategies = [Player::One, Player::Two].map(|player| {
            let machine = self.file(player)?.to_machine(input?.game());
            Some(machine.map(|machine| Rc::new(Strategy::Machine(machine))))
        });
    }

    pub fn file(&self, player: Player) -> Option<&MachineFile> {
        self.files.iter().find(|file| file.owner() == Some(player))
    }

    /// Whether the player has a machine that fits the game.
    pub fn fits(&self, player: Player) -> bool {
        matches!(self.strategies[player as usize], Some(Ok(_)))
    }

    /// Why the player's machine does not fit the game, if there is one and it does not.
    pub fn error(&self, player: Player) -> Option<&MachineError> {
        self.strategies[player as usize].as_ref()?.as_ref().err()
    }

    /// The player's machine as a strategy, if it fits the game.
    pub(super) fn strategy(&self, player: Player) -> Option<Rc<Strategy>> {
        self.strategies[player as usize].as_ref()?.as_ref().ok().cloned()
    }

    /// The player's machine, or a blank one if there is none. `None` if the machine does not fit
    /// the game, or is too large to edit.
    pub(super) fn for_editor(&self, place: EditorPlace, game: &Game) -> Option<EditedMachine> {
        let own = match &self.strategies[place.player as usize] {
            Some(Ok(strategy)) => strategy.machine(),
            Some(Err(_)) => return None,
            None => None,
        };
        let state_count = own.map_or(1, |machine| machine.states.len());
        if !is_editable(game, state_count) {
            return None;
        }

        let machine = match own {
            Some(own) => own.draft(game),
            None => Machine::blank(game, place.player),
        };
        // The state that was open may have been removed.
        let open_state = StateId::new(place.state.index().min(state_count - 1));
        Some(EditedMachine { machine, open_state })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MachineEdit {
    /// Keeps what still fits the game, and completes the rest.
    Fit,
    AddState,
    RemoveState(StateId),
    MakeInitial(StateId),
    /// Sets the move that the machine makes at `from` in `state`.
    SetMove {
        state: StateId,
        from: VertexId,
        to: VertexId,
    },
    /// Sets the state that the machine goes to when it reads `vertex` in `state`.
    SetNext {
        state: StateId,
        vertex: VertexId,
        next: StateId,
    },
}

impl MachineEdit {
    /// Without a machine, the edit is made to a blank one.
    pub fn applied_to(self, own: Option<&MachineFile>, game: &Game, player: Player) -> MachineFile {
        let machine = match own {
            Some(file) => file.fitted_to(game, player),
            None => Machine::blank(game, player),
        };
        let changed = match self {
            Self::Fit => machine,
            Self::AddState => machine.with_new_state(game),
            Self::RemoveState(state) => machine.without_state(game, state),
            Self::MakeInitial(initial) => Machine { initial, ..machine },
            Self::SetMove { state, from, to } => machine.with_move(game, Some(state), from, to),
            Self::SetNext { state, vertex, next } => machine.with_next(game, state, vertex, next),
        };
        MachineFile::of(&changed, game)
    }
}

/// Whether a machine with this many states is small enough to edit as a table.
pub fn is_editable(game: &Game, state_count: usize) -> bool {
    let table_size = state_count.saturating_mul(game.vertex_count().max(state_count));
    Limit::DrawnVertices.check(game.vertex_count()).is_ok()
        && Limit::EditedTransitions.check(table_size).is_ok()
}

/// Reads a machine's JSON, and says whose machine it is.
pub fn read(text: &str) -> Result<(Player, MachineFile), MachineError> {
    let file = MachineFile::parse(text)?;
    Limit::PlayedTransitions.check(file.transitions.len())?;
    Ok((file.checked_owner()?, file))
}

/// What the page calls the optimal machine as it is constructed, before it is made smaller.
pub fn construction_words(question: &Question) -> &'static str {
    // The paper has no strategies for the mean payoff, or for expectations.
    if question.follows_mean() { "the construction" } else { "the paper’s construction" }
}
