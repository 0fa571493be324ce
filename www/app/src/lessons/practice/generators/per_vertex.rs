//! How an exercise that asks something of every vertex is found, and put in words.

use casement::internal::game::{Number, Question, plain_list};
use casement::internal::solve::{Region, SolveError};

use super::dice::Dice;
use super::drill::{Drill, Prose, aim, game_text, listed, vertex};
use super::grid::{GridGame, Shape, name};
use super::mistake::Mistake;
use super::search::{Demands, Rejection, search};
use super::solving;
use super::topic::DrillId;

pub(super) const REGIONS_REQUEST: &str = "Give each vertex the strongest that holds: she wins [surely], [almost surely] or [positively], or it is lost.";
const REGIONS: [(Region, &str); 4] = [
    (Region::Sure, "Surely"),
    (Region::AlmostSure, "Almost surely, but not surely"),
    (Region::Positive, "Only positively"),
    (Region::Lost, "Lost"),
];
/// A value with a larger denominator is a test of arithmetic.
const LARGEST_DENOMINATOR: u32 = 12;

#[derive(Clone, Copy)]
pub(super) enum Asked {
    /// The vertices of these regions.
    Set(&'static [Region]),
    Regions,
    Values,
}

/// The answer at one vertex.
#[derive(Clone, PartialEq)]
enum Entry {
    Member(bool),
    Region(Region),
    Value(Number),
}

pub(super) struct Recipe {
    pub shape: Shape,
    pub question: Question,
    pub asked: Asked,
    /// Each must give another answer than the right one.
    pub mistakes: &'static [Mistake],
    pub task: String,
    pub request: String,
    pub hint: &'static str,
}

/// A topic's own demands on a game. They come first, so they should be quick to check, and the
/// hardest to meet.
pub(super) type Demand<'a> =
    &'a dyn Fn(&GridGame, &Question, &mut Demands) -> Result<(), Rejection>;

pub(super) fn values_task(shape: Shape) -> String {
    (0..shape.vertices).fold("values".into(), |task, at| format!("{task} {}", name(at)))
}

impl Asked {
    fn answer(self, game: &GridGame, question: &Question) -> Result<Vec<Entry>, SolveError> {
        let regions = || solving::regions(game, question).map(Vec::into_iter);
        Ok(match self {
            Self::Set(members) => {
                regions()?.map(|region| Entry::Member(members.contains(&region))).collect()
            }
            Self::Regions => regions()?.map(Entry::Region).collect(),
            Self::Values => {
                solving::values(game, question)?.into_iter().map(Entry::Value).collect()
            }
        })
    }

    /// Demands an answer that no blanket guess gives.
    fn need_variety(self, answer: &[Entry], demands: &mut Demands) -> Result<(), Rejection> {
        match self {
            Self::Set(_) => {
                let inside = having(answer, &Entry::Member(true)).count();
                demands.need_at_least(2, inside.min(answer.len() - inside))
            }
            Self::Regions => demands
                .need_all(&REGIONS.map(|(region, _)| answer.contains(&Entry::Region(region)))),
            Self::Values => {
                let distinct =
                    answer.iter().enumerate().filter(|(at, entry)| !answer[..*at].contains(entry));
                demands.need_at_least(4, distinct.count())?;
                let is_long = |entry: &Entry| matches!(entry, Entry::Value(value) if *value.denominator() > LARGEST_DENOMINATOR.into());
                demands.need(!answer.iter().any(is_long))
            }
        }
    }

    fn in_words(self, answer: &[Entry]) -> String {
        match self {
            Self::Set(_) => {
                format!("The vertices are {}.", listed(having(answer, &Entry::Member(true))))
            }
            Self::Regions => REGIONS
                .map(|(region, how)| {
                    format!("{how}: {}.", listed(having(answer, &Entry::Region(region))))
                })
                .join(" "),
            Self::Values => {
                let said = |(at, entry): (usize, &Entry)| match entry {
                    Entry::Value(value) => {
                        Some(format!("{} = {}", vertex(at), value.to_string().replace('-', "−")))
                    }
                    Entry::Member(_) | Entry::Region(_) => None,
                };
                format!(
                    "The values are {}.",
                    plain_list(answer.iter().enumerate().filter_map(said))
                )
            }
        }
    }
}

fn having<'a>(answer: &'a [Entry], entry: &'a Entry) -> impl Iterator<Item = usize> + 'a {
    (0..answer.len()).filter(move |&at| answer[at] == *entry)
}

impl Recipe {
    pub fn drill(self, id: DrillId, dice: &mut Dice, demand: Demand) -> Result<Drill, String> {
        let Self { shape, question, asked, mistakes, task, request, hint } = self;
        let (game, (answer, misled)) = search(shape, dice, |game, demands| {
            demand(game, &question, demands)?;
            let answer = asked.answer(game, &question)?;
            asked.need_variety(&answer, demands)?;
            let mut misled = Vec::new();
            for mistake in mistakes {
                let (distorted, question) = mistake.distort(game, &question);
                let guess = asked.answer(&distorted, &question)?;
                let wrong: Vec<_> = game.vertices().filter(|&at| guess[at] != answer[at]).collect();
                demands.need(!wrong.is_empty())?;
                misled.push(wrong);
            }
            Ok((answer, misled))
        })?;
        let pitfall = |((mistake, wrong), opening): ((&Mistake, _), &str)| {
            format!("{opening} is {}, which goes wrong at {}.", mistake.words(), listed(wrong))
        };
        let pitfalls = mistakes.iter().zip(misled).zip(["A usual mistake", "Another"]).map(pitfall);
        let prose = Prose {
            setting: vec![aim(&question)],
            question: request,
            hint: hint.into(),
            answer: asked.in_words(&answer),
            pitfalls: pitfalls.collect::<Vec<_>>().join(" "),
        };
        Ok(Drill { id, game: game_text(id, shape, &game, &question), task, machine: None, prose })
    }
}
