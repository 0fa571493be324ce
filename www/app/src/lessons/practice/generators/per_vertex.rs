//! Finds and words an exercise that asks the same thing of every vertex.
//!
//! The game must meet its topic's own requirements, have an answer that no blanket guess gives, and
//! make each of the usual mistakes go wrong somewhere.

use casement::internal::game::{Number, Objective, Question, VertexId, plain_list};
use casement::internal::solve::{Region, SolveError};

use crate::lessons::practice::drill::{
    Drill, DrillProse, game_text, objective_in_words, vertex_list, vertex_markup,
};
use crate::lessons::practice::grid::{GridGame, vertex_name};
use crate::lessons::practice::mistake::Mistake;
use crate::lessons::practice::rng::SeededRng;
use crate::lessons::practice::search::{Accepted, Rejection, Score, search};
use crate::lessons::practice::shape::GridShape;
use crate::lessons::practice::solving;
use crate::lessons::practice::topic::DrillId;
use crate::lessons::syntax::{SetQuery, Task, WinningSet};

pub(super) const REGIONS_REQUEST: &str = "Give each vertex the strongest that holds: she wins \
    [surely], [almost surely] or [positively], or it is lost.";

/// Each region, with the words that lead up to its vertices in the answer.
const REGIONS: [(Region, &str); 4] = [
    (Region::Sure, "Surely"),
    (Region::AlmostSure, "Almost surely, but not surely"),
    (Region::Positive, "Only positively"),
    (Region::Lost, "Lost"),
];

/// A value with a larger denominator is a test of arithmetic.
const LARGEST_DENOMINATOR: u32 = 12;

/// Everything that determines an exercise of this kind, other than the game.
pub(super) struct PerVertexDrill {
    pub shape: GridShape,
    pub question: Question,
    pub asked: Asked,
    /// Each must give another answer than the right one. The key describes the first two.
    pub mistakes: &'static [Mistake],
    /// The words that set the task.
    pub request: String,
    pub hint: &'static str,
}

/// What the reader must say of each vertex.
pub(super) enum Asked {
    /// Whether it is in `set`, which consists of these `regions` of the exercise's question.
    Membership {
        set: SetQuery,
        regions: &'static [Region],
    },
    Region,
    Value,
}

/// The answer at one vertex.
#[derive(Clone, PartialEq)]
enum AnswerCell {
    Member(bool),
    Region(Region),
    Value(Number),
}

/// The answer of an exercise.
struct AnswerKey {
    cells: Vec<AnswerCell>,
    /// For each mistake, the vertices at which it goes wrong.
    wrong_by_mistake: Vec<Vec<usize>>,
}

/// The question to reach one random vertex other than the start.
pub(super) fn random_reach_question(shape: GridShape, rng: &mut SeededRng) -> Question {
    let target = vec![VertexId::new(1 + rng.below(shape.vertices - 1))];
    Question { objective: Objective::Reach, target, ..Question::default() }
}

impl PerVertexDrill {
    /// Generates the exercise for a topic with no requirements of its own.
    pub fn generate(self, id: DrillId, rng: &mut SeededRng) -> Result<Drill, String> {
        self.generate_requiring(id, rng, |_, _, _| Ok(()))
    }

    /// Generates the exercise. The topic's `own_requirements` are checked first, so they should be
    /// quick to check, and the hardest to meet.
    pub fn generate_requiring(
        self,
        id: DrillId,
        rng: &mut SeededRng,
        own_requirements: impl Fn(&GridGame, &Question, &mut Score) -> Result<(), Rejection>,
    ) -> Result<Drill, String> {
        let Accepted { game, found: key } = search(self.shape, rng, |game, score| {
            own_requirements(game, &self.question, score)?;
            self.examine(game, score)
        })?;

        let prose = DrillProse {
            setting: vec![objective_in_words(&self.question)],
            answer: self.asked.in_words(&key.cells),
            pitfalls: self.pitfalls(key.wrong_by_mistake),
            question: self.request,
            hint: self.hint.into(),
        };
        let task = self.asked.into_task(&game);
        let game = game_text(id, self.shape, &game, &self.question);
        Ok(Drill { id, game, task, machine: None, prose })
    }

    fn examine(&self, game: &GridGame, score: &mut Score) -> Result<AnswerKey, Rejection> {
        let cells = self.asked.answer(game, &self.question)?;
        self.asked.require_variety(&cells, score)?;

        let mut wrong_by_mistake = Vec::new();
        for mistake in self.mistakes {
            let misread = mistake.misread(game, &self.question);
            let guess = self.asked.answer(&misread.game, &misread.question)?;
            let wrong: Vec<_> = game.ids().filter(|&id| guess[id] != cells[id]).collect();
            score.require(!wrong.is_empty())?;
            wrong_by_mistake.push(wrong);
        }
        Ok(AnswerKey { cells, wrong_by_mistake })
    }

    /// Says where the first two mistakes go wrong.
    fn pitfalls(&self, wrong_by_mistake: Vec<Vec<usize>>) -> String {
        let openings = ["A usual mistake", "Another"];
        let mut sentences = Vec::new();
        for (index, (opening, wrong)) in openings.iter().zip(wrong_by_mistake).enumerate() {
            let mistake = self.mistakes[index].words();
            let wrong = vertex_list(wrong);
            sentences.push(format!("{opening} is {mistake}, which goes wrong at {wrong}."));
        }
        sentences.join(" ")
    }
}

impl Asked {
    /// Asks for the vertices from which Player 1 wins in this sense.
    pub fn winning(set: WinningSet) -> Self {
        Self::Membership { set: SetQuery::winning(set), regions: regions_of(set) }
    }

    fn into_task(self, game: &GridGame) -> Task {
        match self {
            Self::Membership { set, .. } => Task::Mark(set),
            Self::Region => Task::Regions,
            Self::Value => Task::Values(game.ids().map(vertex_name).collect()),
        }
    }

    fn answer(&self, game: &GridGame, question: &Question) -> Result<Vec<AnswerCell>, SolveError> {
        Ok(match self {
            Self::Membership { regions, .. } => {
                let cell = |region| AnswerCell::Member(regions.contains(&region));
                solving::regions(game, question)?.into_iter().map(cell).collect()
            }
            Self::Region => {
                solving::regions(game, question)?.into_iter().map(AnswerCell::Region).collect()
            }
            Self::Value => {
                solving::values(game, question)?.into_iter().map(AnswerCell::Value).collect()
            }
        })
    }

    /// Requires an answer that no blanket guess gives.
    fn require_variety(&self, cells: &[AnswerCell], score: &mut Score) -> Result<(), Rejection> {
        match self {
            Self::Membership { .. } => {
                let inside = vertices_with(cells, AnswerCell::Member(true)).count();
                let outside = cells.len() - inside;
                score.require_at_least(2, inside.min(outside))
            }
            Self::Region => {
                let occurs = REGIONS.map(|(region, _)| cells.contains(&AnswerCell::Region(region)));
                score.require_all(&occurs)
            }
            Self::Value => {
                let is_new = |&id: &usize| !cells[..id].contains(&cells[id]);
                let distinct = (0..cells.len()).filter(is_new).count();
                score.require_at_least(4, distinct)?;

                let is_short = |value: &Number| *value.denominator() <= LARGEST_DENOMINATOR.into();
                score.require(cells.iter().filter_map(AnswerCell::value).all(is_short))
            }
        }
    }

    fn in_words(&self, cells: &[AnswerCell]) -> String {
        let listed = |cell| vertex_list(vertices_with(cells, cell));
        match self {
            Self::Membership { .. } => {
                format!("The vertices are {}.", listed(AnswerCell::Member(true)))
            }
            Self::Region => {
                let sentences = REGIONS
                    .map(|(region, how)| format!("{how}: {}.", listed(AnswerCell::Region(region))));
                sentences.join(" ")
            }
            Self::Value => {
                let mut equations = Vec::new();
                for (id, value) in cells.iter().filter_map(AnswerCell::value).enumerate() {
                    let value = value.to_string().replace('-', "−");
                    equations.push(format!("{} = {value}", vertex_markup(id)));
                }
                format!("The values are {}.", plain_list(equations))
            }
        }
    }
}

impl AnswerCell {
    fn value(&self) -> Option<&Number> {
        match self {
            Self::Value(value) => Some(value),
            Self::Member(_) | Self::Region(_) => None,
        }
    }
}

/// The regions that make up a set.
pub(super) fn regions_of(set: WinningSet) -> &'static [Region] {
    match set {
        WinningSet::Sure => &[Region::Sure],
        WinningSet::AlmostSure => &[Region::Sure, Region::AlmostSure],
        WinningSet::Positive => &[Region::Sure, Region::AlmostSure, Region::Positive],
        WinningSet::Lost => &[Region::Lost],
    }
}

fn vertices_with(cells: &[AnswerCell], wanted: AnswerCell) -> impl Iterator<Item = usize> {
    (0..cells.len()).filter(move |&id| cells[id] == wanted)
}
