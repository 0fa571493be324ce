//! An edit changes what it is about, and keeps everything else that the deck says.

use std::sync::Arc;

use casement::internal::format::{examples, game};

use super::*;
use crate::lessons::{self, Lesson, LessonSource, LessonStep, Piece};

fn read(text: &str) -> Arc<Lesson> {
    Lesson::read(text, LessonSource::Deck).unwrap_or_else(|faults| panic!("{faults:?}\n{text}"))
}

fn after(text: &str, edit: DeckEdit) -> String {
    DeckDraft::of(text).text_after(&edit)
}

/// An edit that gives a step another game, in which no vertex was renamed.
fn board_edit(number: usize, board: StepBoard) -> DeckEdit {
    DeckEdit::Board { number, board, renamings: Vec::new() }
}

/// The deck with one more step at its end, whose game is `file`.
fn with_step(text: &str, file: &str) -> String {
    let board = StepBoard { file: file.into(), adversarial: false };
    after(text, DeckEdit::Add { number: usize::MAX, title: "A step".into(), board, hidden: false })
}

#[test]
fn an_edit_of_any_built_in_step_keeps_all_else_that_the_lesson_says() {
    for lesson in lessons::all() {
        for number in 1..=lesson.steps.len() {
            let draft = DeckDraft::of(&lesson.text);
            let form = draft.form(number).unwrap();
            let board = draft.board(number).unwrap();
            let mut edits = vec![
                StepEdit::Text(form.text),
                StepEdit::Hint(form.hint),
                StepEdit::Moral(form.moral),
            ];
            edits.extend(form.task.and_then(Result::ok).map(|task| StepEdit::Task(Some(task))));
            edits.push(StepEdit::Title("Other".into()));
            let text = draft.text_after(&board_edit(number, board));
            let text = edits
                .into_iter()
                .fold(text, |text, edit| after(&text, DeckEdit::Step(number, edit)));
            let mut steps = lesson.steps.clone();
            steps[number - 1].title = "Other".into();
            assert_eq!(read(&text).steps, steps);
        }
    }
}

#[test]
fn every_task_of_the_menu_reads_back_whatever_the_names() {
    let odd = r#"player1: "a, b" "$5 {value"
"a, b" -> "$5 {value" -1
"$5 {value" -> "a, b" 1
"#;
    for file in [examples::find("fig1").unwrap(), odd] {
        for kind in TaskKind::ALL.into_iter().filter(|&kind| kind != TaskKind::Beat) {
            let task = TaskChoice::first(kind, &game::read(file).unwrap());
            let text =
                after(&with_step("", file), DeckEdit::Step(1, StepEdit::Task(Some(task.clone()))));
            assert_eq!(DeckDraft::of(&text).form(1).unwrap().task, Some(Ok(task)));
            let step = &read(&text).steps[0];
            let question = &step.exercise.as_ref().unwrap().question.pieces;
            assert!(
                step.hidden
                    && !question
                        .iter()
                        .any(|piece| matches!(piece, Piece::Words(words) if words.contains('[')))
            );
            assert_eq!(
                read(&after(&text, DeckEdit::Step(1, StepEdit::Task(None)))).steps[0].exercise,
                None
            );
        }
    }
}

#[test]
fn a_task_keeps_its_fields_while_the_game_has_no_vertex() {
    for kind in TaskKind::ALL {
        let task = TaskChoice::first(kind, &game::parse("").sketch);
        let text = after(&with_step("", ""), DeckEdit::Step(1, StepEdit::Task(Some(task.clone()))));
        assert_eq!(DeckDraft::of(&text).form(1).unwrap().task, Some(Ok(task)));
    }
}

#[test]
fn the_machine_to_beat_is_the_games_own() {
    let file = include_str!("../../../../../tests/data/frozen/with-machines.game");
    let beat = TaskChoice::first(TaskKind::Beat, &game::read(file).unwrap());
    let text = after(&with_step("", file), DeckEdit::Step(1, StepEdit::Task(Some(beat))));
    assert!(read(&text).steps[0].machine_file().is_some());
}

#[test]
fn a_question_in_the_authors_words_outlives_a_change_of_task() {
    let fig1 = examples::find("fig1").unwrap();
    let task = |kind| {
        DeckEdit::Step(1, StepEdit::Task(Some(TaskChoice::first(kind, &game::read(fig1).unwrap()))))
    };
    let question = |text: &str| DeckDraft::of(text).form(1).unwrap().question;
    let text = after(&after(&with_step("", fig1), task(TaskKind::Sure)), task(TaskKind::Values));
    assert_eq!(question(&text), "Give the [value] of $v1$.");
    let text = after(&text, DeckEdit::Step(1, StepEdit::Question("Well?".into())));
    assert_eq!(question(&after(&text, task(TaskKind::Lost))), "Well?");
}

#[test]
fn text_that_looks_like_the_format_stays_text() {
    let typed = ["--- step Two", "— game over", "? Really", "!", "answers: hidden", "---", "# 1"];
    let text = with_step("", "player1: a\na -> a\n--- step in a game\n");
    let deck = read(&after(&text, DeckEdit::Step(1, StepEdit::Text(typed.join("\r\n")))));
    let shown: Vec<_> =
        deck.steps[0].text.iter().map(|paragraph| paragraph.pieces.clone()).collect();
    assert_eq!(
        (deck.steps.len(), shown),
        (1, typed.map(|line| vec![Piece::Words(line.into())]).to_vec())
    );
}

#[test]
fn steps_share_a_game_until_one_changes_it_and_the_last_takes_it_away() {
    let one = "player1: a\na -> a 1\n";
    let two = "player1: a\na -> a 2\n";
    let games = |text: &str| {
        (
            read(text).steps.iter().map(LessonStep::game_text).collect::<Vec<_>>(),
            text.matches("--- game").count(),
        )
    };
    let text = with_step(&with_step("", one), one);
    assert_eq!(games(&text), (vec![one.into(), one.into()], 1));
    assert_eq!(games(&after(&text, DeckEdit::Remove(1))), (vec![one.into()], 1));
    let text = after(&text, board_edit(1, StepBoard { file: two.into(), adversarial: false }));
    assert_eq!(games(&text), (vec![two.into(), one.into()], 2));
    let text = after(&text, DeckEdit::Swap(1, 2));
    assert_eq!(games(&text), (vec![one.into(), two.into()], 2));
    assert_eq!(games(&after(&text, DeckEdit::Remove(1))), (vec![two.into()], 1));
}

#[test]
fn lines_without_a_field_are_kept_even_if_they_are_wrong() {
    let text = "# mine\ntitle: T\n\n--- step S\ngame: fig1\n# why\nshow: sure\nlater: key\n\
                task: mark sure, window 3\n\n? Q\n";
    let edited = after(text, DeckEdit::Step(1, StepEdit::Hint("H".into())));
    assert_eq!(edited, text.replace("3\n", "3\nhint: H\n"));
    let form = DeckDraft::of(&edited).form(1).unwrap();
    assert_eq!(form.others, ["# why", "show: sure", "later: key"]);
    assert_eq!(form.task, Some(Err("mark sure, window 3".into())));
}

#[test]
fn a_machine_that_is_changed_on_the_canvas_replaces_the_steps_rules() {
    let deck = |to: &str| {
        format!(
            "--- game g\nplayer1: a b\na -> a\na -> b\nb -> b\n\
             --- step\ngame: g\nmachine: 1; * a q {to}\n"
        )
    };
    let other = DeckDraft::of(&deck("b")).board(1).unwrap();
    let changed = after(&deck("a"), board_edit(1, other));
    assert_eq!(read(&changed).steps[0].machine_file(), read(&deck("b")).steps[0].machine_file());
    let bare = StepBoard { file: read(&changed).steps[0].game_text(), adversarial: false };
    assert_eq!(read(&after(&changed, board_edit(1, bare))).steps[0].machine, None);
}

#[test]
fn tex_that_readers_would_see_as_typed_is_reported_with_its_line() {
    let faults = |title: &str, line: &str| {
        let text = format!(
            "--- game g\nplayer1: \"50%\"\n\"50%\" -> \"50%\"\n--- step {title}\ngame: g\n\n{line}\n"
        );
        read(&text);
        let faults = DeckDraft::of(&text).formula_faults();
        faults.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
    };

    let cases = [
        (r"So $\alpah + 1$.", r"line 7: the formula `$\alpah + 1$` has an error: `\alpah` is not"),
        (r"$$x^2$$", "line 7: `$$` does not mark a formula"),
        (r"So \(x^2\).", r"line 7: `\(` does not mark a formula"),
        (r"\[ \Pr(A) = 1 \]", r"line 7: `\[` does not mark a formula"),
        (r"It \emph{closes}.", r"line 7: `\emph` is shown as typed"),
        (r"So $ x^2 $.", "line 7: `$ x^2 ` is not read as a formula"),
        (r"So $\ell is 2.", r"line 7: `$\ell is 2.` is not read as a formula"),
        (r"**Let $x > 0$**", "line 7: `$x > 0$` is shown as typed, because it is in bold text"),
    ];
    for (line, start) in cases {
        assert!(faults("Title", line).starts_with(start), "{}", faults("Title", line));
    }
    assert!(faults(r"On $\ell$", "").starts_with(r"line 4: `$\ell$` is shown as typed"));

    for line in [
        r"$\ell \geq 2$ at $50%$",
        "$5 or $6",
        r"\$x^2\$",
        r"**bold**, a_b, \[window\] and A\B or \\emph",
    ] {
        assert_eq!(faults("From $5", line), "");
    }
    for lesson in lessons::all() {
        assert_eq!(DeckDraft::of(&lesson.text).formula_faults(), []);
    }
}
