//! The keys that act on the canvas. While one vertex is selected a letter types its name, so there
//! the letters that are commands take Alt. With Alt they work whatever is selected.

use casement::internal::drawing::Route;
use casement::internal::editor::Edit;
use casement::internal::game::{Owner, Point, VertexId};

use super::camera::GRID;
use super::intent::{InPlace, Intent};
use super::state::CanvasState;
use super::{clipboard, edits, hit};
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::key::Key;
use crate::model::marks::Pick;
use crate::model::view::{Selection, Tool};

pub const ZOOM_STEP: f64 = 1.25;
const PAN_STEP: f64 = 80.0;

fn direction(key: &Key) -> Option<Point> {
    match key.text.as_str() {
        // With Alt, the arrows are the browser's Back and Forward.
        _ if key.alt => None,
        "ArrowRight" => Some(Point::new(1.0, 0.0)),
        "ArrowUp" => Some(Point::new(0.0, -1.0)),
        "ArrowLeft" => Some(Point::new(-1.0, 0.0)),
        "ArrowDown" => Some(Point::new(0.0, 1.0)),
        _ => None,
    }
}

impl CanvasState {
    /// `None` leaves the key to the rest of the page.
    pub fn intent_of_key(&self, context: &Context, key: &Key) -> Option<Intent> {
        if key.command {
            return command_key(context, key);
        }
        context
            .is_editable()
            .then(|| self.editing_key(context, key))
            .flatten()
            .or_else(|| self.moving_key(context, key))
    }

    fn moving_key(&self, context: &Context, key: &Key) -> Option<Intent> {
        let sketch = &context.game.drawing.sketch;
        let selection = match (key.name().as_str(), direction(key)) {
            (_, Some(direction)) => {
                let name = sketch.name(next_vertex(context, direction)?);
                let kept = context
                    .view
                    .selection
                    .vertices()
                    .iter()
                    .filter(|other| self.gathering && *other != name);
                Selection::Vertices(kept.cloned().chain([name.to_owned()]).collect())
            }
            ("o", _) => {
                Selection::of_edge(sketch, next_edge(context, if key.shift { -1 } else { 1 })?)
            }
            ("g", _) => {
                return Some(Intent::OpenField(context.view.selection.clone(), InPlace::GoTo));
            }
            ("enter", _) => return Some(Intent::Offer(pick(context)?, Box::new(Intent::Nothing))),
            ("+" | "=", _) => return Some(Intent::Zoom(ZOOM_STEP, None)),
            ("-", _) => return Some(Intent::Zoom(1.0 / ZOOM_STEP, None)),
            ("f", _) => return Some(Intent::ShowWholeGame),
            ("escape", _) if !self.pointers.is_empty() => return Some(Intent::GiveUp),
            ("escape", _) if context.view.selection != Selection::default() => Selection::default(),
            ("escape", _) if context.view.tool != Tool::Select => {
                return Some(Command::PickTool(Tool::Select).into());
            }
            _ => return None,
        };
        Some(Command::Select(selection).into())
    }

    fn editing_key(&self, context: &Context, key: &Key) -> Option<Intent> {
        let (drawing, selection, name) =
            (&context.game.drawing, &context.view.selection, key.name());
        let (focus, edge) = (focus(context), selection.edge_in(&drawing.sketch));
        let field = |field| Intent::OpenField(selection.clone(), field);
        if let Some(direction) = direction(key).filter(|_| key.shift) {
            return Some(Command::EditMerging(nudge(context, direction), "nudging").into());
        }
        if selection.vertices().len() == 1 && key.types_a_name() {
            return Some(field(InPlace::Name(Some(key.text.clone()))));
        }
        // Right after a drag has made an edge and its vertex, a digit is the edge's payoff, and a
        // letter begins the vertex's name.
        if let Some(new) = self.vertex_to_name(selection)
            && key.types_a_name()
            && !key.text.starts_with(|c: char| c.is_ascii_digit())
        {
            let field = InPlace::Name(Some(key.text.clone()));
            return Some(Intent::OpenField(Selection::vertex(new), field));
        }
        let owner = ["c", "b", "d"].into_iter().zip(Owner::ALL).find(|(letter, _)| *letter == name);
        Some(match (name.as_str(), owner) {
            (_, Some((_, owner))) if key.shift => edits::set_owner(selection, owner).into(),
            (_, Some((_, owner))) => {
                let camera = self.camera(context);
                let near = focus.map_or(camera.to_game(camera.size * 0.5), |focus| {
                    drawing.positions[focus.index()]
                });
                edits::add_vertex(context, owner, edits::free_place(drawing, near)).into()
            }
            ("e", _) => focus.map(|_| field(InPlace::EdgeTo))?,
            ("l", _) => edits::connect(drawing, focus?, focus?).into(),
            ("s", _) => Command::Edit(Edit::SetStart(selection.focus()?.into())).into(),
            ("t", _) => edits::toggle_targets(context.game.sketch(), selection).into(),
            ("y", _) => Command::Tidy.into(),
            ("a", _) => Intent::Gather(!self.gathering),
            ("delete" | "backspace", _) => {
                Command::Edit(focus.map(|_| selection.deletion())?).into()
            }
            ("enter" | "f2", _) => {
                let open = field(if edge.is_some() {
                    InPlace::Numbers(None)
                } else {
                    InPlace::Name(None)
                });
                let pick = pick(context)?;
                if name == "enter" { Intent::Offer(pick, Box::new(open)) } else { open }
            }
            ("p", _) if drawing.sketch.owner(drawing.sketch.edges[edge?].from) == Owner::Chance => {
                field(InPlace::Probability)
            }
            (typed, _) if edge.is_some() && typed.len() == 1 && "0123456789+-".contains(typed) => {
                field(InPlace::Numbers(Some(typed.into())))
            }
            _ => return None,
        })
    }
}

fn command_key(context: &Context, key: &Key) -> Option<Intent> {
    let all =
        || context.game.drawing.sketch.vertices.iter().map(|vertex| vertex.name.clone()).collect();
    match key.name().as_str() {
        "a" => Some(Command::Select(Selection::Vertices(all())).into()),
        "d" => clipboard::duplicated(context).map(Intent::from),
        _ => direction(key).map(|direction| Intent::Pan(direction * -PAN_STEP)),
    }
}

fn focus(context: &Context) -> Option<VertexId> {
    context.game.drawing.sketch.find(context.view.selection.focus()?)
}

fn pick(context: &Context) -> Option<Pick> {
    let edge = context
        .view
        .selection
        .edge_in(&context.game.drawing.sketch)
        .map(|edge| edits::edge_pick(&context.game.drawing, edge));
    edge.or_else(|| Some(Pick::Vertex(context.game.drawing.in_game(focus(context)?))))
}

/// The nearest vertex that way, favouring those straight ahead. With nothing selected, the start.
fn next_vertex(context: &Context, direction: Point) -> Option<VertexId> {
    let drawing = &context.game.drawing;
    let Some(from) = focus(context) else { return drawing.sketch.start_vertex() };
    let ahead = drawing.sketch.ids().filter_map(|vertex| {
        let offset = drawing.positions[vertex.index()] - drawing.positions[from.index()];
        let (along, aside) = (offset.dot(direction), offset.dot(direction.left()).abs());
        (along > 1.0).then_some((vertex, along + 2.0 * aside))
    });
    Some(hit::least(ahead).map_or(from, |(vertex, _)| vertex))
}

/// Goes round the edges out of the vertex in focus.
fn next_edge(context: &Context, step: isize) -> Option<usize> {
    let (sketch, from) = (&context.game.drawing.sketch, focus(context)?);
    let out: Vec<_> =
        (0..sketch.edges.len()).filter(|&edge| sketch.edges[edge].from == from).collect();
    let current = context
        .view
        .selection
        .edge_in(sketch)
        .and_then(|current| out.iter().position(|&edge| edge == current));
    let next = current.map_or(step.min(0), |at| at as isize + step);
    out.get(next.checked_rem_euclid(out.len() as isize)? as usize).copied()
}

/// Moves the selected vertices a step, or pushes the middle of the selected edge that way.
fn nudge(context: &Context, direction: Point) -> Edit {
    let drawing = &context.game.drawing;
    let Some(edge) = context.view.selection.edge_in(&drawing.sketch) else {
        let moved = |name: &String| {
            Some((
                name.clone(),
                drawing.positions[drawing.sketch.find(name)?.index()] + direction * GRID,
            ))
        };
        return Edit::Place(context.view.selection.vertices().iter().filter_map(moved).collect());
    };
    let figure = &drawing.scene.edges[edge];
    // A push along the edge itself still turns it, and opposite keys turn it opposite ways.
    let way = |aside: Point| (aside.dot(direction) + 1e-6 * (direction.x - direction.y)).signum();
    let degrees = match figure.route {
        Route::Loop(angle) => (angle + 15.0 * way(Point::heading(angle).left())).rem_euclid(360.0),
        Route::Bend(bend) => (bend
            + 10.0 * way((figure.curve.end - figure.curve.start).unit().left()))
        .clamp(-120.0, 120.0),
    };
    edits::curve(drawing, edge, Some(edits::rounded_to(1.0, degrees)))
}
