//! What must hold of any bytes given to the reader of decks. `tests/fuzz/targets/deck.rs` calls it.

use casement::internal::format::{self, lines::lines};

use super::draft::{DeckDraft, DeckEdit, StepEdit};
use super::{Attempt, Duel, Exhibit, Lesson, LessonSource, LessonStep, find};

pub fn deck(bytes: &[u8]) {
    let Ok(text) = format::decode_file("a.lesson", bytes) else { return };
    let (read, draft) = (|text: &str| Lesson::read(text, LessonSource::Deck), DeckDraft::of(&text));
    let retyped =
        draft.form(1).map(|form| draft.text_after(&DeckEdit::Step(1, StepEdit::Text(form.text))));
    let without_first = draft.text_after(&DeckEdit::Remove(1));
    assert_eq!(DeckDraft::of(&without_first).step_count(), draft.step_count().saturating_sub(1));
    match read(&text) {
        Ok(lesson) => {
            // Writing may add a few blanks, and so pass a limit.
            if text.len() < 10_000 {
                let again =
                    read(&retyped.expect("a lesson has a step")).expect("an edit adds no error");
                assert_eq!(again.steps, lesson.steps);
            }
            lesson.steps.iter().take(3).for_each(can_be_taken);
        }
        Err(faults) => assert!(
            !faults.is_empty() && faults.iter().all(|fault| fault.line <= lines(&text).count())
        ),
    }
}

fn can_be_taken(step: &LessonStep) {
    let sketch = format::game::read(&step.game_text()).expect("a step's game is whole");
    let (game, question, machine) =
        (sketch.to_game().expect("it is whole"), &sketch.question, step.machine_file());
    let game = if step.adversarial { game.adversarial() } else { game };
    assert!(step.describes(&sketch));
    // Long work is for a worker, where it can be stopped.
    let has_long_number = |query: &String| {
        query.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_digit))
    };
    if question.window > 4
        || game.vertex_count() > 9
        || step.facts().iter().chain(step.cues.iter().map(|cue| &cue.query)).any(has_long_number)
    {
        return;
    }
    step.facts().iter().for_each(|query| drop(find(&game, question, machine.as_ref(), query)));
    step.cues
        .iter()
        .for_each(|cue| drop(Exhibit::of(&game, question, machine.as_ref(), &cue.query)));
    let answer = vec![sketch.vertices[0].name.clone(), "1".into()];
    if let Some((machine, start)) = machine.zip(sketch.start_vertex()) {
        drop(Duel::new(&game, question, &machine, start, &answer));
    }
    step.exercise.iter().for_each(|exercise| {
        drop(
            Attempt { task: exercise.task.clone(), answer: answer.clone() }.judge(&game, question),
        );
    });
}

#[cfg(test)]
mod tests {
    /// The seeds include what fuzzing once found.
    #[test]
    fn every_seed_passes() {
        let seeds = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/fuzz/seeds/deck");
        for seed in std::fs::read_dir(seeds).unwrap() {
            super::deck(&std::fs::read(seed.unwrap().path()).unwrap());
        }
    }
}
