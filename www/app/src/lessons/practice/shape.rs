//! Draws random games on a grid, varies them, and writes them with their layout.
//!
//! Edges join neighbours and never cross, so a game is tidy before anything is drawn. Every random
//! draw here, and their order, decides which exercise a seed gives.

use casement::internal::game::Owner;

use super::grid::{GridEdge, GridGame, GridVertex, Odds, vertex_name};
use super::motif::{self, Motif};
use super::rng::SeededRng;

const PLAYERS: [Owner; 2] = [Owner::Player1, Owner::Player2];
const OWNERS: [Owner; 3] = [Owner::Player1, Owner::Player2, Owner::Chance];

/// The odds to pick from. Even odds are twice as likely as any other.
const ODDS: [Odds; 6] =
    [Odds::EVEN, Odds::EVEN, Odds::new(1, 3), Odds::new(2, 3), Odds::new(1, 4), Odds::new(3, 4)];

const COLUMN_WIDTH: usize = 140;
const ROW_HEIGHT: usize = 125;

/// How many games are drawn round one motif, in search of a tidy one.
const MOST_TRIES: usize = 20_000;

/// What kind of game to draw.
#[derive(Clone, Copy)]
pub(super) struct GridShape {
    /// The number of vertices, from 4 to 9. They stand in three columns at most, which a phone has
    /// room for.
    pub vertices: usize,
    pub chance: ChanceCount,
    /// Payoffs lie between this and its negative.
    pub largest_payoff: usize,
    /// A new game holds one of these.
    pub motifs: &'static [Motif],
}

/// How many chance vertices a game may have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct ChanceCount {
    least: usize,
    most: usize,
}

impl ChanceCount {
    pub const NONE: Self = Self::exactly(0);

    pub const fn exactly(count: usize) -> Self {
        Self::between(count, count)
    }

    pub const fn between(least: usize, most: usize) -> Self {
        Self { least, most }
    }
}

/// Where a vertex stands.
#[derive(Clone, Copy)]
struct GridPlace {
    column: usize,
    row: usize,
}

// The layout.
impl GridShape {
    pub fn without_chance(vertices: usize, largest_payoff: usize) -> Self {
        Self { vertices, chance: ChanceCount::NONE, largest_payoff, motifs: motif::NONE }
    }

    fn columns(self) -> usize {
        if self.vertices == 4 { 2 } else { 3 }
    }

    fn place(self, vertex: usize) -> GridPlace {
        GridPlace { column: vertex % self.columns(), row: vertex / self.columns() }
    }

    /// The angle in degrees at which a loop points away from the rest of the game. A vertex with
    /// others above and below it has no room for a loop.
    fn loop_angle(self, vertex: usize) -> Option<u32> {
        if vertex < self.columns() {
            Some(90)
        } else if vertex + self.columns() >= self.vertices {
            Some(270)
        } else {
            None
        }
    }

    fn is_diagonal(self, from: usize, to: usize) -> bool {
        let from = self.place(from);
        let to = self.place(to);
        from.column != to.column && from.row != to.row
    }

    fn can_join(self, from: usize, to: usize) -> bool {
        if from == to {
            return self.loop_angle(from).is_some();
        }
        let from = self.place(from);
        let to = self.place(to);
        from.column.abs_diff(to.column) <= 1 && from.row.abs_diff(to.row) <= 1
    }

    /// Whether the game has this shape, can be played through from its start, and is legible.
    fn is_tidy(self, game: &GridGame) -> bool {
        let chance = || game.vertices.iter().filter(|vertex| vertex.owner == Owner::Chance);
        (self.chance.least..=self.chance.most).contains(&chance().count())
            && chance().all(GridVertex::has_choice)
            && game.reached_from(0).len() == self.vertices
            && self.leaves_room_for_labels(game)
    }

    /// A square holds one diagonal at most, and the long labels of chance stay out of the squares
    /// that hold one.
    fn leaves_room_for_labels(self, game: &GridGame) -> bool {
        let edges = || game.ids().flat_map(|from| game.successors(from).map(move |to| (from, to)));
        let needs_room = |from, to| {
            let is_two_way = from != to && game.has_edge(to, from);
            self.is_diagonal(from, to) || (is_two_way && game.is_chance(from))
        };

        for diagonal in edges().filter(|&(from, to)| self.is_diagonal(from, to)) {
            let crowds_it = |(from, to)| {
                (from, to) != diagonal
                    && self.is_corner(from, diagonal)
                    && self.is_corner(to, diagonal)
                    && needs_room(from, to)
            };
            if edges().any(crowds_it) {
                return false;
            }
        }
        true
    }

    /// Whether the vertex is a corner of the square that a diagonal edge crosses.
    fn is_corner(self, vertex: usize, (from, to): (usize, usize)) -> bool {
        let [place, from, to] = [vertex, from, to].map(|vertex| self.place(vertex));
        [from.column, to.column].contains(&place.column) && [from.row, to.row].contains(&place.row)
    }

    /// The vertices, edges and positions as lines of a .game text.
    pub fn write(self, game: &GridGame) -> String {
        let mut text = String::new();

        // A line for each vertex keeps them declared in the order of the alphabet.
        for (id, vertex) in game.vertices.iter().enumerate() {
            let keyword = match vertex.owner {
                Owner::Player1 => "player1",
                Owner::Player2 => "player2",
                Owner::Chance => "random",
            };
            text += &format!("{keyword}: {}\n", vertex_name(id));
        }

        for (from, vertex) in game.vertices.iter().enumerate() {
            for (index, edge) in vertex.edges.iter().enumerate() {
                text += &format!("{} -> {}", vertex_name(from), vertex_name(edge.to));
                if self.largest_payoff > 0 {
                    text += &format!(" {}", edge.payoff);
                }
                if let Some(probability) = vertex.probability(index) {
                    text += &format!(" p={probability}");
                }
                if from == edge.to
                    && let Some(angle) = self.loop_angle(from)
                {
                    text += &format!(" angle={angle}");
                }
                text.push('\n');
            }
        }

        for id in game.ids() {
            let GridPlace { column, row } = self.place(id);
            let name = vertex_name(id);
            text += &format!("at {name} {} {}\n", column * COLUMN_WIDTH, row * ROW_HEIGHT);
        }
        text
    }
}

// The random draws.
impl GridShape {
    /// A tidy game with one of the motifs, unless many tries give none.
    pub fn random_game(self, rng: &mut SeededRng) -> Option<GridGame> {
        let motif = rng.pick(self.motifs);
        let mut tries = (0..MOST_TRIES).filter_map(|_| self.game_with_motif(motif, rng));
        tries.find(|game| self.is_tidy(game))
    }

    /// Another tidy game, which differs at a vertex or two.
    pub fn vary(self, game: &GridGame, rng: &mut SeededRng) -> GridGame {
        loop {
            let mut varied = game.clone();
            let changes = 1 + rng.below(2);
            for _ in 0..changes {
                self.change_random_vertex(&mut varied, rng);
            }
            if varied != *game && self.is_tidy(&varied) {
                return varied;
            }
        }
    }

    fn change_random_vertex(self, game: &mut GridGame, rng: &mut SeededRng) {
        let id = rng.below(self.vertices);
        let vertex = &mut game.vertices[id];
        match rng.below(6) {
            2 => {
                vertex.owner = self.random_owner(rng);
                vertex.odds = rng.pick(&ODDS);
            }
            3.. if self.largest_payoff > 0 => {
                let edge = rng.below(vertex.edges.len());
                vertex.edges[edge].payoff = self.random_payoff(rng);
            }
            _ => vertex.edges = self.random_edges(id, vertex.owner, rng),
        }
    }

    /// Puts the motif at random places, and draws the rest. `None` if the motif does not fit there.
    fn game_with_motif(self, motif: Motif, rng: &mut SeededRng) -> Option<GridGame> {
        let mut shuffled: Vec<_> = (0..self.vertices).collect();
        for last in 1..shuffled.len() {
            shuffled.swap(last, rng.below(last + 1));
        }
        let (in_motif, others) = shuffled.split_at(motif.len());
        let mut vertices = vec![None; self.vertices];

        for (planted, &from) in motif.iter().zip(in_motif) {
            let mut edges = Vec::new();
            for &(end, payoff) in planted.edges {
                let to = if end == motif::ELSEWHERE { rng.pick(others) } else { in_motif[end] };
                if !self.can_join(from, to) {
                    return None;
                }
                edges.push(GridEdge { to, payoff });
            }
            edges.sort();
            let odds = rng.pick(&ODDS);
            vertices[from] = Some(GridVertex { owner: planted.owner, edges, odds });
        }

        let planted_chance = motif.iter().filter(|planted| planted.owner == Owner::Chance).count();
        let missing_chance = self.chance.least - planted_chance;
        for (rank, &id) in others.iter().enumerate() {
            let owner = if rank < missing_chance { Owner::Chance } else { rng.pick(&PLAYERS) };
            let edges = self.random_edges(id, owner, rng);
            let odds = rng.pick(&ODDS);
            vertices[id] = Some(GridVertex { owner, edges, odds });
        }

        Some(GridGame { vertices: vertices.into_iter().flatten().collect() })
    }

    fn random_payoff(self, rng: &mut SeededRng) -> i64 {
        rng.below(2 * self.largest_payoff + 1) as i64 - self.largest_payoff as i64
    }

    fn random_owner(self, rng: &mut SeededRng) -> Owner {
        if self.chance == ChanceCount::NONE { rng.pick(&PLAYERS) } else { rng.pick(&OWNERS) }
    }

    /// One or two edges, and always two for chance. A diagonal is half as likely as any other edge.
    fn random_edges(self, from: usize, owner: Owner, rng: &mut SeededRng) -> Vec<GridEdge> {
        let mut candidates = Vec::new();
        for to in (0..self.vertices).filter(|&to| self.can_join(from, to)) {
            let weight = if self.is_diagonal(from, to) { 1 } else { 2 };
            candidates.extend(std::iter::repeat_n(to, weight));
        }

        let one = rng.pick(&candidates);
        if owner == Owner::Chance {
            candidates.retain(|&to| to != one);
        }
        let other = rng.pick(&candidates);

        let ends = if one == other { vec![one] } else { vec![one.min(other), one.max(other)] };
        ends.into_iter().map(|to| GridEdge { to, payoff: self.random_payoff(rng) }).collect()
    }
}
