//! The words of each kind of claim, and the edges that they speak of.

use super::headlines::headline;
use super::phrases::{Writer, capitalised, when};
use crate::game::number::{brief, brief_payoff};
use crate::game::{Number, Phrase, Player, Sentence, VertexId, sentence};
use crate::reason::data::{Caption, ClaimKind};
use crate::reason::paths::edges_along;
use crate::reason::play_objective::Goal;
use crate::verify::claims::{
    Checked, Claim, EdgeEnds, Ending, Guarantee, LosingLoop, MoveCost, PayoffCause, PlayedMove,
    Rivals, Sequel, Settlement, WayBack,
};

pub enum Written {
    Headline(Sentence),
    Caption(Caption),
}

fn whatever(rivals: Rivals) -> &'static str {
    match (rivals.player2, rivals.chance) {
        (true, true) => "whatever he and chance do, ",
        (true, false) => "whatever he does, ",
        (false, true) => "whatever chance does, ",
        (false, false) => "",
    }
}

fn along(walk: &[VertexId]) -> Vec<EdgeEnds> {
    edges_along(walk).collect()
}

impl Writer<'_> {
    pub fn claim(&self, claim: &Checked<Claim>) -> Written {
        Written::Caption(match &**claim {
            Claim::Verdict { vertex, answer } => {
                return Written::Headline(headline(self.game, *vertex, answer));
            }
            Claim::LongerWindowHelps { vertex, value, longer } => {
                return Written::Headline(self.longer_window(*vertex, value, longer));
            }
            Claim::MoveCost(cost) => {
                return Written::Headline(sentence![
                    capitalised(self.move_cost(cost)),
                    self.supposition(cost)
                ]);
            }
            Claim::Temptation { cost, sequel } => self.temptation(cost, sequel.as_ref()),
            Claim::Moves { player, moves } => self.moves(*player, moves),

            Claim::WonWithin { rivals, slowest } => self.won_within(*rivals, slowest),
            Claim::EveryPlay { rivals, span, edges, guarantee } => {
                let text = sentence![whatever(*rivals), self.every_play(*span, edges, guarantee)];
                self.caption(ClaimKind::Wins, text, &guarantee_edges(guarantee, edges))
            }
            Claim::ForgivenOverrun { window } => self.forgiven(
                sentence!["The window along ", self.route(window), " overruns"],
                &along(window),
            ),
            Claim::ForgivenExit { edges } => self.forgiven(
                sentence!["The play can be outside the target at ", self.sources(edges)],
                edges,
            ),

            Claim::Danger { losing, .. } => {
                let text =
                    sentence![self.losing_loop(losing), " She loses if that goes on for ever."];
                self.caption(ClaimKind::Loses, text, &along(&losing.lap()))
            }
            Claim::Escape { lap, way_out, way_back, .. } => self.escape(lap, way_out, *way_back),
            Claim::Rescue { escape, ending } => self.rescue(escape, ending),

            Claim::Gamble { at, branches, worth } => {
                let edges =
                    Vec::from_iter(branches.iter().map(|branch| (at.vertex, branch.to.vertex)));
                let worths = branches.iter().map(|branch| branch.worth.clone()).collect();
                Caption {
                    worths,
                    ..self.caption(ClaimKind::Gamble, self.gamble(at, branches, worth), &edges)
                }
            }
            Claim::Outcome { winner, probability, ending, is_only_way } => {
                self.outcome(*winner, probability, ending, *is_only_way)
            }
            Claim::BadLuck { rolls, .. } => {
                self.caption(ClaimKind::BadLuck, self.bad_luck(rolls), rolls)
            }
            Claim::EveryWayLoses { rolls, .. } => {
                let rest = ", but sooner or later, with probability 1, they too lose for her.";
                let text = sentence!["Chance can go other ways at ", self.sources(rolls), rest];
                self.caption(ClaimKind::BadLuck, text, rolls)
            }
            Claim::OtherEnds { edges } => {
                let text = sentence![
                    "The play may instead settle ",
                    self.place(edges),
                    ", where she loses too."
                ];
                self.caption(ClaimKind::Aside, text, edges)
            }
            Claim::UselessMoves { edges } => {
                let (noun, verb) =
                    if edges.len() == 1 { ("move", "does") } else { ("moves", "do") };
                let text = sentence![
                    format!("Her other {noun}, "),
                    self.edge_list(edges),
                    format!(", {verb} no better.")
                ];
                self.caption(ClaimKind::Aside, text, edges)
            }

            Claim::Settles { probability, edges, example, is_only_way } => {
                self.settles(probability, edges, example, *is_only_way)
            }
            Claim::Expectation { terms, total, rolls, worths } => {
                let opening =
                    sentence!["Chance decides between the payoffs at ", self.sources(rolls)];
                let text = sentence![opening, ": ", self.expectation(terms, total), "."];
                Caption { worths: worths.clone(), ..self.caption(ClaimKind::Gamble, text, rolls) }
            }
            Claim::WorstCase { payoff, lead, lap, cause } => {
                self.worst_case(payoff, lead, lap, cause)
            }

            Claim::Overruns { window, shortfall, .. } => {
                let allowed = format!("With {} allowed, the window along ", self.duration(window));
                let opens = sentence![allowed, self.route(window), " overruns: "];
                self.caption(
                    ClaimKind::Loses,
                    sentence![opens, self.shortfall(window, shortfall), "."],
                    &along(window),
                )
            }
            Claim::ClosesLate { window, recurs, .. } => self.closes_late(window, *recurs),
        })
    }

    fn caption(&self, kind: ClaimKind, text: Sentence, edges: &[EdgeEnds]) -> Caption {
        Caption { kind, text: capitalised(text), edges: self.own_edges(edges), worths: Vec::new() }
    }

    fn moves(&self, player: Player, moves: &[PlayedMove]) -> Caption {
        let (kind, opening) = match player {
            Player::One => (ClaimKind::HerMoves, "She plays "),
            Player::Two => (ClaimKind::HisMoves, "He plays "),
        };
        let told =
            |played: &PlayedMove| sentence![self.edge_list(&[played.edge]), when(&played.when)];
        let text = sentence![opening, self.list(moves.iter().map(told)), "."];
        self.caption(kind, text, &Vec::from_iter(moves.iter().map(|played| played.edge)))
    }

    fn temptation(&self, cost: &MoveCost, sequel: Option<&Sequel>) -> Caption {
        let mut text = self.move_cost(cost);
        let mut edges = vec![cost.edge];
        match sequel {
            None => {}
            Some(Sequel::Loop { lap, winner }) => {
                text.push(sentence![
                    " The play can then go round ",
                    self.lap(lap),
                    " for ever",
                    self.fate(*winner),
                    "."
                ]);
                edges.extend(along(lap));
            }
            Some(Sequel::Loses(losing @ LosingLoop::Waits { .. })) => {
                text.push(" A window can then be kept open longer and longer.");
                edges.extend(along(&losing.lap()));
            }
            Some(Sequel::Loses(losing)) => {
                text.push(sentence![" For example, ", self.losing_loop(losing)]);
                edges.extend(along(&losing.lap()));
            }
            Some(Sequel::Overrun { play, shortfall }) => {
                text.push(sentence![" For example, ", self.overrun(play, shortfall)]);
                edges.extend(along(play));
            }
        }
        self.caption(ClaimKind::Aside, text, &edges)
    }

    /// What it means that a player wins the play that repeats one lap, as the end of a sentence.
    fn fate(&self, winner: Option<Player>) -> &'static str {
        let Some(winner) = winner else { return "" };
        match (Goal::of(self.question), winner) {
            (Goal::LateWindows(_) | Goal::AllWindows(_), Player::One) => {
                ", where every window closes"
            }
            (Goal::LateWindows(Some(_)) | Goal::AllWindows(_), Player::Two) => {
                ", and a window overruns on every lap"
            }
            (Goal::LateWindows(None), Player::Two) => ", and the sum falls on every lap",
            (Goal::Mean, Player::One) => ", with a mean that reaches the threshold",
            (Goal::Mean, Player::Two) => ", with a mean below the threshold",
            (Goal::Visit | Goal::Revisit, Player::One) => ", and meet the target on every lap",
            (Goal::Visit | Goal::Revisit, Player::Two) => ", and miss the target",
            (Goal::Stay | Goal::Settle, Player::One) => ", inside the target",
            (Goal::Stay | Goal::Settle, Player::Two) => ", and be outside the target on every lap",
            (Goal::FirstWindow(_), _) => "",
        }
    }

    fn won_within(&self, rivals: Rivals, slowest: &Ending) -> Caption {
        let opening = match whatever(rivals) {
            "" => String::new(),
            whatever => format!(
                "{whatever}it takes her at most {}. At worst, ",
                self.duration(slowest.lead())
            ),
        };
        self.caption(
            ClaimKind::Wins,
            sentence![opening, self.ending(slowest, 0)],
            &along(slowest.lead()),
        )
    }

    fn forgiven(&self, slip: Sentence, edges: &[EdgeEnds]) -> Caption {
        self.caption(
            ClaimKind::Aside,
            sentence![slip, ". That is forgiven, since it cannot keep happening."],
            edges,
        )
    }

    fn escape(&self, lap: &[VertexId], way_out: &[VertexId], way_back: WayBack) -> Caption {
        let (exit, beyond) = (way_out[way_out.len() - 2], way_out[way_out.len() - 1]);
        let opening = if lap.starts_with(&way_out[..way_out.len() - 1]) {
            "But on each lap chance goes from ".into()
        } else {
            let unless = if Goal::of(self.question) == Goal::Revisit {
                " without a visit to the target"
            } else {
                ""
            };
            format!(
                "But chance can leave the loop on each lap, and the play cannot keep coming back to it{unless}. For \
                 example, chance goes from "
            )
        };
        let probability = self.numerals.probability(exit, beyond);
        let (laps_stop, runs_end) = (
            "So the laps stop, with probability 1.",
            "So each run of laps ends, with probability 1.",
        );
        let (way_back, conclusion) = match way_back {
            WayBack::Closed => (", and there is no way back", laps_stop),
            WayBack::InAnotherState => {
                (", and the only way back is with her memory in another state", runs_end)
            }
            WayBack::ThroughTarget => (", and the only way back is through the target", runs_end),
            WayBack::Open => ("", runs_end),
        };
        let text = sentence![
            sentence![opening, self.name(exit), " to ", self.name(beyond)],
            format!(" with probability {probability}{way_back}. {conclusion}")
        ];
        self.caption(ClaimKind::GoodLuck, text, &[(exit, beyond)])
    }

    fn rescue(&self, escape: &[VertexId], ending: &Ending) -> Caption {
        let told_from = escape.len() - 1;
        // He may have a say in where a mean settles.
        let is_certain = ending.lead().len() == escape.len() && !matches!(ending, Ending::Pays(_));
        let opening = match ending {
            Ending::Decided { .. } if is_certain => "",
            _ if is_certain => "Then ",
            _ => "Then, for example, ",
        };
        let text = sentence![opening, self.ending(ending, told_from)];
        self.caption(ClaimKind::Wins, text, &self.ending_edges(ending, told_from))
    }

    fn outcome(
        &self,
        winner: Player,
        probability: &Number,
        ending: &Ending,
        is_only_way: bool,
    ) -> Caption {
        let (kind, verb) = if winner == Player::One {
            (ClaimKind::Wins, "wins")
        } else {
            (ClaimKind::Loses, "loses")
        };
        // The ending is the only one while the loser follows a machine. A loser who has a choice
        // can lose in other ways too, so the words then call it an example.
        let loser_may_differ =
            !probability.is_one() && self.game.has_choice(winner.opponent().into());
        let is_only_way = is_only_way && !loser_may_differ;
        let opening = match (probability.is_one(), is_only_way) {
            (true, true) => String::new(),
            (true, false) => "For example, ".into(),
            (false, true) => format!("With probability {} she {verb}: ", brief(probability)),
            (false, false) => {
                format!("With probability {} she {verb}. For example, ", brief(probability))
            }
        };
        // The way to where a play settles is one of many.
        let told_from = match ending {
            Ending::Decided { .. } | Ending::FirstWindowCloses { .. } | Ending::Overrun { .. } => 0,
            Ending::Keeps { lead, .. }
            | Ending::Loop { lead, .. }
            | Ending::Pays(Settlement { lead, .. }) => lead.len() - 1,
        };
        self.caption(
            kind,
            sentence![opening, self.ending(ending, told_from)],
            &self.ending_edges(ending, told_from),
        )
    }

    fn ending_edges(&self, ending: &Ending, told_from: usize) -> Vec<EdgeEnds> {
        match ending {
            Ending::Decided { play } | Ending::FirstWindowCloses { play } => {
                along(&play[told_from..])
            }
            Ending::Overrun { play, .. } => along(self.last_window(play)),
            Ending::Keeps { edges, guarantee, .. } => guarantee_edges(guarantee, edges),
            Ending::Loop { losing, .. } => along(&losing.lap()),
            Ending::Pays(settlement) => settlement.edges.clone(),
        }
    }

    fn bad_luck(&self, rolls: &[EdgeEnds]) -> Sentence {
        let why = match Goal::of(self.question) {
            Goal::Visit | Goal::Revisit => {
                let rest = ", but with these moves none of them leads to the target.";
                return sentence!["Chance can go other ways at ", self.sources(rolls), rest];
            }
            Goal::LateWindows(None) => {
                "It will not do so for ever, but with probability 1 it does so in runs of every length."
            }
            _ => {
                "With probability 1 the play keeps coming back for another try, so it happens again and again."
            }
        };
        sentence!["That loop needs chance to take ", self.edge_list(rolls), ". ", why]
    }

    fn settles(
        &self,
        probability: &Number,
        edges: &[EdgeEnds],
        example: &Settlement,
        is_only_way: bool,
    ) -> Caption {
        let cause = self.cause(&example.payoff, &example.cause, &example.edges);
        let why = match (is_only_way, &example.cause) {
            (true, PayoffCause::Constant) => {
                format!(", as every {} there does", self.game.time_unit()).into()
            }
            (true, _) => sentence![": ", cause],
            (false, PayoffCause::Constant | PayoffCause::OnlyLoop { .. }) => {
                sentence![". For example, ", cause]
            }
            (false, _) => sentence![
                ". For example, it can settle ",
                self.place(&example.edges),
                ", and ",
                cause
            ],
        };
        let text = sentence![
            sentence![
                "With probability ",
                Phrase::strong(brief(probability)),
                " the play settles ",
                self.place(edges)
            ],
            sentence![", and pays ", Phrase::strong(brief_payoff(&example.payoff)), why, "."]
        ];
        self.caption(ClaimKind::Settles, text, edges)
    }

    fn worst_case(
        &self,
        payoff: &Number,
        lead: &[VertexId],
        lap: &[VertexId],
        cause: &PayoffCause,
    ) -> Caption {
        let play = [lead, &lap[1..]].concat();
        let luck = match &self.rolls(&play)[..] {
            [] => Sentence::default(),
            rolls => sentence!["chance takes ", self.edge_list(rolls), ", and "],
        };
        let way = if lead.len() > 1 {
            sentence!["goes ", self.route(lead), " and "]
        } else {
            Sentence::default()
        };
        let lap_edges = self.own_edges(&along(lap));
        let why = match cause {
            PayoffCause::Constant => {
                format!("every {} there pays that", self.game.time_unit()).into()
            }
            _ => self.cause(payoff, cause, &lap_edges),
        };
        let secured = Phrase::strong(brief_payoff(payoff));
        let how = if self.game.has_choice(Player::One.into()) {
            ", perhaps by other moves than for her expectation"
        } else {
            ""
        };
        let text = sentence![
            sentence![
                "With chance against her, she can secure ",
                secured,
                " and no more",
                how,
                ". "
            ],
            sentence![
                "For example, ",
                luck,
                "the play ",
                way,
                "settles ",
                self.place(&lap_edges),
                ": ",
                why,
                "."
            ]
        ];
        self.caption(ClaimKind::WorstCase, text, &[self.rolls(&play), along(&play)].concat())
    }

    fn closes_late(&self, window: &[VertexId], recurs: bool) -> Caption {
        let unit = self.game.time_unit();
        let last_step = &window[window.len() - 2..];
        let again =
            if recurs { " The play keeps coming back to it, so it is not forgiven." } else { "" };
        let text = sentence![
            sentence![format!("The next {unit}, "), self.route(last_step)],
            format!(
                ", pays {} and would close it. So this window closes one {unit} too late.{again}",
                self.payoff(last_step[0], last_step[1])
            )
        ];
        self.caption(ClaimKind::Wins, text, &along(last_step))
    }
}

/// The walk that a guarantee names, or else all the edges that it holds of.
fn guarantee_edges(guarantee: &Guarantee, all: &[EdgeEnds]) -> Vec<EdgeEnds> {
    match guarantee {
        Guarantee::NoLowPayoff | Guarantee::InTarget => all.to_vec(),
        Guarantee::WindowsClose { slowest: walk }
        | Guarantee::WindowsCloseSlowly { lap: walk, .. }
        | Guarantee::LoopsPay { worst: walk, .. }
        | Guarantee::TargetNear { longest: walk }
        | Guarantee::TargetRecurs { lap: walk } => along(walk),
    }
}
