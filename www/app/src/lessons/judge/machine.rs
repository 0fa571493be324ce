//! Judges a `build` task, where the reader fills in a machine.
//!
//! A machine that is not optimal is shown the play with which the best reply beats it. Where no
//! single play shows that, the verdict gives the value that the machine guarantees.

use std::rc::Rc;

use casement::internal::game::{Owner, Player, VertexId, player_label, sentence};
use casement::internal::play::{Cast, Controller, Play, PlayStep};
use casement::internal::strategy::{Machine, Strategy, check, exploit};

use super::feedback::Feedback;
use super::machine_table::MachineTable;
use super::plays::{earlier_visit, lasso_sentence, last_overrun};
use super::verdict::Verdict;
use crate::lessons::evaluate::{Cause, Exhibit, Scenario};

/// A longer play is not worth reading.
const LONGEST_PLAY: usize = 40;

/// Accepts a machine that does as well from `start` as any strategy can.
pub(super) fn judge_machine(
    scenario: &Scenario,
    table: MachineTable<'_>,
    start: VertexId,
    feedback: Feedback,
) -> Result<Verdict, Cause> {
    let Scenario { game, question } = scenario;
    let machine = table.to_machine()?;
    let checked = check(game, question, &machine).map_err(|error| error.to_string())?;
    let at_start = &checked.vertices[start.index()];
    if at_start.guaranteed == at_start.value {
        return Ok(Verdict::right(""));
    }

    if let Some(play) = BeatingPlay::find(scenario, &machine, start) {
        return Ok(play.verdict());
    }

    let shortfall = if feedback == Feedback::Full {
        let guaranteed = question.brief(&at_start.guaranteed);
        let value = question.brief(&at_start.value);
        format!(
            " is {guaranteed} when this machine meets the best reply, and it should be {value}."
        )
    } else {
        let comparison = if at_start.guaranteed < at_start.value { "lower" } else { "higher" };
        format!(" is {comparison} than it should be when this machine meets the best reply.")
    };
    let why = sentence!["Player 1’s value at ", scenario.name(start), shortfall];
    Ok(Verdict::wrong(why).showing([Exhibit::own_machine(game, machine)]))
}

/// The play of a machine against the best reply, up to where it first repeats.
struct BeatingPlay {
    play: Play,
    /// The index of the step that the last one repeats.
    cycle_start: usize,
    /// The machine's player.
    loser: Player,
}

impl BeatingPlay {
    /// `None` if chance has a say in the play, if it is too long, or if the reply plays in phases.
    fn find(scenario: &Scenario, machine: &Machine, start: VertexId) -> Option<Self> {
        let Scenario { game, question } = scenario;
        let loser = machine.player;
        let reply = exploit(game, question, machine).ok()?;

        let own = Controller::Strategy(Rc::new(Strategy::Machine(machine.clone())));
        let reply = Controller::Strategy(Rc::new(reply));
        let cast = match loser {
            Player::One => Cast { player1: own, player2: reply, ..Cast::default() },
            Player::Two => Cast { player1: reply, player2: own, ..Cast::default() },
        };

        let mut play = Play::new(Rc::new(game.clone()), question.clone(), cast, start);
        loop {
            if play.mover() == Owner::Chance || play.cursor() == LONGEST_PLAY {
                return None;
            }
            if play.current().reading(loser.opponent())?.phase.is_some() {
                return None;
            }

            play.advance().ok()?;
            if let Some(cycle_start) = earlier_visit(&play, &[Player::One, Player::Two]) {
                return Some(Self { play, cycle_start, loser });
            }
        }
    }

    fn verdict(&self) -> Verdict {
        let game = self.play.game();
        let vertices = PlayStep::vertices(self.play.steps());
        let mut exhibits = vec![Exhibit::path(&vertices)];

        let winner = player_label(self.loser.opponent());
        let play = lasso_sentence(game, &vertices, self.cycle_start);
        let mut why = sentence![format!("{winner} beats it with the play "), play, "."];

        if self.loser == Player::One
            && let Some(overrun) = last_overrun(&self.play)
        {
            why.push(" ");
            why.push(overrun.words);
            exhibits.extend(overrun.exhibit);
        }
        Verdict::wrong(why).showing(exhibits)
    }
}
