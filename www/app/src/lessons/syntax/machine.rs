//! A step's `machine:` line, which names a machine or gives its rules.

use std::fmt;

use casement::internal::format::game::writer;
use casement::internal::game::{Limit, Player};
use casement::internal::strategy::MachineFile;

use super::words::{parse_player, split_at, split_words, unquote};

/// The machine that a step sets against the reader.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepMachine {
    /// `None` if the line is malformed. The check of the step against its game reports that.
    pub source: Option<MachineSource>,
    /// The line's value, for error messages.
    pub written: String,
}

/// Where a step's machine comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MachineSource {
    /// The game's own `#machine` line for this player.
    Attached(Player),
    /// The paper's machine for the game in which Player 2 moves for chance.
    Figure8,
    /// Figure 8 without its moves at chance vertices.
    Figure8WithChance,
    /// The reset machine that the paper builds from Figure 8.
    Figure9,
    Rules(MachineRules),
}

/// `PLAYER; RULE; RULE; …`. The first rule's next state is the initial one. Where no rule applies,
/// the machine keeps its state and takes the first edge.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MachineRules {
    pub player: Player,
    pub rules: Vec<MachineRule>,
}

/// `STATE VERTEX NEXT [MOVE]`
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MachineRule {
    /// `None` is any state, which is written `*`.
    pub state: Option<String>,
    pub vertex: String,
    pub next: String,
    /// The vertex to move to.
    pub output: Option<String>,
}

impl StepMachine {
    pub fn parse(text: &str) -> Self {
        let source = match text.to_lowercase().as_str() {
            "player 1" => Some(MachineSource::Attached(Player::One)),
            "player 2" => Some(MachineSource::Attached(Player::Two)),
            "figure 8" => Some(MachineSource::Figure8),
            "figure 8 with chance" => Some(MachineSource::Figure8WithChance),
            "figure 9" => Some(MachineSource::Figure9),
            _ => MachineRules::parse(text).map(MachineSource::Rules),
        };
        Self { source, written: text.into() }
    }
}

impl MachineSource {
    pub fn is_from_paper(&self) -> bool {
        match self {
            Self::Figure8 | Self::Figure8WithChance | Self::Figure9 => true,
            Self::Attached(_) | Self::Rules(_) => false,
        }
    }
}

impl MachineRules {
    fn parse(text: &str) -> Option<Self> {
        let parts = split_at(text, ';');
        let (player, rules) = parts.split_first()?;
        Limit::MachineRules.check(rules.len()).ok()?;

        let player = parse_player(player)?;
        let rules = rules.iter().map(|rule| MachineRule::parse(rule)).collect::<Option<_>>()?;
        Some(Self { player, rules })
    }
}

impl MachineRule {
    fn parse(text: &str) -> Option<Self> {
        let mut names = split_words(text).into_iter().map(|word| unquote(word).into_owned());
        let state = names.next()?;
        let vertex = names.next()?;
        let next = names.next()?;
        let output = names.next();
        if names.next().is_some() {
            return None;
        }

        let state = if state == "*" { None } else { Some(state) };
        Some(Self { state, vertex, next, output })
    }

    pub fn applies_to(&self, state: &str, vertex: &str) -> bool {
        self.vertex == vertex && self.state.as_ref().is_none_or(|own| own == state)
    }
}

impl fmt::Display for MachineRules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", MachineFile::number(self.player))?;
        for MachineRule { state, vertex, next, output } in &self.rules {
            let state = state.as_deref().map_or("*".into(), writer::name);
            write!(f, "; {state} {} {}", writer::name(vertex), writer::name(next))?;
            if let Some(output) = output {
                write!(f, " {}", writer::name(output))?;
            }
        }
        Ok(())
    }
}
