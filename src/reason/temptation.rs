//! The most tempting wrong move at a vertex, and an example of what can follow it.
//!
//! A few of the moves that best play does not always make are tried, by forcing each in turn
//! (`trial.rs`). The example is taken from the reason in the game where the move is forced.

use super::best_play::BestPlay;
use super::draft::ReasonDraft;
use super::findings::ReasonFindings;
use super::play_objective::PlayObjective;
use super::trial::MoveTrial;
use super::walks::{one_lap, steps_of};
use crate::game::{Game, Player, Question, VertexId};
use crate::verify::claims::{Claim, EdgeEnds, Ending, LosingLoop, MoveEffect, Sequel, When};

/// Each move that is tried takes two more solutions of the game.
const MOST_MOVES_TRIED: usize = 4;

/// Adds a claim about the most tempting wrong move at the draft's start, if it has one.
pub fn add_temptation(draft: &mut ReasonDraft) {
    let ReasonDraft { game, question, best, start, .. } = draft;
    let Some(mover) = game.owner(*start).player() else { return };
    let Some(trial) = most_tempting(game, question, best, *start) else { return };

    let sequel = sequel(question, &trial, mover);
    draft.findings.claims.push(Claim::Temptation { cost: trial.cost, sequel });
    draft.related = trial.games;
}

/// A move that fails only when it is repeated is the most tempting, since the values do not show
/// the fault. Failing that, this is the first plain mistake.
fn most_tempting(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    vertex: VertexId,
) -> Option<MoveTrial> {
    let is_always_played =
        |edge| best.played(game, edge).is_some_and(|played| played.when == When::Always);
    let edges = game.edges_from(vertex).iter().map(|edge| (vertex, edge.to));
    let candidates = edges.filter(|&edge| !is_always_played(edge)).take(MOST_MOVES_TRIED);

    let mut first_mistake = None;
    for edge in candidates {
        let Ok(trial) = MoveTrial::new(game, question, best, edge) else { continue };
        match trial.cost.effect {
            MoveEffect::EveryTime { .. } => return Some(trial),
            MoveEffect::AtOnce { .. } if first_mistake.is_none() => first_mistake = Some(trial),
            MoveEffect::AtOnce { .. } | MoveEffect::Harmless { .. } | MoveEffect::Unknown => {}
        }
    }
    first_mistake
}

/// What can follow the move.
fn sequel(question: &Question, trial: &MoveTrial, mover: Player) -> Option<Sequel> {
    let edge = trial.cost.edge;
    let is_repeated = matches!(trial.cost.effect, MoveEffect::EveryTime { .. });

    if PlayObjective::of(question).one_window_decides() && mover == Player::One {
        let findings = trial.draft().ok()?.findings;
        return overrun_after_move(findings, edge, is_repeated);
    }
    if !is_repeated {
        return None;
    }

    let findings = trial.draft().ok()?.findings;
    if mover == Player::One
        && let Some(losing) = waiting_loop_with_move(&findings, edge)
    {
        return Some(Sequel::Loses(losing.clone()));
    }
    example_loop_with_move(question, &findings, edge, mover)
}

fn takes_edge(walk: &[VertexId], edge: EdgeEnds) -> bool {
    steps_of(walk).any(|step| step == edge)
}

/// The overrun by which she is certain to lose, if the play to it takes the move.
fn overrun_after_move(
    findings: ReasonFindings,
    edge: EdgeEnds,
    is_repeated: bool,
) -> Option<Sequel> {
    for claim in findings.claims {
        let Claim::Outcome { ending, probability, .. } = claim else { continue };
        let Ending::Overrun { mut play, shortfall } = ending else { continue };
        if !probability.is_one() {
            continue;
        }

        if !is_repeated {
            // The trial's play starts at a copy of the move's source.
            let (source, _) = edge;
            play[0] = source;
        }
        return takes_edge(&play, edge).then_some(Sequel::Overrun { play, shortfall });
    }
    None
}

/// A loop that takes the move, and on which she loses by ever longer waits.
fn waiting_loop_with_move(findings: &ReasonFindings, edge: EdgeEnds) -> Option<&LosingLoop> {
    for claim in &findings.claims {
        let losing = match claim {
            Claim::Danger { losing, .. } => losing,
            Claim::Outcome { ending: Ending::Loop { losing, .. }, .. } => losing,
            _ => continue,
        };
        if matches!(losing, LosingLoop::Waits { .. }) && takes_edge(&losing.lap(), edge) {
            return Some(losing);
        }
    }
    None
}

/// The lap of an example play that repeats the move, and that the mover does not win.
fn example_loop_with_move(
    question: &Question,
    findings: &ReasonFindings,
    edge: EdgeEnds,
    mover: Player,
) -> Option<Sequel> {
    for example in &findings.examples {
        let Some(repeats_from) = example.repeats_from else { continue };
        let lap = one_lap(&example.vertices[repeats_from..]);
        let winner = if question.is_expected() {
            None
        } else if example.won {
            Some(Player::One)
        } else {
            Some(Player::Two)
        };
        if takes_edge(lap, edge) && winner != Some(mover) && example.wait().is_none() {
            return Some(Sequel::Loop { lap: lap.to_vec(), winner });
        }
    }
    None
}
