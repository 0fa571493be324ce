//! Checks every built-in lesson against the solver, and tries each of its tasks.

use casement::internal::editor::{Document, Edit};
use casement::internal::format::{self, examples, number};
use casement::internal::game::{Game, MEASURES, OBJECTIVES, Question, Sketch};
use casement::internal::solve::trace::routines;

use super::catalogue::SOURCES;
use super::syntax::{CueSubject, FactSubject};
use super::*;

fn sketch(text: &str) -> Sketch {
    format::game::read(text).unwrap()
}

/// The game in `text`, with chance handed to Player 2 if the step says so.
fn game_and_question(step: &LessonStep, text: &str) -> (Game, Question) {
    let sketch = sketch(text);
    let game = sketch.to_game().unwrap();
    (if step.adversarial { game.adversarial() } else { game }, sketch.question)
}

/// Every built-in step, with its place, such as `games 4`.
fn steps() -> impl Iterator<Item = (String, &'static LessonStep)> {
    all().iter().chain([welcome().unwrap()]).flat_map(|lesson| {
        let name = lesson.name().unwrap_or(WELCOME);
        lesson.steps.iter().zip(1..).map(move |(step, n)| (format!("{name} {n}"), step))
    })
}

fn step(place: &str) -> &'static LessonStep {
    steps().find(|(known, _)| known == place).unwrap().1
}

/// Answers the step's task on the game in `text`. A duel that has not ended has no verdict.
fn attempt(step: &LessonStep, text: &str, answer: &str) -> Result<Option<Verdict>, String> {
    let task = step.exercise.as_ref().unwrap().task.clone();
    let answer: Vec<_> = answer.split_whitespace().map(String::from).collect();
    let mut document = Document::new(text);
    if let Task::Payoff { from, to, .. } = task.clone() {
        let edit = Edit::SetPayoff { from, to, payoff: number::parse(&answer[0]).unwrap() };
        document = document.apply(&edit).map_err(|error| error.to_string())?;
    }
    let (game, question) = game_and_question(step, document.text());
    if task == Task::Beat {
        let start = document.parsed().sketch.start_vertex().unwrap();
        return Ok(
            Duel::new(&game, &question, &step.machine_file().unwrap(), start, &answer)?.verdict
        );
    }
    let answer = match task {
        Task::Mark(_) => TaskAnswer::Marked(answer),
        Task::Values(_) | Task::LeastWindow(_) => TaskAnswer::Typed(answer),
        _ => TaskAnswer::blank(&task),
    };
    Attempt { task, answer }.judge(&game, &question).map(Some)
}

fn found(game: &Game, question: &Question, fact: &str) -> Result<Finding, String> {
    find(game, question, None, &Fact::parse(fact))
}

#[test]
fn every_lesson_is_bundled_can_be_read_and_sets_a_task() {
    for &(name, source) in SOURCES {
        let lesson = Lesson::read(source, LessonSource::BuiltIn { name, number: 1 }).unwrap();
        assert!(lesson.title != Lesson::UNTITLED && lesson.paper.is_some(), "{name}");
        assert!(lesson.steps.iter().any(|step| step.exercise.is_some()), "{name}");
    }
    let files =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/lessons/texts")).unwrap();
    assert_eq!(
        files.filter(|file| file.as_ref().unwrap().path().extension().unwrap() == "lesson").count(),
        all().iter().chain(welcome()).count()
    );
}

#[test]
fn the_solver_bears_out_every_claim() {
    let mut faults = Vec::new();
    for (place, step) in steps() {
        let (game, question) = game_and_question(step, &step.game_text());
        let machine = step.machine_file();
        assert_eq!(
            machine.as_ref().is_some_and(|file| file.to_machine(&game).is_ok()),
            step.machine.is_some(),
            "{place}"
        );
        assert!(
            step.algorithm.is_none_or(|routine| routines(question.objective).contains(&routine)),
            "{place}"
        );
        let mut claims: Vec<_> =
            step.claims.iter().map(|claimed| (&claimed.fact, Some(&claimed.claim))).collect();
        claims.extend(step.show.as_ref().map(|query| (query, None)));
        for piece in step.paragraphs().flat_map(|paragraph| &paragraph.pieces) {
            match piece {
                Piece::Fact { query, claim } => claims.push((query, claim.as_ref())),
                // A single letter may stand for a whole row of a family.
                Piece::Vertex(name) => {
                    assert!(
                        game.find(name).or(game.find(&format!("{name}1"))).is_some(),
                        "{place}: {name}"
                    )
                }
                Piece::Formula { tex, .. } => {
                    assert_eq!(super::formula::to_latex(tex).err(), None, "{place}: {tex}")
                }
                // Markup that is misspelt stays as it was typed.
                Piece::Words(words) => {
                    assert!(!words.contains(['[', '{', '$', '*']), "{place}: {words}")
                }
                _ => {}
            }
        }
        for (query, claim) in claims {
            let found = find(&game, &question, machine.as_ref(), query)
                .map(|finding| finding.words.to_string());
            if !found.as_ref().is_ok_and(|found| claim.is_none_or(|claim| claim == found)) {
                faults.push(format!("{place}: {query} = {claim:?}, but {found:?}"));
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

/// The step, a right answer, a wrong one, and what the wrong one is told.
const TRIES: &[(&str, &str, &str, &str)] = &[
    (
        "games 4",
        "v3 v4 v6 v7",
        "v4 v7 v3",
        "v6 is missing. From there Player 1 wins almost surely.",
    ),
    (
        "games 4",
        "v7 v6 v4 v3",
        "v1 v3 v4 v6 v7",
        "v1 does not belong. From there Player 1 wins with probability 73/100.",
    ),
    ("welcome 2", "3", "2", "With ℓ = 2"),
    ("windows 2", "3", "2", "Player 1 wins with probability 0"),
    ("windows 2", "3", "1000", "a smaller payoff will do"),
    ("windows 5", "5", "4", "With ℓ = 4 Player 1 wins with probability 0"),
    ("windows 5", "5", "7", "a shorter window will do"),
    ("windows 5", "5", "five", "a whole number"),
    ("attractors 4", "v1 v2 v4 v8 v9", "v4", "v2 is missing. There chance can move to v4"),
    (
        "attractors 5",
        "v2 v4 v5 v6 v8 v9",
        "v2 v4 v5 v8 v9",
        "v6 is missing. There Player 2 can move to v6",
    ),
    (
        "solving 3",
        "v2 v3",
        "v1 v2 v3",
        "v1 does not belong. From there Player 1 wins with probability 0.",
    ),
    ("counting 2", "u3 u5 v", "u1", "every window in it closes in time"),
    ("her-memory 3", "u2 u2", "u3", "every window in it closes in time"),
    ("his-memory 2", "b1 b2", "b1 a2 a1", "overruns, with sum −1"),
    ("sure-almost-sure 3", "v1 v2 v3 v4", "v1 v2 v3 v4 v5", "v5 does not belong"),
    ("reset 2", "v2 v5 v7", "v2 v5 v8", "That has probability 0"),
    ("reset 2", "v3 v5 v7", "v2 v4 v8", "v2 → v4 → v6 → v8 overruns"),
    ("regions 2", "v1 v2 v3 v6", "v1 v3", "v2 is missing"),
    ("regions 4", "v3", "v1 v3", "with probability 1/10"),
    ("values 1", "2/3 2/3 2/3", "2/3 1 2/3", "a is too high"),
    ("values 1", "4/6 2/3 2/3", "1/2 1/2 1/2", "r must be worth the weighted average"),
    ("values 1", "2/3 2/3 2/3", "2/3 2", "Give a a number from 0 to 1"),
    ("values 3", "v1 v2", "v1 v2 v3", "so is every vertex that chance can move to"),
    ("bounded 1", "6", "2", "With ℓ = 2"),
    ("bounded 4", "4", "3", "with probability 0"),
    ("bounded 4", "4", "3.5", "asks for a whole number"),
    ("bounded-chance 3", "h s w", "h", "s is missing"),
    ("bounded-chance 4", "4", "2", "With ℓ = 2"),
    ("direct-chance 2", "v4 v7", "v3 v4 v6 v7", "v6 does not belong"),
    ("direct-chance 3", "1 2/3 5/6", "1 1 1", "b is too high."),
    ("costs 3", "0.75 3/4", "1/2 1/2", "x is too low"),
    ("costs 3", "75% 3/4", "1 1", "y must be worth the lowest"),
    ("mean-payoff 2", "1 1 1", "1/2 1/2 1/2", "coin is too low"),
    ("mean-payoff 5", "1", "0.99", "with probability 0"),
    (
        "expectations 1",
        "1.5 3/2",
        "3/2 2",
        "a must be worth the highest of the values one step ahead, which are 1 and 3/2",
    ),
    ("expectations 1", "3/2 3/2", "3/2 lots", "Give a a number, such as"),
    ("expectations 4", "3/4 3/4 0.75", "-1/2 −1/2 -0.5", "ask what such a play pays"),
    (
        "expectations 4",
        "3/4 3/4 3/4",
        "0.75 2 -1",
        "good leads only to day, so if that is worth 3/4, so is it",
    ),
    ("games 4", "v3 v4 v6 v7", "v1 v4 v7", "2 other vertices are missing."),
];

#[test]
fn every_task_accepts_a_right_answer_and_explains_a_wrong_one() {
    for &(place, right, wrong, told) in TRIES {
        let judged =
            |answer| attempt(step(place), &step(place).game_text(), answer).unwrap().expect(place);
        assert!(judged(right).right, "{place}: {}", judged(right).why);
        let verdict = judged(wrong);
        assert!(
            !verdict.right && verdict.why.to_string().contains(told),
            "{place}: {}",
            verdict.why
        );
        let is_unread = told.contains("Give ") || told == "a whole number";
        assert_eq!(verdict.exhibits.is_empty(), is_unread, "{place}: {wrong}");
    }
    // The tasks that are played are tried in `model/tests/play_tasks.rs` and `welcome.rs`.
    for (place, _) in steps().filter(|(_, step)| step.task().is_some_and(Task::has_answer)) {
        assert!(TRIES.iter().any(|known| known.0 == place), "{place} is not tried");
    }
}

#[test]
fn no_task_is_passed_by_marking_all_or_none_or_by_a_huge_payoff() {
    for (place, step) in steps() {
        let text = step.game_text();
        let everything: Vec<_> =
            sketch(&text).vertices.into_iter().map(|vertex| vertex.name).collect();
        let guesses = match step.exercise.as_ref().map(|exercise| &exercise.task) {
            Some(Task::Mark(_)) => vec![everything.join(" "), String::new()],
            Some(Task::Payoff { .. } | Task::LeastWindow(_)) => vec!["100".into()],
            _ => Vec::new(),
        };
        for guess in guesses {
            assert!(!attempt(step, &text, &guess).unwrap().unwrap().right, "{place}: {guess}");
        }
    }
}

#[test]
fn the_rule_of_one_step_is_not_taught_where_it_is_false() {
    let step = step("direct-chance 3");
    for guess in ["1 1 1", "1 1/3 2/3", "2/3 2/3 2/3"] {
        let why = attempt(step, &step.game_text(), guess).unwrap().unwrap().why.to_string();
        assert!(why.contains("is too") && !why.contains("one step ahead"), "{why}");
    }
}

#[test]
fn a_wrong_value_is_traced_to_its_cause() {
    let told = |place, guess| {
        attempt(step(place), &step(place).game_text(), guess).unwrap().unwrap().why.to_string()
    };
    assert_eq!(
        told("direct-chance 3", "1 0.667 0.83"),
        "b is close, but rounded. Give it exactly, as a fraction."
    );
    let why = told("expectations 4", "1.5 2 -0.5");
    assert!(why.starts_with("Your numbers disagree") && why.contains("does not count"), "{why}");
}

#[test]
fn the_least_payoff_may_be_negative_or_missing() {
    let least = |rest: &str| {
        let sketch = sketch(&format!("window: 2\nplayer1: a b\na -> b 7\n{rest}"));
        found(&sketch.to_game().unwrap(), &sketch.question, "least-payoff a b a")
            .map(|it| it.words.to_string())
    };
    assert_eq!(
        ["b -> a 5", "b -> a 0", "b -> a -2.5"].map(|rest| least(rest).unwrap()),
        ["−5", "0", "3"]
    );
    assert!(least("b -> b -1").unwrap_err().starts_with("no payoff"));
    assert!(least("b -> b 0").unwrap_err().contains("even if"));
}

#[test]
fn a_least_window_or_payoff_is_found_as_a_number_too() {
    let sketch = sketch("window: 2\nplayer1: a b\na -> b -1\nb -> a 5000\n");
    let least = |fact| found(&sketch.to_game().unwrap(), &sketch.question, fact).unwrap().least;
    assert_eq!(least("least-window a"), Some(LeastWinning::Window(2)));
    assert_eq!(least("least-payoff a b a"), Some(LeastWinning::Payoff(-5000)));
    assert_eq!(least("value a"), None);
}

#[test]
fn facts_cues_and_tasks_survive_the_trip_to_a_worker() {
    fn round_trip<T: serde::Serialize + serde::de::DeserializeOwned>(value: &T) -> T {
        postcard::from_bytes(&postcard::to_allocvec(value).unwrap()).unwrap()
    }
    for (place, step) in steps() {
        let cues: Vec<_> = step.cues.iter().map(|cue| cue.query.clone()).collect();
        let sent = (step.facts(), cues, step.task().cloned());
        assert_eq!(round_trip(&sent), sent, "{place}");
    }
}

#[test]
fn a_task_is_written_as_it_is_read() {
    for task in steps().filter_map(|(_, step)| step.task()) {
        assert_eq!(Task::parse(&task.to_string()).as_ref(), Ok(task));
    }
}

#[test]
fn every_cue_draws_something_and_every_sum_that_is_told_is_drawn() {
    for (place, step) in steps() {
        let (game, question) = game_and_question(step, &step.game_text());
        for cue in &step.cues {
            let drawn = Exhibit::of(&game, &question, step.machine_file().as_ref(), &cue.query)
                .expect(&place);
            let blanks = [
                Exhibit::Labels(Vec::new()),
                Exhibit::Moves(Vec::new()),
                Exhibit::Dimmed(Vec::new()),
            ];
            assert!(!blanks.contains(&drawn), "{place}: {}", cue.query);
        }
        for fact in step.facts() {
            let mut drawn = step.cues.iter().map(|cue| &cue.query.subject);
            let is_drawn = match &fact.subject {
                FactSubject::Sums(summed) => drawn.any(|subject| {
                    matches!(subject, CueSubject::Window(path) if path.starts_with(summed))
                }),
                FactSubject::TableColumn(told, _) => {
                    drawn.any(|cue| matches!(cue, CueSubject::Table(kind, _) if kind == told))
                }
                FactSubject::FewestStates(player) => {
                    drawn.any(|subject| *subject == CueSubject::Machine(*player))
                }
                _ => continue,
            };
            assert!(is_drawn, "{place}: {fact}");
        }
    }
}

/// Links name a step by its number, and stored progress names a task by it.
#[test]
fn released_steps_and_tasks_keep_their_numbers() {
    let released: [(&str, usize, &[usize]); 13] = [
        ("games", 5, &[4]),
        ("windows", 5, &[2, 5]),
        ("attractors", 5, &[4, 5]),
        ("solving", 5, &[3]),
        ("counting", 4, &[2]),
        ("her-memory", 4, &[3]),
        ("his-memory", 4, &[2]),
        ("sure-almost-sure", 4, &[3]),
        ("reset", 4, &[2]),
        ("regions", 5, &[2, 4]),
        ("values", 4, &[1, 3]),
        ("bounded", 4, &[1, 4]),
        ("costs", 4, &[3]),
    ];
    for (name, count, tasks) in released {
        let steps = named(name).unwrap().steps[..count].iter().zip(1..);
        let counted = steps.filter(|(step, _)| step.task().is_some_and(Task::has_answer));
        assert_eq!(Vec::from_iter(counted.map(|(_, n)| n)), tasks, "{name}");
    }
}

#[test]
fn facts_and_tasks_follow_an_edit() {
    let step = step("games 4");
    let text = step.game_text().replace("v5 -> v5 -1", "v5 -> v5 0");
    let (game, question) = game_and_question(step, &text);
    assert_eq!(found(&game, &question, "value v1").unwrap().words.to_string(), "1");
    assert!(!attempt(step, &text, "v3 v4 v6 v7").unwrap().unwrap().right);
    assert_eq!(found(&game, &question, "value w").unwrap_err(), "the game has no vertex w");
    assert!(!step.describes(&sketch(&text)));
    assert!(step.describes(&sketch(&step.game_text().replace("at v9 0 0", "at v9 5 5"))));
}

#[test]
fn only_the_payoff_that_a_task_names_may_change() {
    let step = step("windows 2");
    assert!(step.describes(&sketch(&step.game_text().replace("b -> c 1", "b -> c 9"))));
    assert!(!step.describes(&sketch(&step.game_text().replace("a -> b -3", "a -> b 0"))));
}

#[test]
fn no_objective_and_no_other_game_makes_a_step_panic() {
    for (place, step) in steps() {
        let own = Document::new(step.game_text());
        let edits =
            OBJECTIVES.map(Edit::SetObjective).into_iter().chain(MEASURES.map(Edit::SetMeasure));
        let edited: Vec<_> =
            edits.map(|edit| own.apply(&edit).unwrap().text().to_owned()).collect();
        for text in edited
            .iter()
            .map(String::as_str)
            .chain(["player1: a\na -> a", examples::find("fig11").unwrap()])
        {
            let (game, question) = game_and_question(step, text);
            for query in step.facts() {
                let found = find(&game, &question, step.machine_file().as_ref(), &query);
                assert!(
                    found.map_or_else(
                        |cause| !cause.contains("not known"),
                        |found| !found.words.0.is_empty()
                    ),
                    "{place}"
                );
            }
            for cue in &step.cues {
                use CueSubject::{Machine, Moves, OwnMachine};
                if matches!(cue.query.subject, OwnMachine | Machine(_) | Moves(_)) {
                    continue;
                }
                let cause =
                    Exhibit::of(&game, &question, None, &cue.query).err().unwrap_or_default();
                assert!(!cause.contains("not known"), "{place}");
            }
            for (.., wrong, _) in TRIES.iter().filter(|known| known.0 == place) {
                let verdict = attempt(step, text, wrong).ok().flatten();
                assert!(
                    verdict.is_none_or(|verdict| verdict.right || !verdict.why.0.is_empty()),
                    "{place}"
                );
            }
        }
    }
}

#[test]
fn the_glossary_is_in_order_and_every_term_is_used() {
    assert!(glossary().is_sorted_by_key(|entry| entry.term().to_lowercase()));
    let pieces: Vec<_> = steps()
        .flat_map(|(_, step)| step.paragraphs())
        .flat_map(|paragraph| &paragraph.pieces)
        .collect();
    for entry in glossary() {
        assert!(
            pieces
                .iter()
                .any(|piece| matches!(piece, Piece::Term { entry: used, .. } if *used == entry)),
            "{}",
            entry.term()
        );
    }
}
