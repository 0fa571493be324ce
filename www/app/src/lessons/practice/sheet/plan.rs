//! What a lecturer asks for on a sheet.

use serde::{Deserialize, Serialize};

use super::topic::{DrillId, Level, PracticeTopic};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SheetPlan {
    /// The exercises go round these, in the order of teaching.
    pub topics: Vec<PracticeTopic>,
    /// None rises from the first level to the last.
    pub level: Option<Level>,
    pub count: usize,
    /// The same number gives the same sheet.
    pub number: u32,
}

impl SheetPlan {
    pub const MOST_EXERCISES: usize = 24;
    /// Sheets with different numbers share no exercise, since each has this many seeds to itself.
    const SEEDS_PER_SHEET: u64 = 100;

    pub fn toggle(&mut self, topic: PracticeTopic) {
        match self.topics.iter().position(|&chosen| chosen == topic) {
            Some(at) => drop(self.topics.remove(at)),
            None => self.topics.push(topic),
        }
    }

    pub fn drills(&self) -> Vec<DrillId> {
        let count = self.count.min(Self::MOST_EXERCISES);
        let topics = PracticeTopic::ALL.into_iter().filter(|topic| self.topics.contains(topic));
        let drill = |(index, topic): (usize, _)| DrillId {
            topic,
            level: self.level.unwrap_or(Level::ALL[index * Level::ALL.len() / count]),
            seed: u64::from(self.number) * Self::SEEDS_PER_SHEET + index as u64 + 1,
        };
        topics.cycle().take(count).enumerate().map(drill).collect()
    }
}
