//! One window, followed along a path.

use serde::{Deserialize, Serialize};

use crate::game::number::counted;
use crate::game::{Game, Number, Numerals, Question, VertexId};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WindowPath {
    /// The window opens at the first.
    pub names: Vec<String>,
    /// At each vertex, the sum so far of the payoffs less the threshold.
    pub sums: Vec<Number>,
    /// The same, as they are shown.
    pub written_sums: Vec<String>,
    /// ℓ, where the objective has one.
    pub length: Option<usize>,
}

/// What has become of a window by the end of its path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WindowEnd {
    /// In time, at this step.
    Closes(usize),
    /// It is still open after these steps, which are all that it has.
    Overruns(usize),
    StaysOpen(usize),
}

impl WindowPath {
    /// The error is a cause, without a capital or a full stop.
    pub fn new(game: &Game, question: &Question, path: &[VertexId]) -> Result<Self, String> {
        let mut sums = vec![Number::ZERO];
        for (step, ends) in path.windows(2).enumerate() {
            let missing =
                || format!("the game has no edge {} → {}", game.name(ends[0]), game.name(ends[1]));
            sums.push(
                &sums[step] + &game.edge(ends[0], ends[1]).ok_or_else(missing)?.payoff
                    - question.threshold_in_force(),
            );
        }
        let names = path.iter().map(|&vertex| game.name(vertex).into()).collect();
        let written_sums =
            sums.iter().map(|sum| Numerals::new(game, question).signed(sum)).collect();
        Ok(Self {
            names,
            sums,
            written_sums,
            length: question.objective.uses_window().then_some(question.window as usize),
        })
    }

    pub fn end(&self) -> WindowEnd {
        let steps = self.sums.len() - 1;
        match (self.closing_step(), self.length) {
            (Some(step), length) if length.is_none_or(|length| step <= length) => {
                WindowEnd::Closes(step)
            }
            (_, Some(length)) if length <= steps => WindowEnd::Overruns(length),
            _ => WindowEnd::StaysOpen(steps),
        }
    }

    fn closing_step(&self) -> Option<usize> {
        (1..self.sums.len()).find(|&step| self.sums[step] >= Number::ZERO)
    }

    pub fn caption(&self) -> String {
        let steps = |count| counted(count, "step", "steps");
        match (self.end(), self.closing_step()) {
            (WindowEnd::Closes(step), _) => format!("closes in {}", steps(step)),
            (WindowEnd::Overruns(length), Some(step)) => {
                format!("overruns by {}", steps(step - length))
            }
            (WindowEnd::Overruns(_), None) => "overruns".into(),
            (WindowEnd::StaysOpen(_), _) => "is still open".into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_window_ends_at_its_first_sum_of_zero_or_at_its_deadline() {
        let caption = |settings: &str, path: &str| {
            let text = format!("{settings}\nplayer1: a b c\na -> b -3\nb -> c 1\nc -> a 2");
            let sketch = crate::format::game::read(&text).unwrap();
            let path: Vec<_> = path.split(' ').map(|name| sketch.find(name).unwrap()).collect();
            WindowPath::new(&sketch.to_game().unwrap(), &sketch.question, &path)
                .map(|window| window.caption())
        };
        assert_eq!(caption("window: 3", "a b c a b").unwrap(), "closes in 3 steps");
        assert_eq!(caption("window: 2", "a b c a").unwrap(), "overruns by 1 step");
        assert_eq!(caption("window: 2", "a b c").unwrap(), "overruns");
        assert_eq!(caption("window: 3", "a b c").unwrap(), "is still open");
        assert_eq!(caption("threshold: -1", "a b c").unwrap(), "closes in 2 steps");
        assert_eq!(caption("objective: bounded", "a b c a").unwrap(), "closes in 3 steps");
        assert_eq!(caption("", "a c").unwrap_err(), "the game has no edge a → c");
    }
}
