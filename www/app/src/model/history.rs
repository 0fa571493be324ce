//! Undo and redo.

use std::collections::VecDeque;

use casement::internal::game::Limit;

/// The states that something has been through. It is never empty.
#[derive(Debug)]
pub struct History<T> {
    states: VecDeque<T>,
    current: usize,
    merging: Option<&'static str>,
}

impl<T> History<T> {
    pub fn new(first: T) -> Self {
        Self { states: [first].into(), current: 0, merging: None }
    }

    pub fn current(&self) -> &T {
        &self.states[self.current]
    }

    /// The present state and those before it, the newest first.
    pub fn past(&self) -> impl Iterator<Item = &T> {
        self.states.range(..=self.current).rev()
    }

    /// Adds a step, and forgets what could be redone. Pushes in a row with the same key make one
    /// step.
    pub fn push(&mut self, state: T, merge_key: Option<&'static str>) {
        if merge_key.is_some() && merge_key == self.merging {
            return self.replace(state);
        }
        let states = &mut self.states;
        states.truncate(self.current + 1);
        if states.len() > Limit::UndoSteps.max() {
            states.pop_front();
        }
        self.current = states.len();
        states.push_back(state);
        self.merging = merge_key;
    }

    /// Makes the next push a step of its own.
    pub fn seal(&mut self) {
        self.merging = None;
    }

    /// Changes the current state without making a step.
    pub fn replace(&mut self, state: T) {
        self.states[self.current] = state;
    }

    /// How many steps can be undone.
    pub fn depth(&self) -> usize {
        self.current
    }

    pub fn can_undo(&self) -> bool {
        self.current > 0
    }

    pub fn can_redo(&self) -> bool {
        self.current + 1 < self.states.len()
    }

    pub fn undo(&mut self) {
        self.seal();
        self.current -= usize::from(self.can_undo());
    }

    pub fn redo(&mut self) {
        self.seal();
        self.current += usize::from(self.can_redo());
    }
}

#[cfg(test)]
mod tests {
    use super::History;

    #[test]
    fn a_drag_is_one_step_until_it_is_sealed() {
        let mut history = History::new(0);
        history.push(1, Some("drag"));
        history.push(2, Some("drag"));
        history.seal();
        history.push(3, Some("drag"));
        history.undo();
        assert_eq!(*history.current(), 2);
        history.undo();
        assert_eq!((*history.current(), history.can_undo()), (0, false));
        history.redo();
        history.push(4, Some("drag"));
        assert!(!history.can_redo());
        history.undo();
        assert_eq!(*history.current(), 2);
    }
}
