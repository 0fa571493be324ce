//! The public way to set up a sweep.

use std::path::{Path, PathBuf};

use super::plan::{SweepFile, SweepPlan};
use super::table::SweepTable;
use crate::api::files::NamedText;
use crate::api::input::Input;
use crate::api::{Error, Fraction, PrismOptions};
use crate::game::{Measure, Objective, PayoffKind};
use crate::solve::Depth;

/// One question for many windows, thresholds, constants and files, as `casement sweep` asks it.
///
/// A range is written as in PRISM: `"1:8"`, or `"0:1/2:3"` with the step in the middle. A setting
/// that is not given stays as each file has it.
///
/// ```
/// use casement::{Region, Sweep};
///
/// let game = "player1: a b \n a -> b -1 \n b -> a 1";
/// let table = Sweep::default().text("swing", game).window("1:3").run()?;
/// assert_eq!(table.rows()[0].answer()?.region(), Region::Lost);
/// assert_eq!(table.rows()[1].answer()?.region(), Region::Sure);
/// # Ok::<(), casement::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Sweep {
    sources: Vec<Source>,
    plan: SweepPlan,
    precision: Option<Fraction>,
}

#[derive(Clone, Debug)]
enum Source {
    File(PathBuf),
    Text { name: String, text: String },
}

impl Sweep {
    /// Adds a file in any format that [`Game::open`](crate::Game::open) reads.
    pub fn file(mut self, path: impl AsRef<Path>) -> Self {
        self.sources.push(Source::File(path.as_ref().into()));
        self
    }

    /// Adds a text that [`Game::parse`](crate::Game::parse) reads, under a name for its rows.
    pub fn text(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.sources.push(Source::Text { name: name.into(), text: text.into() });
        self
    }

    /// Sets the choices that a PRISM model leaves. Each of their constants may be a range.
    pub fn prism_options(mut self, options: PrismOptions) -> Self {
        self.plan.overrides.import = options.0;
        self
    }

    /// Sets what Player 1 wants.
    pub fn objective(mut self, objective: Objective) -> Self {
        self.plan.overrides.objective = Some(objective);
        self
    }

    /// Sets whether the values are probabilities or expectations.
    pub fn measure(mut self, measure: Measure) -> Self {
        self.plan.overrides.measure = Some(measure);
        self
    }

    /// Says whether the payoffs are costs, which Player 1 wants low.
    pub fn costs(mut self, are_costs: bool) -> Self {
        self.plan.overrides.payoffs = Some(PayoffKind::costs_if(are_costs));
        self
    }

    /// Lets Player 2 play chance.
    pub fn adversarial(mut self) -> Self {
        self.plan.overrides.adversarial = true;
        self
    }

    /// Sets the window in edges, as a number or a range.
    pub fn window(mut self, range: impl ToString) -> Self {
        self.plan.windows = Some(range.to_string());
        self
    }

    /// Sets the window in a PRISM model's steps, as a number or a range.
    pub fn steps(mut self, range: impl ToString) -> Self {
        self.plan.steps = Some(range.to_string());
        self
    }

    /// Sets the threshold, as a number or a range.
    pub fn threshold(mut self, range: impl ToString) -> Self {
        self.plan.thresholds = Some(range.to_string());
        self
    }

    /// Asks about this vertex, and not about the start.
    pub fn vertex(mut self, name: impl Into<String>) -> Self {
        self.plan.vertex = Some(name.into());
        self
    }

    /// Asks for proved bounds in place of exact values, as [`Game::bounds`](crate::Game::bounds)
    /// does.
    pub fn precision(mut self, precision: Fraction) -> Self {
        self.precision = Some(precision);
        self
    }

    /// Solves every row, on all cores. It fails only if the settings themselves are wrong, or give
    /// more than 100,000 rows. Any other error is in the rows that it concerns.
    pub fn run(&self) -> Result<SweepTable, Error> {
        let open = |source: &Source| match source {
            Source::File(path) => {
                SweepFile { name: path.display().to_string(), input: Input::open(path) }
            }
            Source::Text { name, text } => {
                let file = NamedText { name: name.clone(), text: text.clone() };
                SweepFile { name: name.clone(), input: Input::of_files(vec![file]) }
            }
        };
        let files: Vec<_> = self.sources.iter().map(open).collect();
        let precision = self.precision.as_ref().map(Fraction::to_precision).transpose()?;
        let plan = SweepPlan { shown: Depth::asked(false, precision), ..self.plan.clone() };
        plan.run(&files, &|_| {})
    }
}
