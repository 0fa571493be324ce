//! The short form of a reason, with which the Answer tab leads.
//!
//! It keeps the claims that carry the argument, and one example play. Both forms are a [`Reason`],
//! so the canvas draws whichever is on show in the same way. The whole form starts with the claims
//! of the short one, so that each claim keeps its label when the rest is unfolded.

use casement::internal::game::VertexId;
use casement::internal::reason::{Caption, ClaimKind, EdgeEnds, ExamplePlay, Reason};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::model::shared::Shared;

/// The most claims in the short form.
const MOST_BRIEF_CLAIMS: usize = 3;

/// A reason in both its forms.
#[derive(Serialize, Deserialize)]
pub struct FoldedReason {
    pub brief: Shared<Reason>,
    pub whole: Shared<Reason>,
    /// The index of the short form's example among those of the whole.
    pub first_example: usize,
}

/// How much a claim is needed, from most to least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Need {
    /// A step of the argument itself. No verdict has more than three.
    Argument,
    /// The moves of the player who moves at the start.
    FirstMove,
    /// What the verdict states already: the win after a gamble, or the worst case.
    Illustration,
    OtherMoves,
    /// A later gamble, or a payoff between the highest and the lowest.
    Detail,
    Aside,
}

impl FoldedReason {
    /// `start` is the vertex that is explained.
    pub fn new(reason: Reason, start: VertexId) -> Self {
        let (shown, folded) = split_captions(&reason.captions, start);

        // An example goes with the claim that it illustrates.
        let is_kept = |play: &&ExamplePlay| {
            let is_of = |caption: &Caption| illustrates(play, caption);
            shown.iter().any(is_of) || !folded.iter().any(is_of)
        };
        let mut brief = Reason {
            headline: reason.headline.clone(),
            captions: shown.clone(),
            edges: Vec::new(),
            examples: reason.examples.iter().filter(is_kept).cloned().collect(),
            summary: if folded.is_empty() { reason.summary.clone() } else { None },
        };
        brief.edges = brief_edges(&reason, &brief, &folded, start);

        let example = brief.examples.get(brief.first_example_to_show()).cloned();
        let first_example = reason.examples.iter().position(|play| Some(play) == example.as_ref());
        brief.examples = example.into_iter().collect();

        let whole = Reason { captions: [shown, folded].concat(), ..reason };
        Self {
            brief: Shared::new(brief),
            whole: Shared::new(whole),
            first_example: first_example.unwrap_or(0),
        }
    }

    /// The claims that the short form leaves out.
    pub fn folded_captions(&self) -> &[Caption] {
        &self.whole.captions[self.brief.captions.len()..]
    }

    /// Whether there is anything to unfold.
    pub fn has_more(&self) -> bool {
        !self.folded_captions().is_empty() || self.whole.examples.len() > self.brief.examples.len()
    }

    /// What the short form takes for granted, if it leaves out a claim that lists moves.
    pub fn premise(&self) -> Option<&'static str> {
        let is_folded = |kind| self.folded_captions().iter().any(|caption| caption.kind == kind);
        match (is_folded(ClaimKind::HerMoves), is_folded(ClaimKind::HisMoves)) {
            (true, true) => Some("When both players play their best:"),
            (true, false) => Some("When Player 1 plays her best:"),
            (false, true) => Some("When Player 2 plays his best:"),
            (false, false) => None,
        }
    }
}

/// The captions that are most needed, and the others. Each list keeps the order of the argument.
fn split_captions(captions: &[Caption], start: VertexId) -> (Vec<Caption>, Vec<Caption>) {
    let mut by_need: Vec<_> = (0..captions.len()).collect();
    tiny_sort::stable::sort_by_key(&mut by_need, |&index| need(captions, index, start));
    by_need.truncate(MOST_BRIEF_CLAIMS);

    let mut shown = Vec::new();
    let mut folded = Vec::new();
    for (index, caption) in captions.iter().enumerate() {
        let list = if by_need.contains(&index) { &mut shown } else { &mut folded };
        list.push(caption.clone());
    }
    (shown, folded)
}

fn need(captions: &[Caption], index: usize, start: VertexId) -> Need {
    let caption = &captions[index];
    let is_first = captions[..index].iter().all(|other| other.kind != caption.kind);
    let is_last = captions[index + 1..].iter().all(|other| other.kind != caption.kind);
    let has_gamble = captions.iter().any(|other| other.kind == ClaimKind::Gamble);
    let leaves_start = caption.edges.iter().any(|&(from, _)| from == start);

    match caption.kind {
        ClaimKind::Loses | ClaimKind::GoodLuck | ClaimKind::BadLuck => Need::Argument,
        ClaimKind::Wins if has_gamble => Need::Illustration,
        ClaimKind::Wins => Need::Argument,
        // The first gamble is the one that gives the start its value.
        ClaimKind::Gamble if is_first => Need::Argument,
        ClaimKind::Settles if is_first || is_last => Need::Argument,
        ClaimKind::Gamble | ClaimKind::Settles => Need::Detail,
        ClaimKind::HerMoves | ClaimKind::HisMoves if leaves_start => Need::FirstMove,
        ClaimKind::HerMoves | ClaimKind::HisMoves => Need::OtherMoves,
        ClaimKind::WorstCase => Need::Illustration,
        ClaimKind::Aside => Need::Aside,
    }
}

/// Whether the play is an example of what the caption says.
fn illustrates(play: &ExamplePlay, caption: &Caption) -> bool {
    if play.is_worst_case {
        return caption.kind == ClaimKind::WorstCase;
    }
    if play.payoff.is_some() {
        let ends_there = play.edges().last().is_some_and(|edge| caption.edges.contains(&edge));
        return caption.kind == ClaimKind::Settles && ends_there;
    }
    caption.kind == if play.won { ClaimKind::Wins } else { ClaimKind::Loses }
}

/// The edges of the short form: those of its claims and examples, and the other edges of the whole
/// that they lead to, unless those belong to what is left out.
fn brief_edges(
    whole: &Reason,
    brief: &Reason,
    folded: &[Caption],
    start: VertexId,
) -> Vec<EdgeEnds> {
    let mut left_out = FxHashSet::default();
    for caption in folded {
        // The premise stands for the moves, so they stay on the game.
        if !matches!(caption.kind, ClaimKind::HerMoves | ClaimKind::HisMoves) {
            left_out.extend(caption.edges.iter().copied());
        }
    }
    for play in whole.examples.iter().filter(|play| !brief.examples.contains(play)) {
        left_out.extend(play.edges());
    }
    if left_out.is_empty() {
        return whole.edges.clone();
    }

    let mut kept = FxHashSet::default();
    kept.extend(brief.captions.iter().flat_map(|caption| caption.edges.iter().copied()));
    kept.extend(brief.examples.iter().flat_map(ExamplePlay::edges));

    let mut pending: Vec<_> = kept.iter().map(|&(_, to)| to).chain([start]).collect();
    while let Some(vertex) = pending.pop() {
        let first = whole.edges.partition_point(|&(from, _)| from < vertex);
        for &(from, to) in whole.edges[first..].iter().take_while(|&&(from, _)| from == vertex) {
            if !left_out.contains(&(from, to)) && kept.insert((from, to)) {
                pending.push(to);
            }
        }
    }
    whole.edges.iter().copied().filter(|edge| kept.contains(edge)).collect()
}
