//! Builds the machine that a step's `machine:` line describes.

use casement::internal::game::{Game, Limit, VertexId};
use casement::internal::strategy::{MachineFile, TransitionFile, reset, without_chance_moves};

use crate::lessons::syntax::{MachineRules, MachineSource};

const FIGURE_8: &str = include_str!("../../../../games/fig8.json");

impl MachineSource {
    /// The machine for `game`, or `None` if it does not fit. `game` still has its chance vertices,
    /// and `attached` holds the machines of its `#machine` lines.
    pub fn build(&self, game: &Game, attached: Vec<MachineFile>) -> Option<MachineFile> {
        let adversarial = game.adversarial();
        let figure_8 = || MachineFile::parse(FIGURE_8).ok()?.to_machine(&adversarial).ok();

        let machine = match self {
            Self::Attached(player) => {
                return attached.into_iter().find(|file| file.owner() == Some(*player));
            }
            Self::Rules(rules) => return rules.build(game),
            Self::Figure8 => figure_8()?,
            Self::Figure8WithChance => without_chance_moves(&figure_8()?, game)?,
            Self::Figure9 => reset(&figure_8()?, &adversarial, game).ok()?,
        };
        Some(MachineFile::of(&machine, game))
    }
}

impl MachineRules {
    /// The machine for `game`, or `None` if it does not fit.
    pub fn build(&self, game: &Game) -> Option<MachineFile> {
        if self.rules.iter().any(|rule| game.find(&rule.vertex).is_none()) {
            return None;
        }

        let states = self.states();
        let initial = states.first()?.clone();
        Limit::EditedTransitions.check(states.len() * game.vertex_count()).ok()?;

        let mut transitions = Vec::new();
        for state in &states {
            for vertex in game.vertices() {
                transitions.push(self.transition(game, state, vertex));
            }
        }
        Some(MachineFile {
            player: MachineFile::number(self.player),
            initial,
            states,
            descriptions: Default::default(),
            transitions,
        })
    }

    /// The states that the rules lead to, in the order of their first mention.
    fn states(&self) -> Vec<String> {
        let mut states = Vec::new();
        for rule in &self.rules {
            if !states.contains(&rule.next) {
                states.push(rule.next.clone());
            }
        }
        states
    }

    /// Follows the first rule that applies. By default the machine keeps its state and takes the
    /// first edge.
    fn transition(&self, game: &Game, state: &str, vertex: VertexId) -> TransitionFile {
        let name = game.name(vertex);
        let rule = self.rules.iter().find(|rule| rule.applies_to(state, name));
        let next = rule.map_or(state, |rule| &rule.next);

        let first_successor = game.name(game.edges_from(vertex)[0].to);
        let output = rule.and_then(|rule| rule.output.as_deref()).unwrap_or(first_successor);
        let is_own_vertex = game.owner(vertex) == self.player.into();

        TransitionFile {
            state: state.into(),
            vertex: name.into(),
            next: next.into(),
            output: is_own_vertex.then(|| output.into()),
            ..TransitionFile::default()
        }
    }
}
