//! A game as SVG, either as a file or as an element of the page's HTML.

use super::fills::{self, fill};
use super::parts::{
    self, ArrowStyle, OPTIMAL_MOVE_WIDTH, bold_span, bold_text, italic_text, name_markup, paint,
    path, text, title,
};
use super::xml::{XmlElement, escaped};
use crate::drawing::{self, EdgeLabel, LABEL_SIZE, NOTE_TEXT_SIZE, VertexFigure, rounded};
use crate::format::Exported;
use crate::format::figure::{
    Colour, GamePlan, LegendEntry, MoveNote, Pill, Sample, TARGET_GAP, VertexStyle, game_title,
};
use crate::game::{Limit, Point, Sketch};
use crate::reason::OptimalMove;
use crate::solve::Solution;

/// An SVG file of the game, which shows the answers if a solution is given. Fails if the game is
/// too large to draw.
pub fn game(sketch: &Sketch, solution: Option<&Solution>) -> Result<Exported, Limit> {
    game_with_moves(sketch, solution, &[])
}

/// Like [`game`], with the optimal moves marked.
pub fn game_with_moves(
    sketch: &Sketch,
    solution: Option<&Solution>,
    moves: &[OptimalMove],
) -> Result<Exported, Limit> {
    let plan = GamePlan::new(sketch, solution, moves)?;
    let text = parts::document(game_title(sketch), plan.bounds, &elements(sketch, &plan));
    Ok(Exported { text, notes: plan.notes })
}

/// An unsolved game to stand in the page's HTML, in the colours of the page's theme. It is framed
/// by the bounds of its scene, and has no start arrow.
pub fn themed_game(sketch: &Sketch) -> Result<String, Limit> {
    let mut plan = GamePlan::new(sketch, None, &[])?;
    for vertex in &mut plan.scene.vertices {
        vertex.start_arrow = None;
    }
    let frame = plan.scene.bounds;
    let [x, y, width, height] =
        [frame.min.x, frame.min.y, frame.width(), frame.height()].map(rounded);

    let title = title(game_title(sketch));
    let style = XmlElement::new("style").containing(&theme_rules());
    let body = XmlElement::new("g")
        .with("fill", paint(Colour::Ink))
        .containing(&elements(sketch, &plan).concat());

    let root = XmlElement::new("svg")
        .with("class", "themed")
        .with("viewBox", format!("{x} {y} {width} {height}"));
    Ok(parts::with_root_attributes(root).containing(&format!("{title}{style}{body}")))
}

/// CSS that replaces each colour of the light theme by the page's variable for it.
fn theme_rules() -> String {
    let mut rules = String::new();
    for colour in Colour::ALL {
        let light = paint(colour);
        let variable = colour.css_variable();
        for key in ["fill", "stroke", "stop-color"] {
            rules += &format!(r#".themed [{key}="{light}"]{{{key}:var({variable})}}"#);
        }
    }
    rules
}

/// The figure's elements, from back to front.
fn elements(sketch: &Sketch, plan: &GamePlan) -> Vec<String> {
    let mut elements = vec![fills::definitions(&plan.styles)];

    for (edge, mover) in plan.scene.edges.iter().zip(&plan.movers) {
        let style = mover.map_or(ArrowStyle::Plain, ArrowStyle::Optimal);
        elements.push(parts::arrow(edge.curve, edge.arrowhead, style));
    }
    if let Some((tail, tip)) = plan.start_arrow() {
        elements.push(parts::start_arrow(tail, tip));
    }
    for (index, figure) in plan.scene.vertices.iter().enumerate() {
        elements.push(vertex(&sketch.vertices[index].name, figure, &plan.styles[index]));
    }

    elements.extend(plan.scene.edge_labels().map(edge_label));
    elements.extend(plan.pills().map(pill));
    elements.extend(plan.move_notes.iter().map(move_note));
    elements.extend(plan.legend.iter().map(legend_entry));
    elements
}

/// A group with the vertex's shape and name. Its tooltip is the whole name.
fn vertex(whole_name: &str, figure: &VertexFigure, style: &VertexStyle) -> String {
    let outline = |grow: f64, fill: &str, stroke: Colour, stroke_width: f64| {
        path(&drawing::outline(figure.owner, grow))
            .with("fill", fill)
            .with("stroke", paint(stroke))
            .with("stroke-width", stroke_width)
            .with("stroke-linejoin", "round")
            .empty()
    };

    let mut content = title(whole_name);
    content += &outline(0.0, &fill(style), Colour::Ink, 1.8);
    if style.is_target {
        content += &outline(-TARGET_GAP, "none", style.ink(), 1.3);
    }
    content += &vertex_name(figure, style);

    let translation = format!("translate({})", figure.centre);
    XmlElement::new("g").with("transform", translation).containing(&content)
}

/// The name, relative to the vertex's centre.
fn vertex_name(figure: &VertexFigure, style: &VertexStyle) -> String {
    let name = &figure.name;
    let colour = if name.is_inside() { style.ink() } else { Colour::Ink };
    // Lower-case letters look centred when they sit higher than digits would.
    let centre = name.offset - Point::new(0.0, name.size * 0.1);

    let markup = name_markup(&name.base, name.subscript.as_deref(), name.size);
    italic_text(centre, name.size).with("fill", paint(colour)).containing(&markup)
}

/// The payoff in bold and then the probability, with a halo that hides any line behind them.
fn edge_label(label: &EdgeLabel) -> String {
    let payoff = bold_span().with("fill", paint(Colour::Ink)).containing(&escaped(&label.payoff));
    let probability = escaped(&label.after_payoff());

    text(label.centre, LABEL_SIZE)
        .with("fill", paint(Colour::Edge))
        .with("stroke", paint(Colour::Paper))
        .with("stroke-width", 3)
        .with("stroke-linejoin", "round")
        .with("paint-order", "stroke")
        .containing(&(payoff + &probability))
}

fn pill(pill: &Pill) -> String {
    let rect = pill.rect;
    let [x, y, width, height] = [rect.min.x, rect.min.y, rect.width(), rect.height()].map(rounded);
    let background = parts::rect(x, y, width, height)
        .with("rx", height / 2.0)
        .with("fill", paint(Colour::Pill))
        .empty();
    let value = bold_text(rect.centre(), Pill::TEXT_SIZE)
        .with("fill", paint(Colour::Sure))
        .containing(&escaped(&pill.text));
    background + &value
}

fn move_note(note: &MoveNote) -> String {
    bold_text(note.centre, NOTE_TEXT_SIZE)
        .with("fill", paint(Colour::of_move(note.player)))
        .containing(&escaped(&note.text))
}

fn legend_entry(entry: &LegendEntry) -> String {
    let sample = match &entry.sample {
        Sample::Disc(style) => parts::circle(entry.centre, Sample::RADIUS, &fill(style), 1.0),
        Sample::Move(player) => {
            let [left, right] = entry.line_ends();
            path(&format!("M{left} L{right}"))
                .with("stroke", paint(Colour::of_move(*player)))
                .with("stroke-width", OPTIMAL_MOVE_WIDTH)
                .empty()
        }
        Sample::Warning => {
            bold_text(entry.centre, LegendEntry::TEXT_SIZE).containing(Sample::WARNING_SIGN)
        }
    };
    let meaning = text(entry.text_start(), LegendEntry::TEXT_SIZE)
        .with("text-anchor", "start")
        .containing(&entry.text);
    sample + &meaning
}
