//! A Mealy machine as an SVG file.

use super::parts::{self, bold_text, italic_text, name_markup, paint};
use super::xml::{XmlElement, escaped};
use crate::drawing::{ArrowLabel, StateFigure, TypesetName};
use crate::format::Exported;
use crate::format::figure::{Colour, MachinePlan, Palette, Stroke, write_label_line};
use crate::game::{Game, Limit, Point, Sentence};
use crate::strategy::{Machine, State};

/// The font size of a label. The serif font is narrower than the one that its room is estimated
/// for, so it can be larger.
const LABEL_TEXT_SIZE: f64 = ArrowLabel::SIZE + 2.0;

/// An SVG file of the machine's diagram. Fails if the machine is too large to draw.
pub fn machine(machine: &Machine, game: &Game, palette: Palette) -> Result<Exported, Limit> {
    let plan = MachinePlan::new(machine, game, str::to_owned)?;
    let mut elements = Vec::new();

    for (figure, arrow) in plan.scene.arrows.iter().zip(&plan.arrows) {
        let stroke = if arrow.is_reset { Stroke::RESET } else { Stroke::EDGE };
        elements.push(parts::arrow(figure.curve, figure.arrowhead, stroke, palette));
    }
    if let Some((tail, tip)) = plan.scene.start_arrow {
        elements.push(parts::start_arrow(tail, tip, palette));
    }
    for (figure, state) in plan.scene.states.iter().zip(&machine.states) {
        elements.push(state_group(figure, state, palette));
    }
    for (figure, arrow) in plan.scene.arrows.iter().zip(&plan.arrows) {
        let Some(label) = &figure.label else { continue };
        for (line, (_, centre)) in arrow.lines.iter().zip(label.placed_lines()) {
            elements.push(label_line(line, centre));
        }
    }

    let title = format!("{}’s Mealy machine", machine.player.label());
    let text = parts::document(&title, plan.bounds, &elements, palette);
    Ok(Exported { text, notes: plan.notes })
}

/// A group with the state's circle and name. Its tooltip is what the state remembers, or else its
/// whole name.
fn state_group(figure: &StateFigure, state: &State, palette: Palette) -> String {
    let title = parts::title(state.description.as_ref().unwrap_or(&state.name));
    let disc =
        parts::circle(figure.centre, figure.radius).with("fill", paint(Colour::Paper, palette));
    let circle = parts::stroked(disc, Stroke::OUTLINE, palette).empty();
    let name = bold_text(figure.centre, figure.size).containing(&escaped(&figure.name));
    XmlElement::new("g").containing(&format!("{title}{circle}{name}"))
}

/// A line of a label, with the names in italics and the rest upright.
fn label_line(line: &Sentence, centre: Point) -> String {
    let markup = write_label_line(line, vertex_name, upright_text);
    italic_text(centre, LABEL_TEXT_SIZE).containing(&markup)
}

fn vertex_name(name: &str) -> String {
    let TypesetName { base, subscript } = TypesetName::new(name);
    name_markup(&base, subscript.as_deref(), LABEL_TEXT_SIZE)
}

fn upright_text(text: &str) -> String {
    if text.is_empty() {
        return String::new();
    }
    XmlElement::new("tspan").with("font-style", "normal").containing(&escaped(text))
}
