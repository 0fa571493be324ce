//! The solving that a lesson needs. It runs in a worker, since the reader may have made the game as
//! hard as they like.

use casement::internal::game::VertexId;
use casement::internal::strategy::MachineFile;
use serde::{Deserialize, Serialize};

use crate::lessons::{
    self, Attempt, CueQuery, Exhibit, Fact, Feedback, Finding, Verdict, WinningPlay,
};
use crate::model::jobs::wire::{Module, as_json};
use crate::model::jobs::{Job, Reporter};
use crate::model::shown::SolverInput;

/// Works out the facts in a step's text.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindFacts {
    pub input: SolverInput,
    /// The step's own machine.
    #[serde(with = "as_json")]
    pub machine: Option<MachineFile>,
    pub queries: Vec<Fact>,
}

impl Job for FindFacts {
    const NAME: &'static str = "facts";
    const MODULE: Module = Module::Extras;
    /// One for each query.
    type Output = Vec<Result<Finding, String>>;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let Self { input, machine, queries } = self;
        let find = |query| lessons::find(input.game(), input.question(), machine.as_ref(), query);
        Ok(queries.iter().map(find).collect())
    }
}

/// Works out what a step's cues draw.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindExhibits {
    pub input: SolverInput,
    /// The step's own machine.
    #[serde(with = "as_json")]
    pub machine: Option<MachineFile>,
    pub cues: Vec<CueQuery>,
}

impl Job for FindExhibits {
    const NAME: &'static str = "exhibits";
    const MODULE: Module = Module::Extras;
    /// One for each cue.
    type Output = Vec<Result<Exhibit, String>>;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let Self { input, machine, cues } = self;
        let find = |cue| Exhibit::of(input.game(), input.question(), machine.as_ref(), cue);
        Ok(cues.iter().map(find).collect())
    }
}

/// Judges an answer to a task.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Judge {
    pub input: SolverInput,
    pub attempt: Attempt,
    pub feedback: Feedback,
}

impl Job for Judge {
    const NAME: &'static str = "judge";
    const MODULE: Module = Module::Extras;
    type Output = Verdict;

    fn run(self, _: &mut Reporter<'_, Verdict>) -> Result<Verdict, String> {
        self.attempt.judge_with(self.input.game(), self.input.question(), self.feedback)
    }
}

/// Finds a play that beats the step's machine.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindWinningPlay {
    pub input: SolverInput,
    #[serde(with = "as_json")]
    pub machine: MachineFile,
    pub start: VertexId,
}

impl Job for FindWinningPlay {
    const NAME: &'static str = "winning play";
    const MODULE: Module = Module::Extras;
    /// The reader's moves by name, or why there are none.
    type Output = Result<Vec<String>, String>;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let Self { input, machine, start } = self;
        let found = WinningPlay::find(input.game(), input.question(), &machine, start);
        Ok(found.map(|play| play.choices).map_err(|none| none.cause().into()))
    }
}
