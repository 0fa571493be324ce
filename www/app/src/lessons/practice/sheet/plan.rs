//! What a lecturer asks for on a sheet.

use serde::{Deserialize, Serialize};

use crate::lessons::practice::topic::{DrillId, Level, PracticeTopic};

/// The choices that determine a sheet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SheetPlan {
    /// The exercises go round these, in the order of teaching.
    pub topics: Vec<PracticeTopic>,
    /// With `None`, the exercises rise from the first level to the last.
    pub level: Option<Level>,
    /// The number of exercises.
    pub count: usize,
    /// The same number gives the same sheet.
    pub number: u32,
}

impl SheetPlan {
    pub const MOST_EXERCISES: usize = 24;
    /// Sheets with different numbers share no exercise, since each has this many seeds to itself.
    const SEEDS_PER_SHEET: u64 = 100;

    /// Adds the topic, or removes it if the plan has it.
    pub fn toggle(&mut self, topic: PracticeTopic) {
        match self.topics.iter().position(|&chosen| chosen == topic) {
            Some(index) => {
                self.topics.remove(index);
            }
            None => self.topics.push(topic),
        }
    }

    /// The exercises of the sheet, in order.
    pub fn drills(&self) -> Vec<DrillId> {
        let count = self.count.min(Self::MOST_EXERCISES);
        let topics = PracticeTopic::ALL.into_iter().filter(|topic| self.topics.contains(topic));
        let first_seed = u64::from(self.number) * Self::SEEDS_PER_SHEET + 1;

        let mut drills = Vec::new();
        for (index, topic) in topics.cycle().take(count).enumerate() {
            let rising_level = Level::ALL[index * Level::ALL.len() / count];
            let level = self.level.unwrap_or(rising_level);
            drills.push(DrillId { topic, level, seed: first_seed + index as u64 });
        }
        drills
    }
}
