//! A game as a TikZ picture.

use super::picture::{NodeArrow, POINTS_PER_UNIT, Picture, colour_name};
use super::text::{escaped, name_markup, printable, spelling_note};
use crate::drawing::{EdgeLabel, LABEL_SIZE, NOTE_TEXT_SIZE, VertexFigure, half_height, rounded};
use crate::format::Exported;
use crate::format::figure::{
    Colour, GamePlan, LegendEntry, MoveNote, Pill, Sample, TARGET_GAP, VertexStyle, game_title,
};
use crate::game::{Limit, Owner, Player, Point, Sketch};
use crate::reason::OptimalMove;
use crate::solve::{Region, Solution};

/// A TikZ picture of the game, which shows the answers if a solution is given. Fails if the game is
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
    // The plan checks this too, but only after the sketch has been copied.
    Limit::DrawnVertices.check(sketch.vertices.len())?;
    let plan = GamePlan::new(&with_printable_names(sketch), solution, moves)?;
    let text = draw(sketch, &plan).finish(game_title(sketch));

    let mut notes = plan.notes;
    notes.extend(spelling_note(sketch.vertices.iter().map(|vertex| vertex.name.as_str())));
    Ok(Exported { text, notes })
}

fn with_printable_names(sketch: &Sketch) -> Sketch {
    let mut renamed = sketch.clone();
    for vertex in &mut renamed.vertices {
        vertex.name = printable(&vertex.name);
    }
    renamed
}

fn draw(sketch: &Sketch, plan: &GamePlan) -> Picture {
    let mut picture = Picture::new(plan.bounds);

    for (index, (figure, style)) in plan.scene.vertices.iter().zip(&plan.styles).enumerate() {
        add_vertex(&mut picture, index, figure, style);
        add_vertex_name(&mut picture, figure, style);
    }
    add_edges(&mut picture, sketch, plan);
    if let Some((tail, tip)) = plan.start_arrow() {
        picture.add_start_arrow(tail, tip);
    }

    for label in plan.scene.edge_labels() {
        add_edge_label(&mut picture, label);
    }
    for pill in plan.pills() {
        add_pill(&mut picture, pill);
    }
    for note in &plan.move_notes {
        add_move_note(&mut picture, note);
    }
    for entry in &plan.legend {
        add_legend_entry(&mut picture, entry);
    }
    picture
}

/// A closed shape that can be filled.
struct FillArea {
    centre: Point,
    /// The outline as a TikZ path around the origin.
    path: String,
    half_height: f64,
}

impl FillArea {
    fn of_vertex(figure: &VertexFigure) -> Self {
        let half = half_height(figure.owner);
        let path = match figure.owner {
            Owner::Player1 => format!("(0,0) {}", circle(half)),
            Owner::Player2 => format!("(-{half},-{half}) rectangle ({half},{half})"),
            Owner::Chance => {
                format!("(0,-{half}) -- ({half},0) -- (0,{half}) -- (-{half},0) -- cycle")
            }
        };
        Self { centre: figure.centre, path, half_height: half }
    }

    fn disc(centre: Point, radius: f64) -> Self {
        Self { centre, path: format!("(0,0) {}", circle(radius)), half_height: radius }
    }
}

/// The path operation for a circle whose radius is in units of the canvas.
fn circle(radius: f64) -> String {
    format!("circle ({}pt)", radius * POINTS_PER_UNIT)
}

/// Fills an area in a style, and returns what to append to the options of the area's outline.
///
/// A fill of one colour is just such an option. A level or hatching is painted here, and then the
/// outline needs no option.
fn add_fill(picture: &mut Picture, area: &FillArea, style: &VertexStyle) -> String {
    let background = colour_name(style.fill());
    if let Some(percent) = style.shade {
        return format!(", fill={}!{percent}!{background}", colour_name(Colour::Level));
    }
    let foreground = match style.region {
        Some(Region::Positive) => level_command(style.level, area.half_height),
        Some(Region::Lost) => hatch_command(),
        _ => return format!(", fill={background}"),
    };

    let at = picture.coordinate(area.centre);
    let path = &area.path;
    picture.add_line(&format!(
        r"\begin{{scope}}[shift={{{at}}}] \clip {path}; \fill[{background}] {path};"
    ));
    picture.add_line(&format!(r"  {foreground} \end{{scope}}"));
    String::new()
}

/// Fills this percentage of a square around the origin, from the bottom. `half` is half its side.
fn level_command(percent: u8, half: f64) -> String {
    let top = rounded(half - 2.0 * half * f64::from(percent) / 100.0);
    let colour = colour_name(Colour::Level);
    format!(r"\fill[{colour}] (-{half},{top}) rectangle ({half},{half});")
}

/// Draws diagonal lines across an area around the origin that is larger than any vertex.
fn hatch_command() -> String {
    let colour = colour_name(Colour::Hatch);
    let line = format!(r"\draw[{colour}, line width=0.7pt] (\x,35) -- ++(70,-70);");
    format!(r"\foreach \x in {{-80,-70,...,10}} {line}")
}

fn add_vertex(picture: &mut Picture, index: usize, figure: &VertexFigure, style: &VertexStyle) {
    let at = picture.coordinate(figure.centre);
    let shape = match figure.owner {
        Owner::Player1 => "player1",
        Owner::Player2 => "player2",
        Owner::Chance => "chance",
    };
    let fill = add_fill(picture, &FillArea::of_vertex(figure), style);
    picture.add_line(&format!(r"\node[{shape}{fill}] (n{index}) at {at} {{}};"));

    if style.is_target {
        // A diamond is a rotated box, so its node has the size of a box.
        let outer_size = if figure.owner == Owner::Player1 { 48.0 } else { 44.0 };
        let size = (outer_size - 2.0 * TARGET_GAP) * POINTS_PER_UNIT;
        let ink = colour_name(style.ink());
        let options = format!("{shape}, draw={ink}, line width=0.65pt, minimum size={size}pt");
        picture.add_line(&format!(r"\node[{options}] at {at} {{}};"));
    }
}

fn add_vertex_name(picture: &mut Picture, figure: &VertexFigure, style: &VertexStyle) {
    let name = &figure.name;
    let is_on_dark_fill = name.is_inside() && style.ink() != Colour::Ink;
    let options =
        if is_on_dark_fill { format!("text={}", colour_name(style.ink())) } else { String::new() };

    let markup = name_markup(&name.base, name.subscript.as_deref());
    picture.add_text(&options, name.size, figure.centre + name.offset, &markup);
}

fn add_edges(picture: &mut Picture, sketch: &Sketch, plan: &GamePlan) {
    for (index, edge) in sketch.edges.iter().enumerate() {
        let options = match plan.movers[index] {
            Some(player) => format!("move, {}", optimal_move_options(player)),
            None => "move".into(),
        };
        let figure = &plan.scene.edges[index];
        let arrow = NodeArrow {
            from: edge.from.index(),
            to: edge.to.index(),
            source_centre: plan.scene.vertices[edge.from.index()].centre,
            route: figure.route,
            curve: figure.curve,
            tip: figure.arrowhead[0],
        };
        picture.add_arrow(&options, &arrow);
    }
}

fn optimal_move_options(player: Player) -> String {
    format!("optimal, draw={}", colour_name(Colour::of_move(player)))
}

fn bold_options(colour: Colour) -> String {
    format!("bold, text={}", colour_name(colour))
}

/// Adds the payoff in bold, followed by the probability in a lighter weight.
fn add_edge_label(picture: &mut Picture, label: &EdgeLabel) {
    let mut markup = escaped(&label.payoff);
    if label.probability.is_some() {
        let colour = colour_name(Colour::Edge);
        let probability = escaped(&label.after_payoff());
        markup += &format!(r"\textcolor{{{colour}}}{{\mdseries\unboldmath {probability}}}");
    }

    picture.add_text("bold", LABEL_SIZE, label.centre, &markup);
}

fn add_pill(picture: &mut Picture, pill: &Pill) {
    let fill = colour_name(Colour::Pill);
    let radius = rounded(pill.rect.height() * POINTS_PER_UNIT / 2.0);
    let top_left = picture.coordinate(pill.rect.min);
    let bottom_right = picture.coordinate(pill.rect.max);
    picture.add_line(&format!(
        r"\fill[{fill}, rounded corners={radius}pt] {top_left} rectangle {bottom_right};"
    ));

    let options = bold_options(Colour::Sure);
    picture.add_text(&options, Pill::TEXT_SIZE, pill.rect.centre(), &escaped(&pill.text));
}

fn add_move_note(picture: &mut Picture, note: &MoveNote) {
    let options = bold_options(Colour::of_move(note.player));
    picture.add_text(&options, NOTE_TEXT_SIZE, note.centre, &escaped(&note.text));
}

fn add_legend_entry(picture: &mut Picture, entry: &LegendEntry) {
    let size = LegendEntry::TEXT_SIZE;
    match &entry.sample {
        Sample::Disc(style) => {
            let fill = add_fill(picture, &FillArea::disc(entry.centre, Sample::RADIUS), style);
            let ink = colour_name(Colour::Ink);
            let at = picture.coordinate(entry.centre);
            let circle = circle(Sample::RADIUS);
            picture.add_line(&format!(r"\path[draw={ink}{fill}] {at} {circle};"));
        }
        Sample::Move(player) => {
            let options = optimal_move_options(*player);
            let [left, right] = entry.line_ends().map(|end| picture.coordinate(end));
            picture.add_line(&format!(r"\draw[{options}] {left} -- {right};"));
        }
        Sample::Warning => picture.add_text("sans", size, entry.centre, Sample::WARNING_SIGN),
    }
    picture.add_text("sans, anchor=mid west", size, entry.text_start(), &escaped(&entry.text));
}
