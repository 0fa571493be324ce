//! The sentence of each step.

use super::{Routine, Row, TraceResult};
use crate::game::number::{self, counted};
use crate::game::{
    Game, Limit, Method, Number, Owner, Phrase, Player, Question, Sentence, Settling, VertexId,
    sentence,
};
use crate::solve::algorithms::Good;
use crate::solve::{Arena, Joined};

pub struct Narrator<'a> {
    pub game: &'a Game,
    pub question: &'a Question,
    pub arena: &'a Arena,
    pub good: Good,
    pub hero: Player,
}

impl Narrator<'_> {
    fn hero(&self) -> &'static str {
        self.hero.label()
    }

    fn opponent(&self) -> &'static str {
        self.hero.opponent().label()
    }

    /// States with an open window have no name, and are counted.
    fn names(&self, vertices: &[VertexId]) -> Sentence {
        let named = || vertices.iter().filter(|vertex| vertex.index() < self.game.vertex_count());
        let names = Sentence::names(named().map(|&vertex| self.game.name(vertex)));
        match (named().count(), vertices.len() - named().count()) {
            (0, 0) => "no vertex".into(),
            (_, 0) => names,
            (0, hidden) => counted(hidden, "unfolded state", "unfolded states").into(),
            (_, hidden) => sentence![
                names,
                " (and ",
                counted(hidden, "unfolded state", "unfolded states"),
                ")"
            ],
        }
    }

    fn what_is_good(&self) -> String {
        match self.good {
            Good::Window(length) => {
                format!("close every window within {}", self.game.duration(length as usize))
            }
            Good::Peak => "close every window within some bound".into(),
            Good::Mean => "keep the mean payoff up".into(),
            Good::Target if self.hero == Player::Two => "keep out of the target".into(),
            Good::Target => "keep to the target".into(),
        }
    }

    /// How the objective was turned into one that the algorithms solve.
    pub fn preamble(&self) -> Sentence {
        match self.question.objective.method() {
            _ if self.arena.size() > self.game.vertex_count() => format!(
                "With the open window as part of the vertex the game has {}, of which those with none open are shown; ",
                counted(self.arena.size(), "state", "states")
            ),
            Method::Target(Settling::InsideOnceIn) => {
                "Here a play that reaches the target stays there for ever; ".into()
            }
            Method::Target(Settling::InsideUnlessOut) => {
                "Here a play that leaves the target stays out for ever; ".into()
            }
            Method::Target(Settling::Outside) => {
                "The players swap parts, since Player 2 wants to leave the target for good; ".into()
            }
            Method::Windows
            | Method::Peaks
            | Method::Mean
            | Method::Unfolding { .. }
            | Method::Target(Settling::Inside) => "To begin, ".into(),
        }
        .into()
    }

    /// `, with chance played by Player 2`, or nothing in a game without chance.
    fn who_plays_chance(&self, chance_is_hostile: bool) -> String {
        if !self.game.vertices().any(|vertex| self.game.owner(vertex) == Owner::Chance) {
            return String::new();
        }
        let player = if chance_is_hostile { self.opponent() } else { self.hero() };
        format!(", with chance played by {player}")
    }

    /// What a call is for, as a clause.
    pub fn purpose(&self, routine: Routine, chance_is_hostile: bool) -> Sentence {
        let (hero, goal) = (self.hero(), self.what_is_good());
        let chance = self.who_plays_chance(chance_is_hostile);
        let aim = match routine {
            Routine::Sure => {
                format!("looks for where {hero} can {goal} from some point on{chance}")
            }
            Routine::Direct => {
                format!("looks for where {hero} can {goal} from the very first step{chance}")
            }
            Routine::GoodWindow => {
                let less = if self.question.threshold.is_zero() {
                    ""
                } else {
                    ", less the threshold at each step"
                };
                format!(
                    "tabulates the best sum that {hero} can force{less}, starting from 0 for no steps at all"
                )
            }
            Routine::Peaks => {
                format!("looks for the highest running sum that {hero} can force from each vertex")
            }
            Routine::Target => "looks at the target alone".into(),
            Routine::Positive => format!("looks for where {hero} wins with a probability above 0"),
            Routine::AlmostSure => format!("looks for where {hero} wins with probability 1"),
            Routine::Values | Routine::Gains => {
                format!("starts {hero} on the first edge of each vertex, and will improve on that")
            }
        };
        sentence![Phrase::strong(routine.name()), " ", aim, "."]
    }

    pub fn calling(
        &self,
        callee: Routine,
        subgame: &[VertexId],
        chance_is_hostile: bool,
    ) -> Sentence {
        let place = match subgame.len() {
            0 => "an empty subgame, as nothing is left".into(),
            size if size == self.arena.size() => "the whole game".into(),
            _ => sentence!["the subgame of ", self.names(subgame)],
        };
        let sides = match callee {
            Routine::Sure => {
                format!(", for {}{}", self.hero(), self.who_plays_chance(chance_is_hostile))
            }
            _ => String::new(),
        };
        sentence!["Call ", Phrase::strong(callee.name()), " on ", place, sides, "."]
    }

    /// The test has failed, and `target` will be attracted to.
    pub fn going_on(&self, routine: Routine, target: &[VertexId]) -> Sentence {
        let (hero, names) = (self.hero(), self.names(target));
        let finding = match routine {
            Routine::Sure => {
                sentence![hero, " can ", self.what_is_good(), " from ", names, " in this subgame"]
            }
            Routine::Positive => sentence![hero, " wins this subgame surely from ", names],
            Routine::AlmostSure => sentence![hero, " has no chance in this subgame from ", names],
            _ => sentence!["Some vertices are good, but not ", names],
        };
        sentence![finding, ", so the loop goes on."]
    }

    /// `attracting` is the player in the arena's terms.
    pub fn round(&self, attracting: Player, positive: bool, joined: &[Joined]) -> Sentence {
        let chooses = |vertex: &VertexId| match self.arena.owner(*vertex) {
            Owner::Chance => positive,
            owner => owner == attracting.into(),
        };
        let (free, forced): (Vec<_>, Vec<_>) =
            joined.iter().map(|joined| joined.vertex).partition(chooses);
        let mut sentence = sentence![format!("Round {} adds ", joined[0].round)];
        if !free.is_empty() {
            sentence.push(sentence![self.names(&free), ", where one edge into A is enough"]);
            sentence.push(if forced.is_empty() { "" } else { ", and " });
        }
        if !forced.is_empty() {
            sentence.push(sentence![
                self.names(&forced),
                ", where every edge in the subgame leads into A"
            ]);
        }
        sentence![sentence, "."]
    }

    pub fn nothing_attracted(&self, target: &[VertexId]) -> Sentence {
        sentence![
            "No other vertex can be forced towards ",
            self.names(target),
            ", so A holds nothing more."
        ]
    }

    pub fn removing(&self, won: bool, removed: &[VertexId], left: usize) -> Sentence {
        let rest = if left == 0 { "nothing".into() } else { counted(left, "vertex", "vertices") };
        let verdict = if won { "Count " } else { "Give up " };
        sentence![
            verdict,
            self.names(removed),
            if won { " as won" } else { "" },
            ", which leaves ",
            rest,
            " to solve."
        ]
    }

    pub fn returning(
        &self,
        routine: Routine,
        result: &[VertexId],
        subgame: &[VertexId],
        rows: &[Row],
    ) -> Sentence {
        let cut_short = matches!((self.good, rows.last()), (Good::Window(length), Some(row)) if row.number < length);
        let reason: Sentence = match routine {
            _ if subgame.is_empty() => "The subgame is empty".into(),
            Routine::Sure | Routine::Positive => "Core is empty".into(),
            Routine::Direct if result.is_empty() => "No vertex is good".into(),
            Routine::Direct => "Every vertex left is good".into(),
            Routine::AlmostSure => sentence![self.hero(), " has some chance from every vertex left"],
            Routine::GoodWindow if cut_short => "Later rows would bring no further vertex up to 0".into(),
            Routine::GoodWindow => "A last entry of at least 0 means that the window closes in time".into(),
            Routine::Peaks => {
                "No switch gains, and a vertex is good if a step and the next peak add up to 0 or more".into()
            }
            Routine::Target if self.hero == Player::Two => "The good vertices are those outside the target".into(),
            Routine::Target | Routine::Values | Routine::Gains => "The good vertices are those of the target".into(),
        };
        sentence![
            reason,
            ", so ",
            Phrase::strong(routine.name()),
            " returns ",
            self.names(result),
            "."
        ]
    }

    pub fn table_row(&self, number: u32, newly_good: &[VertexId]) -> Sentence {
        let steps = self.game.duration(number as usize);
        let news = match newly_good {
            [] if number > 1 => "no further vertex".into(),
            _ => self.names(newly_good),
        };
        sentence![
            format!("Row {number} is the best sum within {steps}, and brings "),
            news,
            " to 0 or above."
        ]
    }

    pub fn switching(&self, routine: Routine, switched: &[VertexId]) -> Sentence {
        let gain = match routine {
            Routine::Peaks => "going on beats the present peak",
            Routine::Gains => {
                "another edge leads to a higher gain, or to the same gain with more earned on the way"
            }
            _ => "one step beats the present worth",
        };
        sentence![
            "At ",
            self.names(switched),
            ", ",
            gain,
            ", so ",
            self.hero(),
            "’s plan changes there."
        ]
    }

    pub fn committing(&self, committed: &[VertexId]) -> Sentence {
        let hero = self.hero();
        let opponent = self.opponent();
        let rest = format!(
            ", {hero} wins surely unless {opponent} leaves for a higher worth, so {hero} commits to that."
        );
        sentence!["No single step gains, but from ", self.names(committed), rest]
    }

    /// `risen` holds the vertices whose entry has changed, each with the new one.
    pub fn evaluating(
        &self,
        routine: Routine,
        first: bool,
        risen: &[(VertexId, &Option<Number>)],
    ) -> Sentence {
        let (noun, show): (_, fn(&Number) -> String) = match routine {
            Routine::Peaks => ("peak", number::typeset),
            Routine::Gains => ("gain", number::brief_payoff),
            _ => ("worth", number::brief),
        };
        let opening = format!("Against {}’s best reply, the {noun} ", self.opponent());
        let vertices: Vec<VertexId> = risen.iter().map(|&(vertex, _)| vertex).collect();
        match risen {
            _ if first && routine == Routine::Gains => {
                sentence![opening, "of each vertex is its expected mean payoff."]
            }
            [] if routine == Routine::Gains => {
                sentence![opening, "stays the same, and only the bias rises."]
            }
            [] if first && routine == Routine::Peaks => {
                "Stopping at once is worth 0 everywhere.".into()
            }
            [] if first => sentence![
                opening,
                "is 0 everywhere: nothing counts as won until it is committed to."
            ],
            [] => sentence![opening, "rises only where a window is open."],
            [(_, entry), rest @ ..] if rest.iter().all(|(_, other)| other == entry) => {
                let entry = Phrase::strong(entry.as_ref().map_or("∞".into(), show));
                sentence![opening, "rises to ", entry, " at ", self.names(&vertices), "."]
            }
            _ => sentence![opening, "rises at ", self.names(&vertices), "."],
        }
    }

    pub fn concluding(&self, routine: Routine, outcome: &Result<TraceResult, Limit>) -> Sentence {
        let from = |how: &str, vertices: &[VertexId]| {
            let rest =
                if self.hero == Player::Two { "The other vertices are hers, so " } else { "So " };
            sentence![
                rest,
                "Player 1 wins ",
                Phrase::strong(how),
                " from ",
                self.names(vertices),
                "."
            ]
        };
        match outcome {
            Ok(TraceResult::Sure(vertices)) => from("surely", vertices),
            Ok(TraceResult::AlmostSure(vertices)) => from("almost surely", vertices),
            Ok(TraceResult::Positive(vertices)) => from("with positive probability", vertices),
            Ok(TraceResult::Other(vertices)) if routine == Routine::Direct => {
                sentence![
                    "So from ",
                    self.names(vertices),
                    " Player 1 can ",
                    self.what_is_good(),
                    ", starting at once."
                ]
            }
            Ok(TraceResult::Other(vertices)) => {
                sentence![
                    "So Player 1 can surely close the first window from ",
                    self.names(vertices),
                    "."
                ]
            }
            Ok(TraceResult::Values(_)) if routine == Routine::Gains => {
                "No edge is better, so the last row holds the best expected mean payoffs.".into()
            }
            Ok(TraceResult::Values(_)) if self.hero == Player::Two => {
                "Nothing improves Player 2’s plan, so Player 1’s values are 1 minus the last row."
                    .into()
            }
            Ok(TraceResult::Values(_)) => {
                "No step and no commitment improves the plan, so the last row holds the values."
                    .into()
            }
            Err(limit) => {
                format!("The trace stops here, since going on would take it {limit}.").into()
            }
        }
    }
}
