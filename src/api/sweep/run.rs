//! Solves the rows of a sweep on all cores.
//!
//! The threads take the rows in order. The first to need a model builds it, and the last to finish
//! with it frees it, so only a few models are in memory at once.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;

use rustc_hash::FxHashSet;

use super::plan::{Combinations, SweepFile, SweepPlan};
use super::row::{RowAnswer, SweepRow};
use super::table::SweepTable;
use crate::api::loaded::Loaded;
use crate::api::{Error, IntoError, check_bound, check_depth};
use crate::format::find_state;
use crate::game::{EDGES_PER_STEP, Question, VertexId};
use crate::solve::quotient::solve_from;
use crate::solve::{Progress, SolveOptions};

/// As much as a main thread usually has, which is what the limits on nesting allow for.
const STACK_BYTES: usize = 8 << 20;

/// A game that is ready for its rows.
struct Model {
    loaded: Loaded,
    vertex: VertexId,
}

/// A model, from before it is built until its last row is done.
#[derive(Default)]
struct ModelSlot {
    model: Option<Arc<Result<Model, Error>>>,
    rows_taken: usize,
    notes: Vec<String>,
}

/// A sweep under way, which all the threads share.
struct Runner<'a> {
    plan: &'a SweepPlan,
    files: &'a [SweepFile],
    combinations: Combinations,
    slots: Vec<Mutex<ModelSlot>>,
    next_row: AtomicUsize,
    rows_done: AtomicUsize,
}

impl SweepPlan {
    /// Solves every row. `on_progress` is called from any thread, after each row.
    pub fn run(
        &self,
        files: &[SweepFile],
        on_progress: &(dyn Fn(Progress) + Sync),
    ) -> Result<SweepTable, Error> {
        let runner = Runner::new(self, files)?;
        let cores = thread::available_parallelism().map_or(1, usize::from);

        let work = || runner.work(&mut |progress| on_progress(progress));
        let rows = thread::scope(|scope| {
            // If no thread can be started, this one does all the work.
            let start =
                |_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).ok();
            let others: Vec<_> = (1..cores.min(runner.row_count())).filter_map(start).collect();
            let mut rows = work();
            for other in others {
                rows.extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            rows
        });
        Ok(runner.into_table(rows))
    }

    /// Like [`Self::run`] on the calling thread alone, which is all that WebAssembly has.
    #[cfg(feature = "module")]
    pub fn run_here(&self, files: &[SweepFile]) -> Result<SweepTable, Error> {
        let runner = Runner::new(self, files)?;
        let rows = runner.work(&mut |_| {});
        Ok(runner.into_table(rows))
    }
}

impl<'a> Runner<'a> {
    fn new(plan: &'a SweepPlan, files: &'a [SweepFile]) -> Result<Self, Error> {
        let combinations = plan.combinations(files.len())?;
        let model_count = files.len() * combinations.models_per_file();
        Ok(Self {
            plan,
            files,
            combinations,
            slots: (0..model_count).map(|_| Mutex::default()).collect(),
            next_row: AtomicUsize::new(0),
            rows_done: AtomicUsize::new(0),
        })
    }

    fn row_count(&self) -> usize {
        self.slots.len() * self.combinations.rows_per_model()
    }

    /// Solves rows until none is left, and returns them with their indices.
    fn work(&self, on_progress: &mut dyn FnMut(Progress)) -> Vec<(usize, SweepRow)> {
        let total = self.row_count();
        let mut rows = Vec::new();
        loop {
            let index = self.next_row.fetch_add(1, Ordering::Relaxed);
            if index >= total {
                return rows;
            }
            rows.push((index, self.row(index)));
            let done = self.rows_done.fetch_add(1, Ordering::Relaxed) + 1;
            on_progress(Progress::new("Solving the rows", done, total));
        }
    }

    fn into_table(self, mut rows: Vec<(usize, SweepRow)>) -> SweepTable {
        tiny_sort::stable::sort_by_key(&mut rows, |(index, _)| *index);
        let slots = self.slots.into_iter();
        let mut notes: Vec<_> = slots
            .flat_map(|slot| slot.into_inner().unwrap_or_else(PoisonError::into_inner).notes)
            .collect();
        let mut seen = FxHashSet::default();
        notes.retain(|note| seen.insert(note.clone()));
        SweepTable { rows: rows.into_iter().map(|(_, row)| row).collect(), notes }
    }

    fn row(&self, index: usize) -> SweepRow {
        let Combinations { windows, thresholds, .. } = &self.combinations;
        let model_index = index / self.combinations.rows_per_model();
        let window = windows[index / thresholds.len() % windows.len()];
        let threshold = &thresholds[index % thresholds.len()];

        let model = self.take_model(model_index);
        let question_of = |model: &Model| {
            let mut question = model.loaded.question().clone();
            question.window = window.unwrap_or(question.window);
            if let Some(threshold) = threshold {
                question.set_threshold(threshold.clone());
            }
            question
        };
        let outcome = match &*model {
            Ok(model) => self.answer(model, &question_of(model)),
            Err(error) => Err(error.clone()),
        };

        let file = self.file_of(model_index).name.clone();
        let constants =
            self.combinations.constants_of(model_index % self.combinations.models_per_file());
        let mut row = SweepRow::new(file, constants, outcome);
        if let Ok(model) = &*model {
            row.set_question(&model.loaded, &question_of(model), model.vertex);
        } else {
            // Without its model, a row knows only what the plan asks.
            row.window = window;
            row.steps = self.plan.steps.as_ref().and(window).map(|window| window / EDGES_PER_STEP);
            row.threshold.clone_from(threshold);
            row.vertex.clone_from(&self.plan.vertex);
        }
        row
    }

    fn answer(&self, model: &Model, question: &Question) -> Result<RowAnswer, Error> {
        let SweepPlan { shown, bound, .. } = self.plan;
        let options = SolveOptions::large(shown.for_comparing(bound.is_some()));
        let solved =
            solve_from(&model.loaded.game, question, &[model.vertex], options, &mut |_| {});
        let solution = solved.map_err(IntoError::into_error)?;
        if let Some(limit) = solution.limit {
            return Err(limit.into_error());
        }
        Ok(RowAnswer::new(&solution, *shown, bound.as_ref()))
    }

    fn file_of(&self, model_index: usize) -> &SweepFile {
        &self.files[model_index / self.combinations.models_per_file()]
    }

    /// The model for one of its rows. Other threads wait while it is built.
    fn take_model(&self, index: usize) -> Arc<Result<Model, Error>> {
        let mut slot = self.slots[index].lock().unwrap_or_else(PoisonError::into_inner);
        let model = slot.model.take().unwrap_or_else(|| Arc::new(self.build(index)));
        if slot.rows_taken == 0
            && let Ok(model) = &*model
        {
            slot.notes.clone_from(&model.loaded.notes);
        }

        slot.rows_taken += 1;
        if slot.rows_taken < self.combinations.rows_per_model() {
            slot.model = Some(model.clone());
        }
        model
    }

    fn build(&self, index: usize) -> Result<Model, Error> {
        let input = self.file_of(index).input.as_ref().map_err(Error::clone)?;
        let index_in_file = index % self.combinations.models_per_file();
        let overrides = self.plan.overrides_for(&self.combinations, index_in_file);
        let mut loaded = input.read(&overrides)?.into_played();
        // The solver has more use for the memory of the sketch's edges.
        loaded.sketch.edges = Vec::new();

        self.check_question(loaded.question())?;
        let vertex = match &self.plan.vertex {
            Some(name) => find_state(&loaded.game, name).map_err(Error::input)?,
            None => loaded.start(),
        };
        Ok(Model { loaded, vertex })
    }

    /// Refuses a range over a setting that the question ignores, which would repeat one answer.
    fn check_question(&self, question: &Question) -> Result<(), Error> {
        check_depth(question, self.plan.shown)?;
        if let Some(bound) = &self.plan.bound {
            check_bound(question, bound)?;
        }

        let objective = format!("objective {}", question.objective.keyword());
        let refusal = |who: &str, setting: &str| {
            Err(Error::input(format!(
                "the {who} has no {setting}; leave out the range of {setting}s"
            )))
        };
        if self.combinations.windows.len() > 1 && !question.kind().has_window_length() {
            return refusal(&objective, "window");
        }
        if self.combinations.thresholds.len() > 1 && !question.has_threshold() {
            let who = if question.is_expected() { "measure expected" } else { &objective };
            return refusal(who, "threshold");
        }
        Ok(())
    }
}
