//! The solving that a lesson needs. The reader may have made the game as hard as they like.

use casement::internal::strategy::MachineFile;
use serde::{Deserialize, Serialize};

use crate::lessons::{self, Attempt, CueQuery, Exhibit, Fact, Finding, Verdict};
use crate::model::jobs::wire::{Module, as_json};
use crate::model::jobs::{Job, Reporter};
use crate::model::shown::SolverInput;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindFacts(
    pub SolverInput,
    #[serde(with = "as_json")] pub Option<MachineFile>,
    pub Vec<Fact>,
);

impl Job for FindFacts {
    const NAME: &'static str = "facts";
    const MODULE: Module = Module::Extras;
    /// One for each query.
    type Output = Vec<Result<Finding, String>>;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let Self(input, machine, queries) = self;
        Ok(queries
            .iter()
            .map(|query| lessons::find(input.game(), input.question(), machine.as_ref(), query))
            .collect())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindExhibits(
    pub SolverInput,
    #[serde(with = "as_json")] pub Option<MachineFile>,
    pub Vec<CueQuery>,
);

impl Job for FindExhibits {
    const NAME: &'static str = "exhibits";
    const MODULE: Module = Module::Extras;
    /// One for each cue.
    type Output = Vec<Result<Exhibit, String>>;

    fn run(self, _: &mut Reporter<'_, Self::Output>) -> Result<Self::Output, String> {
        let Self(input, machine, cues) = self;
        Ok(cues
            .iter()
            .map(|cue| Exhibit::of(input.game(), input.question(), machine.as_ref(), cue))
            .collect())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Judge(pub SolverInput, pub Attempt);

impl Job for Judge {
    const NAME: &'static str = "judge";
    const MODULE: Module = Module::Extras;
    type Output = Verdict;

    fn run(self, _: &mut Reporter<'_, Verdict>) -> Result<Verdict, String> {
        self.1.judge(self.0.game(), self.0.question())
    }
}
