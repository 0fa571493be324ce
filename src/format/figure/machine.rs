//! The plan of a Mealy machine's figure.
//!
//! All the transitions from one state to another share an arrow, whose label lists them. Resets get
//! an arrow of their own.

use super::MARGIN;
use super::notes::shortened_names;
use super::transitions::{MOST_LISTED, label_lines};
use crate::drawing::{MachineArrow, MachineScene, Rect, Ring, shortened, with_symbols};
use crate::game::{Game, Limit, Sentence, VertexId, number};
use crate::strategy::{Machine, Transition};

/// The fewest transitions that `others` stands for. Fewer take no more room than the word.
const FEWEST_ABRIDGED: usize = 3;
/// The most characters of a vertex's name that a label shows.
const LONGEST_NAME: usize = 16;

/// Everything that a machine's figure shows, in no particular format.
pub struct MachinePlan {
    /// Where the states, arrows and labels are.
    pub scene: MachineScene,
    /// What each arrow of the scene stands for.
    pub arrows: Vec<ArrowPlan>,
    /// The rectangle that holds the scene, with a margin.
    pub bounds: Rect,
    /// What the user should know about the figure, in whole sentences. These are not drawn.
    pub notes: Vec<String>,
    /// Whether some label says `others`.
    pub is_abridged: bool,
}

/// An arrow that stands for transitions from one state to another.
pub struct ArrowPlan {
    /// The index of the source state.
    pub from: usize,
    /// The index of the target state.
    pub to: usize,
    /// Whether the transitions are resets. The arrow is then dashed.
    pub is_reset: bool,
    /// The label. It has each transition as `vertex/move`, with the vertices of one move gathered
    /// in braces.
    pub lines: Vec<Sentence>,
}

impl MachinePlan {
    /// The full figure. `spell` rewrites a name in the characters that the output format has.
    pub fn new(
        machine: &Machine,
        game: &Game,
        spell: impl Fn(&str) -> String,
    ) -> Result<Self, Limit> {
        MachinePlanner { machine, game, spell: &spell, abridges: false, ring: Ring::Round }.plan()
    }

    /// A figure for a narrow panel. On one arrow out of each state, `others` stands for the
    /// vertices that leave no choice.
    pub fn abridged(machine: &Machine, game: &Game) -> Result<Self, Limit> {
        let spell = &str::to_owned;
        MachinePlanner { machine, game, spell, abridges: true, ring: Ring::Narrow }.plan()
    }

    /// A figure for a strip that is wide and low.
    pub fn flat(machine: &Machine, game: &Game) -> Result<Self, Limit> {
        let spell = &str::to_owned;
        MachinePlanner { machine, game, spell, abridges: false, ring: Ring::Flat }.plan()
    }
}

impl ArrowPlan {
    /// The arrow with its label as plain text, which is enough to lay it out.
    fn to_plain(&self) -> MachineArrow {
        let lines: Vec<_> = self.lines.iter().map(Sentence::to_string).collect();
        MachineArrow { from: self.from, to: self.to, label: lines.join("\n") }
    }
}

/// The transitions that share an arrow.
struct TransitionGroup<'a> {
    from: usize,
    to: usize,
    is_reset: bool,
    transitions: Vec<&'a Transition>,
    /// Whether the label says `others` for the transitions that are not choices.
    is_abridged: bool,
}

/// The machine's transitions by arrow, sorted by source and then by target.
fn group_by_arrow(machine: &Machine) -> Vec<TransitionGroup<'_>> {
    let arrow = |transition: &&Transition| (transition.state, transition.next, transition.reset);
    let mut sorted: Vec<_> = machine.transitions.iter().collect();
    sorted.sort_by_key(arrow);

    let chunks = sorted.chunk_by(|a, b| arrow(a) == arrow(b));
    chunks
        .map(|transitions| TransitionGroup {
            from: transitions[0].state.index(),
            to: transitions[0].next.index(),
            is_reset: transitions[0].reset,
            transitions: transitions.to_vec(),
            is_abridged: false,
        })
        .collect()
}

/// A machine, and the options for its figure.
struct MachinePlanner<'a> {
    machine: &'a Machine,
    game: &'a Game,
    spell: &'a dyn Fn(&str) -> String,
    /// Whether labels may say `others`.
    abridges: bool,
    ring: Ring,
}

impl MachinePlanner<'_> {
    fn plan(&self) -> Result<MachinePlan, Limit> {
        Limit::DrawnVertices.check(self.machine.states.len())?;
        let mut groups = group_by_arrow(self.machine);
        Limit::DrawnEdges.check(groups.len())?;

        if self.abridges {
            for from_one_state in groups.chunk_by_mut(|a, b| a.from == b.from) {
                self.abridge_fullest(from_one_state);
            }
        }
        let arrows: Vec<_> = groups.iter().map(|group| self.arrow(group)).collect();

        let names: Vec<_> = self.machine.states.iter().map(|it| (self.spell)(&it.name)).collect();
        let plain_arrows: Vec<_> = arrows.iter().map(ArrowPlan::to_plain).collect();
        let scene =
            MachineScene::new(&names, self.machine.initial.index(), &plain_arrows, self.ring);

        Ok(MachinePlan {
            bounds: scene.bounds.grown(MARGIN),
            notes: self.notes(&groups, &names, &scene),
            is_abridged: groups.iter().any(|group| group.is_abridged),
            scene,
            arrows,
        })
    }

    /// Whether the machine picks one of several edges in this transition.
    fn is_choice(&self, transition: &Transition) -> bool {
        transition.output.is_some() && self.game.edges_from(transition.vertex).len() > 1
    }

    /// Abridges the group in which `others` would stand for the most, if that is enough.
    fn abridge_fullest(&self, groups: &mut [TransitionGroup]) {
        let count_others = |group: &TransitionGroup| {
            group.transitions.iter().filter(|transition| !self.is_choice(transition)).count()
        };
        if let Some(fullest) = groups.iter_mut().max_by_key(|group| count_others(group)) {
            fullest.is_abridged = count_others(fullest) >= FEWEST_ABRIDGED;
        }
    }

    fn arrow(&self, group: &TransitionGroup) -> ArrowPlan {
        let mut listed = group.transitions.clone();
        if group.is_abridged {
            listed.retain(|transition| self.is_choice(transition));
        }
        let mut lines = label_lines(&listed, self.game, |vertex| self.short_name(vertex));
        if group.is_abridged {
            lines.push("others".into());
        }
        ArrowPlan { from: group.from, to: group.to, is_reset: group.is_reset, lines }
    }

    fn whole_name(&self, vertex: VertexId) -> String {
        with_symbols(&(self.spell)(self.game.name(vertex))).into_owned()
    }

    fn short_name(&self, vertex: VertexId) -> String {
        shortened(&self.whole_name(vertex), LONGEST_NAME)
    }

    /// `state_names` are the names that `scene` was made from.
    fn notes(
        &self,
        groups: &[TransitionGroup],
        state_names: &[String],
        scene: &MachineScene,
    ) -> Vec<String> {
        let mut notes = Vec::new();

        let left_out: usize =
            groups.iter().map(|group| group.transitions.len().saturating_sub(MOST_LISTED)).sum();
        if left_out > 0 {
            let count = number::counted(left_out, "transition", "transitions");
            notes.push(format!(
                "The labels have no room for {count}. The machine’s JSON has them all."
            ));
        }

        let mut long_names = Vec::new();
        for (name, figure) in state_names.iter().zip(&scene.states) {
            if *name != figure.name {
                long_names.push(name.as_str());
            }
        }
        for vertex in self.game.vertices() {
            if self.short_name(vertex) != self.whole_name(vertex) {
                long_names.push(self.game.name(vertex));
            }
        }
        notes.extend(shortened_names(long_names));

        if self.machine.states.iter().any(|state| state.description.is_some()) {
            let note = "What each state remembers is in the file’s source, and is not drawn.";
            notes.push(note.into());
        }
        if groups.iter().any(|group| group.is_reset) {
            notes.push("Dashed arrows are resets. Say so in the caption.".into());
        }
        notes
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{Phrase, Player};
    use crate::strategy::smallest;
    use crate::strategy::testing::load;

    fn smallest_machine(game_name: &str, player: Player) -> (Machine, Game) {
        let (game, question) = load(game_name);
        (smallest(&game, &question, player).unwrap().machine, game)
    }

    /// Each vertex that a label lists, with its move.
    fn read_label(lines: &[Sentence], game: &Game) -> Vec<(VertexId, Option<VertexId>)> {
        let mut read = Vec::new();
        let mut vertices = Vec::new();
        let mut follows_slash = false;
        for phrase in lines.iter().flat_map(|line| &line.0) {
            let (Phrase::Name(words) | Phrase::Text(words) | Phrase::Strong(words)) = phrase else {
                panic!("{phrase:?}")
            };
            if follows_slash {
                read.extend(vertices.drain(..).map(|vertex| (vertex, game.find(words))));
            } else {
                vertices.extend(game.find(words));
            }
            follows_slash = words.ends_with('/');
        }
        read
    }

    #[test]
    fn an_abridged_diagram_keeps_every_choice_and_has_one_arrow_for_the_others() {
        let (machine, game) = smallest_machine("fig3", Player::One);
        let plan = MachinePlan::abridged(&machine, &game).unwrap();
        let label = |arrow: &ArrowPlan| {
            Vec::from_iter(arrow.lines.iter().map(Sentence::to_string)).join(", ")
        };
        let labels: Vec<_> = plan.arrows.iter().map(label).collect();
        assert_eq!(labels, ["v/v1, others", "u2/v", "v5/v6", "v/v4, v4/v5"]);
        assert!(plan.is_abridged);
    }

    #[test]
    fn the_widest_bundled_machine_fits_the_panel() {
        let (machine, game) = smallest_machine("fig5", Player::Two);
        let plan = MachinePlan::abridged(&machine, &game).unwrap();
        // The panel has 343 pixels, and shrinks a diagram to 0.6 at most.
        assert!(plan.bounds.width() <= 343.0 / 0.6, "{}", plan.bounds.width());
    }

    #[test]
    fn every_transition_is_read_off_its_own_arrow() {
        for (name, player) in [("fig3", Player::One), ("fig4", Player::One), ("fig7", Player::Two)]
        {
            let (machine, game) = smallest_machine(name, player);
            let plan = MachinePlan::new(&machine, &game, str::to_owned).unwrap();

            let mut read = Vec::new();
            for arrow in &plan.arrows {
                for (vertex, output) in read_label(&arrow.lines, &game) {
                    read.push((arrow.from, vertex, arrow.to, output));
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
