//! The paper's two families of games that need much memory.
//!
//! A step can use a family as its game, and the reader then changes its parameters. Each member is
//! written as a .game text, with a layout like that of the paper's figure.

use std::ops::RangeInclusive;

use casement::internal::game::{Player, Sketch};

/// A family of games.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Figure 4, by ℓ: Player 1 needs ℓ − 1 states.
    HerMemory,
    /// Figure 5, by k and ℓ: Player 2 needs k + 1 states.
    HisMemory,
}

/// A number that picks a member of a family.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameter {
    pub symbol: &'static str,
    /// The key under which a link holds it.
    pub key: &'static str,
    pub value: usize,
    /// The values for which the game stays legible.
    pub range: RangeInclusive<usize>,
}

impl Parameter {
    /// The keys of the parameters of all families.
    pub const KEYS: [&str; 2] = ["k", "l"];
}

impl Family {
    /// The family's parameters, with the values that a step starts with.
    pub fn parameters(self) -> Vec<Parameter> {
        let columns = |value, range| Parameter { symbol: "k", key: "k", value, range };
        let window = |value, range| Parameter { symbol: "ℓ", key: "l", value, range };
        match self {
            Self::HerMemory => vec![window(4, 2..=7)],
            Self::HisMemory => vec![columns(2, 1..=5), window(3, 2..=6)],
        }
    }

    /// Reads the parameters off a game's vertices, so that they follow every undo.
    pub fn parameters_of(self, sketch: &Sketch) -> Vec<Parameter> {
        let count = |letter| {
            sketch.vertices.iter().filter(|vertex| vertex.name.starts_with(letter)).count()
        };
        let values = match self {
            Self::HerMemory => vec![count('u')],
            Self::HisMemory => vec![count('a'), count('c') + 1],
        };

        let mut parameters = self.parameters();
        for (parameter, value) in parameters.iter_mut().zip(values) {
            parameter.value = value.clamp(*parameter.range.start(), *parameter.range.end());
        }
        parameters
    }

    /// The .game text of a member. `parameters` are in the order of [`Self::parameters`].
    pub fn text(self, parameters: &[Parameter]) -> String {
        match self {
            Self::HerMemory => figure_4(parameters[0].value),
            Self::HisMemory => figure_5(parameters[0].value, parameters[1].value),
        }
    }
}

/// Collects the parts of a .game text.
#[derive(Default)]
struct FamilyWriter {
    player1: String,
    player2: String,
    edges: String,
    positions: String,
}

impl FamilyWriter {
    fn vertex(&mut self, name: &str, owner: Player, x: usize, y: usize) {
        let declared = match owner {
            Player::One => &mut self.player1,
            Player::Two => &mut self.player2,
        };
        *declared += &format!(" {name}");
        self.positions += &format!("at {name} {x} {y}\n");
    }

    /// Adds an edge that the drawing routes by itself.
    fn edge(&mut self, from: &str, to: &str, payoff: isize) {
        self.bent_edge(from, to, payoff, 0);
    }

    /// Adds an edge with a given bend, unless that is 0.
    fn bent_edge(&mut self, from: &str, to: &str, payoff: isize, bend: isize) {
        self.edges += &format!("{from} -> {to} {payoff}");
        if bend != 0 {
            self.edges += &format!(" bend={bend}");
        }
        self.edges.push('\n');
    }

    fn finish(self, title: &str, window: usize, start: &str) -> String {
        let Self { player1, player2, edges, positions } = self;
        format!(
            "title: {title}\nwindow: {window}\nstart: {start}\n\n\
             player1:{player1}\nplayer2:{player2}\n\n{edges}\n{positions}"
        )
    }
}

/// From `u0`, Player 2 picks a debt i by moving to `ui`. At the last `u`, Player 1 must pick the
/// one path to `v` that repays it in time, which is path i.
fn figure_4(window: usize) -> String {
    const COLUMN_WIDTH: usize = 120;
    const ROW_HEIGHT: usize = 100;
    let paths = window - 1;
    let middle = (paths - 1) * ROW_HEIGHT / 2;
    let mut game = FamilyWriter::default();

    game.vertex("u0", Player::Two, 0, middle);
    for i in 1..=paths {
        let u = format!("u{i}");
        let debt = i as isize;
        let bend = if i == 1 { 0 } else { -(76 - 80 / debt) };
        game.vertex(&u, Player::One, i * COLUMN_WIDTH, middle);
        game.bent_edge("u0", &u, -debt, bend);
        if i < paths {
            game.edge(&u, &format!("u{}", i + 1), 0);
        }
    }

    // The more paths there are, the more room they need to fan out.
    let gap = 10 * (paths - 1);
    for path in 1..=paths {
        let payoff = |step| if step == path { path as isize } else { 0 };
        let mut from = format!("u{paths}");
        for step in 1..paths {
            let to = format!("p{path}_{step}");
            let x = (paths + step) * COLUMN_WIDTH + gap;
            game.vertex(&to, Player::One, x, (path - 1) * ROW_HEIGHT);
            game.edge(&from, &to, payoff(step));
            from = to;
        }
        game.edge(&from, "v", payoff(paths));
    }

    game.vertex("v", Player::One, 2 * (paths * COLUMN_WIDTH + gap), middle);
    game.bent_edge("v", "u0", 0, if window > 4 { -75 } else { -60 });
    game.finish(&format!("Player 1 needs memory (Figure 4, window {window})"), window, "u0")
}

/// Each of the k `columns` has a vertex `a` of Player 1 above a vertex `b` of Player 2. A chain of
/// ℓ − 1 vertices `c` on the right leads from every `b` back to the last column.
fn figure_5(columns: usize, window: usize) -> String {
    const COLUMN_WIDTH: usize = 220;
    // More columns have more edges to keep apart.
    let height = if columns > 3 { 280 } else { 220 };
    let chain_length = window - 1;
    let a = |index: usize| format!("a{index}");
    let b = |index: usize| format!("b{index}");
    let c = |index: usize| format!("c{index}");
    let mut game = FamilyWriter::default();

    for column in 1..=columns {
        let x = (column - 1) * COLUMN_WIDTH;
        game.vertex(&a(column), Player::One, x, 0);
        game.vertex(&b(column), Player::Two, x, height);

        game.bent_edge(&a(column), &b(column), -1, 10);
        for later in column + 1..=columns {
            game.edge(&a(column), &b(later), -1);
        }
        if column > 1 {
            game.edge(&a(column), &a(column - 1), 1);
            game.edge(&a(column), &b(column - 1), 1);
        }
        game.bent_edge(&b(column), &c(chain_length), 0, -8 * (columns - column) as isize);
        game.bent_edge(&b(column), &a(column), 1, 10);
    }

    let right = (columns - 1) * COLUMN_WIDTH + 160;
    for index in 1..=chain_length {
        let (x, y) = if chain_length == 1 {
            (right + 60, height + 100)
        } else if index == 1 {
            (right, height / 2)
        } else if index == chain_length {
            (right, height + 100)
        } else {
            (right + 140, 3 * height / 4 + 50 + 130 * (index - 2) - 65 * (chain_length - 3))
        };
        game.vertex(&c(index), Player::One, x, y);
        if index > 1 {
            game.edge(&c(index), &c(index - 1), 0);
        }
    }
    game.edge(&c(1), &a(columns), 1);
    game.edge(&c(1), &b(columns), 1);

    let title = format!("Player 2 needs memory (Figure 5, k = {columns}, window {window})");
    game.finish(&title, window, "a1")
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use casement::internal::format::{examples, game};
    use casement::internal::game::{Game, Number, Question, SketchEdge};
    use casement::internal::solve::solve;
    use casement::internal::strategy::{check, optimal_machine};

    use super::*;
    use crate::lessons::{Fact, Finding, find};

    fn sketch(text: &str) -> Sketch {
        game::read(text).unwrap()
    }

    fn found(game: &Game, question: &Question, fact: &str) -> Result<Finding, String> {
        find(game, question, None, &Fact::parse(fact))
    }

    /// The member of the family with these parameters, which must read back from its vertices.
    fn member(family: Family, values: &[usize]) -> Sketch {
        let mut parameters = family.parameters();
        for (parameter, &value) in parameters.iter_mut().zip(values) {
            parameter.value = value;
        }
        let sketch = sketch(&family.text(&parameters));
        assert_eq!(family.parameters_of(&sketch), parameters);
        sketch
    }

    #[test]
    fn the_families_hold_the_papers_figures() {
        let edges = |sketch: &Sketch| {
            let describe = |e: &SketchEdge| {
                format!(
                    "{:?} {} {} {}",
                    sketch.owner(e.from),
                    sketch.name(e.from),
                    sketch.name(e.to),
                    e.payoff
                )
            };
            (sketch.edges.iter().map(describe).collect::<BTreeSet<_>>(), sketch.question.clone())
        };
        assert_eq!(
            edges(&member(Family::HerMemory, &[4])),
            edges(&sketch(examples::find("fig4").unwrap()))
        );
        assert_eq!(
            edges(&member(Family::HisMemory, &[4, 3])),
            edges(&sketch(examples::find("fig5").unwrap()))
        );
    }

    #[test]
    fn in_figure_4_she_wins_with_no_step_and_hardly_a_state_to_spare() {
        for length in Family::HerMemory.parameters()[0].range.clone() {
            let sketch = member(Family::HerMemory, &[length]);
            let game = sketch.to_game().unwrap();
            let question = sketch.question;
            assert!(
                solve(&game, &question).unwrap().into_vertices().iter().all(|answer| answer.sure)
            );
            assert_eq!(
                found(&game, &question, "least-window u0").unwrap().words.to_string(),
                length.to_string()
            );
            let machine = optimal_machine(&game, &question, Player::One).unwrap();
            assert!((length - 1..=length).contains(&machine.states.len()), "{length}");
        }
    }

    #[test]
    fn in_figure_5_he_wins_with_memory_or_with_coins() {
        let [columns, lengths] =
            [0, 1].map(|index| Family::HisMemory.parameters()[index].range.clone());
        for (k, length) in columns.flat_map(|k| lengths.clone().map(move |length| (k, length))) {
            let sketch = member(Family::HisMemory, &[k, length]);
            let game = sketch.to_game().unwrap();
            let question = sketch.question;
            assert_eq!(game.vertex_count(), 2 * k + length - 1);
            let machine = optimal_machine(&game, &question, Player::Two).unwrap();
            assert!(
                (k + 1..=game.vertex_count() * length).contains(&machine.states.len()),
                "{k} {length}"
            );
            assert!(
                check(&game, &question, &machine)
                    .unwrap()
                    .vertices
                    .iter()
                    .all(|at| at.guaranteed == Number::ZERO)
            );
            assert_eq!(found(&game, &question, "positive, coins").unwrap().vertices, []);
        }
    }
}
