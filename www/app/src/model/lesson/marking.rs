//! What a step draws on the canvas, and what a click there means for its task.

use casement::internal::game::{Game, VertexId};
use casement::internal::reason::{OptimalMove, When};

use super::exhibition::{edge_mark, exhibit_marks};
use super::facts::Facts;
use super::msg::LessonMsg;
use super::play_marks::{picked_move, play_marks};
use super::state::{LessonContext, Study};
use crate::lessons::{
    Duel, Exhibit, Fact, FoundVertex, MachineCell, MachineTable, REGION_CHOICES, Task, TaskAnswer,
    next_region, region_label,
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
                let is_allowed = self.work.duel_options().contains(&to);
                is_allowed.then(|| LessonMsg::MoveTo(game.name(to).into()))
            }
            Task::Play(_) => picked_move(self.task_play()?, pick),
            _ if self.is_revealed => None,
            Task::Mark(_) => {
                let Pick::Vertex(vertex) = pick else { return None };
                Some(LessonMsg::Toggle(game.name(vertex).into()))
            }
            // The other answers hold vertices by number, which an edit may have changed.
            _ if !self.is_as_described => None,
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
        set_marks(&self.facts, self.step().show.as_ref()?, game)
    }

    /// Shows the reader's answer, or the right set once a `mark` task is revealed.
    fn task_marks(&self, game: &Game) -> Option<Marks> {
        let answer = &self.work.answer;
        match self.task()? {
            Task::Beat => self.duel().map(|duel| duel_marks(duel, &self.work.duel_options())),
            Task::Play(_) => self.task_play().map(play_marks),
            Task::Mark(set) if self.is_revealed => {
                set_marks(&self.task_facts(), &set.to_fact(), game)
            }
            task if self.is_revealed => {
                self.keeps_answers_hidden.then(|| answer_labels(task, &self.task_facts(), game))
            }
            Task::Mark(_) => Some(marked_vertices(game, answer.marked())),
            _ if !self.is_as_described => None,
            Task::Regions => Some(chosen_regions(game, answer)),
            Task::Build { .. } => self.machine_table(game).map(chosen_moves),
            Task::Values(_) | Task::LeastWindow(_) | Task::Payoff { .. } => None,
        }
    }

    fn machine_table<'a>(&'a self, game: &'a Game) -> Option<MachineTable<'a>> {
        let &Task::Build { player, states, .. } = self.task()? else { return None };
        Some(MachineTable { game, player, states, entries: self.work.answer.machine_entries() })
    }
}

/// Rings the vertices of a set, once it is found, and numbers an attractor's rounds.
fn set_marks(facts: &Facts, set: &Fact, game: &Game) -> Option<Marks> {
    let members = &facts.found(set)?.vertices;
    let mark = |member: &FoundVertex| Some((game.find(&member.name)?, member_mark(member)));
    Some(members.iter().filter_map(mark).collect())
}

/// Writes the answer to a `values` or `regions` task at the vertices, and nothing besides.
fn answer_labels(task: &Task, facts: &Facts, game: &Game) -> Marks {
    let mut marks = Marks::default();
    let mut label = |name: &str, text: String| {
        let Some(vertex) = game.find(name) else { return };
        let mark = Mark { description: Some(text.clone()), badge: Some(text), ..Mark::default() };
        // The regions come from the strongest down, and each set includes those before it.
        marks.vertices.entry(vertex).or_insert(mark);
    };
    for (index, query) in task.label_queries().iter().enumerate() {
        let Some(finding) = facts.found(query) else { continue };
        if let Task::Values(names) = task {
            label(&names[index], finding.words.to_string());
        }
        for member in &finding.vertices {
            label(&member.name, region_label(REGION_CHOICES[index]).to_lowercase());
        }
    }
    marks
}

fn member_mark(member: &FoundVertex) -> Mark {
    let badge = member.round_label();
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

/// Marks the token, the edge by which it came, and the vertices that the reader can move it to.
fn duel_marks(duel: &Duel, options: &[VertexId]) -> Marks {
    // The solver's colours are those of best play, and the step's machine does not play its best.
    let mut marks = Marks { replace_answers: true, ..Marks::default() };
    for &to in options {
        marks.vertices.insert(to, described_mark("lesson-option", "You can move here"));
    }
    if duel.verdict.is_none()
        && let [.., from, to] = duel.path()[..]
    {
        marks.edges.insert((from, to), edge_mark("lesson-path", "The latest move".into()));
    }
    marks.vertices.insert(duel.vertex(), described_mark("lesson-marked", "The token is here"));
    marks
}

fn described_mark(class: &str, description: &str) -> Mark {
    Mark { class: class.into(), description: Some(description.into()), ..Mark::default() }
}
