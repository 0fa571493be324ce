//! A Mealy machine as a TikZ picture.

use super::picture::{NodeArrow, POINTS_PER_UNIT, Picture};
use super::text::{comment, escaped, printable, spelling_note, typeset_name};
use crate::drawing::{ArrowFigure, ArrowLabel, StateFigure, rounded};
use crate::format::Exported;
use crate::format::figure::{ArrowPlan, MachinePlan, write_label_line};
use crate::game::{Game, Limit};
use crate::strategy::{Machine, State};

/// The font size of a label.
const LABEL_TEXT_SIZE: f64 = ArrowLabel::SIZE + 1.0;

/// A TikZ picture of the machine's diagram. Fails if the machine is too large to draw.
pub fn machine(machine: &Machine, game: &Game) -> Result<Exported, Limit> {
    let plan = MachinePlan::new(machine, game, printable)?;
    let scene = &plan.scene;

    let mut picture = Picture::new(plan.bounds);
    for (index, (figure, state)) in scene.states.iter().zip(&machine.states).enumerate() {
        add_state(&mut picture, index, figure, state);
    }
    for (figure, arrow) in scene.arrows.iter().zip(&plan.arrows) {
        add_labelled_arrow(&mut picture, figure, arrow, &scene.states[arrow.from]);
    }
    if let Some((tail, tip)) = scene.start_arrow {
        picture.add_start_arrow(tail, tip);
    }
    let text = picture.finish(&format!("{}'s Mealy machine", machine.player.label()));

    let state_names = machine.states.iter().map(|state| state.name.as_str());
    let vertex_names = game.vertices().map(|vertex| game.name(vertex));
    let mut notes = plan.notes;
    notes.extend(spelling_note(state_names.chain(vertex_names)));
    Ok(Exported { text, notes })
}

/// Adds a state's circle and name. What the state remembers goes in a comment.
fn add_state(picture: &mut Picture, index: usize, figure: &StateFigure, state: &State) {
    let diameter = rounded(2.0 * figure.radius * POINTS_PER_UNIT);
    let options = format!("vertex, circle, minimum size={diameter}pt");
    let at = picture.coordinate(figure.centre);
    let description = state.description.as_deref().map(comment).unwrap_or_default();
    picture.add_line(&format!(r"\node[{options}] (n{index}) at {at} {{}}; {description}"));

    picture.add_text("bold", figure.size, figure.centre, &escaped(&figure.name));
}

fn add_labelled_arrow(
    picture: &mut Picture,
    figure: &ArrowFigure,
    arrow: &ArrowPlan,
    source: &StateFigure,
) {
    let options = if arrow.is_reset { "move, dashed" } else { "move" };
    let between_nodes = NodeArrow {
        from: arrow.from,
        to: arrow.to,
        source_centre: source.centre,
        route: figure.route,
        curve: figure.curve,
        tip: figure.arrowhead[0],
    };
    picture.add_arrow(options, &between_nodes);

    let Some(label) = &figure.label else { return };
    for (line, (_, centre)) in arrow.lines.iter().zip(label.placed_lines()) {
        let markup = write_label_line(line, typeset_name, escaped);
        picture.add_text("", LABEL_TEXT_SIZE, centre, &markup);
    }
}
