//! What must hold of any bytes given to the reader of decks. `tests/fuzz/targets/deck.rs` calls it.

use casement::internal::format::{self, lines::lines};
use casement::internal::game::Sketch;
use casement::internal::game::{Game, Question};
use casement::internal::solve::Region;

use super::draft::{DeckDraft, DeckEdit, Renaming, StepEdit};
use super::{
    Attempt, Duel, Exhibit, Feedback, Lesson, LessonSource, LessonStep, MachineCell, TaskAnswer,
    find,
};

/// Reads, edits and works through the deck in `bytes`, and panics if anything goes wrong.
pub fn deck(bytes: &[u8]) {
    let Ok(text) = format::decode_file("a.lesson", bytes) else { return };
    let read = |text: &str| Lesson::read(text, LessonSource::Deck);
    let draft = DeckDraft::of(&text);

    let retype_first = |text| draft.text_after(&DeckEdit::Step(1, StepEdit::Text(text)));
    let retyped = draft.form(1).map(|form| retype_first(form.text));
    let without_first = draft.text_after(&DeckEdit::Remove(1));
    assert_eq!(DeckDraft::of(&without_first).step_count(), draft.step_count().saturating_sub(1));

    draft.stale_references(1);
    if let Some(board) = draft.board(1) {
        let renamings = vec![Renaming { from: "a".into(), to: "a, \"$b\"".into() }];
        let renamed = draft.text_after(&DeckEdit::Board { number: 1, board, renamings });
        assert_eq!(DeckDraft::of(&renamed).step_count(), draft.step_count());
    }

    match read(&text) {
        Ok(lesson) => {
            // Writing may add a few blanks, and so pass a limit.
            if text.len() < 10_000 {
                let retyped = retyped.expect("a lesson has a step");
                let again = read(&retyped).expect("an edit adds no error");
                assert_eq!(again.steps, lesson.steps);
            }
            for step in lesson.steps.iter().take(3) {
                work_through(step);
            }
        }
        Err(faults) => {
            let line_count = lines(&text).count();
            assert!(!faults.is_empty() && faults.iter().all(|fault| fault.line <= line_count));
        }
    }
}

/// Does all that the page does with a step. Errors are allowed, and panics are not.
fn work_through(step: &LessonStep) {
    let sketch = format::game::read(&step.game_text()).expect("a step's game is whole");
    assert!(step.describes(&Sketch { adversarial: step.adversarial, ..sketch.clone() }));

    let game = sketch.to_game().expect("it is whole");
    let game = if step.adversarial { game.adversarial() } else { game };
    let question = &sketch.question;
    let machine = step.machine_file();
    if may_take_long(step, &game, question) {
        return;
    }

    for fact in step.facts() {
        let _ = find(&game, question, machine.as_ref(), &fact);
    }
    for cue in &step.cues {
        let _ = Exhibit::of(&game, question, machine.as_ref(), &cue.query);
    }

    let words = [sketch.vertices[0].name.clone(), "1".into()];
    if let Some(machine) = machine
        && let Some(start) = sketch.start_vertex()
    {
        let _ = Duel::new(&game, question, &machine, start, &words);
    }
    if let Some(task) = step.task() {
        let answer = filled_in(TaskAnswer::blank(task), &game, &words);
        let attempt = Attempt { task: task.clone(), answer };
        for feedback in [Feedback::Full, Feedback::WithoutValues] {
            let _ = attempt.judge_with(&game, question, feedback);
        }
    }
}

/// The answer with something in it, whichever kind it is.
fn filled_in(mut answer: TaskAnswer, game: &Game, words: &[String]) -> TaskAnswer {
    for (field, word) in words.iter().enumerate() {
        answer.toggle_mark(word.clone());
        answer.set_typed(field, word.clone());
    }
    for vertex in game.vertices() {
        let cell = MachineCell { state: 0, vertex };
        answer.set_region(vertex, Region::Positive);
        answer.set_machine_move(cell, words[0].clone());
        answer.set_next_state(cell, 1);
    }
    answer
}

/// Long work is no bug, since the page does it in a worker, where it can be stopped.
fn may_take_long(step: &LessonStep, game: &Game, question: &Question) -> bool {
    let has_two_digits = |written: String| {
        written.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_digit))
    };
    question.window > 4
        || game.vertex_count() > 9
        || step.facts().iter().any(|fact| has_two_digits(fact.to_string()))
        || step.cues.iter().any(|cue| has_two_digits(cue.query.to_string()))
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
