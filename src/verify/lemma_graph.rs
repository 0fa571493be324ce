//! The moves of a lemma's members, in the form in which evidence is checked.
//!
//! Members are known here by their indices in the lemma. Every check comes down to one question,
//! [`LemmaGraph::can_force`]: can the player make sure that the next move passes a test?

use std::ops::Range;

use dashu_int::IBig;

/// How many of a node's moves must pass a test.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Quantifier {
    Any,
    All,
}

impl Quantifier {
    pub fn holds<T>(self, mut moves: impl Iterator<Item = T>, passes: impl Fn(T) -> bool) -> bool {
        match self {
            Self::Any => moves.any(passes),
            Self::All => moves.all(passes),
        }
    }
}

pub(super) enum LemmaMove {
    /// A move to a node that is proved already.
    ToProved,
    /// A move to a member. The payoff is less the threshold, and scaled.
    ToMember { member: usize, payoff: IBig },
    /// A move to a node that is neither proved nor a member.
    Elsewhere,
}

struct LemmaMember {
    quantifier: Quantifier,
    /// Where its moves end in [`LemmaGraph::moves`]. They start where the previous member's end.
    end_of_moves: usize,
}

/// The index of a member at which evidence does not hold.
pub(super) struct FailedMember(pub usize);

/// The indices of the members that some evidence proves, or a member at which it fails.
pub(super) type ProvedMembers = Result<Vec<usize>, FailedMember>;

#[derive(Default)]
pub(super) struct LemmaGraph {
    members: Vec<LemmaMember>,
    moves: Vec<LemmaMove>,
}

impl LemmaGraph {
    pub fn clear(&mut self) {
        self.members.clear();
        self.moves.clear();
    }

    pub fn push_move(&mut self, step: LemmaMove) {
        self.moves.push(step);
    }

    /// Adds a member, whose moves are those pushed since the previous member was added.
    pub fn finish_member(&mut self, quantifier: Quantifier) {
        self.members.push(LemmaMember { quantifier, end_of_moves: self.moves.len() });
    }

    fn indices(&self) -> Range<usize> {
        0..self.members.len()
    }

    fn moves_from(&self, member: usize) -> &[LemmaMove] {
        let start = if member == 0 { 0 } else { self.members[member - 1].end_of_moves };
        &self.moves[start..self.members[member].end_of_moves]
    }

    /// Whether the player can make the next move lead to a proved node, or else to a member by a
    /// move that passes the test. The test is given that member and the move's payoff.
    pub fn can_force(&self, member: usize, passes: impl Fn(usize, &IBig) -> bool) -> bool {
        let is_good = |step: &LemmaMove| match step {
            LemmaMove::ToProved => true,
            LemmaMove::ToMember { member, payoff } => passes(*member, payoff),
            LemmaMove::Elsewhere => false,
        };
        self.members[member].quantifier.holds(self.moves_from(member).iter(), is_good)
    }

    /// Whether the player can make the next move lead to a proved node or a member.
    pub fn can_stay(&self, member: usize) -> bool {
        self.can_force(member, |_, _| true)
    }

    /// Fails at the first member that does not pass the test.
    pub fn require(&self, passes: impl Fn(usize) -> bool) -> Result<(), FailedMember> {
        match self.indices().find(|&member| !passes(member)) {
            Some(member) => Err(FailedMember(member)),
            None => Ok(()),
        }
    }

    pub fn all_members(&self) -> Vec<usize> {
        self.indices().collect()
    }

    pub fn members_where(&self, passes: impl Fn(usize) -> bool) -> Vec<usize> {
        self.indices().filter(|&member| passes(member)).collect()
    }
}
