//! A Mealy machine's figure, up to the syntax.

use super::listed;
use crate::drawing::{MachineScene, Rect, Ring, shortened, with_symbols};
use crate::game::{Game, Limit, Phrase, Sentence, VertexId, number, sentence};
use crate::strategy::{Machine, Transition};

const MOST_READINGS: usize = 24;
const MOST_IN_BRACES: usize = 4;
/// Fewer readings than this take no more room than the word that would stand for them.
const LEAST_ABRIDGED: usize = 3;
const LONGEST_NAME: usize = 16;

pub struct MachinePlan {
    pub scene: MachineScene,
    /// One for each arrow of the scene.
    pub arrows: Vec<ArrowPlan>,
    pub bounds: Rect,
    pub notes: Vec<String>,
    /// Whether some label says `others`.
    pub is_abridged: bool,
}

/// All the transitions from one state to another.
pub struct ArrowPlan {
    pub from: usize,
    pub to: usize,
    /// Drawn dashed.
    pub is_reset: bool,
    /// Each transition as `vertex/move`, with the vertices of one move gathered in braces.
    pub lines: Vec<Sentence>,
}

impl MachinePlan {
    /// `spelt` gives a name in the characters that the format has.
    pub fn new(
        machine: &Machine,
        game: &Game,
        spelt: impl Fn(&str) -> String,
    ) -> Result<Self, Limit> {
        Self::with_labels(machine, game, &spelt, false, Ring::Round)
    }

    /// For a narrow panel. On one arrow out of each state, `others` stands for the vertices that
    /// leave no choice.
    pub fn abridged(machine: &Machine, game: &Game) -> Result<Self, Limit> {
        Self::with_labels(machine, game, &str::to_owned, true, Ring::Narrow)
    }

    /// For a strip that is wide and low.
    pub fn flat(machine: &Machine, game: &Game) -> Result<Self, Limit> {
        Self::with_labels(machine, game, &str::to_owned, false, Ring::Flat)
    }

    fn with_labels(
        machine: &Machine,
        game: &Game,
        spelt: &dyn Fn(&str) -> String,
        abridges: bool,
        ring: Ring,
    ) -> Result<Self, Limit> {
        Limit::DrawnVertices.check(machine.states.len())?;
        let arrow_of =
            |transition: &&Transition| (transition.state, transition.next, transition.reset);
        let mut transitions: Vec<_> = machine.transitions.iter().collect();
        transitions.sort_by_key(arrow_of);
        let groups: Vec<_> = transitions.chunk_by(|a, b| arrow_of(a) == arrow_of(b)).collect();
        Limit::DrawnEdges.check(groups.len())?;
        let whole_name = |vertex: VertexId| with_symbols(&spelt(game.name(vertex))).into_owned();
        let name = |vertex| shortened(&whole_name(vertex), LONGEST_NAME);
        let is_choice =
            |known: &&Transition| known.output.is_some() && game.edges_from(known.vertex).len() > 1;
        let plain_count =
            |group: &&&[&Transition]| group.iter().filter(|known| !is_choice(known)).count();
        let of_states = groups.chunk_by(|a, b| a[0].state == b[0].state);
        let fullest = of_states.filter_map(|groups| groups.iter().max_by_key(plain_count));
        let fullest = fullest.filter(|group| abridges && plain_count(group) >= LEAST_ABRIDGED);
        let abridged: Vec<_> = fullest.map(|group| arrow_of(&group[0])).collect();
        let label = |group: &[&Transition]| {
            if !abridged.contains(&arrow_of(&group[0])) {
                return lines(group, game, &name);
            }
            let choices: Vec<_> = group.iter().copied().filter(is_choice).collect();
            lines(&choices, game, &name).into_iter().chain(["others".into()]).collect()
        };
        let arrow = |group: &&[&Transition]| ArrowPlan {
            from: group[0].state.index(),
            to: group[0].next.index(),
            is_reset: group[0].reset,
            lines: label(group),
        };
        let arrows: Vec<_> = groups.iter().map(arrow).collect();
        let plain = |arrow: &ArrowPlan| {
            let lines: Vec<_> = arrow.lines.iter().map(Sentence::to_string).collect();
            (arrow.from, arrow.to, lines.join("\n"))
        };
        let states: Vec<_> = machine.states.iter().map(|state| spelt(&state.name)).collect();
        let scene = MachineScene::new(
            &states,
            machine.initial.index(),
            &arrows.iter().map(plain).collect::<Vec<_>>(),
            ring,
        );

        let left_out: usize =
            groups.iter().map(|group| group.len().saturating_sub(MOST_READINGS)).sum();
        let cut_states =
            states.iter().zip(&scene.states).filter(|(name, state)| **name != state.name);
        let cut_vertices = game.vertices().filter(|&vertex| name(vertex) != whole_name(vertex));
        let long = listed(
            cut_states
                .map(|(name, _)| name.as_str())
                .chain(cut_vertices.map(|vertex| game.name(vertex))),
        );
        let notes = [
            (left_out > 0).then(|| {
                let count = number::counted(left_out, "transition", "transitions");
                format!("The labels have no room for {count}. The machine’s JSON has them all.")
            }),
            long.map(|names| format!("Long names are shortened: {names}.")),
            (machine.states.iter().any(|state| state.description.is_some())).then(|| {
                "What each state remembers is in the file’s source, and is not drawn.".into()
            }),
            arrows
                .iter()
                .any(|arrow| arrow.is_reset)
                .then(|| "Dashed arrows are resets. Say so in the caption.".into()),
        ];
        let notes = notes.into_iter().flatten().collect();
        Ok(Self {
            bounds: scene.bounds.grown(10.0),
            scene,
            arrows,
            notes,
            is_abridged: !abridged.is_empty(),
        })
    }
}

/// The label of an arrow, in lines that make a compact block. Real choices come first, and ε last.
fn lines(group: &[&Transition], game: &Game, name: &dyn Fn(VertexId) -> String) -> Vec<Sentence> {
    let mut sorted = group.to_vec();
    sorted.sort_by_key(|known| {
        (known.output.is_none(), game.edges_from(known.vertex).len() == 1, known.output)
    });
    sorted.truncate(MOST_READINGS);
    let entry = |alike: &[&Transition]| {
        let (open, close) = if alike.len() > 1 { ("{", "}/") } else { ("", "/") };
        let mut entry = Sentence::default();
        for (index, known) in alike.iter().enumerate() {
            entry.push(sentence![
                if index == 0 { open } else { ", " },
                Phrase::Name(name(known.vertex))
            ]);
        }
        sentence![
            entry,
            close,
            alike[0].output.map_or(Phrase::Text("ε".into()), |to| Phrase::Name(name(to)))
        ]
    };
    let sets =
        sorted.chunk_by(|a, b| a.output == b.output).flat_map(|alike| alike.chunks(MOST_IN_BRACES));
    let more = (group.len() > MOST_READINGS)
        .then(|| format!("and {} more", group.len() - MOST_READINGS).into());
    let entries: Vec<Sentence> = sets.map(entry).chain(more).collect();

    let width = |sentence: &Sentence| sentence.to_string().chars().count();
    let widest = (4 * entries.iter().map(width).sum::<usize>()).isqrt();
    let mut lines: Vec<Sentence> = Vec::new();
    for entry in entries {
        match lines.last_mut() {
            Some(line) if width(line) + 2 + width(&entry) <= widest => {
                line.push(sentence![", ", entry])
            }
            _ => lines.push(entry),
        }
    }
    lines
}

/// A line of a label, given a way to write names and a way to write the rest.
pub fn written(
    line: &Sentence,
    name: impl Fn(&str) -> String,
    text: impl Fn(&str) -> String,
) -> String {
    let write = |phrase: &Phrase| match phrase {
        Phrase::Name(words) => name(words),
        Phrase::Text(words) | Phrase::Strong(words) => text(words),
        Phrase::Folded(folded) => text(&folded.items.in_full()),
    };
    line.0.iter().map(write).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Player;
    use crate::strategy::smallest;
    use crate::strategy::testing::load;

    #[test]
    fn an_abridged_diagram_keeps_every_choice_and_has_one_arrow_for_the_others() {
        let (game, question) = load("fig3");
        let plan =
            MachinePlan::abridged(&smallest(&game, &question, Player::One).unwrap().machine, &game)
                .unwrap();
        let label = |arrow: &ArrowPlan| {
            Vec::from_iter(arrow.lines.iter().map(Sentence::to_string)).join(", ")
        };
        let labels: Vec<_> = plan.arrows.iter().map(label).collect();
        assert_eq!(labels, ["v/v1, others", "u2/v", "v5/v6", "v/v4, v4/v5"]);
        assert!(plan.is_abridged);
    }

    #[test]
    fn the_widest_bundled_machine_fits_the_panel() {
        let (game, question) = load("fig5");
        let plan =
            MachinePlan::abridged(&smallest(&game, &question, Player::Two).unwrap().machine, &game)
                .unwrap();
        // The panel has 343 pixels, and shrinks a diagram to 0.6 at most.
        assert!(plan.bounds.width() <= 343.0 / 0.6, "{}", plan.bounds.width());
    }

    #[test]
    fn every_transition_is_read_off_its_own_arrow() {
        for (name, player) in [("fig3", Player::One), ("fig4", Player::One), ("fig7", Player::Two)]
        {
            let (game, question) = load(name);
            let machine = smallest(&game, &question, player).unwrap().machine;
            let plan = MachinePlan::new(&machine, &game, str::to_owned).unwrap();
            let mut read = Vec::new();
            for arrow in &plan.arrows {
                let (mut vertices, mut is_move) = (Vec::new(), false);
                for phrase in arrow.lines.iter().flat_map(|line| &line.0) {
                    let (Phrase::Name(words) | Phrase::Text(words) | Phrase::Strong(words)) =
                        phrase
                    else {
                        panic!("{phrase:?}")
                    };
                    if std::mem::replace(&mut is_move, words.ends_with('/')) {
                        read.extend(
                            vertices
                                .drain(..)
                                .map(|vertex| (arrow.from, vertex, arrow.to, game.find(words))),
                        );
                    } else {
                        vertices.extend(game.find(words));
                    }
                }
            }
            read.sort();
            let listed = machine
                .transitions
                .iter()
                .map(|it| (it.state.index(), it.vertex, it.next.index(), it.output));
            assert_eq!(read, listed.collect::<Vec<_>>(), "{name}");
        }
    }
}
