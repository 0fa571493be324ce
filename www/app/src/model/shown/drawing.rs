//! What the canvas shows of a sketch.

use std::rc::Rc;

use casement::internal::drawing::{self, Scene};
use casement::internal::editor::Edit;
use casement::internal::game::{Limit, Point, Problem, Sketch, SketchEdge, VertexId};

use super::layout::CanvasView;
use crate::model::shared::Shared;

/// Its sketch, scene and problems number vertices alike. [`Self::in_game`] gives the game's own
/// numbers.
#[derive(Clone)]
pub struct Drawing {
    /// Laid out as the view has it.
    pub sketch: Rc<Sketch>,
    pub positions: Rc<Vec<Point>>,
    /// Laid out as the text has it.
    pub(super) written: Rc<Sketch>,
    pub written_positions: Rc<Vec<Point>>,
    pub view: CanvasView,
    /// What the scene shows, in which Player 2 may have taken over from chance.
    pub(super) shown: Rc<Sketch>,
    pub scene: Shared<Scene>,
    pub problems: Vec<Problem>,
    /// The text has errors, and this is what it was before them.
    pub out_of_date: bool,
    /// When only a neighbourhood of a large game is drawn, the game's vertex for each drawn one.
    pub(super) part: Option<Vec<VertexId>>,
}

impl Default for Drawing {
    fn default() -> Self {
        let scene = Shared::new(Scene::new(&Sketch::default(), &[]));
        Self {
            sketch: Rc::default(),
            positions: Rc::default(),
            written: Rc::default(),
            written_positions: Rc::default(),
            view: CanvasView::default(),
            shown: Rc::default(),
            scene,
            problems: Vec::new(),
            out_of_date: false,
            part: None,
        }
    }
}

impl Drawing {
    pub(super) fn of(
        whole: &Sketch,
        focus: Option<VertexId>,
        view: CanvasView,
        previous: &Self,
    ) -> Self {
        let fits = Limit::DrawnVertices
            .check(whole.vertices.len())
            .and(Limit::DrawnEdges.check(whole.edges.len()));
        let (sketch, part, problems) = match focus {
            Some(focus) if fits.is_err() => {
                let (sketch, part) = whole.neighbourhood(focus);
                (sketch, Some(part), Vec::new())
            }
            _ => (whole.clone(), None, whole.problems()),
        };
        let positions = if same_layout(&sketch, &previous.written) {
            previous.written_positions.clone()
        } else {
            Rc::new(drawing::positions(&sketch))
        };
        Self {
            written: Rc::new(sketch),
            written_positions: positions,
            problems,
            part,
            ..Self::default()
        }
        .viewed(view, previous)
    }

    /// The same game in the view that suits a narrow canvas's `room`, if that is another.
    pub(super) fn within(&self, room: Option<Point>) -> Option<Self> {
        let view = CanvasView::within(room, &self.written, &self.written_positions);
        (view != self.view).then(|| self.clone().viewed(view, &Self::default()))
    }

    fn viewed(self, view: CanvasView, previous: &Self) -> Self {
        let (sketch, positions) = match view.laid_out(&self.written, &self.written_positions) {
            Some((sketch, positions)) => (Rc::new(sketch), Rc::new(positions)),
            None => (self.written.clone(), self.written_positions.clone()),
        };
        let shown = if sketch.adversarial {
            Rc::new(sketch.as_played().into_owned())
        } else {
            sketch.clone()
        };
        let mut scene =
            if same_shapes(&shown, &previous.shown) && same_labels(&shown, &previous.shown) {
                previous.scene.clone()
            } else {
                Shared::new(previous.scene.edited(&previous.shown, &shown, &positions))
            };
        if self.is_partial() && sketch.start.is_none() {
            Rc::make_mut(&mut scene.0)
                .vertices
                .iter_mut()
                .for_each(|vertex| vertex.start_arrow = None);
        }
        Self { sketch, positions, view, shown, scene, ..self }
    }

    /// The scene in mid-drag, with this layout.
    pub fn preview(&self, sketch: &Sketch, positions: &[Point]) -> Scene {
        self.scene.redrawn(&sketch.as_played(), positions)
    }

    pub fn is_partial(&self) -> bool {
        self.part.is_some()
    }

    pub fn in_game(&self, drawn: VertexId) -> VertexId {
        self.part.as_ref().map_or(drawn, |part| part[drawn.index()])
    }

    /// Where a vertex of the game is drawn, if it is.
    pub fn drawn(&self, vertex: VertexId) -> Option<VertexId> {
        match &self.part {
            Some(part) => part.iter().position(|&drawn| drawn == vertex).map(VertexId::new),
            None => (vertex.index() < self.positions.len()).then_some(vertex),
        }
    }

    pub fn tidied(&self) -> Edit {
        let names = self.sketch.vertices.iter().map(|vertex| vertex.name.clone());
        Edit::Batch(vec![
            Edit::ClearCurves,
            Edit::Place(names.zip(drawing::tidy(&self.written)).collect()),
        ])
    }

    /// What an edit of the drawing does to the text.
    pub fn edit_of_text(&self, edit: Edit) -> Edit {
        self.keeping_places(self.view.edit_of_text(edit, &self.written, &self.sketch))
    }

    /// Vertices without a position would be laid out anew after an edit of the graph. This writes
    /// theirs down first.
    fn keeping_places(&self, edit: Edit) -> Edit {
        let reshapes = !edit.is_of_settings()
            && matches!(
                edit,
                Edit::AddVertex { .. }
                    | Edit::AddEdge { .. }
                    | Edit::Delete { .. }
                    | Edit::Place(_)
                    | Edit::Batch(_)
                    | Edit::SetStart(_)
            );
        let unplaced = self
            .written
            .vertices
            .iter()
            .zip(self.written_positions.iter())
            .filter(|(vertex, _)| vertex.position.is_none());
        let places: Vec<_> = unplaced.map(|(vertex, &at)| (vertex.name.clone(), at)).collect();
        if !reshapes || places.is_empty() || self.is_partial() {
            edit
        } else {
            Edit::Batch(vec![Edit::Place(places), edit])
        }
    }
}

/// Changing a payoff, a name or an owner must not send the vertices elsewhere.
fn same_layout(a: &Sketch, b: &Sketch) -> bool {
    a.vertices
        .iter()
        .map(|vertex| vertex.position)
        .eq(b.vertices.iter().map(|vertex| vertex.position))
        && a.edges
            .iter()
            .map(|edge| (edge.from, edge.to))
            .eq(b.edges.iter().map(|edge| (edge.from, edge.to)))
}

fn same_shapes(a: &Sketch, b: &Sketch) -> bool {
    let shape = |edge: &SketchEdge| (edge.from, edge.to, edge.bend, edge.angle);
    a.vertices == b.vertices
        && a.start == b.start
        && a.edges.iter().map(shape).eq(b.edges.iter().map(shape))
}

fn same_labels(a: &Sketch, b: &Sketch) -> bool {
    a.edges == b.edges && a.question.kind().has_payoffs() == b.question.kind().has_payoffs()
}
