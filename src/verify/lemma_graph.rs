//! The members of a lemma, and the one question that is asked of them: can the player see to it
//! that a test holds?

use dashu_int::IBig;

/// Where a move of a member leads.
pub(super) enum Landing {
    /// To a vertex that is proved already.
    Proved,
    /// To the member at this place, with the move's scaled payoff.
    Member(usize, IBig),
    Elsewhere,
}

/// How many of a member's moves must pass a test.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Need {
    One,
    All,
}

#[derive(Default)]
pub(super) struct Part {
    /// Each member's need, and where its moves end in `landings`.
    pub members: Vec<(Need, usize)>,
    pub landings: Vec<Landing>,
}

impl Part {
    pub fn places(&self) -> std::ops::Range<usize> {
        0..self.members.len()
    }

    pub fn landings_of(&self, place: usize) -> &[Landing] {
        &self.landings
            [place.checked_sub(1).map_or(0, |before| self.members[before].1)..self.members[place].1]
    }

    /// Whether the player can make the next move lead to what is proved, or to a member by a move
    /// that passes.
    pub fn can_force(&self, place: usize, passes: impl Fn(usize, &IBig) -> bool) -> bool {
        let is_good = |landing: &Landing| match landing {
            Landing::Proved => true,
            Landing::Member(to, payoff) => passes(*to, payoff),
            Landing::Elsewhere => false,
        };
        let mut landings = self.landings_of(place).iter();
        if self.members[place].0 == Need::One {
            landings.any(is_good)
        } else {
            landings.all(is_good)
        }
    }

    /// All the members if all pass, and otherwise the first that does not.
    pub fn all(&self, passes: impl Fn(usize) -> bool) -> Result<Vec<usize>, usize> {
        self.places().map(|place| if passes(place) { Ok(place) } else { Err(place) }).collect()
    }
}
