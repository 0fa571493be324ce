//! One step, worked out as an audience sees it before and after its answers are revealed.

use casement::internal::drawing::shortened;

use super::board::Board;
use super::handout::{AnswerSpace, HandoutItem};
use super::notes::Notes;
use super::scene::{Scene, Subject};
use super::task::PaperTask;
use super::text::{Block, Form, Role, Run};
use crate::lessons::evaluate::{Cause, Exhibit};
use crate::lessons::place::LessonPlace;
use crate::lessons::step::LessonStep;
use crate::lessons::syntax::{CueQuery, Fact, Moment, Task};
use crate::lessons::text::Paragraph;

/// A longer title is cut to this many characters.
pub(super) const LONGEST_TITLE: usize = 120;

pub struct PrintedStep {
    pub(super) title: String,
    /// The text, the task's question and the answer, in that order.
    pub(super) blocks: Vec<Block>,
    /// The hint and the aside.
    pub(super) remarks: Vec<Block>,
    pub(super) before: Stage,
    pub(super) after: Stage,
    /// How to answer on paper, and where.
    instructions: Vec<Block>,
    space: AnswerSpace,
}

/// What changes when the answers are revealed, besides the text.
pub(super) struct Stage {
    /// What Player 1 wants.
    pub question: Vec<Run>,
    pub scene: Scene,
}

impl PrintedStep {
    pub fn new(place: &LessonPlace, notes: &mut Notes) -> Result<Self, Cause> {
        let step = place.step();
        let board = Board::of(step)?;
        let answered = board.answered(step.task())?;
        let task = match &step.exercise {
            Some(exercise) => PaperTask::new(place, exercise, &answered, notes),
            None => PaperTask::default(),
        };
        let opening = opening_subject(step, &board, notes);
        let revealed = revealed_subject(place, &answered, task.exhibits, notes);

        // The text of a step with a task is never withheld, since it is needed to solve the task.
        let withholds = step.exercise.is_none();
        let mut blocks = Vec::new();
        for paragraph in &step.text {
            blocks.push(block(Role::Text, paragraph, &board, withholds, notes));
        }
        let opening_captions = opening.captions(Role::Text);
        let mut new_captions = revealed.captions(Role::Answer);
        new_captions.retain(|new| opening_captions.iter().all(|old| old.runs != new.runs));
        blocks.extend(opening_captions);
        if let Some(exercise) = &step.exercise {
            blocks.push(block(Role::Task, &exercise.question, &board, false, notes));
        }
        blocks.extend(task.rules);
        blocks.extend(task.answer);
        blocks.extend(new_captions);

        let asks_for_window = matches!(step.task(), Some(Task::LeastWindow(_)));
        if asks_for_window && answered.sketch.question.window != board.sketch.question.window {
            note_stated_window(place, answered.sketch.question.window, notes);
        }
        let before = opening.draw(notes)?;
        let after = revealed.draw(notes)?;
        Ok(Self {
            title: shortened(&step.title, LONGEST_TITLE),
            blocks,
            remarks: remarks(step, &board, notes),
            before: Stage { question: board.question(!asks_for_window), scene: before },
            after: Stage { question: answered.question(true), scene: after },
            instructions: task.instructions,
            space: task.space,
        })
    }

    pub(super) fn has_task(&self) -> bool {
        self.blocks.iter().any(|block| block.role == Role::Task)
    }

    pub(super) fn has_blanks(&self) -> bool {
        self.blocks.iter().any(Block::withholds)
    }

    /// The step on a handout without its key.
    pub fn item(&self, heading: String) -> HandoutItem {
        let given = self.blocks.iter().filter(|block| block.role != Role::Answer);
        HandoutItem {
            heading,
            question: self.before.question.clone(),
            blocks: given.chain(&self.instructions).map(Block::with_blanks).collect(),
            space: self.space.blank(),
            scene: self.before.scene.clone(),
            link: None,
        }
    }

    /// The step on a handout with its key.
    pub fn answered_item(&self, heading: String) -> HandoutItem {
        HandoutItem {
            heading,
            question: self.after.question.clone(),
            blocks: self.blocks.iter().chain(&self.remarks).map(Block::revealed).collect(),
            space: self.space.filled(),
            scene: self.after.scene.clone(),
            link: None,
        }
    }

    /// Like [`Self::answered_item`], with no other text than the answer.
    pub fn answer_item(&self, heading: String) -> HandoutItem {
        let mut item = self.answered_item(heading);
        item.blocks.retain(|block| block.role == Role::Answer);
        item.space = AnswerSpace::None;
        item
    }
}

/// A handout has all the steps in view at once, so another step may give the least window away.
fn note_stated_window(place: &LessonPlace, least: u32, notes: &mut Notes) {
    if let Some(number) = place.first_step_with_window(least) {
        notes.add(format!(
            "The least window is {least}, and on the handout step {number} shows that window for \
             the same game."
        ));
    }
}

fn block(
    role: Role,
    paragraph: &Paragraph,
    board: &Board,
    withholds: bool,
    notes: &mut Notes,
) -> Block {
    let mut fill = |fact: &Fact| {
        let found = board.fact_runs(fact, notes);
        if withholds && !fact.is_given() { vec![Run::Withheld(found)] } else { found }
    };
    Block::of(role, paragraph, &mut fill)
}

/// The hint and the aside, each after its label.
fn remarks(step: &LessonStep, board: &Board, notes: &mut Notes) -> Vec<Block> {
    let mut blocks = Vec::new();
    if let Some(exercise) = &step.exercise
        && let Some(hint) = &exercise.hint
    {
        let mut hint =
            Block { form: Form::Paragraph, ..block(Role::Remark, hint, board, false, notes) };
        hint.runs.insert(0, Run::Bold("Hint. ".into()));
        blocks.push(hint);
    }

    if !step.aside.is_empty() {
        let label = match &step.aside_title {
            Some(title) => format!("Aside: {title}"),
            None => "Aside".into(),
        };
        blocks.push(Block::paragraph(Role::Remark, vec![Run::Bold(label)]));
    }
    for paragraph in &step.aside {
        blocks.push(block(Role::Remark, paragraph, board, false, notes));
    }
    blocks
}

/// What the step draws before anything is revealed.
fn opening_subject<'a>(step: &LessonStep, board: &'a Board, notes: &mut Notes) -> Subject<'a> {
    let has_task = step.exercise.is_some();
    let cues = step.cues_at(&[Moment::Opening]).filter(|cue| has_task || cue.is_given());
    let shown_set = if has_task { step.show.clone() } else { None };
    Subject {
        board,
        shows_answers: step.task_needs_answers(),
        exhibits: board.exhibits(&with_machine(step, cues.map(|cue| &cue.query)), notes),
        ringed: board.members(shown_set.as_ref(), notes),
        has_token: matches!(step.task(), Some(Task::Beat | Task::Play(_))),
    }
}

/// What the step draws in the end. `solution` is what answers its task, of which only a machine is
/// drawn if the step says what to draw then.
fn revealed_subject<'a>(
    place: &LessonPlace,
    board: &'a Board,
    solution: Vec<Exhibit>,
    notes: &mut Notes,
) -> Subject<'a> {
    let step = place.step();
    let cues = step.cues_at(&[Moment::Answered, Moment::Opening]).map(|cue| &cue.query);
    let mut exhibits = board.exhibits(&with_machine(step, cues), notes);
    let has_own_drawing = step.cues_at(&[Moment::Answered]).next().is_some();
    let is_needed = |exhibit: &Exhibit| !has_own_drawing || matches!(exhibit, Exhibit::Machine(_));
    exhibits.extend(solution.into_iter().filter(is_needed));

    let set = match step.task() {
        Some(Task::Mark(set)) => Some(set.to_fact()),
        Some(_) => None,
        None => step.show.clone(),
    };
    let shows_answers = match step.task() {
        // The solver's colours are those of best play, which the step's machine is not.
        Some(Task::Beat) => false,
        // The answers of a hidden step that asks for none would give away a task that is to come.
        Some(Task::Play(_)) | None => !step.hidden,
        Some(_) => !step.hidden || !place.is_later_task_answered_by(&board.sketch),
    };
    let ringed = board.members(set.as_ref(), notes);
    Subject { board, shows_answers, exhibits, ringed, has_token: false }
}

/// The cues, after one for the step's own machine. That machine is not drawn if it only moves the
/// token of a `play` task.
fn with_machine<'a>(step: &LessonStep, cues: impl Iterator<Item = &'a CueQuery>) -> Vec<CueQuery> {
    let own_machine = CueQuery::own_machine();
    let mut all: Vec<_> = cues.cloned().collect();
    let draws_machine = step.machine.is_some() && !matches!(step.task(), Some(Task::Play(_)));
    if draws_machine && !all.contains(&own_machine) {
        all.insert(0, own_machine);
    }
    all
}
