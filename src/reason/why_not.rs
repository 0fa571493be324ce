//! "Why not this move?" The answer is the reason for a verdict in a changed game, where the move is forced: once, or
//! every time.

use super::best_play::{BestPlay, When};
use super::data::{EdgeEnds, Reason};
use super::verdict::reason_for_verdict;
use super::words::{route, she_or_he};
use crate::game::{Edge, Game, Phrase, Player, Question, Sentence, VertexId, sentence};
use crate::solve::{SolveError, VertexAnswer, solve};

/// What forcing a move costs its player.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cost {
    /// Only if it is taken every time.
    Repeated,
    AtOnce,
    Nothing,
}

/// A game in which a move is forced, and the vertex that shows the cost.
pub struct Trial {
    pub cost: Cost,
    link: EdgeEnds,
    game: Game,
    question: Question,
    start: VertexId,
}

/// None unless the link is an edge of a player's.
pub fn why_not(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    link: EdgeEnds,
) -> Result<Option<Reason>, SolveError> {
    if game.owner(link.0).player().is_none() || game.edge(link.0, link.1).is_none() {
        return Ok(None);
    }
    Trial::new(game, question, best, link)?.reason(game, best).map(Some)
}

impl Trial {
    pub fn new(game: &Game, question: &Question, best: &BestPlay, link: EdgeEnds) -> Result<Self, SolveError> {
        let from = link.0;
        let copy = VertexId::new(game.vertex_count());
        let target = question.target.iter().copied().chain(question.is_target(from).then_some(copy)).collect();
        let (once, asked) = (forced(game, link, true), Question { target, ..question.clone() });
        if differ(best.answer(from), &solve(&once, &asked)?.into_vertices()[copy.index()]) {
            return Ok(Self { cost: Cost::AtOnce, link, game: once, question: asked, start: copy });
        }
        let always = forced(game, link, false);
        let answers = solve(&always, question)?.into_vertices();
        let suffers = |vertex: &VertexId| differ(best.answer(*vertex), &answers[vertex.index()]);
        let witness = [from].into_iter().chain(game.vertices()).find(suffers);
        let cost = if witness.is_some() { Cost::Repeated } else { Cost::Nothing };
        Ok(Self { cost, link, game: always, question: question.clone(), start: witness.unwrap_or(from) })
    }

    /// `game` and `best` are those of the game as it was.
    pub fn reason(&self, game: &Game, best: &BestPlay) -> Result<Reason, SolveError> {
        let bound = if self.game == *game { best.clone() } else { BestPlay::quick(&self.game, &self.question)? };
        let mut reason = reason_for_verdict(&self.game, &self.question, &bound, self.start);
        reason.headline = self.headline(game, best, bound.answer(self.start));
        reason.edges.push(self.link);
        reason.identify(VertexId::new(game.vertex_count()), self.link.0);
        Ok(reason)
    }

    fn headline(&self, game: &Game, best: &BestPlay, after: &VertexAnswer) -> Sentence {
        let ((from, to), strong) = (self.link, Phrase::strong);
        let player = game.owner(from).player().unwrap_or(Player::One);
        let (the_move, their) = (route(game, &[from, to]), if player == Player::One { "her" } else { "his" });
        let played = best.moves_at(game, from).into_iter().find(|known| known.to == to).map(|known| known.when);
        let witness = if self.cost == Cost::Repeated { self.start } else { from };
        let before = best.answer(witness);
        let there =
            if witness == from { Sentence::default() } else { sentence!["from ", game.name_and_words(witness), " "] };
        let change = match (&before.value, &after.value) {
            (Some(before), Some(after)) if before != after => {
                let verb = if after < before { "falls" } else { "rises" };
                let [before, after] = [before, after].map(|value| Phrase::strong(self.question.brief(value)));
                let what = if self.question.is_expected() { "expected payoff" } else { "chance" };
                sentence![there, format!("her {what} {verb} from "), before, " to ", after, "."]
            }
            _ if after.sure => sentence![there, "she then wins ", strong("surely"), ", and not just almost surely."],
            _ if after.almost_sure => sentence![there, "she then wins only ", strong("almost surely"), "."],
            _ => sentence![there, "she no longer wins almost surely."],
        };
        let is_decided = self.question.objective.winner_at(self.question.is_target(from)).is_some();
        let is_hopeless = if player == Player::One { before.positive == Some(false) } else { before.sure };
        let rest = match (self.cost, played) {
            (Cost::AtOnce, Some(When::In(_))) => {
                sentence![
                    format!(" is {their} move only with a window already open. With none it is a mistake: "),
                    change
                ]
            }
            (Cost::AtOnce, _) => sentence![" is a mistake: ", change],
            (Cost::Repeated, Some(When::In(_) | When::Sometimes)) => {
                sentence![format!(" is {their} move at times, but it will not do every time: "), change]
            }
            (Cost::Repeated, _) => {
                let whom = if player == Player::One { "" } else { " him" };
                sentence![format!(" costs{whom} nothing once, but taking it every time does: "), change]
            }
            (Cost::Nothing, _) if game.edges_from(from).len() == 1 => format!(" is {their} only move here.").into(),
            (Cost::Nothing, _) if is_decided => " changes nothing, since the play is decided by then.".into(),
            (Cost::Nothing, _) if after.value.is_none() => " has a cost that is left open by a limit.".into(),
            (Cost::Nothing, _) if is_hopeless => {
                format!(" is no worse than {their} other moves. {} cannot win from here.", she_or_he(player)).into()
            }
            (Cost::Nothing, Some(_)) => sentence![format!(" is {their} "), strong("optimal move"), "."],
            (Cost::Nothing, None) => sentence![" is ", strong("just as good"), ", even if taken every time."],
        };
        sentence![the_move, rest]
    }
}

/// What a limit leaves open is no difference.
fn differ(one: &VertexAnswer, other: &VertexAnswer) -> bool {
    let values = one.value.as_ref().zip(other.value.as_ref());
    (one.sure, one.almost_sure) != (other.sure, other.almost_sure) || values.is_some_and(|(one, other)| one != other)
}

/// The game with no other way on from the link's source, or else from a new last vertex that is a copy of it.
fn forced(game: &Game, (from, to): EdgeEnds, in_a_copy: bool) -> Game {
    let vertices = || game.vertices().chain(in_a_copy.then_some(from));
    let is_kept = |edge: &&Edge| in_a_copy || edge.from != from || edge.to == to;
    let mut edges: Vec<_> = game.edges().iter().filter(is_kept).cloned().collect();
    let copied = game.edge(from, to).filter(|_| in_a_copy);
    edges.extend(copied.map(|edge| Edge { from: VertexId::new(game.vertex_count()), ..edge.clone() }));
    let names = vertices().map(|vertex| game.name(vertex).to_owned()).collect();
    Game::from_valid_parts(names, vertices().map(|vertex| game.owner(vertex)).collect(), edges)
        .with_words(game.words().clone())
}
