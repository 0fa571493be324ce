//! A sheet of exercises and its key, up to the syntax.

use casement::internal::format::game;
use casement::internal::format::link::{Link, Source};
use casement::internal::game::Sketch;
use casement::internal::solve::{Solution, solve};

use super::drill::{Drill, Prose};
use super::generate::generate;
use super::sheet_plan::SheetPlan;
use super::topic::{Level, PracticeTopic};
use crate::lessons::text::{Paragraph, Piece};

const CONVENTIONS: &str = "Player 1 (she) moves at circles, Player 2 (he) at boxes, and chance at diamonds. \
    An edge shows its payoff, and its probability after p. A window opens at every step, \
    and closes as soon as its payoffs add up to 0 or more. One that is still open after ℓ steps overruns.";

pub struct Sheet {
    number: u32,
    exercises: Vec<(Drill, Sketch)>,
    /// The address of the page, up to its `#`.
    page: String,
}

/// The sheet or the key, as it is to be set.
pub struct Handout {
    pub title: String,
    /// Under the title.
    pub lead: &'static str,
    pub has_name_line: bool,
    pub items: Vec<Item>,
}

pub struct Item {
    pub heading: String,
    pub paragraphs: Vec<Vec<Run>>,
    pub sketch: Sketch,
    /// Colours the figure.
    pub solution: Option<Solution>,
    /// The labels of the rows of a table to fill in, which has a column for each vertex.
    pub blank_rows: &'static [&'static str],
    pub link: Option<String>,
}

/// A stretch of a paragraph in one type.
pub enum Run {
    Plain(String),
    Bold(String),
    Vertex(String),
}

impl Sheet {
    /// `progress` hears how many exercises are made. The error is a cause.
    pub fn new(
        plan: &SheetPlan,
        page: &str,
        progress: &mut dyn FnMut(usize),
    ) -> Result<Self, String> {
        let mut exercises = Vec::new();
        for id in plan.drills() {
            progress(exercises.len());
            let drill = generate(id)?;
            let sketch = game::parse(&drill.game).sketch;
            exercises.push((drill, sketch));
        }
        Ok(Self { number: plan.number, exercises, page: page.into() })
    }

    /// It holds no answer, and no link to one.
    pub fn questions(&self) -> Handout {
        let item = |(index, (drill, sketch)): (usize, &(Drill, Sketch))| {
            let Prose { setting, question, .. } = &drill.prose;
            let on_paper =
                (drill.id.topic == PracticeTopic::Beat).then_some("Write down the play.");
            let lines = setting.iter().chain([question]).map(String::as_str).chain(on_paper);
            Item { blank_rows: blank_rows(drill), ..Item::new(index, drill, sketch, lines) }
        };
        let items = self.exercises.iter().enumerate().map(item).collect();
        Handout {
            title: format!("Window games: sheet {}", self.number),
            lead: CONVENTIONS,
            has_name_line: true,
            items,
        }
    }

    pub fn key(&self) -> Result<Handout, String> {
        let item = |(index, (drill, sketch)): (usize, &(Drill, Sketch))| {
            let lines = [drill.prose.answer.as_str(), &drill.prose.pitfalls];
            let is_coloured = !matches!(
                drill.id.topic,
                PracticeTopic::LeastWindow | PracticeTopic::Beat | PracticeTopic::Build
            );
            let game = sketch.to_game().ok().filter(|_| is_coloured);
            let solution = game
                .map(|game| solve(&game, &sketch.question))
                .transpose()
                .map_err(|error| error.to_string())?;
            let link = Some(format!(
                "{}#{}",
                self.page,
                Link { source: Source::Practice(drill.id.link()), ..Link::default() }.fragment()
            ));
            Ok(Item { solution, link, ..Item::new(index, drill, sketch, lines) })
        };
        Ok(Handout {
            title: format!("Window games: key to sheet {}", self.number),
            lead: "Each link opens its exercise in Casement, which checks other answers too.",
            has_name_line: false,
            items: self.exercises.iter().enumerate().map(item).collect::<Result<_, String>>()?,
        })
    }
}

impl Item {
    fn new<'a>(
        index: usize,
        drill: &Drill,
        sketch: &Sketch,
        lines: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        Self {
            heading: format!(
                "{}. {}, level {}",
                index + 1,
                drill.id.topic.title(),
                drill.id.level.number()
            ),
            paragraphs: lines.into_iter().map(runs).collect(),
            // The title names the seed, which would lead a student to the answer.
            sketch: Sketch {
                title: Some(format!("The game of exercise {}", index + 1)),
                ..sketch.clone()
            },
            solution: None,
            blank_rows: &[],
            link: None,
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.sketch.vertices.iter().map(|vertex| vertex.name.as_str())
    }
}

fn blank_rows(drill: &Drill) -> &'static [&'static str] {
    match drill.task.split(' ').next() {
        Some("regions") => &["region"],
        Some("values") => &["value"],
        Some("build") if drill.id.level == Level::One => &["move"],
        Some("build") => &["in 1: move", "next state", "in 2: move", "next state"],
        _ => &[],
    }
}

fn runs(line: &str) -> Vec<Run> {
    let run = |piece| match piece {
        Piece::Words(words) => Run::Plain(words),
        Piece::Fact { query, .. } => Run::Plain(query.to_string()),
        Piece::Term { words, punctuation, .. } => Run::Plain(words + &punctuation),
        Piece::Strong(words) => Run::Bold(words),
        Piece::Vertex(name) => Run::Vertex(name),
    };
    Paragraph::parse(line).unwrap_or_default().pieces.into_iter().map(run).collect()
}
