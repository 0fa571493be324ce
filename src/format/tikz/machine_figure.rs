//! A Mealy machine as a TikZ picture.

use super::graph::{Arrow, Graph, Label, outlined_node_options};
use super::picture::{Picture, font, stroke_options};
use super::text::{comment, escaped, printable, spelling_note, transitions_markup};
use super::units::millimetres;
use crate::drawing::{ArrowFigure, MachineScene, StateFigure};
use crate::format::Exported;
use crate::format::figure::{ArrowPlan, MachinePlan, Palette, Stroke};
use crate::game::{Game, Limit};
use crate::strategy::Machine;

/// A TikZ picture of the machine's diagram. Fails if the machine is too large to draw.
pub fn machine(machine: &Machine, game: &Game, palette: Palette) -> Result<Exported, Limit> {
    let plan = MachinePlan::new(machine, game, printable)?;
    let picture = draw(machine, &plan, palette);
    let text = picture.finish(&format!("{}'s Mealy machine", machine.player.label()));

    let state_names = machine.states.iter().map(|state| state.name.as_str());
    let vertex_names = game.vertices().map(|vertex| game.name(vertex));
    let mut notes = plan.notes;
    notes.extend(spelling_note(state_names.chain(vertex_names)));
    Ok(Exported { text, notes })
}

/// Like [`machine`], for a document with [`SharedStyles`](super::SharedStyles).
pub fn machine_picture(machine: &Machine, game: &Game) -> Result<Picture, Limit> {
    let plan = MachinePlan::new(machine, game, printable)?;
    Ok(draw(machine, &plan, Palette::Colour))
}

fn draw(machine: &Machine, plan: &MachinePlan, palette: Palette) -> Picture {
    let scene = &plan.scene;
    let state_names: Vec<_> = machine.states.iter().map(|state| state.name.as_str()).collect();
    let shapes: Vec<_> = scene.states.iter().map(StateFigure::shape).collect();

    let mut picture = Picture::new(palette);
    let graph = Graph::new(&mut picture, &state_names, &shapes, scene.bounds);
    add_states(&mut picture, &graph, scene, machine);

    picture.add_heading("Transitions");
    Graph::set_edge_style(&mut picture);
    if let Some((tail, _)) = scene.start_arrow {
        graph.add_start_arrow(&mut picture, machine.initial.index(), tail, &[]);
    }
    let figures_and_plans = scene.arrows.iter().zip(&plan.arrows);
    let arrows =
        figures_and_plans.map(|(figure, plan)| arrow(&mut picture, figure, plan)).collect();
    graph.add_edges(&mut picture, arrows);
    picture
}

/// Adds a node for each state. What the state remembers goes in a comment.
fn add_states(picture: &mut Picture, graph: &Graph, scene: &MachineScene, machine: &Machine) {
    let Some(first) = scene.states.first() else { return };
    let has_small_name = scene.states.iter().any(|figure| figure.size < 14.0);
    let font = font(if has_small_name { 7 } else { 8 }, r"\sffamily\bfseries");
    let size = millimetres(2.0 * first.radius);
    let options = format!("circle, minimum size={size},\n      {}", outlined_node_options(&font));
    let style = [picture.style("state", &options)];

    picture.add_heading("States. Change a coordinate, and the transitions follow.");
    for (index, (figure, state)) in scene.states.iter().zip(&machine.states).enumerate() {
        let node = graph.node(index, &style, &escaped(&figure.name));
        let description = state.description.as_deref().map(comment).unwrap_or_default();
        picture.add_line(&format!("{node} {description}"));
    }
}

fn arrow(picture: &mut Picture, figure: &ArrowFigure, plan: &ArrowPlan) -> Arrow {
    let mut styles = Vec::new();
    if plan.is_reset {
        styles.push(picture.style("reset", &stroke_options(Stroke::RESET)));
    }

    let mut labels = Vec::new();
    if let Some(label) = &figure.label {
        let lines: Vec<_> = plan.lines.iter().map(transitions_markup).collect();
        let styles = if lines.len() > 1 { vec!["align=center".into()] } else { Vec::new() };
        labels.push(Label { styles, room: label.rect, markup: lines.join(r" \\ ") });
    }
    Arrow { from: plan.from, to: plan.to, route: figure.route, styles, labels }
}
