//! From a model's files to a game.

use super::labels::{self, Labels};
use super::rewards::{self, Rewards};
use super::section::{Kind, Numbers, Outcome, Row, Section, sections};
use super::states;
use super::transitions::{self, Model, Transition};
use crate::format::diagnostic::excerpt;
use crate::format::model_game::{DRAWS_REWARD, ModelGame};
use crate::format::prism_language::Posing;
use crate::format::rounding::{self, RESCALED, note_at};
use crate::format::{Choices, Diagnostic, ImportError, ImportOptions, Imported};
use crate::game::{Limit, ModelWordsBuilder, Number, Owner, SketchEdge, VertexId, number};

const NO_PLAYERS: &str = "The file names no players, so it was read as an MDP. PRISM-games before 3.2.2 exports a game \
    without its players: if this is one, export it with a later version.";
const UNCLEAR_REWARD: &str = "Where several actions lead to one successor, the file cannot say which of them earns the \
    reward. All were given it, which may be wrong, at";

pub fn read(files: &[(&str, &str)], options: &ImportOptions) -> Outcome<Imported> {
    let sections: Vec<_> = files.iter().flat_map(|&(name, text)| sections(name, text)).collect();
    let lone = Diagnostic::of_file(
        "this is part of a PRISM model",
        "open it together with the model's .tra file",
    );
    let main =
        only(&sections, Kind::Transitions)?.ok_or_else(|| ImportError::new(files[0].0, lone))?;
    let mut numbers = Numbers::default();
    let model = transitions::read(main, &mut numbers)?;
    let labels = only(&sections, Kind::Labels)?
        .map_or(Ok(Vec::new()), |section| labels::read(section, &model))?;
    let structures = rewards::structures(&sections, main.file);
    let choices = Choices {
        players: model.players,
        labels: labels.iter().map(|(name, _)| (*name).into()).collect(),
        rewards: structures.iter().map(|(name, _)| name.clone()).collect(),
        ..Choices::default()
    };
    let (in_model, mut notes) = (|why| ImportError::new(main.file, why), Vec::new());
    let posing = Posing::new(options, &mut notes).map_err(in_model)?;
    let sides = posing.sides(model.players, model.is_chain, &mut notes).map_err(in_model)?;
    notes.extend(model.may_be_game.then(|| NO_PLAYERS.into()));
    let structure = posing.rewards(&choices.rewards, &mut notes).map_err(in_model)?;
    let rewards = structure.map_or(Ok(Rewards::default()), |place| {
        Rewards::read(&structures[place].1, &model, &mut numbers)
    })?;

    let mut builder = Builder::new(main, &model, &numbers.values, &rewards, &sides, notes);
    // No answer rests on the variables unless a property names them, so a fault in them stops
    // nothing.
    let words = only(&sections, Kind::States)
        .and_then(|found| found.map(|it| states::read(it, model.states())).transpose());
    match words {
        Ok(words) => builder.words = words.unwrap_or_default(),
        Err(error) => builder.notes.push(format!("The variables were left out ({error}).")),
    }
    model.choices().try_for_each(|choice| builder.add_choice(choice))?;
    builder.finish();
    builder.notes.extend(numbers.unrounding.note());
    let initial = builder.set_start(&labels);
    let Builder { mut game, mut notes, words, .. } = builder;
    game.sketch.words = words.finish();
    posing.pose(&mut game, &labels, &mut notes).map_err(in_model)?;
    notes.extend(files_read(files));
    Ok(Imported { sketch: game.sketch, notes, choices, initial, ..Imported::default() })
}

/// Nothing for a text that has no file's name.
fn files_read(files: &[(&str, &str)]) -> Option<String> {
    let names: Vec<_> =
        files.iter().filter_map(|(name, _)| name.rsplit(['/', '\\']).next()).collect();
    names
        .iter()
        .any(|name| Kind::of_file(name).is_some())
        .then(|| format!("Files read: {}.", names.join(", ")))
}

fn only<'a>(sections: &[Section<'a>], kind: Kind) -> Outcome<Option<Section<'a>>> {
    let mut found = sections.iter().filter(|section| section.kind == kind);
    let Some(&first) = found.next() else { return Ok(None) };
    let Some(second) = found.next() else { return Ok(Some(first)) };
    // Text above a file's first heading counts as a section, though it may be only a title or a
    // code fence.
    if let Some(row) = first.rows().next()
        && first.file == second.file
        && first.is_prose()
    {
        return Err(row
            .error("this stands above the first heading, and is no part of a model", "delete it"));
    }
    Err(second.error_at_start("this belongs to a second model", "open one model at a time"))
}

struct Builder<'a> {
    main: Section<'a>,
    model: &'a Model<'a>,
    numbers: &'a [Number],
    words: ModelWordsBuilder,
    rewards: &'a Rewards,
    game: ModelGame,
    rescaled: Vec<VertexId>,
    split: Vec<VertexId>,
    notes: Vec<String>,
}

impl<'a> Builder<'a> {
    /// `sides` says who plays for each of the model's players.
    fn new(
        main: Section<'a>,
        model: &'a Model<'a>,
        numbers: &'a [Number],
        rewards: &'a Rewards,
        sides: &[Owner],
        notes: Vec<String>,
    ) -> Self {
        let owner =
            |player: &Option<u32>| player.map_or(Owner::Player1, |player| sides[player as usize]);
        let game = ModelGame::new(model.player_of.iter().map(owner));
        Self {
            main,
            model,
            numbers,
            words: ModelWordsBuilder::default(),
            rewards,
            game,
            rescaled: Vec::new(),
            split: Vec::new(),
            notes,
        }
    }

    fn add_choice(&mut self, transitions: &[Transition]) -> Outcome<()> {
        let Transition { state, choice, line, .. } = transitions[0];
        let row = Row { file: self.main.file, line: line as usize, text: "" };
        let past = |limit: Limit| row.error(format!("the model is {limit}"), "use a smaller model");
        let numbers = self.numbers;
        let probability = |transition: &Transition| &numbers[transition.probability as usize];
        let total = rounding::sum(transitions.iter().map(probability)).map_err(past)?;
        if !total.is_one() {
            if !rounding::is_nearly_one(&total) {
                let cause = format!(
                    "the probabilities out of state {state} add up to {}, not 1",
                    excerpt(&number::write(&total))
                );
                let rates = "if they are the rates of a CTMC, write its embedded discrete-time model, and export that";
                let fix = match self.model.is_chain {
                    _ if rounding::may_be_rounded(transitions.iter().map(probability), &total) => {
                        rounding::rounding_advice(transitions.iter().map(probability))
                    }
                    true => format!("correct them; or, {rates}"),
                    false => format!("correct those of its choice {choice}"),
                };
                return Err(row.error(cause, fix));
            }
            self.rescaled.push(VertexId::new(self.game.sketch.vertices.len()));
        }
        let possible =
            || transitions.iter().filter(|transition| !probability(transition).is_zero());
        let reward = possible().next().and_then(|first| self.rewards.of_transition(first));
        if possible().all(|transition| self.rewards.of_transition(transition) == reward) {
            self.add_step(transitions, choice, reward, &total, None).map_err(past)?;
        } else if self.model.is_chain {
            self.split_by_reward(transitions, &total).map_err(past)?;
        } else {
            let cause = format!(
                "the transitions of choice {choice} of state {state} have different rewards"
            );
            return Err(row.error(
                cause,
                "give them one reward, put a state in between, or leave the rewards out",
            ));
        }
        Ok(())
    }

    /// A step's first edge must know its reward, so here the state itself draws the reward.
    fn split_by_reward(&mut self, transitions: &[Transition], total: &Number) -> Result<(), Limit> {
        let state = VertexId::new(transitions[0].state as usize);
        self.split.push(state);
        let (rewards, numbers) = (self.rewards, self.numbers);
        let mut sorted: Vec<_> = transitions
            .iter()
            .filter(|each| !numbers[each.probability as usize].is_zero())
            .copied()
            .collect();
        sorted.sort_by_key(|transition| rewards.of_transition(transition));
        let groups =
            sorted.chunk_by(|one, next| rewards.of_transition(one) == rewards.of_transition(next));
        for (group, number) in groups.zip(0..) {
            let part = rounding::sum(group.iter().map(|each| &numbers[each.probability as usize]))?;
            self.add_step(
                group,
                number,
                rewards.of_transition(&group[0]),
                &part,
                Some(&part / total),
            )?;
        }
        Ok(())
    }

    /// Adds the vertex of a choice, with its edge in and its edges out.
    fn add_step(
        &mut self,
        transitions: &[Transition],
        number: u32,
        reward: Option<&Number>,
        total: &Number,
        drawn: Option<Number>,
    ) -> Result<(), Limit> {
        let state = transitions[0].state;
        let payoff = reward.map_or_else(
            || self.rewards.of_state(state),
            |reward| reward + self.rewards.of_state(state),
        );
        let mut branches = Vec::new();
        // A chain lists a successor once for each action that leads there.
        for alike in transitions.chunk_by(|one, next| one.to == next.to) {
            let sum = match alike {
                [only] => self.numbers[only.probability as usize].clone(),
                _ => rounding::sum(
                    alike.iter().map(|each| &self.numbers[each.probability as usize]),
                )?,
            };
            if !sum.is_zero() {
                branches.push((alike[0].to, if total.is_one() { sum } else { sum / total }));
            }
        }
        let middle = self.game.add_choice((state, number), &payoff, drawn, branches)?;
        self.words.share_state(middle, VertexId::new(state as usize));
        self.name_action(middle, transitions);
        Ok(())
    }

    /// A chain's step may be made of several actions.
    fn name_action(&mut self, choice: VertexId, transitions: &[Transition]) {
        let first = transitions[0].action;
        if transitions.iter().all(|transition| transition.action == first) {
            return self.words.set_action(choice, self.model.actions[first as usize]);
        }
        let mut actions: Vec<_> = transitions
            .iter()
            .map(|transition| transition.action)
            .filter(|&action| action > 0)
            .collect();
        actions.sort();
        actions.dedup();
        let names: Vec<_> =
            actions.into_iter().map(|action| self.model.actions[action as usize]).collect();
        self.words.set_action(choice, &names.join(", "));
    }

    fn finish(&mut self) {
        let stuck = (0..self.model.states()).filter(|&state| self.model.player_of[state].is_none());
        let stuck: Vec<_> = stuck.map(VertexId::new).collect();
        let looped = |&state: &VertexId| {
            SketchEdge::new(state, state, self.rewards.of_state(state.index() as u32))
        };
        self.game.sketch.edges.extend(stuck.iter().map(looped));
        let unclear =
            self.rewards.unclear.iter().map(|&state| VertexId::new(state as usize)).collect();
        let changes = [
            ("Each state with no choice got a loop", &stuck),
            (RESCALED, &self.rescaled),
            (DRAWS_REWARD, &self.split),
            (UNCLEAR_REWARD, &unclear),
        ];
        for (what, vertices) in changes {
            self.notes.extend(note_at(
                what,
                vertices.iter().map(|&vertex| self.game.sketch.name(vertex)),
            ));
        }
    }

    /// Gives the initial states.
    fn set_start(&mut self, labels: &Labels<'_>) -> Vec<VertexId> {
        let initial =
            labels.iter().find(|(name, _)| *name == "init").map_or(&[][..], |(_, states)| states);
        self.game.sketch.start = initial.first().map(|&state| VertexId::new(state as usize));
        match initial {
            [] => self.notes.push("No label marks an initial state, so the start is s0.".into()),
            [_] => {}
            [first, ..] => self
                .notes
                .push(format!("Of {} initial states, s{first} is the start.", initial.len())),
        }
        initial.iter().map(|&state| VertexId::new(state as usize)).collect()
    }
}
