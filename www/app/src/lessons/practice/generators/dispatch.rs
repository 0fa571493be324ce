//! From the name of an exercise to the exercise.

use super::{attractors, beat, build, least_window, payoffs, winning};
use crate::lessons::practice::drill::Drill;
use crate::lessons::practice::rng::SeededRng;
use crate::lessons::practice::topic::{DrillId, PracticeTopic};

/// Generates the exercise with this name. The error is a cause, without a capital or a full stop.
pub fn generate(id: DrillId) -> Result<Drill, String> {
    let stream = format!("{} {}", id.topic.keyword(), id.level.number());
    let rng = &mut SeededRng::new(&stream, id.seed);
    match id.topic {
        PracticeTopic::Attractors => attractors::attractors(id, rng),
        PracticeTopic::GoodWindows => winning::good_windows(id, rng),
        PracticeTopic::Regions => winning::regions(id, rng),
        PracticeTopic::Values => winning::values(id, rng),
        PracticeTopic::LeastWindow => least_window::least_window(id, rng),
        PracticeTopic::Beat => beat::beat(id, rng),
        PracticeTopic::Build => build::build(id, rng),
        PracticeTopic::Mean => payoffs::mean(id, rng),
        PracticeTopic::Expected => payoffs::expected(id, rng),
    }
}
