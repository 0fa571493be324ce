//! Notes on a strategy's memory: that it begins a new phase, starts afresh, or was not obeyed.

use super::narrator::StepNarrator;
use crate::game::{Phrase, Player, Sentence, sentence};
use crate::strategy::reset_word;

impl StepNarrator<'_> {
    /// `None` if the player follows no strategy, or nothing notable happens to its memory.
    pub fn memory_note(&self, player: Player) -> Option<Sentence> {
        let decision = self.step.reading(player)?;
        let who = player.label();

        if let Some(phase) = &decision.phase
            && phase.begins
        {
            let length = self.duration(phase.length);
            let aim = format!(" begins: {who} now plays to keep a window open for {length}.");
            return Some(sentence![Phrase::strong(format!("Phase {}", phase.length)), aim]);
        }

        if decision.is_recovering {
            let note = format!(
                "The play did not follow {who}'s machine, so until this window closes it only \
                 keeps the value."
            );
            return Some(note.into());
        }

        let cause = if decision.strayed {
            ": the play did not follow its moves, so it starts afresh here."
        } else if decision.reset {
            cause_of_reset(player)
        } else {
            return None;
        };
        let resets = Phrase::strong(format!("{}s", reset_word(player)));
        Some(sentence![format!("{who}'s machine "), resets, cause])
    }
}

/// Why a machine that was obeyed starts afresh.
fn cause_of_reset(player: Player) -> &'static str {
    match player {
        Player::One => {
            ": she could not close a window from here in the steps counted, so it counts afresh."
        }
        Player::Two => ": the play has left its plan, so it starts afresh here.",
    }
}
