//! What to say of the step under the cursor.

use super::{Controller, Play, PlayStep};
use crate::game::number::{brief, brief_payoff};
use crate::game::{Number, Owner, Phrase, Player, Sentence, VertexId, sentence};
use crate::strategy::{
    Decision, MoveReason, OpenWindow, Outlook, PlayValues, WindowStep, reset_word,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Narration {
    /// Where the play stands.
    pub position: Sentence,
    /// Who moves next, and why so.
    pub next: Sentence,
    /// What the move that led here gave away.
    pub mistake: Option<Sentence>,
    /// Resets and new phases.
    pub memory: Vec<(Player, Sentence)>,
}

impl Play {
    /// Without `play_values`, nothing is said that would reveal an answer.
    pub fn narrate(&self, play_values: Option<&PlayValues>) -> Narration {
        let narrator = Narrator { play: self, step: self.current(), play_values };
        Narration {
            position: sentence![
                narrator.position(),
                narrator.effect_of_window().unwrap_or_default()
            ],
            next: narrator.next(),
            mistake: play_values.and_then(|play_values| self.mistake(self.cursor(), play_values)),
            memory: [Player::One, Player::Two]
                .into_iter()
                .filter_map(|player| Some((player, narrator.memory(player)?)))
                .collect(),
        }
    }

    /// Player 1's winning probability if both play their best after this step.
    pub fn value_at(&self, step: usize, play_values: &PlayValues) -> Option<Number> {
        let step = self.steps().get(step)?;
        match step.tally.decided {
            Some((winner, _)) => Some(u8::from(winner == Player::One).into()),
            None => play_values.value(step.vertex, &step.open_window()).cloned(),
        }
    }

    /// What a player gave away with the move that led to this step.
    pub fn mistake(&self, step: usize, play_values: &PlayValues) -> Option<Sentence> {
        let (from, to) = (self.steps().get(step.checked_sub(1)?)?, self.steps().get(step)?);
        let owner = self.game().owner(from.vertex);
        // A best reply to a known machine can afford what would be a mistake against best play.
        let reading = owner.player().and_then(|player| from.reading(player));
        if reading.is_some_and(|reading| {
            reading.reason == Some(MoveReason::Exploit) && reading.moves == [to.vertex]
        }) {
            return None;
        }
        let (before, after) =
            (self.value_at(step - 1, play_values)?, self.value_at(step, play_values)?);
        let change = |verb| {
            let [before, after] =
                [&before, &after].map(|value| Phrase::strong(self.question().brief(value)));
            let what = self.question().value_name();
            sentence![format!("value: Player 1's {what} {verb} from "), before, " to ", after, "."]
        };
        let is_sure =
            |step: &PlayStep| step.tally.decided.is_some() || play_values.is_sure(step.vertex);
        let loss = match owner {
            Owner::Player1 if after < before => change("falls"),
            Owner::Player2 if after > before => change("rises"),
            Owner::Player1 if !play_values.counts_windows() && is_sure(from) && !is_sure(to) => {
                "a sure win. She can still win with probability 1, but no longer on every play."
                    .into()
            }
            _ => return None,
        };
        let to = self.game().name_and_words(to.vertex);
        Some(sentence![format!("{}'s move to ", owner.label()), to, " gave away ", loss])
    }
}

struct Narrator<'a> {
    play: &'a Play,
    step: &'a PlayStep,
    play_values: Option<&'a PlayValues>,
}

/// A clause to follow "Player 1 moves to v", where the value is an expected payoff.
fn toward_expectation(player: Player, reason: &MoveReason, value: &Number) -> Sentence {
    let clause = match (reason, player) {
        (MoveReason::Aim(mean), Player::One) => {
            format!(": that way the window reaches a mean of {}", brief_payoff(mean))
        }
        (MoveReason::Aim(mean), Player::Two) => {
            format!(": it is his way to hold a window to a mean of {}", brief_payoff(mean))
        }
        (MoveReason::Approach, _) => {
            ": it is a step closer to where plays pay that, or to a gamble worth as much".into()
        }
        _ => String::new(),
    };
    sentence![", which keeps the expected payoff at ", Phrase::strong(brief_payoff(value)), clause]
}

impl Narrator<'_> {
    fn name(&self, vertex: VertexId) -> Sentence {
        self.play.game().name_and_words(vertex)
    }

    fn successor(&self, vertex: VertexId) -> Sentence {
        self.play.game().name_and_news(self.step.vertex, vertex)
    }

    fn duration(&self, edges: u32) -> String {
        self.play.game().duration(edges as usize)
    }

    /// Sums are shown less the threshold, so that a window always closes at 0.
    fn sum(&self, sum: &Number) -> Sentence {
        let threshold = &self.play.question().threshold;
        let against = || {
            format!(" against {} {}", self.play.numerals().threshold(), self.play.game().per_edge())
        };
        let note = if threshold.is_zero() { String::new() } else { against() };
        sentence![Phrase::strong(self.play.numerals().signed(sum)), note]
    }

    fn position(&self) -> Sentence {
        let (here, question) = (self.name(self.step.vertex), self.play.question());
        if question.objective.uses_target() {
            let side = if question.is_target(self.step.vertex) { "in" } else { "outside" };
            return sentence!["The token is at ", here, format!(", {side} the target.")];
        }
        if question.follows_mean() {
            return self.play.mean_so_far();
        }
        let opened = |window: &OpenWindow| {
            let opening = &self.play.steps()[self.play.cursor() - window.age as usize];
            sentence!["The window opened at ", self.name(opening.vertex)]
        };
        match &self.step.window {
            None => sentence!["The play starts at ", here, ", with no window open."],
            Some(WindowStep::Closed(window)) if window.age == 1 => {
                sentence![opened(window), " closed at once."]
            }
            Some(WindowStep::Closed(window)) => {
                sentence![
                    opened(window),
                    format!(" closed after {}, at ", self.duration(window.age)),
                    self.sum(&window.sum),
                    "."
                ]
            }
            Some(WindowStep::Overrun(window)) => {
                let still = format!(": after {} it still stands at ", self.duration(window.age));
                sentence![
                    opened(window),
                    " ",
                    Phrase::strong("overran"),
                    still,
                    self.sum(&window.sum),
                    "."
                ]
            }
            Some(WindowStep::Open(window)) => {
                let time = if question.objective.uses_window() {
                    format!(", with {} left.", self.duration(question.window - window.age))
                } else {
                    format!(" after {}.", self.duration(window.age))
                };
                sentence![opened(window), " stands at ", self.sum(&window.sum), time]
            }
        }
    }

    /// Where the open window gives the position another value than the canvas shows at its vertex.
    fn effect_of_window(&self) -> Option<Sentence> {
        let play_values = self.play_values.filter(|_| self.step.tally.decided.is_none())?;
        let here = play_values.value(self.step.vertex, &self.step.open_window())?;
        let afresh = play_values.value(self.step.vertex, &OpenWindow::default())?;
        if here == afresh {
            return None;
        }
        Some(sentence![
            sentence![" With that window open, the value at ", self.name(self.step.vertex), " is "],
            sentence![
                Phrase::strong(brief(here)),
                format!(", and not the {} of a play that starts there.", brief(afresh))
            ]
        ])
    }

    fn next(&self) -> Sentence {
        let (owner, edges) = (self.play.mover(), self.play.game().edges_from(self.step.vertex));
        let recorded = self.play.steps().get(self.play.cursor() + 1).map(|step| step.vertex);
        let who = owner.label();
        if let [only] = edges {
            return sentence!["The only edge leads to ", self.successor(only.to), "."];
        }
        let player = if owner == Owner::Player1 { Player::One } else { Player::Two };
        let mut sentence = match (self.play.cast().controller(owner), self.step.reading(player)) {
            (Controller::Random, _) if owner == Owner::Chance => self.odds(),
            (Controller::Random, _) => {
                format!("{who} draws one of {} edges at random.", edges.len()).into()
            }
            (Controller::Strategy(_), Some(reading)) if reading.moves.len() == 1 => {
                let to = reading.moves[0];
                if let Some(recorded) = recorded.filter(|&recorded| recorded != to) {
                    let instead =
                        sentence![", but this play goes on to ", self.successor(recorded), "."];
                    return sentence![
                        format!("{who}'s strategy would move to "),
                        self.successor(to),
                        instead
                    ];
                }
                let why = self.play_values.and_then(|play_values| {
                    self.why(player, reading.reason.as_ref()?, play_values)
                });
                return sentence![
                    format!("{who} moves to "),
                    self.successor(to),
                    why.unwrap_or_default(),
                    "."
                ];
            }
            (Controller::Strategy(_), Some(reading)) => self.coins(who, reading),
            _ => format!("You choose for {}.", if owner == Owner::Chance { "chance" } else { who })
                .into(),
        };
        if let Some(recorded) = recorded {
            sentence.push(sentence![" This play goes on to ", self.successor(recorded), "."]);
        }
        sentence
    }

    fn odds(&self) -> Sentence {
        const MOST_LISTED: usize = 4;
        let edges = self.play.game().edges_from(self.step.vertex);
        if edges.len() > MOST_LISTED {
            return format!("The dice choose among {} edges, by their probabilities.", edges.len())
                .into();
        }
        let mut sentence = Sentence::from("The dice choose");
        for (index, edge) in edges.iter().enumerate() {
            let (joint, unit) = if index == 0 { (" ", "probability ") } else { (", or ", "") };
            let probability = self.play.numerals().probability(edge.from, edge.to);
            sentence.push(sentence![
                joint,
                self.successor(edge.to),
                format!(" with {unit}{probability}")
            ]);
        }
        sentence![sentence, "."]
    }

    fn coins(&self, who: &str, reading: &Decision) -> Sentence {
        if self.play_values.is_none() {
            return format!("{who} flips coins.").into();
        }
        let moves = Sentence::names(reading.moves.iter().map(|&to| self.play.game().name(to)));
        sentence![format!("{who} flips coins among "), moves, ", the moves that keep the value."]
    }

    /// A clause to follow "Player 1 moves to v".
    fn why(
        &self,
        player: Player,
        reason: &MoveReason,
        play_values: &PlayValues,
    ) -> Option<Sentence> {
        let value = self.play.value_at(self.play.cursor(), play_values)?;
        if self.step.tally.decided.is_some() {
            return Some(", though the play is already decided".into());
        }
        if self.play.question().is_expected()
            && !matches!(reason, MoveReason::Coin | MoveReason::Exploit)
        {
            return Some(toward_expectation(player, reason, &value));
        }
        let keeping = if value.is_int() {
            String::new()
        } else {
            format!(", which keeps the value at {}", brief(&value))
        };
        let words = self.play.question().objective.words();
        let clause = match (reason, player) {
            (MoveReason::Table(outlook), _) => self.outlook(player, outlook),
            (MoveReason::Gain | MoveReason::Aim(_), Player::One) => {
                ": it does most for the mean in the long run".into()
            }
            (MoveReason::Gain | MoveReason::Aim(_), Player::Two) => {
                ": it does least for the mean in the long run".into()
            }
            (MoveReason::Peak, _) => {
                ": this way every sum climbs back, however Player 2 stalls".into()
            }
            (MoveReason::Approach, _) => {
                let gamble = if value.is_int() { "" } else { ", or to a gamble worth as much" };
                format!(": it is a step closer to {}{gamble}", words.goal.of(player)).into()
            }
            (MoveReason::Stay, _) => format!(": it stays {}", words.haven.of(player)).into(),
            (MoveReason::Unfolded, Player::One) if value.is_one() => {
                ": from there she can still close in time, whatever happens".into()
            }
            (MoveReason::Unfolded, Player::Two) if value.is_zero() => {
                ": it is a step on the way to an overrun".into()
            }
            (MoveReason::Unfolded | MoveReason::Recovery, _) => {
                let value = Phrase::strong(brief(&value));
                return Some(sentence![
                    ": with the window as it stands, that keeps the value at ",
                    value
                ]);
            }
            (MoveReason::Hopeless, Player::One) => {
                ": no move gives her a chance, unless Player 2 errs".into()
            }
            (MoveReason::Hopeless, Player::Two) => {
                ": no move gives him a chance, unless Player 1 errs".into()
            }
            (MoveReason::Searched, Player::One) if value.is_one() => {
                ": with the moves that follow, that wins".into()
            }
            (MoveReason::Searched, Player::Two) if value.is_zero() => {
                ": with the moves that follow, that wins".into()
            }
            (MoveReason::Searched, _) if value.is_int() => {
                return self.why(player, &MoveReason::Hopeless, play_values);
            }
            (MoveReason::Searched, _) => Sentence::default(),
            (MoveReason::Coin, _) => return Some(", the only move that keeps the value".into()),
            (MoveReason::Exploit, _) => {
                return Some(
                    format!(", a best reply to {}'s machine", player.opponent().label()).into(),
                );
            }
        };
        Some(sentence![keeping, clause])
    }

    fn outlook(&self, player: Player, outlook: &Outlook) -> Sentence {
        let (claim, by, proviso) = match player {
            Player::One => (
                "she can count on ",
                " on only ",
                ", as long as the play stays in this part of the game",
            ),
            Player::Two => {
                ("Player 1 gains at most ", " up to ", ", if the play keeps to his plan")
            }
        };
        let (within, proviso) = (
            format!(" within {}", self.duration(outlook.steps)),
            if outlook.firm { "" } else { proviso },
        );
        let rival = outlook.rival.as_ref().map(|(to, peak)| {
            sentence![", but by ", self.successor(*to), by, self.play.numerals().signed(peak)]
        });
        sentence![
            ": that way ",
            claim,
            self.sum(&outlook.peak),
            within,
            rival.unwrap_or_default(),
            proviso
        ]
    }

    fn memory(&self, player: Player) -> Option<Sentence> {
        let (reading, who) = (self.step.reading(player)?, player.label());
        let reset = || {
            sentence![
                format!("{who}'s machine "),
                Phrase::strong(format!("{}s", reset_word(player)))
            ]
        };
        if let Some(phase) = reading.phase.as_ref().filter(|phase| phase.begins) {
            let aim = format!(
                " begins: {who} now plays to keep a window open for {}.",
                self.duration(phase.length)
            );
            return Some(sentence![Phrase::strong(format!("Phase {}", phase.length)), aim]);
        }
        if reading.is_recovering {
            let until = "so until this window closes it only keeps the value.";
            return Some(format!("The play did not follow {who}'s machine, {until}").into());
        }
        if reading.strayed {
            return Some(sentence![
                reset(),
                ": the play did not follow its moves, so it starts afresh here."
            ]);
        }
        let cause = match player {
            Player::One => {
                ": she could not close a window from here in the steps counted, so it counts afresh."
            }
            Player::Two => ": the play has left its plan, so it starts afresh here.",
        };
        reading.reset.then(|| sentence![reset(), cause])
    }
}
