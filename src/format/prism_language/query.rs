//! What is asked of a model, by a property or by the options: the sides, the rewards and the
//! target.
//!
//! Player 1 is always the side that maximises, so the game's value is the property's as it stands.

use super::error::{Checked, Fault};
use super::expression::Expression;
use super::lexer::Kind;
use super::property::{self, Aim, Property};
use super::scope::Scope;
use super::term::Whole;
use super::typed;
use crate::format::ImportOptions;
use crate::format::diagnostic::excerpt;
use crate::format::model_game::{ModelGame, offer, unknown_label};
use crate::format::rounding::note_at;
use crate::game::{Measure, Objective, Owner, number};

const ALL_TOGETHER: &str =
    "The property names no coalition, so it is for all the players together, as in PRISM-games.";

pub struct Asked<'a> {
    options: &'a ImportOptions,
    property: Option<Property<'a>>,
}

/// Who moves in a model.
pub struct Cast<'a> {
    pub players: usize,
    /// Explicit files have none.
    pub names: &'a [&'a str],
    pub is_chain: bool,
}

/// Finds the states in which a term holds. Labels are its last variables.
pub type Marker<'m> = &'m dyn Fn(&Whole) -> Checked<Vec<bool>>;

impl<'a> Asked<'a> {
    pub fn new(options: &'a ImportOptions) -> Checked<Self> {
        let property = options.property.as_deref().map(property::parse).transpose()?;
        let twice = match &property {
            Some(_) if options.target.is_some() => "the target",
            Some(Property { coalition: Some(_), .. }) if options.has_coalition() => "the coalition",
            Some(Property { aim: Aim::Average(Some(_)), .. }) if options.rewards.is_some() => {
                "the rewards"
            }
            _ => return Ok(Self { options, property }),
        };
        Err(Fault::of_model(
            format!("both the property and an option set {twice}"),
            "leave the option out",
        ))
    }

    /// For each of the model's players, who plays for them.
    pub fn sides(&self, cast: &Cast<'_>, notes: &mut Vec<String>) -> Checked<Vec<Owner>> {
        let members = self.coalition(cast)?;
        let minimises = match &self.property {
            Some(Property { minimises: None, span, .. }) if !cast.is_chain => {
                return Err(span.fault(
                    "the model has choices, so the value depends on them",
                    "ask for the min or the max",
                ));
            }
            Some(Property { minimises: Some(true), .. }) => !cast.is_chain,
            _ => false,
        };
        let (side, other) = if minimises {
            (Owner::Player2, Owner::Player1)
        } else {
            (Owner::Player1, Owner::Player2)
        };
        if cast.players > 1 {
            let property_names_none =
                self.property.as_ref().is_some_and(|property| property.coalition.is_none());
            if property_names_none && !self.options.has_coalition() {
                notes.push(ALL_TOGETHER.into());
            }
            let name = |player: usize| {
                cast.names.get(player).map_or(player.to_string(), |name| (*name).into())
            };
            let names: Vec<_> =
                (0..cast.players).filter(|&player| members[player]).map(name).collect();
            let (count, numbered) =
                (cast.players, if cast.names.is_empty() { ", numbered from 0" } else { "" });
            let what =
                format!("Of the model's {count} players{numbered}, {} stands for", side.label());
            notes.push(
                note_at(&what, names.iter().map(String::as_str)).unwrap_or(format!("{what} none.")),
            );
        }
        if minimises {
            let who = if cast.players > 1 {
                "the coalition is Player 2"
            } else {
                "Player 2 makes the model's choices"
            };
            notes.push(format!(
                "The property asks for a minimum, and Player 1 always maximises, so {who}."
            ));
        }
        Ok(members.into_iter().map(|is_member| if is_member { side } else { other }).collect())
    }

    /// By player, whether they are in it.
    fn coalition(&self, cast: &Cast<'_>) -> Checked<Vec<bool>> {
        let mut members = vec![false; cast.players];
        let mut add = |name: &str, number: Option<usize>, first: usize| {
            let by_number = number
                .and_then(|number| number.checked_sub(first))
                .filter(|&player| player < cast.players);
            let player = cast.names.iter().position(|known| *known == name).or(by_number);
            player.map(|player| members[player] = true).ok_or_else(|| {
                let numbered = format!(
                    "{}, numbered from {first}",
                    number::counted(cast.players, "player", "players")
                );
                let fix = note_at(&numbered, cast.names.iter().copied()).unwrap_or(numbered);
                Fault::of_model(
                    format!("there is no player {}", excerpt(name)),
                    format!("the model has {}", fix.trim_end_matches('.')),
                )
            })
        };
        match self
            .property
            .as_ref()
            .and_then(|property| Some((property.coalition.as_ref()?, property.span)))
        {
            Some((named, _)) if named.iter().any(|member| member.is("*")) => members.fill(true),
            Some((named, span)) if named.is_empty() && cast.players == 1 => {
                return Err(span.fault("only a game can have an empty coalition", "leave it out"));
            }
            // A property numbers the players from 1, and explicit files from 0.
            Some((named, _)) => {
                named.iter().try_for_each(|member| add(member.text, member.text.parse().ok(), 1))?
            }
            None if self.options.has_coalition() => {
                self.options
                    .coalition
                    .iter()
                    .flatten()
                    .try_for_each(|&player| add(&player.to_string(), Some(player), 0))?;
                self.options
                    .coalition_names
                    .iter()
                    .try_for_each(|name| add(name, name.parse().ok(), 0))?;
            }
            None => {
                members = (0..cast.players)
                    .map(|player| self.options.is_in_default_coalition(player))
                    .collect()
            }
        }
        Ok(members)
    }

    /// The place of the reward structure that gives the payoffs, if there is any. It goes by name,
    /// or by number from 1.
    pub fn rewards(
        &self,
        names: &[String],
        if_none: &str,
        notes: &mut Vec<String>,
    ) -> Checked<Option<usize>> {
        let aim = self.property.as_ref().map(|property| &property.aim);
        let (wanted, may_be_name, may_be_number) = match aim {
            Some(Aim::Average(Some(token))) => {
                (Some(token.text), token.kind == Kind::Quoted, token.kind == Kind::Number)
            }
            _ => (self.options.rewards.as_deref(), true, true),
        };
        let find = |wanted: &str| {
            let by_name = names.iter().position(|name| may_be_name && name == wanted);
            let by_number =
                (0..names.len()).find(|place| may_be_number && wanted.parse() == Ok(place + 1));
            by_name.or(by_number).ok_or_else(|| {
                let cause = format!("there is no reward structure \"{}\"", excerpt(wanted));
                Fault::of_model(cause, offer(names.iter().map(String::as_str), if_none))
            })
        };
        let place = wanted.map(find).transpose()?.or((!names.is_empty()).then_some(0));
        match (aim, place) {
            (Some(Aim::Path { .. }), _) => {}
            (Some(Aim::Average(_)), None) => {
                return Err(Fault::of_model("the model has no rewards", if_none));
            }
            (_, None) => notes.push("The model came with no rewards, so every payoff is 0.".into()),
            (_, Some(place)) => notes.push(format!(
                "Payoffs are the rewards of the structure \"{}\".",
                excerpt(&names[place])
            )),
        }
        Ok(place)
    }

    /// Comes before the states are explored, so that a slip in a name is found at once.
    pub fn compile<'s>(&self, scope: &mut Scope<'s>) -> Checked<Goal>
    where
        'a: 's,
    {
        let mut condition = |expression: &Expression<'s>| scope.condition(expression);
        match (&self.property, &self.options.target) {
            (Some(Property { aim: Aim::Path { objective, until, goal }, .. }), _) => {
                let until = until.as_ref().map(&mut condition).transpose()?;
                Ok(Goal::Path {
                    objective: *objective,
                    until,
                    goal: condition(goal)?,
                    states: Vec::new(),
                })
            }
            (Some(Property { aim: Aim::Average(_), .. }), _) => Ok(Goal::Average),
            (None, Some(names)) => {
                let (mut labels, mut states) = (Vec::new(), Vec::new());
                for name in names {
                    let state = name.strip_prefix('s').and_then(|number| number.parse().ok());
                    match (scope.labels.iter().position(|label| label == name), state) {
                        (Some(place), _) => labels.push(Whole::Variable(scope.first_label + place)),
                        (None, Some(state)) => states.push(state),
                        (None, None) => {
                            return Err(unknown_label(name, scope.labels.iter().copied()).into());
                        }
                    }
                }
                Ok(Goal::Path {
                    objective: Objective::Reach,
                    until: None,
                    goal: Whole::Any(labels),
                    states,
                })
            }
            (None, None) => Ok(Goal::Unset),
        }
    }
}

pub enum Goal {
    Unset,
    /// The expected mean payoff. Both edges of a step carry its reward, so that is the model's
    /// long-run average.
    Average,
    /// The target is where the `goal` holds, and the `states` too.
    Path {
        objective: Objective,
        until: Option<Whole>,
        goal: Whole,
        states: Vec<usize>,
    },
}

impl Goal {
    /// What holds in the states at which a play is won or lost, if there are such.
    pub fn decisive(&self) -> Option<Whole> {
        let Self::Path { objective, until, goal, states } = self else { return None };
        // States that go by their numbers are those of the whole model.
        let decides =
            |in_target: bool| objective.winner_at(in_target).is_some() && states.is_empty();
        let failed = until.iter().map(|until| typed::not(until.clone()));
        match (decides(true), decides(false)) {
            (true, _) => Some(typed::any([goal.clone()].into_iter().chain(failed).collect())),
            (_, true) => Some(typed::not(goal.clone())),
            _ => None,
        }
    }

    pub fn pose(
        &self,
        game: &mut ModelGame,
        labels: &[&str],
        mark: Marker<'_>,
        notes: &mut Vec<String>,
    ) -> Checked<()> {
        match self {
            Self::Unset => {}
            Self::Average => {
                (game.sketch.question.objective, game.sketch.question.measure) =
                    (Objective::Mean, Measure::Expected);
            }
            Self::Path { objective, until, goal, states } => {
                let mut target = mark(goal)?;
                for &state in states {
                    *target.get_mut(state).ok_or_else(|| {
                        unknown_label(&format!("s{state}"), labels.iter().copied())
                    })? = true;
                }
                game.set_target(*objective, &target);
                if let Some(until) = until {
                    let failed = Vec::from_iter(
                        mark(until)?.iter().zip(&target).map(|(holds, is_goal)| !holds && !is_goal),
                    );
                    game.stop_at(&failed);
                    let names = game
                        .sketch
                        .ids()
                        .zip(failed)
                        .filter(|(_, failed)| *failed)
                        .map(|(state, _)| game.sketch.name(state));
                    notes.extend(note_at(
                        "Where neither side of U holds, every choice leads back to its state",
                        names,
                    ));
                }
            }
        }
        Ok(())
    }
}
