//! Who makes the move from the cursor, and how it is chosen. If the cursor has been moved back, the
//! sentence also says where the recorded play goes on.

use super::narrator::StepNarrator;
use crate::game::{Edge, Player, Sentence, sentence};
use crate::play::Controller;
use crate::strategy::Decision;

/// The most edges of a chance vertex whose probabilities are listed.
const MOST_LISTED_EDGES: usize = 4;

impl StepNarrator<'_> {
    pub fn next_move(&self) -> Sentence {
        let edges = self.play.game().edges_from(self.step.vertex);
        if let [only] = edges {
            return sentence!["The only edge leads to ", self.successor(only.to), "."];
        }

        let controller = self.play.cast().controller(self.play.mover());
        match self.play.mover().player() {
            Some(player) => self.move_of_player(player, controller, edges),
            None => self.move_of_chance(controller, edges),
        }
    }

    fn move_of_player(&self, player: Player, controller: &Controller, edges: &[Edge]) -> Sentence {
        let who = player.label();
        let choice = if let Controller::Random = controller {
            format!("{who} draws one of {} edges at random.", edges.len()).into()
        } else if let Some(decision) = self.step.reading(player) {
            if decision.moves.len() == 1 {
                return self.move_of_strategy(player, decision);
            }
            self.coin_flip(player, decision)
        } else {
            format!("You choose for {who}.").into()
        };
        self.with_recorded_move(choice)
    }

    fn move_of_chance(&self, controller: &Controller, edges: &[Edge]) -> Sentence {
        let choice = match controller {
            Controller::Random => self.probabilities(edges),
            Controller::You | Controller::Strategy(_) => "You choose for chance.".into(),
        };
        self.with_recorded_move(choice)
    }

    /// Adds where the play goes on, unless the cursor is at its end.
    fn with_recorded_move(&self, mut choice: Sentence) -> Sentence {
        if let Some(recorded) = self.play.recorded_move() {
            choice.push(sentence![" This play goes on to ", self.successor(recorded), "."]);
        }
        choice
    }

    /// The move of a strategy that has decided on exactly one.
    fn move_of_strategy(&self, player: Player, decision: &Decision) -> Sentence {
        let who = player.label();
        let to = decision.moves[0];
        if let Some(recorded) = self.play.recorded_move()
            && recorded != to
        {
            return sentence![
                format!("{who}'s strategy would move to "),
                self.successor(to),
                ", but this play goes on to ",
                self.successor(recorded),
                ".",
            ];
        }

        let reason = self.reason_for_move(player, decision).unwrap_or_default();
        sentence![format!("{who} moves to "), self.successor(to), reason, "."]
    }

    fn coin_flip(&self, player: Player, decision: &Decision) -> Sentence {
        let who = player.label();
        // Naming the moves would reveal which of them keep the value.
        if self.play_values.is_none() {
            return format!("{who} flips coins.").into();
        }
        let moves = Sentence::names(decision.moves.iter().map(|&to| self.play.game().name(to)));
        sentence![format!("{who} flips coins among "), moves, ", the moves that keep the value."]
    }

    fn probabilities(&self, edges: &[Edge]) -> Sentence {
        let count = edges.len();
        if count > MOST_LISTED_EDGES {
            return format!("The dice choose among {count} edges, by their probabilities.").into();
        }

        let mut list = Sentence::from("The dice choose");
        for (index, edge) in edges.iter().enumerate() {
            let to = self.successor(edge.to);
            let probability = self.play.numerals().probability(edge.from, edge.to);
            if index == 0 {
                list.push(sentence![" ", to, format!(" with probability {probability}")]);
            } else {
                list.push(sentence![", or ", to, format!(" with {probability}")]);
            }
        }
        sentence![list, "."]
    }
}
