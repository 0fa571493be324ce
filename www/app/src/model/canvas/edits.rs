//! Builds the edits and commands that the pointer, the keys and the buttons share.

use casement::internal::editor::{Edit, fresh_name};
use casement::internal::game::{Owner, Point, Sketch, VertexId};

use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::shown::Drawing;
use crate::model::view::Selection;

/// Adds a vertex with an unused name, and selects it.
pub fn add_vertex(context: &Context, owner: Owner, at: Point) -> Command {
    let name = fresh_name(context.game.sketch());
    let selection = Selection::vertex(&name);
    Command::EditAndSelect(Edit::AddVertex { name, owner, at }, selection)
}

/// Adds the edge unless it is there already, and selects it.
pub fn connect(drawing: &Drawing, from: VertexId, to: VertexId) -> Command {
    let exists = drawing.sketch.find_edge(from, to).is_some();
    let from = drawing.sketch.name(from).to_owned();
    let to = drawing.sketch.name(to).to_owned();
    let selection = Selection::Edge(from.clone(), to.clone());
    if exists {
        Command::Select(selection)
    } else {
        Command::EditAndSelect(Edit::AddEdge { from, to }, selection)
    }
}

/// Adds a vertex called `name` and an edge to it, and selects the edge.
pub fn connect_to_new(from: &str, name: String, owner: Owner, at: Point) -> Command {
    let selection = Selection::Edge(from.into(), name.clone());
    let edits = vec![
        Edit::AddVertex { name: name.clone(), owner, at },
        Edit::AddEdge { from: from.into(), to: name },
    ];
    Command::EditAndSelect(Edit::Batch(edits), selection)
}

/// Bends an edge, or turns a loop. Without `degrees`, the edge is routed automatically.
pub fn set_curve(drawing: &Drawing, edge: usize, degrees: Option<f64>) -> Edit {
    let edge = &drawing.sketch.edges[edge];
    let from = drawing.sketch.name(edge.from).to_owned();
    let to = drawing.sketch.name(edge.to).to_owned();
    if from == to {
        Edit::SetAngle { vertex: from, angle: degrees }
    } else {
        Edit::SetBend { from, to, bend: degrees }
    }
}

/// Gives all selected vertices to `owner`.
pub fn set_owner(selection: &Selection, owner: Owner) -> Command {
    edit_each_selected(selection, |vertex| Edit::SetOwner { vertex, owner })
}

/// Whether all selected vertices are targets.
pub fn are_targets(sketch: &Sketch, selection: &Selection) -> bool {
    selection.all_vertices(sketch, |vertex| sketch.question.is_target(vertex))
}

/// Makes all selected vertices targets, or if they all are, makes none of them one.
pub fn toggle_targets(sketch: &Sketch, selection: &Selection) -> Command {
    let target = !are_targets(sketch, selection);
    edit_each_selected(selection, |vertex| Edit::SetTarget { vertex, target })
}

fn edit_each_selected(selection: &Selection, edit_of: impl Fn(String) -> Edit) -> Command {
    let edits = selection.vertices().iter().cloned().map(edit_of).collect();
    Command::Edit(Edit::Batch(edits))
}
