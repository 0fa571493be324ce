//! Undo and redo for a text.
//!
//! Only the current text is held whole. Each step holds just the part that it changed, so a long
//! history of small edits to a large text takes little memory.

use std::collections::VecDeque;
use std::rc::Rc;

use crate::game::Limit;

/// The oldest steps are dropped while all of them together hold more text than this.
const MOST_BYTES: usize = 32_000_000;

/// The texts that a document has been through, each with some small `Extra` data of its own.
#[derive(Debug)]
pub struct History<Extra> {
    text: Rc<str>,
    extra: Extra,
    /// The steps that Undo takes, the next one last.
    past: VecDeque<HistoryStep<Extra>>,
    /// The steps that Redo takes, the next one last.
    future: Vec<HistoryStep<Extra>>,
    /// The key of the last push, if a later push with that key is to join its step.
    merge_key: Option<&'static str>,
}

/// How to get from one state to a neighbouring one.
#[derive(Debug)]
struct HistoryStep<Extra> {
    change: TextChange,
    /// The extra data of the state that the step leads to.
    extra: Extra,
}

/// Replaces all but the two ends of a text.
#[derive(Debug)]
struct TextChange {
    kept_at_start: usize,
    kept_at_end: usize,
    middle: String,
}

impl TextChange {
    fn between(from: &str, to: &str) -> Self {
        let common = CommonEnds::of(from, to);
        Self {
            kept_at_start: common.start,
            kept_at_end: common.end,
            middle: to[common.start..to.len() - common.end].to_owned(),
        }
    }

    fn apply(&self, text: &str) -> String {
        let start = &text[..self.kept_at_start];
        let end = &text[text.len() - self.kept_at_end..];
        [start, &self.middle, end].concat()
    }
}

/// How many bytes two texts share at their start and at their end. The two parts do not overlap,
/// and both hold whole characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CommonEnds {
    /// The length of the shared start.
    pub start: usize,
    /// The length of the shared end.
    pub end: usize,
}

impl CommonEnds {
    /// Compares two texts. The shared start is made as long as it can be.
    pub fn of(one: &str, other: &str) -> Self {
        let mut start = one.bytes().zip(other.bytes()).take_while(|(a, b)| a == b).count();
        while !one.is_char_boundary(start) {
            start -= 1;
        }

        let mut end = common_suffix(&one.as_bytes()[start..], &other.as_bytes()[start..]);
        while !one.is_char_boundary(one.len() - end) {
            end -= 1;
        }
        Self { start, end }
    }
}

/// How many bytes the two share at their ends. Whole blocks are compared first, which is far
/// quicker on a large text.
fn common_suffix(one: &[u8], other: &[u8]) -> usize {
    const BLOCK: usize = 1024;
    let blocks = one.rchunks_exact(BLOCK).zip(other.rchunks_exact(BLOCK));
    let in_blocks = BLOCK * blocks.take_while(|(a, b)| a == b).count();
    let one_rest = &one[..one.len() - in_blocks];
    let other_rest = &other[..other.len() - in_blocks];
    let bytes = one_rest.iter().rev().zip(other_rest.iter().rev());
    in_blocks + bytes.take_while(|(a, b)| a == b).count()
}

impl<Extra> History<Extra> {
    /// A history with one state, and so nothing to undo.
    pub fn new(text: Rc<str>, extra: Extra) -> Self {
        Self { text, extra, past: VecDeque::new(), future: Vec::new(), merge_key: None }
    }

    /// The current text.
    pub fn text(&self) -> &Rc<str> {
        &self.text
    }

    /// The current state's extra data.
    pub fn extra(&self) -> &Extra {
        &self.extra
    }

    /// Changes the current state's extra data without making a step.
    pub fn extra_mut(&mut self) -> &mut Extra {
        &mut self.extra
    }

    /// The newest text whose extra data is accepted, among the current one and those before it.
    pub fn newest_text_where(&self, accepts: impl Fn(&Extra) -> bool) -> Option<Rc<str>> {
        if accepts(&self.extra) {
            return Some(self.text.clone());
        }
        let wanted = self.past.iter().rposition(|step| accepts(&step.extra))?;
        let mut text = self.text.clone();
        for step in self.past.range(wanted..).rev() {
            text = step.change.apply(&text).into();
        }
        Some(text)
    }

    /// Adds a state, and forgets what could be redone. Pushes in a row with the same `merge_key`
    /// make one step.
    pub fn push(&mut self, text: Rc<str>, extra: Extra, merge_key: Option<&'static str>) {
        if self.would_merge(merge_key) {
            self.undo();
        }
        let step_back = self.move_to(text, extra);
        self.past.push_back(step_back);
        self.future.clear();
        self.merge_key = merge_key;
        self.drop_oldest_steps();
    }

    /// Makes the next push a step of its own.
    pub fn end_step(&mut self) {
        self.merge_key = None;
    }

    /// Whether the next push with this key would join the last step.
    pub fn would_merge(&self, merge_key: Option<&'static str>) -> bool {
        merge_key.is_some() && merge_key == self.merge_key
    }

    /// Whether there is an earlier state.
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    /// Whether there is a state that was undone.
    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Goes to the earlier state, if there is one.
    pub fn undo(&mut self) {
        self.end_step();
        if let Some(step) = self.past.pop_back() {
            let step_forward = self.take(step);
            self.future.push(step_forward);
        }
    }

    /// Goes to the state that was last undone, if there is one.
    pub fn redo(&mut self) {
        self.end_step();
        if let Some(step) = self.future.pop() {
            let step_back = self.take(step);
            self.past.push_back(step_back);
        }
    }

    /// The bytes of text that the steps hold.
    pub fn bytes_in_steps(&self) -> usize {
        self.past.iter().chain(&self.future).map(|step| step.change.middle.len()).sum()
    }

    /// Takes a step, and returns its reverse.
    fn take(&mut self, step: HistoryStep<Extra>) -> HistoryStep<Extra> {
        let text = step.change.apply(&self.text);
        self.move_to(text.into(), step.extra)
    }

    /// Makes a state the current one, and returns the step that leads back.
    fn move_to(&mut self, text: Rc<str>, extra: Extra) -> HistoryStep<Extra> {
        let change = TextChange::between(&text, &self.text);
        self.text = text;
        HistoryStep { change, extra: std::mem::replace(&mut self.extra, extra) }
    }

    /// The newest step is kept whatever its size.
    fn drop_oldest_steps(&mut self) {
        while self.past.len() > Limit::UndoSteps.max()
            || (self.past.len() > 1 && self.bytes_in_steps() > MOST_BYTES)
        {
            self.past.pop_front();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::History;

    #[test]
    fn a_drag_is_one_step_until_it_ends() {
        let mut history = History::new("0".into(), ());
        history.push("1".into(), (), Some("drag"));
        history.push("2".into(), (), Some("drag"));
        history.end_step();
        history.push("3".into(), (), Some("drag"));
        history.undo();
        assert_eq!(&**history.text(), "2");
        history.undo();
        assert_eq!((&**history.text(), history.can_undo()), ("0", false));
        history.redo();
        history.push("4".into(), (), Some("drag"));
        assert!(!history.can_redo());
        history.undo();
        assert_eq!(&**history.text(), "2");
    }

    #[test]
    fn every_text_comes_back_with_its_extra_data() {
        // Neighbours share the first or the last byte of a character, or repeat themselves.
        let texts = ["é", "è", "Ĩ", "", "aa", "aaa", "a→a", "a←a", "a"];
        let mut history = History::new(texts[0].into(), 0);
        for (index, text) in texts.into_iter().enumerate().skip(1) {
            history.push(text.into(), index, None);
        }
        assert_eq!(history.newest_text_where(|&index| index < 3).as_deref(), Some("Ĩ"));
        for (index, text) in texts.into_iter().enumerate().rev() {
            assert_eq!((&**history.text(), *history.extra()), (text, index));
            history.undo();
        }
        for text in texts {
            assert_eq!(&**history.text(), text);
            history.redo();
        }
    }

    #[test]
    fn small_edits_to_a_large_text_take_little_room() {
        let text = |window: usize| format!("window: {window}\n{}", "a -> b 1\n".repeat(10_000));
        let mut history = History::new(text(0).into(), ());
        for window in 1..=24 {
            history.push(text(window).into(), (), None);
        }
        assert!(history.bytes_in_steps() < 50);
    }
}
