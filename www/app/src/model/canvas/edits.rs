//! The edits that pointer, keys and buttons share.

use casement::internal::editor::{Edit, fresh_name};
use casement::internal::game::{Owner, Point, Sketch, VertexId};

use super::camera::GRID;
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::marks::Pick;
use crate::model::shown::Drawing;
use crate::model::view::Selection;

/// Within this of another vertex's row or column, a vertex lines up with it.
const ALIGN: f64 = 9.0;
/// Vertices whose centres are nearer than this overlap, or all but.
pub const CROWDED: f64 = 70.0;
const NEXT_VERTEX: f64 = 140.0;

pub fn snapped(point: Point, others: impl Iterator<Item = Point> + Clone) -> Point {
    let snap = |axis: fn(Point) -> f64| {
        let lines = others.clone().map(axis).map(|line| (line, (line - axis(point)).abs()));
        let aligned = super::hit::least(lines).filter(|&(_, gap)| gap <= ALIGN);
        aligned.map_or(rounded_to(GRID, axis(point)), |(line, _)| line)
    };
    Point::new(snap(|point| point.x), snap(|point| point.y))
}

/// Adding 0 keeps `-0` out of the text.
pub fn rounded_to(step: f64, amount: f64) -> f64 {
    (amount / step).round() * step + 0.0
}

/// The first free place to the right of `near`, or else around it.
pub fn free_place(drawing: &Drawing, near: Point) -> Point {
    let is_free = |place: &Point| {
        drawing.positions.iter().all(|taken| taken.distance(*place) >= NEXT_VERTEX * 0.7)
    };
    let ring = |radius: u16| {
        [0.0, -90.0, 180.0, 90.0]
            .map(|degrees| near + Point::heading(degrees) * (NEXT_VERTEX * f64::from(radius)))
    };
    let place = (0..=u16::MAX).flat_map(ring).find(is_free).unwrap_or(near);
    snapped(place, drawing.positions.iter().copied())
}

/// The vertex that a new one at `place` would lie on.
pub fn crowded_by(drawing: &Drawing, place: Point) -> Option<VertexId> {
    let gaps = drawing
        .sketch
        .ids()
        .map(|vertex| (vertex, drawing.positions[vertex.index()].distance(place)));
    super::hit::least(gaps).filter(|&(_, gap)| gap < CROWDED).map(|(vertex, _)| vertex)
}

/// `place`, or if that is on a vertex, the nearest place that is not.
pub fn clear_place(drawing: &Drawing, place: Point) -> Point {
    let around = |ring: u16| {
        (0..8).map(move |side| Point::heading(45.0 * f64::from(side)) * (GRID * f64::from(ring)))
    };
    let on_grid =
        |offset: Point| place + Point::new(rounded_to(GRID, offset.x), rounded_to(GRID, offset.y));
    (0..=u16::MAX)
        .flat_map(around)
        .map(on_grid)
        .find(|&place| crowded_by(drawing, place).is_none())
        .unwrap_or(place)
}

pub fn edge_pick(drawing: &Drawing, edge: usize) -> Pick {
    let edge = &drawing.sketch.edges[edge];
    Pick::Edge(drawing.in_game(edge.from), drawing.in_game(edge.to))
}

pub fn add_vertex(context: &Context, owner: Owner, at: Point) -> Command {
    let name = fresh_name(context.game.sketch());
    Command::EditAndSelect(
        Edit::AddVertex { name: name.clone(), owner, at },
        Selection::vertex(&name),
    )
}

/// Adds the edge, or selects it if it is there already.
pub fn connect(drawing: &Drawing, from: VertexId, to: VertexId) -> Command {
    let (source, target) =
        (drawing.sketch.name(from).to_owned(), drawing.sketch.name(to).to_owned());
    let selection = Selection::Edge(source.clone(), target.clone());
    match drawing.sketch.find_edge(from, to) {
        Some(_) => Command::Select(selection),
        None => Command::EditAndSelect(Edit::AddEdge { from: source, to: target }, selection),
    }
}

pub fn connect_to_new(from: &str, name: String, owner: Owner, at: Point) -> Command {
    let selection = Selection::Edge(from.into(), name.clone());
    let edits = vec![
        Edit::AddVertex { name: name.clone(), owner, at },
        Edit::AddEdge { from: from.into(), to: name },
    ];
    Command::EditAndSelect(Edit::Batch(edits), selection)
}

/// Bends an edge, or turns a loop. Without degrees, it finds its own way.
pub fn curve(drawing: &Drawing, edge: usize, degrees: Option<f64>) -> Edit {
    let edge = &drawing.sketch.edges[edge];
    let (from, to) =
        (drawing.sketch.name(edge.from).to_owned(), drawing.sketch.name(edge.to).to_owned());
    if from == to {
        Edit::SetAngle { vertex: from, angle: degrees }
    } else {
        Edit::SetBend { from, to, bend: degrees }
    }
}

fn for_each_selected(selection: &Selection, edit: impl Fn(String) -> Edit) -> Command {
    Command::Edit(Edit::Batch(selection.vertices().iter().cloned().map(edit).collect()))
}

pub fn set_owner(selection: &Selection, owner: Owner) -> Command {
    for_each_selected(selection, |vertex| Edit::SetOwner { vertex, owner })
}

pub fn are_targets(sketch: &Sketch, selection: &Selection) -> bool {
    selection
        .vertices()
        .iter()
        .all(|name| sketch.find(name).is_some_and(|vertex| sketch.question.is_target(vertex)))
}

pub fn toggle_targets(sketch: &Sketch, selection: &Selection) -> Command {
    let target = !are_targets(sketch, selection);
    for_each_selected(selection, |vertex| Edit::SetTarget { vertex, target })
}
