//! The states, choices and transitions that a `.tra` file lists, before they become a game.

/// The index in [`ExplicitModel::actions`] that stands for a transition without an action.
pub const NO_ACTION: u32 = 0;

pub struct ExplicitModel<'a> {
    /// Whether the model is a Markov chain. A chain's rows have no column for the choice.
    pub is_chain: bool,
    pub player_count: usize,
    /// Whether the model has choices, and does not say whether they are one player's or a game's.
    pub may_be_game: bool,
    /// Whether the files are in Storm's format, which has no line of sizes.
    pub is_from_storm: bool,
    /// The player of each state, or `None` for a state without transitions.
    pub player_of: Vec<Option<u32>>,
    /// Sorted by their keys.
    pub transitions: Vec<ModelTransition>,
    /// The names of the actions. The name at [`NO_ACTION`] is empty.
    pub actions: Vec<&'a str>,
}

#[derive(Clone, Copy, Debug)]
pub struct ModelTransition {
    pub state: u32,
    /// The number of the choice within its state. In a chain it is always 0.
    pub choice: u32,
    pub to: u32,
    /// An index into the model's `ParsedNumbers`.
    pub probability: u32,
    /// An index into [`ExplicitModel::actions`].
    pub action: u32,
    /// The line of the file that lists the transition.
    pub line: u32,
}

/// How a file of rewards refers to a transition. Several transitions may share a key, as when
/// several actions of a chain lead to one successor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TransitionKey {
    pub state: u32,
    pub choice: u32,
    pub to: u32,
}

impl ModelTransition {
    pub fn key(&self) -> TransitionKey {
        TransitionKey { state: self.state, choice: self.choice, to: self.to }
    }
}

impl ExplicitModel<'_> {
    pub fn state_count(&self) -> usize {
        self.player_of.len()
    }

    /// The transitions of each choice in turn.
    pub fn choices(&self) -> impl Iterator<Item = &[ModelTransition]> {
        self.transitions.chunk_by(|one, next| one.state == next.state && one.choice == next.choice)
    }

    /// One more than the highest number among the choices of `state`.
    pub fn choice_count(&self, state: u32) -> usize {
        let end = self.transitions.partition_point(|transition| transition.state <= state);
        match self.transitions[..end].last() {
            Some(last) if last.state == state => last.choice as usize + 1,
            _ => 0,
        }
    }

    /// How many transitions have this key.
    pub fn count_with_key(&self, key: TransitionKey) -> usize {
        let start = self.transitions.partition_point(|transition| transition.key() < key);
        let end = self.transitions.partition_point(|transition| transition.key() <= key);
        end - start
    }
}
