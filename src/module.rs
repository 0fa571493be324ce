//! The solver's side of the ES module. `www/module/index.js` wraps it, and `index.d.ts` gives the
//! types.
//!
//! Each exported function takes a request that holds the game's files and the options, and returns
//! the report that the command line prints as JSON.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};

use crate::api::files::NamedText;
use crate::api::input::Input;
use crate::api::loaded::Loaded;
use crate::api::overrides::Overrides;
use crate::api::report::{CheckReport, MachineReport, ReportOptions, SolveReport};
use crate::api::solved::{Solved, trust_note, undecided_note};
use crate::api::sweep::{SweepFile, SweepPlan};
use crate::api::{Error, LeastWindow, Reason, check_depth};
use crate::format::diagnostic::SpannedError;
use crate::format::number::{self, NumberError};
use crate::format::{ImportOptions, LabelReading, decode_file, game};
use crate::game::{Number, PayoffKind, Player, VertexId};
use crate::solve::Depth;
use crate::strategy::{self, MachineFile};

/// The game and the options, as `index.d.ts` describes them. The wrapper has turned every number
/// into text, so that it is read exactly.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Request {
    /// Each file's text, by its name.
    files: BTreeMap<String, String>,
    objective: Option<String>,
    measure: Option<String>,
    costs: Option<bool>,
    window: Option<String>,
    steps: Option<String>,
    threshold: Option<String>,
    target: Option<Vec<String>>,
    adversarial: Option<bool>,
    coalition: Option<Vec<String>>,
    constants: Option<BTreeMap<String, String>>,
    property: Option<String>,
    start_only: Option<bool>,
    rewards: Option<String>,
    labels: Option<LabelReading>,
    regions_only: Option<bool>,
    precision: Option<String>,
    at_least: Option<String>,
    smallest: Option<bool>,
    vertex: Option<String>,
    #[serde(rename = "move")]
    successor: Option<String>,
}

/// A report, with what the command line would say beside it.
#[derive(Serialize)]
struct Reply<'a, T> {
    #[serde(flatten)]
    report: T,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    notes: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    /// The limit that left part of the answer open.
    limit: Option<String>,
}

/// The rows of one game's sweep, with the notes on that game.
#[derive(Serialize)]
struct SweepReply<'a, T> {
    rows: T,
    notes: &'a [String],
}

/// Finds each vertex's regions and value, as `casement solve` does.
#[wasm_bindgen]
pub fn solve(request: JsValue) -> Result<JsValue, JsError> {
    let mut request = Request::from_js(request)?;
    let loaded = request.load()?;
    let question = loaded.question();
    let shown = request.depth()?;
    check_depth(question, shown)?;
    let parse_bound = if question.is_expected() { number::parse } else { number::parse_bound };
    let bound = parse_option("atLeast", request.at_least.as_deref(), parse_bound)?;

    let depth = shown.for_comparing(bound.is_some());
    let start_only = request.start_only == Some(true);
    let Solved { solution, first, note } = loaded.solve(depth, start_only, &mut |_| {})?;

    let mut notes = loaded.notes.clone();
    notes.extend(note);
    notes.extend(trust_note(&solution));
    if let Some(bound) = &bound {
        notes.extend(undecided_note(solution.vertices().iter(), bound));
    }
    let options = ReportOptions { first, shown, bound: bound.as_ref() };
    let report = SolveReport::new(&loaded.game, question, loaded.start(), &solution, options);
    let limit = solution.limit.map(|limit| limit.to_string());
    to_js(&Reply { report, notes: &notes, limit })
}

/// Solves one game for ranges of settings, as `casement sweep` does. `name` is for the rows, and
/// `game_count` is how many games the whole sweep has, for the limit on its rows.
#[wasm_bindgen]
pub fn sweep(request: JsValue, name: String, game_count: usize) -> Result<JsValue, JsError> {
    let mut request = Request::from_js(request)?;
    let plan = SweepPlan {
        windows: request.window.take(),
        steps: request.steps.take(),
        thresholds: request.threshold.take(),
        overrides: request.overrides()?,
        vertex: request.vertex.take(),
        shown: request.depth()?,
        bound: parse_option("atLeast", request.at_least.as_deref(), number::parse_probability)?,
    };
    plan.check(game_count)?;

    let table = plan.run_here(&[SweepFile { name, input: request.input() }])?;
    to_js(&SweepReply { rows: table.report(), notes: table.notes() })
}

/// Finds the least window at which a value reaches a bound, as `casement least-window` does.
#[wasm_bindgen(js_name = leastWindow)]
pub fn least_window(request: JsValue) -> Result<JsValue, JsError> {
    let mut request = Request::from_js(request)?;
    let loaded = request.load()?;
    let bound = parse_option("atLeast", request.at_least.as_deref(), number::parse_bound)?;
    let bound = bound.unwrap_or(Number::ONE);
    let vertex = request.vertex.as_deref().unwrap_or(loaded.game.name(loaded.start()));
    let LeastWindow(report) =
        LeastWindow::find(&loaded.game, loaded.question(), vertex, &bound, &mut |_| {})?;
    to_js(&Reply { report, notes: &loaded.notes, limit: None })
}

/// Builds a player's optimal machine, as `casement strategy` does.
#[wasm_bindgen]
pub fn strategy(request: JsValue, is_player_one: bool) -> Result<JsValue, JsError> {
    let mut request = Request::from_js(request)?;
    let loaded = request.load()?;
    let start = request.only_start(&loaded);
    let Loaded { game, sketch, notes, .. } = loaded;
    let player = if is_player_one { Player::One } else { Player::Two };

    let report = if request.smallest == Some(true) {
        let found = strategy::smallest(&game, &sketch.question, player)?;
        MachineReport::from_start(&game, &found.machine, found.fewest, start)
    } else {
        let machine = strategy::optimal_machine(&game, &sketch.question, player)?;
        MachineReport::from_start(&game, &machine, false, start)
    };
    to_js(&Reply { report, notes: &notes, limit: None })
}

/// Says why a vertex has its verdict, or what a move costs, as `casement explain` does.
#[wasm_bindgen]
pub fn explain(request: JsValue, vertex: &str) -> Result<JsValue, JsError> {
    let mut request = Request::from_js(request)?;
    let Loaded { game, sketch, notes, .. } = request.load()?;
    let successor = request.successor.as_deref();
    let Reason(report) = Reason::find(&game, &sketch.question, vertex, successor)?;
    to_js(&Reply { report, notes: &notes, limit: None })
}

/// Finds what a machine guarantees against the best reply, as `casement check` does.
#[wasm_bindgen]
pub fn check(request: JsValue, machine_json: &str) -> Result<JsValue, JsError> {
    let mut request = Request::from_js(request)?;
    let loaded = request.load()?;
    let start = request.only_start(&loaded);
    let Loaded { game, sketch, notes, .. } = loaded;
    let machine = MachineFile::parse(machine_json)?.to_machine_from(&game, start)?;
    let check = strategy::check_from(&game, &sketch.question, &machine, start)?;
    to_js(&Reply { report: CheckReport::new(&game, &check), notes: &notes, limit: None })
}

/// Lets the wrapper take a file's bytes, in any encoding that the command line reads.
#[wasm_bindgen]
pub fn decode(name: &str, bytes: &[u8]) -> Result<String, JsError> {
    Ok(decode_file(name, bytes)?)
}

impl Request {
    /// How much of each answer is to be shown.
    fn depth(&self) -> Result<Depth, JsError> {
        let regions_only = self.regions_only == Some(true);
        if regions_only && self.precision.is_some() {
            return Err(JsError::new("regionsOnly leaves out the values, so give no precision"));
        }
        let precision =
            parse_option("precision", self.precision.as_deref(), number::parse_precision)?;
        Ok(Depth::asked(regions_only, precision))
    }

    fn from_js(value: JsValue) -> Result<Self, JsError> {
        // Every call begins here, so this is where panics are sent to the console.
        console_error_panic_hook::set_once();
        serde_wasm_bindgen::from_value(value)
            .map_err(|error| JsError::new(&format!("an option has the wrong type ({error})")))
    }

    /// Reads the game as it is played.
    fn load(&mut self) -> Result<Loaded, JsError> {
        let overrides = self.overrides()?;
        Ok(self.input()?.read(&overrides)?.into_played())
    }

    /// The files are moved out of the request, since they may be large.
    fn input(&mut self) -> Result<Input, Error> {
        let files = std::mem::take(&mut self.files);
        Input::of_files(files.into_iter().map(|(name, text)| NamedText { name, text }).collect())
    }

    /// The start, if only the plays from there are asked about.
    fn only_start(&self, loaded: &Loaded) -> Option<VertexId> {
        (self.start_only == Some(true)).then(|| loaded.start())
    }

    fn overrides(&self) -> Result<Overrides, JsError> {
        let refusal = |SpannedError { cause, fix, .. }| JsError::new(&format!("{cause}; {fix}"));
        let objective = self.objective.as_deref().map(game::parse_objective);
        let measure = self.measure.as_deref().map(game::parse_measure);
        Ok(Overrides {
            objective: objective.transpose().map_err(refusal)?,
            measure: measure.transpose().map_err(refusal)?,
            payoffs: self.costs.map(PayoffKind::costs_if),
            window: parse_option("window", self.window.as_deref(), number::parse_window)?,
            steps: parse_option("steps", self.steps.as_deref(), number::parse_window)?,
            threshold: parse_option("threshold", self.threshold.as_deref(), number::parse_typed)?,
            adversarial: self.adversarial == Some(true),
            import: self.import_options(),
        })
    }

    fn import_options(&self) -> ImportOptions {
        ImportOptions {
            // The players all go by name. The empty list of numbers makes an empty coalition differ
            // from the default one.
            coalition: self.coalition.is_some().then(Vec::new),
            coalition_names: self.coalition.clone().unwrap_or_default(),
            constants: self.constants.clone().unwrap_or_default().into_iter().collect(),
            property: self.property.clone(),
            rewards: self.rewards.clone(),
            target: self.target.clone(),
            label_reading: self.labels,
            ..ImportOptions::default()
        }
    }
}

/// Reads a numeric option if it was given. An error begins with the option's name.
fn parse_option<T>(
    name: &str,
    text: Option<&str>,
    parse: fn(&str) -> Result<T, NumberError>,
) -> Result<Option<T>, JsError> {
    let Some(text) = text else { return Ok(None) };
    match parse(text) {
        Ok(value) => Ok(Some(value)),
        Err(error) => Err(JsError::new(&format!("{name}: {error}; {}", error.fix()))),
    }
}

/// The reply as `JSON.parse` would give it: plain objects, and `null` where a limit left something
/// open.
fn to_js(reply: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(reply.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}
