//! The layers that Algorithms 1, 2 and 4 peel off a subgame, from which strategies are built.
//!
//! A layer is what one turn of an algorithm's loop removes: a set of vertices, its *core*, together
//! with a player's attractor of that set.

use super::algorithms::{self, Good};
use super::observer::{Event, Observer};
use super::{Arena, Attractor, Neighbour, Subgame, VertexSet};
use crate::game::{Limit, VertexId};

/// One turn of an algorithm's loop.
#[derive(Clone, Debug)]
pub struct Layer<'a> {
    /// What was left of the game.
    pub game: Subgame<'a>,
    /// The attractor's target.
    pub core: VertexSet,
    pub attractor: Attractor,
}

/// The layers of Algorithms 1 and 4, as [`super::regions::winning_layers`] finds them.
#[derive(Default)]
pub struct WinningLayers {
    /// Each attracted vertex, with the successor that drew it in.
    pub approaches: Vec<(VertexId, VertexId)>,
    /// The results of Algorithm 2. Player 2 and chance can leave one only for an earlier layer.
    pub cores: Vec<CopiedSubgame>,
}

/// A subgame as an arena of its own, so that working on it costs nothing for the rest of the game.
pub struct CopiedSubgame {
    pub arena: Arena,
    /// For each of its vertices, the one that it stands for.
    pub members: Vec<VertexId>,
}

impl CopiedSubgame {
    /// Copies the subgame, and numbers its vertices in order from 0.
    pub fn of(game: &Subgame) -> Self {
        let members: Vec<_> = game.vertices.iter().collect();
        let place = |vertex| VertexId::new(members.partition_point(|&member| member < vertex));
        let mut builder = game.arena.builder(members.len());
        for &vertex in &members {
            let inside = game.outgoing(vertex).map(|neighbour| Neighbour {
                vertex: place(neighbour.vertex),
                label: neighbour.label,
            });
            builder.add(game.arena.owner(vertex), inside);
        }
        Self { arena: builder.finish(), members }
    }

    /// Copies some `vertices` of an arena that is itself a copy, whose vertices stand for
    /// `members`. The result's members are taken from those.
    pub(super) fn of_copy(arena: &Arena, members: &[VertexId], vertices: VertexSet) -> Self {
        let mut core = Self::of(&arena.restrict(vertices));
        for member in &mut core.members {
            *member = members[member.index()];
        }
        core
    }
}

impl WinningLayers {
    /// Records the vertices `won` in a component, whose vertices stand for `members`.
    pub(super) fn add_core(&mut self, component: &Arena, members: &[VertexId], won: &VertexSet) {
        self.cores.push(CopiedSubgame::of_copy(component, members, won.clone()));
    }
}

/// The layers of Algorithm 2. Each core holds the vertices that are not good, and the attractor is
/// Player 2's, with chance as his. The layers cover all that he wins: the last core may be its
/// whole subgame.
pub fn direct_layers<'a>(game: &Subgame<'a>, good: Good) -> Result<Vec<Layer<'a>>, Limit> {
    let mut collector = LayerCollector { depth: 0, rest: game.clone(), layers: Vec::new() };
    let won = algorithms::direct(game.clone(), good, &mut collector)?;
    let LayerCollector { rest, mut layers, .. } = collector;

    // If no vertex is good, the algorithm returns without an attractor.
    if won != rest.vertices {
        let attractor = Attractor { vertices: rest.vertices.clone(), joined: Vec::new() };
        layers.push(Layer { core: rest.vertices.clone(), game: rest, attractor });
    }
    Ok(layers)
}

/// Records a layer for each attractor of the outermost call.
struct LayerCollector<'a> {
    /// How many calls are in progress.
    depth: usize,
    /// The subgame that the layers so far leave.
    rest: Subgame<'a>,
    layers: Vec<Layer<'a>>,
}

impl LayerCollector<'_> {
    fn add_layer(&mut self, attractor: &Attractor) -> Result<(), Limit> {
        let entries_per_layer = self.rest.arena.size() / 16;
        Limit::StrategyEntries.check(self.layers.len().saturating_mul(entries_per_layer))?;

        let rest = self.rest.without(&attractor.vertices);
        let game = std::mem::replace(&mut self.rest, rest);
        self.layers.push(Layer { game, core: attractor.target(), attractor: attractor.clone() });
        Ok(())
    }
}

impl Observer for LayerCollector<'_> {
    fn see(&mut self, event: Event) -> Result<(), Limit> {
        match event {
            Event::Call(..) => self.depth += 1,
            Event::Return(_) => self.depth -= 1,
            Event::Attracted(attractor) if self.depth == 1 => self.add_layer(attractor)?,
            _ => {}
        }
        Ok(())
    }
}
