//! From a model's states and choices to a game: state N is the vertex `sN`, and its choice K is the
//! chance vertex `sN_K`. The readers of PRISM's explicit files and of its language share this.

use super::diagnostic::excerpt;
use super::number::DigitCount;
use super::{Diagnostic, ImportOptions};
use crate::game::{
    Limit, Number, Objective, Owner, Sketch, SketchEdge, SketchVertex, VertexId, plain_list,
};

/// What the window length of a model's game counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WindowUnit {
    /// Edges of the game, as in any .game text.
    Edges,
    /// Steps of the model, as on the page while the model itself is open.
    Steps,
}

/// The note that relates a model's steps to the game's edges. A property has no window, and so
/// needs no such note.
pub fn window_note(options: &ImportOptions, unit: WindowUnit) -> Option<&'static str> {
    if options.property.is_some() {
        return None;
    }
    Some(match unit {
        WindowUnit::Edges => {
            "One step of the model is two edges here, and the window counts edges: ℓ of the \
             model’s steps is a window of 2ℓ."
        }
        WindowUnit::Steps => {
            "A step of the model is two edges here: a choice, and then chance. Both pay the \
             step’s reward. The question counts steps, while plays and reasons count edges."
        }
    })
}

pub const DRAWS_REWARD: &str =
    "Where the reward depends on the successor, the state is a chance vertex that draws the reward";

pub struct ModelGame {
    pub sketch: Sketch,
    pub states: usize,
    /// By vertex.
    state_of: Vec<u32>,
    digits: DigitCount,
}

impl ModelGame {
    /// Takes the owner of each state.
    pub fn new(owners: impl Iterator<Item = Owner>) -> Self {
        let vertex =
            |(state, owner)| SketchVertex { name: format!("s{state}"), owner, position: None };
        let sketch =
            Sketch { vertices: owners.enumerate().map(vertex).collect(), ..Sketch::default() };
        let states = sketch.vertices.len();
        Self {
            sketch,
            states,
            state_of: (0..states as u32).collect(),
            digits: DigitCount::default(),
        }
    }

    /// Adds the vertex of a choice, with its edge in and its edges out. A step's first edge must
    /// know its payoff, so where chance decides that, each payoff is a choice that is `drawn` with
    /// some probability.
    pub fn add_choice(
        &mut self,
        (state, number): (u32, u32),
        payoff: &Number,
        drawn: Option<Number>,
        branches: impl IntoIterator<Item = (u32, Number)>,
    ) -> Result<VertexId, Limit> {
        let Self { sketch, state_of, digits, .. } = self;
        let (source, middle) =
            (VertexId::new(state as usize), VertexId::new(sketch.vertices.len()));
        sketch.vertices.push(SketchVertex {
            name: format!("s{state}_{number}"),
            owner: Owner::Chance,
            position: None,
        });
        Limit::Vertices.check(sketch.vertices.len())?;
        state_of.push(state);
        if drawn.is_some() {
            sketch.vertices[source.index()].owner = Owner::Chance;
        }
        let mut add = |from, to, probability| {
            let edge = SketchEdge { probability, ..SketchEdge::new(from, to, payoff.clone()) };
            digits.add(&edge).map(|()| sketch.edges.push(edge))
        };
        add(source, middle, drawn)?;
        branches.into_iter().try_for_each(|(to, probability)| {
            add(middle, VertexId::new(to as usize), Some(probability))
        })?;
        Ok(middle)
    }

    /// A choice is in the target if its state is.
    pub fn set_target(&mut self, objective: Objective, states: &[bool]) {
        self.sketch.question.objective = objective;
        self.sketch.question.target = self
            .sketch
            .ids()
            .filter(|vertex| states[self.state_of[vertex.index()] as usize])
            .collect();
    }

    /// Makes every choice of these states lead back to its own state.
    pub fn stop_at(&mut self, states: &[bool]) {
        let mut last = None;
        self.sketch.edges.retain_mut(|edge| {
            let state = self.state_of[edge.from.index()] as usize;
            if edge.from.index() < self.states || !states[state] {
                return true;
            }
            (edge.to, edge.probability) = (VertexId::new(state), Some(Number::ONE));
            last.replace(edge.from) != Some(edge.from)
        });
    }
}

pub fn unknown_label<'a>(name: &str, labels: impl Iterator<Item = &'a str>) -> Diagnostic {
    Diagnostic::of_file(
        format!("there is no label \"{}\"", excerpt(name)),
        offer(labels, "give the .lab file too"),
    )
}

pub fn offer<'a>(names: impl Iterator<Item = &'a str>, if_none: &str) -> String {
    let names = plain_list(names);
    if names.is_empty() { if_none.into() } else { format!("the model has {names}") }
}
