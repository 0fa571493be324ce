//! Reads the states and players in a drawing that PRISM or PRISM-games exported.
//!
//! State 7 has a label such as `7\n(0,true)`, which gives the values of the variables but not their
//! names. PRISM draws every state as a box. PRISM-games shows a state's player in its label, as in
//! `7:2\n(0,true)`, or else by its shape.

use super::graph::{DotGraph, DotNode, NodeId};
use crate::format::notes::note_listing;
use crate::format::routine_notes;
use crate::format::{Diagnostic, ImportOptions};
use crate::game::number::counted;
use crate::game::{Limit, Owner, VariableValue};

/// The kinds of model that Casement cannot read. PRISM names a graph after its kind.
const UNSUPPORTED_KINDS: [&str; 6] = ["CTMC", "CTMDP", "CSG", "POMDP", "IDTMC", "IMDP"];

/// Whether a graph with numbered states is drawn as PRISM draws.
pub fn is_drawing(graph: &DotGraph<'_>, has_choices: bool) -> bool {
    if has_choices {
        graph.nodes.iter().all(|node| !node.is_choice() || is_choice(graph, node))
    } else {
        graph.nodes.iter().all(|node| graph.has_shape(node, &["box"]))
    }
}

/// Whether a node is a choice that is named as PRISM names them: `n7_1` for choice 1 of state 7.
pub fn is_choice(graph: &DotGraph<'_>, node: &DotNode<'_>) -> bool {
    let Some(chooser) = node.role.chooser else { return false };
    let parts = node.name.text.strip_prefix('n').and_then(|name| name.split_once('_'));
    parts.is_some_and(|(state, choice)| state == graph.node_name(chooser) && is_digits(choice))
}

/// Whether a text is a number such as a model checker gives to a state or a choice.
pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Gives the states their variables and, if there are choices to make, their owners.
pub fn read(
    graph: &mut DotGraph<'_>,
    has_choices: bool,
    options: &ImportOptions,
) -> Result<(), Diagnostic> {
    if UNSUPPORTED_KINDS.contains(&&*graph.name) {
        let cause =
            format!("this is PRISM's drawing of a {}, which Casement cannot read", graph.name);
        return Err(Diagnostic::of_file(cause, "export a dtmc, an mdp or an smg"));
    }

    read_variables(graph);
    if has_choices {
        read_players(graph, &coalition(options)?)?;
    }
    Ok(())
}

fn read_variables(graph: &mut DotGraph<'_>) {
    let mut has_variables = false;
    for id in graph.node_ids() {
        let Some(values) = listed_values(graph, id) else { continue };
        let numbered = values.split(',').zip(1..=Limit::StateVariables.max());
        let state =
            numbered.map(|(value, number)| (format!("v{number}"), VariableValue::of(value)));
        graph.role_mut(id).state = state.collect();
        has_variables = true;
    }
    if has_variables {
        graph.notes.push(routine_notes::UNNAMED_VARIABLES.into());
    }
}

/// The `0,true` in state 7's label `7\n(0,true)` or `7:2\n(0,true)`.
fn listed_values<'g>(graph: &'g DotGraph<'_>, state: NodeId) -> Option<&'g str> {
    let label = graph.label(&graph.node(state).attributes);
    let (heading, values) = label.strip_suffix(')')?.split_once("\\n(")?;
    let names_state = heading.split(':').next() == Some(graph.node_name(state));
    (names_state && !values.contains(['\\', '\n', '\r'])).then_some(values)
}

/// The numbers of the players who make up Player 1. The default is player 0.
fn coalition(options: &ImportOptions) -> Result<Vec<usize>, Diagnostic> {
    if !options.has_coalition() {
        return Ok(vec![0]);
    }
    let mut players = options.coalition.clone().unwrap_or_default();
    for name in &options.coalition_names {
        let Ok(player) = name.parse() else {
            let cause = "a drawing does not name its players";
            return Err(Diagnostic::of_file(cause, "give their numbers, from 0"));
        };
        players.push(player);
    }
    Ok(players)
}

/// How a drawing shows the player of a state.
#[derive(Clone, Copy)]
enum PlayerNotation {
    /// Each state's label starts with `state:player`.
    Labels,
    /// Each state has the shape at its player's index in this list.
    Shapes([&'static str; 4]),
}

impl PlayerNotation {
    fn of(graph: &DotGraph<'_>) -> Self {
        if graph.nodes.iter().any(|node| labelled_player(graph, node).is_some()) {
            return Self::Labels;
        }
        // PRISM-games uses the shapes in one of two orders.
        if graph.nodes.iter().any(|node| graph.has_shape(node, &["diamond"])) {
            Self::Shapes(["diamond", "box", "oval", "hexagon"])
        } else {
            Self::Shapes(["box", "oval", "hexagon", "diamond"])
        }
    }

    fn player(self, graph: &DotGraph<'_>, state: &DotNode<'_>) -> Result<usize, Diagnostic> {
        match self {
            Self::Labels => labelled_player(graph, state).ok_or_else(|| {
                let name = &state.name.text;
                let cause =
                    format!("the label of state {name} gives no player, though other labels do");
                graph.locate(state.name.error(cause, "write it as `state:player`"))
            }),
            Self::Shapes(shapes) => {
                Ok(shapes.iter().position(|shape| graph.has_shape(state, &[shape])).unwrap_or(0))
            }
        }
    }
}

/// The 2 in state 7's label `7:2` or `7:2\n(0,true)`.
fn labelled_player(graph: &DotGraph<'_>, state: &DotNode<'_>) -> Option<usize> {
    let first_line = graph.label(&state.attributes).split(['\\', '\n']).next()?;
    let (name, player) = first_line.split_once(':')?;
    if name.trim() == state.name.text { player.trim().parse().ok() } else { None }
}

/// Gives the coalition's states to Player 1, and the other states to Player 2.
fn read_players(graph: &mut DotGraph<'_>, coalition: &[usize]) -> Result<(), Diagnostic> {
    let notation = PlayerNotation::of(graph);
    let mut player_count = 1;
    for id in graph.node_ids() {
        if graph.node(id).is_choice() {
            continue;
        }
        let player = notation.player(graph, graph.node(id))?;
        player_count = player_count.max(player.saturating_add(1));
        let owner = if coalition.contains(&player) { Owner::Player1 } else { Owner::Player2 };
        graph.role_mut(id).owner = Some(owner);
    }

    check_players(player_count, coalition)?;
    graph.choices.players = player_count;
    note_players(graph, notation, coalition);
    Ok(())
}

fn check_players(player_count: usize, coalition: &[usize]) -> Result<(), Diagnostic> {
    if let Err(limit) = Limit::Players.check(player_count) {
        let cause = format!("the drawing is {limit}");
        return Err(Diagnostic::of_file(cause, "number the players from 0"));
    }
    if let Some(unknown) = coalition.iter().find(|&&player| player >= player_count) {
        let players = counted(player_count, "player", "players");
        let fix = format!("the drawing shows {players}, numbered from 0");
        return Err(Diagnostic::of_file(format!("there is no player {unknown}"), fix));
    }
    Ok(())
}

/// Notes how the players were recognised, and which of them became Player 1.
fn note_players(graph: &mut DotGraph<'_>, notation: PlayerNotation, coalition: &[usize]) {
    let player_count = graph.choices.players;
    let note = match notation {
        PlayerNotation::Labels => {
            let what = "The labels `state:player` give PRISM-games' players, numbered from 0. \
                        Player 1 stands for";
            let numbers: Vec<_> = coalition.iter().map(usize::to_string).collect();
            note_listing(what, numbers.iter().map(String::as_str))
        }
        PlayerNotation::Shapes(shapes) if player_count > 1 => {
            let order = shapes[..player_count].join(", ");
            let what = format!(
                "The shapes were taken for PRISM-games' players, numbered from 0: {order}. \
                 Player 1 stands for"
            );
            note_listing(&what, coalition.iter().map(|&player| shapes[player]))
        }
        PlayerNotation::Shapes(_) if graph.name == "MDP" => None,
        PlayerNotation::Shapes(_) => Some(
            "The drawing shows no players, so every choice is Player 1's, as in an MDP.".into(),
        ),
    };
    graph.notes.extend(note);
}
