//! How a tab dresses the canvas's vertices and edges, and what it is offered of the canvas's
//! clicks.

use casement::internal::game::VertexId;
use rustc_hash::FxHashMap;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    /// Leaves the regions and values off the canvas, to make room for these.
    pub replace_answers: bool,
    /// Fades every vertex and edge that these leave unmarked.
    pub spotlight: bool,
    /// Draws its edges over the game's own, which then need no change when an edit takes all of
    /// these away.
    pub is_overlay: bool,
    pub vertices: FxHashMap<VertexId, Mark>,
    /// Where several marks have one edge, the last decides how it looks.
    pub edges: FxHashMap<(VertexId, VertexId), EdgeMark>,
}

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
    /// The successors to which its edges stand out.
    pub lit_edges: Vec<VertexId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EdgeMark {
    pub class: &'static str,
    /// The class of a broad band under the edge.
    pub glow: Option<&'static str>,
    /// What a screen reader hears of the mark.
    pub description: String,
    pub notes: Vec<EdgeNote>,
}

/// Written beside an edge.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EdgeNote {
    pub text: String,
    pub class: &'static str,
    /// A number in a disc, which stands for a caption.
    pub is_pin: bool,
}

impl FromIterator<(VertexId, Mark)> for Marks {
    fn from_iter<I: IntoIterator<Item = (VertexId, Mark)>>(marks: I) -> Self {
        Self { vertices: marks.into_iter().collect(), ..Self::default() }
    }
}

/// A click, a tap or Enter, in the game's own numbering.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    Vertex(VertexId),
    Edge(VertexId, VertexId),
}
