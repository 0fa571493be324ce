//! Editing a machine of one's own. It is kept with the game, so edits can be undone and travel in
//! the link.

use casement::internal::game::{Game, Limit, Player, VertexId};
use casement::internal::strategy::{Machine, MachineError, MachineFile, StateId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MachineEdit {
    /// Keeps what still fits the game, and completes the rest.
    Fit,
    AddState,
    RemoveState(StateId),
    MakeInitial(StateId),
    SetMove {
        state: StateId,
        from: VertexId,
        to: VertexId,
    },
    SetNext {
        state: StateId,
        vertex: VertexId,
        next: StateId,
    },
}

impl MachineEdit {
    /// Without a machine, the edit is made to a blank one.
    pub fn applied(self, own: Option<&MachineFile>, game: &Game, player: Player) -> MachineFile {
        let machine =
            own.map_or_else(|| Machine::blank(game, player), |file| file.fitted_to(game, player));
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

/// Whether a table of so many states is small enough to edit here.
pub fn is_editable(game: &Game, states: usize) -> bool {
    Limit::DrawnVertices.check(game.vertex_count()).is_ok()
        && Limit::EditedTransitions
            .check(states.saturating_mul(game.vertex_count().max(states)))
            .is_ok()
}

/// The machine as the editor shows it, and the state that is open. None if it cannot be edited.
pub fn on_show(
    own: Option<Result<&Machine, &MachineError>>,
    game: &Game,
    player: Player,
    state: StateId,
) -> Option<(Machine, StateId)> {
    let own = own.transpose().ok()?;
    let states = own.map_or(1, |machine| machine.states.len());
    let machine = is_editable(game, states)
        .then(|| own.map_or_else(|| Machine::blank(game, player), |own| own.draft(game)))?;
    Some((machine, StateId::new(state.index().min(states - 1))))
}

/// A machine's JSON, and whose it is.
pub fn read(text: &str) -> Result<(Player, MachineFile), MachineError> {
    let machine = MachineFile::parse(text)?;
    Limit::PlayedTransitions.check(machine.transitions.len())?;
    Ok((machine.checked_owner()?, machine))
}

/// The paper has no strategies for the mean payoff, or for expectations.
pub fn construction_words(question: &casement::internal::game::Question) -> &'static str {
    if question.follows_mean() { "the construction" } else { "the paper’s construction" }
}
