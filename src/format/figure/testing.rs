//! Games and machines for the tests of the SVG and TikZ writers.

use super::FigureMarks;
use crate::format::game;
use crate::game::{Game, Player, Sketch};
use crate::reason::BestPlay;
use crate::solve::{Solution, solve};
use crate::strategy::{Machine, State, optimal_machine};

pub const FIGURE_1: &str = include_str!("../../../www/games/fig1.game");
pub const FIGURE_4: &str = include_str!("../../../www/games/fig4.game");

/// Names that a writer must escape, replace or shorten.
pub const AWKWARD: [&str; 12] = [
    "<b>é & ü</b>",
    "\\input{secret}",
    "50% #1",
    "$x^2_i$ ~|",
    "漢字",
    "α_1",
    "\\end{frame}",
    "a--b",
    "\"'!`?`\u{7}",
    "]]><script>",
    "s_in",
    "a name that is far too long to be drawn in full",
];

pub fn solved(text: &str) -> (Sketch, Solution) {
    let sketch = game::read(text).unwrap();
    let solution = solve(&sketch.to_game().unwrap(), &sketch.question).unwrap();
    (sketch, solution)
}

/// The player's optimal machine, and the game that it is for.
pub fn machine(text: &str, player: Player) -> (Machine, Game) {
    let sketch = game::read(text).unwrap();
    let game = sketch.to_game().unwrap();
    (optimal_machine(&game, &sketch.question, player).unwrap(), game)
}

/// The optimal moves of both players, as marks.
pub fn moves(sketch: &Sketch) -> FigureMarks {
    let game = sketch.to_game().unwrap();
    let moves = BestPlay::new(&game, &sketch.question).unwrap().moves(&game, &sketch.question);
    let mut marks = FigureMarks::default();
    marks.add_moves(&moves, "optimal move");
    marks
}

/// The game of [`awkward`], before its vertices are renamed.
const PLAIN: &str = "objective: reach\ntarget: k c d
    player1: a b c k\nplayer2: d e f l\nrandom: g h i j\nstart: g
    g -> k p=1/123456789\ng -> l\nk -> k\nl -> l\nh -> g\nh -> a 1e50
    a -> b\nb -> c\nc -> d -1\nd -> e
    e -> f\nf -> i\ni -> j\nj -> i\nj -> k";

/// A game with a target, long numbers, and the [`AWKWARD`] names.
pub fn awkward() -> (Sketch, Solution) {
    let (mut sketch, solution) = solved(PLAIN);
    sketch.title = Some("</title>\\end{document} 100%".into());
    for (vertex, name) in sketch.vertices.iter_mut().zip(AWKWARD) {
        vertex.name = name.into();
    }
    (sketch, solution)
}

/// A machine for [`awkward`], whose state has an awkward name too.
pub fn awkward_machine() -> Machine {
    let (mut machine, _) = machine(PLAIN, Player::One);
    machine.states[0] = State::new("#{漢", "two\nlines \\end{frame} #");
    machine
}
