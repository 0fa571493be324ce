//! Optimal moves and reasons, as marks on the canvas.

use casement::internal::game::{Game, Owner, Player, VertexId, player_label};
use casement::internal::reason::{ClaimKind, EdgeEnds, OptimalMove, Reason, StretchKind, When};

use crate::model::marks::{EdgeMark, EdgeNote, Mark, Marks};

/// The part that an edge plays in a reason.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EdgeRole {
    Move(Player),
    BadLuck,
    GoodLuck,
    Chance,
    /// Spoken of, and not taken.
    Aside,
}

impl EdgeRole {
    pub const ALL: [Self; 6] = [
        Self::Move(Player::One),
        Self::Move(Player::Two),
        Self::BadLuck,
        Self::GoodLuck,
        Self::Chance,
        Self::Aside,
    ];

    /// Its CSS class, and its words in the legend.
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

    fn of(owner: Owner, claim: Option<ClaimKind>) -> Self {
        match (claim, owner.player()) {
            (Some(ClaimKind::Aside), _) => Self::Aside,
            (_, Some(player)) => Self::Move(player),
            (Some(ClaimKind::GoodLuck), None) => Self::GoodLuck,
            (Some(ClaimKind::Loses | ClaimKind::BadLuck | ClaimKind::WorstCase), None) => {
                Self::BadLuck
            }
            (_, None) => Self::Chance,
        }
    }
}

/// The plot's shaded windows, on the canvas: the CSS class of the band under their edges, and its
/// words.
pub const WINDOW_GLOWS: [(&str, &str); 2] =
    [("overrun", "window still open"), ("closing", "window that closes")];

fn window_glow(reason: &Reason, (from, to): EdgeEnds) -> Option<(&'static str, &'static str)> {
    let is_in = |kinds: &[StretchKind]| {
        reason.examples.iter().any(|play| {
            let mut stretches =
                play.stretches.iter().filter(|stretch| kinds.contains(&stretch.kind));
            stretches
                .any(|it| play.vertices[it.from..=it.to].windows(2).any(|step| step == [from, to]))
        })
    };
    let kinds =
        [[StretchKind::Overruns, StretchKind::StaysOpen], [StretchKind::Closes, StretchKind::Late]];
    kinds.iter().zip(WINDOW_GLOWS).find(|(kinds, _)| is_in(&kinds[..])).map(|(_, glow)| glow)
}

/// The CSS class that colours a claim's number, on the canvas and beside its caption.
pub fn claim_tone(kind: ClaimKind) -> &'static str {
    match kind {
        ClaimKind::HerMoves | ClaimKind::Wins | ClaimKind::Settles => "hers",
        ClaimKind::HisMoves | ClaimKind::Loses | ClaimKind::BadLuck | ClaimKind::WorstCase => "his",
        ClaimKind::GoodLuck => "good-luck",
        ClaimKind::Gamble => "by-chance",
        ClaimKind::Aside => "set-aside",
    }
}

/// `kind` is what a screen reader calls the moves: "optimal move".
pub fn move_marks(game: &Game, moves: &[OptimalMove], kind: &str) -> Marks {
    let mut marks = Marks::default();
    for known @ OptimalMove { player, from, to, when } in moves {
        let (class, _) = EdgeRole::Move(*player).look();
        let whose = format!("{}’s {kind}", player_label(*player));
        let when_said = match when {
            When::Always => String::new(),
            When::In(states) => format!(" in state {}", states.join(" or ")),
            When::Sometimes => " at times".into(),
        };
        let notes =
            Vec::from_iter(known.label().map(|text| EdgeNote { text, class, is_pin: false }));
        let description = format!("{whose}{when_said}");
        marks.edges.insert((*from, *to), EdgeMark { class, glow: None, description, notes });
        let said = marks.vertices.entry(*from).or_default().description.get_or_insert_default();
        let opening = if said.is_empty() { whose + " is" } else { ", and".into() };
        *said += &format!("{opening} to {}{when_said}", game.name(*to));
    }
    marks
}

/// Until there is a reason, only its vertex stands out.
pub fn reason_marks(game: &Game, vertex: VertexId, reason: Option<&Reason>) -> Marks {
    let mut marks = Marks { spotlight: true, ..Marks::default() };
    marks.vertices.insert(vertex, Mark::default());
    let Some(reason) = reason else { return marks };
    let edge_mark = |(from, _): EdgeEnds, claim| {
        let (class, words) = EdgeRole::of(game.owner(from), claim).look();
        EdgeMark {
            class,
            glow: None,
            description: format!("In the reason, as {words}"),
            notes: Vec::new(),
        }
    };
    for &ends in &reason.edges {
        // Of the claims that speak of an edge, luck tells most of it, and an aside least.
        let kinds = reason
            .captions
            .iter()
            .filter(|claim| claim.edges.contains(&ends))
            .map(|claim| claim.kind);
        let is_played = reason.examples.iter().any(|play| play.edges().any(|edge| edge == ends));
        let kinds = kinds.filter(|&kind| kind != ClaimKind::Aside || !is_played);
        let claim = kinds.clone().min_by_key(|kind| match kind {
            ClaimKind::GoodLuck => 0,
            ClaimKind::Loses | ClaimKind::BadLuck => 1,
            ClaimKind::WorstCase => 3,
            ClaimKind::Aside => 4,
            ClaimKind::HerMoves
            | ClaimKind::HisMoves
            | ClaimKind::Wins
            | ClaimKind::Settles
            | ClaimKind::Gamble => 2,
        });
        let (mut mark, window) = (edge_mark(ends, claim), window_glow(reason, ends));
        let losing = kinds.clone().any(|kind| kind == ClaimKind::Loses).then_some("losing");
        mark.glow = window.map(|(class, _)| class).or(losing);
        mark.description.extend(window.map(|(_, words)| format!(", in the {words}")));
        marks.edges.insert(ends, mark);
        let part = Mark { description: Some("In the reason".into()), ..Mark::default() };
        marks.vertices.extend([(ends.0, part.clone()), (ends.1, part)]);
    }
    for (claim, number) in reason.captions.iter().zip(1..) {
        let least_crowded = claim
            .edges
            .iter()
            .min_by_key(|ends| marks.edges.get(ends).map(|mark| mark.notes.len()));
        if let Some(mark) = least_crowded.and_then(|ends| marks.edges.get_mut(ends)) {
            mark.notes.push(EdgeNote {
                text: format!("{number}"),
                class: claim_tone(claim.kind),
                is_pin: true,
            });
            mark.description += &format!(", point {number}");
        }
    }
    marks
}
