//! Exercises are read as the page reads them, and answered through its judges.

use std::sync::{Arc, LazyLock};

use casement::internal::drawing::{Scene, positions};
use casement::internal::format;
use casement::internal::format::link::{Link, Source};
use casement::internal::game::{Game, Number, Objective, Owner, Question, Sketch, VertexId};
use casement::internal::solve::{Region, solve};

use super::drill::Drill;
use super::*;
use crate::lessons::print::{Notes, html, latex};
use crate::lessons::{
    Attempt, Duel, Lesson, LessonSource, MachineCell, Piece, REGION_CHOICES, Task, TaskAnswer,
    pdflatex, region_label,
};

/// How many seeds of each topic and level are tried, unless `CASEMENT_SEEDS` asks for more.
const SEEDS: u64 = 4;
const FROZEN: &str = include_str!("../../../../../tests/data/frozen/practice-1.txt");

/// A generated exercise, as the page has read it.
struct Sample {
    drill: Drill,
    lesson: Arc<Lesson>,
    sketch: Sketch,
    game: Game,
}

static SAMPLES: LazyLock<Vec<Sample>> = LazyLock::new(|| {
    let seeds = std::env::var("CASEMENT_SEEDS").map_or(SEEDS, |count| count.parse().unwrap());
    let kinds =
        PracticeTopic::ALL.into_iter().flat_map(|topic| Level::ALL.map(|level| (topic, level)));
    kinds
        .flat_map(|(topic, level)| {
            (1..=seeds).map(move |seed| Sample::new(DrillId { topic, level, seed }))
        })
        .collect()
});

/// The names between dollar signs.
fn names(prose: &str) -> Vec<String> {
    prose.split('$').skip(1).step_by(2).map(String::from).collect()
}

impl Sample {
    fn new(id: DrillId) -> Self {
        let drill = generate(id).unwrap();
        let lesson = Lesson::read(&drill.lesson_text(), LessonSource::Practice(id)).unwrap();
        let sketch = format::game::read(&lesson.steps[0].game_text()).unwrap();
        Self { game: sketch.to_game().unwrap(), drill, lesson, sketch }
    }

    fn task(&self) -> &Task {
        &self.lesson.steps[0].exercise.as_ref().unwrap().task
    }

    fn accepts(&self, answer: TaskAnswer) -> bool {
        let verdict = Attempt { task: self.task().clone(), answer }
            .judge(&self.game, &self.sketch.question)
            .unwrap();
        assert!(verdict.right || !verdict.why.0.is_empty());
        verdict.right
    }

    fn for_each_vertex<T>(&self, entry: impl Fn(VertexId) -> T) -> Vec<T> {
        self.game.vertices().map(entry).collect()
    }

    fn is_beaten_by(&self, choose: impl Fn(VertexId) -> String) -> bool {
        let machine = self.lesson.steps[0].machine_file().unwrap();
        let mut choices = Vec::new();
        loop {
            let duel =
                Duel::new(&self.game, &self.sketch.question, &machine, VertexId::new(0), &choices)
                    .unwrap();
            match duel.verdict {
                Some(verdict) => return verdict.right,
                None => choices.push(choose(duel.vertex())),
            }
            assert!(choices.len() < 100);
        }
    }

    /// A machine that makes these moves in every state.
    fn memoryless(&self, choose: impl Fn(VertexId) -> String) -> TaskAnswer {
        let &Task::Build { states, .. } = self.task() else { panic!("no machine is asked for") };
        let mut answer = TaskAnswer::blank(self.task());
        for state in 0..states {
            for vertex in self.game.vertices() {
                answer.set_machine_move(MachineCell { state, vertex }, choose(vertex));
            }
        }
        answer
    }

    /// Follows the words of the key, as a student would.
    fn accepts_its_key(&self) -> bool {
        let key = self.drill.prose.answer.as_str();
        let after = |path: &[String], at| {
            path.iter().position(|name| name == self.game.name(at)).map(|at| at + 1)
        };
        match self.task() {
            Task::Mark(_) => self.accepts(TaskAnswer::Marked(names(key))),
            Task::LeastWindow(_) => {
                self.accepts(TaskAnswer::Typed(vec![key.matches(char::is_numeric).collect()]))
            }
            Task::Values(_) => {
                let value = |rest: &str| rest.split([',', ' ', '.']).next().unwrap().into();
                self.accepts(TaskAnswer::Typed(key.split(" = ").skip(1).map(value).collect()))
            }
            Task::Regions => self.accepts(TaskAnswer::Regions(self.for_each_vertex(|at| {
                let region = key.split('.').position(|part| after(&names(part), at).is_some());
                Some(REGION_CHOICES[region.unwrap()])
            }))),
            Task::Beat => {
                // A loop's first vertex is written at both its ends, and at the end of the way in.
                let (way_in, lap) = key.split_once("and then").unwrap_or(("$a$", key));
                let lap = names(lap);
                let mut path = names(way_in);
                path.extend(lap[1..].iter().cycle().take(100).cloned());

                let machine = self.lesson.steps[0].machine_file().unwrap();
                let reader = Owner::from(machine.owner().unwrap().opponent());
                let is_choice = |ends: &&[String]| {
                    self.game.has_choice_at(reader, self.game.find(&ends[0]).unwrap())
                };
                let choices = path.windows(2).filter(is_choice).map(|ends| ends[1].clone());
                let choices: Vec<_> = choices.collect();
                let start = VertexId::new(0);
                let duel = Duel::new(&self.game, &self.sketch.question, &machine, start, &choices);
                let duel = duel.unwrap();
                let played = duel.path().into_iter().map(|at| self.game.name(at));
                played.zip(&path).all(|(played, told)| played == told)
                    && duel.verdict.unwrap().right
            }
            Task::Build { .. } => {
                let (memory, steady) = key.split_once("It always moves").unwrap_or((key, ""));
                let steady = names(steady);
                let choose = |at| {
                    steady
                        .chunks(2)
                        .find(|pair| pair[0] == self.game.name(at))
                        .map(|pair| pair[1].clone())
                };
                let mut answer = self.memoryless(|at| choose(at).unwrap_or_default());
                if let [trigger, turn, first, second] = &names(memory)[..] {
                    let cell = |state, name: &str| MachineCell {
                        state,
                        vertex: self.game.find(name).unwrap(),
                    };
                    answer.set_next_state(cell(0, trigger), 1);
                    answer.set_machine_move(cell(0, turn), first.clone());
                    answer.set_machine_move(cell(1, turn), second.clone());
                    answer.set_next_state(cell(1, turn), 0);
                }
                self.accepts(answer)
            }
            Task::Payoff { .. } | Task::Play(_) => false,
        }
    }

    /// What whoever solves `question` in place of the one that is set would answer.
    fn answer_to(&self, question: &Question) -> TaskAnswer {
        let solution = solve(&self.game, question).unwrap();
        let answer = |at: VertexId| &solution.vertices()[at.index()];
        match self.task() {
            Task::Regions => {
                TaskAnswer::Regions(self.for_each_vertex(|at| Some(answer(at).region())))
            }
            Task::Values(_) => {
                let value = |at| answer(at).value.as_ref().unwrap().to_string();
                TaskAnswer::Typed(self.for_each_vertex(value))
            }
            _ => {
                let won = self.game.vertices().filter(|&at| answer(at).almost_sure);
                TaskAnswer::Marked(won.map(|at| self.game.name(at).into()).collect())
            }
        }
    }

    /// Each guess that makes sense for the task, and whether it passes.
    fn guesses(&self) -> Vec<(String, bool)> {
        let game = &self.game;
        let question = &self.sketch.question;
        let alike = |word: &str| {
            let answer = TaskAnswer::Typed(self.for_each_vertex(|_| word.into()));
            (format!("all {word}"), self.accepts(answer))
        };
        let all_in = |region: Region| {
            let answer = TaskAnswer::Regions(self.for_each_vertex(|_| Some(region)));
            (format!("all {}", region_label(region)), self.accepts(answer))
        };
        let marking = |words: &str, holds: &dyn Fn(VertexId) -> bool| {
            let marked = game.vertices().filter(|&at| holds(at)).map(|at| game.name(at).into());
            (words.to_owned(), self.accepts(TaskAnswer::Marked(marked.collect())))
        };
        let moving = |words: &str| {
            let choose = |at| {
                let edges = game.edges_from(at);
                let sign = if game.owner(at) == Owner::Player1 { -1 } else { 1 };
                let greedy = edges.iter().min_by_key(|edge| &edge.payoff * Number::from(sign));
                let edge = if words == "greed" {
                    greedy
                } else if words == "first edge" {
                    edges.first()
                } else {
                    edges.last()
                };
                game.name(edge.unwrap().to).to_owned()
            };
            let passes = if matches!(self.task(), Task::Build { .. }) {
                self.accepts(self.memoryless(choose))
            } else {
                self.is_beaten_by(choose)
            };
            (words.to_owned(), passes)
        };
        let mut guesses = match self.task() {
            Task::Mark(_) => vec![
                marking("all", &|_| true),
                marking("none", &|_| false),
                marking("her own", &|at| game.owner(at) == Owner::Player1),
            ],
            Task::Regions => REGION_CHOICES.map(all_in).into(),
            Task::Values(_) => ["0", "1/2", "1"].map(alike).into(),
            Task::LeastWindow(_) => {
                return ["1", "2", "3", "4", "5", "6", "1000"].map(alike).into();
            }
            _ => return ["greed", "first edge", "last edge"].map(moving).into(),
        };
        if question.kind().has_window_length() {
            let ignoring = match question.objective {
                _ if question.is_expected() => {
                    Question { objective: Objective::Mean, ..question.clone() }
                }
                Objective::Fixed => Question { objective: Objective::Bounded, ..question.clone() },
                _ => Question { window: 64, ..question.clone() },
            };
            guesses.push(("ignore the window".into(), self.accepts(self.answer_to(&ignoring))));
        }
        guesses
    }

    /// The exercise's link, and all that an answer depends on, as the frozen file records them.
    fn frozen_line(&self) -> String {
        let Drill { id, game, task, machine, .. } = &self.drill;
        let lines =
            game.lines().filter(|line| !line.starts_with("title:") && !line.starts_with("at "));
        let game: Vec<_> = lines.map(|line| line.split(" angle=").next().unwrap()).collect();
        let link = Link { source: Source::Practice(id.link()), ..Link::default() }.fragment();
        format!(
            "{link} | {} | {task} | {}",
            game.join("; "),
            machine.as_ref().map_or("no machine".into(), ToString::to_string)
        )
    }
}

#[test]
fn the_key_of_each_exercise_is_right() {
    for sample in SAMPLES.iter() {
        assert!(sample.accepts_its_key(), "{:#?}", sample.drill);
    }
}

#[test]
fn a_guess_fails_most_exercises_of_a_topic_and_a_blanket_one_fails_all() {
    for topic in PracticeTopic::ALL {
        let of_topic = SAMPLES.iter().filter(|sample| sample.drill.id.topic == topic);
        let tries: Vec<_> = of_topic.flat_map(Sample::guesses).collect();
        for (guess, _) in &tries {
            let count =
                |passes| tries.iter().filter(|&tried| *tried == (guess.clone(), passes)).count();
            let needs_luck = topic == PracticeTopic::LeastWindow
                || guess.ends_with("edge")
                || guess == "her own";
            let holds = if needs_luck { count(true) < count(false) } else { count(true) == 0 };
            assert!(
                holds,
                "{topic:?}: “{guess}” passes {} and fails {}",
                count(true),
                count(false)
            );
        }
    }
}

#[test]
fn the_games_are_fresh_and_tidy_and_fit_a_phone() {
    let mut faults = Vec::new();
    for (index, Sample { drill, sketch, game, .. }) in SAMPLES.iter().enumerate() {
        assert!(SAMPLES[..index].iter().all(|earlier| earlier.game != *game), "{:?}", drill.id);
        let scene = Scene::new(sketch, &positions(sketch));
        let size = scene.bounds.max - scene.bounds.min;
        if scene.overlap_count(sketch) > 0 || size.x > 468.0 || size.y > 440.0 {
            faults.push(format!("{:?}: {size}, {} faults", drill.id, scene.overlap_count(sketch)));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_prose_has_no_stray_markup_and_each_topic_has_its_lesson() {
    for sample in SAMPLES.iter() {
        for piece in sample.lesson.steps[0].paragraphs().flat_map(|paragraph| &paragraph.pieces) {
            assert!(
                !matches!(piece, Piece::Words(words) if words.contains(['[', '{', '$', '*'])),
                "{piece:?}"
            );
        }
        assert!(crate::lessons::named(sample.drill.id.topic.lesson_name()).is_some());
    }
}

#[test]
fn frozen_links_give_the_same_exercises() {
    let made: Vec<_> = SAMPLES
        .iter()
        .filter(|sample| sample.drill.id.seed <= 2)
        .map(Sample::frozen_line)
        .collect();
    assert_eq!(made, FROZEN.lines().collect::<Vec<_>>());
}

#[test]
fn a_seed_keeps_all_its_64_bits() {
    let game = |seed| {
        Sample::new(DrillId { topic: PracticeTopic::Attractors, level: Level::One, seed }).game
    };
    assert!(game(5) != game(5 + (1 << 32)) && game(u64::MAX) != game(u32::MAX.into()));
}

#[test]
fn the_pitfalls_begin_as_a_sentence_does() {
    for Sample { drill, .. } in SAMPLES.iter() {
        assert!(!drill.prose.pitfalls.starts_with(char::is_lowercase), "{}", drill.prose.pitfalls);
    }
}

fn sheet(count: usize) -> ExerciseSheet {
    let plan = SheetPlan { topics: PracticeTopic::ALL.into(), level: None, count, number: 7 };
    ExerciseSheet::new(
        &plan,
        "https://example.org/~a_b/<i>%20/",
        &mut Notes::default(),
        &mut |_| {},
    )
    .unwrap()
}

#[test]
fn a_sheet_holds_no_answer_and_no_seed_and_its_key_holds_both() {
    let sheet = sheet(2);
    for set in [html, latex] {
        let [questions, key] =
            [sheet.questions(), sheet.key()].map(|handout| set(&handout, &mut Notes::default()));
        for secret in ["The vertices are", "goes wrong", "seed=701"] {
            assert!(key.contains(secret) && !questions.contains(secret), "{secret}");
        }
        assert!(!questions.contains("exercise 701") && !key.contains("<i>%"));
    }
}

#[test]
#[cfg_attr(
    not(feature = "test-figures"),
    ignore = "needs LaTeX and Poppler: --features test-figures"
)]
fn a_sheet_and_its_key_compile() {
    let sheet = sheet(PracticeTopic::ALL.len());
    let notes = &mut Notes::default();
    let questions = pdflatex::pages_of("sheet", &latex(&sheet.questions(), notes)).concat();
    let key = pdflatex::pages_of("key", &latex(&sheet.key(), notes)).concat();
    for heading in ["1.Attractors,level1", "6.Beatinga"] {
        assert!(questions.contains(heading) && key.contains(heading), "{questions}");
    }
    assert!(
        key.contains("https://example.org/~a_b/<i>%20/#practice=attractors&seed=701&level=1"),
        "{key}"
    );
}
