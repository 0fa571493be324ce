//! Small games on a grid. Edges join neighbours and never cross, so a game is tidy before anything
//! is drawn.

use casement::internal::game::number::fraction;
use casement::internal::game::{Edge, Game, Number, Owner, VertexId};

use super::dice::Dice;
use super::motif::{self, Motif};

const OWNERS: [Owner; 3] = [Owner::Player1, Owner::Player2, Owner::Chance];
/// The probability of a chance vertex's first edge.
const ODDS: [(u32, u32); 6] = [(1, 2), (1, 2), (1, 3), (2, 3), (1, 4), (3, 4)];
/// The distances between columns and between rows.
const ACROSS: usize = 140;
const DOWN: usize = 125;
const MOST_TRIES: usize = 20_000;

/// What kind of game to draw.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// From 4 to 9. They stand in three columns at most, which a phone has room for.
    pub vertices: usize,
    /// The least and the most chance vertices.
    pub chance: (usize, usize),
    /// Payoffs lie this far from 0 at most.
    pub payoffs: usize,
    /// A new game holds one of these.
    pub motifs: &'static [Motif],
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Exit {
    pub to: usize,
    pub payoff: i64,
}

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Cell {
    pub owner: Owner,
    /// One or two, in the order of their ends.
    pub exits: Vec<Exit>,
    pub odds: (u32, u32),
}

/// The vertices in reading order. Plays start at the first.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct GridGame {
    pub cells: Vec<Cell>,
}

pub(super) fn name(vertex: usize) -> String {
    char::from(b'a' + vertex as u8).into()
}

impl Shape {
    pub fn without_chance(vertices: usize, payoffs: usize) -> Self {
        Self { vertices, chance: (0, 0), payoffs, motifs: motif::NONE }
    }

    fn columns(self) -> usize {
        if self.vertices == 4 { 2 } else { 3 }
    }

    /// The column and the row.
    fn place(self, vertex: usize) -> (usize, usize) {
        (vertex % self.columns(), vertex / self.columns())
    }

    /// Where a loop points away from the rest, in degrees. A vertex between two others has no room
    /// for one.
    fn loop_angle(self, vertex: usize) -> Option<u32> {
        if vertex < self.columns() {
            Some(90)
        } else {
            (vertex + self.columns() >= self.vertices).then_some(270)
        }
    }

    fn is_diagonal(self, from: usize, to: usize) -> bool {
        let (from, to) = (self.place(from), self.place(to));
        from.0 != to.0 && from.1 != to.1
    }

    fn can_join(self, from: usize, to: usize) -> bool {
        let (one, other) = (self.place(from), self.place(to));
        one.0.abs_diff(other.0) <= 1
            && one.1.abs_diff(other.1) <= 1
            && (from != to || self.loop_angle(from).is_some())
    }

    fn payoff(self, dice: &mut Dice) -> i64 {
        dice.below(2 * self.payoffs + 1) as i64 - self.payoffs as i64
    }

    fn owner(self, dice: &mut Dice) -> Owner {
        dice.pick(&OWNERS[..if self.chance.1 == 0 { 2 } else { 3 }])
    }

    /// One or two, and two for chance. A diagonal is half as likely as any other edge.
    fn exits(self, vertex: usize, owner: Owner, dice: &mut Dice) -> Vec<Exit> {
        let mut near = Vec::new();
        for to in (0..self.vertices).filter(|&to| self.can_join(vertex, to)) {
            near.extend(std::iter::repeat_n(to, if self.is_diagonal(vertex, to) { 1 } else { 2 }));
        }
        let one = dice.pick(&near);
        if owner == Owner::Chance {
            near.retain(|&to| to != one);
        }
        let other = dice.pick(&near);
        let ends = if one == other { vec![one] } else { vec![one.min(other), one.max(other)] };
        ends.into_iter().map(|to| Exit { to, payoff: self.payoff(dice) }).collect()
    }

    /// A tidy game with one of the motifs, unless many tries give none.
    pub fn draw(self, dice: &mut Dice) -> Option<GridGame> {
        let motif = dice.pick(self.motifs);
        (0..MOST_TRIES).filter_map(|_| self.around(motif, dice)).find(|game| self.is_tidy(game))
    }

    /// Puts the motif at random places, if it fits there, and draws the rest.
    fn around(self, motif: Motif, dice: &mut Dice) -> Option<GridGame> {
        let mut places: Vec<_> = (0..self.vertices).collect();
        (1..places.len()).for_each(|last| places.swap(last, dice.below(last + 1)));
        let (mut cells, rest) = (Vec::new(), &places[motif.len()..]);
        for (&(owner, edges), &from) in motif.iter().zip(&places) {
            let exit = |&(to, payoff): &(usize, i64)| {
                let to = if to == motif::ELSEWHERE { dice.pick(rest) } else { places[to] };
                self.can_join(from, to).then_some(Exit { to, payoff })
            };
            let mut exits = edges.iter().map(exit).collect::<Option<Vec<_>>>()?;
            exits.sort();
            cells.push((from, Cell { owner, exits, odds: dice.pick(&ODDS) }));
        }
        let chance =
            self.chance.0 - motif.iter().filter(|(owner, _)| *owner == Owner::Chance).count();
        for (rank, &vertex) in rest.iter().enumerate() {
            let owner = if rank < chance { Owner::Chance } else { dice.pick(&OWNERS[..2]) };
            cells.push((
                vertex,
                Cell { owner, exits: self.exits(vertex, owner, dice), odds: dice.pick(&ODDS) },
            ));
        }
        let at =
            |vertex| cells.iter().find(|(place, _)| *place == vertex).map(|(_, cell)| cell.clone());
        Some(GridGame { cells: (0..self.vertices).filter_map(at).collect() })
    }

    /// Another tidy game, which differs at a vertex or two.
    pub fn vary(self, game: &GridGame, dice: &mut Dice) -> GridGame {
        loop {
            let mut varied = game.clone();
            for _ in 0..=dice.below(2) {
                let vertex = dice.below(self.vertices);
                let cell = &mut varied.cells[vertex];
                match dice.below(6) {
                    0 | 1 => cell.exits = self.exits(vertex, cell.owner, dice),
                    2 => (cell.owner, cell.odds) = (self.owner(dice), dice.pick(&ODDS)),
                    _ if self.payoffs == 0 => cell.exits = self.exits(vertex, cell.owner, dice),
                    _ => {
                        let exit = dice.below(cell.exits.len());
                        cell.exits[exit].payoff = self.payoff(dice);
                    }
                }
            }
            if varied != *game && self.is_tidy(&varied) {
                return varied;
            }
        }
    }

    fn is_tidy(self, game: &GridGame) -> bool {
        let chance: Vec<_> =
            game.vertices().filter(|&vertex| game.cells[vertex].owner == Owner::Chance).collect();
        (self.chance.0..=self.chance.1).contains(&chance.len())
            && chance.iter().all(|&vertex| game.cells[vertex].exits.len() == 2)
            && game.reached_from(0).len() == self.vertices
            && self.leaves_room_for_labels(game)
    }

    /// A square holds one diagonal at most, and the long labels of chance stay out of the squares
    /// that hold one.
    fn leaves_room_for_labels(self, game: &GridGame) -> bool {
        let edges = || {
            game.vertices()
                .flat_map(|from| game.cells[from].exits.iter().map(move |exit| (from, exit.to)))
        };
        let is_two_way = |from, to| from != to && game.has_edge(to, from);
        let is_chance = |vertex: usize| game.cells[vertex].owner == Owner::Chance;
        let diagonals: Vec<_> = edges().filter(|&(from, to)| self.is_diagonal(from, to)).collect();
        diagonals.iter().all(|&(from, to)| {
            let (one, other) = (self.place(from), self.place(to));
            let is_corner = |vertex| {
                let (column, row) = self.place(vertex);
                [one.0, other.0].contains(&column) && [one.1, other.1].contains(&row)
            };
            let crowds = |&(tail, head): &(usize, usize)| {
                let is_wide =
                    self.is_diagonal(tail, head) || (is_two_way(tail, head) && is_chance(tail));
                (tail, head) != (from, to) && is_corner(tail) && is_corner(head) && is_wide
            };
            !edges().any(|edge| crowds(&edge))
        })
    }

    /// The vertices, edges and positions as lines of a .game text.
    pub fn write(self, game: &GridGame) -> String {
        let mut text = String::new();
        // A line for each vertex keeps them declared in the order of the alphabet.
        for (vertex, cell) in game.cells.iter().enumerate() {
            let keyword = match cell.owner {
                Owner::Player1 => "player1",
                Owner::Player2 => "player2",
                Owner::Chance => "random",
            };
            text += &format!("{keyword}: {}\n", name(vertex));
        }
        for (from, cell) in game.cells.iter().enumerate() {
            for (index, exit) in cell.exits.iter().enumerate() {
                text += &format!("{} -> {}", name(from), name(exit.to));
                text.extend((self.payoffs > 0).then(|| format!(" {}", exit.payoff)));
                text.extend(cell.probability(index).map(|probability| format!(" p={probability}")));
                text.extend(
                    self.loop_angle(from)
                        .filter(|_| from == exit.to)
                        .map(|angle| format!(" angle={angle}")),
                );
                text.push('\n');
            }
        }
        for vertex in game.vertices() {
            let (column, row) = self.place(vertex);
            text += &format!("at {} {} {}\n", name(vertex), column * ACROSS, row * DOWN);
        }
        text
    }
}

impl Cell {
    fn probability(&self, exit: usize) -> Option<Number> {
        let (first, whole) = self.odds;
        (self.owner == Owner::Chance)
            .then(|| fraction(if exit == 0 { first } else { whole - first }.into(), whole.into()))
    }

    /// The exit that pays its owner most at once, and the first if they pay alike.
    pub fn greedy_exit(&self) -> usize {
        let gain =
            |exit: &Exit| if self.owner == Owner::Player2 { -exit.payoff } else { exit.payoff };
        usize::from(self.exits.get(1).is_some_and(|second| gain(second) > gain(&self.exits[0])))
    }
}

impl GridGame {
    pub fn vertices(&self) -> std::ops::Range<usize> {
        0..self.cells.len()
    }

    pub fn has_edge(&self, from: usize, to: usize) -> bool {
        self.cells[from].exits.iter().any(|exit| exit.to == to)
    }

    /// The vertices at which this owner has two edges.
    pub fn choices(&self, owner: Owner) -> Vec<usize> {
        self.vertices()
            .filter(|&at| self.cells[at].owner == owner && self.cells[at].exits.len() > 1)
            .collect()
    }

    /// With `start` itself.
    pub fn reached_from(&self, start: usize) -> Vec<usize> {
        let (mut reached, mut done) = (vec![start], 0);
        while let Some(&vertex) = reached.get(done) {
            for exit in &self.cells[vertex].exits {
                if !reached.contains(&exit.to) {
                    reached.push(exit.to);
                }
            }
            done += 1;
        }
        reached
    }

    /// Whether this is a chance vertex that a play can visit twice.
    pub fn returns_to_chance(&self, at: usize) -> bool {
        let cell = &self.cells[at];
        cell.owner == Owner::Chance
            && cell.exits.iter().any(|exit| self.reached_from(exit.to).contains(&at))
    }

    pub fn with_cells(&self, change: impl Fn(&mut Cell)) -> Self {
        let mut changed = self.clone();
        changed.cells.iter_mut().for_each(change);
        changed
    }

    pub fn to_game(&self) -> Game {
        let edges = self.cells.iter().enumerate().flat_map(|(from, cell)| {
            cell.exits.iter().enumerate().map(move |(index, exit)| Edge {
                from: VertexId::new(from),
                to: VertexId::new(exit.to),
                payoff: exit.payoff.into(),
                probability: cell.probability(index),
            })
        });
        let owners = self.cells.iter().map(|cell| cell.owner).collect();
        Game::from_valid_parts(self.vertices().map(name).collect(), owners, edges.collect())
    }
}
