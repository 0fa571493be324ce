//! The layers that Algorithms 1, 2 and 4 peel off a subgame, from which strategies are built.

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
    pub cores: Vec<Core>,
}

/// A subgame as an arena of its own, so that working on it costs nothing for the rest of the game.
pub struct Core {
    pub arena: Arena,
    /// For each of its vertices, the one that it stands for.
    pub members: Vec<VertexId>,
}

impl Core {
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
}

impl WinningLayers {
    /// `members` are the vertices that the component's stand for.
    pub(super) fn add_core(&mut self, component: &Arena, members: &[VertexId], won: &VertexSet) {
        let mut core = Core::of(&component.restrict(won.clone()));
        core.members.iter_mut().for_each(|place| *place = members[place.index()]);
        self.cores.push(core);
    }
}

/// Algorithm 2. Each core holds the vertices that are not good, and the attractor is Player 2's,
/// with chance as his. The layers cover all that he wins: the last core may be its whole subgame.
pub fn direct_layers<'a>(game: &Subgame<'a>, good: Good) -> Result<Vec<Layer<'a>>, Limit> {
    let mut won = VertexSet::default();
    let mut layers = Collector::run(game, |collector| {
        won = algorithms::direct(game.clone(), good, collector)?;
        Ok(won.clone())
    })?;
    let rest = layers
        .last()
        .map_or_else(|| game.clone(), |last| last.game.without(&last.attractor.vertices));
    if won != rest.vertices {
        let attractor = Attractor { vertices: rest.vertices.clone(), joined: Vec::new() };
        layers.push(Layer { core: rest.vertices.clone(), game: rest, attractor });
    }
    Ok(layers)
}

struct Collector<'a> {
    depth: usize,
    rest: Subgame<'a>,
    layers: Vec<Layer<'a>>,
}

impl<'a> Collector<'a> {
    fn run(
        game: &Subgame<'a>,
        algorithm: impl FnOnce(&mut Self) -> Result<VertexSet, Limit>,
    ) -> Result<Vec<Layer<'a>>, Limit> {
        let mut collector = Self { depth: 0, rest: game.clone(), layers: Vec::new() };
        algorithm(&mut collector)?;
        Ok(collector.layers)
    }
}

impl Observer for Collector<'_> {
    fn see(&mut self, event: Event) -> Result<(), Limit> {
        match event {
            Event::Call(..) => self.depth += 1,
            Event::Return(_) => self.depth -= 1,
            Event::Attracted(attractor) if self.depth == 1 => {
                Limit::StrategyEntries
                    .check(self.layers.len().saturating_mul(self.rest.arena.size() / 16))?;
                let mut core = attractor.vertices.clone();
                attractor.joined.iter().for_each(|joined| core.remove(joined.vertex));
                let rest = self.rest.without(&attractor.vertices);
                let game = std::mem::replace(&mut self.rest, rest);
                self.layers.push(Layer { game, core, attractor: attractor.clone() });
            }
            _ => {}
        }
        Ok(())
    }
}
