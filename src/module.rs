//! The solver's side of the ES module. `www/module/index.js` wraps it, and `index.d.ts` gives the
//! types.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};

use crate::api::Reason;
use crate::api::input::{Input, Loaded, Overrides};
use crate::api::report::{CheckReport, MachineReport, SolveReport};
use crate::api::solved::{Solved, refuse_regions_of, trust_note};
use crate::format::number::{self, NumberError};
use crate::format::{ImportOptions, LabelReading, game};
use crate::game::Player;
use crate::solve::Depth;
use crate::strategy::{self, MachineFile};

/// The wrapper has turned every number into text.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Request {
    files: BTreeMap<String, String>,
    objective: Option<String>,
    measure: Option<String>,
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
    at_least: Option<String>,
    smallest: Option<bool>,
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
    limit: Option<String>,
}

#[wasm_bindgen]
pub fn solve(request: JsValue) -> Result<JsValue, JsError> {
    let mut request = Request::of(request)?;
    let shown = if request.regions_only == Some(true) { Depth::Regions } else { Depth::Values };
    let loaded = request.load()?;
    refuse_regions_of(&loaded.sketch.question, shown)?;
    let parse =
        if loaded.sketch.question.is_expected() { number::parse } else { number::parse_bound };
    let bound = option("atLeast", request.at_least.as_deref(), parse)?;
    let depth = if bound.is_some() { Depth::Values } else { shown };
    let Solved { solution, first, note } =
        loaded.solve(depth, request.start_only == Some(true), &mut |_| {})?;
    let Loaded { game, sketch, mut notes, .. } = loaded;
    notes.extend(note);
    notes.extend(trust_note(&solution));
    let start = sketch.start.unwrap_or_default();
    let report = SolveReport::from_vertex(
        &game,
        &sketch.question,
        start,
        (first, &solution),
        shown,
        bound.as_ref(),
    );
    send(&Reply { report, notes: &notes, limit: solution.limit.map(|limit| limit.to_string()) })
}

#[wasm_bindgen]
pub fn strategy(request: JsValue, is_player_one: bool) -> Result<JsValue, JsError> {
    let (mut request, player) =
        (Request::of(request)?, if is_player_one { Player::One } else { Player::Two });
    let Loaded { game, sketch, notes, .. } = request.load()?;
    let report = if request.smallest == Some(true) {
        let found = strategy::smallest(&game, &sketch.question, player)?;
        MachineReport::new(&game, &found.machine, found.fewest)
    } else {
        MachineReport::new(
            &game,
            &strategy::optimal_machine(&game, &sketch.question, player)?,
            false,
        )
    };
    send(&Reply { report, notes: &notes, limit: None })
}

#[wasm_bindgen]
pub fn explain(request: JsValue, vertex: &str) -> Result<JsValue, JsError> {
    let mut request = Request::of(request)?;
    let Loaded { game, sketch, notes, .. } = request.load()?;
    let Reason(report) =
        Reason::find(&game, &sketch.question, vertex, request.successor.as_deref())?;
    send(&Reply { report, notes: &notes, limit: None })
}

#[wasm_bindgen]
pub fn check(request: JsValue, machine_json: &str) -> Result<JsValue, JsError> {
    let Loaded { game, sketch, notes, .. } = Request::of(request)?.load()?;
    let check = strategy::check(
        &game,
        &sketch.question,
        &MachineFile::parse(machine_json)?.to_machine(&game)?,
    )?;
    send(&Reply { report: CheckReport::new(&game, &check), notes: &notes, limit: None })
}

/// Lets the wrapper take a file's bytes, in any encoding that the command line reads.
#[wasm_bindgen]
pub fn decode(name: &str, bytes: &[u8]) -> Result<String, JsError> {
    Ok(crate::format::decode_file(name, bytes)?)
}

impl Request {
    fn of(value: JsValue) -> Result<Self, JsError> {
        console_error_panic_hook::set_once();
        serde_wasm_bindgen::from_value(value)
            .map_err(|error| JsError::new(&format!("an option has the wrong type ({error})")))
    }

    fn load(&mut self) -> Result<Loaded, JsError> {
        let refusal = |(cause, fix): (String, String)| JsError::new(&format!("{cause}; {fix}"));
        let overrides = Overrides {
            objective: self
                .objective
                .as_deref()
                .map(game::objective_named)
                .transpose()
                .map_err(refusal)?,
            measure: self
                .measure
                .as_deref()
                .map(game::measure_named)
                .transpose()
                .map_err(refusal)?,
            window: option("window", self.window.as_deref(), number::parse_window)?,
            steps: option("steps", self.steps.as_deref(), number::parse_window)?,
            threshold: option("threshold", self.threshold.as_deref(), number::parse_typed)?,
            adversarial: self.adversarial == Some(true),
            import: ImportOptions {
                coalition: self.coalition.is_some().then(Vec::new),
                coalition_names: self.coalition.take().unwrap_or_default(),
                constants: self.constants.take().into_iter().flatten().collect(),
                property: self.property.take(),
                rewards: self.rewards.take(),
                target: self.target.take(),
                label_reading: self.labels,
                start_only: false,
            },
        };
        let files = std::mem::take(&mut self.files).into_iter().collect();
        Ok(Input::of_files(files)?.read(&overrides)?.hand_chance_over())
    }
}

fn option<T>(
    name: &str,
    text: Option<&str>,
    parse: fn(&str) -> Result<T, NumberError>,
) -> Result<Option<T>, JsError> {
    text.map(parse)
        .transpose()
        .map_err(|error| JsError::new(&format!("{name}: {error}; {}", error.fix())))
}

/// As `JSON.parse` would give it: plain objects, and `null` where a limit left something open.
fn send(reply: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(reply.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}
