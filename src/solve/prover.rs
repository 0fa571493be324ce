//! Writes the proofs that the verifier reads.
//!
//! [`prove`] takes the arena apart one bottom component at a time. An [`Argument`] proves some
//! vertices of each component with lemmas, and the vertices attracted to those are proved as
//! approaches. Nothing here is trusted: a mistake can only get a right answer refused.

use dashu_int::UBig;

use super::algorithms::{Good, direct};
use super::good_window::{LONG_TABLE, closing, overrunning};
use super::mean::gains::Gains;
use super::observer::{Observer, WorkOnly};
use super::peaks::{ceilings, climbing};
use super::peeling::{BottomComponent, Peeling};
use super::{Arena, SolveError};
use crate::game::{Number, Player, VertexId};
use crate::verify::{ChanceRole, Drift, Evidence, Lemma, Proof, ProofStatus};

/// Offers lemmas on a bottom component, and returns the vertices that they prove.
pub type Argument<'a> =
    dyn Fn(&mut Proof, &BottomComponent, &mut WorkOnly) -> Result<Vec<VertexId>, SolveError> + 'a;

/// Proves the proof's claim on the arena, in which the proof's player plays as `side`. If the claim
/// is false, the proof is left incomplete.
pub fn prove(
    proof: &mut Proof,
    arena: &Arena,
    side: Player,
    observer: &mut dyn Observer,
    argument: &Argument,
) -> Result<(), SolveError> {
    let chance_favours =
        if proof.chance_role() == ChanceRole::Hostile { side.opponent() } else { side };
    let mut peeling = Peeling::new(arena, chance_favours).recording_approaches_of(side);
    let having = |status| {
        let proof = &*proof;
        arena.vertices().filter(move |&vertex| proof.status(vertex) == status)
    };
    peeling.award(side, having(ProofStatus::Proved));
    peeling.award(side.opponent(), having(ProofStatus::Unclaimed));

    loop {
        let bottom = peeling.next_bottom(observer)?;
        for (vertex, _) in peeling.approaches.drain(..) {
            proof.approach(vertex)?;
        }
        let Some(bottom) = bottom else { return Ok(()) };

        let proved = argument(proof, &bottom, &mut WorkOnly(observer))?;
        if proved.is_empty() {
            return Ok(());
        }
        peeling.award(side, proved.into_iter());
    }
}

/// What the lemmas of [`argue`] are about.
#[derive(Clone, Copy)]
pub struct LemmaSetting<'a> {
    pub good: Good,
    /// The player who is to win, in the arena's terms.
    pub side: Player,
    /// What was taken off each of the arena's payoffs.
    pub threshold: &'a Number,
    /// What the payoffs were then multiplied by.
    pub scale: &'a UBig,
}

impl LemmaSetting<'_> {
    /// Hands one lemma to the verifier, and returns the members that it proves.
    fn offer(
        self,
        proof: &mut Proof,
        members: &[VertexId],
        evidence: Evidence,
    ) -> Result<Vec<VertexId>, SolveError> {
        let Self { threshold, scale, .. } = self;
        let places = proof.lemma(&Lemma { members, threshold, scale, evidence })?;
        Ok(places.into_iter().map(|place| members[place]).collect())
    }
}

/// The [`Argument`] for the objectives of Algorithms 1 to 5.
pub fn argue(
    proof: &mut Proof,
    bottom: &BottomComponent,
    setting: LemmaSetting,
    observer: &mut WorkOnly,
) -> Result<Vec<VertexId>, SolveError> {
    observer.worked(2 * bottom.arena.extent() * bottom.arena.payoffs().words())?;
    match setting.side {
        Player::One => argue_for_player1(proof, bottom, setting, observer),
        Player::Two => argue_for_player2(proof, bottom, setting, observer),
    }
}

/// Shows that Player 1 wins from the result of Algorithm 2.
fn argue_for_player1(
    proof: &mut Proof,
    BottomComponent { arena, members, .. }: &BottomComponent,
    setting: LemmaSetting,
    observer: &mut WorkOnly,
) -> Result<Vec<VertexId>, SolveError> {
    let core = arena.restrict(direct(arena.whole(), setting.good, observer)?);
    let evidence = match setting.good {
        Good::Window(length) => closing(&core, &core.vertices, length, observer)?,
        Good::Peak => climbing(&core, observer)?,
        Good::Target => Evidence::Staying,
        Good::Mean => return Ok(Vec::new()),
    };
    let core_members: Vec<_> = core.vertices.iter().map(|place| members[place.index()]).collect();
    setting.offer(proof, &core_members, evidence)
}

/// Shows that some vertices of the component are not good.
fn argue_for_player2(
    proof: &mut Proof,
    BottomComponent { arena, members, .. }: &BottomComponent,
    setting: LemmaSetting,
    observer: &mut WorkOnly,
) -> Result<Vec<VertexId>, SolveError> {
    let whole = arena.whole();
    let mut offer = |evidence| setting.offer(proof, members, evidence);
    match setting.good {
        Good::Window(length) => {
            // As in Algorithm 3, a long table is the last resort.
            let mut proved = offer(overrunning(&whole, length, LONG_TABLE, observer)?)?;
            if proved.is_empty() && length > LONG_TABLE {
                proved = offer(ceilings(&whole, observer)?)?;
            }
            if proved.is_empty() && length > LONG_TABLE {
                proved = offer(overrunning(&whole, length, length, observer)?)?;
            }
            Ok(proved)
        }
        Good::Peak => offer(ceilings(&whole, observer)?),
        Good::Target => offer(Evidence::Leaving),
        Good::Mean => Ok(Vec::new()),
    }
}

/// The [`Argument`] by gains and biases: one lemma for each gain, from the player's best down to
/// the last that is enough. The arena's payoffs have `threshold` taken off. `entry_of` says where
/// `found` has each vertex of the component.
pub fn argue_by_gains(
    proof: &mut Proof,
    BottomComponent { arena, members, .. }: &BottomComponent,
    found: &Gains,
    entry_of: &dyn Fn(usize) -> usize,
    threshold: &Number,
) -> Result<Vec<VertexId>, SolveError> {
    let gain = |place: usize| &found.gains[entry_of(place)];
    let scale = arena.payoffs().scale();

    let mut best_first: Vec<usize> = (0..members.len()).collect();
    tiny_sort::stable::sort_by_key(&mut best_first, |&place| gain(place));
    if proof.player() == Player::One {
        best_first.reverse();
    }

    let mut proved = Vec::new();
    for class in best_first.chunk_by(|&one, &other| gain(one) == gain(other)) {
        let mean = gain(class[0]) / scale + threshold;
        if !proof.is_enough(members[class[0]], &mean) {
            break;
        }
        let biases: Vec<_> =
            class.iter().map(|&place| &found.biases[entry_of(place)] / scale).collect();
        let first = proved.len();
        proved.extend(class.iter().map(|&place| members[place]));
        proof.drift(&Drift { members: &proved[first..], mean: &mean, biases: &biases })?;
    }
    Ok(proved)
}
