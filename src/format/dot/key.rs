//! The attributes that bear on a game.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Player,
    Shape,
    Weight,
    Target,
    Pos,
    Payoff,
    Label,
    Probability,
    Prob,
    Bend,
    Angle,
    Identity,
    Style,
    Color,
    Direction,
    Width,
    PenWidth,
}

impl Key {
    pub const NAMES: [(&str, Self); 17] = [
        ("player", Self::Player),
        ("shape", Self::Shape),
        ("weight", Self::Weight),
        ("target", Self::Target),
        ("pos", Self::Pos),
        ("payoff", Self::Payoff),
        ("label", Self::Label),
        ("probability", Self::Probability),
        ("prob", Self::Prob),
        ("bend", Self::Bend),
        ("angle", Self::Angle),
        ("key", Self::Identity),
        ("style", Self::Style),
        ("color", Self::Color),
        ("dir", Self::Direction),
        ("width", Self::Width),
        ("penwidth", Self::PenWidth),
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::NAMES
            .into_iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(name))
            .map(|(_, key)| key)
    }
}
