//! What a step draws on the canvas, and what it makes of clicks there.

use casement::internal::game::{Game, VertexId};
use casement::internal::reason::{OptimalMove, When};

use super::exhibition::exhibit_marks;
use super::msg::LessonMsg;
use super::state::{LessonContext, Study};
use crate::lessons::{Duel, Exhibit, Fact, Finding, MachineTable, Task, next_region_words};
use crate::model::marks::{Mark, Marks, Pick};
use crate::model::reasons::move_marks;

impl Study {
    pub fn marks(&self, context: &LessonContext) -> Vec<Marks> {
        let Some(input) = context.watched_input() else { return Vec::new() };
        let step = self.step();
        let lit =
            |query: &Fact| self.facts.found(query).map(|finding| lighting(finding, input.game()));
        let is_past = self.is_revealed && step.exercise.is_some();
        let shown = step.show.as_ref().filter(|_| !self.facts.withheld && !is_past).and_then(lit);
        let of_task = match self.task() {
            Some(Task::Mark(set)) if self.is_revealed => lit(&set.to_fact()),
            Some(Task::Mark(_)) => Some(marked(input.game(), &self.work.answer)),
            Some(Task::Regions) if !self.is_revealed => {
                Some(chosen_regions(input.game(), &self.work.answer))
            }
            Some(Task::Build { .. }) => {
                self.machine_table(input.game()).filter(|_| !self.is_revealed).map(chosen_moves)
            }
            _ => self.duel().map(duel_marks),
        };
        // What a verdict draws takes the place of the step's own marks.
        let judged = self.work.verdict.as_ref().map_or(&[][..], |verdict| &verdict.exhibits);
        let cued = self.exhibition.iter().flat_map(|exhibition| exhibition.in_view());
        let cued =
            cued.filter(|exhibit| judged.is_empty() || matches!(exhibit, Exhibit::Machine(_)));
        exhibit_marks(input.game(), cued.chain(judged))
            .into_iter()
            .chain(shown)
            .chain(of_task)
            .collect()
    }

    pub fn pick(&self, pick: Pick, context: &LessonContext) -> Option<LessonMsg> {
        let game = context.watched_input()?.game();
        match (self.task()?, pick) {
            (Task::Mark(_), Pick::Vertex(vertex)) if !self.is_revealed => {
                Some(LessonMsg::Toggle(game.name(vertex).into()))
            }
            (Task::Beat, Pick::Vertex(to) | Pick::Edge(_, to))
                if self.duel()?.options().contains(&to) =>
            {
                Some(LessonMsg::Choose(game.name(to).into()))
            }
            (Task::Regions, Pick::Vertex(vertex)) if !self.is_revealed => Some(LessonMsg::Type(
                vertex.index(),
                next_region_words(self.work.answer.get(vertex.index())).into(),
            )),
            (Task::Build { states: 1, .. }, Pick::Edge(from, to)) if !self.is_revealed => {
                let table = self.machine_table(game).filter(|table| table.has_choice(from))?;
                Some(LessonMsg::Type(table.move_field(0, from), game.name(to).into()))
            }
            _ => None,
        }
    }

    fn machine_table<'a>(&'a self, game: &'a Game) -> Option<MachineTable<'a>> {
        let &Task::Build { player, states, .. } = self.task()? else { return None };
        Some(MachineTable { game, player, states, fields: &self.work.answer })
    }
}

fn chosen_regions(game: &Game, answer: &[String]) -> Marks {
    let mark = |(vertex, words): (VertexId, &String)| {
        let (badge, description) =
            (Some(words.to_lowercase() + "?"), Some(format!("You chose: {words}")));
        (!words.is_empty()).then(|| (vertex, Mark { badge, description, ..Mark::default() }))
    };
    game.vertices().zip(answer).filter_map(mark).collect()
}

/// The edges that the machine takes in any state.
fn chosen_moves(table: MachineTable<'_>) -> Marks {
    let mut moves = Vec::new();
    for from in table.game.vertices().filter(|&vertex| table.has_choice(vertex)) {
        let chosen = (0..table.states).filter_map(|state| table.chosen(state, from));
        moves.extend(chosen.map(|to| OptimalMove {
            player: table.player,
            from,
            to,
            when: When::Always,
        }));
    }
    moves.dedup();
    move_marks(table.game, &moves, "chosen move")
}

/// Rings a set's vertices, and numbers an attractor's rounds.
fn lighting(finding: &Finding, game: &Game) -> Marks {
    let mark = |(name, round): &(String, Option<u32>)| {
        let badge =
            round.map(|round| if round == 0 { "target".into() } else { format!("round {round}") });
        let description =
            Some(format!("Highlighted by the lesson {}", badge.as_deref().unwrap_or_default()));
        Some((
            game.find(name)?,
            Mark { class: "lesson-lit".into(), badge, description, ..Mark::default() },
        ))
    };
    finding.vertices.iter().filter_map(mark).collect()
}

fn marked(game: &Game, names: &[String]) -> Marks {
    let mark = Mark {
        class: "lesson-marked".into(),
        description: Some("Marked".into()),
        ..Mark::default()
    };
    names.iter().filter_map(|name| Some((game.find(name)?, mark.clone()))).collect()
}

fn duel_marks(duel: &Duel) -> Marks {
    let mark = |class: &str, badge: Option<&str>, description: &str| Mark {
        class: class.into(),
        badge: badge.map(String::from),
        description: Some(description.into()),
        ..Mark::default()
    };
    let options =
        duel.options().into_iter().map(|to| (to, mark("lesson-option", None, "You can move here")));
    let marks = options
        .chain([(duel.vertex(), mark("lesson-marked", Some("token"), "The token is here"))])
        .collect();
    // The colours are those of best play, and the machine is not at its best.
    Marks { replace_answers: true, ..marks }
}
