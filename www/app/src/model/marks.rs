//! How a tab or a lesson works with the canvas without knowing it. It highlights vertices and edges
//! by returning [`Marks`], and is offered each click on one as a [`Pick`].

use casement::internal::game::VertexId;
use rustc_hash::FxHashMap;

/// A set of marks on vertices and edges, which are given in the game's own numbering. The canvas
/// can show several sets at once.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    /// Leaves the regions and values off the canvas, to make room for the marks.
    pub replace_answers: bool,
    /// Fades every vertex and edge that this set leaves unmarked.
    pub spotlight: bool,
    /// Draws the marked edges on a layer over the game's own. When an edit takes the whole set
    /// away, the game's edges then need not be drawn again.
    pub is_overlay: bool,
    pub vertices: FxHashMap<VertexId, Mark>,
    /// Where several sets mark one edge, the last decides how it looks.
    pub edges: FxHashMap<(VertexId, VertexId), EdgeMark>,
}

/// A mark on a vertex.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Mark {
    /// Added to the vertex's CSS classes.
    pub class: String,
    /// Shown in place of the value.
    pub badge: Option<String>,
    /// Fades the vertex and its edges.
    pub dimmed: bool,
    /// What a screen reader hears of the mark.
    pub description: Option<String>,
    /// The edges from the vertex to these successors are highlighted.
    pub lit_edges: Vec<VertexId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EdgeMark {
    /// Added to the edge's CSS classes.
    pub class: &'static str,
    /// The class of a broad band under the edge.
    pub glow: Option<&'static str>,
    /// What a screen reader hears of the mark.
    pub description: String,
    pub notes: Vec<EdgeNote>,
}

/// A short text beside an edge.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EdgeNote {
    pub text: String,
    pub class: &'static str,
    /// Whether the note is a caption's label, which is drawn on a filled tag.
    pub is_pin: bool,
}

impl FromIterator<(VertexId, Mark)> for Marks {
    fn from_iter<I: IntoIterator<Item = (VertexId, Mark)>>(marks: I) -> Self {
        Self { vertices: marks.into_iter().collect(), ..Self::default() }
    }
}

/// Whether any of the sets leaves the regions and values off the canvas.
pub fn are_answers_replaced(sets: &[Marks]) -> bool {
    sets.iter().any(|marks| marks.replace_answers)
}

/// Whether any of the sets is a spotlight that leaves the vertex out.
pub fn is_vertex_faded(sets: &[Marks], vertex: VertexId) -> bool {
    sets.iter().any(|marks| marks.spotlight && !marks.vertices.contains_key(&vertex))
}

/// Whether any of the sets is a spotlight that leaves out the edge with these ends.
pub fn is_edge_faded(sets: &[Marks], ends: (VertexId, VertexId)) -> bool {
    sets.iter().any(|marks| marks.spotlight && !marks.edges.contains_key(&ends))
}

/// What was chosen by a click, a tap or Enter, in the game's own numbering.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    Vertex(VertexId),
    Edge(VertexId, VertexId),
}
