//! What a step draws at one moment: its game with marks, and the pictures beside it.

use casement::internal::format::figure::{Palette, claim_label};
use casement::internal::format::panel::{Panel, PanelPicture};
use casement::internal::format::svg;
use casement::internal::format::tikz::{self, POINTS_PER_UNIT};
use casement::internal::game::number::counted;
use casement::internal::game::{Game, Limit, Point, Sketch, player_label};
use casement::internal::solve::{Solution, solve};

use super::board::Board;
use super::marks::figure_marks;
use super::notes::Notes;
use super::text::{Block, Role, Run, sentence_runs};
use crate::lessons::evaluate::{Cause, Exhibit, FoundVertex, MachineExhibit};

/// A machine with more states is not legible on a slide.
const MOST_STATES: usize = 12;
/// The least width of a caption, the width of one of its characters, and the height of one of its
/// lines, in points.
const CAPTION_WIDTH: f64 = 90.0;
const CAPTION_CHARACTER: f64 = 4.2;
const CAPTION_LINE: f64 = 10.0;

/// What is to be drawn.
pub(super) struct Subject<'a> {
    pub board: &'a Board,
    /// Whether the vertices show the solver's answers.
    pub shows_answers: bool,
    pub exhibits: Vec<Exhibit>,
    /// The members of a set that is highlighted.
    pub ringed: Vec<FoundVertex>,
    /// Whether the token stands on the start vertex.
    pub has_token: bool,
}

/// What has been drawn.
#[derive(Clone)]
pub struct Scene {
    pub(super) game: Figure,
    pub(super) pictures: Vec<Picture>,
}

/// A figure in both of its formats.
#[derive(Clone)]
pub(super) struct Figure {
    pub svg: String,
    pub tikz: tikz::Picture,
    /// Its size in TikZ, in points.
    pub size: Point,
}

/// A figure beside the game.
#[derive(Clone)]
pub(super) struct Picture {
    pub caption: Vec<Run>,
    pub figure: Figure,
}

impl Figure {
    fn new(svg: String, tikz: tikz::Picture) -> Self {
        let size = svg_size(&svg).unwrap_or(Point::new(1.0, 1.0)) * POINTS_PER_UNIT;
        Self { svg, tikz, size }
    }
}

fn svg_size(svg: &str) -> Option<Point> {
    let document = roxmltree::Document::parse(svg).ok()?;
    let length = |name| document.root_element().attribute(name)?.parse().ok();
    Some(Point::new(length("width")?, length("height")?))
}

impl Scene {
    /// The game's figure, and then the others.
    pub(super) fn tikz_pictures(&self) -> impl Iterator<Item = &tikz::Picture> {
        let others = self.pictures.iter().map(|picture| &picture.figure.tikz);
        [&self.game.tikz].into_iter().chain(others)
    }
}

impl Picture {
    /// Roughly the room that the figure takes with its caption, in points.
    pub fn size(&self) -> Point {
        let width = self.figure.size.x.max(CAPTION_WIDTH);
        let characters: usize = self.caption.iter().map(Run::length).sum();
        let lines = (characters as f64 * CAPTION_CHARACTER / width).ceil();
        Point::new(width, self.figure.size.y + lines * CAPTION_LINE)
    }
}

impl Subject<'_> {
    /// What the exhibits say in words: a reason's headline and its captions.
    pub fn captions(&self, role: Role) -> Vec<Block> {
        let mut blocks = Vec::new();
        for exhibit in &self.exhibits {
            let Exhibit::Reason(_, question, reason) = exhibit else { continue };
            let mut headline = sentence_runs(&reason.headline);
            let asked = &self.board.scenario.question;
            let has_same_window =
                asked.kind().has_window_length() && asked.window == question.window;
            if question.kind().has_window_length() && !has_same_window {
                headline.insert(0, Run::Bold(format!("With ℓ = {}: ", question.window)));
            }
            blocks.push(Block::paragraph(role, headline));

            for (index, caption) in reason.captions.iter().enumerate() {
                let mut runs = vec![Run::Bold(claim_label(index)), Run::plain(" ")];
                runs.extend(sentence_runs(&caption.text));
                blocks.push(Block::paragraph(role, runs));
            }
            blocks.extend(reason.summary.iter().map(|summary| Block::of_sentence(role, summary)));
        }
        blocks
    }

    /// Fails if the game is too large to draw.
    pub fn draw(&self, notes: &mut Notes) -> Result<Scene, Cause> {
        let too_large = |limit| format!("a figure is {limit}");
        let game = self.game_figure(notes).map_err(too_large)?;
        let picture = |exhibit| picture(exhibit, self.board.game(), notes);
        Ok(Scene { game, pictures: self.exhibits.iter().filter_map(picture).collect() })
    }

    fn game_figure(&self, notes: &mut Notes) -> Result<Figure, Limit> {
        // The title of an exercise's game names its seed, which would lead to the answer.
        let mut sketch = Sketch { title: None, ..self.board.sketch.clone() };
        for (vertex, drawn) in self.board.game().vertices().zip(&mut sketch.vertices) {
            drawn.owner = self.board.game().owner(vertex);
        }
        let solution = self.solution(notes);
        let mut marks = figure_marks(self.board.game(), &self.exhibits, &self.ringed);
        if self.has_token
            && let Some(start) = sketch.start_vertex()
        {
            marks.vertex(start).has_token = true;
        }

        let names = sketch.vertices.iter().map(|vertex| &vertex.name);
        for text in names.chain(marks.vertices.values().flat_map(|mark| &mark.word)) {
            notes.check_figure_text(text);
        }
        let svg = svg::marked_game(&sketch, solution.as_ref(), &marks, Palette::Colour)?;
        Ok(Figure::new(svg.text, tikz::game_picture(&sketch, solution.as_ref(), &marks)?))
    }

    fn solution(&self, notes: &mut Notes) -> Option<Solution> {
        if !self.shows_answers {
            return None;
        }
        let solved = solve(self.board.game(), &self.board.scenario.question);
        solved.inspect_err(|error| notes.add(format!("The game is not solved: {error}."))).ok()
    }
}

/// The part of an exhibit that stands beside the game.
fn picture(exhibit: &Exhibit, game: &Game, notes: &mut Notes) -> Option<Picture> {
    let mut panel = match exhibit {
        Exhibit::Window(path) => Panel::of(PanelPicture::Window(path.clone())),
        Exhibit::Table(table) => Panel::of(PanelPicture::Table(table.table())),
        Exhibit::Reason(_, question, reason) => {
            Panel::of_example(reason.examples.first()?, game, question)?
        }
        Exhibit::Machine(machine) => return machine_picture(machine, game, notes),
        Exhibit::Edges(_) | Exhibit::Labels(_) | Exhibit::Dimmed(_) | Exhibit::Moves(_) => {
            return None;
        }
    };

    // A panel's own heading would make a small plot as wide as a paragraph.
    let caption = panel.above.drain(..).flat_map(|heading| sentence_runs(&heading.text)).collect();
    let panels = [panel];
    let svg = svg::panels("A picture of the step", &panels, Palette::Colour);
    Some(Picture { caption, figure: Figure::new(svg, tikz::panels_picture(&panels)) })
}

/// A machine's diagram. One with a single state has none, since its moves on the game say all.
fn machine_picture(exhibit: &MachineExhibit, game: &Game, notes: &mut Notes) -> Option<Picture> {
    let machine = &exhibit.pared;
    let states = counted(machine.states.len(), "state", "states");
    if machine.states.len() == 1 {
        return None;
    }
    for state in &machine.states {
        notes.check_figure_text(&state.name);
    }

    let diagram = || {
        let svg = svg::machine(machine, game, Palette::Colour).ok()?;
        Some(Figure::new(svg.text, tikz::machine_picture(machine, game).ok()?))
    };
    let figure = if machine.states.len() <= MOST_STATES { diagram() } else { None };
    let Some(figure) = figure else {
        notes.add(format!("A machine with {states} is too large to draw. Only its moves are."));
        return None;
    };

    let kind = if exhibit.is_own { "machine" } else { "optimal machine" };
    let title = format!("{}’s {kind} has {states}. ", player_label(machine.player));
    let caption = vec![Run::Bold(title), Run::plain(MachineExhibit::HOW_TO_READ)];
    Some(Picture { caption, figure })
}
