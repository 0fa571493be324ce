//! A reason as marks on the game, and as the panels beside it. The page draws the same marks.
//!
//! A reason fades the game except for its own edges. Each of those is drawn by the part that it
//! plays, and each caption's label is pinned to one of the edges that the caption is about.

use super::marks::{Band, EdgeMark, EdgeNote, FigureMarks, Line};
use super::panel::{Panel, PanelPicture, Paragraph, Plot, Tag};
use crate::game::{Game, Owner, Player, Question, VertexId};
use crate::reason::{ClaimKind, EdgeEnds, ExamplePlay, Reason, Stretch, StretchKind};

/// The label of the caption with this index: `(a)`, `(b)` and so on. On the game a number would
/// look like a payoff, and a bare letter like a vertex or a memory state.
pub fn claim_label(index: usize) -> String {
    let letter = ('a'..='z').nth(index).unwrap_or('…');
    format!("({letter})")
}

/// The line whose colour a claim's label has, on the game and beside its caption.
pub fn claim_line(kind: ClaimKind) -> Line {
    match kind {
        ClaimKind::HerMoves | ClaimKind::Wins => Line::Move(Player::One),
        ClaimKind::HisMoves | ClaimKind::Loses => Line::Move(Player::Two),
        ClaimKind::Settles
        | ClaimKind::WorstCase
        | ClaimKind::GoodLuck
        | ClaimKind::BadLuck
        | ClaimKind::Gamble => Line::Chance,
        ClaimKind::Aside => Line::Aside,
    }
}

/// The band of a stretch of a play. It has one colour on the game and in the plot.
pub fn stretch_band(kind: StretchKind) -> Band {
    match kind {
        StretchKind::Overruns => Band::Overrun,
        StretchKind::StaysOpen | StretchKind::Waits => Band::Open,
        StretchKind::Closes | StretchKind::Settled => Band::Closing,
        StretchKind::Late => Band::Late,
    }
}

/// The mark on each of [`Reason::edges`], in order.
pub fn reason_edge_marks(game: &Game, reason: &Reason) -> Vec<EdgeMark> {
    let mut marks: Vec<_> =
        reason.edges.iter().map(|&edge| edge_mark(game, reason, edge)).collect();

    // Each caption's label goes to whichever of its edges has the fewest so far.
    for (index, caption) in reason.captions.iter().enumerate() {
        let places = caption.edges.iter().filter_map(|edge| reason.edges.binary_search(edge).ok());
        if let Some(place) = places.min_by_key(|&place| marks[place].notes.len()) {
            let line = claim_line(caption.kind);
            marks[place].notes.push(EdgeNote { text: claim_label(index), line, is_pin: true });
        }
    }
    marks
}

impl FigureMarks {
    /// Draws the reason that starts at `vertex`, and fades all else, such as any earlier marks.
    pub fn add_reason(&mut self, game: &Game, vertex: VertexId, reason: &Reason) {
        self.spotlight = true;
        for mark in self.edges.values_mut() {
            mark.is_dimmed = true;
        }

        self.vertex(vertex);
        for (&(from, to), mark) in reason.edges.iter().zip(reason_edge_marks(game, reason)) {
            self.vertex(from);
            self.vertex(to);
            let earlier_notes = std::mem::take(&mut self.edge(from, to).notes);
            *self.edge(from, to) = EdgeMark { notes: [earlier_notes, mark.notes].concat(), ..mark };
        }
        for mark in self.edges.values_mut().filter(|mark| mark.is_dimmed) {
            mark.notes.clear();
        }
    }
}

impl Panel {
    /// A reason's headline and its labelled captions. `premise` says what they take for granted.
    pub fn of_captions(reason: &Reason, premise: Option<&str>) -> Self {
        let mut paragraphs = vec![Paragraph::body(reason.headline.clone())];
        paragraphs.extend(premise.map(Paragraph::note));
        for (index, caption) in reason.captions.iter().enumerate() {
            let tag = Tag { text: claim_label(index), colour: claim_line(caption.kind).colour() };
            paragraphs.push(Paragraph { tag: Some(tag), ..Paragraph::body(caption.text.clone()) });
        }
        paragraphs.extend(reason.summary.clone().map(Paragraph::note));
        Self::text(paragraphs)
    }

    /// The plot of an example play. `None` if the play has no step.
    pub fn of_example(play: &ExamplePlay, game: &Game, question: &Question) -> Option<Self> {
        let has_a_step = play.vertices.len() > 1;
        has_a_step.then(|| Self::of(PanelPicture::Plot(Plot::new(play, game, question))))
    }
}

fn edge_mark(game: &Game, reason: &Reason, edge: EdgeEnds) -> EdgeMark {
    let (from, _) = edge;
    let claims = claims_about(reason, edge);
    let main_claim = claims.iter().copied().min_by_key(|&kind| precedence(kind));
    let losing = claims.contains(&ClaimKind::Loses).then_some(Band::Losing);
    EdgeMark {
        line: Some(line_of(game.owner(from), main_claim)),
        band: window_band(reason, edge).or(losing),
        ..EdgeMark::default()
    }
}

/// The line of an edge that leaves a vertex of `owner`, and that `claim` is about.
fn line_of(owner: Owner, claim: Option<ClaimKind>) -> Line {
    if claim == Some(ClaimKind::Aside) {
        return Line::Aside;
    }
    if let Some(player) = owner.player() {
        return Line::Move(player);
    }
    match claim {
        Some(ClaimKind::GoodLuck) => Line::GoodLuck,
        Some(ClaimKind::Loses | ClaimKind::BadLuck | ClaimKind::WorstCase) => Line::BadLuck,
        _ => Line::Chance,
    }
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

/// Of several claims about one edge, the one with the least number decides the edge's line. Luck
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

/// The band for an edge that lies in a window of one of the reason's examples. Of several, the
/// first kind of band is drawn. A settled stretch has no one window to show.
fn window_band(reason: &Reason, edge: EdgeEnds) -> Option<Band> {
    let mut bands = Vec::new();
    for play in &reason.examples {
        for stretch in &play.stretches {
            if stretch.kind != StretchKind::Settled && takes_edge(play, stretch, edge) {
                bands.push(stretch_band(stretch.kind));
            }
        }
    }
    bands.into_iter().min()
}

fn takes_edge(play: &ExamplePlay, stretch: &Stretch, (from, to): EdgeEnds) -> bool {
    play.vertices[stretch.from..=stretch.to].windows(2).any(|step| step == [from, to])
}
