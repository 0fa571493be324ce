//! Optimal moves and reasons, as marks on the canvas.
//!
//! A reason fades the game except for its own edges. Each of those is coloured by its [`EdgeRole`],
//! and each caption's number is pinned to one of the edges that the caption is about.

use casement::internal::game::{Game, Owner, Player, VertexId, player_label};
use casement::internal::reason::{
    ClaimKind, EdgeEnds, ExamplePlay, OptimalMove, Reason, StretchKind, When,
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
            Self::Move(Player::One) => ("hers", "her move"),
            Self::Move(Player::Two) => ("his", "his move"),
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

const OPEN_WINDOW_GLOW: Glow = ("overrun", "window still open");
const CLOSING_WINDOW_GLOW: Glow = ("closing", "window that closes");

/// The bands that show on the canvas the windows that the plot shades.
pub const WINDOW_GLOWS: [Glow; 2] = [OPEN_WINDOW_GLOW, CLOSING_WINDOW_GLOW];

/// The CSS class that colours a claim's number, on the canvas and beside its caption.
pub fn claim_class(kind: ClaimKind) -> &'static str {
    match kind {
        ClaimKind::HerMoves | ClaimKind::Wins | ClaimKind::Settles => "hers",
        ClaimKind::HisMoves | ClaimKind::Loses | ClaimKind::BadLuck | ClaimKind::WorstCase => "his",
        ClaimKind::GoodLuck => "good-luck",
        ClaimKind::Gamble => "by-chance",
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
    pin_caption_numbers(&mut marks, reason);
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
        mark.glow = Some("losing");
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

/// The band for an edge that lies in a window of one of the reason's examples.
fn window_glow(reason: &Reason, edge: EdgeEnds) -> Option<Glow> {
    let lies_in =
        |kinds: &[StretchKind]| reason.examples.iter().any(|play| is_in_stretch(play, kinds, edge));
    if lies_in(&[StretchKind::Overruns, StretchKind::StaysOpen]) {
        Some(OPEN_WINDOW_GLOW)
    } else if lies_in(&[StretchKind::Closes, StretchKind::Late]) {
        Some(CLOSING_WINDOW_GLOW)
    } else {
        None
    }
}

/// Whether `play` takes the edge during a stretch of one of these kinds.
fn is_in_stretch(play: &ExamplePlay, kinds: &[StretchKind], (from, to): EdgeEnds) -> bool {
    let mut stretches = play.stretches.iter().filter(|stretch| kinds.contains(&stretch.kind));
    stretches.any(|stretch| {
        let vertices = &play.vertices[stretch.from..=stretch.to];
        vertices.windows(2).any(|step| step == [from, to])
    })
}

/// Pins each caption's number to whichever of its edges has the fewest notes so far.
fn pin_caption_numbers(marks: &mut Marks, reason: &Reason) {
    for (caption, number) in reason.captions.iter().zip(1..) {
        let note_count = |edge| marks.edges.get(edge).map(|mark| mark.notes.len());
        let least_crowded = caption.edges.iter().min_by_key(|&edge| note_count(edge));
        let Some(mark) = least_crowded.and_then(|edge| marks.edges.get_mut(edge)) else { continue };

        let class = claim_class(caption.kind);
        mark.notes.push(EdgeNote { text: format!("{number}"), class, is_pin: true });
        mark.description += &format!(", point {number}");
    }
}
