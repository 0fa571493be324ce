//! The whole reason at a vertex: that of its verdict, its worst case, and what is wrong with the
//! most tempting move.

use super::best_play::BestPlay;
use super::data::Reason;
use super::draft::{Draft, publish};
use super::expectation::add_worst_case;
use super::findings::{Findings, Omission};
use super::verdict::find_for_verdict;
use super::why_not::Trial;
use super::words::one_lap;
use crate::game::{Game, Limit, Owner, Player, Question, VertexId};
use crate::verify::claims::{Claim, Ending, LosingLoop, MoveEffect, Sequel, When};

/// Each move that is tried takes two more solutions of the game.
const MOST_MOVES_TRIED: usize = 4;

pub fn explain(game: &Game, question: &Question, best: &BestPlay, vertex: VertexId) -> Reason {
    publish(&[draft_for_vertex(game, question, best, vertex)])
}

pub fn draft_for_vertex<'a>(
    game: &'a Game,
    question: &'a Question,
    best: &'a BestPlay,
    vertex: VertexId,
) -> Draft<'a> {
    let mut findings = find_for_verdict(game, question, best, vertex);
    findings.claims.push(Claim::Verdict { vertex, answer: best.answer(vertex).clone() });
    if best.limit.is_some() {
        return Draft::new(game, question, best, vertex, findings);
    }
    if has_worst_case_of_its_own(game, best, vertex, &findings)
        && add_worst_case(game, question, best, vertex, &mut findings).is_err()
        && !findings.omissions.contains(&Omission::TooLarge)
    {
        findings.omissions.push(Omission::TooLarge);
    }
    let mut draft = Draft::new(game, question, best, vertex, findings);
    if Limit::DrawnVertices.check(game.vertex_count()).is_ok()
        && let Some(trial) = most_tempting(game, question, best, vertex)
    {
        let sequel = sequel(game, question, &trial);
        draft.findings.claims.push(Claim::Temptation { cost: trial.cost, sequel });
        draft.related = trial.games;
    }
    draft
}

/// Where chance has no say in best play and the worst case is the expectation, the same play shows
/// both.
fn has_worst_case_of_its_own(
    game: &Game,
    best: &BestPlay,
    vertex: VertexId,
    findings: &Findings,
) -> bool {
    let answer = best.answer(vertex);
    let is_roll = |from: VertexId| game.has_choice_at(Owner::Chance, from);
    answer.is_expected()
        && (answer.worst_case != answer.value
            || findings.edges.iter().any(|&(from, _)| is_roll(from)))
}

/// A move that fails only when it is repeated is the most tempting, since the values do not show
/// the fault.
fn most_tempting(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    vertex: VertexId,
) -> Option<Trial> {
    game.owner(vertex).player()?;
    let edges = game.edges_from(vertex).iter().map(|edge| (vertex, edge.to));
    let others = edges
        .filter(|&edge| best.played(game, edge).is_none_or(|played| played.when != When::Always));
    let mut mistake = None;
    for edge in others.take(MOST_MOVES_TRIED) {
        let Ok(trial) = Trial::new(game, question, best, edge) else { continue };
        match trial.cost.effect {
            MoveEffect::EveryTime { .. } => return Some(trial),
            MoveEffect::AtOnce { .. } if mistake.is_none() => mistake = Some(trial),
            MoveEffect::AtOnce { .. } | MoveEffect::Harmless { .. } | MoveEffect::Unknown => {}
        }
    }
    mistake
}

/// What can follow the move, taken from the reason in the game where it is forced.
fn sequel(game: &Game, question: &Question, trial: &Trial) -> Option<Sequel> {
    let (from, to) = trial.cost.edge;
    let mover = game.owner(from).player()?;
    let is_repeated = matches!(trial.cost.effect, MoveEffect::EveryTime { .. });
    if question.objective.is_unfolded() && mover == Player::One {
        overrun_after_move(trial.draft().ok()?.findings, [from, to], is_repeated)
    } else if is_repeated {
        loop_with_move(question, &trial.draft().ok()?.findings, [from, to], mover)
    } else {
        None
    }
}

fn overrun_after_move(
    findings: Findings,
    edge: [VertexId; 2],
    is_repeated: bool,
) -> Option<Sequel> {
    for claim in findings.claims {
        if let Claim::Outcome {
            ending: Ending::Overrun { mut play, shortfall }, probability, ..
        } = claim
            && probability.is_one()
        {
            if !is_repeated {
                // The trial's play starts at a copy of the move's source.
                play[0] = edge[0];
            }
            return play
                .windows(2)
                .any(|step| step == edge)
                .then_some(Sequel::Overrun { play, shortfall });
        }
    }
    None
}

/// A loop that repeats the move and goes against its player.
fn loop_with_move(
    question: &Question,
    findings: &Findings,
    edge: [VertexId; 2],
    mover: Player,
) -> Option<Sequel> {
    let has_move = |lap: &[VertexId]| lap.windows(2).any(|step| step == edge);
    for claim in &findings.claims {
        if let Claim::Danger { losing, .. }
        | Claim::Outcome { ending: Ending::Loop { losing, .. }, .. } = claim
            && matches!(losing, LosingLoop::Waits { .. })
            && mover == Player::One
            && has_move(&losing.lap())
        {
            return Some(Sequel::Loses(losing.clone()));
        }
    }
    findings.examples.iter().find_map(|example| {
        let lap = one_lap(&example.vertices[example.repeats_from?..]);
        let winner = (!question.is_expected()).then_some(if example.won {
            Player::One
        } else {
            Player::Two
        });
        let is_telling = has_move(lap) && winner != Some(mover) && example.wait().is_none();
        is_telling.then(|| Sequel::Loop { lap: lap.to_vec(), winner })
    })
}
