//! Claims about the machines' moves, and about what other moves cost.

use super::walks::{ends_in_overrun, losing_loop, winner_on_lap};
use crate::game::{Number, Owner, Player, VertexId};
use crate::verify::VertexAnswer;
use crate::verify::claims::context::Context;
use crate::verify::claims::plays::{Bound, all_plays};
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{EdgeEnds, MoveCost, MoveEffect, PlayedMove, Sequel, When};

pub fn played(context: &Context, player: Player, moves: &[PlayedMove]) -> Result<(), Refusal> {
    ensure(!moves.is_empty(), "no move is listed")?;
    for PlayedMove { edge, when } in moves {
        ensure(mover(context, *edge)? == player, "the vertex is the other player's")?;
        ensure(is_played(context, *edge, Some(when))?, "the machine plays otherwise")?;
    }
    Ok(())
}

fn mover(context: &Context, (from, to): EdgeEnds) -> Result<Player, Refusal> {
    context.solved().edge(from, to)?;
    context.solved().game.owner(from).player().ok_or(Refusal::Failed("no player chooses the edge"))
}

/// Whether this is when the edge's player takes it. None stands for never, or for a player whose
/// moves are unknown.
fn is_played(
    context: &Context,
    (from, to): EdgeEnds,
    when: Option<&When>,
) -> Result<bool, Refusal> {
    let (solved, player) = (context.solved(), mover(context, (from, to))?);
    let moves: Vec<(&str, VertexId)> = match context.setting.plan(player) {
        Some(plan) => plan.moves_by_state(from),
        None if when.is_none() => return Ok(true),
        None => {
            ensure(
                player == Player::Two && !matches!(when, Some(When::In(_))),
                "there is no machine",
            )?;
            let value = solved.value(from)?;
            let edges = solved.game.edges_from(from).iter();
            edges
                .filter(|edge| solved.value(edge.to) == Ok(value))
                .map(|edge| ("", edge.to))
                .collect()
        }
    };
    let states: Vec<&str> =
        moves.iter().filter(|(_, output)| *output == to).map(|(state, _)| *state).collect();
    let is_one_of_several = !states.is_empty() && states.len() < moves.len();
    Ok(match when {
        None => states.is_empty(),
        Some(When::Always) => !states.is_empty() && states.len() == moves.len(),
        Some(When::In(names)) => is_one_of_several && *names == states,
        Some(When::Sometimes) => is_one_of_several,
    })
}

pub fn useless(context: &Context, edges: &[EdgeEnds]) -> Result<(), Refusal> {
    let solved = context.solved();
    ensure(!edges.is_empty() && !solved.question.is_expected(), "there is nothing to win")?;
    for &edge in edges {
        ensure(mover(context, edge)? == Player::One, "the move is his")?;
    }
    if !solved.question.objective.is_unfolded() {
        return ensure(
            edges.iter().all(|&(_, to)| solved.value(to) == Ok(&Number::ZERO)),
            "a move gives her a chance",
        );
    }
    // A move's worth depends on the open window, so this looks at all that she can do against his
    // machine.
    let plays = all_plays(&context.setting, Bound::Player2)?;
    let possible = plays.edges();
    ensure(edges.iter().all(|edge| possible.contains(edge)), "she never has the move")?;
    let can_win = plays.nodes.iter().any(|node| node.winner == Some(Player::One));
    let can_go_on = plays.end_components(solved, &context.budget)?.steps().next().is_some();
    ensure(!can_win && !can_go_on, "she has a chance against his machine")
}

/// What a limit leaves open is no difference, and nor is the worst case.
fn differ(one: &VertexAnswer, other: &VertexAnswer) -> bool {
    let values_differ = one.value.is_some() && other.value.is_some() && one.value != other.value;
    values_differ || one.sure != other.sure || one.almost_sure != other.almost_sure
}

pub fn cost(context: &Context, cost: &MoveCost) -> Result<(), Refusal> {
    let MoveCost { edge, played, effect } = cost;
    let (solved, setting, (from, to)) = (context.solved(), &context.setting, *edge);
    ensure(
        from == setting.start && is_played(context, *edge, played.as_ref())?,
        "the machine plays otherwise",
    )?;

    let (game, question) = solved.game.with_first_move(solved.question, from, to);
    let once =
        setting.answers_to(&game, &question)?.answer(VertexId::new(solved.game.vertex_count()))?;
    let at_source = solved.answer(from)?;
    if let MoveEffect::AtOnce { before, after } = effect {
        return ensure(
            before == at_source && after == once && differ(before, after),
            "the answers are others",
        );
    }
    ensure(!differ(at_source, once), "the move changes the answer at once")?;

    let always = setting.answers_to(&solved.game.with_only_move(from, to), solved.question)?;
    let mut answers = solved.answers.iter().chain(always.answers).chain([once]);
    let is_whole = answers.all(|answer| answer.value.is_some());
    let holds = match effect {
        MoveEffect::EveryTime { vertex, before, after } => {
            before == solved.answer(*vertex)?
                && after == always.answer(*vertex)?
                && differ(before, after)
        }
        MoveEffect::Harmless { answer } => {
            let mut pairs = solved.answers.iter().zip(always.answers);
            answer == at_source && is_whole && !pairs.any(|(before, after)| differ(before, after))
        }
        MoveEffect::Unknown => !is_whole,
        MoveEffect::AtOnce { .. } => false,
    };
    ensure(holds, "taking the move every time has another effect")
}

pub fn temptation(
    context: &Context,
    claimed: &MoveCost,
    sequel: Option<&Sequel>,
) -> Result<(), Refusal> {
    cost(context, claimed)?;
    let has_cost =
        matches!(claimed.effect, MoveEffect::AtOnce { .. } | MoveEffect::EveryTime { .. });
    ensure(has_cost, "the move costs nothing")?;
    let (from, to) = claimed.edge;
    let only_takes_move = |walk: &[VertexId]| {
        let mut from_source = walk.windows(2).filter(|ends| ends[0] == from).peekable();
        from_source.peek().is_some() && from_source.all(|ends| ends[1] == to)
    };
    match sequel {
        None => Ok(()),
        Some(Sequel::Loop { lap, winner }) => {
            ensure(only_takes_move(lap), "the lap does not keep to the move")?;
            if context.question().is_expected() {
                context.solved().sums(lap, &Number::ZERO)?;
                return ensure(
                    winner.is_none() && lap.first() == lap.last(),
                    "there is no such lap",
                );
            }
            ensure(*winner == Some(winner_on_lap(context, lap)?), "the other player wins the lap")
        }
        Some(Sequel::Loses(losing)) => {
            let is_hers = context.solved().game.owner(from) == Owner::Player1;
            ensure(
                only_takes_move(&losing.lap()) && is_hers,
                "the loop does not keep to a move of hers",
            )?;
            losing_loop(context, losing)
        }
        Some(Sequel::Overrun { play, shortfall }) => {
            let keeps_to_move = match claimed.effect {
                MoveEffect::AtOnce { .. } => play.starts_with(&[from, to]),
                _ => only_takes_move(play),
            };
            ensure(keeps_to_move, "the play does not keep to the move")?;
            context.solved().sums(play, &Number::ZERO)?;
            ends_in_overrun(context, play, shortfall)
        }
    }
}
