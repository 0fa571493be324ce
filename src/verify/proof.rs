//! A proof that one player wins from a set of vertices, taken a step at a time.
//!
//! Each step proves some open vertices, and may rest on those proved before. So the player can
//! always bring the play down to an earlier step, or to a lemma in which it is won.

use dashu_base::DivRem;
use dashu_int::{IBig, UBig};

use super::board::Aim;
use super::drift::{Drift, Reach};
use super::lemma_graph::{Landing, Need, Part};
use super::{Board, Evidence, Flaw, Lemma, windows};
use crate::game::{Number, Owner, Player, VertexId};

/// What chance does for the player at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Luck {
    /// It does the player's opponent's will, so the win is sure.
    Bad,
    /// It follows its probabilities, and the win is almost sure. It must be unable to leave the
    /// claimed vertices.
    Fair,
    /// It does the player's will, so the opponent does not win surely.
    Good,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Proved,
    Open,
    Unclaimed,
}

/// What a play must pay.
#[derive(Clone, Copy)]
pub(super) enum Bar<'a> {
    /// She must reach it, and he must keep her below it.
    Threshold(&'a Number),
    /// She must reach the value of the play's class, and he must keep her from passing it.
    Values(&'a [Number]),
}

const NO_PLACE: u32 = u32::MAX;

pub struct Proof<'a> {
    board: &'a Board<'a>,
    bar: Bar<'a>,
    /// The moves that count. A player who takes another gives value away.
    neutral: &'a [bool],
    player: Player,
    luck: Luck,
    standings: Vec<Standing>,
    /// The vertices whose evidence was omitted.
    trusted: Vec<VertexId>,
    /// Each vertex's place in the lemma at hand.
    places: Vec<u32>,
    part: Part,
}

impl<'a> Proof<'a> {
    pub(super) fn new(
        board: &'a Board,
        bar: Bar<'a>,
        neutral: &'a [bool],
        (player, luck): (Player, Luck),
        standing: impl Fn(VertexId) -> Standing,
    ) -> Self {
        let (standings, places) =
            (board.ids().map(standing).collect(), vec![NO_PLACE; board.nodes.len()]);
        Self {
            board,
            bar,
            neutral,
            player,
            luck,
            standings,
            trusted: Vec::new(),
            places,
            part: Part::default(),
        }
    }

    /// Lets the prover work, and then requires that nothing is open. Gives the vertices that were
    /// taken on trust.
    pub(super) fn complete<E: From<Flaw>>(
        mut self,
        failing: &'static str,
        prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
    ) -> Result<Vec<VertexId>, E> {
        if self.standings.contains(&Standing::Open) {
            prover(&mut self)?;
        }
        self.board.require(failing, |id| self.standing(id) != Standing::Open)?;
        Ok(self.trusted)
    }

    pub fn player(&self) -> Player {
        self.player
    }

    pub fn luck(&self) -> Luck {
        self.luck
    }

    pub fn standing(&self, id: VertexId) -> Standing {
        self.standings[id.index()]
    }

    /// `if_fair` is what fair chance needs. One move will do where the player can try again and
    /// again.
    fn need(&self, id: VertexId, if_fair: Need) -> Need {
        match (self.board.node(id).owner, self.luck) {
            (Owner::Chance, Luck::Fair) => if_fair,
            (Owner::Chance, Luck::Good) => Need::One,
            (owner, _) if owner == self.player.into() => Need::One,
            _ => Need::All,
        }
    }

    /// Proves a vertex from which the next move leads to what is proved.
    pub fn approach(&mut self, id: VertexId) -> Result<(), Flaw> {
        let is_forced = {
            let mut moves = self.board.moves_from(id).filter(|&(number, ..)| self.neutral[number]);
            let is_proved = |(_, to, _)| self.standing(to) == Standing::Proved;
            if self.need(id, Need::One) == Need::One {
                moves.any(is_proved)
            } else {
                moves.all(is_proved)
            }
        };
        if self.standing(id) != Standing::Open || !is_forced {
            return Err(self.board.flaw(id, "the next move need not lead to what is proved"));
        }
        self.standings[id.index()] = Standing::Proved;
        Ok(())
    }

    /// Whether the player would be content with plays from here that pay exactly `payoff`.
    pub fn is_enough(&self, id: VertexId, payoff: &Number) -> bool {
        match (self.bar, self.player) {
            (Bar::Threshold(threshold), Player::One) => payoff >= threshold,
            (Bar::Threshold(threshold), Player::Two) => payoff < threshold,
            (Bar::Values(values), player) => {
                let value = &values[id.index()];
                payoff == value || (payoff > value) == (player == Player::One)
            }
        }
    }

    /// Proves all the members of a claim about the mean payoff.
    pub fn drift(&mut self, drift: &Drift) -> Result<(), Flaw> {
        let (board, Some(&first)) = (self.board, drift.members.first()) else { return Ok(()) };
        // Bounded windows pay the worst mean that the play keeps up for any length of time. So she
        // must allow for every run of luck, and he may wait for one.
        let if_fair = match (&board.aim, self.bar, self.player) {
            (Aim::Mean, ..) => None,
            (Aim::BoundedWindows, Bar::Values(_), Player::One) => Some(Need::All),
            (Aim::BoundedWindows, Bar::Values(_), Player::Two) => Some(Need::One),
            _ => return Err(board.flaw(first, "the evidence is not of this objective and player")),
        };
        self.place(drift.members)?;
        let reach = |number: usize, to: VertexId| {
            let place = self.places[to.index()] as usize;
            self.neutral[number].then(|| match self.standing(to) {
                Standing::Proved => Reach::Proved,
                _ if drift.members.get(place) == Some(&to) => Reach::Member(place),
                _ => Reach::Elsewhere,
            })
        };
        for (place, &id) in drift.members.iter().enumerate() {
            let is_fair = board.node(id).owner == Owner::Chance && self.luck == Luck::Fair;
            let need = if is_fair { if_fair } else { Some(self.need(id, Need::All)) };
            if !self.is_enough(id, drift.mean)
                || !drift.holds_at((board, self.player), (place, need), reach)
            {
                return Err(board.flaw(id, "the evidence does not hold one move ahead"));
            }
        }
        drift.members.iter().for_each(|id| self.standings[id.index()] = Standing::Proved);
        Ok(())
    }

    /// Checks a lemma, and gives the places of the members that it proves.
    pub fn lemma(&mut self, lemma: &Lemma) -> Result<Vec<usize>, Flaw> {
        let proved = self.check(lemma)?;
        let must_cover = matches!(lemma.evidence, Evidence::Closing(_));
        if must_cover
            && let Some(open) =
                (0..lemma.members.len()).find(|&place| proved.get(place) != Some(&place))
        {
            return Err(self.board.flaw(lemma.members[open], "a window need not close in time"));
        }
        proved
            .iter()
            .for_each(|&place| self.standings[lemma.members[place].index()] = Standing::Proved);
        Ok(proved)
    }

    pub(super) fn check(&mut self, lemma: &Lemma) -> Result<Vec<usize>, Flaw> {
        let Lemma { members, evidence, .. } = lemma;
        let (board, Some(&first)) = (self.board, members.first()) else { return Ok(Vec::new()) };
        let is_repeatable = matches!(
            evidence,
            Evidence::Leaving | Evidence::Overrunning { .. } | Evidence::Ceilings(_)
        );
        self.gather(lemma, if is_repeatable { Need::One } else { Need::All })?;
        let part = &self.part;
        let is_relevant = match self.bar {
            Bar::Threshold(threshold) => lemma.threshold == threshold,
            Bar::Values(_) => members.iter().all(|&id| self.is_enough(id, lemma.threshold)),
        };
        let checked = match (evidence, &board.aim, self.player) {
            _ if !is_relevant => return Err(board.flaw(first, "the threshold is another")),
            (Evidence::Staying, Aim::Settle { settler, inside }, player) if player == *settler => {
                part.all(|place| {
                    inside[members[place].index()] && part.can_force(place, |_, _| true)
                })
            }
            (Evidence::Leaving, Aim::Settle { settler, inside }, player) if player != *settler => {
                let leaves = |&place: &usize| {
                    !inside[members[place].index()] && part.can_force(place, |_, _| true)
                };
                Ok(part.places().filter(leaves).collect())
            }
            (Evidence::Closing(promises), Aim::Windows(length), Player::One) => {
                windows::closing(part, promises, *length)
            }
            (
                Evidence::Overrunning { promises, steps, rise },
                Aim::Windows(length),
                Player::Two,
            ) => windows::overrunning(part, promises, (*steps, rise), *length),
            (Evidence::Climbing { peaks, ranks }, Aim::BoundedWindows, Player::One) => {
                windows::climbing(part, peaks, ranks)
            }
            (Evidence::Ceilings(ceilings), Aim::Windows(_) | Aim::BoundedWindows, Player::Two) => {
                windows::ceilings(part, ceilings)
            }
            (Evidence::Omitted(places), Aim::Windows(_), _) => {
                self.trusted.extend(places.iter().map(|&place| members[place]));
                Ok(places.clone())
            }
            _ => return Err(board.flaw(first, "the evidence is not of this objective and player")),
        };
        checked.map_err(|place| {
            board.flaw(members[place], "the evidence does not hold one move ahead")
        })
    }

    pub(super) fn trusted(&self) -> &[VertexId] {
        &self.trusted
    }

    fn place(&mut self, members: &[VertexId]) -> Result<(), Flaw> {
        for (place, &id) in members.iter().enumerate() {
            if self.standing(id) != Standing::Open {
                return Err(self.board.flaw(id, "a lemma speaks of a vertex that is not open"));
            }
            self.places[id.index()] = place as u32;
        }
        Ok(())
    }

    /// Reads the members' moves off the board.
    fn gather(&mut self, lemma: &Lemma, if_fair: Need) -> Result<(), Flaw> {
        let (board, counts_payoffs) = (self.board, !matches!(self.board.aim, Aim::Settle { .. }));
        self.place(lemma.members)?;
        // Against a value he need only keep a window's whole sum from passing 0. With each step
        // counted ℓ times, less 1, that is to keep it below 0 for up to ℓ steps.
        let counted = |step: IBig| match (&board.aim, self.bar, self.player) {
            (Aim::Windows(length), Bar::Values(_), Player::Two) => step * length - IBig::ONE,
            _ => step,
        };
        self.part.members.clear();
        self.part.landings.clear();
        let shift = whole(lemma.threshold, lemma.scale);
        for &id in lemma.members {
            for (_, to, edge) in board.moves_from(id).filter(|&(number, ..)| self.neutral[number]) {
                let place = self.places[to.index()] as usize;
                self.part.landings.push(match self.standings[to.index()] {
                    Standing::Proved => Landing::Proved,
                    _ if lemma.members.get(place) != Some(&to) => Landing::Elsewhere,
                    _ if !counts_payoffs => Landing::Member(place, IBig::ZERO),
                    _ => match (whole(&edge.payoff, lemma.scale), &shift) {
                        (Some(payoff), Some(shift)) => {
                            Landing::Member(place, counted(payoff - shift))
                        }
                        _ => return Err(board.flaw(id, "a scaled payoff is not whole")),
                    },
                });
            }
            self.part.members.push((self.need(id, if_fair), self.part.landings.len()));
        }
        Ok(())
    }
}

/// `number × scale`, if that is whole and the scale is positive.
pub(super) fn whole(number: &Number, scale: &UBig) -> Option<IBig> {
    let (times, rest) = if number.is_int() {
        (scale.clone(), UBig::ZERO)
    } else {
        scale.div_rem(number.denominator())
    };
    (rest.is_zero() && !times.is_zero()).then(|| number.numerator() * times)
}
