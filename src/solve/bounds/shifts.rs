//! How far each estimate must be moved to become a bound.
//!
//! A bound is safe if the step from its node leads to no worse one, on average. A step's *deficit*
//! is how much worse the estimate is after it, plus a margin for rounding. The *shift* of a node is
//! the expected total of deficits from there on, and its bound is its estimate made worse by that
//! shift. The totals can be rough, since the margins cover their errors.
//!
//! The opponent's steps must be those with the greatest total, and policy iteration finds them. Any
//! steps will do for the player, who changes them only if the shifts come out too large.

use super::nodes::{Nodes, Side, Step};
use crate::game::{Limit, Player, VertexId};
use crate::solve::linear::floats::FloatSystem;
use crate::solve::linear::iterative::Tolerance;
use crate::solve::linear::scalar::Scalar;
use crate::solve::observer::{Observer, WorkOnly};

/// A step's margin, as a share of the estimates at its ends. It is several rounding errors.
const MARGIN: f64 = 2e-15;
/// The share of a node's estimate by which its shift may fall short, in solving an equation and
/// again in picking a step.
const SHORTFALL: f64 = MARGIN / 2.0;
const MOST_ROUNDS: usize = 60;

/// One side's result, with an entry for each of the arena's vertices.
pub struct Shifted {
    pub shifts: Vec<f64>,
    pub bounds: Vec<f64>,
}

/// The side's bounds, or `None` if the shifts do not settle at no more than `widest` times the
/// estimates. The search starts from `first_shifts`, which is by vertex and may be empty.
pub fn shifted(
    side: Side,
    first_shifts: &[f64],
    widest: f64,
    observer: &mut WorkOnly,
) -> Result<Option<Shifted>, Limit> {
    let nodes = Nodes::new(side, observer)?;
    let worse_sign = match side.player {
        Player::One => -1.0,
        Player::Two => 1.0,
    };
    let mut search = ShiftSearch { side, worse_sign, shifts: vec![0.0; nodes.count()], nodes };

    let Some(mut policy) = search.first_policy() else { return Ok(None) };
    let vertices = side.reduction.arena.vertices();
    for (vertex, &shift) in vertices.clone().zip(first_shifts) {
        if let Some(node) = search.nodes.node_of(vertex) {
            search.shifts[node] = shift;
        }
    }

    for _ in 0..MOST_ROUNDS {
        observer.worked(4 * side.reduction.arena.extent())?;
        if !search.shifts_suit(&policy) {
            let Some(shifts) = search.evaluate(&policy, observer)? else { break };
            search.shifts = shifts;
        }

        if search.switch(&mut policy, side.player.opponent()) {
            continue;
        }
        let mut pairs = search.shifts.iter().zip(&search.nodes.estimates);
        if pairs.all(|(shift, estimate)| *shift <= widest * estimate) {
            let shifts = vertices.clone().map(|vertex| search.shift(vertex)).collect();
            let bounds = vertices.map(|vertex| search.bound(vertex)).collect();
            return Ok(Some(Shifted { shifts, bounds }));
        }
        if !search.switch(&mut policy, side.player) {
            break;
        }
    }
    Ok(None)
}

struct ShiftSearch<'a> {
    side: Side<'a>,
    nodes: Nodes,
    /// The sign of a change in value that is bad for the side's player.
    worse_sign: f64,
    /// For each node, its shift so far.
    shifts: Vec<f64>,
}

impl ShiftSearch<'_> {
    /// The estimate of the vertex's node. A vertex without one is won or lost, or is taken to be.
    fn estimate(&self, vertex: VertexId) -> f64 {
        match self.nodes.node_of(vertex) {
            Some(node) => self.nodes.estimates[node],
            None => self.side.estimate.values[vertex.index()].round(),
        }
    }

    fn shift(&self, vertex: VertexId) -> f64 {
        self.nodes.node_of(vertex).map_or(0.0, |node| self.shifts[node])
    }

    fn bound(&self, vertex: VertexId) -> f64 {
        (self.estimate(vertex) + self.worse_sign * self.shift(vertex)).clamp(0.0, 1.0)
    }

    /// A step's deficit. Staying in the node rounds nothing. At a chance vertex, any change counts
    /// as one for the worse, so that the same shifts suit both sides.
    fn deficit(&self, node: usize, step: Step) -> f64 {
        let before = self.nodes.estimates[node];
        let mut change = 0.0;
        let mut margin = 0.0;
        self.visit_outcomes(step, |to, probability| {
            if self.nodes.node_of(to) != Some(node) {
                let after = self.estimate(to);
                change += probability * (after - before);
                margin += probability * MARGIN * (before + after);
            }
        });
        match step {
            Step::MoveTo(_) => margin + self.worse_sign * change,
            Step::ChanceAt(_) => margin + change.abs(),
        }
    }

    /// By how much the node's shift may fall short of what the step calls for.
    fn allowed_shortfall(&self, node: usize, step: Step) -> f64 {
        let mut leaving = 0.0;
        self.visit_outcomes(step, |to, probability| {
            if self.nodes.node_of(to) != Some(node) {
                leaving += probability;
            }
        });
        SHORTFALL * leaving * self.nodes.estimates[node]
    }

    /// Calls `visit` with each vertex that the step can lead to, and its probability.
    #[inline]
    fn visit_outcomes(&self, step: Step, mut visit: impl FnMut(VertexId, f64)) {
        match step {
            Step::MoveTo(to) => visit(to, 1.0),
            Step::ChanceAt(vertex) => {
                for edge in self.side.reduction.arena.outgoing(vertex) {
                    visit(edge.vertex, f64::of(edge.label.probability(self.side.game)));
                }
            }
        }
    }

    /// The shift that a step from a node calls for.
    fn needed_shift(&self, node: usize, step: Step) -> f64 {
        let mut total = self.deficit(node, step);
        self.visit_outcomes(step, |to, probability| total += probability * self.shift(to));
        total
    }

    /// Whether the shifts are already those of the policy, as far as that matters.
    fn shifts_suit(&self, policy: &[Step]) -> bool {
        policy.iter().enumerate().all(|(node, &step)| {
            let shortfall = self.needed_shift(node, step) - self.shifts[node];
            shortfall.abs() <= self.allowed_shortfall(node, step)
        })
    }

    /// The planned step of each node, or else the one that keeps nearest to its estimate. `None` if
    /// some node has no step.
    fn first_policy(&self) -> Option<Vec<Step>> {
        let first_step = |node: usize| {
            let distance = |step: Step| self.needed_shift(node, step).abs();
            let nearer = |one, other| if distance(other) < distance(one) { other } else { one };
            let steps = self.nodes.steps_from(node).iter().copied();
            self.nodes.planned[node].or_else(|| steps.reduce(nearer))
        };
        (0..self.nodes.count()).map(first_step).collect()
    }

    /// Changes the step at each node of the chooser's where another is clearly better for them. The
    /// side's player wants small shifts, and the opponent great ones. Returns whether any changed.
    fn switch(&self, policy: &mut [Step], chooser: Player) -> bool {
        let is_player = chooser == self.side.player;
        let score = |shift: f64| if is_player { -shift } else { shift };
        let mut has_changed = false;
        for (node, chosen) in policy.iter_mut().enumerate() {
            if self.nodes.player_picks[node] != is_player {
                continue;
            }
            let present = *chosen;
            let mut best = score(self.shifts[node]) + SHORTFALL * self.nodes.estimates[node];
            for &step in self.nodes.steps_from(node).iter().filter(|&&step| step != present) {
                let offered = score(self.needed_shift(node, step));
                if offered > best {
                    best = offered;
                    *chosen = step;
                    has_changed = true;
                }
            }
        }
        has_changed
    }

    /// The expected total of deficits under the policy, or `None` if some play under it never ends.
    fn evaluate(
        &self,
        policy: &[Step],
        observer: &mut WorkOnly,
    ) -> Result<Option<Vec<f64>>, Limit> {
        let mut system = FloatSystem::default();
        let mut allowed_errors = Vec::with_capacity(policy.len());
        for (node, &step) in policy.iter().enumerate() {
            allowed_errors.push(self.allowed_shortfall(node, step) / 2.0);
            system.add_equation(self.deficit(node, step));
            self.visit_outcomes(step, |to, probability| match self.nodes.node_of(to) {
                Some(unknown) => system.add_step(probability, unknown),
                None => system.add_final_step(probability, 0.0),
            });
        }
        system.solve(&|node| self.shifts[node], Tolerance::Given(&allowed_errors), observer)
    }
}
