//! Games and machines for the tests of strategies and plays.

use super::{Machine, MachineFile};
use crate::format;
use crate::game::{Game, Objective, Question, testing::random_sketch};

pub fn read(text: &str) -> (Game, Question) {
    let sketch = format::game::read(text).unwrap();
    (sketch.to_game().unwrap(), sketch.question)
}

/// A bundled game, a trap or a game that was once explained wrongly, by name.
pub fn load(name: &str) -> (Game, Question) {
    let in_folder = |folder| {
        std::fs::read_to_string(format!("{}/{folder}/{name}.game", env!("CARGO_MANIFEST_DIR"))).ok()
    };
    read(
        &["www/games", "tests/data/traps", "tests/data/faults"]
            .into_iter()
            .find_map(in_folder)
            .unwrap(),
    )
}

pub fn random(seed: u64, most: usize, objective: Objective) -> (Game, Question) {
    let sketch = random_sketch(seed, most);
    let threshold = crate::game::number::fraction([0, 0, -1, -3][seed as usize % 4], 2);
    (sketch.to_game().unwrap(), Question { objective, threshold, ..sketch.question })
}

/// Player 2's machine of Figure 8, for Figure 7 with chance as his.
pub fn figure_8(adversarial: &Game) -> Machine {
    MachineFile::parse(include_str!("../../www/games/fig8.json"))
        .unwrap()
        .to_machine(adversarial)
        .unwrap()
}

/// One state, with the given moves and the first edge elsewhere.
pub fn memoryless(game: &Game, player: crate::game::Player, moves: &[(&str, &str)]) -> Machine {
    moves.iter().fold(Machine::blank(game, player), |machine, (from, to)| {
        machine.with_move(game, None, game.find(from).unwrap(), game.find(to).unwrap())
    })
}
