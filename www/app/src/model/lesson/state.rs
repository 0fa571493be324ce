//! The reader's work on one step. It lasts until another game is opened, whichever tab is looked at
//! meanwhile. `Study::refresh` keeps it up to date with the game and with the reader's answer.

use std::rc::Rc;

use casement::internal::game::VertexId;
use casement::internal::strategy::MachineFile;

use super::demonstration::Demonstration;
use super::exhibition::Exhibition;
use super::facts::Facts;
use super::formulas::Typeset;
use super::jobs::{FindExhibits, FindFacts, FindWinningPlay, Judge};
use super::playing::Playing;
use super::set_question::SetQuestion;
use super::task_work::{TaskWork, solution_edit};
use crate::lessons::{
    Attempt, CueQuery, Duel, Feedback, LessonPlace, LessonStep, Moment, Task, TaskPlay, Verdict,
};
use crate::model::command::{Command, Requests};
use crate::model::documents::Content;
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::shown::{ShownGame, SolverInput};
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

/// The state of the step that is being taken.
pub struct Study {
    pub place: LessonPlace,
    /// Whether the task is solved or given up, or the answers have been shown to the audience.
    pub is_revealed: bool,
    /// Whether the task was solved on an earlier visit, and has yet to be shown as solved.
    pub is_recall_due: bool,
    /// Whether the step is revealed because its task was solved on an earlier visit.
    pub is_recalled: bool,
    pub is_aside_unfolded: bool,
    /// Whether the game is still the one that the step's text speaks of.
    pub is_as_described: bool,
    pub set_question: SetQuestion,
    /// Whether the colours and values stay hidden once revealed, since they answer a later task.
    pub keeps_answers_hidden: bool,
    pub facts: Facts,
    /// What the step draws. Absent if that is nothing, or while another tab is showing.
    pub exhibition: Option<Exhibition>,
    pub work: TaskWork,
    /// The state of a `play` task.
    pub playing: Option<Playing>,
    pub demonstration: Demonstration,
    pub finding: JobSlot<FindFacts>,
    typesetting: JobSlot<Typeset>,
    pub exhibiting: JobSlot<FindExhibits>,
    pub judging: JobSlot<Judge>,
    /// The answer that Check was last pressed for.
    pub(super) submitted: Option<Judge>,
    /// The machine that the step sets against the reader.
    machine: Option<MachineFile>,
    /// Whether the reader has given a right answer at some time.
    is_solved: bool,
    /// Whether the window or payoff that answers the task has been put into the game.
    has_set_solution: bool,
    /// Whether that has just happened, in a step that keeps its answers hidden.
    is_release_due: bool,
    feedback: Feedback,
}

impl Study {
    /// `previous` is the step that the reader comes from. Its pictures keep their room on the page
    /// until this step's have come.
    pub fn begin(place: LessonPlace, previous: Option<&Self>) -> Self {
        let step = place.step();
        let playing = match step.task() {
            Some(Task::Play(goals)) => Some(Playing::new(step, goals)),
            _ => None,
        };
        let has_answer = step.task().is_some_and(Task::has_answer);
        let keeps_answers_hidden = step.hidden && place.may_answer_later_task();
        let mut queries = step.facts();
        if keeps_answers_hidden && let Some(task) = step.task() {
            queries.extend(task.label_queries());
        }
        Self {
            is_revealed: false,
            is_recall_due: false,
            is_recalled: false,
            is_aside_unfolded: false,
            is_as_described: true,
            set_question: SetQuestion::new(),
            keeps_answers_hidden,
            facts: Facts { queries: Rc::new(queries), ..Facts::default() },
            exhibition: previous.and_then(|previous| previous.exhibition.clone()),
            work: TaskWork::new(step.task()),
            playing,
            demonstration: Demonstration::new(),
            finding: JobSlot::new("facts"),
            typesetting: JobSlot::new("formulas"),
            exhibiting: JobSlot::new("exhibits"),
            judging: JobSlot::new("judge"),
            submitted: None,
            machine: step.machine_file(),
            is_solved: false,
            has_set_solution: false,
            is_release_due: false,
            feedback: if has_answer { place.feedback() } else { Feedback::Full },
            place,
        }
    }

    pub fn step(&self) -> &LessonStep {
        self.place.step()
    }

    pub fn task(&self) -> Option<&Task> {
        self.step().task()
    }

    /// The play against the step's machine, if that is the task and the game allows it.
    pub fn duel(&self) -> Option<&Duel> {
        self.work.duel.as_deref()?.as_ref().ok()
    }

    /// Whether a presenter's key leaves the colours and values hidden. A deck's step without a task
    /// has nothing else to reveal, so there it never does.
    pub fn keeps_answers_from_audience(&self) -> bool {
        self.keeps_answers_hidden && (self.task().is_some() || self.place.lesson.name().is_some())
    }

    /// The facts in the task's own words, which are about the question that it set.
    pub fn task_facts(&self) -> Facts {
        self.set_question.facts(&self.facts)
    }

    /// Whether the task's closing words are due.
    pub fn shows_moral(&self) -> bool {
        let Some(exercise) = &self.step().exercise else { return false };
        let is_default = exercise.moral == exercise.task.default_moral();
        let words_apply = match exercise.task {
            // The default words say that the reader has met the goals.
            Task::Play(_) if is_default => self.is_solved,
            // The default words point to the solver's machine, which a right answer replaces.
            Task::Build { .. } if is_default => !self.is_solved,
            _ => true,
        };
        self.is_revealed && words_apply
    }

    /// Where the token of a `play` task or a `beat` task is.
    pub fn token(&self) -> Option<VertexId> {
        self.task_play().map(TaskPlay::vertex).or_else(|| self.duel().map(Duel::vertex))
    }

    /// The pause before a move that makes itself is over.
    pub fn on_beat(&mut self) {
        self.demonstration.on_beat();
        if let Some(playing) = &mut self.playing {
            playing.on_beat();
        }
    }

    /// The play of a `play` task, once it has started.
    pub fn task_play(&self) -> Option<&TaskPlay> {
        self.playing.as_ref()?.play.as_deref()
    }

    /// Whether an audience has yet to see this step's answers.
    fn is_withholding(&self, view: &View) -> bool {
        view.presenting && !self.is_revealed
    }

    pub fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        let mut slots: Vec<&mut dyn AnySlot> =
            vec![&mut self.finding, &mut self.typesetting, &mut self.exhibiting, &mut self.judging];
        slots.push(&mut self.set_question.finding);
        slots.push(&mut self.demonstration.finding);
        slots.extend(self.playing.iter_mut().flat_map(Playing::job_slots));
        slots
    }

    /// Brings all that the step shows up to date with the game and the reader's answer.
    pub fn refresh(&mut self, context: &LessonContext, out: &mut Requests) {
        self.set_question.compare(self.place.step(), context.game);
        self.is_as_described = self.set_question.change.is_none();
        self.recall_solution(context, out);
        self.find_facts(context, out);
        let formulas = Typeset::of(self.step().paragraphs());
        self.facts.formulas.refresh(&mut self.typesetting, formulas, &mut out.effects);
        self.move_token(context, out);
        self.judge(context, out);
        self.release_answers(context, out);
        self.reward_solution(out);
        self.set_solution(out);
        self.find_exhibits(context, out);
    }

    /// Shows the answer to the step.
    pub(super) fn reveal(&mut self, out: &mut Requests) {
        self.is_revealed = true;
        // The answers of a hidden step that asks for none would give away a task that is to come.
        let asks_for_answer = self.task().is_some_and(Task::has_answer);
        out.command(Command::Hide(
            self.keeps_answers_hidden || (self.step().hidden && !asks_for_answer),
        ));

        // The answer is to the question that was set, so the canvas must not show another.
        if self.task().is_some() && !self.is_as_described {
            self.set_question.restore(out);
            out.command(Command::info("The task’s own game is back. Undo returns to yours."));
        }
    }

    /// The reader's present answer, as a job to judge it.
    pub(super) fn attempt(&self) -> Option<Judge> {
        let attempt = Attempt { task: self.task()?.clone(), answer: self.work.answer.clone() };
        Some(Judge { input: self.set_question.input.clone()?, attempt, feedback: self.feedback })
    }

    /// Brings the play of a `play` task or a `beat` task up to date. It waits while the canvas has
    /// another game than the task's.
    fn move_token(&mut self, context: &LessonContext, out: &mut Requests) {
        let is_watching = context.view.tab == Tab::Lesson;
        let source = if self.is_as_described {
            context.game.input.clone().zip(context.game.sketch().start_vertex())
        } else {
            None
        };

        if let Some(playing) = &mut self.playing {
            playing.refresh(source, is_watching, out);
        } else if self.task() == Some(&Task::Beat) {
            let setting = source.zip(self.machine.clone());
            let setting =
                setting.map(|((input, start), machine)| FindWinningPlay { input, machine, start });
            self.demonstration.find(setting.clone(), out);
            self.work.replay_duel(setting.as_ref(), self.demonstration.shown_part());
            if is_watching && self.duel().is_some_and(|duel| duel.verdict.is_none()) {
                self.demonstration.move_on(out);
            }
        }
    }

    /// Reveals a task that was solved before, unless an audience watches or the game has changed.
    fn recall_solution(&mut self, context: &LessonContext, out: &mut Requests) {
        let is_due = std::mem::take(&mut self.is_recall_due);
        if is_due && self.is_as_described && !context.view.presenting {
            self.is_recalled = true;
            self.reveal(out);
        }
    }

    fn find_facts(&mut self, context: &LessonContext, out: &mut Requests) {
        let has_facts = context.view.tab == Tab::Lesson && !self.facts.queries.is_empty();
        let job_for = |input: &Option<SolverInput>| {
            let input = if has_facts { input.clone()? } else { return None };
            let queries = self.facts.queries.to_vec();
            Some(FindFacts { input, machine: self.machine.clone(), queries })
        };
        let needs_own_facts = self.task().is_some() && !self.is_as_described;
        let job_for_task = if needs_own_facts { job_for(&self.set_question.input) } else { None };
        let job = job_for(&context.game.input);
        self.finding.want(job, &mut out.effects);
        self.set_question.finding.want(job_for_task, &mut out.effects);
        self.facts.findings = self.finding.done().cloned();

        // The text of a step with a task is never withheld, since it is needed to solve the task.
        let is_hidden_by_reader = context.view.hidden && !self.step().hidden;
        let is_held_back = self.is_withholding(context.view) || is_hidden_by_reader;
        self.facts.withheld = is_held_back && self.task().is_none();
    }

    /// Has the submitted answer judged. A verdict lasts only as long as the answer and the game
    /// that it was for, unless it was revealing the least window that changed the game.
    fn judge(&mut self, context: &LessonContext, out: &mut Requests) {
        let window_was_set = self.is_revealed && matches!(self.task(), Some(Task::LeastWindow(_)));
        let still_stands = window_was_set || self.submitted == self.attempt();
        let job = if still_stands { self.submitted.clone() } else { None };
        self.judging.want(job, &mut out.effects);

        // Only these tasks can be tried again once the answer is known.
        let can_retry = matches!(self.task(), Some(Task::Beat | Task::Payoff { .. }));
        let shows_wrong = !self.is_revealed || can_retry;
        self.work.verdict = self.verdict().filter(|verdict| verdict.right || shows_wrong);

        // A play that is over before anyone has moved must not reveal the step to an audience.
        let is_unplayed = self.duel().is_some() && self.work.answer.moves().is_empty();
        if is_unplayed && self.is_withholding(context.view) {
            self.work.verdict = None;
        }
    }

    /// The judge's verdict, or that of the play against the step's machine.
    fn verdict(&self) -> Option<Verdict> {
        let Some(verdict) = self.judging.done() else { return self.duel()?.verdict.clone() };
        let mut verdict = Verdict::clone(verdict);
        if !self.is_as_described {
            // They are drawings of the task's game, which is not on the canvas.
            verdict.exhibits.clear();
        }
        Some(verdict)
    }

    /// The first right answer reveals the step, and counts as progress.
    fn reward_solution(&mut self, out: &mut Requests) {
        let is_right = self.work.verdict.as_ref().is_some_and(|verdict| verdict.right);
        let is_played_out = self.playing.as_ref().is_some_and(Playing::is_finished);
        if self.is_solved || self.work.is_demonstrating || !(is_right || is_played_out) {
            return;
        }

        self.is_solved = true;
        self.reveal(out);
        // A payoff that "Show the answer" has put into the game is not the reader's own work.
        if !self.has_set_solution {
            out.command(Command::RecordSolved);
        }
        // A payoff that the reader found stays in the game.
        if matches!(self.task(), Some(Task::Payoff { .. })) {
            self.has_set_solution = true;
            self.is_release_due = self.keeps_answers_hidden;
        }
    }

    /// Once the window or payoff that answers the task is in the game, it is known whether the
    /// colours and values of that game would answer a later task.
    fn release_answers(&mut self, context: &LessonContext, out: &mut Requests) {
        if std::mem::take(&mut self.is_release_due)
            && !self.place.is_later_task_answered_by(context.game.sketch())
        {
            self.keeps_answers_hidden = false;
            out.command(Command::Hide(false));
        }
    }

    /// Where the answer is a window or a payoff, revealing it sets it in the game.
    fn set_solution(&mut self, out: &mut Requests) {
        if self.is_revealed
            && !self.has_set_solution
            && self.is_as_described
            && let Some(task) = self.task()
            && let Some(edit) = solution_edit(task, &self.facts)
        {
            self.has_set_solution = true;
            self.is_release_due = self.keeps_answers_hidden;
            out.command(Command::Edit(edit));
        }
    }

    /// Brings what the step draws up to date.
    fn find_exhibits(&mut self, context: &LessonContext, out: &mut Requests) {
        let cues = self.cues();
        let input = match context.watched_input() {
            Some(input) if !cues.is_empty() => input.clone(),
            _ => {
                self.exhibiting.want(None, &mut out.effects);
                self.exhibition = None;
                return;
            }
        };

        let job = FindExhibits { input: input.clone(), machine: self.machine.clone(), cues };
        self.exhibiting.want(Some(job), &mut out.effects);
        if let Some(found) = self.exhibiting.done() {
            self.exhibition = Some(Exhibition { input, found: found.clone(), is_current: true });
        } else if let Some(old) = &mut self.exhibition {
            old.is_current = false;
        }
    }

    /// What the step is to draw now. Its own machine is in view, unless that only moves the token
    /// of a `play` task.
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
        let draws_machine = self.machine.is_some() && self.playing.is_none();
        if draws_machine {
            cues.push(CueQuery::own_machine());
        }
        for cue in self.step().cues_at(&moments) {
            let is_withheld = self.facts.withheld && !cue.is_given();
            let is_repeated = draws_machine && cue.query == CueQuery::own_machine();
            if !is_withheld && !is_repeated {
                cues.push(cue.query.clone());
            }
        }
        // A reader who has built a machine sees that one. The closing words of a generated exercise
        // give a machine of their own.
        if self.is_revealed && !self.is_solved && self.place.lesson.drill().is_none() {
            cues.extend(self.task().and_then(CueQuery::built_machine));
        }
        cues
    }
}
