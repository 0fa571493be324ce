//! The .tra part: states, their players, and their choices.

use rustc_hash::FxHashMap;

use super::section::{EXPORT_AGAIN, Numbers, Outcome, Row, Section, is_model_type};
use crate::format::ImportError;
use crate::format::diagnostic::excerpt;
use crate::game::{Limit, Number};

#[derive(Clone, Copy, Debug)]
pub struct Transition {
    pub state: u32,
    pub choice: u32,
    pub to: u32,
    /// A place in [`Numbers::values`].
    pub probability: u32,
    /// A place in [`Model::actions`].
    pub action: u32,
    pub line: u32,
}

impl Transition {
    pub fn key(&self) -> (u32, u32, u32) {
        (self.state, self.choice, self.to)
    }
}

pub struct Model<'a> {
    /// A Markov chain's lines have no column for the choice.
    pub is_chain: bool,
    pub players: usize,
    /// Whether it has choices, and does not say whether they are one player's or a game's.
    pub may_be_game: bool,
    /// Storm's files have no line of sizes.
    pub is_storms: bool,
    /// By state. One without transitions has none.
    pub player_of: Vec<Option<u32>>,
    /// In the order of their keys.
    pub transitions: Vec<Transition>,
    /// The first is empty, and stands for none.
    pub actions: Vec<&'a str>,
}

/// The first row: `n m` for a chain, `n c m` for an MDP, and `n:players c m` for a game.
struct Head {
    states: usize,
    players: Option<usize>,
    choices: Option<usize>,
    transitions: usize,
}

pub fn read<'a>(section: Section<'a>, numbers: &mut Numbers<'a>) -> Outcome<Model<'a>> {
    let (first, rows) = section.head_and_rows()?;
    let is_storms = is_model_type(first.text);
    let kind = if is_storms { Some(first.text) } else { section.title };
    if let Some(error) = kind.and_then(|kind| unsupported(section, kind)) {
        return Err(error);
    }
    let head = if is_storms { storm_head(section, first)? } else { head(section, first)? };
    let actions = FxHashMap::from_iter([("", 0)]);
    let mut reader = Reader {
        player_of: vec![None; head.states],
        head,
        is_storms,
        transitions: Vec::new(),
        numbers,
        actions,
    };
    for row in rows {
        reader.row(section, row)?;
    }
    let Reader { head, player_of, mut transitions, actions: places, .. } = reader;
    first.confirm(head.transitions, transitions.len(), "transitions")?;
    transitions.sort_by_key(Transition::key);
    let mut actions = vec![""; places.len()];
    places.into_iter().for_each(|(name, place)| actions[place as usize] = name);
    let model = Model {
        is_chain: head.choices.is_none(),
        players: head.players.unwrap_or(1),
        may_be_game: head.players.is_none()
            && kind.is_none_or(|kind| !kind.eq_ignore_ascii_case("mdp"))
            && transitions.iter().any(|transition| transition.choice > 0),
        is_storms,
        player_of,
        transitions,
        actions,
    };
    let announced = head.choices.filter(|_| !is_storms);
    announced
        .map_or(Ok(()), |choices| first.confirm(choices, model.choices().count(), "choices"))?;
    Ok(model)
}

impl Model<'_> {
    /// The transitions whose keys lie between these two.
    pub fn between(&self, least: (u32, u32, u32), most: (u32, u32, u32)) -> &[Transition] {
        let start = self.transitions.partition_point(|transition| transition.key() < least);
        &self.transitions
            [start..self.transitions.partition_point(|transition| transition.key() <= most)]
    }

    pub fn states(&self) -> usize {
        self.player_of.len()
    }

    pub fn choices(&self) -> impl Iterator<Item = &[Transition]> {
        self.transitions.chunk_by(|one, next| (one.state, one.choice) == (next.state, next.choice))
    }
}

fn unsupported(section: Section<'_>, kind: &str) -> Option<ImportError> {
    let (name, fix) = match kind.to_ascii_uppercase().as_str() {
        "DTMC" | "MDP" | "SMG" | "STPG" => return None,
        "CTMC" | "CTMDP" | "MA" => {
            ("a continuous-time model", "write its embedded discrete-time model, and export that")
        }
        "CSG" => ("a concurrent game", "let the players take turns, as an smg, and export that"),
        "POMDP" | "POPTA" => {
            ("a partially observable model", "drop its observables to get an mdp, and export that")
        }
        "IDTMC" | "IMDP" | "IPOMDP" => {
            ("an interval model", "fix its probabilities, and export that")
        }
        _ => ("a kind of model", "export a dtmc, an mdp or an smg"),
    };
    Some(
        section.error(format!("this is {name} ({}) that Casement cannot read", excerpt(kind)), fix),
    )
}

fn head(section: Section<'_>, row: Row<'_>) -> Outcome<Head> {
    let misshapen = || row.misshapen("states [choices] transitions");
    let words: Vec<_> = row.words().take(5).collect();
    if words[0] == "STATES" {
        return Err(row.error("this is MRMC's format, which Casement cannot read", EXPORT_AGAIN));
    }
    // A count too long to parse is past every limit.
    let count =
        |word: &str| match !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit()) {
            true => Ok(word.parse().unwrap_or(usize::MAX)),
            false => Err(misshapen()),
        };
    let (states, choices, transitions) = match words[..] {
        [states, transitions] => (states, None, count(transitions)?),
        [states, choices, transitions] => (states, Some(count(choices)?), count(transitions)?),
        [_, _, _, observations] if count(observations).is_ok() => {
            return Err(unsupported(section, "POMDP").unwrap_or_else(misshapen));
        }
        _ => return Err(misshapen()),
    };
    let (states, players) =
        states.split_once(':').map_or((states, None), |(states, players)| (states, Some(players)));
    let head = Head {
        states: count(states)?,
        players: players.map(count).transpose()?,
        choices,
        transitions,
    };
    within_limits(row, head)
}

/// Storm's states go up to the highest that is named.
fn storm_head(section: Section<'_>, first: Row<'_>) -> Outcome<Head> {
    let is_chain = first.text.eq_ignore_ascii_case("dtmc");
    let (mut states, mut transitions) = (0usize, 0);
    for row in section.rows().skip(1) {
        let ends =
            row.words().next().into_iter().chain(row.words().nth(if is_chain { 1 } else { 2 }));
        states = ends
            .filter_map(|word| word.parse::<usize>().ok())
            .fold(states, |most, state| most.max(state.saturating_add(1)));
        transitions += 1;
    }
    let head = within_limits(first, Head { states, players: None, choices: Some(0), transitions })?;
    Ok(Head { choices: (!is_chain).then_some(transitions), ..head })
}

fn within_limits(row: Row<'_>, head: Head) -> Outcome<Head> {
    let (vertices, choices, transitions) =
        (Limit::Vertices, head.choices.unwrap_or(head.states), head.transitions);
    (vertices.check(head.states.saturating_add(choices)))
        .and(Limit::Edges.check(transitions.saturating_add(choices)))
        .and(Limit::Players.check(head.players.unwrap_or(1)))
        .map_err(|limit| {
            row.error(
                format!("with a vertex for each choice, the model is {limit}"),
                "use a smaller model",
            )
        })?;
    if head.states == 0 || head.players == Some(0) {
        return Err(row.error("the model is empty", EXPORT_AGAIN));
    }
    Ok(head)
}

struct Reader<'a, 'n> {
    head: Head,
    is_storms: bool,
    player_of: Vec<Option<u32>>,
    transitions: Vec<Transition>,
    numbers: &'n mut Numbers<'a>,
    actions: FxHashMap<&'a str, u32>,
}

impl<'a> Reader<'a, '_> {
    fn row(&mut self, section: Section<'a>, row: Row<'a>) -> Outcome<()> {
        let is_chain = self.head.choices.is_none();
        let misshapen = || {
            row.misshapen(if is_chain {
                "state successor probability"
            } else {
                "state choice successor probability"
            })
        };
        let mut words = row.words().peekable();
        let source = words.next().ok_or_else(misshapen)?;
        if words.peek().is_none() && !self.is_storms {
            // In the row form, a state with no way out has a line too.
            return row.index(source, self.head.states, "state").map(drop).map_err(|_| misshapen());
        }
        let state = self.source(section, row, source)?;
        if words.peek().is_some_and(|word| word.contains(':')) && !self.is_storms {
            // The row form: one choice a line, as `probability:successor` pairs.
            let before = self.transitions.last().filter(|last| last.state == state && !is_chain);
            let choice = before.map_or(0, |last| last.choice + 1);
            let action = self.action(words.clone().find(|word| !word.contains(':')));
            let mut pairs = words.map_while(|word| word.split_once(':'));
            return pairs.try_for_each(|(probability, to)| {
                self.add(section, row, (state, choice, action), to, probability)
            });
        }
        let choice = match self.head.choices {
            Some(choices) => row.index(words.next().ok_or_else(misshapen)?, choices, "choice")?,
            None => 0,
        };
        let (to, probability) = words.next().zip(words.next()).ok_or_else(misshapen)?;
        // An action may follow. A number there means that the columns are not what the head says.
        match (words.next(), words.next()) {
            (Some(action), _) if action.starts_with('[') && action.contains(',') => {
                Err(unsupported(section, "CSG").unwrap_or_else(misshapen))
            }
            (Some(action), more)
                if more.is_some()
                    || action.starts_with(|c: char| c.is_ascii_digit() || c == '.') =>
            {
                Err(misshapen())
            }
            (action, _) => {
                let action = self.action(action);
                self.add(section, row, (state, choice, action), to, probability)
            }
        }
    }

    fn action(&mut self, name: Option<&'a str>) -> u32 {
        let fresh = self.actions.len() as u32;
        name.map_or(0, |name| *self.actions.entry(name).or_insert(fresh))
    }

    /// Reads `state`, or in a game `state:player`.
    fn source(&mut self, section: Section<'_>, row: Row<'_>, word: &str) -> Outcome<u32> {
        let (state, player) = match (word.split_once(':'), self.head.players) {
            (Some((state, player)), Some(players)) => {
                (state, row.index(player, players, "player")?)
            }
            (None, Some(_)) => {
                return Err(unsupported(section, "CSG")
                    .filter(|_| row.text.contains('['))
                    .unwrap_or_else(|| {
                        row.misshapen("state:player choice successor probability")
                    }));
            }
            (_, None) => (word, 0),
        };
        let state = row.index(state, self.head.states, "state")?;
        if *self.player_of[state as usize].get_or_insert(player) != player {
            return Err(row.error(
                format!("state {state} belongs to two players"),
                "give each state to one player",
            ));
        }
        Ok(state)
    }

    fn add(
        &mut self,
        section: Section<'_>,
        row: Row<'a>,
        (state, choice, action): (u32, u32, u32),
        to: &str,
        probability: &'a str,
    ) -> Outcome<()> {
        if let Some(error) =
            probability.starts_with('[').then(|| unsupported(section, "IMDP")).flatten()
        {
            return Err(error);
        }
        let (to, probability) =
            (row.index(to, self.head.states, "state")?, self.numbers.read(row, probability)?);
        if self.numbers.values[probability as usize] < Number::ZERO {
            return Err(row.error("a probability is negative", EXPORT_AGAIN));
        }
        self.transitions.push(Transition {
            state,
            choice,
            to,
            probability,
            action,
            line: row.line as u32,
        });
        Limit::Edges
            .check(self.transitions.len())
            .map_err(|limit| row.error(format!("the model is {limit}"), "use a smaller model"))
    }
}
