//! Optimal moves and reasons, as marks on the canvas.
//!
//! A reason fades the game except for its own edges. Each of those is coloured by its [`EdgeRole`],
//! and each caption's label is pinned to one of the edges that the caption is about.

use casement::internal::game::{Game, Owner, Player, VertexId, player_label};
use casement::internal::reason::{
    ClaimKind, EdgeEnds, ExamplePlay, OptimalMove, Reason, Stretch, StretchKind, When,
};

use crate::model::marks::{EdgeMark, EdgeNote, Mark, Marks};

/// The part that an edge plays in a reason.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EdgeRole {
    Move(Player),
    BadLuck,
    GoodLuck,
    Chance,
    /// An edge that the reason mentions, but that is not taken.
    Aside,
}

impl EdgeRole {
    /// Every role, in the order of the legend.
    pub const ALL: [Self; 6] = [
        Self::Move(Player::One),
        Self::Move(Player::Two),
        Self::BadLuck,
        Self::GoodLuck,
        Self::Chance,
        Self::Aside,
    ];

    /// The role's CSS class, and its words in the legend.
    pub fn look(self) -> (&'static str, &'static str) {
        match self {
            Self::Move(Player::One) => ("hers", "Player 1’s move"),
            Self::Move(Player::Two) => ("his", "Player 2’s move"),
            Self::BadLuck => ("bad-luck", "bad luck"),
            Self::GoodLuck => ("good-luck", "luck that must come"),
            Self::Chance => ("by-chance", "chance"),
            Self::Aside => ("set-aside", "another way"),
        }
    }

    /// The role of an edge that leaves a vertex of `owner`, and that `claim` is about.
    fn of(owner: Owner, claim: Option<ClaimKind>) -> Self {
        if claim == Some(ClaimKind::Aside) {
            return Self::Aside;
        }
        if let Some(player) = owner.player() {
            return Self::Move(player);
        }
        match claim {
            Some(ClaimKind::GoodLuck) => Self::GoodLuck,
            Some(ClaimKind::Loses | ClaimKind::BadLuck | ClaimKind::WorstCase) => Self::BadLuck,
            _ => Self::Chance,
        }
    }
}

/// A broad band under an edge: its CSS class, and its words in the legend.
type Glow = (&'static str, &'static str);

const OVERRUN_GLOW: Glow = ("overrun-band", "window that overruns");
const OPEN_GLOW: Glow = ("open-band", "window still open");
const CLOSING_GLOW: Glow = ("closing-band", "window that closes");
const LATE_GLOW: Glow = ("late-band", "step that is too late");
const LOSING_GLOW: Glow = ("losing-band", "lost play");

/// Every band, in the order of the legend. Of several on one edge, the first is drawn.
pub const GLOWS: [Glow; 5] = [OVERRUN_GLOW, OPEN_GLOW, CLOSING_GLOW, LATE_GLOW, LOSING_GLOW];

/// The band of a stretch of a play. It has one colour on the canvas and in the plot.
pub(super) fn stretch_glow(kind: StretchKind) -> Glow {
    match kind {
        StretchKind::Overruns => OVERRUN_GLOW,
        StretchKind::StaysOpen | StretchKind::Waits => OPEN_GLOW,
        StretchKind::Closes | StretchKind::Settled => CLOSING_GLOW,
        StretchKind::Late => LATE_GLOW,
    }
}

/// The label of the caption with this index: `(a)`, `(b)` and so on. On the game a number would
/// look like a payoff, and a bare letter like a vertex or a memory state.
pub fn claim_label(index: usize) -> String {
    let letter = ('a'..='z').nth(index).unwrap_or('…');
    format!("({letter})")
}

/// The CSS class that colours a claim's label, on the canvas and beside its caption.
pub fn claim_class(kind: ClaimKind) -> &'static str {
    match kind {
        ClaimKind::HerMoves | ClaimKind::Wins => "hers",
        ClaimKind::HisMoves | ClaimKind::Loses => "his",
        ClaimKind::Settles
        | ClaimKind::WorstCase
        | ClaimKind::GoodLuck
        | ClaimKind::BadLuck
        | ClaimKind::Gamble => "by-chance",
        ClaimKind::Aside => "set-aside",
    }
}

/// Draws `moves` as arrows. `noun` is what a screen reader calls one, such as "optimal move".
pub fn move_marks(game: &Game, moves: &[OptimalMove], noun: &str) -> Marks {
    let mut marks = Marks::default();
    for optimal in moves {
        let (class, _) = EdgeRole::Move(optimal.player).look();
        let whose_move = format!("{}’s {noun}", player_label(optimal.player));
        let condition = condition_in_words(&optimal.when);

        let description = format!("{whose_move}{condition}");
        let mut edge_mark = EdgeMark { class, glow: None, description, notes: Vec::new() };
        if let Some(text) = optimal.label() {
            edge_mark.notes.push(EdgeNote { text, class, is_pin: false });
        }
        marks.edges.insert((optimal.from, optimal.to), edge_mark);

        // The vertex's description lists all the moves from it in one sentence.
        let vertex_mark = marks.vertices.entry(optimal.from).or_default();
        let description = vertex_mark.description.get_or_insert_default();
        let lead_in = if description.is_empty() { whose_move + " is" } else { ", and".into() };
        *description += &format!("{lead_in} to {}{condition}", game.name(optimal.to));
    }
    marks
}

fn condition_in_words(when: &When) -> String {
    match when {
        When::Always => String::new(),
        When::In(states) => format!(" in state {}", states.join(" or ")),
        When::Sometimes => " at times".into(),
    }
}

/// Draws the reason that starts at `vertex`. Until it is found, only that vertex stands out.
pub fn reason_marks(game: &Game, vertex: VertexId, reason: Option<&Reason>) -> Marks {
    let mut marks = Marks { spotlight: true, ..Marks::default() };
    marks.vertices.insert(vertex, Mark::default());
    let Some(reason) = reason else { return marks };

    for &(from, to) in &reason.edges {
        marks.edges.insert((from, to), reason_edge_mark(game, reason, (from, to)));
        for end in [from, to] {
            let mark = Mark { description: Some("In the reason".into()), ..Mark::default() };
            marks.vertices.insert(end, mark);
        }
    }
    pin_caption_labels(&mut marks, reason);
    marks
}

fn reason_edge_mark(game: &Game, reason: &Reason, edge: EdgeEnds) -> EdgeMark {
    let (from, _) = edge;
    let claims = claims_about(reason, edge);
    let main_claim = claims.iter().copied().min_by_key(|&kind| precedence(kind));
    let (class, role_words) = EdgeRole::of(game.owner(from), main_claim).look();

    let description = format!("In the reason, as {role_words}");
    let mut mark = EdgeMark { class, glow: None, description, notes: Vec::new() };
    if let Some((glow_class, glow_words)) = window_glow(reason, edge) {
        mark.glow = Some(glow_class);
        mark.description += &format!(", in the {glow_words}");
    } else if claims.contains(&ClaimKind::Loses) {
        mark.glow = Some(LOSING_GLOW.0);
    }
    mark
}

/// The kinds of the captions that are about `edge`. An edge that an example takes is not an aside.
fn claims_about(reason: &Reason, edge: EdgeEnds) -> Vec<ClaimKind> {
    let captions = reason.captions.iter().filter(|caption| caption.edges.contains(&edge));
    let mut kinds: Vec<_> = captions.map(|caption| caption.kind).collect();

    let is_taken = reason.examples.iter().any(|play| play.edges().any(|taken| taken == edge));
    if is_taken {
        kinds.retain(|&kind| kind != ClaimKind::Aside);
    }
    kinds
}

/// Of several claims about one edge, the one with the least number decides the edge's role. Luck
/// says the most about an edge, and an aside the least.
fn precedence(kind: ClaimKind) -> u8 {
    match kind {
        ClaimKind::GoodLuck => 0,
        ClaimKind::Loses | ClaimKind::BadLuck => 1,
        ClaimKind::HerMoves
        | ClaimKind::HisMoves
        | ClaimKind::Wins
        | ClaimKind::Settles
        | ClaimKind::Gamble => 2,
        ClaimKind::WorstCase => 3,
        ClaimKind::Aside => 4,
    }
}

/// The band for an edge that lies in a window of one of the reason's examples. A settled stretch
/// has no one window to show.
fn window_glow(reason: &Reason, edge: EdgeEnds) -> Option<Glow> {
    let mut glows = Vec::new();
    for play in &reason.examples {
        for stretch in &play.stretches {
            if stretch.kind != StretchKind::Settled && takes_edge(play, stretch, edge) {
                glows.push(stretch_glow(stretch.kind));
            }
        }
    }
    GLOWS.into_iter().find(|glow| glows.contains(glow))
}

fn takes_edge(play: &ExamplePlay, stretch: &Stretch, (from, to): EdgeEnds) -> bool {
    play.vertices[stretch.from..=stretch.to].windows(2).any(|step| step == [from, to])
}

/// Pins each caption's label to whichever of its edges has the fewest notes so far.
fn pin_caption_labels(marks: &mut Marks, reason: &Reason) {
    for (index, caption) in reason.captions.iter().enumerate() {
        let note_count = |edge| marks.edges.get(edge).map(|mark| mark.notes.len());
        let least_crowded = caption.edges.iter().min_by_key(|&edge| note_count(edge));
        let Some(mark) = least_crowded.and_then(|edge| marks.edges.get_mut(edge)) else { continue };

        let text = claim_label(index);
        mark.description += &format!(", claim {text}");
        mark.notes.push(EdgeNote { text, class: claim_class(caption.kind), is_pin: true });
    }
}
