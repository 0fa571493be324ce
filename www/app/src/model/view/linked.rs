//! What a link says about the view: the tab, and what is on show in it.

use casement::internal::solve::trace::Routine;

use super::selection::Selection;
use super::tab::Tab;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LinkedView {
    /// `None` leaves the tab to the rest of the link.
    pub tab: Option<Tab>,
    /// The vertex or the edge whose reason is drawn.
    pub selection: Selection,
    pub reason: LinkedReason,
    /// Whether the chart by window length is unfolded.
    pub has_chart: bool,
    pub algorithm: Option<LinkedAlgorithm>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LinkedReason {
    pub is_unfolded: bool,
    /// The index of the example that is plotted, unless it is the usual one.
    pub example: Option<usize>,
    /// The window length that is explained, if a bar of the chart is picked.
    pub bar: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LinkedAlgorithm {
    pub routine: Routine,
    /// The index of the step in the routine's trace.
    pub step: usize,
}

impl LinkedView {
    /// The tab in which the other fields are seen, if any of them is set.
    pub fn implied_tab(&self) -> Option<Tab> {
        let has_reason = self.selection.focus().is_some() || self.reason != LinkedReason::default();
        if self.algorithm.is_some() {
            Some(Tab::Algorithm)
        } else if has_reason || self.has_chart {
            Some(Tab::Answer)
        } else {
            None
        }
    }
}
