//! Finds where the mean payoff is highest or lowest in a part of the graph.
//!
//! The part is turned into a game of its own, and given to the mean-payoff solver.

use super::graph::{GainGraph, PathNode};
use super::paths::{Paths, TooLarge};
use super::windows::Lasso;
use crate::game::{Edge, Game, Measure, Number, Objective, Owner, Player, Question, VertexId};
use crate::solve::mean::gains::{Chance, gains};
use crate::solve::observer::Unobserved;
use crate::solve::reduction::Reduction;

/// The lap whose mean gain is the highest for Player 1, or the lowest for Player 2. Every step of
/// the part must lead to a live node.
pub fn best_loop(
    paths: &Paths,
    part: &GainGraph,
    player: Player,
) -> Result<Vec<PathNode>, TooLarge> {
    let solved = SolvedPart::new(paths, part, &|_| player.into())?;

    // `min_by_key` takes the first among equals, which is the nearest.
    let cost = |best: &&BestStep| match player {
        Player::One => -&best.mean,
        Player::Two => best.mean.clone(),
    };
    let start = solved.0.iter().min_by_key(cost).ok_or(TooLarge)?.from;
    Ok(Lasso::following(start, &|node| solved.next(node)).lap)
}

/// Where a play ends up, in a part that no step leaves, if he keeps its mean as low as he can. Only
/// chance has a choice in the result.
pub fn lowest_mean_chain(paths: &Paths, part: &GainGraph) -> Result<GainGraph, TooLarge> {
    let owner = |node| if paths.chance_has_choice(node) { Owner::Chance } else { Owner::Player2 };
    let solved = SolvedPart::new(paths, part, &owner)?;

    let chain = part.filtered(&|from, to| paths.chance_has_choice(from) || solved.next(from) == to);
    let is_live = |bottom: &Vec<PathNode>| !chain.steps[bottom[0]].is_empty();
    let bottom = chain.bottoms().into_iter().find(is_live).ok_or(TooLarge)?;
    Ok(chain.restricted_to(&bottom))
}

/// The best step from each live node of a part, sorted by node.
struct SolvedPart(Vec<BestStep>);

struct BestStep {
    from: PathNode,
    to: PathNode,
    /// The long-run mean gain from `from`.
    mean: Number,
}

impl SolvedPart {
    /// Solves the part for its expected mean gain. `owner` says who picks the step at each node.
    fn new(
        paths: &Paths,
        part: &GainGraph,
        owner: &dyn Fn(PathNode) -> Owner,
    ) -> Result<Self, TooLarge> {
        let nodes: Vec<_> = part.live_nodes().collect();
        let game = game_of_part(paths, part, &nodes, owner);
        let question = Question {
            objective: Objective::Mean,
            measure: Measure::Expected,
            ..Question::default()
        };
        let arena = Reduction::new(&game, &question).map_err(|_| TooLarge)?.arena;
        let solved = gains(&arena, Chance::Fair(&game), &mut Unobserved).map_err(|_| TooLarge)?;

        let best_step = |(index, scaled_mean): (usize, Number)| BestStep {
            from: nodes[index],
            to: nodes[solved.moves[index].index()],
            mean: scaled_mean / arena.payoffs().scale(),
        };
        Ok(Self(solved.gains.into_iter().enumerate().map(best_step).collect()))
    }

    /// Where the best step from a live node leads.
    fn next(&self, node: PathNode) -> PathNode {
        let index = self.0.partition_point(|best| best.from < node);
        self.0[index].to
    }
}

/// The game whose vertex `i` is `nodes[i]`, and whose payoffs are the gains of the part's steps.
fn game_of_part(
    paths: &Paths,
    part: &GainGraph,
    nodes: &[PathNode],
    owner: &dyn Fn(PathNode) -> Owner,
) -> Game {
    let vertex_of = |node: PathNode| VertexId::new(nodes.partition_point(|&other| other < node));

    let mut edges = Vec::new();
    for &node in nodes {
        for step in &part.steps[node] {
            let probability = match owner(node) {
                Owner::Chance => paths.edge(node, step.to).probability.clone(),
                Owner::Player1 | Owner::Player2 => None,
            };
            edges.push(Edge {
                from: vertex_of(node),
                to: vertex_of(step.to),
                payoff: step.gain.clone(),
                probability,
            });
        }
    }

    let owners = nodes.iter().map(|&node| owner(node)).collect();
    Game::from_valid_parts(vec![String::new(); nodes.len()], owners, edges)
}
