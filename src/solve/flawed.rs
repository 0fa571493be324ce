//! Algorithms 2 and 3 as first published (Chatterjee, Doyen, Randour and Raskin, 2015). Both are
//! wrong, and are here only so that a lesson can show it. Chance counts as Player 2.

use super::good_window::good_window;
use super::observer::Unobserved;
use super::reduction::Reduction;
use crate::game::{Game, Limit, Number, Objective, Owner, Question, VertexId};

/// Algorithm 2 without its attractor. It forgets that Player 2 can still move to the vertices that
/// were removed.
pub fn direct_without_attractor(game: &Game, question: &Question) -> Result<Vec<VertexId>, Limit> {
    let arena =
        Reduction::new(game, &Question { objective: Objective::Direct, ..question.clone() })?.arena;
    let mut rest = arena.whole();
    loop {
        let good = good_window(&rest, question.window, &mut Unobserved)?;
        // What is left need not be a subgame. No window closes from a vertex without an edge.
        let good = good.filter(|vertex| rest.outgoing(vertex).next().is_some());
        if good == rest.vertices {
            return Ok(good.iter().collect());
        }
        rest = arena.restrict(good);
    }
}

/// Rows 1 to ℓ of the wrong table C: the best sum after exactly `i` steps, less the threshold at
/// each.
pub fn table_of_exact_lengths(game: &Game, question: &Question) -> Result<Vec<Vec<Number>>, Limit> {
    Limit::TraceEntries.check(game.edges().len().saturating_mul(question.window as usize))?;
    let next_row = |row: &Vec<Number>| {
        let entry = |vertex| {
            let offers = game
                .edges_from(vertex)
                .iter()
                .map(|e| &e.payoff - &question.threshold + &row[e.to.index()]);
            if game.owner(vertex) == Owner::Player1 { offers.max() } else { offers.min() }
        };
        game.vertices().map(entry).collect()
    };
    let rows = std::iter::successors(Some(vec![Number::ZERO; game.vertex_count()]), next_row);
    Ok(rows.skip(1).take(question.window as usize).collect())
}

/// Algorithm 3 on that table. It misses vertices at which the closing step depends on what Player 2
/// does.
pub fn good_window_by_exact_lengths(
    game: &Game,
    question: &Question,
) -> Result<Vec<VertexId>, Limit> {
    let table = table_of_exact_lengths(game, question)?;
    Ok(game
        .vertices()
        .filter(|vertex| table.iter().any(|row| row[vertex.index()] >= Number::ZERO))
        .collect())
}
