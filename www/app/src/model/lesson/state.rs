//! The reader's work on a step. It lasts until another game is opened, whichever tab is looked at
//! meanwhile.

use std::rc::Rc;

use casement::internal::editor::{Document, Edit};
use casement::internal::format::number;
use casement::internal::game::VertexId;
use casement::internal::strategy::MachineFile;

use super::exhibition::Exhibition;
use super::facts::Facts;
use super::jobs::{FindExhibits, FindFacts, Judge};
use crate::lessons::{
    Attempt, Cue, Duel, LessonPlace, LessonProgress, LessonStep, Moment, PayoffGoal, Task, Verdict,
};
use crate::model::board::{Board, SolverInput, Tab};
use crate::model::effect::Effect;
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::shared::Shared;
use crate::model::storage::{ProgressChange, StorageRequest};

#[derive(Clone, Default, PartialEq)]
pub struct TaskWork {
    /// The names marked, what is in each field, or the moves chosen.
    pub answer: Vec<String>,
    pub is_hinted: bool,
    pub verdict: Option<Verdict>,
    /// The play against the step's machine, or why there is none.
    pub duel: Option<Shared<Result<Duel, String>>>,
}

/// What belongs to one visit of a step.
#[derive(Default)]
pub(super) struct Visit {
    machine: Option<MachineFile>,
    pub submitted: Option<Judge>,
    is_solved: bool,
    has_set_solution: bool,
    /// What the duel was played from.
    duel_source: Option<(SolverInput, VertexId, Vec<String>)>,
    /// A text, and whether the step describes it.
    compared: Option<(Document, bool)>,
}

pub struct Studying {
    /// Nothing, on a first visit.
    pub progress: Option<LessonProgress>,
    pub place: Option<LessonPlace>,
    pub facts: Facts,
    pub exhibition: Option<Exhibition>,
    pub is_aside_unfolded: bool,
    pub work: TaskWork,
    pub is_as_described: bool,
    pub finding: JobSlot<FindFacts>,
    pub exhibiting: JobSlot<FindExhibits>,
    pub judging: JobSlot<Judge>,
    pub(super) visit: Visit,
    openings: u32,
}

impl Default for Studying {
    fn default() -> Self {
        Self {
            progress: None,
            place: None,
            facts: Facts::default(),
            exhibition: None,
            is_aside_unfolded: false,
            work: TaskWork::default(),
            is_as_described: true,
            finding: JobSlot::new("facts"),
            exhibiting: JobSlot::new("exhibits"),
            judging: JobSlot::new("judge"),
            visit: Visit::default(),
            openings: 0,
        }
    }
}

impl Studying {
    pub fn step(&self) -> Option<&LessonStep> {
        self.place.as_ref().map(LessonPlace::step)
    }

    pub fn task(&self) -> Option<&Task> {
        self.step()?.exercise.as_ref().map(|exercise| &exercise.task)
    }

    /// Whether the audience has yet to see this step's answers.
    pub fn is_withholding(&self, board: &Board) -> bool {
        board.presenting && !board.revealed && self.step().is_some_and(LessonStep::has_answers)
    }

    pub fn slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.finding, &mut self.exhibiting, &mut self.judging]
    }

    pub(super) fn attempt(&self, board: &Board) -> Option<Judge> {
        Some(Judge(
            board.input.clone()?,
            Attempt { task: self.task()?.clone(), answer: self.work.answer.clone() },
        ))
    }

    pub(super) fn remember(
        &mut self,
        board: &Board,
        change: ProgressChange,
        effects: &mut Vec<Effect>,
    ) {
        if !board.embed {
            change.apply(self.progress.get_or_insert_default());
            effects.push(Effect::Storage(StorageRequest::KeepProgress(change)));
        }
    }

    pub fn follow(&mut self, board: &mut Board, effects: &mut Vec<Effect>) {
        if std::mem::replace(&mut self.openings, board.openings) != board.openings {
            self.begin(board, effects);
        }
        self.ask(board, effects);
        let Some(place) = self.place.clone() else { return self.exhibit(board, effects) };
        let is_right = self.work.verdict.as_ref().is_some_and(|verdict| verdict.right);
        if is_right && !std::mem::replace(&mut self.visit.is_solved, true) {
            board.reveal();
            if let Some(name) = place.lesson.name() {
                self.remember(board, ProgressChange::Solve(name, place.number), effects);
            }
            // A payoff that the reader found stays.
            self.visit.has_set_solution |= matches!(self.task(), Some(Task::Payoff { .. }));
        }
        if let Some(edit) =
            self.solution_edit().filter(|_| board.revealed && !self.visit.has_set_solution)
        {
            self.visit.has_set_solution = true;
            board.edit(edit, None, None);
        }
        self.ask(board, effects);
        self.exhibit(board, effects);
    }

    /// Brings what the step draws up to date. Its own machine is always in view.
    fn exhibit(&mut self, board: &Board, effects: &mut Vec<Effect>) {
        let moments = [
            self.is_aside_unfolded.then_some(Moment::Aside),
            board.revealed.then_some(Moment::Answered),
            Some(Moment::Opening),
        ];
        let moments: Vec<_> = moments.into_iter().flatten().collect();
        let cues = board.lesson_step().into_iter().flat_map(|step| step.cues_at(&moments));
        let cues =
            cues.filter(|cue| cue.is_given() || !self.facts.withheld).map(|cue| cue.query.as_str());
        let own = self.visit.machine.as_ref().map(|_| Cue::OWN_MACHINE);
        let cues: Vec<_> =
            own.into_iter().chain(cues.filter(|&cue| Some(cue) != own)).map(String::from).collect();
        let input = board.input.clone().filter(|_| board.tab == Tab::Lesson && !cues.is_empty());
        self.exhibiting.want(
            input.clone().map(|input| FindExhibits(input, self.visit.machine.clone(), cues)),
            effects,
        );
        self.exhibition = input.and_then(|input| match self.exhibiting.done() {
            Some(found) => Some(Exhibition { input, found: found.clone(), is_current: true }),
            None => self.exhibition.take().map(|old| Exhibition { is_current: false, ..old }),
        });
    }

    fn begin(&mut self, board: &Board, effects: &mut Vec<Effect>) {
        self.place = board.lesson_place().cloned();
        let step = board.lesson_step();
        self.visit =
            Visit { machine: step.and_then(|step| step.machine_file()), ..Visit::default() };
        self.facts = Facts {
            queries: Rc::new(step.map(|step| step.facts()).unwrap_or_default()),
            ..Facts::default()
        };
        (self.work, self.is_aside_unfolded) = (TaskWork::default(), false);
        if let Some(place) = board.lesson_place()
            && let Some(name) = place.lesson.name()
        {
            self.remember(board, ProgressChange::Visit(name, place.number), effects);
        }
    }

    /// Brings the facts and the verdict up to date with the game and the reader's answer.
    fn ask(&mut self, board: &Board, effects: &mut Vec<Effect>) {
        let input = board
            .input
            .clone()
            .filter(|_| board.tab == Tab::Lesson && !self.facts.queries.is_empty());
        let finding = input
            .map(|input| FindFacts(input, self.visit.machine.clone(), self.facts.queries.to_vec()));
        self.finding.want(finding, effects);
        self.facts.findings = self.finding.done().cloned();

        // A verdict lasts only as long as the answer and the game that it was for, unless revealing
        // changed the window.
        let is_moved_on = board.revealed && matches!(self.task(), Some(Task::LeastWindow(_)));
        let stands = is_moved_on || self.visit.submitted == self.attempt(board);
        self.judging.want(self.visit.submitted.clone().filter(|_| stands), effects);

        let Some(step) = board.lesson_step() else { return };
        // A task's own text is what the audience needs to solve it.
        self.facts.withheld = (self.is_withholding(board) || (board.hidden && !step.hidden))
            && step.exercise.is_none();
        if self.visit.compared.as_ref().is_none_or(|(document, _)| document != board.document()) {
            self.visit.compared = Some((board.document().clone(), step.describes(board.sketch())));
        }
        self.is_as_described = self.visit.compared.as_ref().is_some_and(|&(_, is_same)| is_same)
            && board.adversarial == step.adversarial;
        self.replay_duel(board);
        // Only these tasks can be tried again once the answer is known.
        let is_open =
            !board.revealed || matches!(self.task(), Some(Task::Beat | Task::Payoff { .. }));
        self.work.verdict = self.verdict().filter(|verdict| verdict.right || is_open);
    }

    fn replay_duel(&mut self, board: &Board) {
        let game = board
            .input
            .clone()
            .zip(board.sketch().start_vertex())
            .filter(|_| self.task() == Some(&Task::Beat));
        let before = self.visit.duel_source.take();
        if before.as_ref().is_some_and(|(input, start, _)| game != Some((input.clone(), *start))) {
            self.work.answer.clear();
        }
        self.visit.duel_source =
            game.map(|(input, start)| (input, start, self.work.answer.clone()));
        if before != self.visit.duel_source {
            let played = self.visit.duel_source.as_ref().zip(self.visit.machine.as_ref());
            self.work.duel = played.map(|((input, start, choices), machine)| {
                Shared::new(Duel::new(input.game(), input.question(), machine, *start, choices))
            });
        }
    }

    pub fn duel(&self) -> Option<&Duel> {
        self.work.duel.as_ref()?.0.as_ref().as_ref().ok()
    }

    fn verdict(&self) -> Option<Verdict> {
        match self.judging.done() {
            Some(_)
                if matches!(self.task(), Some(Task::Payoff { .. })) && !self.is_as_described =>
            {
                Some(Verdict {
                    right: false,
                    why: "Only that one payoff may change. Restore the game, and try again.".into(),
                    exhibits: Vec::new(),
                })
            }
            Some(verdict) => Some((**verdict).clone()),
            None => self.duel()?.verdict.clone(),
        }
    }

    /// Where the answer is a window or a payoff, revealing it sets it in the game.
    fn solution_edit(&self) -> Option<Edit> {
        let task = self.task()?;
        let found = || Some(self.facts.found(&task.solution_query()?)?.words.to_string());
        match task {
            Task::LeastWindow(_) => found()?.parse().ok().map(Edit::SetWindow),
            Task::Payoff { from, to, goal, .. } => {
                let payoff =
                    if let PayoffGoal::Any(example) = goal { example.clone() } else { found()? };
                Some(Edit::SetPayoff {
                    from: from.clone(),
                    to: to.clone(),
                    payoff: number::parse(&payoff).ok()?,
                })
            }
            Task::Mark(_) | Task::Values(_) | Task::Beat | Task::Regions | Task::Build { .. } => {
                None
            }
        }
    }
}
