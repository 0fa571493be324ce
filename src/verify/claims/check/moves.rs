//! Claims about which moves the machines make, and which moves are of no use.

use crate::game::{Number, Player, VertexId};
use crate::verify::claims::context::Context;
use crate::verify::claims::plays::{MachineFollowers, all_plays};
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{EdgeEnds, PlayedMove, When};

pub fn played_moves(
    context: &Context,
    player: Player,
    moves: &[PlayedMove],
) -> Result<(), Refusal> {
    ensure(!moves.is_empty(), "no move is listed")?;
    for PlayedMove { edge, when } in moves {
        ensure(mover(context, *edge)? == player, "the vertex is the other player's")?;
        ensure(is_played(context, *edge, Some(when))?, "the machine plays otherwise")?;
    }
    Ok(())
}

/// The player who chooses an edge. Fails if the game has no such edge, or if it is chance's.
fn mover(context: &Context, (from, to): EdgeEnds) -> Result<Player, Refusal> {
    let solved = context.solved();
    solved.edge(from, to)?;
    solved.game.owner(from).player().ok_or(Refusal::Failed("no player chooses the edge"))
}

/// Whether `when` is when the edge's player takes the edge. `None` stands for never, or for a
/// player whose moves are unknown.
pub fn is_played(context: &Context, edge: EdgeEnds, when: Option<&When>) -> Result<bool, Refusal> {
    let (from, to) = edge;
    let player = mover(context, edge)?;
    let moves = match context.setting.machine(player) {
        Some(machine) => machine.moves_by_state(from),
        None if when.is_none() => return Ok(true),
        None => {
            // Without a machine, Player 2 draws among the moves that keep the value. He then has no
            // states to name.
            let names_states = matches!(when, Some(When::In(_)));
            ensure(player == Player::Two && !names_states, "there is no machine")?;
            moves_that_keep_value(context, from)?
        }
    };

    let moves_along_edge = moves.iter().filter(|(_, output)| *output == to);
    let states: Vec<&str> = moves_along_edge.map(|(state, _)| *state).collect();
    let is_ever_played = !states.is_empty();
    let has_other_moves = states.len() < moves.len();
    Ok(match when {
        None => !is_ever_played,
        Some(When::Always) => is_ever_played && !has_other_moves,
        Some(When::In(names)) => is_ever_played && has_other_moves && *names == states,
        Some(When::Sometimes) => is_ever_played && has_other_moves,
    })
}

/// The moves from a vertex that keep its value, listed as a machine's would be, but with an empty
/// name for each state.
fn moves_that_keep_value(
    context: &Context,
    from: VertexId,
) -> Result<Vec<(&'static str, VertexId)>, Refusal> {
    let solved = context.solved();
    let value = solved.value(from)?;
    let mut moves = Vec::new();
    for edge in solved.game.edges_from(from) {
        if solved.value(edge.to) == Ok(value) {
            moves.push(("", edge.to));
        }
    }
    Ok(moves)
}

pub fn useless_moves(context: &Context, edges: &[EdgeEnds]) -> Result<(), Refusal> {
    let solved = context.solved();
    ensure(!edges.is_empty() && !solved.question.is_expected(), "there is nothing to win")?;
    for &edge in edges {
        ensure(mover(context, edge)? == Player::One, "the move is his")?;
    }

    if context.rules().open_window_matters() {
        ensure_useless_against_his_machine(context, edges)
    } else {
        let all_lose = edges.iter().all(|&(_, to)| solved.value(to) == Ok(&Number::ZERO));
        ensure(all_lose, "a move gives her a chance")
    }
}

/// Where a move's worth depends on the open window, the vertices' values cannot show that it is
/// useless. So this looks at all that Player 1 can do against Player 2's machine.
fn ensure_useless_against_his_machine(
    context: &Context,
    edges: &[EdgeEnds],
) -> Result<(), Refusal> {
    let plays = all_plays(&context.setting, MachineFollowers::Player2)?;
    let possible = plays.edges();
    ensure(edges.iter().all(|edge| possible.contains(edge)), "she never has the move")?;

    let can_win = plays.nodes.iter().any(|node| node.winner == Some(Player::One));
    let can_play_for_ever = plays.end_components(context.solved(), &context.budget)?.has_steps();
    ensure(!can_win && !can_play_for_ever, "she has a chance against his machine")
}
