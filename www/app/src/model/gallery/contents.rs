//! The gallery's table of contents.
//!
//! A line must not answer a task of any lesson. Where it states what the solver can check,
//! `model/tests/gallery.rs` checks it.

use crate::lessons::practice::PracticeTopic;
use crate::model::view::Group;

/// What a card opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// A lesson of the course. Its card shows the game of the step with this number.
    Lesson {
        name: &'static str,
        pictured_step: usize,
    },
    /// A bundled game or PRISM model.
    Example(&'static str),
    Practice(PracticeTopic),
}

pub(super) struct Entry {
    pub subject: Subject,
    /// One line on what it shows.
    pub line: &'static str,
    /// The names along a path on which a window is open, for the picture to highlight.
    pub window: &'static str,
}

impl Entry {
    const fn with_window(self, window: &'static str) -> Self {
        Self { window, ..self }
    }
}

pub(super) struct SectionEntries {
    pub heading: Option<&'static str>,
    pub entries: &'static [Entry],
}

pub(super) fn contents_of(group: Group) -> &'static [SectionEntries] {
    match group {
        Group::Course => COURSE,
        Group::Figures => FIGURES,
        Group::Models => MODELS,
        Group::Practice => PRACTICE,
    }
}

const fn lesson(name: &'static str, pictured_step: usize, line: &'static str) -> Entry {
    Entry { subject: Subject::Lesson { name, pictured_step }, line, window: "" }
}

const fn example(name: &'static str, line: &'static str) -> Entry {
    Entry { subject: Subject::Example(name), line, window: "" }
}

const fn practice(topic: PracticeTopic, line: &'static str) -> Entry {
    Entry { subject: Subject::Practice(topic), line, window: "" }
}

const COURSE: &[SectionEntries] = &[
    SectionEntries {
        heading: Some("Games and windows"),
        entries: &[
            lesson("games", 1, "Who moves the token, and what it means to win in a game of luck."),
            lesson(
                "windows",
                1,
                "A window adds up payoffs until a debt is repaid, and it has a deadline.",
            )
            .with_window("a b c a"),
            lesson("attractors", 1, "Where a player can force a visit to a target, and where not."),
            lesson("solving", 1, "Three algorithms, one inside another, find out who wins.")
                .with_window("v1 v2 v3 v4"),
        ],
    },
    SectionEntries {
        heading: Some("Memory"),
        entries: &[
            lesson("counting", 1, "The right move can depend on how many steps a window has left.")
                .with_window("u1 u2 v v4"),
            lesson(
                "her-memory",
                1,
                "In these games, a longer window makes Player 1 need more memory.",
            ),
            lesson(
                "his-memory",
                1,
                "Player 2 must remember where the token came from, or toss coins.",
            )
            .with_window("a1 b1 c2 c1"),
        ],
    },
    SectionEntries {
        heading: Some("Chance"),
        entries: &[
            lesson(
                "sure-almost-sure",
                3,
                "What it proves if Player 2 wins everywhere by moving for chance.",
            ),
            lesson(
                "reset",
                2,
                "Chance can upset Player 2’s plan. Starting the plan again repairs it.",
            )
            .with_window("v2 v4 v6 v8"),
            lesson(
                "regions",
                1,
                "Where Player 1 has some chance of winning, and where it is 100%.",
            ),
            lesson(
                "values",
                1,
                "The exact probability of winning when both sides play their best.",
            ),
        ],
    },
    SectionEntries {
        heading: Some("Other windows, and the cost of solving"),
        entries: &[
            lesson(
                "bounded",
                1,
                "No window length is given. Player 1 wins if some length is enough.",
            ),
            lesson(
                "bounded-chance",
                3,
                "Rare runs of bad luck keep coming, so a good average is not enough.",
            ),
            lesson("direct-chance", 1, "A single window that overruns loses the whole play.")
                .with_window("r x s"),
            lesson("costs", 3, "The time and memory needed, and how to check an answer."),
        ],
    },
    SectionEntries {
        heading: Some("Averages and expectations"),
        entries: &[
            lesson(
                "mean-payoff",
                1,
                "A long-run average sets no deadline. See what windows add to it.",
            ),
            lesson("expectations", 1, "A play now pays an amount. How much can Player 1 expect?"),
        ],
    },
];

const FIGURES: &[SectionEntries] = &[SectionEntries {
    heading: None,
    entries: &[
        example("fig1", "Both players and chance, with values that range from 0 to 1."),
        example("fig2a", "It is not enough that the first window closes in time.")
            .with_window("v4 v5 v4"),
        example("fig2b", "Player 2 decides if the window closes in two steps or in three.")
            .with_window("v1 v2 v3 v4"),
        example("fig3", "Player 1’s right move depends on the way that the token came.")
            .with_window("u1 u2 v v4"),
        example("fig4", "Player 2 picks one of three debts, and Player 1 needs a state for each."),
        example("fig5", "Player 2 wins from every vertex, with a machine of five states.")
            .with_window("a1 b1 c2 c1"),
        example(
            "fig6",
            "Player 1 must visit the target again and again, and it is all up to chance.",
        ),
        example("fig7", "Player 2 wins almost surely, by restarting a plan that chance upsets.")
            .with_window("v2 v4 v6 v8"),
        example("fig10", "Three vertices are enough to send Algorithm 4 round a second time."),
        example("fig11", "Player 1 can wait or gamble. From where is a win almost sure?"),
    ],
}];

const MODELS: &[SectionEntries] = &[
    SectionEntries {
        heading: Some("Situations as games"),
        entries: &[
            example("supplier", "Each order is a shortfall, to be made good within two days.")
                .with_window("shop van shop"),
            example("press", "Run it fast and risk a repair, or run it slowly and earn less."),
            example("resend", "After one lost message, the next is more likely to be lost."),
            example("courier", "A pilot steers across a roof, and gusts push the drone aside."),
        ],
    },
    SectionEntries {
        heading: Some("Averages and expectations"),
        entries: &[
            example("fair-coin", "Heads pay +1 and tails −1. Is the long-run average at least 0?"),
            example("better-loop", "The loop that starts with a loss pays more in the long run."),
            example("safe-or-bold", "Take a steady 1 a step, or bet on a coin for 3 or nothing."),
            example(
                "three-answers",
                "One game, with a different expectation under three objectives.",
            ),
        ],
    },
];

const PRACTICE: &[SectionEntries] = &[SectionEntries {
    heading: None,
    entries: &[
        practice(
            PracticeTopic::Attractors,
            "Mark where a player can force a visit, or keep the token away.",
        ),
        practice(
            PracticeTopic::GoodWindows,
            "Mark where Player 1 can close the first window in time.",
        ),
        practice(
            PracticeTopic::Regions,
            "Say where Player 1 wins surely, almost surely or positively.",
        ),
        practice(
            PracticeTopic::Values,
            "Work out Player 1’s exact probability of winning from each vertex.",
        ),
        practice(
            PracticeTopic::LeastWindow,
            "Find the shortest window length with which Player 1 wins.",
        ),
        practice(PracticeTopic::Beat, "Play against a strategy that has a flaw, and win."),
        practice(PracticeTopic::Build, "Fill in the table of a strategy that wins."),
        practice(
            PracticeTopic::Mean,
            "Decide where Player 1 can keep the long-run average at 0 or more.",
        ),
        practice(
            PracticeTopic::Expected,
            "Work out the payoff that Player 1 can expect from each vertex.",
        ),
    ],
}];
