//! What the judge looks for in a play against a machine: a repeated position, and an overrun.

use casement::internal::game::{Game, Player, Sentence, VertexId, sentence};
use casement::internal::play::{Play, PlayStep, WindowPath};
use casement::internal::reason::one_lap;
use casement::internal::strategy::WindowStep;

use crate::lessons::evaluate::{Exhibit, path_sentence};

/// The index of the earliest step with the same position as the current one, unless the position is
/// new. A position is the vertex, the open window, and the states of the machines of `players`.
pub(super) fn earlier_visit(play: &Play, players: &[Player]) -> Option<usize> {
    let current = play.current();
    let state = |step: &PlayStep, player| step.reading(player).map(|reading| reading.state);
    let is_same_position = |step: &PlayStep| {
        step.vertex == current.vertex
            && step.open_window() == current.open_window()
            && players.iter().all(|&player| state(step, player) == state(current, player))
    };
    play.steps()[..play.cursor()].iter().position(is_same_position)
}

/// Writes a play that goes round from `vertices[loop_start]` to its last vertex for ever.
pub(super) fn lasso_sentence(game: &Game, vertices: &[VertexId], loop_start: usize) -> Sentence {
    let mut words = Sentence::default();
    if loop_start > 0 {
        words.push(path_sentence(game, &vertices[..=loop_start]));
        words.push(", and then ");
    }
    // The open window may need several laps of the same vertices to come round.
    words.push(path_sentence(game, one_lap(&vertices[loop_start..])));
    words.push(" for ever");
    words
}

/// A window that overran, in words and drawn.
pub(super) struct OverrunReport {
    pub words: Sentence,
    pub exhibit: Option<Exhibit>,
}

/// The latest window of the play to overrun, if any has.
pub(super) fn last_overrun(play: &Play) -> Option<OverrunReport> {
    let steps = play.steps();
    let end = play.current().tally.last_overrun?;
    let Some(WindowStep::Overrun(window)) = &steps[end].window else { return None };

    let start = end - window.age as usize;
    let vertices = PlayStep::vertices(&steps[start..=end]);
    let path = path_sentence(play.game(), &vertices);
    let ending = format!(" overruns, with sum {}.", play.numerals().signed(&window.sum));

    let drawn = WindowPath::new(play.game(), play.question(), &vertices);
    Some(OverrunReport {
        words: sentence!["The window along ", path, ending],
        exhibit: drawn.ok().map(Exhibit::Window),
    })
}
