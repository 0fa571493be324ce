//! What a part of the paths pays in the long run: its best and worst loops, and its average under fair chance.

use super::graph::{GainGraph, Node};
use super::paths::{Paths, TooLarge};
use super::windows::Lasso;
use crate::game::{Edge, Game, Measure, Number, Objective, Owner, Player, Question, SharedSort, VertexId};
use crate::solve::mean::gains::{Chance, gains};
use crate::solve::observer::Unobserved;
use crate::solve::reduction::Reduction;
use crate::solve::solve;

const LONGEST_TYPICAL_LAP: usize = 20;

/// Who picks the steps.
#[derive(Clone, Copy)]
enum Mover {
    Always(Player),
    /// Chance where it rolls, and Player 2 elsewhere.
    Fair,
}

/// The nodes that have steps as a game, with the node of each of its vertices.
fn game_of(paths: &Paths, part: &GainGraph, mover: Mover, payoff: &dyn Fn(&Number) -> Number) -> (Game, Vec<Node>) {
    let nodes: Vec<_> = part.live_nodes().collect();
    let place = |node: Node| VertexId::new(nodes.partition_point(|&other| other < node));
    let owner = |&node: &Node| match mover {
        Mover::Always(player) => player.into(),
        Mover::Fair if paths.is_roll(node) => Owner::Chance,
        Mover::Fair => Owner::Player2,
    };
    let mut edges = Vec::new();
    for from in &nodes {
        edges.extend(part.steps[*from].iter().map(|step| Edge {
            from: place(*from),
            to: place(step.to),
            payoff: payoff(&step.gain),
            probability: paths.edge(*from, step.to).probability.clone().filter(|_| owner(from) == Owner::Chance),
        }));
    }
    (Game::from_valid_parts(vec![String::new(); nodes.len()], nodes.iter().map(owner).collect(), edges), nodes)
}

/// Each node with steps, with its long-run mean and its mover's best step.
fn solved(
    paths: &Paths,
    part: &GainGraph,
    mover: Mover,
    payoff: &dyn Fn(&Number) -> Number,
) -> Result<Vec<(Node, Number, Node)>, TooLarge> {
    let (game, nodes) = game_of(paths, part, mover, payoff);
    let question = Question { objective: Objective::Mean, measure: Measure::Expected, ..Question::default() };
    let arena = Reduction::new(&game, &question).map_err(|_| TooLarge)?.arena;
    let found = gains(&arena, Chance::Fair(&game), &mut Unobserved).map_err(|_| TooLarge)?;
    let rows = nodes.iter().zip(found.gains).zip(found.moves);
    Ok(rows.map(|((&node, gain), to)| (node, gain / arena.payoffs().scale(), nodes[to.index()])).collect())
}

/// The loop whose mean gain is the highest for Player 1, or the lowest for Player 2. No step may lead to a node with
/// none.
pub fn best_loop(paths: &Paths, part: &GainGraph, player: Player) -> Result<Vec<Node>, TooLarge> {
    let rows = solved(paths, part, Mover::Always(player), &Number::clone)?;
    let best = rows.iter().min_by_key(|(_, mean, _)| if player == Player::One { -mean } else { mean.clone() });
    let next = |node| rows[rows.partition_point(|row| row.0 < node)].2;
    Ok(Lasso::following(best.ok_or(TooLarge)?.0, &next).lap)
}

/// Where a play ends up in a closed part if he keeps its mean as low as he can. Only chance has a choice there.
pub fn under_his_best(paths: &Paths, part: &GainGraph) -> Result<GainGraph, TooLarge> {
    let rows = solved(paths, part, Mover::Fair, &Number::clone)?;
    let next = |node| rows[rows.partition_point(|row| row.0 < node)].2;
    let chain = part.only(&|from, to| paths.is_roll(from) || next(from) == to);
    let bottom = chain.bottoms().into_iter().find(|bottom| !chain.steps[bottom[0]].is_empty());
    Ok(chain.among(&bottom.ok_or(TooLarge)?))
}

/// The long-run average of some measure of the steps' gains, in what [`under_his_best`] gives.
pub fn average(paths: &Paths, chain: &GainGraph, of: &dyn Fn(&Number) -> Number) -> Result<Number, TooLarge> {
    Ok(solved(paths, chain, Mover::Fair, of)?.into_iter().next().ok_or(TooLarge)?.1)
}

/// A lap in which each step of such a chain comes exactly as often as in the long run, if there is a short one.
pub fn typical_lap(paths: &Paths, chain: &GainGraph) -> Option<Vec<Node>> {
    let steps: Vec<_> = chain.pairs().take(LONGEST_TYPICAL_LAP + 1).collect();
    let share = |&(from, to): &(Node, Node)| {
        let mut counting = chain.clone();
        for (node, steps) in counting.steps.iter_mut().enumerate() {
            steps.iter_mut().for_each(|step| step.gain = u8::from((node, step.to) == (from, to)).into());
        }
        average(paths, &counting, &Number::clone).ok()
    };
    let shares: Vec<_> =
        (steps.len() <= LONGEST_TYPICAL_LAP).then(|| steps.iter().map(share).collect::<Option<_>>())??;
    let whole = |length: usize| {
        let counts = shares.iter().map(|share| Some(share * Number::from(length)).filter(Number::is_int));
        counts.map(|count| usize::try_from(count?.numerator()).ok()).collect::<Option<Vec<_>>>()
    };
    let mut left = (1..=LONGEST_TYPICAL_LAP).find_map(whole)?;
    // As many steps enter each node as leave it, so Hierholzer's method strings them all together.
    let (mut walk, mut lap) = (vec![steps.first()?.0], Vec::new());
    while let Some(&node) = walk.last() {
        match (0..steps.len()).filter(|&step| steps[step].0 == node && left[step] > 0).max_by_key(|&step| left[step]) {
            Some(step) => {
                left[step] -= 1;
                walk.push(steps[step].1);
            }
            None => lap.extend(walk.pop()),
        }
    }
    lap.reverse();
    Some(lap)
}

/// The probability of coming to one of the nodes, while both players are bound and no position is decided.
pub fn chance_of_reaching(paths: &Paths, nodes: &[Node]) -> Result<Number, TooLarge> {
    let (game, _) = game_of(paths, &paths.graph, Mover::Fair, &|_| Number::ZERO);
    let mut target: Vec<_> = nodes.iter().map(|&node| VertexId::new(node)).collect();
    target.shared_sort();
    let solution = solve(&game, &Question { objective: Objective::Reach, target, ..Question::default() });
    solution.ok().and_then(|solution| solution.into_vertices().into_iter().next()?.value).ok_or(TooLarge)
}
