//! Parts of games that random draws would give too seldom. A search starts from a game with one of
//! these motifs planted in it, and is free to change it.

use casement::internal::game::Owner;

/// A few vertices with their edges. Each constant below lists alternatives, of which one is picked.
pub(super) type Motif = &'static [MotifVertex];

#[derive(PartialEq, Eq)]
pub(super) struct MotifVertex {
    pub owner: Owner,
    pub edges: MotifEdges,
}

/// The end and the payoff of each edge. An end is an index into the motif, or [`ELSEWHERE`].
type MotifEdges = &'static [(usize, i64)];

const fn player1(edges: MotifEdges) -> MotifVertex {
    MotifVertex { owner: Owner::Player1, edges }
}

const fn player2(edges: MotifEdges) -> MotifVertex {
    MotifVertex { owner: Owner::Player2, edges }
}

const fn chance(edges: MotifEdges) -> MotifVertex {
    MotifVertex { owner: Owner::Chance, edges }
}

/// As the end of an edge: some vertex outside the motif.
pub(super) const ELSEWHERE: usize = usize::MAX;

/// Only the empty motif, so that the whole game is random.
pub(super) const NONE: &[Motif] = &[&[]];

/// A vertex that a play never leaves.
pub(super) const DEAD_END: &[Motif] = &[&[player1(&[(0, 0)])], &[player2(&[(0, 0)])]];

/// A loop in which every window closes, and the longest takes so many steps. There are such motifs
/// for 3 to 5 steps.
pub(super) fn slow_loop(steps: u32) -> &'static [Motif] {
    match steps {
        3 => THREE_STEPS,
        4 => FOUR_STEPS,
        5 => FIVE_STEPS,
        _ => NONE,
    }
}

const THREE_STEPS: &[Motif] = &[
    &[player1(&[(1, -2)]), player2(&[(2, 1)]), player1(&[(0, 1)])],
    &[player2(&[(1, -1)]), player1(&[(2, 0)]), player1(&[(0, 2)])],
    &[player2(&[(1, -1)]), player2(&[(2, -1)]), player1(&[(0, 2)])],
    &[player1(&[(1, -2)]), player1(&[(2, 0)]), player2(&[(0, 2)])],
];

const FOUR_STEPS: &[Motif] = &[
    &[player1(&[(1, -3)]), player2(&[(2, 1)]), player1(&[(3, 1)]), player2(&[(0, 2)])],
    &[player2(&[(1, -1)]), player1(&[(2, -2)]), player2(&[(3, 2)]), player1(&[(0, 1)])],
    &[player2(&[(1, -2)]), player2(&[(2, 1)]), player1(&[(3, -1)]), player2(&[(0, 3)])],
];

const FIVE_STEPS: &[Motif] = &[
    &[
        player1(&[(1, -4)]),
        player2(&[(2, 2)]),
        player1(&[(3, -1)]),
        player2(&[(4, 1)]),
        player1(&[(0, 3)]),
    ],
    &[
        player2(&[(1, -2)]),
        player1(&[(2, -1)]),
        player2(&[(3, 2)]),
        player1(&[(4, 0)]),
        player2(&[(0, 1)]),
    ],
];

/// Chance decides between two short loops.
pub(super) const FORK: &[Motif] = &[
    &[player1(&[(1, -1)]), player2(&[(0, 3)]), player2(&[(2, -2)]), chance(&[(0, 0), (2, 2)])],
    &[player2(&[(1, -3)]), player1(&[(0, 1)]), player1(&[(2, 2)]), chance(&[(1, 1), (2, -1)])],
];

/// Chance decides between a good ending and a loop of three steps.
pub(super) const GAMBLE: &[Motif] = &[
    &[
        player1(&[(1, -2)]),
        player2(&[(2, 1)]),
        player1(&[(0, 1)]),
        player2(&[(3, 0)]),
        chance(&[(0, 1), (3, -1)]),
    ],
    &[
        player2(&[(1, -1)]),
        player1(&[(2, 0)]),
        player2(&[(0, 2)]),
        player1(&[(3, 1)]),
        chance(&[(1, 0), (3, -2)]),
    ],
];

/// Player 2 hands Player 1 a large debt that is new or a small one that is old, and she must repay
/// each by another path. So she needs memory.
pub(super) const TWO_DEBTS: &[Motif] = &[
    &[
        player2(&[(1, -1), (2, -3)]),
        player1(&[(2, 0)]),
        player1(&[(0, 1), (3, -1)]),
        player2(&[(0, 4), (ELSEWHERE, 4)]),
    ],
    &[
        player2(&[(1, -2), (2, -4)]),
        player2(&[(2, 1), (ELSEWHERE, 2)]),
        player1(&[(0, 2), (3, 0)]),
        player1(&[(0, 4)]),
    ],
    &[
        player2(&[(1, -2), (2, -3)]),
        player1(&[(2, 1)]),
        player1(&[(3, 0), (4, 1)]),
        player1(&[(4, 3)]),
        player2(&[(0, 0)]),
    ],
    &[
        player2(&[(1, -1), (2, -4)]),
        player2(&[(2, -1)]),
        player1(&[(3, 1), (4, 2)]),
        player2(&[(4, 3)]),
        player1(&[(0, 1)]),
    ],
];

/// Player 2 opens a window in one loop, and must change to another to keep it open. So he needs
/// memory.
pub(super) const TWO_LOOPS: &[Motif] = &[
    &[player2(&[(1, 3), (2, 1)]), player1(&[(0, -3)]), player1(&[(0, 1)])],
    &[player2(&[(1, 2), (2, 1)]), player1(&[(0, -2)]), player2(&[(0, 0)])],
    &[player2(&[(1, 3), (2, 2)]), player1(&[(3, 1)]), player1(&[(0, 0)]), player2(&[(0, -3)])],
];
