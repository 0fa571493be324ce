//! The job that writes a game, its answers or a machine in another format.

use std::rc::Rc;

use casement::internal::api::report::{SolveReport, to_json};
use casement::internal::format::{self, Exported, csv, dot, prism, svg, tikz};
use casement::internal::game::{Game, Limit, Player, Point, Sketch};
use casement::internal::reason::{BestPlay, OptimalMove};
use casement::internal::solve::{Depth, Solution, solve_with};
use casement::internal::strategy::{self, Effort, Machine, MachineFile};
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::{Module, as_json};
use crate::model::jobs::{Job, Reporter};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ExportFormat {
    Tikz,
    Svg,
    Png,
    Dot,
    Prism,
    Csv,
    Json,
}

impl ExportFormat {
    pub fn name(self) -> &'static str {
        match self {
            Self::Tikz => "TikZ",
            Self::Svg => "SVG",
            Self::Png => "PNG",
            Self::Dot => "DOT",
            Self::Prism => "PRISM",
            Self::Csv => "CSV",
            Self::Json => "JSON",
        }
    }

    pub fn is_figure(self) -> bool {
        matches!(self, Self::Tikz | Self::Svg | Self::Png)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Subject {
    Game,
    Answers,
    AnswersAndMoves,
    SmallestMachine(Player),
    Construction(Player),
    OwnMachine(#[serde(with = "as_json")] MachineFile),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Export {
    /// In the .game format.
    pub game: String,
    /// Where the canvas has the vertices, since the text may leave that open.
    pub positions: Rc<Vec<Point>>,
    pub adversarial: bool,
    pub format: ExportFormat,
    pub subject: Subject,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Written {
    /// Each file's extension and text. A PNG has none, since only the page can paint.
    pub files: Vec<(String, String)>,
    /// What a figure looks like, as SVG.
    pub picture: Option<String>,
    pub notes: Vec<String>,
}

impl Written {
    fn file(extension: &str, Exported { text, notes }: Exported) -> Self {
        Self { files: vec![(extension.into(), text)], picture: None, notes }
    }

    fn json(report: &impl Serialize) -> Self {
        Self::file("json", Exported { text: to_json(report), notes: Vec::new() })
    }
}

impl Job for Export {
    const NAME: &'static str = "export";
    const MODULE: Module = Module::Extras;
    type Output = Written;

    fn run(self, reporter: &mut Reporter<'_, Written>) -> Result<Written, String> {
        let parsed = format::game::parse(&self.game);
        if let Some(error) = parsed.errors.first() {
            return Err(format!("the game’s text has an error, on {error}"));
        }
        let sketch = &parsed.sketch;
        let mut written = match &self.subject {
            Subject::Game => self.write_game(sketch)?,
            Subject::Answers | Subject::AnswersAndMoves => self.write_answers(sketch, reporter)?,
            Subject::SmallestMachine(player) => {
                let game = self.played(sketch)?;
                let found = strategy::unforgiving(
                    &game,
                    &sketch.question,
                    *player,
                    Effort::suited_to(&game),
                );
                self.write_machine(&found.map_err(|error| error.to_string())?.machine, &game)?
            }
            Subject::Construction(player) => {
                let game = self.played(sketch)?;
                let machine = strategy::optimal_machine(&game, &sketch.question, *player);
                self.write_machine(&machine.map_err(|error| error.to_string())?, &game)?
            }
            Subject::OwnMachine(file) => {
                let game = self.played(sketch)?;
                self.write_machine(
                    &file.to_machine(&game).map_err(|error| error.to_string())?,
                    &game,
                )?
            }
        };
        if self.adversarial {
            written
                .notes
                .push("On the page Player 2 plays chance, and the file does not say so.".into());
        }
        Ok(written)
    }
}

impl Export {
    /// The game that the page's answers are about.
    fn played(&self, sketch: &Sketch) -> Result<Game, String> {
        whole(sketch).map(|game| if self.adversarial { game.adversarial() } else { game })
    }

    fn write_game(&self, sketch: &Sketch) -> Result<Written, String> {
        match self.format {
            ExportFormat::Dot => Ok(Written::file("dot", dot::write(sketch))),
            ExportFormat::Prism => {
                let start = sketch.start_vertex().unwrap_or_default();
                let (files, notes) = prism::write_files(&whole(sketch)?, &sketch.question, start);
                let files =
                    files.into_iter().map(|(extension, text)| (extension.into(), text)).collect();
                Ok(Written { files, picture: None, notes })
            }
            _ if sketch.vertices.is_empty() => Err("there is nothing to draw yet".into()),
            _ => self.draw_game(sketch, None, &[]),
        }
    }

    fn write_answers(
        &self,
        sketch: &Sketch,
        reporter: &mut Reporter<'_, Written>,
    ) -> Result<Written, String> {
        if self.format.is_figure() {
            Limit::DrawnVertices.check(sketch.vertices.len()).map_err(too_large)?;
        }
        let game = self.played(sketch)?;
        let solution = solve_with(&game, &sketch.question, Depth::Values, &mut |progress| {
            reporter.progress(progress)
        });
        let solution = solution.map_err(|error| error.to_string())?;
        let mut written = match self.format {
            ExportFormat::Csv => Written::file("csv", csv::write(&game, &solution)),
            ExportFormat::Json => {
                let start = sketch.start.unwrap_or_default();
                let report = SolveReport::new(
                    &game,
                    &sketch.question,
                    start,
                    &solution,
                    Depth::Values,
                    None,
                );
                Written {
                    notes: solution.coverage().gap().into_iter().collect(),
                    ..Written::json(&report)
                }
            }
            _ if self.subject == Subject::AnswersAndMoves => {
                let best =
                    BestPlay::new(&game, &sketch.question).map_err(|error| error.to_string())?;
                self.draw_game(sketch, Some(&solution), &best.moves(&game, &sketch.question))?
            }
            _ => self.draw_game(sketch, Some(&solution), &[])?,
        };
        written.notes.extend(
            solution.limit.map(|limit| format!("Some answers are left open: the work is {limit}.")),
        );
        Ok(written)
    }

    fn write_machine(&self, machine: &Machine, game: &Game) -> Result<Written, String> {
        if self.format.is_figure() {
            return self.draw(svg::machine(machine, game), || tikz::machine(machine, game));
        }
        Ok(Written::json(&MachineFile::of(machine, game)))
    }

    fn draw_game(
        &self,
        sketch: &Sketch,
        solution: Option<&Solution>,
        moves: &[OptimalMove],
    ) -> Result<Written, String> {
        let mut sketch = sketch.clone();
        sketch
            .vertices
            .iter_mut()
            .zip(&*self.positions)
            .for_each(|(vertex, &at)| vertex.position = Some(at));
        self.draw(svg::game_with_moves(&sketch, solution, moves), || {
            tikz::game_with_moves(&sketch, solution, moves)
        })
    }

    fn draw(
        &self,
        svg: Result<Exported, Limit>,
        tikz: impl Fn() -> Result<Exported, Limit>,
    ) -> Result<Written, String> {
        let svg = svg.map_err(too_large)?;
        let picture = Some(svg.text.clone());
        let written = match self.format {
            ExportFormat::Tikz => Written::file("tex", tikz().map_err(too_large)?),
            ExportFormat::Svg => Written::file("svg", svg),
            _ => Written { files: Vec::new(), picture: None, notes: svg.notes },
        };
        Ok(Written { picture, ..written })
    }
}

fn whole(sketch: &Sketch) -> Result<Game, String> {
    sketch.to_game().map_err(|problems| {
        format!("the game must be finished first: {}", problems[0].cause(sketch))
    })
}

fn too_large(limit: Limit) -> String {
    format!("the figure would be {limit}. DOT takes a game of any size, and JSON a machine")
}
