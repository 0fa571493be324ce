//! Player 2's strategies: he goes to where he can keep a window open, keeps it open, and starts
//! again.

use std::cmp::Reverse;

use super::machine::Response;
use super::neutral::{Moves, Neutral, any_move};
use super::table::Table;
use super::{Machine, MoveReason, State, Values, reset};
use crate::game::{Game, Limit, Player, Question, VertexId, plain_list};
use crate::solve::layers::{Core, Layer, direct_layers};
use crate::solve::{Attractor, Subgame};

/// Moves that leave the target again and again with probability 1, in a subgame where he can.
pub(super) fn leaving_the_target(game: &Subgame) -> Moves {
    let outside = game.vertices.filter(|vertex| !game.arena.is_target(vertex));
    let stay = |vertex| Some((vertex, (game.outgoing(vertex).next()?.vertex, MoveReason::Stay)));
    attractor_moves(&game.positive_attractor(Player::Two, &outside))
        .chain(outside.iter().filter_map(stay))
        .collect()
}

fn attractor_moves(
    attractor: &Attractor,
) -> impl Iterator<Item = (VertexId, (VertexId, MoveReason))> {
    attractor.joined.iter().map(|joined| (joined.vertex, (joined.towards, MoveReason::Approach)))
}

/// The paper's states (j, ℓ) all act alike, so one state stands for them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Mode {
    Attracting,
    KeepingOpen { layer: usize, left: Reverse<u32> },
}

/// Construction 4.9 in the neutral game with chance as his, then the reset of Construction 6.3.
pub(super) fn against_windows(
    game: &Game,
    question: &Question,
    values: &Values,
) -> Result<Machine, Limit> {
    let neutral = Neutral::of_windows(game, question, values.all(), Player::Two)?;
    let layers = direct_layers(&neutral.game(), neutral.good)?;
    Table::check_size(layers.iter().map(|layer| layer.game.vertices.len()), question.window)?;
    let subgames: Vec<_> = layers.iter().map(|layer| Core::of(&layer.game)).collect();
    let construction = Construction::new(game, &neutral, &layers, &subgames, question.window);
    let adversarial = game.adversarial();
    reset(&construction.machine(&adversarial)?, &adversarial, game)
}

struct Construction<'a> {
    game: &'a Game,
    length: u32,
    /// The subgames H_j of Algorithm 2, each with W_j, where the first window can be kept open, and
    /// its attractor A_j.
    layers: &'a [Layer<'a>],
    tables: Vec<Table<'a>>,
    /// The paper's Γ: the last layer whose subgame holds the vertex.
    depth: Vec<Option<usize>>,
    approaches: Moves,
}

impl<'a> Construction<'a> {
    fn new(
        game: &'a Game,
        neutral: &'a Neutral,
        layers: &'a [Layer],
        subgames: &'a [Core],
        length: u32,
    ) -> Self {
        let mut depth = vec![None; game.vertex_count()];
        for (index, layer) in layers.iter().enumerate() {
            // At the boundary he has what he wanted of this value class.
            (&layer.attractor.vertices - &neutral.boundary)
                .iter()
                .for_each(|vertex| depth[vertex.index()] = Some(index));
        }
        let table = |subgame| {
            Table::new(game, subgame, &neutral.boundary, length, Player::Two)
                .aiming(neutral.aims.as_deref())
        };
        let tables = subgames.iter().map(table).collect();
        let approaches =
            layers.iter().flat_map(|layer| attractor_moves(&layer.attractor)).collect();
        Self { game, length, layers, tables, depth, approaches }
    }

    fn machine(&self, adversarial: &Game) -> Result<Machine, Limit> {
        let respond = |&mode: &Mode, vertex| self.respond(mode, vertex);
        Machine::explore(adversarial, Player::Two, Mode::Attracting, respond, |&mode| {
            self.describe(mode)
        })
    }

    fn respond(&self, mode: Mode, vertex: VertexId) -> Response<Mode> {
        let attracting =
            |choice| Response { next: Mode::Attracting, choice: Some(choice), reset: false };
        let Some(depth) = self.depth[vertex.index()] else {
            return attracting(any_move(self.game, vertex));
        };
        let (layer, left) = match (mode, self.approaches.get(&vertex)) {
            (Mode::KeepingOpen { layer, left }, _) if layer <= depth => (layer, left.0),
            (_, Some((to, reason))) => return attracting((*to, Some(reason.clone()))),
            (_, None) => (depth, self.length),
        };
        let next = if left == 1 {
            Mode::Attracting
        } else {
            Mode::KeepingOpen { layer, left: Reverse(left - 1) }
        };
        Response { next, choice: self.tables[layer].choice(left, vertex), reset: false }
    }

    fn describe(&self, mode: Mode) -> State {
        let Mode::KeepingOpen { layer, left: Reverse(left) } = mode else {
            return State::new(
                self.length,
                "Holds no window open: heads for a vertex where one can be made to overrun.",
            );
        };
        let task = format!(
            "Keeps a window open for {}",
            self.game.duration(left as usize).replacen(' ', " more ", 1)
        );
        if self.layers.len() == 1 {
            return State::new(left, format!("{task}."));
        }
        let origins =
            plain_list(self.layers[layer].core.iter().map(|vertex| self.game.name(vertex)));
        State::new(
            format!("{},{left}", layer + 1),
            format!("{task}. It opened in layer {}: {origins}.", layer + 1),
        )
    }
}
