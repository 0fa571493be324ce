//! The plan of a game's figure: its scene, with the answers, the optimal moves and a legend.

use super::MARGIN;
use super::legend::{self, LegendEntry};
use super::notes::{quoted_list, shortened_names};
use super::style::{Pill, VertexStyle};
use crate::drawing::{self, NameLabel, Rect, Scene, note_size};
use crate::game::{Limit, Player, Point, Sketch, SketchEdge, number};
use crate::reason::OptimalMove;
use crate::solve::{Scale, Solution, VertexAnswer};
use crate::verify::Coverage;

/// The greatest width or height of a layout that is kept. TeX cannot measure much more, and nobody
/// could read it.
pub const LARGEST_LAYOUT: f64 = 12_000.0;

const CAPTION_NOTE: &str = "The figure does not state the question. Give it in the caption.";
const NEW_LAYOUT_NOTE: &str =
    "The vertices were too far apart for a figure, so it has a new layout.";
const MEMORY_NOTE: &str =
    "Some moves depend on memory. Their states are those of the optimal machine on the page.";

/// Everything that a game's figure shows, in no particular format.
pub struct GamePlan {
    pub scene: Scene,
    /// The style of each vertex.
    pub styles: Vec<VertexStyle>,
    /// For each edge, the player whose optimal move it is.
    pub movers: Vec<Option<Player>>,
    pub move_notes: Vec<MoveNote>,
    pub legend: Vec<LegendEntry>,
    /// The rectangle that holds the drawing and the legend, with a margin.
    pub bounds: Rect,
    /// What the user should know about the figure, in whole sentences. These are not drawn.
    pub notes: Vec<String>,
}

/// The text beside an optimal move that names the memory states in which it is played.
pub struct MoveNote {
    pub centre: Point,
    pub player: Player,
    pub text: String,
}

/// The title of a game's figure.
pub fn game_title(sketch: &Sketch) -> &str {
    sketch.title.as_deref().unwrap_or("A game")
}

impl GamePlan {
    /// Plans a figure that shows the answers of `solution`, if there is one, and marks `moves`.
    /// Fails if the game is too large to draw.
    pub fn new(
        sketch: &Sketch,
        solution: Option<&Solution>,
        moves: &[OptimalMove],
    ) -> Result<Self, Limit> {
        Limit::DrawnVertices.check(sketch.vertices.len())?;
        Limit::DrawnEdges.check(sketch.edges.len())?;
        let mut notes = vec![CAPTION_NOTE.to_owned()];

        let mut centres = drawing::positions(sketch);
        if is_too_spread_out(&centres) {
            centres = drawing::tidy(sketch);
            notes.push(NEW_LAYOUT_NOTE.into());
        }
        let scene = Scene::new(sketch, &centres);

        let answers = solution.map(Solution::vertices).unwrap_or_default();
        let scale = solution.and_then(Solution::scale);
        let styles = vertex_styles(sketch, &scene, answers, scale.as_ref());

        let edge_moves: Vec<_> = sketch.edges.iter().map(|edge| move_along(edge, moves)).collect();
        let movers: Vec<_> = edge_moves.iter().map(|it| it.map(|optimal| optimal.player)).collect();
        let move_notes = place_move_notes(&scene, &edge_moves);
        if !move_notes.is_empty() {
            notes.push(MEMORY_NOTE.into());
        }

        let coverage = solution.map(Solution::coverage);
        notes.extend(coverage.and_then(Coverage::gap));
        notes.extend(notes_on_shortening(sketch, &scene, answers));

        let drawn = drawn_bounds(&scene, &styles, &move_notes);
        let mut legend = legend::entries(&styles, scale.as_ref(), &movers, coverage);
        legend::place_below(&mut legend, drawn);
        let legend_corners = legend.iter().map(LegendEntry::bottom_right);
        let bounds = Rect::around(legend_corners.chain([drawn.min, drawn.max])).grown(MARGIN);

        Ok(Self { scene, styles, movers, move_notes, legend, bounds, notes })
    }

    /// The values that are written beside vertices.
    pub fn pills(&self) -> impl Iterator<Item = &Pill> {
        self.styles.iter().filter_map(|style| style.pill.as_ref())
    }

    /// The tail and tip of the arrow that marks the start vertex.
    pub fn start_arrow(&self) -> Option<(Point, Point)> {
        self.scene.vertices.iter().find_map(|vertex| vertex.start_arrow)
    }
}

fn is_too_spread_out(centres: &[Point]) -> bool {
    let bounds = Rect::around(centres.iter().copied());
    bounds.width().max(bounds.height()) > LARGEST_LAYOUT
}

/// `answers` is empty for a figure that shows none.
fn vertex_styles(
    sketch: &Sketch,
    scene: &Scene,
    answers: &[VertexAnswer],
    scale: Option<&Scale>,
) -> Vec<VertexStyle> {
    let shows_targets = sketch.question.kind().has_target();
    let mut styles = Vec::new();
    for (id, figure) in sketch.ids().zip(&scene.vertices) {
        let mut style = match answers.get(id.index()) {
            Some(answer) => VertexStyle::of_answer(answer, scale, figure.badge),
            None => VertexStyle::default(),
        };
        style.is_target = shows_targets && sketch.question.is_target(id);
        styles.push(style);
    }
    styles
}

fn move_along<'a>(edge: &SketchEdge, moves: &'a [OptimalMove]) -> Option<&'a OptimalMove> {
    moves.iter().find(|optimal| optimal.from == edge.from && optimal.to == edge.to)
}

/// A note for each move that is played only in some states. `edge_moves` has the optimal move, if
/// any, along each edge.
fn place_move_notes(scene: &Scene, edge_moves: &[Option<&OptimalMove>]) -> Vec<MoveNote> {
    let mut notes = Vec::new();
    let mut edges_and_sizes = Vec::new();
    for (edge, optimal) in edge_moves.iter().enumerate() {
        let Some(optimal) = optimal else { continue };
        let Some(text) = optimal.label() else { continue };
        edges_and_sizes.push((edge, note_size(&text)));
        notes.push(MoveNote { centre: Point::ORIGIN, player: optimal.player, text });
    }

    for (note, centre) in notes.iter_mut().zip(scene.place_notes(&edges_and_sizes)) {
        note.centre = centre;
    }
    notes
}

/// The rectangle that holds all but the legend. Room kept for a value counts only if it is used.
fn drawn_bounds(scene: &Scene, styles: &[VertexStyle], move_notes: &[MoveNote]) -> Rect {
    let mut bounds = scene.bounds_without_badges();
    for pill in styles.iter().filter_map(|style| style.pill.as_ref()) {
        bounds = bounds.union(pill.rect);
    }
    for note in move_notes {
        bounds = bounds.union(Rect::centred(note.centre, note_size(&note.text)));
    }
    bounds
}

/// The notes on the names, values and labels that the figure does not show in full.
fn notes_on_shortening(sketch: &Sketch, scene: &Scene, answers: &[VertexAnswer]) -> Vec<String> {
    let mut notes = Vec::new();

    let names = sketch.vertices.iter().map(|vertex| vertex.name.as_str());
    notes.extend(shortened_names(names.filter(|name| NameLabel::shortens(name))));

    let is_shown_exactly =
        if sketch.question.is_expected() { number::is_brief_payoff } else { number::is_brief };
    let mut with_rounded_value = Vec::new();
    for (vertex, answer) in sketch.vertices.iter().zip(answers) {
        if answer.value.as_ref().is_some_and(|value| !is_shown_exactly(value)) {
            with_rounded_value.push(vertex.name.as_str());
        }
    }
    if let Some(names) = quoted_list(with_rounded_value) {
        notes.push(format!("The value is rounded at {names}. CSV and JSON have it exactly."));
    }

    let rounded_labels = scene.edge_labels().filter(|label| label.is_rounded()).count();
    if rounded_labels > 0 {
        let edges = number::counted(rounded_labels, "edge", "edges");
        notes.push(format!("Long numbers are rounded on {edges}."));
    }
    notes
}
