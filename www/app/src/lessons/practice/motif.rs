//! Parts of games that chance alone would draw too seldom. A search starts from one, and is free to
//! change it.

use casement::internal::game::Owner::{self, Chance, Player1, Player2};

/// Each vertex with its owner, and the end and payoff of each of its edges.
pub(super) type Motif = &'static [(Owner, &'static [(usize, i64)])];

/// As the end of an edge: some vertex outside the motif.
pub(super) const ELSEWHERE: usize = usize::MAX;

pub(super) const NONE: &[Motif] = &[&[]];

pub(super) const DEAD_END: &[Motif] = &[&[(Player1, &[(0, 0)])], &[(Player2, &[(0, 0)])]];

/// A loop in which every window closes, and the longest takes so many steps, from 3 to 5.
pub(super) fn late_loop(steps: u32) -> &'static [Motif] {
    match steps {
        3 => THREE_STEPS,
        4 => FOUR_STEPS,
        5 => FIVE_STEPS,
        _ => NONE,
    }
}

const THREE_STEPS: &[Motif] = &[
    &[(Player1, &[(1, -2)]), (Player2, &[(2, 1)]), (Player1, &[(0, 1)])],
    &[(Player2, &[(1, -1)]), (Player1, &[(2, 0)]), (Player1, &[(0, 2)])],
    &[(Player2, &[(1, -1)]), (Player2, &[(2, -1)]), (Player1, &[(0, 2)])],
    &[(Player1, &[(1, -2)]), (Player1, &[(2, 0)]), (Player2, &[(0, 2)])],
];

const FOUR_STEPS: &[Motif] = &[
    &[(Player1, &[(1, -3)]), (Player2, &[(2, 1)]), (Player1, &[(3, 1)]), (Player2, &[(0, 2)])],
    &[(Player2, &[(1, -1)]), (Player1, &[(2, -2)]), (Player2, &[(3, 2)]), (Player1, &[(0, 1)])],
    &[(Player2, &[(1, -2)]), (Player2, &[(2, 1)]), (Player1, &[(3, -1)]), (Player2, &[(0, 3)])],
];

const FIVE_STEPS: &[Motif] = &[
    &[
        (Player1, &[(1, -4)]),
        (Player2, &[(2, 2)]),
        (Player1, &[(3, -1)]),
        (Player2, &[(4, 1)]),
        (Player1, &[(0, 3)]),
    ],
    &[
        (Player2, &[(1, -2)]),
        (Player1, &[(2, -1)]),
        (Player2, &[(3, 2)]),
        (Player1, &[(4, 0)]),
        (Player2, &[(0, 1)]),
    ],
];

/// Chance decides between two short loops.
pub(super) const FORK: &[Motif] = &[
    &[
        (Player1, &[(1, -1)]),
        (Player2, &[(0, 3)]),
        (Player2, &[(2, -2)]),
        (Chance, &[(0, 0), (2, 2)]),
    ],
    &[
        (Player2, &[(1, -3)]),
        (Player1, &[(0, 1)]),
        (Player1, &[(2, 2)]),
        (Chance, &[(1, 1), (2, -1)]),
    ],
];

/// Chance decides between a good ending and a loop of three steps.
pub(super) const GAMBLE: &[Motif] = &[
    &[
        (Player1, &[(1, -2)]),
        (Player2, &[(2, 1)]),
        (Player1, &[(0, 1)]),
        (Player2, &[(3, 0)]),
        (Chance, &[(0, 1), (3, -1)]),
    ],
    &[
        (Player2, &[(1, -1)]),
        (Player1, &[(2, 0)]),
        (Player2, &[(0, 2)]),
        (Player1, &[(3, 1)]),
        (Chance, &[(1, 0), (3, -2)]),
    ],
];

/// He hands her a large debt that is new or a small one that is old, and each takes another way to
/// pay.
pub(super) const TWO_DEBTS: &[Motif] = &[
    &[
        (Player2, &[(1, -1), (2, -3)]),
        (Player1, &[(2, 0)]),
        (Player1, &[(0, 1), (3, -1)]),
        (Player2, &[(0, 4), (ELSEWHERE, 4)]),
    ],
    &[
        (Player2, &[(1, -2), (2, -4)]),
        (Player2, &[(2, 1), (ELSEWHERE, 2)]),
        (Player1, &[(0, 2), (3, 0)]),
        (Player1, &[(0, 4)]),
    ],
    &[
        (Player2, &[(1, -2), (2, -3)]),
        (Player1, &[(2, 1)]),
        (Player1, &[(3, 0), (4, 1)]),
        (Player1, &[(4, 3)]),
        (Player2, &[(0, 0)]),
    ],
    &[
        (Player2, &[(1, -1), (2, -4)]),
        (Player2, &[(2, -1)]),
        (Player1, &[(3, 1), (4, 2)]),
        (Player2, &[(4, 3)]),
        (Player1, &[(0, 1)]),
    ],
];

/// He runs up a debt in one loop, and must change to another to keep it open.
pub(super) const TWO_LOOPS: &[Motif] = &[
    &[(Player2, &[(1, 3), (2, 1)]), (Player1, &[(0, -3)]), (Player1, &[(0, 1)])],
    &[(Player2, &[(1, 2), (2, 1)]), (Player1, &[(0, -2)]), (Player2, &[(0, 0)])],
    &[
        (Player2, &[(1, 3), (2, 2)]),
        (Player1, &[(3, 1)]),
        (Player1, &[(0, 0)]),
        (Player2, &[(0, -3)]),
    ],
];
