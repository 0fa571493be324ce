//! How PRISM and Storm draw their models: a point for each choice, and a state's facts in its
//! label.

use super::graph::{Edge, Graph, Node, Role};
use super::key::Key;
use super::label::Label;
use super::markup::strip_markup;
use crate::format::lines::{is_blank, single_line};
use crate::format::rounding::note_at;
use crate::format::{Diagnostic, ImportOptions};
use crate::game::number::counted;
use crate::game::{Limit, Owner, VariableValue};

pub fn read(graph: &mut Graph<'_>, options: &ImportOptions) -> Result<(), Diagnostic> {
    let has_points = read_choices(graph);
    let is_state = |node: &&Node<'_>| node.role.chooser.is_none();
    let is_numbered = graph.nodes.iter().filter(is_state).all(|node| is_whole(&node.name.text));
    if !is_numbered
        || graph.nodes.is_empty()
        || graph.nodes.iter().any(|node| graph.has_player(node))
    {
        return Ok(());
    }
    let is_prisms = if has_points {
        graph.nodes.iter().all(|node| is_state(&node) || is_prisms_choice(graph, node))
    } else {
        graph.nodes.iter().all(|node| graph.has_shape(node, &["box"]))
    };
    if is_prisms {
        return read_prisms(graph, has_points, options);
    }
    let role = |node: &Node<'_>| match node.role.chooser {
        Some(_) => Some(None),
        None => storms_state(&node.name.text, graph.text(&node.attributes, Key::Label)).map(Some),
    };
    let Some(roles) = graph.nodes.iter().map(role).collect::<Option<Vec<_>>>() else {
        return Ok(());
    };
    graph.is_storms = true;
    // Older versions write a row of the matrix on the way to a choice.
    for edge in
        graph.edges.iter_mut().filter(|edge| graph.nodes[edge.to as usize].role.chooser.is_some())
    {
        edge.attributes.remove(Key::Label);
    }
    for ((node, role), index) in graph.nodes.iter_mut().zip(roles).zip(0..) {
        if let Some(role) = role {
            graph.starts.extend(role.labels.iter().any(|label| label == "init").then_some(index));
            node.role = role;
        }
    }
    Ok(())
}

fn is_whole(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Notes that Storm rounded the probabilities, or that a tool's drawing, which has no payoffs, was
/// read with some.
pub fn note_numbers(graph: &mut Graph<'_>) {
    let has_six_digits = |edge: &Edge| {
        let probability = graph.text(&edge.attributes, Key::Probability);
        probability.trim_start_matches(['0', '.']).bytes().take_while(u8::is_ascii_digit).count()
            >= 6
    };
    if graph.is_storms && graph.edges.iter().any(has_six_digits) {
        let note = "Storm draws probabilities to six digits, and they were read as drawn, so values may be slightly off.";
        graph.notes.push(note.into());
    }
    let is_drawn = graph.is_storms
        || graph.name == "DTMC"
        || graph.nodes.iter().any(|node| !node.role.state.is_empty());
    let is_numbered = |edge: &Edge| Label::parse(graph.text(&edge.attributes, Key::Label)).is_bare;
    if is_drawn
        && !graph.is_model
        && graph
            .edges
            .iter()
            .any(|edge| is_numbered(edge) && graph.given_probability(edge).is_none())
    {
        let note = "This looks like PRISM's or Storm's drawing of a chain, whose labels are probabilities or a CTMC's rates. \
            They were read as payoffs.";
        graph.notes.push(note.into());
    }
}

/// PRISM calls choice 1 of state 7 `n7_1`.
fn is_prisms_choice(graph: &Graph<'_>, node: &Node<'_>) -> bool {
    let parts = node.name.text.strip_prefix('n').and_then(|name| name.split_once('_'));
    parts.zip(node.role.chooser).is_some_and(|((state, choice), chooser)| {
        state == graph.node_name(chooser) && is_whole(choice)
    })
}

/// A point that one edge enters is a choice, and that edge's label is its action. Tells whether
/// there are any.
fn read_choices(graph: &mut Graph<'_>) -> bool {
    let is_point = |node: &Node<'_>| graph.has_shape(node, &["point"]) && !graph.has_player(node);
    let points: Vec<_> = graph.nodes.iter().map(is_point).collect();
    let mut ways_in = vec![0usize; points.len()];
    graph.edges.iter().for_each(|edge| ways_in[edge.to as usize] += 1);
    let mut found = false;
    for index in 0..graph.edges.len() {
        let (edge, choice) = (graph.edges[index], graph.edges[index].to as usize);
        if !points[choice] || points[edge.from as usize] || ways_in[choice] > 1 {
            continue;
        }
        found = true;
        graph.nodes[choice].role.chooser = Some(edge.from);
        let label = graph.text(&edge.attributes, Key::Label).trim_matches(is_blank);
        let parsed = Label::parse(label);
        let may_be_probability = parsed.probability.is_some()
            || graph.is_chance(edge.from) && !parsed.unnamed.is_empty();
        let has_numbers = parsed.is_bare || parsed.payoff.is_some() || may_be_probability;
        let action = match label.strip_prefix('{').and_then(|label| label.strip_suffix('}')) {
            Some(storms) => storms,
            // PRISM puts the choice's number first.
            None if is_prisms_choice(graph, &graph.nodes[choice]) => {
                label.split_once(':').map_or("", |(_, action)| action)
            }
            // A label whose numbers count stays, to be read with the other labels.
            None if has_numbers => {
                graph.nodes[choice].role.action = parsed.action;
                continue;
            }
            None => &strip_markup(label),
        };
        graph.nodes[choice].role.action = single_line(action);
        graph.edges[index].attributes.remove(Key::Label);
    }
    graph.is_model |= found;
    graph.notes.extend(
        found.then(|| {
            "Each point is a choice, and became a chance vertex, so one step of the model is two edges.".into()
        }),
    );
    found
}

fn read_prisms(
    graph: &mut Graph<'_>,
    has_points: bool,
    options: &ImportOptions,
) -> Result<(), Diagnostic> {
    if ["CTMC", "CTMDP", "CSG", "POMDP", "IDTMC", "IMDP"].contains(&&*graph.name) {
        let cause =
            format!("this is PRISM's drawing of a {}, which Casement cannot read", graph.name);
        return Err(Diagnostic::of_file(cause, "export a dtmc, an mdp or an smg"));
    }
    let mut has_values = false;
    for index in 0..graph.nodes.len() {
        // `7\n(0,true)`, or `7:2\n(0,true)` with a player, gives the values without their names.
        let label = graph.text(&graph.nodes[index].attributes, Key::Label);
        let (heading, values) =
            label.strip_suffix(')').and_then(|label| label.split_once("\\n(")).unwrap_or_default();
        if heading.split(':').next() != Some(graph.node_name(index as u32))
            || values.contains(['\\', '\n', '\r'])
        {
            continue;
        }
        let values = values.split(',').zip(1..=Limit::StateVariables.max());
        graph.nodes[index].role.state =
            values.map(|(value, place)| (format!("v{place}"), VariableValue::of(value))).collect();
        has_values = true;
    }
    graph.notes.extend(
        has_values.then(|| {
            "The drawing does not name the variables, so they are v1, v2 and so on.".into()
        }),
    );
    if has_points { read_players(graph, &coalition(options)?) } else { Ok(()) }
}

fn coalition(options: &ImportOptions) -> Result<Vec<usize>, Diagnostic> {
    let mut players = options.coalition.clone().unwrap_or_default();
    for name in &options.coalition_names {
        let unnamed = |_| {
            Diagnostic::of_file("a drawing does not name its players", "give their numbers, from 0")
        };
        players.push(name.parse().map_err(unnamed)?);
    }
    Ok(if options.has_coalition() { players } else { vec![0] })
}

/// Gives the coalition's states to Player 1. PRISM-games shows a state's player in its label, or
/// else by its shape, in one of two orders. PRISM draws every state as a box.
fn read_players(graph: &mut Graph<'_>, coalition: &[usize]) -> Result<(), Diagnostic> {
    let has_labels = graph.nodes.iter().any(|node| labelled_player(graph, node).is_some());
    let has_diamond = graph.nodes.iter().any(|node| graph.has_shape(node, &["diamond"]));
    let shapes = if has_diamond {
        ["diamond", "box", "oval", "hexagon"]
    } else {
        ["box", "oval", "hexagon", "diamond"]
    };
    let mut players = 1;
    for index in 0..graph.nodes.len() {
        let node = &graph.nodes[index];
        let player = match labelled_player(graph, node) {
            _ if node.role.chooser.is_some() => continue,
            None if has_labels => {
                let cause = format!(
                    "the label of state {} gives no player, though other labels do",
                    node.name.text
                );
                return Err(Diagnostic::on_line(
                    node.name.line,
                    cause,
                    "write it as `state:player`",
                ));
            }
            None => shapes.iter().position(|shape| graph.has_shape(node, &[shape])).unwrap_or(0),
            Some(player) => player,
        };
        players = players.max(player.saturating_add(1));
        graph.nodes[index].role.owner =
            Some(if coalition.contains(&player) { Owner::Player1 } else { Owner::Player2 });
    }
    let too_many =
        |limit| Diagnostic::of_file(format!("the drawing is {limit}"), "number the players from 0");
    Limit::Players.check(players).map_err(too_many)?;
    if let Some(unknown) = coalition.iter().find(|&&player| player >= players) {
        let fix =
            format!("the drawing shows {}, numbered from 0", counted(players, "player", "players"));
        return Err(Diagnostic::of_file(format!("there is no player {unknown}"), fix));
    }
    graph.choices.players = players;
    if has_labels {
        let numbers: Vec<_> = coalition.iter().map(usize::to_string).collect();
        let what = "The labels `state:player` give PRISM-games' players, numbered from 0. Player 1 stands for";
        graph.notes.extend(note_at(what, numbers.iter().map(String::as_str)));
    } else if players > 1 {
        let order = shapes[..players].join(", ");
        let what = format!(
            "The shapes were taken for PRISM-games' players, numbered from 0: {order}. Player 1 stands for"
        );
        graph.notes.extend(note_at(&what, coalition.iter().map(|&player| shapes[player])));
    } else if graph.name != "MDP" {
        graph.notes.push(
            "The drawing shows no players, so every choice is Player 1's, as in an MDP.".into(),
        );
    }
    Ok(())
}

/// The 2 in state 7's label `7:2` or `7:2\n(0,true)`.
fn labelled_player(graph: &Graph<'_>, state: &Node<'_>) -> Option<usize> {
    let first_line = graph.text(&state.attributes, Key::Label).split(['\\', '\n']).next()?;
    let (name, player) = first_line.split_once(':')?;
    if name.trim() == state.name.text { player.trim().parse().ok() } else { None }
}

/// Reads `7[!b & x=0]: {init, goal}`, whose part in square brackets may be missing.
fn storms_state(name: &str, label: &str) -> Option<Role> {
    let (values, labels) =
        label.strip_prefix(name)?.trim_end_matches(is_blank).strip_suffix('}')?.rsplit_once('{')?;
    let values = values.trim_matches(is_blank).strip_suffix(':')?.trim_matches(is_blank);
    let values =
        if values.is_empty() { values } else { values.strip_prefix('[')?.strip_suffix(']')? };
    let parts = |text: &str, separator| -> Vec<String> {
        let parts = text
            .split(separator)
            .map(|part| single_line(&part.replace("\\n", "")).trim_matches(is_blank).to_owned());
        parts.filter(|part| !part.is_empty()).take(Limit::StateVariables.max()).collect()
    };
    let assignment = |part: String| match (part.split_once('='), part.strip_prefix('!')) {
        (Some((variable, value)), _) => (variable.to_owned(), VariableValue::of(value)),
        (_, Some(variable)) => (variable.to_owned(), VariableValue::Truth(false)),
        _ => (part.clone(), VariableValue::Truth(true)),
    };
    let state = parts(values, '&')
        .into_iter()
        .map(assignment)
        .filter(|(variable, _)| !variable.is_empty())
        .collect();
    Some(Role { state, labels: parts(labels, ','), ..Role::default() })
}
