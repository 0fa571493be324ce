//! Finds how a play is won or lost: by a step that decides it, or by the bottom component in which
//! it settles.

use super::findings::{Omission, ReasonFindings};
use super::graph::{GainGraph, PathNode};
use super::guarantees::{FoundGuarantee, guarantee};
use super::losing_loops::{FoundLoop, losing_loop};
use super::mean_loops::{best_loop, lowest_mean_chain};
use super::node_play::NodePlay;
use super::paths::{Paths, TooLarge};
use super::payoffs::{FoundPayoff, mean_payoff};
use super::play_objective::PlayObjective;
use crate::game::{Number, Player};
use crate::verify::claims::{Ending, Hints, Settlement, StretchKind};

/// A lap with the long-run mean is preferred to a simple loop only up to this many steps.
const MOST_TYPICAL_STEPS: usize = 20;

pub struct FoundEnding {
    pub ending: Ending,
    pub winner: Player,
    /// A play from the start with this ending. `None` if it takes too many steps to work out.
    pub play: Option<NodePlay>,
}

impl FoundEnding {
    /// Adds the play as an example, or notes that there is none.
    pub fn add_example(&self, paths: &Paths, findings: &mut ReasonFindings) {
        let won = self.winner == Player::One;
        match &self.play {
            Some(play) => findings.add_example(play.clone().into_example(paths, won)),
            None => findings.omissions.push(Omission::SlowestWindow),
        }
    }

    /// Whether all the plays that the winner wins end in this way. That player wins with
    /// `probability`, and in `bottoms_won` bottom components.
    pub fn is_only_way(&self, paths: &Paths, probability: &Number, bottoms_won: usize) -> bool {
        let is_finite = match self.ending {
            Ending::Decided { .. } | Ending::FirstWindowCloses { .. } | Ending::Overrun { .. } => {
                true
            }
            Ending::Keeps { .. } | Ending::Loop { .. } | Ending::Pays(_) => false,
        };
        match &self.play {
            Some(play) if is_finite => paths.probability_along(&play.nodes) == *probability,
            _ => bottoms_won == 1,
        }
    }
}

/// The ending of a play from the start whose last step decides it.
pub fn decided_ending(paths: &Paths, mut play: NodePlay, winner: Player) -> FoundEnding {
    let vertices = paths.vertices(&play.nodes);
    let ending = match paths.objective {
        PlayObjective::FirstWindow(_) if winner == Player::One => {
            play = play.with_whole_stretch(StretchKind::Closes);
            Ending::FirstWindowCloses { play: vertices }
        }
        PlayObjective::AllWindows(length) | PlayObjective::FirstWindow(length) => {
            let end = play.step_count();
            let opening = end - length as usize;
            let shortfall = -paths.graph.gain(&play.nodes[opening..]);
            play = play.with_stretch(StretchKind::Overruns, opening, end);
            Ending::Overrun { play: vertices, shortfall }
        }
        PlayObjective::EventualWindows(_)
        | PlayObjective::Mean
        | PlayObjective::Reach
        | PlayObjective::Safety
        | PlayObjective::Buchi
        | PlayObjective::Cobuchi => Ending::Decided { play: vertices },
    };
    FoundEnding { ending, winner, play: Some(play) }
}

/// The ending in a bottom component. The play begins with `prefix`, and goes on to the component by
/// a shortest walk.
pub fn ending_in_bottom(
    paths: &Paths,
    prefix: &NodePlay,
    bottom: &[PathNode],
    winner: Player,
    hints: &mut Hints,
) -> Result<FoundEnding, TooLarge> {
    let search = EndingSearch { paths, prefix, winner };
    let is_decided = paths.positions[bottom[0]].winner.is_some();
    if is_decided {
        return Ok(decided_ending(paths, search.lead_into(bottom)?, winner));
    }

    let part = paths.graph.restricted_to(bottom);
    if paths.objective.depends_on_frequencies() {
        return search.by_mean_payoff(&part, hints);
    }
    match winner {
        Player::One => search.by_guarantee(&part, bottom),
        Player::Two => search.by_losing_loop(&part),
    }
}

/// The search for an ending that `winner` wins, in a play that begins with `prefix`.
struct EndingSearch<'a> {
    paths: &'a Paths<'a>,
    prefix: &'a NodePlay,
    winner: Player,
}

impl EndingSearch<'_> {
    fn by_mean_payoff(&self, part: &GainGraph, hints: &mut Hints) -> Result<FoundEnding, TooLarge> {
        let paths = self.paths;
        let chain = lowest_mean_chain(paths, part)?;
        let FoundPayoff { payoff, cause, play } =
            mean_payoff(paths, &chain, MOST_TYPICAL_STEPS, hints)?;
        let play = match play {
            Some(typical) => typical,
            None => NodePlay::looping(&best_loop(paths, &chain, self.winner)?),
        };

        let members: Vec<_> = chain.live_nodes().collect();
        let lead = paths.vertices(&self.lead_into(&members)?.nodes);
        let settlement = Settlement { lead, edges: paths.edges_in(&chain), payoff, cause };
        self.found(Ending::Pays(settlement), Some(play))
    }

    fn by_guarantee(
        &self,
        part: &GainGraph,
        members: &[PathNode],
    ) -> Result<FoundEnding, TooLarge> {
        let FoundGuarantee { guarantee, play } = guarantee(self.paths, part)?;
        let lead = self.paths.vertices(&self.lead_into(members)?.nodes);
        self.found(Ending::Keeps { lead, edges: self.paths.edges_in(part), guarantee }, play)
    }

    fn by_losing_loop(&self, part: &GainGraph) -> Result<FoundEnding, TooLarge> {
        let FoundLoop { losing, lap, play } = losing_loop(self.paths, part)?;
        let lead = self.paths.vertices(&self.lead_into(&[lap[0]])?.nodes);
        self.found(Ending::Loop { lead, losing }, Some(play))
    }

    /// The prefix, and then a shortest walk to one of `nodes`, which must be sorted.
    fn lead_into(&self, nodes: &[PathNode]) -> Result<NodePlay, TooLarge> {
        let is_wanted = |node| nodes.binary_search(&node).is_ok();
        let onward = self.paths.graph.path(self.prefix.last_node(), &is_wanted).ok_or(TooLarge)?;
        Ok(self.prefix.clone().followed_by(NodePlay::finite(onward)))
    }

    /// `suffix` is a play within the component that shows the ending.
    fn found(&self, ending: Ending, suffix: Option<NodePlay>) -> Result<FoundEnding, TooLarge> {
        let play = match suffix {
            Some(suffix) => Some(self.lead_into(&[suffix.nodes[0]])?.followed_by(suffix)),
            None => None,
        };
        Ok(FoundEnding { ending, winner: self.winner, play })
    }
}
