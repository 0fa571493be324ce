//! How plays are won and lost, and what they pay.
//!
//! Each function gives a clause that starts in lower case, so that it can follow other words.

use super::phrases::{Writer, capitalised};
use crate::game::number::{brief, brief_payoff};
use crate::game::{Number, Phrase, Sentence, VertexId, sentence};
use crate::reason::paths::edges_along;
use crate::verify::claims::{
    EdgeEnds, Ending, Guarantee, LosingLoop, PayoffCause, Settlement, Share, Span,
};

impl Writer<'_> {
    /// It ends in a full stop. The ending's lead is told from step `told_from` on.
    pub(super) fn ending(&self, ending: &Ending, told_from: usize) -> Sentence {
        let told = &ending.lead()[told_from..];
        let the_play = match told {
            [_] => Sentence::from("the play "),
            _ => sentence!["the play goes on by ", self.route(told), " and "],
        };
        match ending {
            Ending::Decided { .. } => self.decided(told),
            Ending::FirstWindowCloses { play } => {
                let verb = if play.len() == 2 { "closes" } else { "close" };
                let result = format!(" {verb} the first window in {}.", self.duration(play));
                sentence!["along ", self.route(play), ", ", self.payoffs(play), result]
            }
            Ending::Overrun { play, shortfall } => self.overrun(play, shortfall),
            Ending::Keeps { lead, edges, guarantee } => {
                let verb = if lead.len() == 1 { "stays " } else { "settles " };
                let has_way = self.question.objective.is_unfolded() && lead.len() > 1;
                let on_the_way = if has_way { ", with no overrun on the way" } else { "" };
                let place = sentence![the_play, verb, self.place(edges), on_the_way];
                self.guarantee_after(place, edges, guarantee, lead.len() > 1)
            }
            Ending::Loop { losing, .. } => self.losing_loop(losing),
            Ending::Pays(Settlement { edges, payoff, cause, .. }) => {
                let cause_in_words =
                    sentence![self.cause(payoff, cause, edges), self.against_threshold(payoff)];
                match (cause, told) {
                    (PayoffCause::OnlyLoop { .. }, [_]) => cause_in_words,
                    _ => sentence![
                        the_play,
                        "settles ",
                        self.place(edges),
                        ". ",
                        capitalised(cause_in_words)
                    ],
                }
            }
        }
    }

    fn decided(&self, play: &[VertexId]) -> Sentence {
        let last = self.own_vertex(play[play.len() - 1]);
        match (play.len(), self.question.is_target(last)) {
            (1, true) => sentence![self.name(last), " is in the target, so she has won."],
            (1, false) => sentence![self.name(last), " is outside the target, so she has lost."],
            (_, true) => sentence!["the path ", self.route(play), " reaches the target."],
            (_, false) => sentence!["the path ", self.route(play), " leaves the target."],
        }
    }

    /// Of the window that overruns at the play's last step.
    pub(super) fn overrun(&self, play: &[VertexId], shortfall: &Number) -> Sentence {
        let window = self.last_window(play);
        let opens = sentence![
            "along ",
            self.route(window),
            ", the window that opens at ",
            self.name(window[0])
        ];
        sentence![opens, " overruns: ", self.shortfall(window, shortfall), "."]
    }

    pub(super) fn last_window<'w>(&self, play: &'w [VertexId]) -> &'w [VertexId] {
        &play[play.len() - 1 - self.question.window as usize..]
    }

    /// What all her plays do. It ends in a full stop.
    pub(super) fn every_play(
        &self,
        span: Span,
        edges: &[EdgeEnds],
        guarantee: &Guarantee,
    ) -> Sentence {
        let is_later = span == Span::FromSomePointOn;
        let later = if is_later { "from some point on " } else { "" };
        match guarantee {
            Guarantee::NoLowPayoff | Guarantee::InTarget => self.guarantee_after(
                sentence![later, "the play stays ", self.place(edges)],
                edges,
                guarantee,
                is_later,
            ),
            // Every loop lies in the part that the play comes to in the end.
            Guarantee::LoopsPay { .. } => self.guarantee(edges, guarantee, "every window"),
            _ => sentence![later, self.guarantee(edges, guarantee, "every window")],
        }
    }

    /// Goes on from `place`, a clause on where the play stays, to what holds there.
    fn guarantee_after(
        &self,
        place: Sentence,
        edges: &[EdgeEnds],
        guarantee: &Guarantee,
        is_later: bool,
    ) -> Sentence {
        let (later, windows) =
            if is_later { ("from then on ", "every new window") } else { ("", "every window") };
        match guarantee {
            Guarantee::InTarget => sentence![place, ", inside the target."],
            Guarantee::NoLowPayoff => {
                let low = if self.question.threshold.is_zero() {
                    "negative"
                } else {
                    "below the threshold"
                };
                let closing = self.guarantee(edges, guarantee, windows);
                sentence![place, format!(". No payoff there is {low}, so {later}"), closing]
            }
            _ => sentence![
                place,
                ". ",
                capitalised(sentence![later, self.guarantee(edges, guarantee, windows)])
            ],
        }
    }

    /// `windows` names those that it holds of.
    fn guarantee(&self, edges: &[EdgeEnds], guarantee: &Guarantee, windows: &str) -> Sentence {
        match guarantee {
            Guarantee::NoLowPayoff => {
                format!("{windows} closes in {}.", self.game.duration(1)).into()
            }
            Guarantee::WindowsClose { slowest } => sentence![
                format!("{windows} closes within {}. The slowest is ", self.duration(slowest)),
                sentence![self.route(slowest), ", where ", self.payoffs(slowest)],
                " take that long to close it."
            ],
            Guarantee::WindowsCloseSlowly { more_than, lap, gain } => sentence![
                format!(
                    "{windows} closes, though one can take more than {}. ",
                    self.game.duration(*more_than)
                ),
                sentence!["The loop ", self.lap(lap), ", for example, gains "],
                format!("{} on each lap.", self.numerals.amount(gain))
            ],
            Guarantee::LoopsPay { worst, total, mean } => {
                let is_alone =
                    edges.iter().all(|edge| edges_along(worst).any(|on_lap| on_lap == *edge));
                let which = match is_alone {
                    true => sentence!["the loop ", self.lap(worst)],
                    false => {
                        sentence!["the worst loop that the play can take, ", self.lap(worst), ","]
                    }
                };
                sentence![which, self.lap_pays(worst, total, mean), self.against_threshold(mean)]
            }
            Guarantee::InTarget => "the play stays inside the target.".into(),
            Guarantee::TargetNear { longest } => sentence![
                format!(
                    "the target is never more than {} away: the longest way is ",
                    self.duration(longest)
                ),
                self.route(longest),
                "."
            ],
            Guarantee::TargetRecurs { lap } => {
                sentence![
                    "the target comes round again and again with probability 1, as on ",
                    self.lap(lap),
                    "."
                ]
            }
        }
    }

    /// It ends in a full stop.
    pub(super) fn losing_loop(&self, losing: &LosingLoop) -> Sentence {
        match losing {
            LosingLoop::Overrun { lap, window, shortfall } => sentence![
                sentence![
                    "on the loop ",
                    self.lap(lap),
                    ", the window that opens at ",
                    self.name(lap[0])
                ],
                sentence![" overruns: ", self.shortfall(window, shortfall), "."]
            ],
            LosingLoop::Sinks { lap, loss, is_forced } => sentence![
                sentence!["the loop ", self.route(lap)],
                format!(
                    " falls {} short on each lap, so the window that opens at ",
                    self.numerals.amount(loss)
                ),
                self.name(lap[0]),
                if *is_forced {
                    " never closes."
                } else {
                    " stays open for as long as the play keeps to the loop."
                }
            ],
            LosingLoop::Waits { opening, shortfall, wait, .. } => sentence![
                sentence![
                    "along ",
                    self.route(opening),
                    ", the window that opens at ",
                    self.name(opening[0])
                ],
                format!(" falls {} short, and the loop ", self.numerals.amount(shortfall)),
                sentence![self.lap(wait), " gains nothing. "],
                "The play can go round it longer and longer before it starts again, and then no bound holds."
            ],
            LosingLoop::LowMean { lap, total, mean } => {
                sentence![
                    "the loop ",
                    self.route(lap),
                    self.lap_pays(lap, total, mean),
                    self.against_threshold(mean)
                ]
            }
            LosingLoop::MissesTarget { lap } => {
                sentence!["the loop ", self.lap(lap), " never meets the target."]
            }
            LosingLoop::LeavesTarget { lap } => {
                sentence![
                    "the loop ",
                    self.lap(lap),
                    " passes ",
                    self.name(lap[0]),
                    ", outside the target, on every lap."
                ]
            }
        }
    }

    /// ` pays −1 in 2 steps, a mean of −1/2`.
    fn lap_pays(&self, lap: &[VertexId], total: &Number, mean: &Number) -> Sentence {
        if let [from, to] = *lap {
            return sentence![
                " pays ",
                Phrase::strong(self.payoff(from, to)),
                " ",
                self.game.per_edge()
            ];
        }
        let pays =
            format!(" pays {} in {}, a mean of ", self.numerals.signed(total), self.duration(lap));
        sentence![pays, Phrase::strong(brief_payoff(mean))]
    }

    /// How a mean stands to the threshold, as the end of a sentence.
    fn against_threshold(&self, mean: &Number) -> String {
        let side =
            if mean >= self.question.threshold_in_force() { "which reaches" } else { "below" };
        format!(", {side} the threshold of {}.", self.numerals.threshold())
    }

    /// Why plays pay `payoff` where they settle on `edges`. It has no full stop.
    pub(super) fn cause(
        &self,
        payoff: &Number,
        cause: &PayoffCause,
        edges: &[EdgeEnds],
    ) -> Sentence {
        let unit = self.game.time_unit();
        match cause {
            PayoffCause::Constant => {
                sentence![
                    format!("every {unit} "),
                    self.place(edges),
                    format!(" pays {}", self.payoff(edges[0].0, edges[0].1))
                ]
            }
            PayoffCause::OnlyLoop { lap, total } => {
                sentence!["the loop ", self.route(lap), self.lap_pays(lap, total, payoff)]
            }
            PayoffCause::WorstLoop { lap, total } => sentence![
                sentence![
                    "the worst loop there, ",
                    self.route(lap),
                    ",",
                    self.lap_pays(lap, total, payoff)
                ],
                ", and with probability 1 the play keeps to it for runs of every length"
            ],
            PayoffCause::WorstWindow { window } => {
                let mean = brief_payoff(payoff);
                let how = match window.len() {
                    2 => sentence![self.payoffs(window), " gives a mean of ", mean],
                    _ => {
                        sentence!["the running mean of ", self.payoffs(window), " peaks at ", mean]
                    }
                };
                sentence!["the worst window there is ", self.route(window), ", where ", how]
            }
            PayoffCause::LongRun { shares } => {
                let share = |(index, each): (usize, &Share)| {
                    let of = if index == 0 { format!(" of the {unit}s") } else { String::new() };
                    Sentence::from(format!(
                        "{}{of} pay {}",
                        brief(&each.share),
                        self.numerals.signed(&each.payoff)
                    ))
                };
                sentence![
                    sentence!["in the long run ", self.list(shares.iter().enumerate().map(share))],
                    sentence![
                        ", so the mean payoff is ",
                        Phrase::strong(brief_payoff(payoff)),
                        " almost surely"
                    ]
                ]
            }
        }
    }
}
