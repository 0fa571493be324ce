//! The part that decides which reason is on show, and runs the jobs that find it.
//!
//! Once the game is solved, a timer starts the search for the best moves. When those are known, a
//! second job explains the current [`Topic`], which follows the selection. The jobs' results are
//! private, so that no view can show them while answers are hidden.

use casement::internal::editor::Edit;
use casement::internal::game::{Game, Limit};
use casement::internal::reason::Reason;

use super::brief::FoldedReason;
use super::jobs::{BestMoves, FindBestMoves, FindReason, Topic};
use super::marks::{move_marks, reason_marks};
use super::replay::Replay;
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::effect::{Effect, Timer};
use crate::model::jobs::{AnySlot, JobSlot, JobStatus};
use crate::model::marks::Marks;
use crate::model::part::Part;
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;
use crate::model::view::{LinkedReason, Selection, Tab, Tool};

/// Lets the answer be painted first, and skips the search in a quick run of edits.
const DELAY_MS: u32 = 100;
/// Longer than the time between two keys, so that the moves do not flicker while the text is typed.
const TYPING_DELAY_MS: u32 = 500;

#[derive(Clone, Debug)]
pub enum ReasonMsg {
    /// Starts the search. On a game too large to draw, the search waits for this message.
    Start,
    /// Shows the whole reason, or only its short form. The choice holds for later reasons too.
    Unfold(bool),
    /// Plots the whole reason's example with this index.
    ShowExample(usize),
    /// Turns the arrows of the optimal moves on or off.
    MarkMoves(bool),
    /// A click on a bar of the chart. It makes the bar's edit, and then explains what is lost at
    /// the given window length, if there is one.
    PickBar(Edit, Option<u32>),
    /// Returns from a bar's reason to the reason for the selection.
    LeaveBar,
}

/// A bar of the chart stays picked for as long as the game and the selection stay as they were.
struct PickedBar {
    /// The window length to explain.
    length: u32,
    /// The game with the bar's window. It is filled in once that edit has been made.
    input: Option<SolverInput>,
    selection: Selection,
}

/// The example that a link names. It waits for the reason of this game and selection.
struct LinkedExample {
    index: usize,
    input: Option<SolverInput>,
    selection: Selection,
}

pub struct ReasonState {
    best: JobSlot<FindBestMoves>,
    reason: JobSlot<FindReason>,
    /// What the best moves are wanted for. The search may not have started.
    input: Option<SolverInput>,
    /// Whether the timer that starts the search has been set for `input`.
    is_search_scheduled: bool,
    is_hidden: bool,
    bar: Option<PickedBar>,
    /// What is being explained. There is a topic only in the Answer tab.
    pub topic: Option<Topic>,
    /// Whether the reason is drawn on the canvas, as well as written in the panel.
    pub is_drawn: bool,
    /// Whether the whole reason is on show, and not just its short form.
    pub is_unfolded: bool,
    picked_example: Option<usize>,
    linked_example: Option<LinkedExample>,
    /// Whether the user wants the optimal moves marked on the canvas.
    pub marks_moves: bool,
}

impl Default for ReasonState {
    fn default() -> Self {
        Self {
            best: JobSlot::new("best moves"),
            reason: JobSlot::new("reason"),
            input: None,
            is_search_scheduled: false,
            is_hidden: false,
            bar: None,
            topic: None,
            is_drawn: false,
            is_unfolded: false,
            picked_example: None,
            linked_example: None,
            marks_moves: true,
        }
    }
}

impl ReasonState {
    /// Both forms of the reason for the current topic, once it has been found.
    pub fn found(&self) -> Option<Shared<FoldedReason>> {
        self.reason.done().cloned()
    }

    /// The form of the reason that the panel and the canvas show.
    pub fn shown(&self) -> Option<Shared<Reason>> {
        let found = self.reason.done()?;
        Some(if self.is_unfolded { found.whole.clone() } else { found.brief.clone() })
    }

    /// Which play of the reason on show is plotted. The short form has only one.
    pub fn example(&self) -> usize {
        match self.reason.done() {
            Some(found) if self.is_unfolded => self.picked_example.unwrap_or(found.first_example),
            _ => 0,
        }
    }

    /// How the plotted example is replayed. `None` while answers are hidden.
    pub fn replay(&self, context: &Context) -> Option<Replay> {
        let reason = self.shown()?;
        let example = reason.examples.get(self.example())?;
        Replay::new(example, self.topic?, &self.best()?.play, context)
    }

    /// The best moves, unless they are hidden or not found yet.
    pub fn best(&self) -> Option<Shared<BestMoves>> {
        if self.is_hidden { None } else { self.best.done().cloned() }
    }

    /// The status of whichever job the reason is waiting for.
    pub fn status(&self) -> JobStatus {
        if self.best.done().is_some() { self.reason.status() } else { self.best.status() }
    }

    /// How far the reason is unfolded, and what is picked in it, for a link.
    pub fn linked(&self) -> LinkedReason {
        let awaited = self.linked_example.as_ref().map(|example| example.index);
        LinkedReason {
            is_unfolded: self.is_unfolded,
            example: if self.is_unfolded { awaited.or(self.picked_example) } else { None },
            bar: self.bar.as_ref().map(|bar| bar.length),
        }
    }

    /// Shows the reason for the selection as a link asks.
    pub fn show_linked(&mut self, linked: LinkedReason, context: &Context, out: &mut Requests) {
        let input = &context.game.input;
        let selection = &context.view.selection;
        self.is_unfolded = linked.is_unfolded;
        self.picked_example = None;
        self.bar = None;

        if let Some(length) = linked.bar {
            let has_chart = context.game.sketch().question.kind().has_payoffs();
            if !has_chart || length as usize >= Limit::Window.max() {
                let cause = format!("the chart has no bar for a window of {length}");
                return out.command(Command::ReportMisfit(cause));
            }
            self.bar =
                Some(PickedBar { length, input: input.clone(), selection: selection.clone() });
        }
        self.linked_example = linked.example.map(|index| LinkedExample {
            index,
            input: input.clone(),
            selection: selection.clone(),
        });
    }
}

impl Part for ReasonState {
    type Msg = ReasonMsg;

    fn update(&mut self, msg: ReasonMsg, context: &Context, out: &mut Requests) {
        match msg {
            ReasonMsg::Start => self.start_search(out),
            ReasonMsg::Unfold(is_unfolded) => self.is_unfolded = is_unfolded,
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
        if timer == Timer::Reasons && self.is_search_scheduled {
            self.start_search(out);
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        self.is_hidden = context.view.hidden;
        self.drop_outdated_bar(context);
        self.follow_selection(context);
        self.follow_input(context, out);
        self.schedule_search(context, out);
        self.request_reason(out);
        self.pick_linked_example(context, out);
    }

    fn marks(&self, context: &Context) -> Vec<Marks> {
        let Some(input) = &self.input else { return Vec::new() };
        let game = input.game();
        let drawn_topic = self.drawn_topic();
        let mut marks = Vec::new();

        let has_moves = match drawn_topic {
            None => self.marks_moves && tab_shows_moves(context),
            Some(Topic::Verdict(_)) => true,
            // These reasons are about a changed game, which has other optimal moves.
            Some(Topic::Move(..) | Topic::LateWindow(..)) => false,
        };
        if has_moves && let Some(best) = self.best() {
            marks.push(best_move_marks(&best, game, context));
        }

        let is_found_or_coming =
            self.is_searching() || self.reason.is_running() || self.reason.done().is_some();
        if is_found_or_coming && let Some(topic) = drawn_topic {
            marks.push(reason_marks(game, topic.vertex(), self.shown().as_deref()));
        }
        marks
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.best, &mut self.reason]
    }
}

impl ReasonState {
    fn drop_outdated_bar(&mut self, context: &Context) {
        let Some(bar) = &mut self.bar else { return };
        if bar.input.is_none() {
            bar.input = context.game.input.clone();
        }
        if bar.input != context.game.input || bar.selection != context.view.selection {
            self.bar = None;
        }
    }

    fn follow_selection(&mut self, context: &Context) {
        self.topic = self.topic_in(context);
        let is_pointed_at = context.view.tool == Tool::Select
            && (self.bar.is_some() || is_one_vertex_or_edge(&context.view.selection));
        self.is_drawn = self.topic.is_some() && is_pointed_at;
    }

    fn topic_in(&self, context: &Context) -> Option<Topic> {
        if context.view.tab != Tab::Answer {
            return None;
        }
        let input = context.input_unless_hidden()?;
        let vertex = context.focus()?;
        let game = input.game();
        // A model's plays start at its states, so a choice stands for the move that makes it.
        let state = game.state_of_choice(vertex);
        if let Some(bar) = &self.bar {
            return Some(Topic::LateWindow(state.unwrap_or(vertex), bar.length));
        }
        if let Some(state) = state {
            let is_a_players = game.owner(state).player().is_some();
            return Some(if is_a_players {
                Topic::Move(state, vertex)
            } else {
                Topic::Verdict(state)
            });
        }

        // An edge that leaves a vertex of chance is nobody's move.
        let sketch = context.game.sketch();
        if let Some(edge) = context.view.selection.edge_in(sketch)
            && game.owner(vertex).player().is_some()
        {
            return Some(Topic::Move(vertex, sketch.edges[edge].to));
        }
        Some(Topic::Verdict(vertex))
    }

    /// Drops the best moves if they are for another game or question. A change of tab keeps them.
    fn follow_input(&mut self, context: &Context, out: &mut Requests) {
        let input = context.input_unless_hidden();
        if input != self.input {
            self.best.want(None, &mut out.effects);
            self.input = input;
            self.is_search_scheduled = false;
        }
    }

    /// Sets the timer that starts the search, if the game is solved and the tab shows moves.
    fn schedule_search(&mut self, context: &Context, out: &mut Requests) {
        let is_due = self.input.is_some()
            && context.analysis.is_final()
            && tab_shows_moves(context)
            && !context.game.drawing.is_partial();
        if is_due && !self.is_search_scheduled {
            self.is_search_scheduled = true;
            let delay = if context.view.tab == Tab::Text { TYPING_DELAY_MS } else { DELAY_MS };
            out.effect(Effect::SetTimer(Timer::Reasons, delay));
        }
    }

    fn start_search(&mut self, out: &mut Requests) {
        let job = self.input.clone().map(|input| FindBestMoves { input });
        self.best.want(job, &mut out.effects);
    }

    fn request_reason(&mut self, out: &mut Requests) {
        let job = self.reason_job();
        if job.as_ref() != self.reason.job() {
            self.picked_example = None;
        }
        self.reason.want(job, &mut out.effects);
    }

    fn pick_linked_example(&mut self, context: &Context, out: &mut Requests) {
        self.linked_example.take_if(|example| {
            example.input != context.game.input || example.selection != context.view.selection
        });
        let Some(found) = self.reason.done() else { return };
        let Some(LinkedExample { index, .. }) = self.linked_example.take() else { return };

        if index < found.whole.examples.len() {
            self.picked_example = Some(index);
        } else {
            let cause = format!("the reason has no example play {}", index + 1);
            out.command(Command::ReportMisfit(cause));
        }
    }

    fn reason_job(&self) -> Option<FindReason> {
        let input = self.input.clone()?;
        let best = self.best.done()?.clone();
        Some(FindReason { input, best, topic: self.topic? })
    }

    /// Whether the search for the best moves is running, or is about to start.
    fn is_searching(&self) -> bool {
        self.best.is_running() || (self.is_search_scheduled && self.best.job().is_none())
    }

    /// The topic whose reason is on the canvas. It stays there during a search, so that the rest of
    /// the game stays faded after an edit. Otherwise the canvas would flash.
    fn drawn_topic(&self) -> Option<Topic> {
        let has_or_awaits_moves = self.is_searching() || self.best.done().is_some();
        if self.is_drawn && has_or_awaits_moves { self.topic } else { None }
    }
}

/// Arrows for the best moves from the vertices that the canvas draws.
fn best_move_marks(best: &BestMoves, game: &Game, context: &Context) -> Marks {
    let drawing = &context.game.drawing;
    let in_view = best.moves.iter().filter(|optimal| drawing.drawn(optimal.from).is_some());
    let moves: Vec<_> = in_view.cloned().collect();
    Marks { is_overlay: true, ..move_marks(game, &moves, "optimal move") }
}

fn tab_shows_moves(context: &Context) -> bool {
    matches!(context.view.tab, Tab::Answer | Tab::Text)
}

fn is_one_vertex_or_edge(selection: &Selection) -> bool {
    selection.focus().is_some() && selection.vertices().len() <= 1
}
