//! Which reason is on show. What the jobs find is kept private, so that nothing can show it while
//! it is hidden.

use casement::internal::editor::Edit;
use casement::internal::game::VertexId;
use casement::internal::reason::Reason;

use super::jobs::{BestMoves, FindBestMoves, FindReason, Topic};
use super::marks::{move_marks, reason_marks};
use super::replay::Replay;
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::effect::{Effect, Timer};
use crate::model::jobs::JobPhase;
use crate::model::jobs::{AnySlot, JobSlot, JobStatus};
use crate::model::marks::Marks;
use crate::model::part::Part;
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;
use crate::model::view::{Selection, Tab, Tool};

/// Lets the answer be painted first, and skips the search in a quick run of edits.
const DELAY_MS: u32 = 100;
/// Longer than the time between two keys, so that the moves do not flicker while the text is typed.
const TYPING_DELAY_MS: u32 = 500;

#[derive(Clone, Debug)]
pub enum ReasonMsg {
    /// On a game too large to draw, the search waits for this.
    Start,
    ShowExample(usize),
    MarkMoves(bool),
    /// Sets the window by the edit, and explains what is lost at this length.
    PickBar(Edit, Option<u32>),
    LeaveBar,
}

/// A bar of the chart stays picked for as long as the game and the selection stay as they were.
struct PickedBar {
    length: u32,
    /// The game with the bar's window. It is filled in once that edit has been made.
    input: Option<SolverInput>,
    selection: Selection,
}

pub struct ReasonState {
    best: JobSlot<FindBestMoves>,
    reason: JobSlot<FindReason>,
    /// What the best moves are wanted for. The search may not have started.
    input: Option<SolverInput>,
    is_timed: bool,
    is_hidden: bool,
    bar: Option<PickedBar>,
    pub topic: Option<Topic>,
    /// Whether the reason is drawn on the canvas, as well as told.
    pub is_drawn: bool,
    picked_example: Option<usize>,
    pub marks_moves: bool,
}

impl Default for ReasonState {
    fn default() -> Self {
        Self {
            best: JobSlot::new("best moves"),
            reason: JobSlot::new("reason"),
            input: None,
            is_timed: false,
            is_hidden: false,
            bar: None,
            topic: None,
            is_drawn: false,
            picked_example: None,
            marks_moves: true,
        }
    }
}

impl ReasonState {
    pub fn shown(&self) -> Option<Shared<Reason>> {
        self.reason.done().cloned()
    }

    /// Which of the reason's plays is plotted.
    pub fn example(&self) -> usize {
        self.picked_example.or_else(|| Some(self.reason.done()?.most_telling())).unwrap_or(0)
    }

    /// How the plotted example is replayed. While answers are hidden it is not.
    pub fn replay(&self, context: &Context) -> Option<Replay> {
        let example = self.reason.done()?.examples.get(self.example())?;
        Replay::new(example, self.topic?, &self.best()?.play, context)
    }

    pub fn best(&self) -> Option<Shared<BestMoves>> {
        self.best.done().filter(|_| !self.is_hidden).cloned()
    }

    /// That of the job which the reason waits for.
    pub fn status(&self) -> JobStatus {
        if self.best.done().is_some() { self.reason.status() } else { self.best.status() }
    }
}

impl Part for ReasonState {
    type Msg = ReasonMsg;

    fn update(&mut self, msg: ReasonMsg, context: &Context, out: &mut Requests) {
        match msg {
            ReasonMsg::Start => self.start_search(out),
            ReasonMsg::ShowExample(example) => self.picked_example = Some(example),
            ReasonMsg::MarkMoves(marks_moves) => self.marks_moves = marks_moves,
            ReasonMsg::PickBar(edit, length) => {
                out.command(Command::Edit(edit));
                let selection = context.view.selection.clone();
                self.bar = length.map(|length| PickedBar { length, input: None, selection });
            }
            ReasonMsg::LeaveBar => self.bar = None,
        }
    }

    fn on_timer(&mut self, timer: Timer, out: &mut Requests) {
        if timer == Timer::Reasons && self.is_timed {
            self.start_search(out);
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        let effects = &mut out.effects;
        let is_solved = context.analysis.status().phase == JobPhase::Done;
        self.is_hidden = context.view.hidden;
        self.drop_outdated_bar(context);
        let topic = self.topic_on(context);
        let is_pointed_at = context.view.tool == Tool::Select
            && (self.bar.is_some() || is_one_thing(&context.view.selection));
        self.is_drawn = topic.is_some() && is_pointed_at;

        // What was found is kept while another tab shows, and no search is begun for such a tab.
        let input = context.input_unless_hidden();
        if input != self.input {
            self.best.want(None, effects);
            (self.input, self.is_timed) = (input, false);
        }
        let is_wanted = shows_moves(context) && !context.game.drawing.is_partial();
        if self.input.is_some()
            && is_wanted
            && is_solved
            && !std::mem::replace(&mut self.is_timed, true)
        {
            let delay = if context.view.tab == Tab::Text { TYPING_DELAY_MS } else { DELAY_MS };
            effects.push(Effect::SetTimer(Timer::Reasons, delay));
        }

        let job = || {
            Some(FindReason {
                input: self.input.clone()?,
                best: self.best.done()?.clone(),
                topic: topic?,
            })
        };
        let job = job();
        if job.as_ref() != self.reason.job() {
            self.picked_example = None;
        }
        self.reason.want(job, effects);
        self.topic = topic;
    }

    fn marks(&self, context: &Context) -> Vec<Marks> {
        let Some(game) = self.input.as_ref().map(SolverInput::game) else { return Vec::new() };
        // The rest stays faded from an edit until its reason has come, or the canvas would flash.
        let is_seeking = self.best.is_running() || (self.is_timed && self.best.job().is_none());
        let drawn =
            self.topic.filter(|_| self.is_drawn && (is_seeking || self.best.done().is_some()));
        // The other reasons are about a changed game, which has other moves.
        let has_moves = drawn.map_or(self.marks_moves && shows_moves(context), |topic| {
            matches!(topic, Topic::Verdict(_))
        });
        let moves = self.best().filter(|_| has_moves).map(|best| {
            let in_view =
                best.moves.iter().filter(|known| context.game.drawing.drawn(known.from).is_some());
            Marks {
                is_overlay: true,
                ..move_marks(game, &in_view.cloned().collect::<Vec<_>>(), "optimal move")
            }
        });
        let is_coming = is_seeking || self.reason.done().is_some() || self.reason.is_running();
        let reason = drawn
            .filter(|_| is_coming)
            .map(|topic| reason_marks(game, topic.vertex(), self.shown().as_deref()));
        moves.into_iter().chain(reason).collect()
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.best, &mut self.reason]
    }
}

impl ReasonState {
    fn start_search(&mut self, out: &mut Requests) {
        self.best.want(self.input.clone().map(FindBestMoves), &mut out.effects);
    }

    fn drop_outdated_bar(&mut self, context: &Context) {
        let Some(bar) = &mut self.bar else { return };
        if bar.input.is_none() {
            bar.input = context.game.input.clone();
        }
        if bar.input != context.game.input || bar.selection != context.view.selection {
            self.bar = None;
        }
    }

    fn topic_on(&self, context: &Context) -> Option<Topic> {
        let input = context.input_unless_hidden().filter(|_| context.view.tab == Tab::Answer)?;
        let (vertex, sketch) = (context.focus()?, context.game.sketch());
        let is_a_move = |_: &VertexId| input.game().owner(vertex).player().is_some();
        let to = context
            .view
            .selection
            .edge_in(sketch)
            .map(|edge| sketch.edges[edge].to)
            .filter(is_a_move);
        Some(match (&self.bar, to) {
            (Some(bar), _) => Topic::LateWindow(vertex, bar.length),
            (None, Some(to)) => Topic::Move(vertex, to),
            (None, None) => Topic::Verdict(vertex),
        })
    }
}

fn shows_moves(context: &Context) -> bool {
    matches!(context.view.tab, Tab::Answer | Tab::Text)
}

fn is_one_thing(selection: &Selection) -> bool {
    selection.focus().is_some() && selection.vertices().len() <= 1
}
