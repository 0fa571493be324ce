//! What is wrong with a machine that a reader has built.

use std::rc::Rc;

use casement::internal::game::{Owner, Player, Sentence, VertexId, player_label, sentence};
use casement::internal::play::{Cast, Controller, Play, PlayStep};
use casement::internal::reason::one_lap;
use casement::internal::strategy::{Machine, Strategy, check, exploit};

use super::exhibit::Exhibit;
use super::machine_table::MachineTable;
use super::overrun::last_overrun;
use super::scenario::{Scenario, Trouble};

/// A longer play is not worth reading.
const LONGEST_PLAY: usize = 40;

/// In words, and drawn.
type Flaw = (Sentence, Vec<Exhibit>);

/// None if the machine does as well from `start` as any strategy can.
pub(super) fn flaw(
    scenario: &Scenario,
    table: MachineTable<'_>,
    start: VertexId,
) -> Result<Option<Flaw>, Trouble> {
    let Scenario { game, question } = scenario;
    let machine = table.to_file().to_machine(game).map_err(|error| error.to_string())?;
    let checked = check(game, question, &machine)
        .map_err(|error| error.to_string())?
        .vertices
        .swap_remove(start.index());
    if checked.guaranteed == checked.value {
        return Ok(None);
    }
    let (guaranteed, value) = (question.brief(&checked.guaranteed), question.brief(&checked.value));
    let drawn = Exhibit::machine(game, machine.clone(), true);
    Ok(Some(beating_play(scenario, machine, start).unwrap_or_else(|| {
        let fault = format!(
            " is {guaranteed} when this machine meets the best reply, and it should be {value}."
        );
        (sentence!["Her value at ", scenario.name(start), fault], vec![drawn])
    })))
}

/// The best reply's play up to where it repeats, unless chance has a say in it.
fn beating_play(scenario: &Scenario, machine: Machine, start: VertexId) -> Option<Flaw> {
    let Scenario { game, question } = scenario;
    let (player, reply) = (machine.player, exploit(game, question, &machine).ok()?);
    let [own, reply] =
        [Strategy::Machine(machine), reply].map(|strategy| Controller::Strategy(Rc::new(strategy)));
    let (player1, player2) = if player == Player::One { (own, reply) } else { (reply, own) };
    let cast = Cast { player1, player2, ..Cast::default() };
    let mut play = Play::new(Rc::new(game.clone()), question.clone(), cast, start);
    let position = |step: &PlayStep| {
        let states = [Player::One, Player::Two]
            .map(|player| step.reading(player).map(|reading| reading.state));
        (step.vertex, states, step.open_window())
    };
    let first = loop {
        if play.mover() == Owner::Chance
            || play.cursor() == LONGEST_PLAY
            || play.current().reading(player.opponent())?.phase.is_some()
        {
            return None;
        }
        play.advance().ok()?;
        if let Some(first) = play.steps()[..play.cursor()]
            .iter()
            .position(|step| position(step) == position(play.current()))
        {
            break first;
        }
    };
    let (steps, path) =
        (play.steps(), |steps: &[PlayStep]| scenario.path(steps.iter().map(|step| step.vertex)));
    let stem = if first == 0 {
        Sentence::default()
    } else {
        sentence![path(&steps[..=first]), ", and then "]
    };
    let mut drawn = vec![Exhibit::path(&PlayStep::vertices(steps))];
    let overrun = last_overrun(&play).filter(|_| player == Player::One).map(|(account, window)| {
        drawn.extend(window);
        sentence![" ", account]
    });
    let lead = format!("{} beats it with the play ", player_label(player.opponent()));
    // The open window may need several laps of the same vertices to come round.
    let lap = scenario.path(one_lap(&PlayStep::vertices(&steps[first..])).iter().copied());
    Some((sentence![lead, stem, lap, " for ever.", overrun.unwrap_or_default()], drawn))
}
