//! Judges an answer to a task, on the game as the reader has it.

use std::cmp::Ordering;

use casement::internal::format::number;
use casement::internal::game::number::{counted, decimal_places, typeset, with_places};
use casement::internal::game::{
    Game, Number, Owner, Phrase, Question, Sentence, VertexId, sentence,
};
use serde::{Deserialize, Serialize};

use super::exhibit::Exhibit;
use super::facts::how_she_wins;
use super::least::{least_payoff, least_window};
use super::machine_flaw::flaw;
use super::machine_table::MachineTable;
use super::region_choice::region_words;
use super::scenario::{Scenario, Trouble, value};
use super::{PayoffGoal, Task, sets, why};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attempt {
    pub task: Task,
    /// The names marked, or what is in each field. A changed payoff is in the game itself.
    pub answer: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Verdict {
    pub right: bool,
    /// What is wrong. It may be empty for a right answer.
    pub why: Sentence,
    /// The same, drawn.
    pub exhibits: Vec<Exhibit>,
}

impl Verdict {
    pub(super) fn right(why: impl Into<Sentence>) -> Self {
        Self { right: true, why: why.into(), exhibits: Vec::new() }
    }

    pub(super) fn wrong(why: impl Into<Sentence>) -> Self {
        Self { right: false, why: why.into(), exhibits: Vec::new() }
    }

    pub(super) fn showing(self, exhibits: impl IntoIterator<Item = Exhibit>) -> Self {
        Self { exhibits: exhibits.into_iter().collect(), ..self }
    }
}

impl Attempt {
    /// The error says why the task makes no sense in this game, without a capital or a full stop.
    pub fn judge(&self, game: &Game, question: &Question) -> Result<Verdict, String> {
        let scenario = Scenario { game: game.clone(), question: question.clone() };
        match &self.task {
            Task::Mark(query) => {
                let (scenario, set) = Scenario::of(game, question, query)?;
                let verdict = marks(&scenario, &set, &self.answer)?;
                // A subgame numbers its vertices in its own way.
                Ok(if scenario.game.vertex_count() == game.vertex_count() {
                    verdict
                } else {
                    verdict.showing([])
                })
            }
            Task::LeastWindow(start) => {
                window(&scenario, start, self.answer.first().map_or("", String::as_str))
            }
            Task::Payoff { from, to, start, goal } => payoff(&scenario, [from, to], start, goal),
            Task::Values(names) => values(&scenario, names, &self.answer),
            Task::Regions => {
                scenario.needs_winners().and_then(|()| regions(&scenario, &self.answer))
            }
            &Task::Build { player, states, ref start } => {
                let table = MachineTable { game, player, states, fields: &self.answer };
                Ok(flaw(&scenario, table, scenario.vertex(start)?)?
                    .map_or(Verdict::right(""), |(why, drawn)| Verdict::wrong(why).showing(drawn)))
            }
            Task::Beat => Err("this task is decided by playing it".into()),
        }
    }
}

fn marks(scenario: &Scenario, set: &[&str], marked: &[String]) -> Result<Verdict, Trouble> {
    let members = sets::members(scenario, set)?;
    let is_marked = |vertex| marked.iter().any(|name| name == scenario.game.name(vertex));
    let member = |vertex| members.iter().find(|member| member.vertex == vertex);
    let wrong: Vec<_> = scenario
        .game
        .vertices()
        .filter(|&vertex| is_marked(vertex) != member(vertex).is_some())
        .collect();
    // A mark too many comes first, and then the missing vertex that an attractor meets soonest.
    let Some(&vertex) =
        wrong.iter().min_by_key(|&&vertex| member(vertex).map(|member| member.round))
    else {
        return Ok(Verdict::right(""));
    };
    let rest = |marked| {
        wrong.iter().filter(|&&other| other != vertex && is_marked(other) == marked).count()
    };
    let others = match (rest(true), rest(false)) {
        (0, missing @ 1..) => {
            format!(" {} missing.", counted(missing, "other vertex is", "other vertices are"))
        }
        (extra @ 1.., 0) => {
            format!(" {} not belong.", counted(extra, "other mark does", "other marks do"))
        }
        (0, 0) => of_the_rest(0),
        (extra, missing) => {
            format!(" Of the others, {extra} must be unmarked and {missing} marked.")
        }
    };
    let (fault, label) = if is_marked(vertex) {
        (" does not belong. ", "not this")
    } else {
        (" is missing. ", "missing")
    };
    let (why, drawn) = why::membership(scenario, set, vertex)?;
    let labels = Exhibit::Labels(vec![(vertex, label.into())]);
    Ok(Verdict::wrong(sentence![scenario.name(vertex), fault, why, others])
        .showing([labels, drawn]))
}

fn of_the_rest(wrong: usize) -> String {
    match wrong {
        0 => " All the rest is right.".into(),
        more => format!(" {} wrong too.", counted(more, "other vertex is", "other vertices are")),
    }
}

fn regions(scenario: &Scenario, chosen: &[String]) -> Result<Verdict, Trouble> {
    let (game, solution) = (&scenario.game, scenario.solve()?);
    let chosen = |vertex: VertexId| chosen.get(vertex.index()).map_or("", String::as_str);
    if let Some(blank) = game.vertices().find(|&vertex| chosen(vertex).is_empty()) {
        return Ok(Verdict::wrong(sentence![scenario.name(blank), " has no region yet."]));
    }
    let is_wrong = |&vertex: &VertexId| {
        Some(chosen(vertex)) != region_words(solution.vertices()[vertex.index()].region())
    };
    let wrong: Vec<_> = game.vertices().filter(is_wrong).collect();
    let Some(&vertex) = wrong.first() else { return Ok(Verdict::right("")) };
    let ((why, drawn), others) =
        (why::membership(scenario, &["sure"], vertex)?, of_the_rest(wrong.len() - 1));
    Ok(Verdict::wrong(sentence![
        format!("“{}” is wrong for ", chosen(vertex)),
        scenario.name(vertex),
        ". ",
        why,
        others
    ])
    .showing([drawn]))
}

fn window(scenario: &Scenario, start: &str, typed: &str) -> Result<Verdict, Trouble> {
    let Ok(length) = number::parse_window(typed.trim()) else {
        return Ok(Verdict::wrong(
            "A window length is a whole number of steps, from 1 to a million.",
        ));
    };
    let (least, vertex) = (least_window(scenario, start)?, scenario.vertex(start)?);
    let (why, drawn) = match length.cmp(&least) {
        Ordering::Equal => return Ok(Verdict::right("")),
        // A window that is far too long would only make the reason slow to find.
        Ordering::Greater => {
            let shorter = (length - 1).min(2 * least);
            (
                format!(
                    "She does win with ℓ = {length}, but a shorter window will do, such as {shorter}."
                ),
                shorter,
            )
        }
        Ordering::Less => (
            format!(
                "With ℓ = {length} she wins {}.",
                how_she_wins(&scenario.with_window(length).answer(start)?)
            ),
            length,
        ),
    };
    Ok(Verdict::wrong(why).showing([Exhibit::reason(&scenario.with_window(drawn), vertex)?]))
}

fn payoff(
    scenario: &Scenario,
    ends: [&str; 2],
    start: &str,
    goal: &PayoffGoal,
) -> Result<Verdict, Trouble> {
    scenario.needs_winners()?;
    let answer = scenario.answer(start)?;
    let mut why =
        sentence!["From ", Phrase::name(start), format!(" she wins {}.", how_she_wins(&answer))];
    if answer.sure {
        let PayoffGoal::Least = goal else { return Ok(Verdict::right(why)) };
        let least = Number::from(least_payoff(scenario, ends, start)?);
        let edge = scenario.game.edge(scenario.vertex(ends[0])?, scenario.vertex(ends[1])?);
        match edge.map(|edge| edge.payoff.cmp(&least)) {
            Some(Ordering::Equal) => return Ok(Verdict::right(why)),
            Some(Ordering::Less) => why.push(" But the task asks for a whole number."),
            _ => why.push(" But a smaller payoff will do."),
        }
    }
    Ok(Verdict::wrong(why).showing([Exhibit::reason(scenario, scenario.vertex(start)?)?]))
}

/// Tries the certificate's tests on the guess, with the true values at the other vertices.
fn values(scenario: &Scenario, names: &[String], typed: &[String]) -> Result<Verdict, Trouble> {
    let truth: Vec<_> = scenario.solve()?.into_vertices().iter().map(value).collect();
    let (mut guess, mut asked) = (truth.clone(), Vec::new());
    let is_expected = scenario.question.is_expected();
    let parse = if is_expected { number::parse } else { number::parse_bound };
    let wanted = if is_expected {
        " a number, such as −1/2."
    } else {
        " a number from 0 to 1, such as 1/2."
    };
    for (index, name) in names.iter().enumerate() {
        let vertex = scenario.vertex(name)?;
        let Some(Ok(number)) = typed.get(index).map(|typed| parse(typed.trim())) else {
            return Ok(Verdict::wrong(sentence!["Give ", Phrase::name(name), wanted]));
        };
        guess[vertex.index()] = number;
        asked.push(vertex);
    }
    let is_wrong = |vertex: &VertexId| guess[vertex.index()] != truth[vertex.index()];
    let Some(wrong) = asked.iter().copied().find(is_wrong) else { return Ok(Verdict::right("")) };
    if asked
        .iter()
        .copied()
        .filter(is_wrong)
        .all(|vertex| is_rounding_of(&guess[vertex.index()], &truth[vertex.index()]))
    {
        let why = sentence![
            scenario.name(wrong),
            " is close, but rounded. Give it exactly, as a fraction."
        ];
        return Ok(Verdict::wrong(why));
    }
    // The rule of one step fails where a window is carried along, and at a vertex that decides the
    // play.
    let has_rule = |&vertex: &VertexId| {
        !scenario.question.is_unfolded() && one_step_fault(scenario, &truth, vertex).is_none()
    };
    let fault = |vertex| Some((vertex, one_step_fault(scenario, &guess, vertex)?));
    if let Some((vertex, mut fault)) =
        asked.iter().copied().filter(is_wrong).filter(has_rule).find_map(fault)
    {
        let edges = scenario.game.edges_from(vertex);
        if edges.iter().any(|edge| is_wrong(&edge.to)) {
            fault = sentence!["Your numbers disagree with each other. ", fault];
        }
        if is_expected && edges.iter().any(|edge| !edge.payoff.is_zero()) {
            fault.push(" The payoff of this one step does not count: only the long run does.");
        }
        let ahead =
            edges.iter().map(|edge| (edge.to, scenario.question.brief(&guess[edge.to.index()])));
        let drawn = [Exhibit::Labels(ahead.collect()), Exhibit::edges_from(&scenario.game, vertex)];
        return Ok(Verdict::wrong(fault).showing(drawn));
    }
    let wrong = furthest_wrong(&scenario.game, wrong, is_wrong);
    let how = if guess[wrong.index()] > truth[wrong.index()] { "high" } else { "low" };
    let mut why = sentence![scenario.name(wrong), format!(" is too {how}.")];
    if asked.iter().all(|vertex| has_rule(vertex) && fault(*vertex).is_none()) {
        let end = if is_expected { "what such a play pays" } else { "who wins such a play" };
        let cause =
            format!(" Where the play can go round for ever, agreeing is not enough: ask {end}.");
        why = sentence!["Each of these agrees with the values one step ahead, but ", why, cause];
    }
    Ok(Verdict::wrong(why).showing([Exhibit::reason(scenario, wrong)?]))
}

fn is_rounding_of(guess: &Number, truth: &Number) -> bool {
    decimal_places(guess).is_some_and(|places| {
        places >= 2 && with_places(truth, places) == with_places(guess, places)
    })
}

/// A wrong value that only follows from another is not the one to explain.
fn furthest_wrong(
    game: &Game,
    mut wrong: VertexId,
    is_wrong: impl Fn(&VertexId) -> bool,
) -> VertexId {
    let mut trail = Vec::new();
    while !trail.contains(&wrong) {
        trail.push(wrong);
        wrong = game.edges_from(wrong).iter().map(|edge| edge.to).find(&is_wrong).unwrap_or(wrong);
    }
    wrong
}

fn one_step_fault(scenario: &Scenario, guess: &[Number], vertex: VertexId) -> Option<Sentence> {
    let edges = scenario.game.edges_from(vertex);
    let ahead = edges.iter().map(|edge| guess[edge.to.index()].clone());
    let (rule, due) = match scenario.game.owner(vertex) {
        Owner::Player1 => ("highest", ahead.max()?),
        Owner::Player2 => ("lowest", ahead.min()?),
        Owner::Chance => {
            let weighted = ahead
                .zip(edges)
                .filter_map(|(value, edge)| Some(value * edge.probability.as_ref()?));
            ("weighted average", weighted.fold(Number::ZERO, |sum, part| sum + part))
        }
    };
    let given = &guess[vertex.index()];
    let listed: Vec<_> =
        edges.iter().map(|edge| scenario.question.brief(&guess[edge.to.index()])).collect();
    let rule = match edges {
        [only] => sentence![
            " leads only to ",
            scenario.name(only.to),
            format!(", so if that is worth {}, so is it. ", listed[0])
        ],
        _ => format!(
            " must be worth the {rule} of the values one step ahead, which are {}. ",
            listed.join(" and ")
        )
        .into(),
    };
    (due != *given).then(|| {
        sentence![
            scenario.name(vertex),
            rule,
            format!(
                "That is not {}.",
                if casement::internal::game::number::is_brief(given) {
                    given.to_string().replace('-', "−")
                } else {
                    typeset(given)
                }
            ),
        ]
    })
}
