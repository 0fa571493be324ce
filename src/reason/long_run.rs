//! What a part of the paths pays in the long run: its best and worst loops, and how often fair
//! chance takes each step.

use rustc_hash::FxHashMap;

use super::graph::{GainGraph, Node};
use super::paths::{Paths, TooLarge};
use super::windows::Lasso;
use crate::game::{Edge, Game, Measure, Number, Objective, Owner, Player, Question, VertexId};
use crate::solve::mean::gains::{Chance, gains};
use crate::solve::observer::Unobserved;
use crate::solve::reduction::Reduction;
use crate::solve::{ChainStep, expected_visits};
use crate::verify::claims::{Hints, Share};

/// Who picks the steps.
#[derive(Clone, Copy)]
enum Mover {
    Always(Player),
    /// Chance where it rolls, and Player 2 elsewhere.
    Fair,
}

/// The nodes that have steps as a game, with the node of each of its vertices.
fn game_of(paths: &Paths, part: &GainGraph, mover: Mover) -> (Game, Vec<Node>) {
    let nodes: Vec<_> = part.live_nodes().collect();
    let place = |node: Node| VertexId::new(nodes.partition_point(|&other| other < node));
    let owner = |&node: &Node| match mover {
        Mover::Always(player) => player.into(),
        Mover::Fair if paths.is_roll(node) => Owner::Chance,
        Mover::Fair => Owner::Player2,
    };
    let mut edges = Vec::new();
    for from in &nodes {
        edges.extend(part.steps[*from].iter().map(|step| {
            Edge {
                from: place(*from),
                to: place(step.to),
                payoff: step.gain.clone(),
                probability: paths
                    .edge(*from, step.to)
                    .probability
                    .clone()
                    .filter(|_| owner(from) == Owner::Chance),
            }
        }));
    }
    (
        Game::from_valid_parts(
            vec![String::new(); nodes.len()],
            nodes.iter().map(owner).collect(),
            edges,
        ),
        nodes,
    )
}

/// Each node with steps, with its long-run mean and its mover's best step.
fn solved(
    paths: &Paths,
    part: &GainGraph,
    mover: Mover,
) -> Result<Vec<(Node, Number, Node)>, TooLarge> {
    let (game, nodes) = game_of(paths, part, mover);
    let question =
        Question { objective: Objective::Mean, measure: Measure::Expected, ..Question::default() };
    let arena = Reduction::new(&game, &question).map_err(|_| TooLarge)?.arena;
    let found = gains(&arena, Chance::Fair(&game), &mut Unobserved).map_err(|_| TooLarge)?;
    let rows = nodes.iter().zip(found.gains).zip(found.moves);
    Ok(rows
        .map(|((&node, gain), to)| (node, gain / arena.payoffs().scale(), nodes[to.index()]))
        .collect())
}

/// The loop whose mean gain is the highest for Player 1, or the lowest for Player 2. No step may
/// lead to a node with none.
pub fn best_loop(paths: &Paths, part: &GainGraph, player: Player) -> Result<Vec<Node>, TooLarge> {
    let rows = solved(paths, part, Mover::Always(player))?;
    let best = rows
        .iter()
        .min_by_key(|(_, mean, _)| if player == Player::One { -mean } else { mean.clone() });
    let next = |node| rows[rows.partition_point(|row| row.0 < node)].2;
    Ok(Lasso::following(best.ok_or(TooLarge)?.0, &next).lap)
}

/// Where a play ends up in a closed part if he keeps its mean as low as he can. Only chance has a
/// choice there.
pub fn under_his_best(paths: &Paths, part: &GainGraph) -> Result<GainGraph, TooLarge> {
    let rows = solved(paths, part, Mover::Fair)?;
    let next = |node| rows[rows.partition_point(|row| row.0 < node)].2;
    let chain = part.only(&|from, to| paths.is_roll(from) || next(from) == to);
    let bottom = chain.bottoms().into_iter().find(|bottom| !chain.steps[bottom[0]].is_empty());
    Ok(chain.among(&bottom.ok_or(TooLarge)?))
}

/// How often a play comes to each of some nodes, on average, before it takes a step that does not
/// count. It starts at the first of them, and only chance may have a choice on the way. The counts
/// are also added to the hints.
pub fn visits(
    paths: &Paths,
    part: &GainGraph,
    nodes: &[Node],
    counts: &dyn Fn(Node) -> bool,
    hints: &mut Hints,
) -> Result<Vec<Number>, TooLarge> {
    let mut steps = Vec::new();
    for (place, &from) in nodes.iter().enumerate() {
        for to in part.successors(from).filter(|&to| counts(to)) {
            if let Ok(next_place) = nodes.binary_search(&to) {
                steps.push(ChainStep {
                    from: place,
                    to: next_place,
                    probability: paths.probability(from, to),
                });
            }
        }
    }
    let visits = expected_visits(nodes.len(), &steps).map_err(|_| TooLarge)?;
    for (&node, count) in nodes.iter().zip(&visits) {
        hints.visits.insert(paths.checked_position(node), count.clone());
    }
    Ok(visits)
}

/// The share of each step in the long run, in a part that no step leaves and where only chance has
/// a choice.
pub struct LongRun(Vec<StepShare>);

struct StepShare {
    from: Node,
    to: Node,
    share: Number,
}

impl LongRun {
    /// The nodes come as often in the long run as they do between two visits to the first.
    pub fn of(paths: &Paths, part: &GainGraph, hints: &mut Hints) -> Result<Self, TooLarge> {
        let nodes: Vec<_> = part.live_nodes().collect();
        let visits = visits(paths, part, &nodes, &|to| to != nodes[0], hints)?;
        let total = visits.iter().fold(Number::ZERO, |sum, count| sum + count);
        let mut shares = Vec::new();
        for (&from, count) in nodes.iter().zip(&visits) {
            for to in part.successors(from) {
                shares.push(StepShare {
                    from,
                    to,
                    share: count * paths.probability(from, to) / &total,
                });
            }
        }
        Ok(Self(shares))
    }

    /// From the highest payoff down.
    pub fn shares(&self, paths: &Paths) -> Vec<Share> {
        let mut by_payoff = FxHashMap::<&Number, Number>::default();
        for step in &self.0 {
            *by_payoff.entry(&paths.edge(step.from, step.to).payoff).or_default() += &step.share;
        }
        let mut shares = Vec::from_iter(
            by_payoff.into_iter().map(|(payoff, share)| Share { payoff: payoff.clone(), share }),
        );
        shares.sort_by(|one, other| other.payoff.cmp(&one.payoff));
        shares
    }

    /// The shortest lap in which each step has exactly its share, unless that has more than
    /// `most_steps`.
    pub fn typical_lap(&self, most_steps: usize) -> Option<Vec<Node>> {
        let counts_in = |length: usize| {
            let count = |step: &StepShare| {
                let count = &step.share * Number::from(length);
                if count.is_int() { usize::try_from(count.numerator()).ok() } else { None }
            };
            self.0.iter().map(count).collect::<Option<Vec<_>>>()
        };
        let mut left = (1..=most_steps).find_map(counts_in)?;
        // As many steps enter each node as leave it, so Hierholzer's method strings them all
        // together.
        let mut walk = vec![self.0.first()?.from];
        let mut lap = Vec::new();
        while let Some(&node) = walk.last() {
            let unused =
                (0..self.0.len()).filter(|&step| self.0[step].from == node && left[step] > 0);
            match unused.max_by_key(|&step| left[step]) {
                Some(step) => {
                    left[step] -= 1;
                    walk.push(self.0[step].to);
                }
                None => lap.extend(walk.pop()),
            }
        }
        lap.reverse();
        Some(lap)
    }
}
