//! The reader's work on one step. It lasts until another game is opened, whichever tab is looked at
//! meanwhile.

use std::rc::Rc;

use casement::internal::editor::{Document, Edit};
use casement::internal::game::VertexId;
use casement::internal::strategy::MachineFile;

use super::exhibition::Exhibition;
use super::facts::Facts;
use super::jobs::{FindExhibits, FindFacts, Judge};
use crate::lessons::{
    Attempt, CueQuery, Duel, LeastWinning, LessonPlace, LessonStep, Moment, PayoffGoal, Task,
    Verdict,
};
use crate::model::command::{Command, Requests};
use crate::model::documents::Content;
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::shared::Shared;
use crate::model::shown::{ShownGame, SolverInput};
use crate::model::storage::ProgressChange;
use crate::model::view::{Tab, View};

/// What a lesson reads of the rest of the model.
pub struct LessonContext<'a> {
    pub content: &'a Content,
    pub game: &'a ShownGame,
    pub view: &'a View,
}

impl LessonContext<'_> {
    /// What to solve, while the Lesson tab is showing.
    pub(super) fn watched_input(&self) -> Option<&SolverInput> {
        if self.view.tab == Tab::Lesson { self.game.input.as_ref() } else { None }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct TaskWork {
    /// The names marked, what is in each field, or the moves chosen.
    pub answer: Vec<String>,
    pub is_hinted: bool,
    pub verdict: Option<Verdict>,
    /// The play against the step's machine, or why there is none.
    pub duel: Option<Shared<Result<Duel, String>>>,
}

/// What a duel is played from.
#[derive(PartialEq)]
struct DuelSource {
    input: SolverInput,
    start: VertexId,
    choices: Vec<String>,
}

pub struct Study {
    pub place: LessonPlace,
    /// Whether the task is solved or given up, or the answers have been shown to the audience.
    pub is_revealed: bool,
    /// Whether the step, or its reader, has asked for the drawing tools.
    pub shows_tools: bool,
    pub is_aside_unfolded: bool,
    /// Whether the game is still the one that the step's text speaks of.
    pub is_as_described: bool,
    pub facts: Facts,
    pub exhibition: Option<Exhibition>,
    pub work: TaskWork,
    pub finding: JobSlot<FindFacts>,
    pub exhibiting: JobSlot<FindExhibits>,
    pub judging: JobSlot<Judge>,
    /// The answer that Check was last pressed for.
    pub(super) submitted: Option<Judge>,
    /// The machine that the step sets against the reader.
    machine: Option<MachineFile>,
    is_solved: bool,
    /// Whether the window or payoff that answers the task has been put into the game.
    has_set_solution: bool,
    duel_source: Option<DuelSource>,
    /// The text for which `is_as_described` was worked out.
    compared: Option<Document>,
}

impl Study {
    /// `previous` is the step that the reader comes from. Its pictures keep their room on the page
    /// until this step's have come.
    pub fn begin(place: LessonPlace, previous: Option<&Self>, out: &mut Requests) -> Self {
        if let Some(name) = place.lesson.name() {
            out.command(Command::RecordProgress(ProgressChange::Visit(name, place.number)));
        }
        let step = place.step();
        Self {
            is_revealed: false,
            shows_tools: step.shows_tools,
            is_aside_unfolded: false,
            is_as_described: true,
            facts: Facts { queries: Rc::new(step.facts()), ..Facts::default() },
            exhibition: previous.and_then(|previous| previous.exhibition.clone()),
            work: TaskWork::default(),
            finding: JobSlot::new("facts"),
            exhibiting: JobSlot::new("exhibits"),
            judging: JobSlot::new("judge"),
            submitted: None,
            machine: step.machine_file(),
            is_solved: false,
            has_set_solution: false,
            duel_source: None,
            compared: None,
            place,
        }
    }

    pub fn step(&self) -> &LessonStep {
        self.place.step()
    }

    pub fn task(&self) -> Option<&Task> {
        self.step().exercise.as_ref().map(|exercise| &exercise.task)
    }

    pub fn duel(&self) -> Option<&Duel> {
        self.work.duel.as_deref()?.as_ref().ok()
    }

    /// Whether the step starts with its answers hidden. An audience sees them only when they are
    /// revealed, unless the step's task needs them.
    pub fn hides_answers(&self, is_presenting: bool) -> bool {
        self.step().hidden || (is_presenting && self.task().is_none())
    }

    /// Whether an audience has yet to see this step's answers.
    pub fn is_withholding(&self, view: &View) -> bool {
        view.presenting && !self.is_revealed && self.step().has_answers()
    }

    pub fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.finding, &mut self.exhibiting, &mut self.judging]
    }

    /// Brings all that the step shows up to date with the game and the reader's answer.
    pub fn refresh(&mut self, context: &LessonContext, out: &mut Requests) {
        self.compare_with_step(context);
        self.find_facts(context, out);
        self.replay_duel(context);
        self.judge(context, out);
        self.reward_solution(out);
        self.set_solution(out);
        self.exhibit(context, out);
    }

    /// Shows the answer to the step.
    pub(super) fn reveal(&mut self, out: &mut Requests) {
        self.is_revealed = true;
        // The answers of a hidden step without a task would give away a task that is still to come.
        out.command(Command::Hide(self.step().hidden && self.task().is_none()));
    }

    /// The reader's present answer, as a job to judge it.
    pub(super) fn attempt(&self, context: &LessonContext) -> Option<Judge> {
        let attempt = Attempt { task: self.task()?.clone(), answer: self.work.answer.clone() };
        Some(Judge(context.game.input.clone()?, attempt))
    }

    fn compare_with_step(&mut self, context: &LessonContext) {
        let document = context.game.document();
        if self.compared.as_ref() != Some(document) {
            self.compared = Some(document.clone());
            let sketch = context.game.sketch();
            self.is_as_described =
                self.step().describes(sketch) && sketch.adversarial == self.step().adversarial;
        }
    }

    fn find_facts(&mut self, context: &LessonContext, out: &mut Requests) {
        let job = match context.watched_input() {
            Some(input) if !self.facts.queries.is_empty() => {
                Some(FindFacts(input.clone(), self.machine.clone(), self.facts.queries.to_vec()))
            }
            _ => None,
        };
        self.finding.want(job, &mut out.effects);
        self.facts.findings = self.finding.done().cloned();

        // The text of a step with a task is never withheld, since it is needed to solve the task.
        let is_hidden_by_reader = context.view.hidden && !self.step().hidden;
        let is_held_back = self.is_withholding(context.view) || is_hidden_by_reader;
        self.facts.withheld = is_held_back && self.task().is_none();
    }

    fn replay_duel(&mut self, context: &LessonContext) {
        if self.task() != Some(&Task::Beat) {
            return;
        }
        let game = context.game.input.clone().zip(context.game.sketch().start_vertex());
        // The reader's moves mean nothing in another game.
        if let Some(before) = &self.duel_source
            && game != Some((before.input.clone(), before.start))
        {
            self.work.answer.clear();
        }

        let choices = self.work.answer.clone();
        let source = game.map(|(input, start)| DuelSource { input, start, choices });
        if source == self.duel_source {
            return;
        }
        self.work.duel = source.as_ref().zip(self.machine.as_ref()).map(|(source, machine)| {
            let DuelSource { input, start, choices } = source;
            Shared::new(Duel::new(input.game(), input.question(), machine, *start, choices))
        });
        self.duel_source = source;
    }

    /// A verdict lasts only as long as the answer and the game that it was for, unless it was
    /// revealing the least window that changed the game.
    fn judge(&mut self, context: &LessonContext, out: &mut Requests) {
        let window_was_set = self.is_revealed && matches!(self.task(), Some(Task::LeastWindow(_)));
        let still_stands = window_was_set || self.submitted == self.attempt(context);
        let job = if still_stands { self.submitted.clone() } else { None };
        self.judging.want(job, &mut out.effects);

        // Only these tasks can be tried again once the answer is known.
        let can_retry = matches!(self.task(), Some(Task::Beat | Task::Payoff { .. }));
        let shows_wrong = !self.is_revealed || can_retry;
        self.work.verdict = self.verdict().filter(|verdict| verdict.right || shows_wrong);
    }

    fn verdict(&self) -> Option<Verdict> {
        let Some(verdict) = self.judging.done() else { return self.duel()?.verdict.clone() };
        if matches!(self.task(), Some(Task::Payoff { .. })) && !self.is_as_described {
            return Some(Verdict {
                right: false,
                why: "Only that one payoff may change. Restore the game, and try again.".into(),
                exhibits: Vec::new(),
            });
        }
        Some((**verdict).clone())
    }

    /// The first right answer reveals the step, and counts as progress.
    fn reward_solution(&mut self, out: &mut Requests) {
        let is_right = self.work.verdict.as_ref().is_some_and(|verdict| verdict.right);
        if !is_right || self.is_solved {
            return;
        }
        self.is_solved = true;
        self.reveal(out);
        if let Some(name) = self.place.lesson.name() {
            out.command(Command::RecordProgress(ProgressChange::Solve(name, self.place.number)));
        }
        // A payoff that the reader found stays in the game.
        self.has_set_solution |= matches!(self.task(), Some(Task::Payoff { .. }));
    }

    /// Where the answer is a window or a payoff, revealing it sets it in the game.
    fn set_solution(&mut self, out: &mut Requests) {
        if self.is_revealed
            && !self.has_set_solution
            && let Some(edit) = self.solution_edit()
        {
            self.has_set_solution = true;
            out.command(Command::Edit(edit));
        }
    }

    fn solution_edit(&self) -> Option<Edit> {
        let task = self.task()?;
        let least = || self.facts.found(&task.solution_query()?)?.least;
        match task {
            Task::LeastWindow(_) => {
                let LeastWinning::Window(window) = least()? else { return None };
                Some(Edit::SetWindow(window))
            }
            Task::Payoff { from, to, goal, .. } => {
                let payoff = match goal {
                    PayoffGoal::Any(example) => example.clone(),
                    PayoffGoal::Least => {
                        let LeastWinning::Payoff(payoff) = least()? else { return None };
                        payoff.into()
                    }
                };
                Some(Edit::SetPayoff { from: from.clone(), to: to.clone(), payoff })
            }
            Task::Mark(_) | Task::Values(_) | Task::Beat | Task::Regions | Task::Build { .. } => {
                None
            }
        }
    }

    /// Brings what the step draws up to date.
    fn exhibit(&mut self, context: &LessonContext, out: &mut Requests) {
        let cues = self.cues();
        let input = if cues.is_empty() { None } else { context.watched_input().cloned() };
        let job = input.clone().map(|input| FindExhibits(input, self.machine.clone(), cues));
        self.exhibiting.want(job, &mut out.effects);

        self.exhibition = input.and_then(|input| match self.exhibiting.done() {
            Some(found) => Some(Exhibition { input, found: found.clone(), is_current: true }),
            None => self.exhibition.take().map(|old| Exhibition { is_current: false, ..old }),
        });
    }

    /// What the step is to draw now. Its own machine is always in view.
    fn cues(&self) -> Vec<CueQuery> {
        let mut moments = Vec::new();
        if self.is_aside_unfolded {
            moments.push(Moment::Aside);
        }
        if self.is_revealed {
            moments.push(Moment::Answered);
        }
        moments.push(Moment::Opening);

        let mut cues = Vec::new();
        if self.machine.is_some() {
            cues.push(CueQuery::own_machine());
        }
        for cue in self.step().cues_at(&moments) {
            let is_withheld = self.facts.withheld && !cue.is_given();
            let is_repeated = self.machine.is_some() && cue.query == CueQuery::own_machine();
            if !is_withheld && !is_repeated {
                cues.push(cue.query.clone());
            }
        }
        cues
    }
}
