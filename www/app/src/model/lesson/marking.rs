//! What a step draws on the canvas, and what a click there means for its task.

use casement::internal::game::{Game, VertexId};
use casement::internal::reason::{OptimalMove, When};

use super::exhibition::exhibit_marks;
use super::msg::LessonMsg;
use super::play_marks::{picked_move, play_marks};
use super::state::{LessonContext, Study};
use crate::lessons::{
    Duel, Exhibit, Fact, FoundVertex, MachineCell, MachineTable, Task, TaskAnswer, next_region,
    region_label,
};
use crate::model::marks::{Mark, Marks, Pick};
use crate::model::reasons::move_marks;

impl Study {
    /// The step's layers of marks, from the bottom up.
    pub fn marks(&self, context: &LessonContext) -> Vec<Marks> {
        let Some(input) = context.watched_input() else { return Vec::new() };
        let game = input.game();

        let mut layers = exhibit_marks(game, &self.exhibits_on_canvas());
        layers.extend(self.shown_set_marks(game));
        layers.extend(self.task_marks(game));
        layers
    }

    /// What a click on a vertex or an edge means for the task, if anything.
    pub fn pick(&self, pick: Pick, context: &LessonContext) -> Option<LessonMsg> {
        let game = context.watched_input()?.game();
        match self.task()? {
            Task::Beat => {
                let (Pick::Vertex(to) | Pick::Edge(_, to)) = pick;
                let is_allowed = self.duel()?.options().contains(&to);
                is_allowed.then(|| LessonMsg::MoveTo(game.name(to).into()))
            }
            Task::Play(_) => picked_move(self.task_play()?, pick),
            _ if self.is_revealed => None,
            Task::Mark(_) => {
                let Pick::Vertex(vertex) = pick else { return None };
                Some(LessonMsg::Toggle(game.name(vertex).into()))
            }
            Task::Regions => {
                let Pick::Vertex(vertex) = pick else { return None };
                Some(LessonMsg::SetRegion(vertex, next_region(self.work.answer.region(vertex))))
            }
            // With more states, a click would not say which of them it is for.
            Task::Build { states: 1, .. } => {
                let Pick::Edge(vertex, to) = pick else { return None };
                let has_choice = self.machine_table(game)?.has_choice(vertex);
                let cell = MachineCell { state: 0, vertex };
                has_choice.then(|| LessonMsg::SetMachineMove(cell, game.name(to).into()))
            }
            Task::Build { .. } | Task::Values(_) | Task::LeastWindow(_) | Task::Payoff { .. } => {
                None
            }
        }
    }

    /// The exhibits of the step's cues and of the verdict. Those of a verdict take the place of the
    /// step's own, except for its machines.
    fn exhibits_on_canvas(&self) -> Vec<&Exhibit> {
        let mut exhibits = Vec::new();
        if let Some(exhibition) = &self.exhibition {
            exhibits.extend(exhibition.in_view());
        }
        if let Some(verdict) = &self.work.verdict
            && !verdict.exhibits.is_empty()
        {
            exhibits.retain(|exhibit| matches!(exhibit, Exhibit::Machine(_)));
            exhibits.extend(&verdict.exhibits);
        }
        exhibits
    }

    /// Highlights the set of the step's `show:` line, until its task is answered.
    fn shown_set_marks(&self, game: &Game) -> Option<Marks> {
        let is_answered = self.is_revealed && self.task().is_some();
        if self.facts.withheld || is_answered {
            return None;
        }
        self.set_marks(self.step().show.as_ref()?, game)
    }

    /// Shows the reader's answer, or the right set once a `mark` task is revealed.
    fn task_marks(&self, game: &Game) -> Option<Marks> {
        let answer = &self.work.answer;
        match self.task()? {
            Task::Beat => self.duel().map(duel_marks),
            Task::Play(_) => self.task_play().map(play_marks),
            Task::Mark(set) if self.is_revealed => self.set_marks(&set.to_fact(), game),
            _ if self.is_revealed => None,
            Task::Mark(_) => Some(marked_vertices(game, answer.marked())),
            Task::Regions => Some(chosen_regions(game, answer)),
            Task::Build { .. } => self.machine_table(game).map(chosen_moves),
            Task::Values(_) | Task::LeastWindow(_) | Task::Payoff { .. } => None,
        }
    }

    /// Rings the vertices of a set, once it is found, and numbers an attractor's rounds.
    fn set_marks(&self, set: &Fact, game: &Game) -> Option<Marks> {
        let members = &self.facts.found(set)?.vertices;
        let mark = |member: &FoundVertex| Some((game.find(&member.name)?, member_mark(member)));
        Some(members.iter().filter_map(mark).collect())
    }

    fn machine_table<'a>(&'a self, game: &'a Game) -> Option<MachineTable<'a>> {
        let &Task::Build { player, states, .. } = self.task()? else { return None };
        Some(MachineTable { game, player, states, entries: self.work.answer.machine_entries() })
    }
}

fn member_mark(member: &FoundVertex) -> Mark {
    let badge = match member.round {
        Some(0) => Some("target".into()),
        Some(round) => Some(format!("round {round}")),
        None => None,
    };
    let description = format!("Highlighted by the lesson {}", badge.as_deref().unwrap_or_default());
    Mark { badge, ..described_mark("lesson-lit", &description) }
}

fn marked_vertices(game: &Game, names: &[String]) -> Marks {
    let vertices = names.iter().filter_map(|name| game.find(name));
    vertices.map(|vertex| (vertex, described_mark("lesson-marked", "Marked"))).collect()
}

fn chosen_regions(game: &Game, answer: &TaskAnswer) -> Marks {
    let mark = |vertex: VertexId| {
        let label = region_label(answer.region(vertex)?);
        let badge = Some(format!("{}?", label.to_lowercase()));
        let description = Some(format!("You chose: {label}"));
        Some((vertex, Mark { badge, description, ..Mark::default() }))
    };
    game.vertices().filter_map(mark).collect()
}

/// Marks the edges that the machine takes in any state.
fn chosen_moves(table: MachineTable<'_>) -> Marks {
    let mut moves = Vec::new();
    for from in table.game.vertices().filter(|&vertex| table.has_choice(vertex)) {
        for state in 0..table.states {
            if let Some(to) = table.chosen_move(MachineCell { state, vertex: from }) {
                moves.push(OptimalMove { player: table.player, from, to, when: When::Always });
            }
        }
    }
    moves.dedup();
    move_marks(table.game, &moves, "chosen move")
}

/// Marks the token, and the vertices that the reader can move it to.
fn duel_marks(duel: &Duel) -> Marks {
    // The solver's colours are those of best play, and the step's machine does not play its best.
    let mut marks = Marks { replace_answers: true, ..Marks::default() };
    for to in duel.options() {
        marks.vertices.insert(to, described_mark("lesson-option", "You can move here"));
    }

    let token = described_mark("lesson-marked", "The token is here");
    marks.vertices.insert(duel.vertex(), Mark { badge: Some("token".into()), ..token });
    marks
}

fn described_mark(class: &str, description: &str) -> Mark {
    Mark { class: class.into(), description: Some(description.into()), ..Mark::default() }
}
