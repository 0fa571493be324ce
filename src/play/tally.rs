//! What a play has shown so far, and the little that a finite play can decide.

use crate::game::number::{counted, grouped};
use crate::game::{
    Game, Method, Objective, Phrase, Player, Question, Sentence, Settling, VertexId, sentence,
};
use crate::strategy::WindowStep;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub steps: usize,
    pub overruns: usize,
    pub last_overrun: Option<usize>,
    /// The most steps that a window took to close.
    pub longest: u32,
    /// The age of the oldest open window.
    pub open_for: u32,
    pub target_visits: usize,
    pub last_in_target: Option<usize>,
    pub last_outside_target: Option<usize>,
    /// Who has won whatever follows, and since which step.
    pub decided: Option<(Player, usize)>,
}

impl Tally {
    pub(super) fn start(question: &Question, vertex: VertexId) -> Self {
        Self::default().counting(question, vertex, None)
    }

    pub(super) fn after(
        self,
        question: &Question,
        vertex: VertexId,
        window: Option<&WindowStep>,
    ) -> Self {
        Self { steps: self.steps + 1, ..self }.counting(question, vertex, window)
    }

    fn counting(
        mut self,
        question: &Question,
        vertex: VertexId,
        window: Option<&WindowStep>,
    ) -> Self {
        self.open_for = 0;
        match window {
            Some(WindowStep::Closed(closed)) => self.longest = self.longest.max(closed.age),
            Some(WindowStep::Overrun(_)) => {
                (self.overruns, self.last_overrun) = (self.overruns + 1, Some(self.steps))
            }
            Some(WindowStep::Open(open)) => self.open_for = open.age,
            None => {}
        }
        let in_target = question.is_target(vertex);
        self.target_visits += usize::from(in_target);
        *if in_target { &mut self.last_in_target } else { &mut self.last_outside_target } =
            Some(self.steps);

        let (objective, decisive) = (question.objective, question.objective.words().decisive);
        let winner = match window {
            Some(WindowStep::Closed(_)) => decisive.of(Player::One).map(|_| Player::One),
            Some(WindowStep::Overrun(_)) => decisive.of(Player::Two).map(|_| Player::Two),
            Some(WindowStep::Open(_)) | None => objective.winner_at(in_target),
        };
        self.decided = self.decided.or(winner.map(|winner| (winner, self.steps)));
        self
    }

    /// What has happened, and what that does and does not settle.
    pub fn verdict(&self, game: &Game, question: &Question) -> Sentence {
        let objective = question.objective;
        if question.is_expected() {
            return "No finite play has a payoff yet: only what happens from some point on counts."
                .into();
        }
        if let Some((winner, step)) = self.decided {
            let cause = objective.words().decisive.of(winner).unwrap_or_default();
            let won = Phrase::strong(format!("{} has won", winner.label()));
            return sentence![
                format!("{cause} at step {}, so ", grouped(step)),
                won,
                ", whatever follows."
            ];
        }
        format!("{} {}", self.facts(game, objective), objective.words().undecided)
            .trim_start()
            .into()
    }

    fn facts(&self, game: &Game, objective: Objective) -> String {
        let steps = |count: u32| game.duration(count as usize);
        let longest = match self.longest {
            0 => "None has closed yet.".into(),
            longest => format!("The longest to close took {}.", steps(longest)),
        };
        let latest = |step: usize| format!("most recently at step {}", grouped(step));
        match objective.method() {
            Method::Unfolding { first_window_only: true } => {
                "The first window has not closed yet.".into()
            }
            Method::Mean => String::new(),
            Method::Peaks if self.open_for > self.longest => {
                format!(
                    "The oldest open window has lasted {}; later ones may have closed.",
                    steps(self.open_for)
                )
            }
            Method::Peaks if self.longest == 0 => "No window has closed yet.".into(),
            Method::Peaks => format!("The longest window took {} to close.", steps(self.longest)),
            Method::Windows | Method::Unfolding { first_window_only: false } => match self
                .last_overrun
            {
                None => format!("No window has overrun. {longest}"),
                Some(step) => {
                    format!("{}, {}.", counted(self.overruns, "overrun", "overruns"), latest(step))
                }
            },
            Method::Target(Settling::InsideOnceIn | Settling::Outside) => match self.last_in_target
            {
                None => "The target has not been visited.".into(),
                Some(step) => {
                    format!(
                        "{} to the target, {}.",
                        counted(self.target_visits, "visit", "visits"),
                        latest(step)
                    )
                }
            },
            Method::Target(Settling::InsideUnlessOut | Settling::Inside) => match self
                .last_outside_target
            {
                None => "The play has stayed in the target.".into(),
                Some(step) => format!("The play has been outside the target, {}.", latest(step)),
            },
        }
    }
}
