//! Reads and writes the keys with which a link opens on a tab, a reason, the chart, or a step of an
//! algorithm.

use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::link::Link;
use casement::internal::solve::trace::Routine;

use crate::model::view::{LinkedAlgorithm, LinkedReason, LinkedView, Selection, Tab};

const TAB_KEY: &str = "tab";
const VERTEX_KEY: &str = "vertex";
/// With [`VERTEX_KEY`], it names an edge.
const SUCCESSOR_KEY: &str = "to";
const REASON_KEY: &str = "reason";
const WHOLE_REASON: &str = "whole";
const PLOT_KEY: &str = "plot";
const CHART_KEY: &str = "chart";
const BAR_KEY: &str = "bar";
const ALGORITHM_KEY: &str = "algorithm";
const ALGORITHM_STEP_KEY: &str = "algorithm-step";

const TABS: [(&str, Tab); 5] = [
    ("lesson", Tab::Lesson),
    ("answer", Tab::Answer),
    ("certificate", Tab::Certificate),
    ("play", Tab::Play),
    ("algorithm", Tab::Algorithm),
];

const ROUTINES: [(&str, Routine); 9] = [
    ("1", Routine::Sure),
    ("2", Routine::Direct),
    ("3", Routine::GoodWindow),
    ("4", Routine::Positive),
    ("5", Routine::AlmostSure),
    ("peaks", Routine::Peaks),
    ("target", Routine::Target),
    ("values", Routine::Values),
    ("gains", Routine::Gains),
];

/// Adds the view's keys to the link. `usual_tab` is the one that the link opens without them.
pub fn add_view(view: &LinkedView, usual_tab: Tab, link: &mut Link) {
    if let Some(tab) = view.tab
        && tab != view.implied_tab().unwrap_or(usual_tab)
    {
        add_keyword(link, TAB_KEY, &TABS, tab);
    }
    if let Some(vertex) = view.selection.focus() {
        link.add_extra(VERTEX_KEY, vertex.into());
    }
    if let Selection::Edge(_, to) = &view.selection {
        link.add_extra(SUCCESSOR_KEY, to.clone());
    }

    if view.reason.is_unfolded {
        link.add_extra(REASON_KEY, WHOLE_REASON.into());
    }
    if let Some(example) = view.reason.example {
        link.add_extra(PLOT_KEY, (example + 1).to_string());
    }
    if view.has_chart {
        link.add_extra(CHART_KEY, "1".into());
    }
    if let Some(length) = view.reason.bar {
        link.add_extra(BAR_KEY, length.to_string());
    }

    if let Some(LinkedAlgorithm { routine, step }) = view.algorithm {
        add_keyword(link, ALGORITHM_KEY, &ROUTINES, routine);
        if step > 0 {
            link.add_extra(ALGORITHM_STEP_KEY, (step + 1).to_string());
        }
    }
}

fn add_keyword<T: PartialEq>(link: &mut Link, key: &str, keywords: &[(&str, T)], value: T) {
    if let Some((keyword, _)) = keywords.iter().find(|(_, known)| *known == value) {
        link.add_extra(key, (*keyword).into());
    }
}

/// Takes the view's keys out of the link. Also returns what is wrong with one that cannot be read.
pub fn take_view(link: &mut Link) -> (LinkedView, Option<String>) {
    let mut keys = KeyReader { link, fault: None };

    let from = keys.link.take_extra(VERTEX_KEY);
    let to = keys.link.take_extra(SUCCESSOR_KEY);
    let selection = match (from, to) {
        (Some(from), Some(to)) => Selection::Edge(from, to),
        (Some(vertex), None) => Selection::vertex(&vertex),
        (None, _) => Selection::default(),
    };

    let example = keys.index(PLOT_KEY);
    let is_whole = keys.keyword(REASON_KEY, &[(WHOLE_REASON, true)]).is_some();
    // Only the whole reason has more than one example.
    let is_unfolded = is_whole || example.is_some();
    let reason = LinkedReason { is_unfolded, example, bar: keys.number(BAR_KEY) };
    let has_chart = keys.keyword(CHART_KEY, &[("1", true), ("0", false)]).unwrap_or(false);

    let step = keys.index(ALGORITHM_STEP_KEY).unwrap_or(0);
    let routine = keys.keyword(ALGORITHM_KEY, &ROUTINES);
    let algorithm = routine.map(|routine| LinkedAlgorithm { routine, step });

    let mut view = LinkedView { tab: None, selection, reason, has_chart, algorithm };
    view.tab = keys.keyword(TAB_KEY, &TABS).or(view.implied_tab());
    (view, keys.fault)
}

/// Takes keys out of a link, and notes a value that cannot be read.
struct KeyReader<'a> {
    link: &'a mut Link,
    fault: Option<String>,
}

impl KeyReader<'_> {
    fn keyword<T: Copy>(&mut self, key: &str, keywords: &[(&str, T)]) -> Option<T> {
        let text = self.link.take_extra(key)?;
        let found = keywords.iter().find(|(keyword, _)| keyword.eq_ignore_ascii_case(&text));
        if found.is_none() {
            self.refuse(key, &text);
        }
        found.map(|(_, value)| *value)
    }

    /// A whole number from 1 on.
    fn number(&mut self, key: &str) -> Option<u32> {
        let text = self.link.take_extra(key)?;
        let number = text.parse().ok().filter(|&number| number > 0);
        if number.is_none() {
            self.refuse(key, &text);
        }
        number
    }

    /// The index of something that links count from 1.
    fn index(&mut self, key: &str) -> Option<usize> {
        Some(self.number(key)? as usize - 1)
    }

    fn refuse(&mut self, key: &str, text: &str) {
        self.fault = Some(format!("“{}” is no value of its key “{key}”", excerpt(text)));
    }
}
