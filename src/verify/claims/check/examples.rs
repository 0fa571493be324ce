//! An example play: that it is a play, that its sums and stretches are right, and that it ends as
//! it says.

use super::walks::{closes_after, winner_on_lap};
use crate::game::{Number, Objective, Player};
use crate::verify::claims::chain::pays;
use crate::verify::claims::context::Context;
use crate::verify::claims::graph::Graph;
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{ExamplePlay, Stretch, StretchKind};

pub fn example(context: &Context, example: &ExamplePlay) -> Result<(), Refusal> {
    let (solved, question) = (context.solved(), context.question());
    ensure(example.vertices.first() == Some(&context.setting.start), "the play starts elsewhere")?;
    ensure(
        example.payoff.is_some() == question.is_expected(),
        "the play is of another kind of question",
    )?;
    let play = Graph::of_play(solved, &example.vertices, example.repeats_from)?;
    for player in [Player::One, Player::Two] {
        if example.follows_machine[player as usize] {
            follows_machine(context, example, player)?;
        }
    }

    let bar = example.payoff.as_ref().unwrap_or(context.threshold());
    let sums = if question.objective.has_payoffs() {
        solved.sums(&example.vertices, bar)?
    } else {
        Vec::new()
    };
    ensure(example.sums == sums, "the sums are others")?;
    for each in &example.stretches {
        stretch(context, example, each, bar)?;
    }

    let Some(payoff) = &example.payoff else {
        ensure(!example.is_worst_case, "only an expectation has a worst case")?;
        return ensure(is_won(context, example, &play)? == example.won, "the other player wins");
    };
    let lap = play.reachable_from(
        example.repeats_from.ok_or(Refusal::Failed("a finite play has no payoff"))?,
    );
    ensure(pays(&context.setting, &lap, payoff, &context.budget)?, "the play has another payoff")?;
    let answer = solved.answer(context.setting.start)?;
    ensure(
        !example.is_worst_case || answer.worst_case == example.payoff,
        "the worst case is another",
    )?;
    ensure(
        example.won == (payoff >= solved.value(context.setting.start)?),
        "the expectation is on the other side",
    )
}

fn follows_machine(
    context: &Context,
    example: &ExamplePlay,
    player: Player,
) -> Result<(), Refusal> {
    let plan = context.setting.plan(player).ok_or(Refusal::Failed("there is no machine"))?;
    let mut states = vec![plan.initial_state()];
    for (from, to) in example.edges() {
        let reading = plan.read(states[states.len() - 1], from);
        ensure(reading.output.is_none_or(|output| output == to), "the machine moves elsewhere")?;
        states.push(reading.next_state);
    }
    let comes_round = example.repeats_from.is_none_or(|step| states.last() == Some(&states[step]));
    ensure(comes_round, "the machine is in another state on the next lap")
}

fn stretch(
    context: &Context,
    example: &ExamplePlay,
    stretch: &Stretch,
    bar: &Number,
) -> Result<(), Refusal> {
    let (&Stretch { kind, from, to }, play, sums) = (stretch, &example.vertices, &example.sums);
    ensure(from < to && to < sums.len(), "the stretch is not in the play")?;
    let closing = |from: usize| closes_after(context, &play[from..=to], bar);
    let length = context.question().objective.uses_window().then_some(context.window());
    let holds = match kind {
        StretchKind::Overruns => length == Some(to - from) && closing(from)?.is_none(),
        StretchKind::Late => match length.and_then(|length| from.checked_sub(length)) {
            Some(opening) => to == from + 1 && closing(opening)? == Some(to - opening),
            None => false,
        },
        StretchKind::Closes => {
            closing(from)? == Some(to - from) && length.is_none_or(|length| to - from <= length)
        }
        StretchKind::Settled => sums[from..=to].is_sorted(),
        StretchKind::StaysOpen => play[from] == play[to] && closing(from)?.is_none(),
        StretchKind::Waits => {
            let mut openings = example.repeats_from.unwrap_or(from)..from;
            let is_open = openings.any(|opening| closing(opening) == Ok(None));
            play[from] == play[to] && sums[from] == sums[to] && is_open
        }
    };
    ensure(holds, "a stretch is not what it is called")
}

/// Fails if the play is finite and not yet decided.
fn is_won(context: &Context, example: &ExamplePlay, play: &Graph) -> Result<bool, Refusal> {
    let (question, budget) = (context.question(), &context.budget);
    let mut in_target = example.vertices.iter().map(|&vertex| question.is_target(vertex));
    let decided = match question.objective {
        Objective::Reach if in_target.any(|inside| inside) => Some(true),
        Objective::Safety if !in_target.all(|inside| inside) => Some(false),
        Objective::Direct if play.can_stay_open(context.closing(), context.window(), budget)? => {
            Some(false)
        }
        Objective::GoodWindow
            if play.can_stay_open_from(0..1, context.closing(), context.window(), budget)? =>
        {
            Some(false)
        }
        Objective::GoodWindow => {
            closes_after(context, &example.vertices, context.threshold())?.map(|_| true)
        }
        Objective::Bounded if example.wait().is_some() => Some(false),
        _ => None,
    };
    match (decided, example.repeats_from) {
        (Some(won), _) => Ok(won),
        (None, Some(step)) => Ok(winner_on_lap(context, &example.vertices[step..])? == Player::One),
        (None, None) => Err(Refusal::Failed("the play is not decided")),
    }
}
