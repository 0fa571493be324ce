//! From the name of an exercise to the exercise.

use super::dice::Dice;
use super::drill::Drill;
use super::topic::{DrillId, PracticeTopic};
use super::{building, duelling, least_window, payoffs, vertex_wise};

/// The error is a cause, without a capital or a full stop.
pub fn generate(id: DrillId) -> Result<Drill, String> {
    let dice = &mut Dice::new(&format!("{} {}", id.topic.keyword(), id.level.number()), id.seed);
    match id.topic {
        PracticeTopic::Attractors => vertex_wise::attractors(id, dice),
        PracticeTopic::GoodWindows => vertex_wise::good_windows(id, dice),
        PracticeTopic::Regions => vertex_wise::regions(id, dice),
        PracticeTopic::Values => vertex_wise::values(id, dice),
        PracticeTopic::LeastWindow => least_window::least_window(id, dice),
        PracticeTopic::Beat => duelling::beat(id, dice),
        PracticeTopic::Build => building::build(id, dice),
        PracticeTopic::Mean => payoffs::mean(id, dice),
        PracticeTopic::Expected => payoffs::expected(id, dice),
    }
}
