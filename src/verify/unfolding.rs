//! Checking the game unfolded with its oldest open window, for objectives that count from the first
//! step.

use dashu_int::{IBig, UBig};

use super::board::{Aim, Node};
use super::proof::{Bar, whole};
use super::{Board, Evidence, Flaw, Lemma, Luck, Proof, Standing};
use crate::game::{Game, Method, Owner, Player, Question, VertexId};

/// A vertex, with the sum and age of the oldest open window. Both are 0 if none is open.
pub type UnfoldedState<'a> = (VertexId, &'a IBig, u32);

/// The vertices at which the unfolding ends, since the winner is known.
pub struct Shortcuts {
    /// While no window is open, Player 1 wins surely.
    safe: Vec<bool>,
    /// Almost surely, windows overrun again and again.
    doomed: Vec<bool>,
    /// Those that were taken on trust.
    trusted: Vec<VertexId>,
}

fn is_first_window_only(question: &Question) -> bool {
    question.objective.method() == Method::Unfolding { first_window_only: true }
}

impl Shortcuts {
    /// The safe vertices are those that `closing` proves. The prover is asked to prove the doomed
    /// ones.
    pub fn verify<E: From<Flaw>>(
        game: &Game,
        question: &Question,
        closing: &Lemma,
        doomed: Vec<bool>,
        prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
    ) -> Result<Self, E> {
        let (board, threshold) = (Board::new(game, question), Bar::Threshold(&question.threshold));
        let (every_move, first_only) =
            (vec![true; board.moves.len()], is_first_window_only(question));

        // Nothing is proved yet, so she cannot leave the lemma for where only later windows close.
        let mut hers = Proof::new(&board, threshold, &every_move, (Player::One, Luck::Bad), |_| {
            Standing::Open
        });
        let is_enough = first_only && matches!(closing.evidence, Evidence::Closing(_));
        let mut safe = vec![false; game.vertex_count()];
        for place in if is_enough { hers.check(closing) } else { hers.lemma(closing) }? {
            safe[closing.members[place].index()] = true;
        }

        let is_doomed = |id: VertexId| doomed[id.index()];
        board.require("chance can leave the vertices that are lost", |id| {
            let stays = || {
                board.node(id).owner != Owner::Chance
                    || board.moves_from(id).all(|(_, to, _)| is_doomed(to))
            };
            !is_doomed(id) || !first_only && stays()
        })?;
        let standing = |id| if is_doomed(id) { Standing::Open } else { Standing::Unclaimed };
        let his = Proof::new(&board, threshold, &every_move, (Player::Two, Luck::Fair), standing);
        let mut trusted = his.complete("Player 2 cannot make windows overrun", prover)?;
        trusted.extend(hers.trusted());
        Ok(Self { safe, doomed, trusted })
    }
}

impl<'a> Board<'a> {
    /// Checks an unfolding, move by move. It lists the game's vertices with no window open, then a
    /// won and a lost end, which have no state, and then the rest. `successor` says where a node
    /// goes along one of its vertex's edges.
    pub fn unfolded(
        game: &'a Game,
        question: &'a Question,
        (shortcuts, scale): (&Shortcuts, &UBig),
        states: &[Option<UnfoldedState>],
        successor: &dyn Fn(VertexId, usize) -> Option<VertexId>,
    ) -> Result<Self, Flaw> {
        let aim = Aim::Settle { settler: Player::One, inside: vec![true; states.len()] };
        let nodes = Vec::with_capacity(states.len());
        let mut board = Self {
            game,
            question,
            aim,
            nodes,
            moves: Vec::new(),
            trusted: shortcuts.trusted.clone(),
        };
        let wrong = |board: &Self, id| board.flaw(id, "the unfolding does not follow the windows");
        let (size, first_only) = (game.vertex_count(), is_first_window_only(question));
        let (won, lost) = (VertexId::new(size), VertexId::new(size + 1));

        let shift = whole(&question.threshold, scale);
        let gains =
            game.edges().iter().map(|edge| Some(whole(&edge.payoff, scale)? - shift.as_ref()?));
        let gains: Vec<IBig> = gains.collect::<Option<_>>().ok_or_else(|| wrong(&board, won))?;
        let best_gain = gains.iter().fold(&IBig::ZERO, Ord::max).clone();

        for index in 0..states.len().max(size + 2) {
            let (id, first) = (VertexId::new(index), board.moves.len() as u32);
            let (vertex, end) = match states.get(index) {
                Some(None) if id == won => (VertexId::default(), Some(Player::One)),
                Some(None) if id == lost => (VertexId::default(), Some(Player::Two)),
                Some(&Some((vertex, sum, 0))) if vertex == id && index < size && sum.is_zero() => {
                    let safe = shortcuts.safe[index].then_some(Player::One);
                    (vertex, safe.or(shortcuts.doomed[index].then_some(Player::Two)))
                }
                Some(&Some((vertex, _, age))) if id > lost && age < question.window => {
                    (vertex, None)
                }
                _ => return Err(wrong(&board, id)),
            };
            if let (Some((_, sum, age)), None) = (states[index], end) {
                for (place, edge) in game.edge_range(vertex).enumerate() {
                    let (next, sum, age) = (game.edges()[edge].to, sum + &gains[edge], age + 1);
                    let is_right = |&to: &VertexId| match sum >= IBig::ZERO {
                        true => to == if first_only { won } else { next },
                        false if to == lost => {
                            shortcuts.doomed[next.index()]
                                || &sum + &best_gain * (question.window - age) < IBig::ZERO
                        }
                        false => states.get(to.index()) == Some(&Some((next, &sum, age))),
                    };
                    board.moves.push(
                        successor(id, place).filter(is_right).ok_or_else(|| wrong(&board, id))?,
                    );
                }
            }
            board.nodes.push(Node {
                vertex,
                owner: game.owner(vertex),
                end,
                moves: first..board.moves.len() as u32,
            });
        }
        Ok(board)
    }
}
