//! Machines as JSON, with states and vertices by name.

use std::collections::BTreeMap;
use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::{Machine, State, StateId, Transition};
use crate::game::{Game, Limit, ModelState, Owner, Player, VertexId};

/// A machine as written, which may not fit its game: see [`Self::to_machine`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(expecting = "a machine: an object with player, initial, states and transitions")]
pub struct MachineFile {
    /// 1 or 2.
    pub player: u8,
    /// The state in which the first vertex is read.
    pub initial: String,
    /// The names of the states.
    pub states: Vec<String>,
    /// What each state remembers, in words, by its name.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub descriptions: BTreeMap<String, String>,
    /// One for every pair of state and vertex that a play can reach.
    pub transitions: Vec<TransitionFile>,
}

/// In `state`, reading `vertex`, the machine goes to `next` and plays `output`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(expecting = "a transition: an object with state, vertex, next and move")]
pub struct TransitionFile {
    /// The state before.
    pub state: String,
    /// The vertex read.
    pub vertex: String,
    /// The state after.
    pub next: String,
    /// `move` in JSON. Absent at vertices where the machine's player does not choose.
    #[serde(rename = "move", default)]
    pub output: Option<String>,
    /// Marks a transition on which the machine starts afresh. It changes nothing in how the machine
    /// plays.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub reset: bool,
    /// The model's variables at `vertex`. Like `action`, it is for people, and is not read back.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub vertex_state: Option<ModelState>,
    /// The model's name for `output`.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub action: Option<String>,
}

/// Of what is read back.
impl PartialEq for TransitionFile {
    fn eq(&self, other: &Self) -> bool {
        let [one, other] =
            [self, other].map(|it| (&it.state, &it.vertex, &it.next, &it.output, it.reset));
        one == other
    }
}

impl Eq for TransitionFile {}

/// Why a machine cannot be read. Each fault names its place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MachineError {
    pub faults: Vec<String>,
    /// Whether there are more faults than those listed.
    pub more: bool,
}

impl MachineError {
    const MOST_FAULTS: usize = 12;

    fn unless_empty(faults: impl IntoIterator<Item = String>) -> Result<(), Self> {
        let mut faults = faults.into_iter();
        let listed: Vec<_> = faults.by_ref().take(Self::MOST_FAULTS).collect();
        if listed.is_empty() {
            Ok(())
        } else {
            Err(Self { faults: listed, more: faults.next().is_some() })
        }
    }

    fn single(fault: String) -> Self {
        Self { faults: vec![fault], more: false }
    }
}

impl From<Limit> for MachineError {
    fn from(limit: Limit) -> Self {
        Self::single(format!("The machine is {limit}."))
    }
}

impl fmt::Display for MachineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}{}",
            self.faults.join("\n"),
            if self.more { "\nThere are more faults than these." } else { "" }
        )
    }
}

impl std::error::Error for MachineError {}

impl MachineFile {
    /// Reads JSON that the caller has decoded to text. Unknown fields are ignored.
    pub fn parse(json: &str) -> Result<Self, MachineError> {
        Limit::FileBytes.check(json.len())?;
        serde_json::from_str(json.trim_start_matches('\u{feff}')).map_err(|error| {
            // The player is the one number in the file.
            let cause = error.to_string().replace("expected u8", "expected the player, 1 or 2,");
            MachineError::single(format!("This is not a machine in JSON: {cause}."))
        })
    }

    pub fn of(machine: &Machine, game: &Game) -> Self {
        let name = |state| machine.state(state).name.clone();
        let described = machine
            .states
            .iter()
            .filter_map(|state| Some((state.name.clone(), state.description.clone()?)));
        let written = |transition: &Transition| TransitionFile {
            state: name(transition.state),
            vertex: game.name(transition.vertex).into(),
            next: name(transition.next),
            output: transition.output.map(|output| game.name(output).into()),
            reset: transition.reset,
            vertex_state: game.words().owned_state(transition.vertex),
            action: transition
                .output
                .and_then(|output| game.words().action(output))
                .map(String::from),
        };
        Self {
            player: Self::number(machine.player),
            initial: name(machine.initial),
            states: machine.states.iter().map(|state| state.name.clone()).collect(),
            descriptions: described.collect(),
            transitions: machine.transitions.iter().map(written).collect(),
        }
    }

    /// How a player is written.
    pub fn number(player: Player) -> u8 {
        if player == Player::One { 1 } else { 2 }
    }

    pub fn owner(&self) -> Option<Player> {
        [Player::One, Player::Two].into_iter().find(|&player| Self::number(player) == self.player)
    }

    pub fn checked_owner(&self) -> Result<Player, MachineError> {
        self.owner().ok_or_else(|| {
            MachineError::single(format!("The machine's player is {}. Write 1 or 2.", self.player))
        })
    }

    /// Fits the machine to a game. Transitions that no play reaches must be well formed too, and
    /// are kept.
    pub fn to_machine(&self, game: &Game) -> Result<Machine, MachineError> {
        Limit::MachineTransitions.check(self.transitions.len().max(self.states.len()))?;
        let names = Names::new(self, game, self.checked_owner()?);

        let mut faults = Vec::new();
        let repeated = self
            .states
            .iter()
            .enumerate()
            .filter(|&(at, name)| names.states[name.as_str()].index() != at);
        faults.extend(
            repeated.map(|(_, name)| format!("The state {} is listed twice.", quoted(name))),
        );
        let initial = names.state(&self.initial).unwrap_or_else(|fault| {
            faults.push(format!("The initial state {fault}."));
            StateId::default()
        });
        let mut first_given = FxHashMap::default();
        let mut transitions = Vec::with_capacity(self.transitions.len());
        for (written, number) in self.transitions.iter().zip(1..) {
            let read = names.transition(written).and_then(|transition| {
                match *first_given.entry((transition.state, transition.vertex)).or_insert(number) {
                    first if first == number => Ok(transition),
                    first => Err(format!("this pair is given twice, first in transition {first}")),
                }
            });
            match read {
                Ok(transition) => transitions.push(transition),
                Err(_) if faults.len() > MachineError::MOST_FAULTS => break,
                Err(fault) => {
                    let (state, vertex) = (quoted(&written.state), quoted(&written.vertex));
                    faults.push(format!(
                        "Transition {number} (state {state}, vertex {vertex}): {fault}."
                    ));
                }
            }
        }
        MachineError::unless_empty(faults)?;

        transitions.sort_by_key(|transition| (transition.state, transition.vertex));
        let state = |name: &String| State {
            name: name.clone(),
            description: self.descriptions.get(name).cloned(),
        };
        let states = self.states.iter().map(state).collect();
        let machine = Machine { player: names.player, initial, states, transitions };
        let reached = machine.reachable_pairs(game).into_iter();
        let left_out = reached.filter(|&(state, vertex)| machine.position(state, vertex).is_none());
        MachineError::unless_empty(left_out.map(|(state, vertex)| {
            let how = if state == initial {
                "a play may start there"
            } else {
                "a play reaches that pair"
            };
            let (state, vertex) = (quoted(&machine.state(state).name), quoted(game.name(vertex)));
            format!("State {state} has no transition for vertex {vertex}, though {how}.")
        }))?;
        Ok(machine)
    }
}

/// The ids behind a file's names.
struct Names<'a> {
    game: &'a Game,
    player: Player,
    states: FxHashMap<&'a str, StateId>,
    vertices: FxHashMap<&'a str, VertexId>,
    own_edges: FxHashSet<(VertexId, VertexId)>,
}

impl<'a> Names<'a> {
    fn new(file: &'a MachineFile, game: &'a Game, player: Player) -> Self {
        let own_edges = game.edges().iter().filter(|edge| game.owner(edge.from) == player.into());
        Self {
            game,
            player,
            states: file
                .states
                .iter()
                .enumerate()
                .map(|(at, name)| (name.as_str(), StateId::new(at)))
                .collect(),
            vertices: game.vertices().map(|vertex| (game.name(vertex), vertex)).collect(),
            own_edges: own_edges.map(|edge| (edge.from, edge.to)).collect(),
        }
    }

    fn state(&self, name: &str) -> Result<StateId, String> {
        self.states
            .get(name)
            .copied()
            .ok_or_else(|| format!("{} is not among the machine's states", quoted(name)))
    }

    fn vertex(&self, name: &str) -> Result<VertexId, String> {
        self.vertices
            .get(name)
            .copied()
            .ok_or_else(|| format!("the game has no vertex {}", quoted(name)))
    }

    fn transition(&self, written: &TransitionFile) -> Result<Transition, String> {
        let (state, vertex) = (self.state(&written.state)?, self.vertex(&written.vertex)?);
        let next = self.state(&written.next).map_err(|fault| format!("the next state {fault}"))?;
        let output = written.output.as_deref().map(|name| self.vertex(name)).transpose()?;
        let (owner, player) = (self.game.owner(vertex), self.player.label());
        let example = || quoted(self.game.name(self.game.edges_from(vertex)[0].to));
        match (output, owner == Owner::from(self.player)) {
            (None, true) => {
                Err(format!("{player} moves here, so it needs a move, such as {}", example()))
            }
            (Some(_), false) => {
                Err(format!("{} moves here, not {player}, so its move must be null", owner.label()))
            }
            (Some(to), true) if !self.own_edges.contains(&(vertex, to)) => {
                let to = quoted(self.game.name(to));
                Err(format!("no edge leads from here to its move {to}; one leads to {}", example()))
            }
            _ => Ok(Transition { state, vertex, next, output, reset: written.reset, reason: None }),
        }
    }
}

/// A name for a message: cut short, and with no control character to upset a terminal.
fn quoted(name: &str) -> String {
    const LONGEST: usize = 60;
    let shown: String =
        name.chars().take(LONGEST).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
    format!("\"{shown}{}\"", if name.chars().nth(LONGEST).is_some() { "…" } else { "" })
}
